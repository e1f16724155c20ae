import type { RunError } from "../capture";
import { revive } from "../edits";
import type { BriefRecord } from "../record";
import { resumeAfterRun } from "../retime";
import { storable, storedJson } from "../text";
import type { ChildRecord, StepRecord } from "./record";

/** The fewest bytes that one child adds to its join's answer. */
export const LEAST_OUTCOME_BYTES = 90;

/** One child's part of a join's answer, as JSON. With `messageLength`, its error's message is cut to that. */
export function outcomeText({ taskId, status, result, error }: ChildRecord, messageLength?: number): string {
  const shown =
    error === null || messageLength === undefined ? error : shortened(JSON.parse(error), messageLength);
  return `{"taskId":"${taskId}","status":"${status}","result":${status === "completed" ? result : null},"error":${shown}}`;
}

function shortened(error: RunError, length: number): string {
  return storedJson({ ...error, message: storable(error.message, length) });
}

/** The joins that a task stopped at: those after which its handler recorded no step. */
export function lastJoins(steps: readonly StepRecord[]): StepRecord[] {
  return steps.filter((join) => join.kind === "join" && !steps.some((step) => cameAfter(step, join)));
}

/** A step that the handler began beside a join, as in `Promise.all`, did not come after it. */
function cameAfter(step: StepRecord, join: StepRecord): boolean {
  if (step.position <= join.position) return false;
  const inLaterRun = step.runNumber > join.runNumber;
  if (join.turn === null || join.finishedAt === null) return inLaterRun;
  if (step.turn !== null && step.turn < join.turn) return false;
  return inLaterRun ? step.startedAt >= join.finishedAt : step.startedAt > join.finishedAt;
}

/** A child that ended without success, made to run again. One that never began still waits for its time. */
export function rerunChild(child: BriefRecord, now: number): BriefRecord {
  if (child.lease) return resumeAfterRun(child, now);
  const again = revive(child, now);
  const { scheduledFor } = child;
  return child.attempts === 0 && scheduledFor > now
    ? { ...again, scheduledFor, nextRunAt: scheduledFor }
    : again;
}
