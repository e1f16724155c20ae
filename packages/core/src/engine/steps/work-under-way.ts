import type { RunEnd } from "../ending/run-end";

/** The steps of one run whose work has been called and has not returned, and the signal that they share. */
export class WorkUnderWay {
  readonly #end: RunEnd;
  readonly #steps = new Set<object>();
  readonly #returned = new AbortController();
  #signal: AbortSignal | undefined;

  constructor(end: RunEnd) {
    this.#end = end;
  }

  get signal(): AbortSignal {
    this.#signal ??= AbortSignal.any([this.#end.signal, this.#returned.signal]);
    return this.#signal;
  }

  has(step: object): boolean {
    return this.#steps.has(step);
  }

  add(step: object): void {
    this.#steps.add(step);
  }

  remove(step: object): void {
    this.#steps.delete(step);
    this.releaseIfDone();
  }

  /** Aborts the steps that are still at work when the handler returns, as the losers of a race are. */
  handlerReturned(): void {
    if (this.#steps.size > 0)
      this.#returned.abort(new DOMException("The handler has returned.", "AbortError"));
  }

  releaseIfDone(): void {
    if (this.#steps.size === 0) this.#end.releaseMiddleware();
  }
}
