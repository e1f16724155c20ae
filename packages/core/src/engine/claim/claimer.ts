import { setImmediate as nextIteration } from "node:timers/promises";
import { hasCode } from "../../errors";
import type { TaskType } from "../../input/registry";
import { newId } from "../../rules/id";
import type { Signal } from "../../stores/signal";
import type { Claim } from "../../stores/store";
import type { Pipeline } from "../pipeline/pipeline";
import type { Demand } from "../pipeline/slots";
import { pauseAfter } from "../timers";
import { recoverLapsed } from "../upkeep/recover-leases";
import { UnansweredClaims } from "./unanswered-claims";

/** Looking for lapsed leases reads every running task, so a busy worker does it only this often. */
const WATCH_LEASES_EVERY = 1000;
/** The estimate of the store's time is a little late, so a signal this near is taken for now. */
const NEARLY_DUE = 10;

export interface ClaimerOptions {
  pollInterval: number;
  /** Narrows the pipeline's types for the next claim. */
  accepts?: ((type: TaskType) => boolean) | undefined;
  /** Asked whenever nothing is running and nothing is due. Returning true ends the loop. */
  isDone?: ((dueIn: number) => boolean) | undefined;
}

/** Decides when to claim: at the next due instant, on a signal, when a slot frees, or at the poll. */
export class Claimer {
  /** Failures in a row, and the last of them. */
  failures = 0;
  lastError: unknown;
  readonly #pipeline: Pipeline;
  readonly #options: ClaimerOptions;
  readonly #types: Set<string>;
  readonly #unanswered: UnansweredClaims;
  /** By the store's clock: when a task is next known to be claimable. */
  #dueAt = 0;
  /** Due tasks may be waiting although `#dueAt` is later: the last claim left some, or has not answered. */
  #heldBack = false;
  /** A signal has told of a due task since the last claim. */
  #news = false;
  #lapseAt = Infinity;
  /** These three are by the stopwatch. */
  #pollAt = 0;
  #watchAt = 0;
  #retryAt = 0;
  #stopped = false;

  constructor(pipeline: Pipeline, options: ClaimerOptions) {
    this.#pipeline = pipeline;
    this.#options = options;
    this.#types = new Set(pipeline.types.map(({ type }) => type));
    this.#unanswered = new UnansweredClaims(pipeline);
    pipeline.onDue = (at) => this.#wake(at);
  }

  /** By the store's clock: when a task of the types last claimed is next due, which may be past. */
  get nextDueAt(): number {
    return this.#heldBack ? 0 : this.#dueAt;
  }

