import type { CompleteStore } from "../../stores/complete";
import { BRIEF } from "../../stores/reader";

/** When the first waiting task of these types is due, of those that are not paused. Unlike a claim, it passes over none. */
export async function firstDue(
  store: CompleteStore,
  wanted: readonly string[],
): Promise<{ dueAt: number | null; pausedTypes: string[] }> {
  const { pausedTypes } = await store.fleet();
  const types = wanted.filter((type) => !pausedTypes.includes(type));
  const { rows } = await store.searchTasks({
    ...BRIEF,
    types,
    order: "due",
    offset: 0,
    limit: 1,
    count: false,
  });
  return { dueAt: rows[0]?.nextRunAt ?? null, pausedTypes };
}
