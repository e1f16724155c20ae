import { draftAlert } from "../../input/on-failure";
import { type Draft, followOwnKey } from "../../rules/edits";
import { type BriefRecord, type BriefTask, identityOf } from "../../rules/record";
import { openJournal } from "../../rules/state";
import { isFinished } from "../../rules/status";
import type { StepRecord } from "../../rules/steps/record";
import type { Awaited } from "../../rules/steps/waits";
import type { Session } from "../../stores/complete";
import { signalFor } from "../../stores/signal";
import {
  alertFor,
  deletesTask,
  type Ending,
  NO_FOLLOW_UPS,
  NO_LEASE,
  type StepsEnding,
  stateAfter,
} from "../ending/ending";
import { upsert } from "../intake/upsert";
import { type Change, save } from "../save-changes";
import { wakeArrived } from "./wake-arrived";

export interface Settled {
  /** The new record for each ending, by task id. One whose lease is gone has none. */
  tasks: Map<string, BriefRecord>;
  /** The other tasks that were stored or changed because of them. */
  others: BriefRecord[];
}

/**
 * Writes endings for tasks that `session` has locked: the slow path, needed for edits, follow-ups and alerts. `alerts`
 * says that some process has a scheduler-wide `onFailure`.
 */
export async function settleLocked(
  session: Session,
  endings: readonly Ending[],
  locked: readonly BriefRecord[],
  { alerts }: { alerts: boolean } = { alerts: false },
): Promise<Settled> {
  const stored = new Map(locked.map((task) => [task.id, task]));
  const tasks = new Map<string, BriefRecord>();
  const changes: (Change & { after: BriefRecord })[] = [];
  const waiting: { task: BriefRecord; awaited: Awaited }[] = [];
  const unfinished: StepRecord[][] = [];
  const drafts: Draft[] = [];
  for (const ending of endings) {
    const before = stored.get(ending.task.id);
    if (!before || (before.lease?.id ?? NO_LEASE) !== ending.lease) continue;
    const edits = before.lease?.edits;
    const { steps } = ending;
    // If no step has finished yet, nothing has told the task's next run that it has a journal to read.
    let task = steps?.retries.length ? { ...before, ...openJournal(before) } : before;
    for (const draft of edits?.abort ? NO_FOLLOW_UPS : ending.followUps) {
      if (draft.key === null || identityOf(draft) !== identityOf(task)) drafts.push(draft);
      else if (!edits?.replaced) task = followOwnKey(task, draft, session.now);
    }
    const state = stateAfter(ending, task, task.lease?.edits ?? null);
    const after = { ...task, ...state, lease: null, updatedAt: session.now };
    const reason = alertFor(ending, task, state);
    if (alerts && reason && ending.run)
      drafts.push(draftAlert(reason, { payload: null, ...task }, ending.run));
    if (steps?.awaited && state.marks?.waiting) waiting.push({ task: after, awaited: steps.awaited });
    if (steps) unfinished.push(unfinishedSteps(ending.task, steps, after));
    tasks.set(task.id, after);
    const failure = reason ? { reason, payload: ending.task.payload } : undefined;
    changes.push({ before, after, run: ending.run, failure, deletes: deletesTask(ending, task, state) });
  }
  for (const woken of await wakeArrived(session, waiting)) tasks.set(woken.id, woken);
  for (const change of changes) change.after = tasks.get(change.before.id) ?? change.after;
  await session.journal.write(unfinished.flat());
  const relatives = (await save(session, changes)).slice(changes.length);
  if (relatives.length > 0) await session.signal(signalFor(relatives));
  return { tasks, others: [...relatives, ...(await upsert(session, drafts))] };
}

/** The steps that are to be taken again: when a failed task is brought back, or else in its next run. */
function unfinishedSteps(
  claimed: BriefTask,
  { fatal, retries }: StepsEnding,
  after: BriefRecord,
): StepRecord[] {
  if (isFinished(after.status)) return after.status === "failed" ? fatal : [];
  // `resetRetries` during the run has forgiven all their failures but this run's.
  const wasReset = after.marks?.journal?.forgiven !== claimed.marks?.journal?.forgiven;
  return wasReset ? retries.map((step) => ({ ...step, pending: Math.min(step.pending ?? 0, 1) })) : retries;
}
