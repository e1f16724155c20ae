import { PermanentError } from "../../errors";
import type { RunError } from "../capture";
import { occurrenceOf, type TaskState } from "../record";
import { mark } from "../state";
import type { StepRecord } from "./record";

/** The part of a task's state that a checkpoint changes. */
export type Checkpointed = Pick<TaskState, "marks" | "retryCount" | "lostCount">;

/** The journal that a task's next run writes to, and whether anything can be in it yet. */
export function journalOf(task: TaskState): { id: number; isEmpty: boolean } {
  const journal = task.marks?.journal;
  return journal && !journal.closed
    ? { id: journal.id, isEmpty: false }
    : { id: occurrenceOf(task), isEmpty: true };
}

/** A checkpoint shows that the task is getting somewhere, so it gives back its retries, lost runs and cut ticks. */
export function checkpointed(task: TaskState, id: number, hasChildren: boolean = false): Checkpointed {
  const children = hasChildren || task.marks?.journal?.children;
  const { patience, forgiven } = task.marks?.journal?.closed ? {} : (task.marks?.journal ?? {});
  const journal = {
    id,
    ...(children && { children }),
    ...(patience && { patience }),
    ...(forgiven && { forgiven }),
  };
  return {
    marks: mark(task, { journal, cutShort: undefined, stepFailures: undefined, waiting: undefined }).marks,
    retryCount: 0,
    lostCount: 0,
  };
}

/** A failed step's error, as it is stored. */
export interface StepError extends Omit<RunError, "code"> {
  code?: string | number;
  permanent?: true;
}

/** What a failed step throws to the handler, on the first pass as on every later one. */
export function recordedError({ value }: StepRecord): Error {
  const { name, message, code, stack, permanent }: StepError = JSON.parse(value ?? "{}");
  const error = permanent ? new PermanentError(message) : new Error(message);
  return Object.assign(
    error,
    { name, stack: stack ?? `${name}: ${message}` },
    code !== undefined && { code },
  );
}

/**
 * The failed steps to take again if the task is brought back: the one whose error escaped the handler, those
 * begun with it, and any that the handler did not get past. One that it dealt with keeps its error.
 * `reachedAt` has, for each step, the last turn that had answered when the handler came to it.
 */
export function fatalSteps(
  steps: readonly StepRecord[],
  reachedAt: ReadonlyMap<string, number>,
  escaped: string | undefined,
): StepRecord[] {
  const gotPast = steps.reduce(
    (last, { status, name }) => (status === "failed" ? last : Math.max(last, reachedAt.get(name) ?? 0)),
    0,
  );
  const isBesideEscaped = (name: string): boolean =>
    escaped !== undefined && reachedAt.get(name) === reachedAt.get(escaped);
  return steps
    .filter(
      ({ status, name, turn }) => status === "failed" && ((turn ?? 0) > gotPast || isBesideEscaped(name)),
    )
    .map((step) => ({ ...step, fatal: true }));
}
