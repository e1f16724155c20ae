import { aroundLocks } from "../../engine/around-locks";
import { BOUNDS } from "../../rules/bounds";
import type { BriefRecord } from "../../rules/record";
import { isFinished } from "../../rules/status";
import type { CompleteStore } from "../../stores/complete";
import type { TaskSearch } from "../../stores/insight";
import { BRIEF } from "../../stores/reader";
import { type Task, toTask } from "../read/task";
import { type View, visible } from "../view";
import { changeTasks } from "./change-tasks";

/** How many tasks were changed, or would be. */
export interface BulkResult {
  count: number;
  /** In a dry run, a count past 10,000 is an estimate. */
  estimated: boolean;
  dryRun: boolean;
}

/** One edit of every task that matches a query. */
export interface BulkChange {
  match: Omit<TaskSearch, "after" | "offset" | "limit" | "count">;
  /** Gives the task's next record, the very same one to leave it alone, or `null` to delete it. */
  rule(task: BriefRecord, now: number): BriefRecord | null;
  /** The rule ends or deletes tasks. */
  ends?: boolean;
  dryRun: boolean;
  only?: ((task: Task) => unknown) | undefined;
}

/** Each batch is a transaction of its own, so no worker waits long for a lock. */
const BATCH = 500;
/** Each search steps over the dead rows of an index, so tasks are found in pages that grow to this. */
const LONGEST_PAGE = 8000;

export async function changeMany(view: View, change: BulkChange): Promise<BulkResult> {
  if (change.dryRun) return { ...(await countMatches(view, change)), dryRun: true };
  let count = 0;
  const held: string[] = [];
  for await (const ids of parentsFirst(view, change)) {
    const writeFree = (ids: readonly string[]) => write(view, change, { ids, skipLocked: true });
    // Ending a task can need its parent or its children, which someone else may hold.
    const parts = change.ends ? await aroundLocks(ids, writeFree) : [await writeFree(ids)];
    for (const part of parts) count += part.count;
    held.push(...ids.filter((id) => !parts.some(({ locked }) => locked.has(id))));
  }
  // A task that someone else has locked is waited for last and alone, so that it keeps no other locked.
  for (const id of held) count += (await write(view, change, { ids: [id], skipLocked: false })).count;
  return { count, estimated: false, dryRun: false };
}

async function countMatches(view: View, change: BulkChange): Promise<Omit<BulkResult, "dryRun">> {
  const all = await view.engine.store.searchTasks({
    ...change.match,
    ...BRIEF,
    offset: 0,
    limit: 1,
    count: true,
  });
  if (!change.only) return { count: all.count, estimated: all.estimated };
  let [seen, count] = [0, 0];
  for await (const tasks of batches(view, change)) {
    if (seen >= BOUNDS.exactCount) return { count: Math.round((all.count * count) / seen), estimated: true };
    seen += tasks.length;
    count += (await chosen(change, tasks)).length;
  }
  return { count, estimated: false };
}

/**
 * The ids to change, in batches. A child's end wakes its parent, which could run before its own batch came, and a
 * parent's end takes its children out of the search. So families end last, oldest first by the store's clock,
 * since ids come from the clocks of different machines.
 */
async function* parentsFirst(view: View, change: BulkChange): AsyncGenerator<string[]> {
  const { ends, match } = change;
  const families: Pick<BriefRecord, "id" | "createdAt">[] = [];
  for await (const tasks of batches(view, change)) {
    const others: string[] = [];
    for (const { id, createdAt, status, policy, marks } of await chosen(change, tasks)) {
      const parentMayMatch = policy?.parent && (match.types?.includes(policy.parent.type) ?? true);
      const related = !isFinished(status) && (parentMayMatch || marks?.journal?.children);
      if (ends && related) families.push({ id, createdAt });
      else others.push(id);
    }
    yield others;
  }
  const ids = families
    .sort((a, b) => a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1))
    .map(({ id }) => id);
  for (let start = 0; start < ids.length; start += BATCH) yield ids.slice(start, start + BATCH);
}

