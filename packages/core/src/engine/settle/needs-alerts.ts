import { ON_FAILURE } from "../../input/on-failure";
import { FOR_ENGINE, type WorkerRecord } from "../../stores/reader";
import type { Engine } from "../engine";

// Decides whether failures need alerts, which are the tasks that call the scheduler-wide `onFailure`.

/** A process is taken to be there for this long after it was last heard from, which covers a restart. */
const GRACE = 120_000;

/**
 * Whether any process has a scheduler-wide `onFailure`. If so, even a process without one must store alerts, as during
 * the deploy that adds it.
 */
export async function isAlerting({ registry, store }: Engine): Promise<boolean> {
  if (registry.find(ON_FAILURE)) return true;
  const { workers, now } = await store.fleet(FOR_ENGINE);
  // A tick may come only once a day, so it counts until a later process has taken over its types.
  const isThere = (process: WorkerRecord): boolean =>
    now - process.seenAt <= GRACE ||
    (process.kind === "tick" &&
      !workers.some((other) => other.startedAt > process.seenAt && sharesType(process, other)));
  return workers.some((process) => process.types.some(({ type }) => type === ON_FAILURE) && isThere(process));
}

function sharesType(one: WorkerRecord, other: WorkerRecord): boolean {
  return one.types.some(({ type }) => other.types.some((handled) => handled.type === type));
}
