import { hasCode } from "../../errors";
import { BRIEF, FOR_ENGINE } from "../../stores/reader";
import { aroundLocks } from "../around-locks";
import type { Pipeline } from "../pipeline/pipeline";
import { settleUnattended, unlockedOf } from "../settle/settle-unattended";
import { giveBack, refundUnstarted } from "../upkeep/recover-leases";

const LOOK_EVERY = 1000;

/** Claims that were sent, but whose answers were lost in an outage. Any tasks that they leased have not begun, so they are handed back with no run. */
export class UnansweredClaims {
  /** By the stopwatch: when to call `handBack`. */
  lookAt = Infinity;
  readonly #pipeline: Pipeline;
  /** The server may still be at work on a claim, so each is looked for until this time by the stopwatch. */
  readonly #leases = new Map<string, number>();

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** The pipeline must be expecting the lease. */
  add(lease: string): void {
    this.#leases.set(lease, performance.now() + this.#pipeline.engine.lease);
    this.lookAt = 0;
  }

  async handBack(): Promise<void> {
    const { engine, leases, worker } = this.#pipeline;
    if (this.#leases.size === 0) return;
    const askedAt = performance.now();
    try {
      const leased = await engine.store.listLeased({ worker }, { ...BRIEF, ...FOR_ENGINE });
      for (const [lease, until] of this.#leases) {
        const ids = leased.flatMap((task) => (task.lease?.id === lease ? task.id : []));
        if (ids.length > 0) await aroundLocks(ids, (ids) => this.#release(ids, lease));
        else if (askedAt > until) {
          this.#leases.delete(lease);
          leases.stopExpecting(lease);
        }
      }
    } catch (error) {
      // Throwing makes the claimer retry this before it claims again, since a new claim could lose its answer too.
      if (hasCode(error, "UNAVAILABLE")) throw error;
      engine.observer.troubled(error, "handing back tasks");
    }
    this.lookAt = this.#leases.size > 0 ? performance.now() + LOOK_EVERY : Infinity;
  }

  async #release(ids: readonly string[], lease: string): Promise<void> {
    const { engine } = this.#pipeline;
    const { held } = await settleUnattended(engine, {
      lock: unlockedOf(ids),
      end: (task) => (task.lease?.id === lease ? giveBack(task) : []),
      alerts: false,
    });
    await refundUnstarted(engine, held);
  }
}
