import type { TaskRecord } from "../rules/record";
import type { RunRecord, RunStatus } from "../rules/run";
import type { TaskStatus } from "../rules/status";
import type { HandledType } from "../rules/type-limits";

/** A task's id, or its identity. `within` says that a task of any other tenant is of no use, and need not be locked. */
export type TaskLookup =
  { id: string; within?: string } | { tenant: string | null; type: string; key: string };

/**
 * What the caller has no need of. A store may give `""` in its place, and must then leave the stored value
 * alone when that record comes back to `update`. A store may also ignore this, and give everything.
 */
export interface Reading {
  payloads?: boolean | undefined;
  /** Those of the run in progress. */
  logs?: boolean | undefined;
}

/** For a caller that needs only the tasks' states and settings. */
export const BRIEF: { payloads: false; logs: false } = { payloads: false, logs: false };

export interface Caller {
  /** This is a worker's own business, and must not wait for a connection behind handlers. */
  engine?: boolean | undefined;
}

export const FOR_ENGINE: { engine: true } = { engine: true };

/** The half of a store that only reads. */
export interface StoreReader {
  /** The tasks that exist, in any order. */
  find(lookups: readonly TaskLookup[], reading?: Reading & Caller): Promise<TaskRecord[]>;
  listTasks(query: TaskQuery): Promise<Page<TaskRecord>>;
  /** Ended runs, by `startedAt`, `taskId` and `number`, all descending. One task's runs go by `number` alone. */
  listRuns(query: RunQuery): Promise<Page<RunRecord>>;
  /** The latest claimed of the tasks that are under a lease, at most 10,000. A store may ignore `worker`. */
  listLeased(
    scope: Scope & { taskId?: string | undefined; worker?: string | undefined },
    reading?: Reading & Caller,
  ): Promise<TaskRecord[]>;
  /** Who is working, and the time. */
  fleet(caller?: Caller): Promise<Fleet>;
  tally(query: TallyQuery): Promise<Tally>;
  /** What stands between a due task and a worker. */
  queueAt(task: TaskRecord, among: QueueQuery): Promise<QueuePlace>;
  /** What is making the database slow for Dueline, if anything is. */
  findStrain?(): Promise<StrainRecord | null>;
  /** Facts about the database itself, as JSON. */
  inspect(detailed: boolean): Promise<Record<string, unknown>>;
}

/** Whose tasks and runs to look at. What is absent is not filtered on, and an empty list matches nothing. */
export interface Scope {
  tenant?: string | undefined;
  types?: readonly string[] | undefined;
}

/** From `from`, up to but not including `to`. */
export interface Span {
  from?: number | undefined;
  to?: number | undefined;
}

export interface TaskQuery extends Scope, Reading {
  statuses?: readonly TaskStatus[] | undefined;
  key?: string | undefined;
  /** Part of the name, description, key or type, in any case, or the whole id. */
  text?: string | undefined;
  due?: Span | undefined;
  updated?: Span | undefined;
  /** `newest` is by `createdAt` and id, descending. `due` is by `nextRunAt` and id, and omits tasks with none. */
  order: "newest" | "due";
  /** Start after this place in that order. */
  after?: { at: number; id: string } | undefined;
  offset: number;
  limit: number;
  /** The page may end with the row that takes it past about this size. */
  bytes?: number | undefined;
  count: boolean;
}

export interface RunQuery extends Scope {
  taskId?: string | undefined;
  statuses?: readonly RunStatus[] | undefined;
  started?: Span | undefined;
  after?: { at: number; id: string; number: number } | undefined;
  limit: number;
  /** The page may end with the row that takes it past about this size. */
  bytes?: number | undefined;
  count: boolean;
}

/** A count is exact up to 10,000. */
export interface Count {
  count: number;
  estimated: boolean;
}

/** Some rows, and a count of all that match on any page (0 unless the query asked for it). */
export interface Page<Row> extends Count {
  rows: Row[];
  /** The query's `bytes` ended it, and more rows follow. */
  cut?: boolean | undefined;
}

export interface WorkerRecord {
  id: string;
  kind: "worker" | "tick";
  types: readonly HandledType[];
  concurrency: number;
  /** As it reported them. Absent for a process of release 0.1. */
  declares?: Readonly<Record<string, string>> | undefined;
  startedAt: number;
  seenAt: number;
  stopped: boolean;
}

export interface Fleet {
  now: number;
  workers: WorkerRecord[];
  pausedTypes: string[];
}

/** Something that keeps the database from removing dead rows, of which there are enough to cost time. */
export interface StrainRecord {
  holder:
    | "transaction"
    | "standby"
    | "replication_slot"
    | "prepared_transaction"
    | "table_lock"
    | "slow_vacuum"
    | "autovacuum_off"
    | "autovacuum_busy";
  pid: number | null;
  /** The session's `application_name`, or the name of the slot or the prepared transaction. */
  name: string | null;
  since: number | null;
  deadRows: number;
}

export interface TallyQuery extends Scope {
  now: number;
  /** Count the runs that started from `since`, in buckets that are `bucket` wide. */
  since: number;
  bucket: number;
}

export interface Tally {
  tasks: (Count & { type: string; status: TaskStatus })[];
  due: (Count & { type: string; oldest: number })[];
  /** `bucket` is the start divided by the width, rounded down. */
  runs: (Count & { status: RunStatus; bucket: number })[];
  /** How late the first attempts among the latest 200 runs since `since` started. */
  lateness: number[];
}

export interface QueueQuery {
  types: readonly string[];
  ratePeriod: number;
  /** Count what goes first when pairs of type and tenant take turns. */
  fair?: boolean | undefined;
}

export interface QueuePlace {
  /** Due tasks of the given types that go first, counted up to 10,000. */
  ahead: number;
  /** Leased tasks of its type, and those of its tenant among them. */
  running: number;
  runningForTenant: number;
  /** The starts that its type's rate limit has granted in the last period. */
  recentStarts: number;
}

/** How many runs `Tally.lateness` is drawn from. */
export const LATENESS_SAMPLE = 200;
