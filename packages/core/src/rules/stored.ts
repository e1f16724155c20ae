import type { BriefTask } from "./record";
import { TASK_STATUSES } from "./status";

/** Far above any duration or instant that is accepted, and low enough that adding two still makes a Date. */
const LARGEST = 4e15;

type Check = (value: unknown) => boolean;

const isWhole: Check = (value) => Number.isInteger(value) && Math.abs(value as number) <= LARGEST;
const isAmount: Check = (value) => isWhole(value) && (value as number) >= 0;
const isCount: Check = (value) => Number.isInteger(value);
const isFraction: Check = (value) => typeof value === "number" && value >= 0 && value <= 1;

/** Any field may be absent. Others are let through, since a later release may have written them. */
function shaped(checks: Record<string, Check>): Check {
  const fields = Object.entries(checks);
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    const given = value as Record<string, unknown>;
    return fields.every(([name, check]) => given[name] === undefined || check(given[name]));
  };
}

const isPolicy = shaped({
  retry: shaped({ maxRetries: isCount, delay: isAmount, maxDelay: isAmount, jitter: isFraction }),
  timeout: isAmount,
  expiresAfter: isAmount,
  maxRuns: isCount,
});

const areMarks = shaped({
  extra(value) {
    const { status, scheduledFor } = Object(value);
    return TASK_STATUSES.includes(status) && isWhole(scheduledFor);
  },
  heldUntil: isWhole,
  waitingSince: isWhole,
  goesOnAfter: isWhole,
  occurrence: isCount,
  journal: shaped({ id: isCount }),
  cutShort: isCount,
  earlierFailures: isCount,
  stepFailures: isCount,
});

/** Throws if an edit by hand has left JSON from which the task's next state could not be worked out. */
export function checkStored({ policy, marks }: Pick<BriefTask, "policy" | "marks">): void {
  if (policy !== null && !isPolicy(policy)) throw unusable("policy");
  if (marks !== null && !areMarks(marks)) throw unusable("marks");
}

function unusable(column: string): Error {
  return new Error(
    `The task's stored ${column} cannot be used. Mend that column, or schedule the task again.`,
  );
}
