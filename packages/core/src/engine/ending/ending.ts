import { ON_FAILURE } from "../../input/on-failure";
import type { RunError } from "../../rules/capture";
import type { Draft } from "../../rules/edits";
import {
  afterRun,
  alertOf,
  type Circumstances,
  type FailureReason,
  failureOf,
  type Outcome,
} from "../../rules/outcome";
import type { BriefTask, LeaseEdits, TaskState } from "../../rules/record";
import type { Retention } from "../../rules/retention";
import type { RunRecord } from "../../rules/run";
import type { Checkpointed } from "../../rules/steps/checkpoints";
import { disownsChildren, endsChild } from "../../rules/steps/family";
import type { StepRecord } from "../../rules/steps/record";
import type { Awaited } from "../../rules/steps/waits";

export const NO_FOLLOW_UPS: readonly Draft[] = [];

/** Stands for the lease of a task that ends without being claimed, as when it expires in the queue. */
export const NO_LEASE = "";

export const LOST: RunError = {
  name: "LeaseLost",
  message: "Its worker stopped renewing the lease: it crashed, froze or could not reach the database.",
};

/** What a run's steps add to its ending. */
export interface StepsEnding {
  checkpointed: Checkpointed | undefined;
  awaited: Awaited | undefined;
  /** To be written if the task fails. */
  fatal: StepRecord[];
  /** The counts of the steps that have failed and will be tried again. */
  retries: StepRecord[];
}

/** How a lease ended, waiting to be written. */
export interface Ending {
  task: BriefTask;
  lease: string;
  defaults: Circumstances["defaults"] & { retention?: Partial<Retention> | null };
  outcome: Outcome;
  /** `null` if the task was handed back before it started. */
  run: RunRecord | null;
  followUps: readonly Draft[];
  steps?: StepsEnding | undefined;
}

/** The state that an ending leaves `task` in. */
export function stateAfter(ending: Ending, task: BriefTask, edits: LeaseEdits | null): TaskState {
  const { run, defaults } = ending;
  return afterRun(upToDate(ending, task), ending.outcome, {
    startedAt: run?.startedAt ?? 0,
    now: run?.finishedAt ?? 0,
    defaults,
    edits,
  });
}

/** Why the occurrence ended without success, if it did. A task also fails when its schedule is unusable. */
export function failureIn(ending: Ending, task: BriefTask, state: TaskState): FailureReason | null {
  if (ending.outcome.status === "succeeded" && state.status !== "failed") return null;
  return (
    failureOf(upToDate(ending, task), ending.outcome, ending.defaults) ??
    (state.status === "failed" ? "failed" : null)
  );
}

/** The reason to give `onFailure`, or `null` for none. A failed alert raises no alert, which would loop. */
export function alertFor(ending: Ending, task: BriefTask, state: TaskState): FailureReason | null {
  if (task.type === ON_FAILURE) return null;
  const followsFailures = task.marks?.earlierFailures && ending.outcome.status !== "succeeded";
  return followsFailures
    ? alertOf(upToDate(ending, task), ending.outcome, ending.defaults)
    : failureIn(ending, task, state);
}

/** Whether `alertFor` can have anything to tell, whatever has been done to the task since its claim. */
export function mayAlert({ outcome: { status }, task }: Ending): boolean {
  if (status === "succeeded") return task.recurrence !== null;
  return status !== "snoozed" && status !== "released" && status !== "cancelled" && status !== "unstarted";
}

/** Whether an ending deletes its task, and its run goes unrecorded. */
export function deletesTask({ defaults, outcome }: Ending, task: BriefTask, { status }: TaskState): boolean {
  const isOver = outcome.status === "succeeded" && status === "completed" && task.recurrence === null;
  return isOver && defaults.retention?.succeeded === 0;
}

/** Whether an ending changes nothing but its own task, an alert aside, so that one statement can write it with others. */
export function standsAlone(ending: Ending, state: TaskState): boolean {
  const task = upToDate(ending, ending.task);
  const { awaited, fatal, retries } = ending.steps ?? {};
  if (awaited || fatal?.length || retries?.length || endsChild(task, state) || disownsChildren(task, state))
    return false;
  // A journal can be too long for one statement to delete.
  if (state.marks?.journal && deletesTask(ending, task, state)) return false;
  return ending.followUps.length === 0;
}

/** The task as it was claimed lacks what the run's checkpoints have changed. A stored record has that already. */
function upToDate(ending: Ending, task: BriefTask): BriefTask {
  return task === ending.task && ending.steps?.checkpointed
    ? { ...task, ...ending.steps.checkpointed }
    : task;
}
