import type { Transaction } from "../input/transaction";
import type { ClaimedTask, NewTask, TaskRecord, TaskState } from "../rules/record";
import type { Retention, TypeRecord } from "../rules/retention";
import type { RunRecord } from "../rules/run";
import type { HandledType } from "../rules/type-limits";
import type { StoreInsight } from "./insight";
import type { JournalSession, JournalStore } from "./journal";
import type { Caller, Reading, StoreReader, TaskLookup } from "./reader";
import type { Signal } from "./signal";

export type { Transaction };

/** A clock in this process, in epoch milliseconds. */
export interface Clock {
  now(): number;
  /** Calls `listener` whenever the time jumps. Returns a function that stops it. */
  onJump?(listener: () => void): () => void;
}

/**
 * Where tasks and runs are kept. A store persists decisions atomically and makes none of its own.
 * It rejects with `DuelineError`s: `UNAVAILABLE` when a write may or may not have happened, and any
 * other code when it did not. `@dueline/core/testing` has the suite that a store must pass.
 */
export interface Store extends StoreReader, Partial<StoreInsight> {
  /** The store's clock, if it can be read without asking a server. */
  readonly clock?: Clock | undefined;

  /**
   * Set by a store whose `claim` and `queueAt` know of turns: when asked to be `fair`, and among the tenants of
   * a type that has both `concurrencyPerTenant` and a `rateLimit`.
   */
  readonly takesTurns?: boolean | undefined;

  /** Without this, and its like in a session, the store has no durable steps. */
  readonly journal?: JournalStore | undefined;

  /** Names the database and schema, the same in every process, without connecting. Share only a digest of it. */
  location?(): string;

  /** A scheduler calls this with its logger, for what the store has to say of its own accord. */
  warnBy?(warn: Warn): void;

  /** Creates or upgrades whatever the store needs. */
  migrate(): Promise<void>;
  /** Closes what the store itself opened. */
  close(): Promise<void>;

  /** Stores tasks that have no key, all or none, and signals them. Returns the time of storing. */
  insert(tasks: readonly NewTask[], tx?: Transaction): Promise<number>;
  /** Runs `work` atomically. It may be run again if it was rolled back. */
  transact<T>(work: (session: StoreSession) => Promise<T>, options?: SessionOptions): Promise<T>;

  /** Leases due tasks: the highest priority first, then the earliest due, then by id. */
  claim(request: ClaimRequest): Promise<Claim>;
  /** Records that a worker is alive and extends its leases. Returns the tasks that it must stop running. */
  renew(worker: WorkerReport, running: readonly Held[]): Promise<Revoked[]>;
  /** Saves what runs in progress have reported. It may pass over a task that is locked. */
  report(reports: readonly Report[]): Promise<void>;
  /** Ends leases. Returns the ids of tasks that it left alone: locked, edited, or no longer under that lease. */
  settle(settlements: readonly Settlement[]): Promise<string[]>;
  /** Gives back to a rate limit the starts that a claim took and did not use. */
  refund(unused: { type: string; lease: string; count: number }): Promise<void>;
  /** Forgets a worker. The last tick for each set of types and declarations is remembered, as stopped. */
  retire(workerId: string): Promise<void>;

  /** Finds waiting tasks whose `expiresAfter` has passed. Without it, an expiry is recorded when a claim comes to it. */
  findExpired?(request: ExpiryRequest): Promise<Expired>;

  /** Stops or restarts all claims of a type, and signals it. */
  setTypePaused(type: string, paused: boolean): Promise<void>;
  /**
   * Replaces what is on record for these types. A store that has this also has `readTypes`, here and in a session,
   * and a session's `deleteSettled`. It heeds a settlement's `deletes`, and prunes each type by its own retention.
   */
  recordTypes?(settings: readonly TypeRecord[]): Promise<void>;
  /** What is on record for these types, or for all. A type that asks for nothing is left out. */
  readTypes?(types?: readonly string[], caller?: Caller): Promise<TypeRecord[]>;
  /** Deletes up to `limit` old runs and as many finished tasks. A dry run counts them all instead. `more` asks to be called again. */
  prune(request: PruneRequest): Promise<{ runs: number; tasks: number; more?: true }>;

  /** Ends the database sessions in which stopped processes hold locks, and returns their process ids. */
  endStalled?(): Promise<number[]>;

  /** Whether a transaction that has written tasks is still open, so that it may yet commit one. */
  hasOpenWrites?(): Promise<boolean>;

  /** Sends a signal to every listener, in any process. */
  publish(signal: Signal): Promise<void>;
  /** Calls `listener` with each signal. Returns a function that stops it, or `null` if the store cannot listen. */
  listen(listener: (signal: Signal) => void): (() => void) | null;
}

/** Logs a warning. The message is fixed text. */
export type Warn = (fields: Record<string, unknown>, message: string) => void;

export interface SessionOptions extends Caller {
  /** Work inside the app's transaction. */
  tx?: Transaction | undefined;
  /** With `tx`: the work is a run's, under this lease, and the transaction must not outlast the lease. */
  lease?: { id: string; duration: number } | undefined;
  /** Give up quickly, with `CONFLICT`, on a task that someone else has locked. */
  impatient?: boolean | undefined;
}

