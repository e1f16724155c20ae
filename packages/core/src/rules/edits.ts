import { isDeepStrictEqual } from "node:util";
import { DuelineError } from "../errors";
import { edit, move, restingStatus } from "./edit-basics";
import { isQueued } from "./external-queue";
import { owedAfter } from "./outcome";
import type { BriefRecord, LeaseEdits, TaskLabels, TaskSpec, TaskState } from "./record";
import { continuation, nextOccurrence, type Timing } from "./recurrence";
import { goOn, honourUntil, reachedItsEnd, restart, retime } from "./retime";
import { disown, finish, forgiveSteps, hold, mark, occur, reoccur, startOver, wait, wake } from "./state";
import { isFinished } from "./status";

// What each edit does to a task. An edit that changes nothing returns the very record it was given.

/** A task that has been asked for and checked, but not yet stored. */
export interface Draft extends Omit<TaskSpec, "recurrence">, TaskLabels {
  timing: Timing;
  paused: boolean;
  keepExisting: boolean;
}

/** The parts of a task that `update` can change. */
export type Revision = Partial<
  Pick<Draft, "payload" | "priority" | "policy" | "name" | "description" | "timing">
>;

/** Scheduling a key that exists. */
export function replace(task: BriefRecord, draft: Draft, now: number): BriefRecord {
  if (draft.keepExisting) return task;
  const { payload, priority, policy, name, description } = draft;
  const createdBy = task.createdBy ?? draft.createdBy;
  let next = edit(
    { ...withPayload(task, payload, now), priority, policy, name, description, createdBy },
    now,
    {
      replaced: true,
    },
  );
  const goesOn = !isFinished(restingStatus(task)) || reachedItsEnd(task);
  const recurrence = goesOn ? continuation(task.recurrence, draft.timing) : undefined;
  next = recurrence ? keepEnd(task, goOn(next, recurrence, now)) : retime(next, draft.timing, now);
  return draft.paused && !isFinished(next.status) ? pause(next, now) : next;
}

/** A run's follow-up with its own task's key. Whatever was changed from outside during the run wins. */
export function followOwnKey(task: BriefRecord, draft: Draft, now: number): BriefRecord {
  return replace(task, { ...draft, ...task.lease?.edits?.settings }, now);
}

export function revise(task: BriefRecord, revision: Revision, now: number): BriefRecord {
  return keepEnd(task, applyRevision(task, revision, now));
}

function applyRevision(task: BriefRecord, { timing, ...fields }: Revision, now: number): BriefRecord {
  const payloadChanged = fields.payload !== undefined && fields.payload !== task.payload;
  const settings = changedSettings(task, fields);
  const next = edit({ ...withPayload(task, fields.payload, now), ...fields }, now, {
    settings,
    ...(payloadChanged && { replaced: true }),
  });
  const replaced = edit(next, now, { replaced: true });
  const recurrence = timing ? continuation(task.recurrence, timing) : task.recurrence;
  if (recurrence)
    return goOn(isDeepStrictEqual(recurrence, task.recurrence) ? next : replaced, recurrence, now);
  if (timing && !isSameInstant(task, timing)) return retime(replaced, timing, now);
  // The run in progress has the old payload, so the new one needs a run of its own.
  const needsRun = payloadChanged && task.lease && !isFinished(task.status);
  return needsRun ? restart(next, task.lease?.edits?.restartAt ?? now, now) : next;
}

export function pause(task: BriefRecord, now: number): BriefRecord {
  if (task.status === "paused") return task;
  refuseFinished(task, "paused");
  return task.lease ? edit({ ...task, status: "paused" }, now) : move(task, hold(task), now);
}

export function resume(task: BriefRecord, now: number): BriefRecord {
  refuseFinished(task, "resumed");
  if (task.status !== "paused" && restingStatus(task) !== "paused") return task;
  let state: TaskState = task;
  if (task.recurrence && task.marks?.extra?.status === "paused") {
    const scheduledFor = nextOccurrence(task.recurrence, now);
    state = mark(task, { extra: { status: "scheduled", scheduledFor } });
  }
  if (task.lease) return move(task, { ...state, status: "running" }, now);
  if (task.status !== "paused") return move(task, state, now);
  const dueAt = task.marks?.heldUntil ?? task.scheduledFor;
  const { recurrence } = task;
  const extra = state.marks?.extra;
  // The occurrences of the pause are not made up, but one that had begun, or was asked for, is seen through.
  if (recurrence && !isBegun(task) && dueAt < now)
    return honourUntil(move(task, occur(task, nextOccurrence(recurrence, now)), now));
  if (recurrence && extra?.status === "scheduled" && extra.scheduledFor < now) {
    state = mark(state, { extra: { ...extra, scheduledFor: nextOccurrence(recurrence, now) } });
  } else if (recurrence && !extra && isBegun(task)) state = mark(state, { goesOnAfter: now });
  return move(task, wait(mark(state, { heldUntil: undefined }), dueAt), now);
}

