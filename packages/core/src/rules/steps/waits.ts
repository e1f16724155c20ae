import { edit, move } from "../edit-basics";
import type { Outcome } from "../outcome";
import { type BriefRecord, NEVER, type TaskState } from "../record";
import { mark, openJournal, wake } from "../state";
import type { EventRecord, StepKey, StepRecord } from "./record";

const MOST_LISTED = 20;

/** What a run leaves waiting, to be looked at once more under the lock that ends the run. */
export interface Awaited {
  joins: StepKey[];
  events: string[];
  /** The numbers of the events that its waits have passed over. */
  seen: number[];
}

/** When a wait ran out, or `null` if it has not. `runNow` cuts short the sleeps and the delays of retries that it found. */
export function ranOutAt(step: StepRecord, task: TaskState, now: number): number | null {
  if (step.wakeAt !== null && step.wakeAt <= now) return Math.max(step.wakeAt, step.startedAt);
  return isForTime(step) && step.runNumber <= (task.marks?.hurried ?? 0) ? now : null;
}

/** Whether an event could end a wait. One sent after the timeout cannot, however late the run comes. */
export function isFor(step: StepRecord, event: EventRecord): boolean {
  return event.name === step.event && event.sentAt <= (step.wakeAt ?? Infinity);
}

export function firstWakeAt(waiting: readonly StepRecord[]): number {
  return waiting.reduce((first, { wakeAt }) => Math.min(first, wakeAt ?? NEVER), NEVER);
}

/** How a run ends that has only these waits left. There must be one. The next run comes by `latest`. */
export function suspend(waiting: readonly StepRecord[], latest: number): Outcome {
  const until = firstWakeAt(waiting);
  const named = waiting.find((step) => !isForTime(step)) ?? waiting.find(({ wakeAt }) => wakeAt === until);
  const events = eventsOf(waiting);
  return {
    status: "snoozed",
    until: Math.min(until, latest),
    waiting: {
      step: named?.name ?? "",
      for: named?.kind === "join" ? "children" : named?.kind === "event" ? "event" : "time",
      ...(events.length > 0 && { events: events.length > MOST_LISTED ? true : events }),
    },
  };
}

export function eventsOf(waiting: readonly StepRecord[]): string[] {
  return [...new Set(waiting.flatMap(({ event }) => event ?? []))];
}

/** Whether the run in progress is of a version that has been replaced or cancelled. */
export function isOutdated({ lease }: Pick<BriefRecord, "lease">): boolean {
  return Boolean(lease?.edits?.abort || lease?.edits?.newPayload || lease?.edits?.restartAt !== undefined);
}

/**
 * The task after an event has been put in its mailbox, behind those in `earlier`. A run in progress looks there as
 * it ends, but one that has been replaced must leave this event to the new version.
 */
export function afterEvent(
  before: BriefRecord,
  event: string,
  earlier: readonly EventRecord[],
  now: number,
): BriefRecord {
  const isFirstForNext = isOutdated(before) && before.lease?.edits?.lastEvent === undefined;
  const task = isFirstForNext ? edit(before, now, { lastEvent: earlier.at(-1)?.number ?? 0 }) : before;
  const events = task.marks?.waiting?.events;
  // The mark of a journal is also what says that a finished task may have mail to throw away.
  if (!task.marks?.journal) return move(task, openJournal(task), now);
  return events === true || events?.includes(event) ? woken(task, now) : task;
}

/** The task after the last child of one of its joins has ended. */
export function afterJoin(task: BriefRecord, join: StepKey, now: number): BriefRecord {
  return task.marks?.journal?.id === join.journal ? woken(task, now) : task;
}

/** The task after its handler was seen to go on, after other work that took this long and outlasted its run. */
export function afterUnfinishedHandler(task: BriefRecord, took: number, now: number): BriefRecord {
  const journal = task.marks?.journal;
  if (!journal || !task.marks?.waiting) return task;
  const patience = Math.ceil(Math.max(2 * took, journal.patience ?? 1));
  return woken({ ...task, ...mark(task, { journal: { ...journal, patience } }) }, now);
}

/** Whether something that a run was waiting for came between its last look and its end. */
export function hasArrived(
  awaited: Awaited,
  joins: readonly StepRecord[],
  mail: readonly EventRecord[],
): boolean {
  const [events, seen] = [new Set(awaited.events), new Set(awaited.seen)];
  return (
    joins.some(({ pending }) => pending === 0) ||
    mail.some(({ name, number }) => events.has(name) && !seen.has(number))
  );
}

function isForTime({ kind }: StepRecord): boolean {
  return kind === "sleep" || kind === "step";
}

function woken(task: BriefRecord, now: number): BriefRecord {
  return task.marks?.waiting && !task.lease ? { ...task, ...wake(task, now), updatedAt: now } : task;
}
