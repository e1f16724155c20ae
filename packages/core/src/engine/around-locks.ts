import { hasCode } from "../errors";

/**
 * Does `work` for these tasks or types, and leaves out those for which it meets a lock. Ending a task can need its
 * parent or its children, and the app may hold one of those for long.
 */
export async function aroundLocks<T>(
  ids: readonly string[],
  work: (ids: readonly string[]) => Promise<T>,
): Promise<T[]> {
  try {
    return [await work(ids)];
  } catch (error) {
    if (!hasCode(error, "CONFLICT")) throw error;
    if (ids.length <= 1) return [];
    const half = Math.ceil(ids.length / 2);
    return [...(await aroundLocks(ids.slice(0, half), work)), ...(await aroundLocks(ids.slice(half), work))];
  }
}
