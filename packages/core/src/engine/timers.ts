import { clearTimeout, setTimeout } from "node:timers";

/** `setTimeout` fires at once for anything longer than this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Calls `then` after any delay, however long. Returns a function that cancels it. */
export function after(delay: number, then: () => void): () => void {
  if (delay <= LONGEST_TIMEOUT) {
    const timer = setTimeout(then, Math.max(Math.ceil(delay), 0));
    return () => clearTimeout(timer);
  }
  let cancel = after(LONGEST_TIMEOUT, () => {
    cancel = after(delay - LONGEST_TIMEOUT, then);
  });
  return () => cancel();
}

/** Waits for `pending`, but no longer than `limit`. Resolves to whether it finished, and rejects if it does. */
export function within(limit: number, pending: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = after(limit, () => resolve(false));
    pending.then(() => resolve(true), reject).finally(cancel);
  });
}

/** Lets one part of the code sleep until another calls `wake`. A call with nobody waiting is not remembered. */
export class Wakeup {
  #waiters: (() => void)[] = [];

  wait(limit: number = Infinity): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        cancel?.();
        this.#waiters = this.#waiters.filter((waiter) => waiter !== wake);
        resolve();
      };
      const cancel = limit === Infinity ? undefined : after(limit, wake);
      this.#waiters.push(wake);
    });
  }

  /** Waits until `condition` holds, but no longer than `limit`. Resolves to whether it does. */
  async until(condition: () => boolean, limit: number = Infinity): Promise<boolean> {
    const end = performance.now() + limit;
    while (!condition() && performance.now() < end) await this.wait(end - performance.now());
    return condition();
  }

  wake(): void {
    for (const wake of this.#waiters) wake();
  }
}

/** The wait after some failures in a row: from about 50 ms to about a second, spread at random. */
export function pauseAfter(failures: number): number {
  return Math.min(50 * 2 ** Math.min(failures - 1, 10), 1000) * (0.75 + Math.random() / 2);
}
