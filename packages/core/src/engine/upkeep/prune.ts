import { KEEP_EVERYTHING, type Retention } from "../../rules/retention";
import type { PruneRequest } from "../../stores/store";
import type { Engine } from "../engine";

const BATCH = 2000;

/** How many runs and finished tasks were deleted. */
export interface Pruned {
  runs: number;
  tasks: number;
}

/** `ages` are for the types whose definitions give none. `null` keeps their history. */
export function pruneRequest({ registry }: Engine, ages: Retention | null): PruneRequest {
  return { ...(ages ?? KEEP_EVERYTHING), ofTypes: registry.retentions(), limit: BATCH, dryRun: false };
}

/**
 * Deletes old history in small transactions, until none is left or `goOn` says to stop. Unless it is `thorough`,
 * as it is when someone asks for it, it may leave a few rows for a later time.
 */
export async function prune(
  engine: Engine,
  { ages, thorough = false }: { ages: Retention | null; thorough?: boolean },
  goOn: () => boolean,
): Promise<Pruned> {
  const total = { runs: 0, tasks: 0 };
  for (let resumes = !thorough; goOn(); resumes = true) {
    const { runs, tasks, more } = await engine.store.prune({ ...pruneRequest(engine, ages), resumes });
    total.runs += runs;
    total.tasks += tasks;
    if (runs < BATCH && tasks < BATCH && !more) break;
  }
  return total;
}

/**
 * How often workers and ticks prune: each minute, or more often for a very short retention. It is `null` if
 * neither the scheduler nor any of its types has a retention.
 */
export function prunePeriod({ retention, registry }: Engine): number | null {
  const own = Object.values(registry.retentions());
  if (!retention && own.length === 0) return null;
  // A definition's `succeeded: 0` leaves next to nothing for pruning to do.
  const ages = own.flatMap(({ succeeded, other }) => [succeeded || Infinity, other ?? Infinity]);
  const shortest = Math.min(...Object.values(retention ?? {}), ...ages);
  return Math.min(Math.max(shortest / 4, 1000), 60_000);
}
