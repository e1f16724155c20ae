import type { TaskStatus } from "./status";

/** Which journal a task's steps are in. */
export interface JournalMark {
  /** The number of the first run that could write to it. */
  id: number;
  /** Its occurrence is over, so it is only history. */
  closed?: true;
  /** The task may have unfinished children. Taking this away cancels them. */
  children?: true;
  /** Its handler does other async work beside an open wait, and is given this long for it before a run ends. */
  patience?: number;
  /** The task was brought back, so its next run opens again the joins that it stopped at. */
  reopen?: true;
  /** The failures that steps had up to the run with this number are forgiven. */
  forgiven?: number;
}

/** What a task waits for between two runs of its steps. */
export interface WaitMark {
  /** The step that `explain` names. */
  step: string;
  for: "time" | "event" | "children";
  /** The events that end the wait, or `true` where there are too many to list. */
  events?: string[] | true;
}

/** Rare facts about the current occurrence. They end with it, all but `journal`. */
export interface OccurrenceMarks {
  /** The occurrence's identity, which is the number of its first run. It is stored once that run has ended. */
  occurrence?: number;
  /** The schedule goes on from this time, since what fell before it is not owed. */
  goesOnAfter?: number;
  /** `runNow` came after the run with this number. The next does not expire, and the sleeps begun by then are over. */
  hurried?: number;
  journal?: JournalMark;
  waiting?: WaitMark;
  /** This is an extra run of a recurring task, which afterwards goes back to this state. */
  extra?: { status: TaskStatus; scheduledFor: number };
  /** The end of a retry's or a snooze's wait, kept through a pause. */
  heldUntil?: number;
  /** The occurrences missed before this one are on record, so it runs however late it is. */
  catchUp?: true;
  /** When the first call with `maxWait` asked for this occurrence. */
  waitingSince?: number;
  /** The declared payload changed after this occurrence began, and it goes on with this one. */
  begunWith?: { payload: string | null };
  /** The failures in a row of versions that were replaced. Once `onFailure` is told, it is minus those of this version. */
  earlierFailures?: number;
  /** The most failures that any step has had since the last checkpoint. A step with no count of its own goes on from this. */
  stepFailures?: number;
  /** How many ticks in a row ended before the handler did. */
  cutShort?: number;
}
