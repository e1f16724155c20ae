import { AsyncLocalStorage } from "node:async_hooks";

/** Tells any code which step's work it was called from. */
export class InsideStep<Step> {
  /** A socket opened in a step keeps this AsyncLocalStorage value for ever, so `step` is cleared at the end. */
  readonly #storage = new AsyncLocalStorage<{ step: Step | undefined }>();
  #users = 0;

  get current(): Step | undefined {
    return this.#storage.getStore()?.step;
  }

  /** It reports to a callback, since every promise costs the more while the storage is on. */
  call(step: Step, work: () => unknown, report: (end: PromiseSettledResult<unknown>) => void): void {
    const store: { step: Step | undefined } = { step };
    const end: typeof report = (result) => {
      store.step = undefined;
      report(result);
    };
    const threw = (reason: unknown): void => end({ status: "rejected", reason });
    try {
      const working = this.#storage.run(store, () => Promise.resolve(work()));
      working.then((value) => end({ status: "fulfilled", value }), threw);
    } catch (reason) {
      threw(reason);
    }
  }

  /** Before Node 24 a storage slows every promise in the process, so it is on only while some run has steps. */
  use(): () => void {
    this.#users++;
    return () => {
      if (--this.#users === 0) this.#storage.disable();
    };
  }
}
