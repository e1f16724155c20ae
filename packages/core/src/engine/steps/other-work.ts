import { setImmediate } from "node:timers";
import v8 from "node:v8";

/**
 * Finds out whether a handler is awaiting something other than its steps, such as a query. An open wait does not
 * show that the handler is blocked: the wait may have lost a race, and the handler may have gone on.
 *
 * It watches the promises that the handler makes after an answer, until the handler comes to another wait. It is
 * used only while a wait is open, so that other handlers pay nothing for the hooks.
 */
export class OtherWork {
  readonly #changed: () => void;
  /** The promises that the handler has made since it was answered. */
  #made = new WeakSet<Promise<unknown>>();
  /** Its `await`s and `then`s that are pending: on promises that it has made, and on older ones such as waits. */
  readonly #onNew = new Set<Promise<unknown>>();
  readonly #onOld = new Set<Promise<unknown>>();
  #isAnswering = false;
  #isContinuing = false;
  #stopHooks: (() => void) | undefined;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Whether the handler awaits only promises made since its last answer, which therefore are not its open waits. */
  get isUnderWay(): boolean {
    return this.#onNew.size > 0 && this.#onOld.size === 0;
  }

  /** Calls `answer` in an iteration of its own, so that all the promises made until the next are the handler's. */
  watch(answer: () => void): void {
    setImmediate(() => {
      this.#stopHooks ??= this.#startHooks();
      this.#isAnswering = true;
      answer();
    });
    setImmediate(() => {
      this.#isAnswering = false;
      if (this.#onNew.size === 0) this.forget();
    });
  }

  /** Calls the engine's own code, whose promises must not be taken for the handler's. */
  unwatched<T>(call: () => T): T {
    const was = [this.#isAnswering, this.#isContinuing] as const;
    this.#isAnswering = this.#isContinuing = false;
    try {
      return call();
    } finally {
      if (this.#stopHooks) [this.#isAnswering, this.#isContinuing] = was;
    }
  }

  forget(): void {
    if (!this.#stopHooks) return;
    this.#stopHooks();
    this.#stopHooks = undefined;
    this.#isAnswering = this.#isContinuing = false;
    this.#made = new WeakSet();
    this.#onNew.clear();
    this.#onOld.clear();
  }

  #startHooks(): () => void {
    const over = (promise: Promise<unknown>): void => {
      if (this.#onNew.delete(promise) || this.#onOld.delete(promise)) this.#changed();
    };
    try {
      return v8.promiseHooks.createHook({
        init: (promise, parent) => {
          if (!this.#isAnswering && !this.#isContinuing) return;
          this.#made.add(promise);
          if (parent) (this.#made.has(parent) ? this.#onNew : this.#onOld).add(promise);
        },
        before: (promise) => {
          this.#isContinuing = this.#made.has(promise);
          over(promise);
        },
        after: () => {
          this.#isContinuing = false;
        },
        settled: over,
      }) as () => void;
    } catch {
      // A runtime without these hooks sees no other work.
      return () => {};
    }
  }
}
