import { allParts } from "../files/parts";
import { isGone, isPassing, statusOf } from "./failures";
import { type PartsJob, type Plan, partOf, sendParts } from "./parts";
import { AnotherFile } from "./receipt";
import { cancelled, withDeadline, withRetries } from "./retry";

/** What is left to send of the upload that the receipt names, if it is of this very file and the server has it. */
export async function findEarlier({
  file,
  requestPartUrls,
  receipt,
  policy,
}: PartsJob): Promise<Plan | null> {
  const upload = receipt?.upload();
  if (!receipt || !upload) return null;
  const ask = withDeadline("requestPartUrls", () => requestPartUrls(upload), policy);
  const answer = await withRetries(ask, policy).catch((error) => {
    // A fault on the server, or a lapsed session, says nothing about the upload.
    const status = statusOf(error);
    if (isPassing(error) || status === 401 || status >= 500 || policy.signal?.aborted) throw error;
    // It was swept, or it is the upload of someone else who used this browser.
    return null;
  });
  if (!answer?.status) return null;
  const plan = { ...upload, ...answer.status };
  const missing = new Set(plan.missing);
  const stored = allParts({ ...plan, sizeBytes: file.size }).filter((number) => !missing.has(number));
  const isSame = await receipt.proves(stored, (number) => {
    if (policy.signal?.aborted) throw cancelled(policy.signal);
    return partOf(file, plan, number);
  });
  return isSame ? plan : null;
}

/**
 * Sends parts until the upload is ready to be confirmed. The same file may have been picked again meanwhile, in
 * this page or another tab, and the two calls then share the parts between them. Returns false if the file needs
 * a new upload, because this one was ended elsewhere or has parts of another file.
 */
export async function finishParts(
  job: PartsJob,
  first: Plan,
  onSent: (bytes: number) => void,
): Promise<boolean> {
  const { receipt, policy } = job;
  try {
    let plan: Plan | null = first;
    // A part that was left to the other call is sent in the next round, if it has not arrived by then.
    while (plan && !(await sendParts(job, plan, onSent))) plan = await findEarlier(job);
    if (!plan) return false;
    if (policy.signal?.aborted) throw cancelled(policy.signal);
    receipt?.beginConfirming();
    return true;
  } catch (error) {
    if (error instanceof AnotherFile) return false;
    if (!isGone(error) || !receipt?.mayHaveEndedElsewhere()) throw error;
    // If the other call has had the parts joined, the file is whole.
    const plan = await findEarlier(job);
    return plan?.missing.length === 0 && finishParts(job, plan, onSent);
  }
}
