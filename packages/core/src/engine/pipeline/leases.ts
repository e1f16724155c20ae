import type { WorkerRecord } from "../../stores/reader";
import type { WorkerReport } from "../../stores/store";
import type { Engine } from "../engine";
import type { Execution } from "../execute/execution";
import { after, pauseAfter, Wakeup } from "../timers";

/** A worker with nothing to renew reports this often, to show that it is alive. */
const IDLE_HEARTBEAT = 10_000;
/** Without LISTEN a cancellation is learnt at a renewal, so renewals are at most this far apart. */
const BUSY_HEARTBEAT = 2000;

/** Whether a worker, or a tick in progress, has been heard from lately. */
export function isLive({ stopped, seenAt }: WorkerRecord, now: number): boolean {
  return !stopped && now - seenAt <= 2.5 * IDLE_HEARTBEAT;
}

interface Hold {
  /** Tasks under the lease that are not yet settled. */
  tasks: number;
  /** By the stopwatch: until then, nobody else can have them. */
  safeUntil: number;
}

/** Keeps one worker's leases alive, and stops the handlers whose leases it can no longer vouch for. */
export class Leases {
  /** By the stopwatch: when the worker was registered. */
  openedAt = 0;
  readonly #engine: Engine;
  readonly #worker: Omit<WorkerReport, "leases" | "duration">;
  readonly #executions: () => Execution[];
  readonly #holds = new Map<string, Hold>();
  /** Leases that have been asked for and may have been granted, with when that was by the stopwatch. */
  readonly #expected = new Map<string, number>();
  readonly #wakeup = new Wakeup();
  readonly #period: number;
  #lastAt = 0;
  #nextAt = 0;
  #cancelWatchdog: (() => void) | undefined;
  #closed = false;
  #beating: Promise<void> = Promise.resolve();

  constructor(
    engine: Engine,
    worker: Omit<WorkerReport, "leases" | "duration">,
    executions: () => Execution[],
  ) {
    this.#engine = engine;
    this.#worker = worker;
    this.#executions = executions;
    this.#period = Math.min(engine.lease / 4, BUSY_HEARTBEAT);
  }

  /** Registers the worker. It rejects if the store cannot be reached. */
  async open(): Promise<void> {
    await this.#renew();
    this.openedAt = performance.now();
    this.#beating = this.#beat();
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  /** Keeps a lease alive while its answer is slow or lost, so that nobody records a lost run for it. */
  expect(lease: string, askedAt: number): void {
    this.#expected.set(lease, askedAt);
  }

  stopExpecting(lease: string): void {
    this.#expected.delete(lease);
  }

  /** `askedAt` is when the claim was sent, since the lease cannot have begun earlier. */
  add(lease: string, tasks: number, askedAt: number): void {
    this.#holds.set(lease, { tasks, safeUntil: askedAt + this.#engine.lease });
    this.#renewBy(askedAt + this.#period);
    if (!this.#cancelWatchdog && !this.#closed) this.#watch();
  }

  settled(lease: string): void {
    const hold = this.#holds.get(lease);
    if (hold && --hold.tasks === 0) this.#holds.delete(lease);
  }

  has(lease: string): boolean {
    return this.#holds.has(lease) || this.#expected.has(lease);
  }

  /** Finds out at once whether a handler should stop. */
  check(): void {
    if (this.#holds.size > 0) this.#renewBy(0);
  }

  /** Stops renewing, and takes the worker off the register. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#cancelWatchdog?.();
    this.#wakeup.wake();
    await this.#beating;
    await this.#engine.store.retire(this.#worker.id);
  }

  #renewBy(time: number): void {
    if (time >= this.#nextAt) return;
    this.#nextAt = time;
    this.#wakeup.wake();
  }

  async #beat(): Promise<void> {
    for (let failures = 0; !this.#closed; ) {
      const dueAt = Math.min(
        this.#nextAt,
        this.#overdue().length > 0 ? this.#lastAt + this.#period : Infinity,
      );
      if (performance.now() < dueAt) {
        // Wake at least once a period to look for claims with no answer yet, so that no claim needs its own timer.
        await this.#wakeup.wait(Math.min(dueAt - performance.now(), this.#period));
        continue;
      }
      try {
        await this.#renew();
        failures = 0;
      } catch (error) {
        if (!this.#closed) this.#engine.observer.troubled(error, "renewing leases");
        this.#nextAt = performance.now() + Math.min(pauseAfter(++failures), this.#period);
      }
    }
  }

  #overdue(): string[] {
    const before = performance.now() - this.#period;
    return [...this.#expected].flatMap(([lease, askedAt]) => (askedAt <= before ? lease : []));
  }

  async #renew(): Promise<void> {
    const { store, declarations, lease: duration } = this.#engine;
    const askedAt = performance.now();
    const holds = [...this.#holds];
    const executions = this.#executions();
    const leases = [...this.#holds.keys(), ...this.#overdue()];
    this.#lastAt = askedAt;
    this.#nextAt = askedAt + (holds.length > 0 ? this.#period : IDLE_HEARTBEAT);
    const revoked = await store.renew(
      { ...this.#worker, declares: declarations.digestsOf(this.#worker.types), duration, leases },
      executions.map(({ task, lease }) => ({ taskId: task.id, lease })),
    );
    for (const [, hold] of holds) hold.safeUntil = askedAt + duration;
    const reasons = new Map(revoked.map(({ taskId, lease, reason }) => [`${taskId} ${lease}`, reason]));
    for (const execution of reasons.size > 0 ? this.#executions() : []) {
      const reason = reasons.get(`${execution.task.id} ${execution.lease}`);
      if (reason) execution.end.stop(reason);
    }
  }

  /** A worker that cannot reach the store must assume the worst by the time that others may act on it. */
  #watch(): void {
    const now = performance.now();
    this.#cancelWatchdog = undefined;
    if (this.#holds.size === 0) return;
    const times = [...this.#holds.values()].map(({ safeUntil }) =>
      safeUntil > now ? safeUntil : now + this.#period,
    );
    this.#cancelWatchdog = after(Math.min(...times) - now, () => {
      const lapsed = (lease: string): boolean =>
        (this.#holds.get(lease)?.safeUntil ?? 0) <= performance.now();
      for (const execution of this.#executions()) if (lapsed(execution.lease)) execution.end.stop("lost");
      this.#watch();
    });
  }
}
