import type { FailureReason } from "../../rules/outcome";
import type { BriefTask, TaskState } from "../../rules/record";
import type { RunRecord } from "../../rules/run";

/** A run that is now on record, and the state that it left its task in. */
export interface Recorded {
  task: BriefTask;
  run: RunRecord;
  state: TaskState;
  /** Why its occurrence ended without success, if it did. */
  failure: FailureReason | null;
}

/** What the engine tells the outside. None of these may throw. */
export interface Observer {
  started(task: BriefTask, run: RunRecord): void;
  recorded(recorded: Recorded): void;
  /** Something that the engine does by itself failed, and will be tried again. */
  troubled(error: unknown, doing: string): void;
}
