import type { LeaseTally } from "../../stores/insight";
import type { View } from "../view";
import { readFilter } from "./filters";
import { liveProcesses } from "./fleet";
import type { WorkerStats } from "./stats";

/** A worker or a tick in progress, and the tasks that it holds. */
export interface WorkerActivity extends WorkerStats {
  kind: "worker" | "tick";
  /** False if it has gone silent. It is then listed only until its tasks are recovered. */
  live: boolean;
  /** By type, the longest held first. `since` and `taskId` are of the type's longest held task. */
  running: { type: string; count: number; since: Date; taskId: string }[];
}

export async function workers(view: View, filter: unknown): Promise<WorkerActivity[]> {
  const { store } = view.engine;
  const { scope } = readFilter(view, filter, []);
  const leases = await store.tallyLeases(scope);
  leases.sort((a, b) => a.claimedAt - b.claimedAt);
  const fleet = await store.fleet();
  const live = liveProcesses(fleet);

  // A tenant learns of no types but those of its own tasks.
  const shows = (type: string, held: readonly LeaseTally[]): boolean =>
    view.tenant === undefined
      ? (scope.types?.includes(type) ?? true)
      : held.some((lease) => lease.type === type);
  return fleet.workers
    .toSorted((a, b) => a.startedAt - b.startedAt)
    .flatMap((worker) => {
      const held = leases.filter((lease) => lease.worker === worker.id);
      const types = worker.types.map(({ type }) => type);
      const concerned = live.includes(worker) && (scope.types?.some((type) => types.includes(type)) ?? true);
      if (held.length === 0 && !concerned) return [];
      return {
        id: worker.id,
        kind: worker.kind,
        live: live.includes(worker),
        types: types.filter((type) => shows(type, held)),
        concurrency: worker.concurrency,
        startedAt: new Date(worker.startedAt),
        seenAt: new Date(worker.seenAt),
        running: held.map(({ type, count, claimedAt, taskId }) => ({
          type,
          count,
          since: new Date(claimedAt),
          taskId,
        })),
      };
    });
}
