import { StorageError } from "../errors";
import { isPassing } from "./failures";
import type { Patience } from "./patience";
import { SILENCE_MS } from "./put";

export interface RetryPolicy {
  retries: number;
  signal: AbortSignal | undefined;
  /** A passing failure that it excuses costs none of the retries. */
  patience?: Patience | undefined;
}

/** Runs a step, and again after each passing failure, with pauses that double from about half a second. */
export async function withRetries<T>(
  step: () => Promise<T>,
  { retries, signal, patience }: RetryPolicy,
): Promise<T> {
  for (let attempt = 0, counted = 0; ; attempt += 1) {
    try {
      const result = await unlessCancelled(step, signal);
      patience?.madeProgress();
      return result;
    } catch (error) {
      if (!isPassing(error) || (!patience?.excuses(error) && ++counted > retries)) throw error;
    }
    await pause(Math.min(500 * 2 ** attempt, 15_000) * (0.75 + Math.random() / 2), signal);
  }
}

/** Ends early when the device comes back online. */
async function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  let wake = (): void => {};
  const woken = new Promise<void>((resolve) => {
    wake = () => resolve();
  });
  const timer = setTimeout(wake, milliseconds);
  globalThis.addEventListener?.("online", wake);
  try {
    await unlessCancelled(() => woken, signal);
  } finally {
    clearTimeout(timer);
    globalThis.removeEventListener?.("online", wake);
  }
}

export function cancelled(signal: AbortSignal): StorageError {
  return new StorageError("CANCELLED", "The upload was cancelled.", { cause: signal.reason });
}

/** Rejects as soon as the signal aborts, whether or not the step listens to it. */
export async function unlessCancelled<T>(
  step: () => Promise<T>,
  signal: AbortSignal | undefined,
): Promise<T> {
  if (!signal) return step();
  if (signal.aborted) throw cancelled(signal);
  let abort = (): void => {};
  try {
    return await new Promise<T>((resolve, reject) => {
      abort = () => reject(cancelled(signal));
      signal.addEventListener("abort", abort);
      Promise.resolve(step()).then(resolve, reject);
    });
  } finally {
    signal.removeEventListener("abort", abort);
  }
}

/**
 * Makes a call of the app's own fail, as a PUT does, when it is silent for two minutes and `extraMs`. If it is
 * only slow, its answer still serves the next try.
 */
export function withDeadline<T>(
  name: string,
  call: () => Promise<T>,
  { signal }: Pick<RetryPolicy, "signal">,
  extraMs = 0,
): () => Promise<T> {
  const allowedMs = SILENCE_MS + extraMs;
  let overdue: Promise<T>[] = [];
  return async () => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const firstAnswer = (): Promise<T> =>
      new Promise((resolve, reject) => {
        const asked = Promise.resolve(call());
        asked.then(resolve, reject);
        for (const earlier of overdue) earlier.then(resolve, () => {});
        timer = setTimeout(() => {
          overdue.push(asked);
          reject(
            new StorageError("UNAVAILABLE", `${name} got no answer in ${Math.round(allowedMs / 1000)} s.`),
          );
        }, allowedMs);
      });
    const answer = await unlessCancelled(firstAnswer, signal).finally(() => clearTimeout(timer));
    overdue = [];
    return answer;
  };
}
