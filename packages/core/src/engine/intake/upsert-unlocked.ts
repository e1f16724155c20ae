import type { Draft } from "../../rules/edits";
import { hasPayload, type TaskRecord, withoutPayload } from "../../rules/record";
import type { KeyedWrites } from "../../stores/keyed-writes";
import { signalFor } from "../../stores/signal";
import { decide, firstOfEach } from "./upsert";

/** Whether one insert stores this draft if its key is free. Others need the store's clock or a second write. */
export function needsNoLock({ timing }: Draft): boolean {
  return timing.kind === "once" && timing.maxWait === undefined;
}

/**
 * `upsert` for drafts that need not commit together: one statement stores those whose keys are free, and
 * another writes what the rules make of the rest, unless their tasks have changed in between. It tells `stored`
 * of each draft as soon as its task is committed. Those that it does not tell of need `upsert`.
 */
export async function upsertUnlocked(
  writes: KeyedWrites,
  drafts: readonly Draft[],
  stored: (index: number, task: TaskRecord) => void,
): Promise<void> {
  const firsts = firstOfEach(drafts);
  const { now, stored: versions, holders } = await writes.offer([...firsts.values()]);
  for (const { task, version } of holders) versions.set(task.id, version);
  const { tasks, changes } = decide(drafts, { firsts, holders: holders.map(({ task }) => task), now });

  const unwritten = new Set(changes.map(({ after }) => after.id));
  const unfit = new Set([
    ...tasks.flatMap((task) => (hasPayload(task) && versions.has(task.id) ? [] : task.id)),
    // Replacing a task that has steps can reach its children and its mailbox, which takes a transaction.
    ...changes.flatMap(({ before }) => (before.marks?.journal ? before.id : [])),
  ]);
  const waiting: number[] = [];
  for (const [index, task] of tasks.entries()) {
    if (!hasPayload(task)) continue;
    const isOwn = task.id === drafts[index]?.id && versions.has(task.id);
    if (isOwn || !(unwritten.has(task.id) || unfit.has(task.id))) stored(index, task);
    else if (!unfit.has(task.id)) waiting.push(index);
  }
  if (waiting.length === 0) return;

  const written = changes.flatMap(({ before, after }) => {
    if (unfit.has(after.id)) return [];
    return after.payload === before.payload ? withoutPayload(after) : after;
  });
  const seen = written.map((task) => ({ task, version: versions.get(task.id) ?? "" }));
  const refused = new Set(await writes.rewrite(seen, signalFor(written)));
  for (const index of waiting) {
    const task = tasks[index] as TaskRecord;
    if (!refused.has(task.id)) stored(index, task);
  }
}
