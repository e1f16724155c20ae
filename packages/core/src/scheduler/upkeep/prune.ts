import type { Engine } from "../../engine/engine";
import { prune, pruneRequest } from "../../engine/upkeep/prune";
import { invalid } from "../../errors";
import { readBoolean, readFields } from "../../input/fields";
import { uniform } from "../../input/retention";
import { type Duration, parseDuration } from "../../rules/duration";
import type { Retention } from "../../rules/retention";

/** What `prune` deletes. Unfinished tasks are never deleted. */
export interface PruneOptions {
  /** Delete history of any outcome that is older than this, unless its type has a `retention`. Default: the scheduler's. */
  olderThan?: Duration | undefined;
  /** Only count. */
  dryRun?: boolean | undefined;
}

/** How many runs and finished tasks were deleted, or would be. */
export interface PruneResult {
  runs: number;
  tasks: number;
  dryRun: boolean;
}

export function readPruneOptions(input: unknown): { ages: Retention | undefined; dryRun: boolean } {
  const { olderThan, dryRun } = readFields(input, ["olderThan", "dryRun"]);
  const ages = olderThan === undefined ? undefined : uniform(parseDuration(olderThan, "olderThan"));
  return { ages, dryRun: readBoolean(dryRun, "dryRun") };
}

export async function pruneNow(engine: Engine, options: unknown, signal?: AbortSignal): Promise<PruneResult> {
  const { ages = engine.retention, dryRun } = readPruneOptions(options);
  if (!ages && !(await hasTypeRetention(engine)))
    throw invalid("olderThan", "is needed, because this scheduler's retention is off");
  const counts = dryRun
    ? await engine.store.prune({ ...pruneRequest(engine, ages), limit: 0, dryRun })
    : await prune(engine, { ages, thorough: true }, () => !signal?.aborted);
  return { ...counts, dryRun };
}

async function hasTypeRetention({ registry, store }: Engine): Promise<boolean> {
  if (Object.keys(registry.retentions()).length > 0) return true;
  return (await store.readTypes()).some(({ retention }) => retention);
}
