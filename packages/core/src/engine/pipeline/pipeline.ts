import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { isAlertOrHook } from "../../input/on-failure";
import type { TaskType } from "../../input/registry";
import type { ClaimedTask, TaskState } from "../../rules/record";
import type { RunStatus } from "../../rules/run";
import type { HandledType } from "../../rules/type-limits";
import { type Ending, failureIn } from "../ending/ending";
import type { Engine } from "../engine";
import { Execution, type Host } from "../execute/execution";
import type { Recorded } from "../observe/observer";
import { Settler } from "../settle/settler";
import { Wakeup, within } from "../timers";
import { AlertShare } from "./alert-share";
import { Leases } from "./leases";
import { NoteWriter } from "./note-writer";
import { type Demand, Slots } from "./slots";

/**
 * A task that has lost this many runs in a row may be what kills its process. A worker runs only one
 * such task at a time, so the tasks that died beside it never reach the count that fails them.
 */
const SUSPECT_AFTER = 3;
/** A `lostBelow` so high that the claim also takes suspects: tasks that lost `SUSPECT_AFTER` runs in a row. */
export const HOWEVER_LOST = 1000;

export interface PipelineOptions {
  kind: "worker" | "tick";
  types: readonly TaskType[];
  concurrency: number;
  /** Begins the id under which it is registered. */
  idPrefix?: string | undefined;
}

/** The tasks of one claim, which was sent at `askedAt` by the stopwatch. */
export interface Claimed {
  tasks: readonly ClaimedTask[];
  lease: string;
  askedAt: number;
  lostBelow: number;
}

/** How long each step of a shutdown may take. */
export interface Shutdown {
  reason: "shutdown" | "budget";
  /** For handlers to finish by themselves. */
  grace: number;
  /** For aborted handlers to clean up. */
  abort: number;
  /** For the last writes. */
  writes: number;
}

/** Takes claimed tasks through execution to settlement, keeping their leases meanwhile. */
export class Pipeline implements Host {
  readonly engine: Engine;
  readonly worker: string;
  readonly types: readonly TaskType[];
  readonly slots: Slots;
  readonly leases: Leases;
  readonly alerts: AlertShare;
  /** The types of which a run has left its next step for later, since time was running out. */
  readonly #outOfTime = new Set<TaskType>();
  /** How long is left for handlers. A tick or an invocation sets this. */
  timeLeft: () => number = () => Infinity;
  /** Wakes its sleepers when a slot is freed or an ending is written. */
  readonly wakeup: Wakeup = new Wakeup();
  /** The runs that this pipeline has put on record. */
  readonly counts: Map<RunStatus, number> = new Map();
  /** Told when one of this pipeline's own writes makes a task claimable. */
  onDue: (at: number) => void = () => {};
  readonly #settler: Settler;
  readonly #noteWriter: NoteWriter;
  #refunding = 0;
  #suspects = 0;
  /** Suspects are at the head of the queue, as far as the latest claim that could take one showed. */
  #wary = false;
  #closing = false;

  constructor(engine: Engine, { kind, types, concurrency, idPrefix = "" }: PipelineOptions) {
    this.worker = `${idPrefix}${hostname().slice(0, 40)}:${process.pid}:${randomBytes(4).toString("hex")}`;
    this.engine = engine;
    this.types = types;
    this.slots = new Slots(concurrency, engine.fair);
    // A queue's consumer must run what it is sent, so there the dispatcher keeps alerts to their share.
    const hasOtherWork = idPrefix === "" && types.some(({ type }) => !isAlertOrHook(type));
    this.alerts = new AlertShare(hasOtherWork ? concurrency : Infinity);
    const handled = handledBy(engine, types);
    this.leases = new Leases(engine, { id: this.worker, kind, types: handled, concurrency }, () =>
      this.slots.all(),
    );
    this.#settler = new Settler(engine, (ending, state) => this.#settled(ending, state));
    this.#noteWriter = new NoteWriter(engine);
  }

  /** How long the lease of a claim lasts. */
  get leaseDuration(): number {
    return this.engine.lease;
  }

  get readyAt(): number {
    return this.leases.openedAt;
  }

  get isIdle(): boolean {
    return this.slots.isEmpty && this.#settler.pending === 0 && this.#refunding === 0;
  }

  /** Whether a run of this type is likely to end, or to finish a step, in the time that is left. */
  hasTimeFor(type: TaskType): boolean {
    return !this.#outOfTime.has(type) && this.slots.fetchAhead.durationOf(type) < this.timeLeft();
  }

