import type { Pipeline } from "../pipeline/pipeline";
import { Bell } from "../timers";
import { expireOverdue } from "./expire";
import { reconcile } from "./reconcile";

/** However much happens, rounds are this far apart. */
const SHORTEST = 1000;
/** While another version of the code holds a declared schedule. */
const WHILE_DIFFERING = 5000;
const WHILE_QUIET = 30_000;

/** A worker's rounds of declared schedules and expiries, which come sooner after any change. */
export class Rounds {
  readonly #pipeline: Pipeline;
  readonly #bell = new Bell();
  #stirred = false;
  #stopped = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Some task has changed. */
  stir(): void {
    if (this.#stirred) return;
    this.#stirred = true;
    this.#bell.ring();
  }

  stop(): void {
    this.#stopped = true;
    this.#bell.ring();
  }

  /** Goes on until stopped. No failure ends it. */
  async run(): Promise<void> {
    const { engine, worker } = this.#pipeline;
    const troubled = (doing: string) => (error: unknown) => {
      if (!this.#stopped) engine.observer.troubled(error, doing);
      return 0;
    };
    while (!this.#stopped) {
      const expiresAt = await expireOverdue(this.#pipeline, () => !this.#stopped).catch(
        troubled("expiring tasks"),
      );
      const longest = Math.min(
        engine.declarations.agreed ? WHILE_QUIET : WHILE_DIFFERING,
        expiresAt - engine.time.now(),
      );
      await this.#bell.until(() => this.#stopped, SHORTEST);
      await this.#bell.until(() => this.#stopped || this.#stirred, longest - SHORTEST);
      this.#stirred = false;
      if (!this.#stopped) await reconcile(engine, worker).catch(troubled("declaring schedules"));
    }
  }
}
