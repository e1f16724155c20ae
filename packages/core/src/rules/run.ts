import type { BriefRecord, BriefTask, Lease } from "./record";

// Runs as the rules see them and a store keeps them, in the units of `record.ts`.

export const RUN_STATUSES = [
  "running",
  "succeeded",
  "failed",
  "timed_out",
  "lost",
  "snoozed",
  "released",
  "cancelled",
  "expired",
  "skipped",
] as const;

/** How a run ended, or `running`. */
export type RunStatus = (typeof RUN_STATUSES)[number];

export const FAILURE_STATUSES: readonly RunStatus[] = ["failed", "timed_out", "lost"];

/** A stored run. `taskId` and `number` identify it. */
export interface RunRecord {
  taskId: string;
  number: number;
  type: string;
  tenant: string | null;
  attempt: number;
  status: RunStatus;
  scheduledFor: number;
  startedAt: number;
  finishedAt: number | null;
  worker: string;
  /** These four are JSON text. */
  result: string | null;
  error: string | null;
  logs: string | null;
  progress: string | null;
}

/** The run that a claim on `task` begins, before anything is known of its end. */
export function openRun(task: BriefTask, worker: string, startedAt: number): RunRecord {
  return {
    taskId: task.id,
    number: task.runNumber + 1,
    type: task.type,
    tenant: task.tenant,
    attempt: task.attempts + 1,
    status: "running",
    scheduledFor: task.scheduledFor,
    startedAt,
    finishedAt: null,
    worker,
    result: null,
    error: null,
    logs: null,
    progress: null,
  };
}

/** The run in progress under a lease. Runs are stored as they end, so until then the task holds it. */
export function leasedRun(task: BriefRecord, lease: Lease): RunRecord {
  return { ...openRun(task, lease.worker, lease.claimedAt), logs: lease.logs, progress: lease.progress };
}

export function runId(taskId: string, number: number): string {
  return `${taskId}.${number}`;
}