  hear(signal: Signal): void {
    if (signal.types && !signal.types.some((type) => this.#types.has(type))) return;
    if (signal.abort) this.#pipeline.leases.check();
    if (signal.dueAt === null) return;
    const isDue = signal.dueAt - this.#pipeline.engine.time.now() <= NEARLY_DUE;
    this.#news ||= isDue;
    this.#wake(isDue ? 0 : signal.dueAt);
  }

  stop(): void {
    this.#stopped = true;
    this.#pipeline.wakeup.wake();
  }

  /** Claims until stopped or done. No failure ends it. */
  async run(): Promise<void> {
    await this.#loop();
    await this.#unanswered.handBack().catch(() => {});
  }

  async #loop(): Promise<void> {
    const pipeline = this.#pipeline;
    const { time, observer } = pipeline.engine;
    while (!this.#stopped) {
      const [now, stopwatch] = [time.now(), performance.now()];
      const claimIn = Math.min(this.#dueAt - now, this.#pollAt - stopwatch);
      const lapseIn = this.#lapseAt - now;
      const lookIn = this.#unanswered.lookAt - stopwatch;
      try {
        if (stopwatch < this.#retryAt) {
          if (pipeline.isIdle && this.#options.isDone?.(0)) return;
          await pipeline.wakeup.wait(this.#retryAt - stopwatch);
        } else if (lookIn <= 0) await this.#unanswered.handBack();
        else if (lapseIn <= 0) await this.#recover();
        else if (claimIn > 0) {
          const { isIdle } = pipeline;
          if (isIdle && this.#options.isDone?.(Math.min(this.#dueAt - now, lapseIn))) return;
          await pipeline.wakeup.wait(Math.min(claimIn, lapseIn, lookIn));
          if (isIdle) continue;
        } else {
          const demand = pipeline.demand(this.#news);
          await (demand ? this.#claim(demand) : pipeline.wakeup.wait(Math.min(lapseIn, lookIn)));
        }
      } catch (error) {
        if (!this.#stopped) observer.troubled(error, "claiming tasks");
        this.lastError = error;
        this.#dueAt = 0;
        this.#retryAt = performance.now() + pauseAfter(++this.failures);
      }
      // Tasks that end in this iteration of the event loop all free their slots before the next claim is sized.
      await nextIteration();
    }
  }

  #wake(at: number): void {
    if (at >= this.#dueAt) return;
    this.#dueAt = at;
    this.#pipeline.wakeup.wake();
  }

  async #recover(): Promise<void> {
    const pipeline = this.#pipeline;
    this.#lapseAt = Infinity;
    const { recovered, freed } = await recoverLapsed(pipeline.engine, (lease) => pipeline.leases.has(lease));
    for (const recorded of recovered) pipeline.record(recorded);
    if (freed === 0) return;
    this.#dueAt = 0;
    // The next lease may lapse before the next poll.
    this.#watchAt = 0;
  }

  async #claim(demand: Demand & { lostBelow: number }): Promise<void> {
    const pipeline = this.#pipeline;
    const { store, time, telemetry, fair } = pipeline.engine;
    telemetry.refresh();
    const { accepts, pollInterval } = this.#options;
    const askedAt = performance.now();
    const watchLeases = askedAt >= this.#watchAt;
    const lease = newId();
    const { types: wanted, limit } = pipeline.alerts.narrow(
      accepts ? pipeline.types.filter(accepts) : pipeline.types,
      demand.limit,
    );
    const types = wanted.map((type) => ({
      type: type.type,
      limits: type.limits,
      slow: !pipeline.slots.fetchAhead.isQuick(type),
    }));
    // Reset before the claim, so that a due time signalled while the claim is in flight is kept.
    this.#dueAt = Infinity;
    this.#heldBack = true;
    this.#news = false;
    pipeline.leases.expect(lease, askedAt);
    const request = {
      ...demand,
      limit,
      slowLimit: Math.min(demand.slowLimit, limit),
      worker: pipeline.worker,
      lease,
      duration: pipeline.leaseDuration,
      types,
      watchLeases,
      ...(fair && { fair }),
      // A loop that ends must tell its caller when the next task is due, however late that is.
      ...(!this.#options.isDone && { lookahead: pollInterval }),
    };
    let claim: Claim;
    try {
      claim = await store.claim(request);
    } catch (error) {
      if (hasCode(error, "UNAVAILABLE")) this.#unanswered.add(lease);
      else pipeline.leases.stopExpecting(lease);
      throw error;
    }
    pipeline.leases.stopExpecting(lease);
    time.observe(claim.now, askedAt);
    this.failures = 0;
    this.#heldBack = claim.heldBack === true;
    const leftSomeOut = pipeline.alerts.claimed(claim);
    this.#dueAt = Math.min(this.#dueAt, claim.more || leftSomeOut ? 0 : (claim.nextDueAt ?? Infinity));
    this.#pollAt = askedAt + pollInterval;
    if (watchLeases) {
      this.#lapseAt = claim.nextLapseAt ?? Infinity;
      this.#watchAt = askedAt + Math.min(WATCH_LEASES_EVERY, pollInterval);
    }
    if (claim.tasks.length > 0) {
      await pipeline.take({ tasks: claim.tasks, lease, askedAt, lostBelow: demand.lostBelow });
    }
  }
}
