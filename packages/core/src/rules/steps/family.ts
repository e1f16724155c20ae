import type { RunError } from "../capture";
import type { BriefRecord, BriefTask, TaskState } from "../record";
import type { RunRecord } from "../run";
import { isFinished } from "../status";
import { storedJson } from "../text";
import type { ChildEnd } from "./record";

// What a change of one task means for its parent, its children and its mailbox. `after` is null for a deletion.

const DELETED: RunError = { name: "Deleted", message: "The task was deleted." };

export function endsChild(before: BriefTask, after: TaskState | null): boolean {
  return (
    before.policy?.parent !== undefined && !isFinished(before.status) && (!after || isFinished(after.status))
  );
}

/** What a parent learns of a child's end. The stack stays with the child's run, since a join can have thousands. */
export function childEnd(
  { id }: BriefTask,
  after: TaskState | null,
  run: RunRecord | null | undefined,
): ChildEnd {
  if (!after) return { taskId: id, status: "cancelled", result: null, error: JSON.stringify(DELETED) };
  const { status } = after;
  const error =
    status === "failed" && run?.error ? storedJson({ ...JSON.parse(run.error), stack: undefined }) : null;
  return { taskId: id, status, result: status === "completed" ? (run?.result ?? null) : null, error };
}

export function disownsChildren(before: TaskState, after: TaskState | null): boolean {
  return before.marks?.journal?.children === true && !after?.marks?.journal?.children;
}

/** A finished task that comes back to begin its steps afresh must not take the events of its last life for new. */
export function outlivesMail(before: TaskState, after: BriefRecord | null): boolean {
  const afresh = after?.marks?.journal?.closed === true;
  return afresh && !after.recurrence && isFinished(before.status) && !isFinished(after.status);
}
