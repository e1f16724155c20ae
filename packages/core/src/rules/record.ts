import type { RetryPolicy } from "./backoff";
import type { OccurrenceMarks } from "./marks";
import type { MissedPolicy, Recurrence } from "./recurrence";
import type { TaskStatus } from "./status";

// Tasks as the rules see them and a store keeps them. Instants are epoch milliseconds
// by the store's clock, and users' values are JSON text.

/** Settings of one task. What is absent comes from its definition when it runs. */
export interface TaskPolicy {
  retry?: Partial<RetryPolicy>;
  timeout?: number;
  expiresAfter?: number;
  maxRuns?: number;
  missed?: MissedPolicy;
  /** On a task declared in code: a digest of the declaration that it was made from. */
  declared?: string;
  /** The digests that it had before, latest first. Code that declares one of them is older, or rolled back to. */
  superseded?: string[];
  /** Its declaration is gone from the code. This is what it was, in case that comes back. */
  withdrawn?: { digest: string; status: TaskStatus };
  /** On a task that a join made: the task that waits for it, and the join's name. */
  parent?: { taskId: string; type: string; step: string };
  /** On a task that calls a definition's `onFailure`, which belongs to no tenant: the tenant of the task that it tells of. */
  actsFor?: string;
  /** The trace that scheduled it, as propagation headers. */
  trace?: Record<string, string>;
}

/** What was asked for. Only scheduling and editing change it. */
export interface TaskSpec {
  id: string;
  type: string;
  key: string | null;
  tenant: string | null;
  /** JSON text, or `null` for no payload. */
  payload: string | null;
  priority: number;
  /** `null` for a task that runs once. */
  recurrence: Recurrence | null;
  policy: TaskPolicy | null;
}

/** What people read about a task. The engine never needs it. */
export interface TaskLabels {
  name: string | null;
  description: string | null;
  createdBy: string | null;
}

/** Where a task has got to. A run's outcome changes this and nothing else. */
export interface TaskState {
  status: TaskStatus;
  /** When it may be claimed. Set exactly when the status is `scheduled` or `retrying`. */
  nextRunAt: number | null;
  /** When the current occurrence was due. Retries do not move it. */
  scheduledFor: number;
  lastRunAt: number | null;
  runCount: number;
  retryCount: number;
  /** Lost runs in a row. */
  lostCount: number;
  /** Runs so far of the current occurrence. */
  attempts: number;
  /** The number of the task's latest recorded run. */
  runNumber: number;
  marks: OccurrenceMarks | null;
}

/** What was done to a task while it was leased, for the end of the run to honour. */
export interface LeaseEdits {
  /** A new version is due at this time. */
  restartAt?: number;
  /** When the first call with `maxWait` asked for that version. */
  waitingSince?: number;
  /** The handler should stop. */
  abort?: true;
  /** It was scheduled or updated, which outranks the run's own follow-up. */
  replaced?: true;
  /** It has another payload than the run was given, so the steps that the run took no longer count. */
  newPayload?: true;
  /** It was cancelled and brought back, and goes on with the same occurrence. Release 0.2 goes by `restartAt`. */
  resumes?: true;
  /** Events with higher numbers were sent after the version that is running had been replaced. */
  lastEvent?: number;
  /** Settings that `update` changed, which the run's own follow-up must not put back. */
  settings?: Partial<Pick<TaskSpec & TaskLabels, "priority" | "policy" | "name" | "description">>;
}

/** A worker's hold on a task. It outlasts a pause or a cancellation, until the run ends. */
export interface Lease {
  /** Shared by the tasks of one claim. */
  id: string;
  worker: string;
  claimedAt: number;
  /** When it lapses, unless its worker has renewed it. */
  until: number;
  /** `null` until something edits the task. */
  edits: LeaseEdits | null;
  /** JSON text: what the run has reported so far. */
  logs: string | null;
  progress: string | null;
}

/** A task as a claim returns it. */
export interface ClaimedTask extends TaskSpec, TaskState {}

/** A whole stored task. */
export interface TaskRecord extends ClaimedTask, TaskLabels {
  createdAt: number;
  updatedAt: number;
  lease: Lease | null;
}

/** A task that may have been read without its payload, which can be large. If so, `payload` is absent. */
export interface BriefTask extends Omit<ClaimedTask, "payload"> {
  payload?: string | null;
}

/** The same for a whole stored task. Writing one back leaves an absent payload as it is stored. */
export interface BriefRecord extends BriefTask, Omit<TaskRecord, "payload"> {}

export function hasPayload(task: BriefRecord): task is TaskRecord {
  return task.payload !== undefined;
}

export function withoutPayload({ payload: _, ...task }: BriefRecord): BriefRecord {
  return task;
}

/** A task to store. It is due at `dueAt`, or else `delay` after the store's present time. */
export interface NewTask extends TaskSpec, TaskLabels {
  paused: boolean;
  dueAt: number | null;
  delay: number;
}

/** The record that storing `task` at `now` makes. */
export function newRecord(task: NewTask, now: number): TaskRecord {
  const scheduledFor = task.dueAt ?? now + task.delay;
  return {
    id: task.id,
    type: task.type,
    key: task.key,
    tenant: task.tenant,
    payload: task.payload,
    priority: task.priority,
    recurrence: task.recurrence,
    policy: task.policy,
    name: task.name,
    description: task.description,
    createdBy: task.createdBy,
    status: task.paused ? "paused" : "scheduled",
    nextRunAt: task.paused ? null : scheduledFor,
    scheduledFor,
    lastRunAt: null,
    runCount: 0,
    retryCount: 0,
    lostCount: 0,
    attempts: 0,
    runNumber: 0,
    marks: null,
    createdAt: now,
    updatedAt: now,
    lease: null,
  };
}

/** The identity of a task's current occurrence. Release 0.1 stored none, and counted back from the attempts. */
export function occurrenceOf({ marks, runNumber, attempts }: TaskState): number {
  return marks?.occurrence ?? runNumber - attempts + 1;
}

/** The tenant that a task's handler works for: its `run.tenant`, and that of the tasks it schedules. */
export function tenantOfRun({ tenant, policy }: Pick<TaskSpec, "tenant" | "policy">): string | null {
  return tenant ?? policy?.actsFor ?? null;
}

/** The due time of a task that waits with no timeout. */
export const NEVER: number = Date.UTC(9999, 0, 1);

/** Tenant, type and key as one string. None of them can hold a line break. */
export function identityOf(task: Pick<TaskSpec, "tenant" | "type" | "key">): string {
  return `${task.key}\n${task.type}\n${task.tenant ?? ""}`;
}