/** The operations of one atomic change. What it reads stays locked until it ends. */
export interface StoreSession {
  /** The store's time when the session began. */
  readonly now: number;
  readonly journal?: JournalSession | undefined;
  /** The tasks that exist, in any order. With `skipLocked` it may pass over those that someone else has locked. */
  lock(lookups: readonly TaskLookup[], options?: Reading & { skipLocked?: boolean }): Promise<TaskRecord[]>;
  /** Up to `limit` tasks whose leases have lapsed, passing over those that are locked. Given `reading`, it may stop early if they are large. */
  lockLapsed(limit: number, reading?: Reading): Promise<TaskRecord[]>;
  /**
   * Stores the tasks whose keys are free, and returns the tasks that hold the others. No key comes twice.
   * Whatever `reading` says, a holder whose payload is the same as the new task's comes with it.
   */
  insert(tasks: readonly NewTask[], reading?: Reading): Promise<TaskRecord[]>;
  update(tasks: readonly TaskRecord[]): Promise<void>;
  addRuns(runs: readonly RunRecord[]): Promise<void>;
  /** Deletes a task and its runs. */
  delete(id: string): Promise<void>;
  /** The same for two or more. Without it, they are deleted one by one. */
  deleteAll?(ids: readonly string[]): Promise<void>;
  /** Deletes tasks and their journals, and leaves their runs to be pruned. */
  deleteSettled?(ids: readonly string[]): Promise<void>;
  /** As the store's method of this name. */
  readTypes?(types: readonly string[]): Promise<TypeRecord[]>;
  /** Counts a tenant's unfinished tasks, and makes other sessions that count them wait for this one. */
  countLive(tenant: string): Promise<number>;
  /** Sends a signal if the session commits. */
  signal(signal: Signal): Promise<void>;
}

export interface ClaimRequest {
  worker: string;
  lease: string;
  /** How long the lease lasts if it is not renewed. */
  duration: number;
  /** Paused types are passed over. `slow` types share `slowLimit`, within `limit`. */
  types: readonly (HandledType & { slow: boolean })[];
  limit: number;
  slowLimit: number;
  /** Pass over tasks that have lost this many runs in a row. */
  lostBelow: number;
  /** Also find `nextLapseAt`. */
  watchLeases: boolean;
  /** Within a priority, pairs of type and tenant take turns, going on from the last claim that did. */
  fair?: boolean | undefined;
  /** The caller will claim again within this many milliseconds, so `nextDueAt` may leave out tasks that are due later. */
  lookahead?: number | undefined;
}

export interface Claim {
  now: number;
  /** In any order or, if `fair`, in the order of their turns. */
  tasks: ClaimedTask[];
  /** The claim was cut short by `limit`, `slowLimit` or its size, so more may be due. */
  more: boolean;
  /** Unless `more`: when a task of these types next falls due, or a rate limit next frees one. */
  nextDueAt: number | null;
  /** Unless `more`: due tasks of these types are left, which wait for something other than a rate limit. */
  heldBack?: boolean | undefined;
  /** When the first lease on any task will lapse unless renewed. It may be in the past. */
  nextLapseAt: number | null;
}

export interface WorkerReport {
  id: string;
  kind: "worker" | "tick";
  types: readonly HandledType[];
  concurrency: number;
  /** For each type whose schedule its code declares: a digest of the declaration. */
  declares?: Readonly<Record<string, string>> | undefined;
  /** The leases to extend, to `duration` from now. Any others it had are no longer extended. */
  leases: readonly string[];
  duration: number;
}

/** A task under a lease. */
export interface Held {
  taskId: string;
  lease: string;
}

/** A run's logs and progress so far, as JSON text. */
export interface Report extends Held {
  logs: string | null;
  progress: string | null;
}

export interface Revoked extends Held {
  reason: "lost" | "cancelled";
}

/** The end of a lease: the task's next state, and the run to record with it. */
export interface Settlement extends Held {
  state: TaskState;
  run: RunRecord | null;
  /** Delete the task instead, with its mailbox, and record no run. It has no journal. Its earlier runs stay. */
  deletes?: boolean | undefined;
}

export interface PruneRequest {
  /** The age at which succeeded runs and completed tasks go. */
  succeeded: number;
  /** The same for other runs and other finished tasks. */
  other: number;
  /** The ages that the caller's own definitions give, for types that have no retention on record. */
  ofTypes?: Readonly<Record<string, Partial<Retention>>> | undefined;
  limit: number;
  dryRun: boolean;
  /** The store may go on from where its last call ended, and leave what has appeared before that place to a later call. */
  resumes?: boolean | undefined;
}

export interface ExpiryRequest {
  /** The types whose definitions expire their tasks. A task's own `expiresAfter` counts whatever its type. */
  types: readonly { type: string; expiresAfter: number }[];
  limit: number;
}

export interface Expired {
  ids: string[];
  /** When the first of the others will expire. It may be late for a task that is not due yet. */
  nextAt: number | null;
}
