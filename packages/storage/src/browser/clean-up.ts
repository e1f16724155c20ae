import { isPassing, statusOf } from "./failures";
import type { UploadOptions } from "./options";
import { Patience } from "./patience";
import { withRetries } from "./retry";

/** A file that one PUT stored and nobody has tried to confirm, or with `uploadId`, the parts of an open upload. */
export interface Leftover {
  storageKey: string;
  uploadId?: string;
}

// A cancellation waits this long for its clean-up, which then goes on by itself.
const CLEAN_UP_MS = 3000;

/** Never fails: what it cannot remove is left to the sweep, or to the bucket's lifecycle rule. */
export function cleanUp({ storageKey, uploadId }: Leftover, remove: UploadOptions["delete"]): Promise<void> {
  async function ask(): Promise<unknown> {
    if (!uploadId) return remove?.({ storageKey });
    try {
      return await remove?.({ storageKey, uploadId, partsOnly: true });
    } catch (error) {
      if (isPassing(error) || statusOf(error) >= 500) throw error;
      // An endpoint that was written for 0.2 may refuse a field that it does not know.
      return remove?.(storageKey.includes(uploadId) ? { storageKey } : { storageKey, uploadId });
    }
  }

  const policy = { retries: 3, signal: undefined, patience: new Patience({ onlyOffline: true }) };
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, CLEAN_UP_MS);
    const done = (): void => resolve(clearTimeout(timer));
    withRetries(ask, policy).then(done, done);
  });
}
