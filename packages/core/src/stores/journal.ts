import type { OccurrenceMarks } from "../rules/marks";
import type { ChildEnd, ChildRecord, EventRecord, StepKey, StepRecord } from "../rules/steps/record";
import type { Caller } from "./reader";

/** What a store needs for durable steps. Deleting or pruning a task also removes its steps, events and joins. */
export interface JournalStore {
  /** One journal's steps, in any order. */
  read(journal: Omit<StepKey, "name">, caller?: Caller): Promise<StepRecord[]>;
  /**
   * Writes steps, sets each task's marks and zeroes its counts of retries and lost runs. No task comes twice.
   * Returns the ids of tasks that it left alone: locked, edited, or no longer under that lease.
   */
  checkpoint(checkpoints: readonly Checkpoint[]): Promise<string[]>;
  /** Some of a join's children, in order. */
  children(join: StepKey, page: ChildQuery): Promise<ChildRecord[]>;
}

export interface Checkpoint {
  taskId: string;
  lease: string;
  marks: OccurrenceMarks | null;
  steps: readonly StepRecord[];
}

export interface ChildQuery {
  offset: number;
  limit: number;
  /** Read their results and errors too, and stop before those pass this many bytes. */
  outcomeBytes?: number | undefined;
}

/** The same within a session. The caller has locked the task whose steps or events it writes. */
export interface JournalSession {
  /** The steps that exist, in any order. */
  find(keys: readonly StepKey[]): Promise<StepRecord[]>;
  /** Stores steps, each replacing the one with its key. */
  write(steps: readonly StepRecord[]): Promise<void>;

  /** The events that no wait has taken, oldest first. Only those with the names `withData` have their data. */
  unread(taskIds: readonly string[], withData: readonly string[]): Promise<EventRecord[]>;
  /** Whether a task has been sent an event with this id. An id is kept for as long as the journal that took it. */
  wasSent(taskId: string, id: string): Promise<boolean>;
  addEvent(event: { taskId: string; name: string; id: string | null; data: string }): Promise<void>;
  /** Takes events out of a task's mailbox for a journal, or notes that a schema refused them. */
  markEvents(
    journal: Omit<StepKey, "name">,
    numbers: { taken: readonly number[]; refused: readonly number[] },
  ): Promise<void>;

  addChildren(join: StepKey, children: readonly { id: string; type: string }[]): Promise<void>;
  /** The ids of these tasks' children that have not ended, of any journal. */
  liveChildren(taskIds: readonly string[]): Promise<string[]>;
  /**
   * Records each child's first end, and lowers its join's `pending`. Returns the joins that this brought to 0.
   * With `reopen`, a child that failed and succeeds later keeps its first status, and is given the JSON of that `result`.
   */
  endChildren(ends: readonly ChildEnd[]): Promise<StepKey[]>;
  /**
   * Makes a join `waiting` again, with no value or turn. Of the children in `ended`, those that succeeded later become
   * `completed`, and the others that are in `again` count as not ended, and raise its `pending`. Without this method,
   * a task that is replayed gets its joins' old answers.
   */
  reopen?(join: StepKey, children: { ended: readonly string[]; again: readonly string[] }): Promise<void>;
}
