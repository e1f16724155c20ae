import { type RetryPolicy, retryDelay, retryPolicy } from "./backoff";
import { BOUNDS } from "./bounds";
import type { WaitMark } from "./marks";
import { type BriefTask, type LeaseEdits, occurrenceOf, type TaskState } from "./record";
import { isPastEnd, nextOccurrence, type Recurrence } from "./recurrence";
import { FAILURE_STATUSES } from "./run";
import { disown, failuresOf, finish, hold, mark, occur, startOver, stateOf, supersede, wait } from "./state";
import { isFinished, type TaskStatus } from "./status";

/** How a claim ended. `unstarted` hands the task back and leaves no run. */
export type Outcome =
  | { status: "succeeded" | "lost" | "cancelled" | "expired" | "unstarted" }
  /** `ends` says what cannot be saved by trying again: this occurrence, or the task itself. */
  | { status: "failed" | "timed_out"; ends?: "occurrence" | "task" }
  /** The failure says nothing of the task, so the run is repeated however many retries are left. */
  | { status: "failed"; ends: "nothing" }
  /** A step has failed, and has a retry left by its own count. */
  | { status: "failed"; ends: "step"; retryAt: number; retryCount: number; stepFailures: number }
  | { status: "snoozed"; delay: number }
  | { status: "snoozed"; until: number; waiting?: WaitMark }
  /** `byTick` says that a tick cut it short although it had most of the budget. */
  | { status: "released"; byTick: boolean }
  | { status: "skipped"; next: number; catchUp: boolean };

export interface Circumstances {
  startedAt: number;
  now: number;
  /** The settings of the task's definition. */
  defaults: { retry?: Partial<RetryPolicy> | undefined; expiresAfter?: number | undefined };
  edits: LeaseEdits | null;
}

/** What an outcome does to its task, including whatever was done to the task meanwhile. */
export function afterRun(task: BriefTask, outcome: Outcome, at: Circumstances): TaskState {
  const counted = count(task, outcome, at.startedAt);
  if (task.status === "cancelled") {
    return finish(at.edits?.newPayload ? startOver(counted, at.now) : disown(counted), "cancelled");
  }
  const { restartAt, resumes } = at.edits ?? {};
  const isTold = alertOf(task, outcome, at.defaults) !== null;
  let next: TaskState;
  if (resumes && !isTold) next = wait(counted, counted.scheduledFor);
  else if (restartAt === undefined || resumes) {
    next = follow({ task, state: counted, at }, outcome);
    const earlier = next.marks?.earlierFailures ?? 0;
    if (isTold && earlier > 0) next = mark(next, { earlierFailures: -Math.max(failuresOf(next), 1) });
    // It has got past the failures that were told of, so the next are news.
    else if (earlier < 0 && outcome.status === "snoozed") next = mark(next, { earlierFailures: undefined });
  } else {
    const failedNow = outcome.status === "failed" || outcome.status === "timed_out" ? 1 : 0;
    const startsAfresh = isTold || outcome.status === "succeeded";
    next = startsAfresh ? occur(disown(counted), restartAt) : supersede(counted, restartAt, failedNow);
    next = mark(next, { waitingSince: at.edits?.waitingSince });
  }
  if (at.edits?.newPayload) next = startOver(next, at.now);
  if (isOver(task.recurrence, next)) return finish(next, "completed");
  return task.status === "paused" && next.nextRunAt !== null ? hold(next) : next;
}

/** Why an occurrence ended without success: no retry was left, it was too late to start, or it was passed over. */
export type FailureReason = "failed" | "expired" | "missed";

/** Whether an outcome ends its occurrence without success, and why. */
export function failureOf(
  task: BriefTask,
  outcome: Outcome,
  defaults: Circumstances["defaults"],
): FailureReason | null {
  if (task.status === "cancelled") return null;
  switch (outcome.status) {
    case "failed":
    case "timed_out":
      if (outcome.ends === "nothing" || outcome.ends === "step") return null;
      return outcome.ends || !hasRetryLeft(task, defaults) ? "failed" : null;
    case "lost":
      return task.lostCount + 1 >= BOUNDS.interruptions ? "failed" : null;
    case "expired":
      return "expired";
    case "skipped":
      // One that is not moved on was past the task's end, and so was never owed.
      return outcome.next === task.scheduledFor ? null : "missed";
    default:
      return null;
  }
}

/**
 * What `onFailure` is told after a run. A key that is scheduled again starts with all its retries, so one that keeps
 * being replaced never uses them up. It is told of at the failure that would have been its last, and not again when
 * that version does run out of retries.
 */
export function alertOf(
  task: BriefTask,
  outcome: Outcome,
  defaults: Circumstances["defaults"],
): FailureReason | null {
  const [reason, earlier] = [failureOf(task, outcome, defaults), task.marks?.earlierFailures];
  if (
    !earlier ||
    task.status === "cancelled" ||
    !FAILURE_STATUSES.some((status) => status === outcome.status)
  )
    return reason;
  if (earlier < 0 || ("ends" in outcome && outcome.ends === "nothing")) return null;
  return (
    reason ?? (hasRetryLeft({ ...task, retryCount: earlier + failuresOf(task) }, defaults) ? null : "failed")
  );
}

