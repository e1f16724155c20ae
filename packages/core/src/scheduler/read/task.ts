import type { PayloadOf, TaskDefinition } from "../../input/definition";
import type { RetryPolicy } from "../../rules/backoff";
import { hasUsedItsRuns, owedAfter } from "../../rules/outcome";
import { NEVER, type TaskRecord, type TaskState } from "../../rules/record";
import { isPastEnd, type MissedPolicy, nextOccurrence } from "../../rules/recurrence";
import { type Schedule, toSchedule } from "../../rules/schedule";
import type { TaskStatus } from "../../rules/status";

/** A task of one type. */
export interface TaskOf<Type extends string = string, Payload = unknown> {
  id: string;
  type: Type;
  key: string | null;
  tenant: string | null;
  name: string | null;
  description: string | null;
  /** As it was given, before the schema's transforms. */
  payload: Payload;
  priority: number;
  status: TaskStatus;
  schedule: Schedule;
  /** When the next run is due. `null` if the task is paused or finished, on its last run, or waiting with no timeout. */
  nextRunAt: Date | null;
  lastRunAt: Date | null;
  /** Occurrences of this schedule that have run to an end. Retries and extra runs do not count. */
  runCount: number;
  maxRuns: number | null;
  /** Retries used by the current occurrence. */
  retryCount: number;
  /** `null` for a task that runs once. */
  missed: MissedPolicy | null;
  /** These three are the task's own settings, in milliseconds, or `null` where its definition's apply. */
  retry: Partial<RetryPolicy> | null;
  timeout: number | null;
  expiresAfter: number | null;
  createdBy: string | null;
  createdAt: Date;
  /** When it last changed. For a finished task, when it ended: an edit that leaves it finished does not move it. */
  updatedAt: Date;
  /** Only on a task that a join made: the task that waits for it, and the name of the join. */
  parent?: { taskId: string; type: string; step: string };
}

/** A task of any of the definitions `D`. Checking its `type` narrows its `payload`. */
export type Task<D extends TaskDefinition = TaskDefinition> = D extends TaskDefinition
  ? TaskOf<D["type"], PayloadOf<D>>
  : never;

export function toDate(at: number | null): Date | null {
  return at === null ? null : new Date(at);
}

export function toTask(record: TaskRecord): Task {
  const { policy } = record;
  return {
    id: record.id,
    type: record.type,
    key: record.key,
    tenant: record.tenant,
    name: record.name,
    description: record.description,
    payload: record.payload === null ? undefined : JSON.parse(record.payload),
    priority: record.priority,
    status: record.status,
    schedule: toSchedule(record.recurrence, record.lease?.edits?.restartAt ?? record.scheduledFor),
    nextRunAt: toDate(record.status === "running" ? nextAfterThisRun(record) : dueAt(record)),
    lastRunAt: toDate(record.lease?.claimedAt ?? record.lastRunAt),
    runCount: record.runCount,
    maxRuns: policy?.maxRuns ?? null,
    retryCount: record.retryCount,
    missed: record.recurrence ? (policy?.missed ?? "once") : null,
    retry: policy?.retry ? { ...policy.retry } : null,
    timeout: policy?.timeout ?? null,
    expiresAfter: policy?.expiresAfter ?? null,
    createdBy: record.createdBy,
    createdAt: new Date(record.createdAt),
    updatedAt: new Date(record.updatedAt),
    ...(policy?.parent && { parent: { ...policy.parent } }),
  };
}

/** A task that waits with no timeout has no next run. */
export function dueAt({ nextRunAt, marks }: TaskState): number | null {
  return marks?.waiting && nextRunAt === NEVER ? null : nextRunAt;
}

function nextAfterThisRun(record: TaskRecord): number | null {
  const next = nextIfNoEnd(record);
  return next === null || isPastEnd(record.recurrence, next) ? null : next;
}

function nextIfNoEnd(record: TaskRecord): number | null {
  const { recurrence, marks, lease } = record;
  if (lease?.edits?.restartAt !== undefined) return lease.edits.restartAt;
  if (marks?.extra) return marks.extra.status === "scheduled" ? marks.extra.scheduledFor : null;
  if (!recurrence || hasUsedItsRuns(record, record.runCount + 1)) return null;
  try {
    return nextOccurrence(recurrence, owedAfter(record));
  } catch {
    // One unusable schedule must not break the list that it is in.
    return null;
  }
}
