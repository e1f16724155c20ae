import type { OccurrenceMarks } from "./marks";
import { occurrenceOf, type TaskState } from "./record";
import { isFinished, type TaskStatus } from "./status";

// The few moves that every change of state is made of. Each returns a whole `TaskState` and nothing more.

export function stateOf(task: TaskState): TaskState {
  return {
    status: task.status,
    nextRunAt: task.nextRunAt,
    scheduledFor: task.scheduledFor,
    lastRunAt: task.lastRunAt,
    runCount: task.runCount,
    retryCount: task.retryCount,
    lostCount: task.lostCount,
    attempts: task.attempts,
    runNumber: task.runNumber,
    marks: task.marks,
  };
}

/** Begins a new occurrence. */
export function occur(from: TaskState, scheduledFor: number): TaskState {
  const state = stateOf(from);
  state.status = "scheduled";
  state.nextRunAt = state.scheduledFor = scheduledFor;
  state.retryCount = state.lostCount = state.attempts = 0;
  state.marks = journalAlone(from, true);
  return state;
}

/** Begins the occurrence again, with all its retries, and with the steps that it has finished. */
export function reoccur(from: TaskState, scheduledFor: number): TaskState {
  const marks = journalAlone(
    from.attempts > 0 && from.status !== "completed" ? openJournal(from) : from,
    false,
  );
  const state = { ...occur(from, scheduledFor), marks };
  if (!marks?.journal || marks.journal.closed) return state;
  return forgiveSteps(mark(state, { journal: { ...marks.journal, reopen: true } }));
}

/** Gives each step of the current occurrence all its retries back. */
export function forgiveSteps(from: TaskState): TaskState {
  const journal = from.marks?.journal;
  if (!journal || journal.closed) return stateOf(from);
  return mark(from, { journal: { ...journal, forgiven: from.runNumber }, stepFailures: undefined });
}

/** Begins the occurrence of a version that replaces this one. The failures in a row so far are carried over. */
export function supersede(from: TaskState, scheduledFor: number, failedNow: number = 0): TaskState {
  const state = occur(disown(from), scheduledFor);
  const failures = (from.marks?.earlierFailures ?? 0) + failuresOf(from) + from.lostCount + failedNow;
  return failures > 0 && !isFinished(from.status) ? mark(state, { earlierFailures: failures }) : state;
}

/** Stores which journal is the current occurrence's. Until its first checkpoint that is only worked out. */
export function openJournal(from: TaskState): TaskState {
  const journal = from.marks?.journal;
  if (journal && !journal.closed) return from;
  return mark(from, { journal: { id: occurrenceOf(from), ...(journal?.children && { children: true }) } });
}

/** The failures in a row of the current occurrence. A step that has its own `retry` does not add to `retryCount`. */
export function failuresOf({ retryCount, marks }: TaskState): number {
  return Math.max(retryCount, marks?.stepFailures ?? 0);
}

/** Waits for another attempt at the current occurrence. */
export function wait(from: TaskState, nextRunAt: number): TaskState {
  const state = stateOf(from);
  state.status = failuresOf(from) > 0 ? "retrying" : "scheduled";
  state.nextRunAt = nextRunAt;
  return state;
}

export function finish(from: TaskState, status: TaskStatus): TaskState {
  const state = stateOf(from);
  state.status = status;
  state.nextRunAt = null;
  state.marks = journalAlone(from, status === "completed");
  // An occurrence that did not succeed can be taken up again, and its steps' keys rest on its identity.
  return status === "completed" || from.attempts === 0
    ? state
    : mark(state, { occurrence: occurrenceOf(from) });
}

/** Gives up a task's children, which are cancelled when this is written. */
export function disown(from: TaskState): TaskState {
  if (!from.marks?.journal?.children) return stateOf(from);
  const { children: _, ...journal } = from.marks.journal;
  return mark(from, { journal });
}

/** Goes on with the same occurrence in an empty journal. A wait for one of the old steps is over. */
export function startOver(from: TaskState, now: number): TaskState {
  const { journal, waiting } = from.marks ?? {};
  if (from.attempts === 0 && (!journal || journal.closed))
    return disown(mark(from, { begunWith: undefined }));
  const state = mark(from, { journal: { id: from.runNumber + 1 }, begunWith: undefined });
  return waiting ? wake(state, now) : state;
}

/** Ends a wait between steps. A paused task stays paused, and is due when it is resumed. */
export function wake(from: TaskState, now: number): TaskState {
  const state = mark(from, { waiting: undefined, heldUntil: undefined });
  return from.nextRunAt === null ? state : wait(state, Math.min(from.nextRunAt, now));
}

function journalAlone({ marks }: TaskState, close: boolean): OccurrenceMarks | null {
  if (!marks?.journal) return null;
  return { journal: close ? { ...marks.journal, closed: true } : marks.journal };
}

/** Pauses a waiting task, and remembers the rest of its wait. */
export function hold(from: TaskState): TaskState {
  const { nextRunAt } = from;
  const state =
    nextRunAt === null || nextRunAt <= from.scheduledFor ? from : mark(from, { heldUntil: nextRunAt });
  return { ...stateOf(state), status: "paused", nextRunAt: null };
}

/** Sets marks, or removes those given as `undefined`. */
export function mark(from: TaskState, changes: OccurrenceMarks): TaskState {
  const kept = Object.entries({ ...from.marks, ...changes }).filter(([, value]) => value !== undefined);
  return { ...stateOf(from), marks: kept.length > 0 ? Object.fromEntries(kept) : null };
}
