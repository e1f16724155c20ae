import { BOUNDS } from "./bounds";
import { isOver, type Outcome } from "./outcome";
import type { BriefTask } from "./record";
import { countOccurrences, isPastEnd, nextOccurrence, nthLatest, type Recurrence } from "./recurrence";
import { checkStored } from "./stored";

/** With `missed: "skip"` and no `expiresAfter`, an occurrence later than this has been missed. */
const SKIP_AFTER = 60_000;
/** After an outage, `missed: "skip"` still runs an occurrence that is this fresh. */
const ON_TIME = 1000;
const MOST_COUNTED = 1000;

/** Why a claimed task is not run after all, and what its record says. */
export interface Refusal {
  outcome: Outcome;
  result: object;
}

/** Decides whether a claimed task starts: `null` if it does. Throws if what is stored is unusable. */
export function admit(task: BriefTask, expiresAfter: number | undefined, now: number): Refusal | null {
  checkStored(task);
  // A process of an earlier release, which knows nothing of `until`, can have set this time.
  if (isOver(task.recurrence, task)) {
    return {
      outcome: { status: "skipped", next: task.scheduledFor, catchUp: false },
      result: { skipped: 0 },
    };
  }
  if (task.recurrence && task.attempts === 0 && !task.marks?.extra && !task.marks?.catchUp) {
    const next = firstToRun(task, task.recurrence, { now, skipAfter: expiresAfter ? Infinity : SKIP_AFTER });
    if (next !== task.scheduledFor) return skip(task, task.recurrence, { next, now });
  }
  const askedFor = task.marks?.hurried === task.runNumber;
  if (expiresAfter !== undefined && now > task.scheduledFor + expiresAfter && !askedFor) {
    return {
      outcome: { status: "expired" },
      result: { expiredAt: new Date(task.scheduledFor + expiresAfter) },
    };
  }
  return null;
}

function firstToRun(
  task: BriefTask,
  recurrence: Recurrence,
  time: { now: number; skipAfter: number },
): number {
  const { now } = time;
  const missed = task.policy?.missed ?? "once";
  const following = nextOccurrence(recurrence, task.scheduledFor);
  const last = Math.min(now, recurrence.until ?? now);
  if (following > last) {
    return missed === "skip" && now - task.scheduledFor > time.skipAfter ? following : task.scheduledFor;
  }
  const span = { first: task.scheduledFor, last };
  const latest = nthLatest(recurrence, span, missed === "all" ? BOUNDS.catchUps : 1);
  return missed === "skip" && now - latest > ON_TIME ? nextOccurrence(recurrence, last) : latest;
}

function skip(task: BriefTask, recurrence: Recurrence, time: { next: number; now: number }): Refusal {
  const count = countOccurrences(recurrence, { first: task.scheduledFor, last: time.next - 1 }, MOST_COUNTED);
  const capped = recurrence.kind === "cron" && count === MOST_COUNTED;
  const resumes = !isPastEnd(recurrence, time.next);
  return {
    outcome: { status: "skipped", next: time.next, catchUp: time.next <= time.now },
    result: {
      skipped: count,
      ...(capped && { orMore: true }),
      ...(resumes && { resumesAt: new Date(time.next) }),
    },
  };
}
