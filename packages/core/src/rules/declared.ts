import { cancel, type Draft, pause, replace } from "./edits";
import { isQueued } from "./external-queue";
import type { BriefRecord } from "./record";
import { continuation, nextOccurrence, type Recurrence } from "./recurrence";
import { restart, resumeAfterRun } from "./retime";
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
  if (before !== digest || isFinished(next.status)) next = adopt(next, { ...draft, policy }, now);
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
    if (task.lease) return resumeAfterRun(task, now);
    if (!withdrawn) return restart(task, task.scheduledFor, now);
    return { ...task, ...wait(task, task.scheduledFor), updatedAt: now };
  } catch {
    return task;
  }
}

/**
 * Takes on a new declaration. An occurrence that is under way ends with the payload and the steps that it began with,
 * and one that is only due runs with the new payload. A new rhythm begins after either.
 */
function adopt(task: BriefRecord, draft: Draft, now: number): BriefRecord {
  const { lease, marks, payload = null } = task;
  const isReplaced =
    (lease?.edits?.restartAt !== undefined && !lease.edits.resumes) || lease?.edits?.newPayload;
  if (isFinished(task.status) || isReplaced) return replace(task, draft, now);
  if (task.attempts === 0 && (!lease || isQueued(lease)))
    return keepDue(task, replace(task, draft, now), now);

  const after = replace(task, { ...draft, payload }, now);
  const begunWith = marks?.begunWith ?? (payload === draft.payload ? undefined : { payload });
  const isRetimed = !continuation(task.recurrence, draft.timing);
  const kept =
    isRetimed || isFinished(after.status)
      ? withOccurrenceOf(task, after, isRetimed ? now : undefined)
      : after;
  return { ...kept, ...mark(kept, { begunWith }), payload: draft.payload };
}

function keepDue(before: BriefRecord, after: BriefRecord, now: number): BriefRecord {
  const isDue = before.lease !== null || before.scheduledFor <= now;
  const isMoved = (after.lease?.edits?.restartAt ?? after.scheduledFor) !== before.scheduledFor;
  if (!isDue || !isMoved || isFinished(after.status) || before.status === "paused" || before.marks?.extra)
    return after;
  const kept = withOccurrenceOf(before, after, now);
  return before.payload === after.payload || kept.lease ? kept : { ...kept, ...startOver(kept, now) };
}

/** `after`, put back in the occurrence that `before` was in. With `retimedAt`, its new rhythm counts from then. */
function withOccurrenceOf(
  before: BriefRecord,
  after: BriefRecord,
  retimedAt: number | undefined,
): BriefRecord {
  const { restartAt, resumes } = before.lease?.edits ?? {};
  const lease = after.lease && { ...after.lease, edits: { ...after.lease.edits, restartAt, resumes } };
  const state = stateOf(before);
  if (retimedAt === undefined) return { ...after, ...state, lease };
  const extra = before.marks?.extra && {
    status: before.marks.extra.status === "paused" ? ("paused" as const) : ("scheduled" as const),
    scheduledFor: nextOccurrence(after.recurrence as Recurrence, retimedAt),
  };
  return {
    ...after,
    ...mark({ ...state, runCount: 0 }, { goesOnAfter: retimedAt, catchUp: true, extra }),
    lease,
  };
}
