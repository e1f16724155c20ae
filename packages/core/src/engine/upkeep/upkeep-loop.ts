import type { Pipeline } from "../pipeline/pipeline";
import { Wakeup } from "../timers";
import { endStalled, stallPeriod } from "./end-stalled";
import { expireOverdue } from "./expire";
import { prune, prunePeriod } from "./prune";
import { reconcile } from "./reconcile-schedules";

/** However much happens, the checks are at least this far apart. */
const SHORTEST = 1000;
/** How often to check while a stored schedule differs from this code's, as when another version still runs. */
const WHILE_DIFFERING = 5000;
const WHILE_QUIET = 30_000;

/** A worker's periodic duties: it records expiries, keeps stored schedules in line with the code, prunes, and ends stalled sessions. */
export class UpkeepLoop {
  readonly #pipeline: Pipeline;
  readonly #wakeup = new Wakeup();
  readonly #stopping = new Wakeup();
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
    this.#stopping.wake();
    this.#wakeup.wake();
  }

  /** Goes on until stopped. No failure ends it. It does not wait for pruning or for stalled sessions to end. */
  async run(): Promise<void> {
    const { engine, types } = this.#pipeline;
    const goOn = (): boolean => !this.#stopped;
    const ages = engine.retention;
    void this.#repeat("pruning history", prunePeriod(engine), () => prune(engine, { ages }, goOn));
    void this.#repeat("ending stalled sessions", stallPeriod(engine), () => endStalled(engine));
    while (!this.#stopped) {
      const expiresAt = (await this.#try("expiring tasks", () => expireOverdue(this.#pipeline, goOn))) ?? 0;
      const longest = Math.min(
        engine.declarations.agreesOn(types) ? WHILE_QUIET : WHILE_DIFFERING,
        expiresAt - engine.time.now(),
      );
      await this.#wakeup.until(() => this.#stopped, SHORTEST);
      await this.#wakeup.until(() => this.#stopped || this.#isHurried, longest - SHORTEST);
      this.#isHurried = false;
      await this.#try("declaring schedules", () => reconcile(this.#pipeline));
    }
  }

  /** Does `duty` after each `period`, or never if that is `null`. */
  async #repeat(doing: string, period: number | null, duty: () => Promise<unknown>): Promise<void> {
    // The first time comes early, so that workers that live for less than a minute prune too.
    for (let longest = 10_000; period !== null && !this.#stopped; longest = Infinity) {
      await this.#stopping.wait(Math.min(period, longest));
      await this.#try(doing, duty);
    }
  }

  /** Does `duty` unless stopped, and reports a failure. */
  async #try<T>(doing: string, duty: () => Promise<T>): Promise<T | undefined> {
    if (this.#stopped) return undefined;
    return duty().catch((error) => {
      if (!this.#stopped) this.#pipeline.engine.observer.troubled(error, doing);
      return undefined;
    });
  }
}