export function cancel(task: BriefRecord, now: number): BriefRecord {
  if (isFinished(task.status)) return task;
  return edit({ ...task, ...finish(disown(task), "cancelled") }, now, { abort: true });
}

export function runNow(task: BriefRecord, now: number): BriefRecord {
  if (task.lease) {
    const state = isQueued(task.lease) ? "already in the queue" : "running now";
    throw new DuelineError("CONFLICT", `Task ${task.id} is ${state}. Wait for that run to end.`);
  }
  const dueAt = Math.min(task.nextRunAt ?? now, now);
  if (!isFinished(task.status) && isBegun(task)) {
    let state = mark(wake(task, now), { hurried: task.runNumber });
    if (task.recurrence && task.status === "paused" && !task.marks?.extra) {
      const scheduledFor = nextOccurrence(task.recurrence, owedAfter(task));
      state = mark(state, { extra: { status: "paused", scheduledFor } });
    }
    return move(task, wait(state, dueAt), now);
  }
  // An overdue task keeps its place in the queue, but its expiry counts from now: it was asked to run.
  if (!task.recurrence) return move(task, wait(reoccur(task, now), dueAt), now);
  // After an extra run it would go back to being failed, however well that run went.
  if (task.status === "failed") return revive(task, now);
  const extra = task.marks?.extra ?? { status: task.status, scheduledFor: task.scheduledFor };
  return move(task, mark(reoccur(task, now), { extra }), now);
}

/** Gives a task all its retries back. One that was waiting for a retry, or had failed, is due at once. */
export function resetRetries(task: BriefRecord, now: number): BriefRecord {
  if (task.status === "failed") return revive(task, now);
  const reset = { ...forgiveSteps(mark(task, { earlierFailures: undefined })), retryCount: 0, lostCount: 0 };
  const state = task.status === "retrying" ? wait(reset, Math.min(task.nextRunAt ?? now, now)) : reset;
  return keepEnd(task, move(task, state, now));
}

/** Makes a failed or expired task due again. It goes on from the step that failed. */
export function revive(task: BriefRecord, now: number): BriefRecord {
  return move(task, reoccur(task, now), now);
}

/** Steps that were taken with another payload no longer count. */
function withPayload(task: BriefRecord, payload: string | null | undefined, now: number): BriefRecord {
  if (payload === undefined || payload === task.payload) return task;
  if (task.lease) return edit({ ...task, ...disown(task), payload }, now, { newPayload: true });
  return { ...task, ...startOver(task, now), payload };
}

/** Whether the current occurrence has had a run, or is an extra one. */
function isBegun(task: BriefRecord): boolean {
  return task.attempts > 0 || task.marks?.extra !== undefined;
}

function changedSettings(task: BriefRecord, fields: Revision): LeaseEdits["settings"] {
  const changed = (["priority", "policy", "name", "description"] as const)
    .filter((field) => fields[field] !== undefined && !isDeepStrictEqual(fields[field], task[field]))
    .map((field) => [field, fields[field]]);
  return { ...task.lease?.edits?.settings, ...Object.fromEntries(changed) };
}

function isSameInstant(task: BriefRecord, timing: Timing): boolean {
  const dueAt = task.lease?.edits?.restartAt ?? task.scheduledFor;
  return !task.recurrence && timing.kind === "once" && timing.at === dueAt;
}

/** A finished task's `updatedAt` is its end, which `replay`, `explain` and pruning go by. */
function keepEnd(before: BriefRecord, after: BriefRecord): BriefRecord {
  const stillFinished = isFinished(before.status) && isFinished(after.status);
  return stillFinished ? { ...after, updatedAt: before.updatedAt } : after;
}

function refuseFinished(task: BriefRecord, verb: string): void {
  if (!isFinished(task.status)) return;
  throw new DuelineError(
    "CONFLICT",
    `Task ${task.id} is ${task.status}, so it cannot be ${verb}. Run it now or give it a new schedule.`,
  );
}
