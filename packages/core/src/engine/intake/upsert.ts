import { toNewTask } from "../../input/draft";
import { type Draft, replace } from "../../rules/edits";
import {
  type BriefRecord,
  hasPayload,
  identityOf,
  type NewTask,
  newRecord,
  type TaskRecord,
} from "../../rules/record";
import { open } from "../../rules/retime";
import type { Session } from "../../stores/complete";
import { BRIEF } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import { type Change, save } from "../save-changes";

/**
 * Stores drafts as if one after another, each replacing the task that has its key. Returns each one's
 * task, whose payload may be absent if the task was kept as it was.
 */
export async function upsert(session: Session, drafts: readonly Draft[]): Promise<BriefRecord[]> {
  if (drafts.length === 0) return [];
  const { now } = session;
  const firsts = firstOfEach(drafts, now);
  // The store may omit an existing task's payload after comparing it with the first draft for its key. If that draft
  // has `keepExisting`, a later draft for the key still needs the payload.
  const needsPayloads = firsts.size < drafts.length && drafts.some(({ keepExisting }) => keepExisting);
  const holders = await session.insert([...firsts.values()], needsPayloads ? { logs: false } : BRIEF);
  const { tasks, changes } = decide(drafts, { firsts, holders, now });
  const written = await save(session, changes);
  await session.signal(signalFor([...new Map(tasks.map((task) => [task.id, task])).values(), ...written]));
  return tasks;
}

/** A string that is equal for drafts of the same task: made from the key, or the id if there is no key. */
export function identify(task: Draft | BriefRecord): string {
  return task.key === null ? task.id : identityOf(task);
}

/** What to store for each key, if it is free. */
export function firstOfEach(drafts: readonly Draft[], now?: number): Map<string, NewTask> {
  const firsts = new Map<string, NewTask>();
  for (const draft of drafts) {
    const identity = identify(draft);
    if (!firsts.has(identity)) firsts.set(identity, toNewTask(draft, now));
  }
  return firsts;
}

/**
 * Works out each draft's task and the updates still to write, after the insert of `firsts` (the first draft for each
 * key). `holders` are the existing tasks that already had one of those keys.
 */
export function decide(
  drafts: readonly Draft[],
  { firsts, holders, now }: { firsts: Map<string, NewTask>; holders: readonly BriefRecord[]; now: number },
): { tasks: BriefRecord[]; changes: (Change & { after: BriefRecord })[] } {
  const current = new Map(holders.map((task) => [identify(task), task]));
  const changed = new Map<string, Change & { after: BriefRecord }>();
  const tasks = drafts.map((draft) => {
    const identity = identify(draft);
    const existing = current.get(identity);
    const before = existing ?? newRecord(firsts.get(identity) as NewTask, now);
    // A draft finds its own task when the answer to storing it was lost.
    const task = !existing
      ? open(before, draft.timing)
      : existing.id === draft.id
        ? existing
        : replace(existing, draft, now);
    if (task !== before)
      changed.set(task.id, { before: changed.get(task.id)?.before ?? before, after: task });
    current.set(identity, task);
    return task;
  });
  return { tasks, changes: [...changed.values()] };
}

/** `upsert`, for a caller who is shown the tasks. */
export async function upsertWhole(session: Session, drafts: readonly Draft[]): Promise<TaskRecord[]> {
  const tasks = await upsert(session, drafts);
  if (tasks.every(hasPayload)) return tasks;
  const lacking = tasks.flatMap((task) => (hasPayload(task) ? [] : task.id));
  const payloads = new Map(
    (await session.lock(lacking, { logs: false })).map(({ id, payload }) => [id, payload]),
  );
  return tasks.map((task) => ({ payload: payloads.get(task.id) ?? null, ...task }));
}
