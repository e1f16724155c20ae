import type { BriefRecord, LeaseEdits, TaskState } from "./record";
import type { TaskStatus } from "./status";

// What all edits of a task are made with.

/** Every edit of a leased task is noted on the lease, so that its worker settles against the new record. */
export function edit(task: BriefRecord, now: number, edits: LeaseEdits = {}): BriefRecord {
  const lease = task.lease && { ...task.lease, edits: { ...task.lease.edits, ...edits } };
  return { ...task, lease, updatedAt: now };
}

export function move(task: BriefRecord, state: TaskState, now: number): BriefRecord {
  return edit({ ...task, ...state }, now);
}

/** The status that a task has apart from an extra run. */
export function restingStatus(task: BriefRecord): TaskStatus {
  return task.marks?.extra?.status ?? task.status;
}
