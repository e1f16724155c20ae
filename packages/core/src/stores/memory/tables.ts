import { totalCount } from "../../rules/lists";
import { identityOf, type TaskRecord } from "../../rules/record";
import type { TypeRecord } from "../../rules/retention";
import type { RunRecord } from "../../rules/run";
import { isFinished } from "../../rules/status";
import type { TaskLookup, WorkerRecord } from "../reader";
import { Journals } from "./journal";
import { queueName } from "./order";
import { Queue } from "./queue";

export interface WorkerRow extends WorkerRecord {
  leases: readonly string[];
  leaseUntil: number;
}

export interface RateStart {
  type: string;
  at: number;
  lease: string;
  count: number;
}

/** Where a type's turns have got to at one priority. */
export interface Round {
  round: number;
  /** The last one served. */
  tenant: string;
  closed: boolean;
  /** The claim that began the round or closed it. Its lease's id orders it among the tasks of the same millisecond. */
  cutoff: { at: number; id: string };
}

/** Watches times that mostly rise. A long run, for one, is written after others that started later. */
export class Disorder {
  /** The most by which a time has come before an earlier-written one. */
  span = 0;
  #latest = -Infinity;

  note(at: number): void {
    this.#latest = Math.max(this.#latest, at);
    this.span = Math.max(this.span, this.#latest - at);
  }
}

/** The memory store's data. Records are replaced and never changed, so they can be handed out. */
export class Tables {
  readonly tasks = new Map<string, TaskRecord>();
  readonly waiting = new Map<string, TaskRecord>();
  readonly leased = new Map<string, TaskRecord>();
  /** Finished tasks and runs are kept in the order of their last write, so pruning reads only the old end. */
  readonly finished = new Map<string, TaskRecord>();
  readonly runs = new Set<RunRecord>();
  readonly disorder = { finished: new Disorder(), runs: new Disorder() };
  readonly journals: Journals = new Journals();
  readonly workers = new Map<string, WorkerRow>();
  readonly typeSettings = new Map<string, TypeRecord>();
  readonly pausedTypes = new Set<string>();
  rateStarts: RateStart[] = [];
  /** By priority, and then by type. */
  readonly rounds = new Map<number, Map<string, Round>>();
  /** By type, and then by `queueName`. None is empty. */
  readonly #queues = new Map<string, Map<string, Queue>>();
  readonly #ids = new Map<string, string>();

  find(lookup: TaskLookup): TaskRecord | undefined {
    return this.tasks.get("id" in lookup ? lookup.id : (this.#ids.get(identityOf(lookup)) ?? ""));
  }

  findAll(lookups: readonly TaskLookup[]): TaskRecord[] {
    return [...new Set(lookups.flatMap((lookup) => this.find(lookup) ?? []))];
  }

  put(task: TaskRecord): void {
    this.remove(task.id);
    this.tasks.set(task.id, task);
    if (task.key !== null) this.#ids.set(identityOf(task), task.id);
    if (task.nextRunAt !== null) {
      this.waiting.set(task.id, task);
      const queues = this.#queues.get(task.type) ?? new Map<string, Queue>();
      const queue = queues.get(queueName(task)) ?? new Queue();
      this.#queues.set(task.type, queues.set(queueName(task), queue));
      queue.add(task);
    }
    if (task.lease) this.leased.set(task.id, task);
    else if (isFinished(task.status)) {
      this.finished.set(task.id, task);
      this.disorder.finished.note(task.updatedAt);
    }
  }

  readTypes(types?: readonly string[]): TypeRecord[] {
    return [...this.typeSettings.values()].filter(({ type }) => types?.includes(type) ?? true);
  }

  addRun(run: RunRecord): void {
    this.runs.add(run);
    this.disorder.runs.note(run.startedAt);
  }

  remove(id: string): void {
    const task = this.tasks.get(id);
    if (!task) return;
    if (task.key !== null) this.#ids.delete(identityOf(task));
    if (task.nextRunAt !== null) {
      const queues = this.#queues.get(task.type);
      const queue = queues?.get(queueName(task));
      queue?.delete(task);
      if (!queue?.first) queues?.delete(queueName(task));
    }
    for (const table of [this.tasks, this.waiting, this.leased, this.finished]) table.delete(id);
  }

  queuesOf(type: string): Queue[] {
    return [...(this.#queues.get(type)?.values() ?? [])];
  }

  /** When a leased task's lease lapses, counting its worker's renewals. */
  lapsesAt({ lease }: TaskRecord): number {
    if (!lease) return Infinity;
    const worker = this.workers.get(lease.worker);
    return Math.max(lease.until, worker?.leases.includes(lease.id) ? worker.leaseUntil : 0);
  }

  leasedOf(type: string): TaskRecord[] {
    return [...this.leased.values()].filter((task) => task.type === type);
  }

  startsSince(type: string, after: number): RateStart[] {
    return this.rateStarts.filter((start) => start.type === type && start.at > after);
  }

  countStarts(type: string, after: number): number {
    return totalCount(this.startsSince(type, after));
  }
}
