import { BOUNDS } from "../../rules/bounds";
import type { RunError } from "../../rules/capture";
import { roughDuration } from "../../rules/duration";
import { isQueued } from "../../rules/external-queue";
import type { WaitMark } from "../../rules/marks";
import { hasUsedItsRuns } from "../../rules/outcome";
import { NEVER, type TaskRecord } from "../../rules/record";
import { isPastEnd } from "../../rules/recurrence";
import type { RunRecord } from "../../rules/run";
import { failuresOf } from "../../rules/state";
import type { Fleet } from "../../stores/reader";
import { liveProcesses } from "../read/fleet";
import { describeRef, findTask, type View } from "../view";
import { explainDue } from "./explain-due";
import type { Explanation } from "./explanation";

export async function explain(view: View, ref: unknown): Promise<Explanation> {
  const { store } = view.engine;
  const task = await findTask(view, ref);
  if (!task) {
    const causes = "It was never scheduled, its transaction rolled back, or it has been deleted or pruned.";
    return { reason: "not_found", message: `No task has ${describeRef(ref)}. ${causes}` };
  }
  const fleet = await store.fleet();
  if (task.nextRunAt !== null && task.nextRunAt <= fleet.now)
    return explainDue(view, { ...task, nextRunAt: task.nextRunAt }, fleet);
  const { rows } = await store.listRuns({ taskId: task.id, limit: 1, count: false });
  return explainState(task, rows[0], fleet);
}

function explainState(task: TaskRecord, lastRun: RunRecord | undefined, fleet: Fleet): Explanation {
  const ago = (at: number): string => `${roughDuration(Math.max(fleet.now - at, 0))} ago`;
  const since = new Date(task.updatedAt);
  const error: RunError | undefined = lastRun?.error ? JSON.parse(lastRun.error) : undefined;
  const stillRunning = task.lease && !isQueued(task.lease) ? " Its last run has not ended yet." : "";
  switch (task.status) {
    case "scheduled":
    case "retrying":
      return explainWait(task, { status: lastRun?.status, error }, fleet);
    case "running": {
      const claimedAt = task.lease?.claimedAt ?? task.updatedAt;
      if (task.lease && isQueued(task.lease)) {
        const resendIn = task.lease.until - fleet.now;
        const next =
          resendIn > 0
            ? `If none does within ${roughDuration(resendIn)}, it is sent again.`
            : "It is overdue to be sent again, so check that a dispatcher is running.";
        const message = `It was handed to the queue ${ago(claimedAt)}, and no consumer has started it yet. ${next}`;
        return { reason: "queued", message, since: new Date(claimedAt), dueAt: new Date(task.scheduledFor) };
      }
      const alive = liveProcesses(fleet).some(({ id }) => id === task.lease?.worker);
      const message = alive
        ? `It is running: attempt ${task.attempts + 1} began ${ago(claimedAt)}.`
        : `It began ${ago(claimedAt)}, but its worker has gone quiet. A worker or tick will run it again once its lease lapses.`;
      return { reason: "running", message, since: new Date(claimedAt) };
    }
    case "paused": {
      const ended = task.attempts === 0 && !task.marks?.extra && isPastEnd(task.recurrence, fleet.now);
      const then = ended ? "its end has passed, so it completes when" : "will not run until";
      return { reason: "paused", message: `It is paused, and ${then} it is resumed.${stillRunning}` };
    }
    case "cancelled":
      return {
        reason: "cancelled",
        message: `It was cancelled ${ago(task.updatedAt)}.${stillRunning}`,
        since,
      };
    case "completed":
      return {
        reason: "completed",
        message: `It completed ${ago(task.updatedAt)}${whyCompleted(task)}.`,
        since,
      };
    case "expired": {
      const dueAt = new Date(task.scheduledFor);
      const attempt = task.attempts > 0 ? "another attempt" : "it";
      const message = `It expired: it was due ${ago(task.scheduledFor)}, and ${attempt} could not start in time. Run it now if it still matters.`;
      return { reason: "expired", message, dueAt, since };
    }
    case "failed": {
      const cause =
        task.lostCount >= BOUNDS.interruptions
          ? `: its worker was lost ${task.lostCount} times in a row, so its handler may be crashing or blocking the process.`
          : ` on attempt ${task.attempts}${error ? `: ${error.message}` : "."}`;
      return {
        reason: "failed",
        message: `It failed ${ago(task.updatedAt)}${cause}`,
        since,
        ...(error && { error }),
      };
    }
  }
}

function whyCompleted(task: TaskRecord): string {
  if (!task.recurrence) return "";
  const { until } = task.recurrence;
  if (until === undefined || hasUsedItsRuns(task, task.runCount)) {
    return `, having reached its maximum of ${task.policy?.maxRuns} runs`;
  }
  return `, having no occurrence left before its end, ${new Date(until).toISOString()}`;
}

function explainWait(
  task: TaskRecord,
  last: { status: RunRecord["status"] | undefined; error: RunError | undefined },
  fleet: Fleet,
): Explanation {
  const at = task.nextRunAt ?? task.scheduledFor;
  const ahead = at - fleet.now;
  // Rounded up, so that a task which has just been set an hour ahead runs in "1 hour".
  const [dueAt, wait] = [new Date(at), roughDuration(ahead < 1000 ? ahead : Math.ceil(ahead / 1000) * 1000)];
  const { error } = last;
  const held = fleet.pausedTypes.includes(task.type)
    ? " Its type is paused, and must be resumed for it to run."
    : "";
  if (task.marks?.waiting) return explainStep(task.marks.waiting, { at, wait, held });
  if (task.attempts > 0 && last.status === "snoozed") {
    return {
      reason: "not_due",
      message: `Its handler snoozed it, and it runs again in ${wait}.${held}`,
      dueAt,
    };
  }
  if (task.status === "retrying") {
    const message = `Retry ${failuresOf(task)} is due in ${wait}.${held} Attempt ${task.attempts} failed${error ? `: ${error.message}` : "."}`;
    return { reason: "waiting_for_retry", message, dueAt, ...(error && { error }) };
  }
  const notes: Partial<Record<RunRecord["status"], string>> = {
    skipped: " Its last occurrence was missed, and skipped.",
    expired: " Its last occurrence expired before it could start.",
    failed: " Its last run failed.",
    timed_out: " Its last run timed out.",
  };
  const before = (task.recurrence && last.status && notes[last.status]) || "";
  const message = `It is not due yet: it runs in ${wait}.${held}${before}`;
  return { reason: "not_due", message, dueAt, ...(before && error && { error }) };
}

function explainStep(
  { step, events, for: awaited }: WaitMark,
  { at, wait, held }: { at: number; wait: string; held: string },
): Explanation {
  const facts = { step, ...(at < NEVER && { dueAt: new Date(at) }) };
  const limit = at < NEVER ? `, for ${wait} at most` : "";
  const where = `the step ${JSON.stringify(step)}`;
  if (awaited === "time")
    return { reason: "not_due", message: `It sleeps at ${where}, and goes on in ${wait}.${held}`, ...facts };
  if (awaited === "children") {
    return {
      reason: "waiting_for_children",
      message: `It waits at ${where} for its children to end${limit}.${held}`,
      ...facts,
    };
  }
  const event = Array.isArray(events)
    ? `the event ${events.map((name) => JSON.stringify(name)).join(" or ")}`
    : "an event";
  return {
    reason: "waiting_for_event",
    message: `It waits at ${where} for ${event}${limit}. Send it to go on.${held}`,
    ...facts,
  };
}