/** Newest first even if the filter is by due time, in which order a recurring task would come round again. */
async function* batches(view: View, { match, only }: BulkChange): AsyncGenerator<BriefRecord[]> {
  const { store } = view.engine;
  const due = match.order === "due" ? { ...match.due, from: match.due?.from ?? 0 } : match.due;
  const reading = { ...BRIEF, payloads: only !== undefined, bytes: BOUNDS.pageBytes };
  const query: TaskSearch = {
    ...match,
    ...reading,
    due,
    order: "newest",
    offset: 0,
    limit: BATCH,
    count: false,
  };
  for await (const rows of pages(store, query)) {
    yield rows;
    if (rows.length < BATCH) continue;
    // There is much to do, and a page across many types can cost as much as a page of each.
    const { now } = await store.fleet();
    const { tasks } = await store.tally({
      tenant: match.tenant,
      types: match.types,
      now,
      since: now,
      bucket: 1000,
    });
    for (const type of new Set(tasks.map((group) => group.type))) {
      yield* pages(store, { ...query, types: [type], after: placeAfter(rows) });
    }
    return;
  }
}

async function* pages(store: CompleteStore, query: TaskSearch): AsyncGenerator<BriefRecord[]> {
  // A long page would take too long to search for, or be out of date by the time that `only` had seen it.
  const isSlow = query.payloads || query.text !== undefined || query.failing !== undefined;
  const longest = isSlow ? BATCH : LONGEST_PAGE;
  for (let { after, limit } = query; ; limit = Math.min(limit * 2, longest)) {
    const { rows } = await store.searchTasks({ ...query, after, limit });
    if (rows.length === 0) return;
    for (let start = 0; start < rows.length; start += BATCH) yield rows.slice(start, start + BATCH);
    after = placeAfter(rows);
  }
}

function placeAfter(rows: readonly BriefRecord[]): TaskSearch["after"] {
  const last = rows.at(-1);
  return last && { at: last.createdAt, id: last.id };
}

async function chosen({ only }: BulkChange, tasks: BriefRecord[]): Promise<BriefRecord[]> {
  if (!only) return tasks;
  const kept: BriefRecord[] = [];
  for (const task of tasks) if ((await only(toTask({ payload: null, ...task }))) === true) kept.push(task);
  return kept;
}

async function write(
  view: View,
  { match, rule, ends }: BulkChange,
  { ids, skipLocked }: { ids: readonly string[]; skipLocked: boolean },
): Promise<{ count: number; locked: Set<string> }> {
  if (ids.length === 0) return { count: 0, locked: new Set() };
  const impatient = skipLocked && ends === true;
  return changeTasks(view, { impatient }, async (session, apply) => {
    const locked = await session.lock(ids, { ...BRIEF, skipLocked });
    // A child that matched when it was found may since have been cancelled with its parent.
    const matching = visible(view, locked).filter(
      (task) => stillMatches(task, match) || (ends && task.policy?.parent && task.status === "cancelled"),
    );
    const changes = matching
      .map((before) => ({ before, after: rule(before, session.now) }))
      .filter(({ before, after }) => after !== before);
    await apply(changes);
    return { count: (ends ? matching : changes).length, locked: new Set(locked.map(({ id }) => id)) };
  });
}

/** A task may have run, or been given another time, since it was found. */
function stillMatches(
  { status, nextRunAt }: BriefRecord,
  { statuses, due, order }: BulkChange["match"],
): boolean {
  if (statuses?.includes(status) === false) return false;
  if (order !== "due" && due?.from === undefined && due?.to === undefined) return true;
  return nextRunAt !== null && nextRunAt >= (due?.from ?? 0) && nextRunAt < (due?.to ?? Infinity);
}
