import { edit, move, restingStatus } from "./edit-basics";
import { hasUsedItsRuns, isOver, owedAfter } from "./outcome";
import type { BriefRecord } from "./record";
import { begin, counterpart, isPastEnd, nextOccurrence, type Recurrence, type Timing } from "./recurrence";
import { disown, finish, hold, mark, supersede } from "./state";
import { isFinished } from "./status";

// What a timing does to a task: a new one, a new time for one that exists, or the same rhythm again.

/** A task that has just been stored, with what its timing means beyond a due time. */
export function open(task: BriefRecord, timing: Timing): BriefRecord {
  if (timing.kind !== "once" || timing.maxWait === undefined) return honourUntil(task);
  return { ...task, ...mark(task, { waitingSince: task.createdAt }) };
}

/** Gives a task a new schedule, whose runs are counted afresh. */
export function retime(task: BriefRecord, timing: Timing, now: number): BriefRecord {
  const { recurrence, dueAt } = begin(timing, now);
  const fresh = { ...task, recurrence, runCount: 0 };
  if (timing.kind !== "once") return restart(edit(fresh, now, { waitingSince: undefined }), dueAt, now);

  const { maxWait } = timing;
  const waitingSince = maxWait === undefined ? undefined : (firstWaitingCall(task) ?? now);
  const wanted = Math.min(dueAt, (waitingSince ?? now) + (maxWait ?? Infinity));
  // However long the wait has been, the expiry of what this call asks for counts from no earlier than now.
  const next = restart(fresh, timing.at ?? Math.max(wanted, now), now);
  if (next.lease) return edit(next, now, { waitingSince });
  // A task that was due already keeps its place, or calls that come faster than its turn would starve it.
  const place = wanted > now ? wanted : Math.min(wanted, task.nextRunAt ?? wanted);
  return { ...next, ...mark(next, { waitingSince }), nextRunAt: next.nextRunAt === null ? null : place };
}

/** Goes on with the rhythm that a task has, under its new settings. A later end brings a completed one back. */
export function goOn(task: BriefRecord, recurrence: Recurrence, now: number): BriefRecord {
  const next = { ...realign(task, recurrence), recurrence };
  if (restingStatus(task) !== "completed") return honourUntil(honourMaxRuns(next));
  if (hasUsedItsRuns(task, task.runCount)) return next;
  const scheduledFor = nextOccurrence(recurrence, now);
  if (isPastEnd(recurrence, scheduledFor)) return next;
  if (!task.marks?.extra) return restart(next, scheduledFor, now);
  return move(next, mark(next, { extra: { status: "scheduled", scheduledFor } }), now);
}

/** Begins a new occurrence: at once, or when the run in progress ends. A paused task stays paused. */
export function restart(task: BriefRecord, dueAt: number, now: number): BriefRecord {
  const paused = task.status === "paused" || restingStatus(task) === "paused";
  if (task.lease) {
    return edit({ ...task, ...disown(task), status: paused ? "paused" : "running" }, now, {
      restartAt: dueAt,
      resumes: undefined,
    });
  }
  const state = supersede(task, dueAt);
  return honourUntil(move(task, paused ? hold(state) : state, now));
}

/** Brings back a task that was cancelled in mid-run. When that run has stopped, the same occurrence goes on. */
export function resumeAfterRun(task: BriefRecord, now: number): BriefRecord {
  const isReplaced = task.lease?.edits?.restartAt !== undefined && !task.lease.edits.resumes;
  const next = restart(task, task.lease?.edits?.restartAt ?? task.scheduledFor, now);
  return isReplaced ? next : edit(next, now, { resumes: true });
}

/** Whether a recurring task has completed because of its `until`. */
export function reachedItsEnd(task: BriefRecord): boolean {
  return restingStatus(task) === "completed" && !hasUsedItsRuns(task, task.runCount);
}

/** When the first call that no run has answered yet came, if it was one with `maxWait`. */
function firstWaitingCall({ status, lease, attempts, marks }: BriefRecord): number | undefined {
  if (isFinished(status)) return undefined;
  if (lease) return lease.edits?.waitingSince;
  return attempts === 0 ? marks?.waitingSince : undefined;
}

/** When an interval changes its zone, each occurrence moves with it, so that none is run twice or passed over. */
function realign(task: BriefRecord, to: Recurrence): BriefRecord {
  const { recurrence: from, marks, lease, scheduledFor } = task;
  if (!from || from.timezone === to.timezone || isFinished(task.status)) return task;
  const moved = (at: number): number => counterpart(at, { from, to });
  const restartAt = lease?.edits?.restartAt;
  if (restartAt !== undefined) return edit(task, task.updatedAt, { restartAt: moved(restartAt) });
  if (marks?.extra) {
    return {
      ...task,
      ...mark(task, { extra: { ...marks.extra, scheduledFor: moved(marks.extra.scheduledFor) } }),
    };
  }
  const dueAt = moved(scheduledFor);
  if (lease || task.attempts > 0)
    return { ...task, ...mark(task, { goesOnAfter: Math.max(dueAt, owedAfter(task)) }) };
  return {
    ...task,
    scheduledFor: dueAt,
    nextRunAt: task.nextRunAt === scheduledFor ? dueAt : task.nextRunAt,
  };
}

function honourMaxRuns(task: BriefRecord): BriefRecord {
  if (isFinished(restingStatus(task)) || !hasUsedItsRuns(task, task.runCount)) return task;
  const extra = task.marks?.extra;
  // An extra run does not count, so it still happens, and the task completes after it.
  if (extra) return { ...task, ...mark(task, { extra: { ...extra, status: "completed" } }) };
  return task.lease ? task : { ...task, ...finish(task, "completed") };
}

/** A run in progress is left to end, and then `afterRun` does the same. */
export function honourUntil(task: BriefRecord): BriefRecord {
  if (task.lease || !isOver(task.recurrence, task)) return task;
  return { ...task, ...finish(disown(task), "completed") };
}
