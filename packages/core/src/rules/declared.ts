import { cancel, type Draft, pause, replace } from "./edits";
import type { BriefRecord } from "./record";
import { continuation, nextOccurrence } from "./recurrence";
import { restart } from "./retime";
import { mark, startOver, stateOf, wait } from "./state";
import { isFinished } from "./status";
import { checkStored } from "./stored";

// What becomes of a schedule that is declared in code while several versions of that code are running.

/** The key of the one task that a `recurring` declaration keeps. */
export const DECLARED_KEY = "dueline:recurring";

const REMEMBERED = 5;
/** A declaration that comes back this soon was withdrawn by a passing process, and owes what fell due meanwhile. */
const PASSING = 15 * 60_000;

/** Another process that stands by what is stored: one that is at work, or a tick that ended a moment ago. */
export type Backer = "working" | "ticked" | null;

/** What is done to a stored task, in the words of the log. */
export type Amendment = "created" | "changed" | "restored" | "revived" | "withdrawn";

/**
 * What a process that declares `digest` should do about the stored task, or `wait`. What is stored stays
 * while anyone stands by it, so two versions never take turns. Ticks cannot say that they are gone for
 * good, so they yield at once to a declaration that has not been seen before, and to no other.
 */
export function amendmentFor(
  task: BriefRecord | undefined,
  digest: string | undefined,
  backer: Backer,
): Amendment | "wait" | null {
  const stored = task?.policy?.declared;
  if (stored === digest) return digest && task?.status === "failed" && task.recurrence ? "revived" : null;
  if (!stored) return task ? "restored" : "created";
  if (backer === "working") return "wait";
  if (!digest) return backer ? "wait" : "withdrawn";
  return backer && task?.policy?.superseded?.includes(digest) ? "wait" : "changed";
}

export function withdraw(task: BriefRecord, now: number): BriefRecord {
  const { declared: digest = "", ...policy } = task.policy ?? {};
  const status = task.marks?.extra?.status ?? task.status;
  return cancel({ ...task, policy: { ...policy, withdrawn: { digest, status } } }, now);
}

/** The task as `draft` declares it. An operator's pause stands, and so does an edit unless the declaration is new. */
export function redeclare(task: BriefRecord, draft: Draft, now: number): BriefRecord {
  const { declared, withdrawn, superseded = [] } = task.policy ?? {};
  const digest = draft.policy?.declared;
  const before = declared ?? withdrawn?.digest;
  const older = [...new Set([before, ...superseded])].filter((one) => one && one !== digest) as string[];
  const policy = { ...draft.policy, superseded: older.slice(0, REMEMBERED) };
  if (withdrawn && before === digest && isFinished(withdrawn.status) && withdrawn.status !== "failed") {
    return { ...task, policy: { ...task.policy, withdrawn: undefined, declared: digest } };
  }
  let next = before === digest || continuation(task.recurrence, draft.timing) ? takeUp(task, now) : task;
  if (before !== digest || isFinished(next.status))
    next = keepDue(next, replace(next, { ...draft, policy }, now), now);
  else next = { ...next, policy: { ...next.policy, withdrawn: undefined, declared: digest } };
  return withdrawn?.status === "paused" && !isFinished(next.status) ? pause(next, now) : next;
}

/** Sets a failed or withdrawn task going on its stored rhythm. One that cannot be is returned as it is. */
function takeUp(task: BriefRecord, now: number): BriefRecord {
  const withdrawn = task.status === "cancelled" && !task.policy?.declared;
  if (!task.recurrence || !(withdrawn || task.status === "failed")) return task;
  try {
    checkStored(task);
    const next = nextOccurrence(task.recurrence, now);
    if (withdrawn && now - task.updatedAt > PASSING) return restart(task, next, now);
    // What has fallen due since is owed, as after any outage.
    if (task.lease || !withdrawn) return restart(task, task.scheduledFor, now);
    return { ...task, ...wait(task, task.scheduledFor), updatedAt: now };
  } catch {
    return task;
  }
}

/** A new rhythm begins after the occurrence that is due or under way, which would otherwise be dropped. */
function keepDue(before: BriefRecord, after: BriefRecord, now: number): BriefRecord {
  const pending = before.lease !== null || before.attempts > 0 || before.scheduledFor <= now;
  const retimed = after.lease
    ? after.lease.edits?.restartAt !== before.lease?.edits?.restartAt
    : after.scheduledFor !== before.scheduledFor;
  const resting = isFinished(before.status) || isFinished(after.status) || before.status === "paused";
  if (!pending || !retimed || resting || before.marks?.extra || before.lease?.edits?.restartAt !== undefined)
    return after;
  const state = mark({ ...stateOf(before), runCount: 0 }, { goesOnAfter: now, catchUp: true });
  const lease = after.lease && { ...after.lease, edits: { ...after.lease.edits, restartAt: undefined } };
  const kept = { ...after, ...state, lease };
  return before.payload === after.payload || lease ? kept : { ...kept, ...startOver(kept, now) };
}
