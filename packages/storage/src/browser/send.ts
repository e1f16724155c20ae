import { type PutAnswer, put, putError, saysExpired } from "./put";
import { readStart } from "./read";
import { type RetryPolicy, withRetries } from "./retry";

/** A signed PUT, and the time by this device's clock after which it should be asked for again. */
export interface Signed {
  url: string;
  headers: Record<string, string>;
  staleAt: number;
}

/** Counted from before the URL was asked for, so it holds whatever the device's clock says. */
export function staleAt(askedAt: number, expiresIn: number | undefined): number {
  return askedAt + (expiresIn ?? Number.POSITIVE_INFINITY) * 900;
}

interface Sending {
  body: Blob;
  /** Gives the URL to use. It asks the server if its own is stale, or if `renew` says so. */
  sign(renew: boolean): Promise<Signed>;
  onSent(bytes: number): void;
}

/** Sends a file or a part until the bucket has it. Renewing an expired URL costs none of the retries. */
export function send({ body, sign, onSent }: Sending, policy: RetryPolicy): Promise<void> {
  const { signal } = policy;
  let mayHaveLandedAt: string | undefined;

  async function attempt(renew: boolean): Promise<void> {
    const signed = await sign(renew);
    if (signal?.aborted) return;
    onSent(0);
    if (signal?.aborted) return;
    const answer = await put({ ...signed, body, signal, onSent });
    if (signal?.aborted || (answer.status >= 200 && answer.status < 300)) return;
    // With writeOnce, a retry is refused if the last try was stored and only its answer was lost.
    if (answer.status === 412 && mayHaveLandedAt === signed.url) return;
    if (answer.status === 0 || answer.status >= 500) mayHaveLandedAt = signed.url;
    if (answer.status === 0) await readStart(body, 1);
    if (!renew && hasExpired(signed, answer)) return attempt(true);
    throw putError(signed, answer);
  }
  return withRetries(() => attempt(false), policy);
}

function hasExpired(signed: Signed, answer: PutAnswer): boolean {
  const { status, text } = answer;
  // A refusal that has no CORS headers reaches the page as no answer at all.
  if ([0, 400, 401, 403].includes(status) && Date.now() >= signed.staleAt) return true;
  // Ceph gives no reason, where S3 gives one for any other denial.
  const isUnexplained = status === 403 && text.includes("<Code>AccessDenied<") && !/<Message>[^<]/.test(text);
  return isUnexplained || saysExpired(answer);
}
