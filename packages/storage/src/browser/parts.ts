import { invalid } from "../errors";
import { allParts, sizeOfPart } from "../files/parts";
import type { PartRequest, PartUrls } from "../files/upload";
import type { Ticket } from "./options";
import type { Receipt } from "./receipt";
import { cancelled, type RetryPolicy, withDeadline } from "./retry";
import { type Signed, send, staleAt } from "./send";

const IN_FLIGHT = 3;
const SIGNED_AT_ONCE = 12;

/** An open upload, and the parts that it lacks. */
export interface Plan extends Pick<Ticket, "storageKey" | "publicUrl" | "linkUrl"> {
  uploadId: string;
  partBytes: number;
  missing: readonly number[];
}

/** What resuming and sending share. */
export interface PartsJob {
  file: Blob;
  requestPartUrls(request: PartRequest): Promise<PartUrls>;
  receipt: Receipt | null;
  policy: RetryPolicy;
}

export function planOf(file: Blob, { storageKey, publicUrl, linkUrl, parts }: Ticket): Plan | null {
  if (!parts) return null;
  return { storageKey, publicUrl, linkUrl, ...parts, missing: allParts({ ...parts, sizeBytes: file.size }) };
}

/**
 * Sends the missing parts, a few at a time. The first to fail for good stops the others. Returns false if some
 * were left to another call that had begun them.
 */
export async function sendParts(
  job: PartsJob,
  plan: Plan,
  onSent: (bytes: number) => void,
): Promise<boolean> {
  const { file, receipt, policy } = job;
  const stop = new AbortController();
  const cancel = (): void => stop.abort(policy.signal?.reason);
  if (policy.signal?.aborted) cancel();
  policy.signal?.addEventListener("abort", cancel);

  const cut = { ...plan, sizeBytes: file.size };
  let sent = plan.missing.reduce((bytes, number) => bytes - sizeOfPart(cut, number), file.size);
  onSent(sent);
  const lanePolicy = { ...policy, signal: stop.signal };
  const sign = partSigner({ ...job, policy: lanePolicy }, plan);
  let sentAll = true;
  const queue = plan.missing.values();

  async function lane(): Promise<void> {
    for (const number of queue) {
      if (stop.signal.aborted) throw cancelled(stop.signal);
      const body = partOf(file, plan, number);
      let furthest = 0;
      // A part that is sent again adds nothing until it passes its last try, so the figure never goes back.
      const advance = (bytes: number): void => {
        if (bytes <= furthest || stop.signal.aborted) return;
        sent += bytes - furthest;
        furthest = bytes;
        onSent(sent);
      };
      const sending = { body, sign: (renew: boolean) => sign(number, renew), onSent: advance };
      if (!receipt || (await receipt.beginPart(number, body))) await send(sending, lanePolicy);
      else sentAll = false;
      advance(body.size);
    }
  }

  try {
    await Promise.all(Array.from({ length: IN_FLIGHT }, lane));
    return sentAll;
  } finally {
    stop.abort();
    policy.signal?.removeEventListener("abort", cancel);
  }
}

/** Asks for the URLs of the next few parts together, when the first of them is needed. */
function partSigner(
  { requestPartUrls, policy }: PartsJob,
  { storageKey, uploadId, missing }: Plan,
): (number: number, renew: boolean) => Promise<Signed> {
  const batches = new Map<number, Promise<PartUrls & { staleAt: number }>>();

  function askFrom(number: number): Promise<PartUrls & { staleAt: number }> {
    const from = missing.indexOf(number);
    const partNumbers = missing.slice(from, from + SIGNED_AT_ONCE);
    const askedAt = Date.now();
    const ask = () => requestPartUrls({ storageKey, uploadId, partNumbers });
    const batch = withDeadline("requestPartUrls", ask, policy)().then((answer) => ({
      ...answer,
      staleAt: staleAt(askedAt, answer?.expiresIn),
    }));
    for (const each of partNumbers) batches.set(each, batch);
    return batch;
  }

  return async (number, renew) => {
    const known = renew ? undefined : await batches.get(number)?.catch(() => undefined);
    const batch = known && Date.now() < known.staleAt ? known : await askFrom(number);
    const url = batch.parts?.find(({ partNumber }) => partNumber === number)?.url;
    if (url) return { url, headers: {}, staleAt: batch.staleAt };
    throw invalid("requestPartUrls", "must resolve to the result of storage.requestPartUrls, or throw");
  };
}

// A slice is only a view of the file, and has no type, so its PUT has no Content-Type.
export function partOf(file: Blob, { partBytes }: Plan, number: number): Blob {
  return file.slice((number - 1) * partBytes, number * partBytes);
}
