import { AsyncLocalStorage } from "node:async_hooks";

/** Tells any code which step's work it was called from. */
export class InsideStep<Step> {
  /** A socket opened in a step keeps this AsyncLocalStorage value for ever, so `step` is cleared at the end. */
  readonly #storage = new AsyncLocalStorage<{ step: Step | undefined }>();
  #users = 0;

  get current(): Step | undefined {
    return this.#storage.getStore()?.step;
  }

  async call(step: Step, work: () => unknown): Promise<unknown> {
    const store: { step: Step | undefined } = { step };
    try {
      return await this.#storage.run(store, () => Promise.resolve(work()));
    } finally {
      store.step = undefined;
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
