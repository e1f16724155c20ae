import { cancel } from "../rules/edits";
import type { BriefRecord } from "../rules/record";
import { childEnd, disownsChildren, endsChild, outlivesMail } from "../rules/steps/family";
import { afterJoin } from "../rules/steps/waits";
import type { Session } from "../stores/complete";
import type { JournalSession } from "../stores/journal";
import { BRIEF } from "../stores/reader";
import { type HookedChange, storeHooks } from "./create-failure-hooks";

/** What a rule has decided for a task that the session has locked. */
export interface Change extends HookedChange {
  /** Deletes the task in place of saving `after` and `run`. Its parent is still told, and earlier runs stay. */
  deletes?: boolean;
}

const CHILDREN_AT_ONCE = 1000;

/**
 * Writes changes of tasks, with all that follows from them: a child's end reaches its parent, and a parent's
 * end its children and its `onFailure`. Every edit goes through here. Returns these records, and then enough of the others
 * that it wrote for the caller to signal.
 */
export async function save(session: Session, changes: readonly Change[]): Promise<BriefRecord[]> {
  const { journal } = session;
  const written = [...changes.flatMap(({ after }) => after ?? []), ...(await storeHooks(session, changes))];
  const kept = changes.filter(({ deletes }) => !deletes);
  await session.update(kept.flatMap(({ after }) => after ?? []));
  await session.addRuns(kept.flatMap(({ run }) => run ?? []));
  // Deleting a task deletes the list of its children, so they are cancelled first.
  written.push(...(await cancelOrphans(session, changes)));
  await session.deleteAll(changes.flatMap(({ before, after }) => (after ? [] : before.id)));
  await session.deleteSettled(changes.flatMap(({ before, deletes }) => (deletes ? before.id : [])));

  for (const { before, after } of changes)
    if (outlivesMail(before, after)) await emptyMailbox(journal, before);
  const ends = changes.flatMap(({ before, after, run }) =>
    endsChild(before, after) ? childEnd(before, after, run) : [],
  );
  const joins = ends.length > 0 ? await journal.endChildren(ends) : [];
  if (joins.length === 0) return written;
  const wakeParent = (task: BriefRecord): BriefRecord =>
    joins.reduce((next, join) => (join.taskId === task.id ? afterJoin(next, join, session.now) : next), task);
  return written.concat(await edit(session, [...new Set(joins.map(({ taskId }) => taskId))], wakeParent));
}

/**
 * A batch of parents can have millions of children, so it lists those of one parent at a time, and of the
 * records that it writes, returns only one for each signal that is needed.
 */
async function cancelOrphans(session: Session, changes: readonly Change[]): Promise<BriefRecord[]> {
  const parents = changes.filter(({ before, after }) => disownsChildren(before, after));
  if (parents.length === 0) return [];
  const deleted = new Set(changes.flatMap(({ before, after }) => (after ? [] : before.id)));
  const samples = new Map<string, BriefRecord>();
  let orphans: string[] = [];
  for (const parent of parents) {
    orphans = orphans.concat(
      (await session.journal.liveChildren([parent.before.id])).filter((id) => !deleted.has(id)),
    );
    while (orphans.length >= (parent === parents.at(-1) ? 1 : CHILDREN_AT_ONCE)) {
      const ids = orphans.splice(0, CHILDREN_AT_ONCE);
      for (const task of await edit(session, ids, (child) => cancel(child, session.now))) {
        samples.set([task.type, task.tenant, task.nextRunAt, task.lease !== null].join("\n"), task);
      }
    }
  }
  return [...samples.values()];
}

async function edit(
  session: Session,
  ids: string[],
  rule: (task: BriefRecord) => BriefRecord,
): Promise<BriefRecord[]> {
  const locked = await session.lock(ids, BRIEF);
  return save(
    session,
    locked.map((before) => ({ before, after: rule(before) })).filter(({ before, after }) => after !== before),
  );
}

async function emptyMailbox(journal: JournalSession, { id, marks }: BriefRecord): Promise<void> {
  const taken = (await journal.unread([id], [])).map(({ number }) => number);
  if (taken.length > 0)
    await journal.markEvents({ taskId: id, journal: marks?.journal?.id ?? 0 }, { taken, refused: [] });
}
