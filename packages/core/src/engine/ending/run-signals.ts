import type { RunError } from "../../rules/capture";

/** The abort signals of one run and its steps. `AbortSignal.any` would keep the run alive for ever on Node 20. */
export class RunSignals {
  /** Set once the run has been aborted. */
  reason: Error | undefined;
  /** The handler has read `run.signal`, so it may stop early when that aborts. */
  isWatched = false;
  #own: AbortController | undefined;
  #controllers: AbortController[] | undefined;

  /** The handler's own signal. */
  read(): AbortSignal {
    this.isWatched = true;
    this.#own ??= this.follower();
    return this.#own.signal;
  }

  /** A controller that is aborted with the run. */
  follower(): AbortController {
    const controller = new AbortController();
    this.#controllers ??= [];
    this.#controllers.push(controller);
    if (this.reason) controller.abort(this.reason);
    return controller;
  }

  abort({ name, message }: RunError): void {
    this.reason ??= new DOMException(message, name === "TimeoutError" ? name : "AbortError");
    for (const controller of this.#controllers ?? []) controller.abort(this.reason);
  }
}