export function hasRetryLeft(task: BriefTask, defaults: Circumstances["defaults"]): boolean {
  return task.retryCount < retryPolicy(defaults.retry, task.policy?.retry).maxRetries;
}

/** The time after which a recurring task's next occurrence falls. */
export function owedAfter({ scheduledFor, marks }: TaskState): number {
  return Math.max(scheduledFor, marks?.goesOnAfter ?? scheduledFor);
}

/** Whether this tick, ending before the handler does, is one too many. */
export function outlastsTicks(task: TaskState): boolean {
  return (task.marks?.cutShort ?? 0) + 1 >= BOUNDS.interruptions;
}

export function hasUsedItsRuns(task: Pick<BriefTask, "policy">, runCount: number): boolean {
  return runCount >= (task.policy?.maxRuns ?? Infinity);
}

/** Whether a live task's current occurrence is after its `until`. An extra run is not an occurrence. */
export function isOver(recurrence: Recurrence | null, state: TaskState): boolean {
  return isPastEnd(recurrence, state.scheduledFor) && !isFinished(state.status) && !state.marks?.extra;
}

interface Ending {
  task: BriefTask;
  state: TaskState;
  at: Circumstances;
}

function count(task: TaskState, outcome: Outcome, startedAt: number): TaskState {
  const state = stateOf(task);
  if (outcome.status === "unstarted") return state;
  state.runNumber++;
  if (outcome.status === "expired" || outcome.status === "skipped") return state;
  state.attempts++;
  state.lastRunAt = startedAt;
  state.lostCount = outcome.status === "lost" ? state.lostCount + 1 : 0;
  if (outcome.status === "succeeded") return state;
  const cutShort = outcome.status === "released" ? (task.marks?.cutShort ?? 0) + Number(outcome.byTick) : 0;
  return mark(state, { occurrence: occurrenceOf(task), cutShort: cutShort || undefined, waiting: undefined });
}

function follow(ending: Ending, outcome: Outcome): TaskState {
  const { task, state, at } = ending;
  if (failureOf(task, outcome, at.defaults) === "failed") {
    return "ends" in outcome && outcome.ends === "task"
      ? finish(state, "failed")
      : endOccurrence(ending, "failed");
  }
  switch (outcome.status) {
    case "succeeded":
      return endOccurrence(ending, "completed");
    case "expired":
      return endOccurrence({ ...ending, state: disown(state) }, "expired");
    case "cancelled":
      return finish(disown(state), "cancelled");
    case "failed":
    case "timed_out": {
      if (outcome.ends === "step") {
        const retryCount = Math.max(state.retryCount, outcome.retryCount);
        const counted = mark({ ...state, retryCount }, { stepFailures: outcome.stepFailures });
        return waitUntil({ ...ending, state: counted }, outcome.retryAt);
      }
      const retry = retryPolicy(at.defaults.retry, task.policy?.retry);
      state.retryCount = outcome.ends ? Math.max(state.retryCount, 1) : state.retryCount + 1;
      return waitUntil(ending, at.now + retryDelay(retry, state.retryCount, Math.random()));
    }
    case "snoozed":
      if ("delay" in outcome) return waitUntil(ending, at.now + outcome.delay);
      return waitUntil(
        {
          ...ending,
          state: outcome.waiting
            ? mark({ ...state, retryCount: 0 }, { waiting: outcome.waiting, stepFailures: undefined })
            : state,
        },
        Math.max(outcome.until, at.now),
      );
    case "skipped": {
      const next = occur(state, outcome.next);
      // A catch-up run keeps its place in the queue, or a backlog could make it miss its turn for ever.
      return outcome.catchUp ? wait(mark(next, { catchUp: true }), task.scheduledFor) : next;
    }
    case "lost":
    case "released":
    case "unstarted":
      return wait(state, state.scheduledFor);
  }
}

/** A wait that would pass the expiry ends just after it, where the next claim records the expiry. */
function waitUntil({ task, state, at }: Ending, end: number): TaskState {
  const expiresAfter = task.policy?.expiresAfter ?? at.defaults.expiresAfter ?? Infinity;
  return wait(state, Math.min(end, state.scheduledFor + expiresAfter + 1));
}

function endOccurrence({ task, state }: Ending, status: TaskStatus): TaskState {
  const extra = state.marks?.extra;
  if (extra) {
    const back = occur(state, extra.scheduledFor);
    if (isFinished(extra.status)) return finish(back, extra.status);
    if (hasUsedItsRuns(task, state.runCount)) return finish(back, "completed");
    return extra.status === "paused" ? hold(back) : back;
  }
  if (status !== "expired") state.runCount++;
  if (!task.recurrence) return finish(state, status);
  if (hasUsedItsRuns(task, state.runCount)) return finish(state, "completed");
  try {
    return occur(state, nextOccurrence(task.recurrence, owedAfter(state)));
  } catch {
    // The run itself must still be recorded. Replaying the task records why its schedule is unusable.
    return finish(state, "failed");
  }
}
