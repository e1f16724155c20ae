import type { Pipeline } from "../pipeline/pipeline";
import { Wakeup } from "../timers";
import { expireOverdue } from "./expire";
import { reconcile } from "./reconcile-schedules";

/** However much happens, the checks are at least this far apart. */
const SHORTEST = 1000;
/** How often to check while a stored schedule differs from this code's, as when another version still runs. */
const WHILE_DIFFERING = 5000;
const WHILE_QUIET = 30_000;

/** A worker's periodic checks: it records expiries, and keeps the stored schedules in line with those in the code. */
export class UpkeepLoop {
  readonly #pipeline: Pipeline;
  readonly #wakeup = new Wakeup();
  #isHurried = false;
  #stopped = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Some task has changed, so the next check comes as soon as it may. */
  hurry(): void {
    if (this.#isHurried) return;
    this.#isHurried = true;
    this.#wakeup.wake();
  }

  stop(): void {
    this.#stopped = true;
    this.#wakeup.wake();
  }

  /** Goes on until stopped. No failure ends it. */
  async run(): Promise<void> {
    const { engine, types } = this.#pipeline;
    const troubled = (doing: string) => (error: unknown) => {
      if (!this.#stopped) engine.observer.troubled(error, doing);
      return 0;
    };
    while (!this.#stopped) {
      const expiresAt = await expireOverdue(this.#pipeline, () => !this.#stopped).catch(
        troubled("expiring tasks"),
      );
      const longest = Math.min(
        engine.declarations.agreesOn(types) ? WHILE_QUIET : WHILE_DIFFERING,
        expiresAt - engine.time.now(),
      );
      await this.#wakeup.until(() => this.#stopped, SHORTEST);
      await this.#wakeup.until(() => this.#stopped || this.#isHurried, longest - SHORTEST);
      this.#isHurried = false;
      if (!this.#stopped) await reconcile(this.#pipeline).catch(troubled("declaring schedules"));
    }
  }
}
