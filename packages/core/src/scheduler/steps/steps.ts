import { readFields, readInteger } from "../../input/fields";
import { readIdentifier } from "../../input/options";
import { BOUNDS } from "../../rules/bounds";
import type { RunError } from "../../rules/capture";
import { runId } from "../../rules/run";
import { isFinished, type TaskStatus } from "../../rules/status";
import type { StepKey, StepKind, StepRecord, StepStatus } from "../../rules/steps/record";
import { awaitsRetry } from "../../rules/steps/retries";
import { decodeValue } from "../../rules/steps/value";
import { BRIEF } from "../../stores/reader";
import { toDate } from "../read/task";
import { findTask, type View } from "../view";
import { noSuchTask } from "../write/edit";

/** A step that has finished, or a wait that has begun. Work that is in flight, or will be retried, is not on record. */
export interface Step {
  name: string;
  kind: StepKind;
  status: StepStatus;
  /** The run that began it. */
  runId: string;
  startedAt: Date;
  finishedAt: Date | null;
  /** When a sleep ends, or a `waitFor` times out. */
  wakeAt: Date | null;
  /** The event that a `waitFor` takes. */
  event: string | null;
  /** What a step returned, or the data of the event that was taken. Otherwise `null`. */
  result: unknown;
  error: RunError | null;
  /** For a join. */
  children: { total: number; pending: number } | null;
}

/** A task that a join made. One that has been deleted or pruned has the status that it ended with. */
export interface Child {
  taskId: string;
  type: string;
  status: TaskStatus;
}

/** Which of a join's children to list. */
export interface ChildFilter {
  /** Default 0. */
  offset?: number | undefined;
  /** Up to 1,000. Default 100. */
  limit?: number | undefined;
}

export async function steps(view: View, ref: unknown): Promise<Step[]> {
  const journal = await shownJournal(view, ref, "steps");
  return (journal ? await view.engine.store.journal.read(journal) : [])
    .filter((step) => !awaitsRetry(step))
    .sort((a, b) => a.position - b.position)
    .map(toStep);
}

export async function children(
  view: View,
  call: { ref: unknown; step: unknown; filter: unknown },
): Promise<Child[]> {
  const { offset = 0, limit = 100 } = readFields(call.filter, ["offset", "limit"]);
  const page = {
    offset: readInteger(offset, "offset", { min: 0 }),
    limit: readInteger(limit, "limit", { min: 1, max: BOUNDS.pageSize }),
  };
  const name = readIdentifier(call.step, "step");
  const journal = await shownJournal(view, call.ref, "children");
  const rows = journal ? await view.engine.store.journal.children({ ...journal, name }, page) : [];
  const live = rows.flatMap(({ taskId, status }) => (status ? [] : { id: taskId }));
  const now = new Map(
    (live.length > 0 ? await view.engine.store.find(live, BRIEF) : []).map(({ id, status }) => [id, status]),
  );
  return rows.map(({ taskId, type, status }) => ({
    taskId,
    type,
    status: status ?? now.get(taskId) ?? "cancelled",
  }));
}

async function shownJournal(
  view: View,
  ref: unknown,
  method: string,
): Promise<Omit<StepKey, "name"> | undefined> {
  view.engine.store.requireSteps(method);
  const task = await findTask(view, ref);
  if (!task) throw noSuchTask(ref);
  const mark = task.marks?.journal;
  // A one-off task that has been given a new version has no steps yet. Between occurrences, the last one's are shown.
  if (!mark || (mark.closed && !task.recurrence && !isFinished(task.status))) return undefined;
  return { taskId: task.id, journal: mark.id };
}

function toStep(step: StepRecord): Step {
  const { name, kind, status, event, value } = step;
  const { permanent: _, ...error } = status === "failed" ? JSON.parse(value ?? "{}") : { permanent: false };
  return {
    name,
    kind,
    status,
    runId: runId(step.taskId, step.runNumber),
    startedAt: new Date(step.startedAt),
    finishedAt: status === "waiting" ? null : toDate(step.finishedAt),
    wakeAt: toDate(step.wakeAt),
    event,
    result: status === "succeeded" && kind !== "join" ? (decodeValue(value) ?? null) : null,
    error: status === "failed" ? { ...error, ...("code" in error && { code: String(error.code) }) } : null,
    children: step.children === null ? null : { total: step.children, pending: step.pending ?? 0 },
  };
}
