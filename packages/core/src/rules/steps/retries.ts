import { type RetryPolicy, retryDelay } from "../backoff";
import type { StepRecord } from "./record";

// Each step counts its own failures. The count is stored in the step's place in the journal, with the end of the run.

/** An attempt at a step that did not finish, and may be followed by another. */
export interface FailedAttempt {
  step: StepRecord;
  attempt: number;
  /** `null` if the attempt was cut short, so that the step has no delay of its own to wait for. */
  policy: RetryPolicy | null;
}

export function awaitsRetry({ kind, status }: StepRecord): boolean {
  return kind === "step" && status === "waiting";
}

/** Steps that fail in one run are given the same `now` and `random`, so that they are retried in one run too. */
export function retryRecord(
  { step, attempt, policy }: FailedAttempt,
  now: number,
  random: number,
): StepRecord {
  return {
    ...step,
    fatal: true,
    pending: attempt,
    wakeAt: policy && now + retryDelay(policy, attempt, random),
  };
}