  /** What the next claim should ask for, or `null` if there is no room. `news` says that tasks have arrived. */
  demand(news: boolean): (Demand & { lostBelow: number }) | null {
    if (this.#settler.isFull) return null;
    const demand = this.slots.demand(this.types, news);
    if (demand.limit <= 0) return null;
    if (this.#suspects > 0) return { ...demand, lostBelow: SUSPECT_AFTER };
    // Claiming a thousand suspects to keep one, a thousand times over, would swamp the store.
    if (this.#wary) return { limit: 1, slowLimit: Math.min(demand.slowLimit, 1), lostBelow: HOWEVER_LOST };
    return { ...demand, lostBelow: HOWEVER_LOST };
  }

  /** Runs the tasks of one claim. */
  async take(claim: Claimed): Promise<void> {
    const { lease } = claim;
    this.leases.add(lease, claim.tasks.length, claim.askedAt);
    const kept: Execution[] = [];
    for (const task of claim.tasks) {
      const execution = new Execution(this, { task, lease, type: this.typeNamed(task.type) });
      this.engine.signals.announce(task, null);
      const isExtraSuspect = task.lostCount >= SUSPECT_AFTER && ++this.#suspects > 1;
      if (isExtraSuspect || !this.alerts.admit(execution)) execution.end.abandon();
      else kept.push(execution);
    }
    if (claim.lostBelow > SUSPECT_AFTER) this.#wary = this.#suspects > 0;
    // The other suspects must be free before this one has its chance to kill the process.
    if (this.#suspects > 1) await this.wakeup.until(() => this.#suspects <= 1);
    const lapsed = performance.now() - claim.askedAt >= this.engine.lease;
    if (this.#closing || lapsed) for (const execution of kept) execution.end.abandon();
    else this.slots.add(kept);
  }

  noted(execution: Execution): void {
    this.#noteWriter.add(execution);
  }

  ended(execution: Execution, ending: Ending): void {
    if (execution.notes) this.#noteWriter.forget(execution);
    if (ending.outcome.status === "released") this.#outOfTime.add(execution.type);
    if (this.alerts.release(execution)) this.onDue(0);
    this.#settler.add(ending);
    this.slots.remove(execution, handlerRan(ending));
    this.wakeup.wake();
  }

  record(recorded: Recorded): void {
    const { status } = recorded.run;
    this.counts.set(status, (this.counts.get(status) ?? 0) + 1);
    this.engine.telemetry.meters?.count(recorded.run);
    this.engine.observer.recorded(recorded);
  }

  /** Ends everything in order: wait, abort, release, write. `claiming` ends when no claim is in flight. */
  async close(claiming: Promise<unknown>, { reason, grace, abort, writes }: Shutdown): Promise<void> {
    const { slots, wakeup, engine } = this;
    this.#closing = true;
    slots.handBack();
    if (!(await wakeup.until(() => slots.isEmpty, grace))) {
      for (const execution of slots.all()) execution.end.stop(reason);
      await wakeup.until(() => slots.isEmpty, abort);
      for (const execution of slots.all()) execution.end.abandon();
    }
    const end = performance.now() + writes;
    const left = (): number => end - performance.now();
    await within(left(), claiming);
    if (!(await wakeup.until(() => this.isIdle, left()))) {
      const fields = { worker: this.worker, runs: this.#settler.pending };
      engine.logger.warn(
        fields,
        "Stopped before all runs were recorded. They run again when their leases lapse",
      );
    }
    this.#settler.close();
    this.#noteWriter.close();
    await within(left(), Promise.all([this.leases.close().catch(() => {}), engine.signals.flush()]));
  }

  /** The settings by which it runs a type's tasks. */
  protected typeNamed(name: string): TaskType {
    return this.engine.registry.require(name);
  }

  /** Whether other tasks may be waiting for a run of this type to end. */
  protected isLimited(type: TaskType): boolean {
    return type.limits !== null;
  }

  /** The lease under which a rate limit counted a task's start. */
  protected grantOf(ending: Ending): string {
    return ending.lease;
  }

  #settled(ending: Ending, state: TaskState | null): void {
    const { task, run, lease } = ending;
    const { signals, registry, logger } = this.engine;
    this.leases.settled(lease);
    const wasSuspect = task.lostCount >= SUSPECT_AFTER;
    if (wasSuspect) this.#suspects--;
    if (state) {
      const type = registry.require(task.type);
      // The end of a run frees a place under a limit, or the one place for a suspect.
      const dueAt = this.isLimited(type) || wasSuspect ? 0 : state.nextRunAt;
      if (type.limits?.rateLimit && !handlerRan(ending)) void this.#refund(ending);
      if (dueAt !== null) this.onDue(dueAt);
      signals.announce(task, dueAt);
      if (run) this.record({ task, run, state, failure: failureIn(ending, task, state) });
      // A task that was handed back has waited already, and another worker may be idle.
      else signals.hurry();
    } else if (run) {
      const fields = { taskId: task.id, type: task.type, worker: this.worker };
      logger.warn(fields, "A run's outcome may not be on record: its lease was gone when it was written");
    }
    this.wakeup.wake();
  }

  /** Gives a rate limit back the start that a task did not use. A refund that fails only costs time. */
  async #refund(ending: Ending): Promise<void> {
    const { task } = ending;
    const { store, signals } = this.engine;
    this.#refunding++;
    await store.refund({ type: task.type, lease: this.grantOf(ending), count: 1 }).catch(() => {});
    this.#refunding--;
    signals.announce(task, 0);
    this.onDue(0);
    this.wakeup.wake();
  }
}

/** Types as a process's record lists them. */
export function handledBy({ fair }: Engine, types: readonly TaskType[]): HandledType[] {
  return types.map(({ type, limits }) => ({ type, limits, ...(fair && { fair }) }));
}

function handlerRan({ outcome: { status } }: Ending): boolean {
  return status !== "unstarted" && status !== "expired" && status !== "skipped";
}
