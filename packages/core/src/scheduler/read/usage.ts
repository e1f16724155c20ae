import { invalid } from "../../errors";
import type { Duration } from "../../rules/duration";
import type { TypeLimits } from "../../rules/type-limits";
import type { Fleet } from "../../stores/reader";
import type { View } from "../view";
import { readFilter, readLookBack } from "./filters";
import { handles, liveProcesses } from "./fleet";
import { percentile } from "./stats";

/** Which type `usage` is about. */
export interface UsageFilter<Type extends string = string> {
  type: Type;
  tenant?: string | undefined;
  /** How far back `durations` looks, up to a year. Default 24 hours. */
  period?: Duration | undefined;
}

/** A limit, and how much of it is taken now. A tenant's view is not told what all tenants take together. */
export interface LimitUsage {
  max: number;
  used: number | null;
}

/** How long a type's runs take, and how near it is to its limits. */
export interface TypeUsage {
  /** Milliseconds, among the latest 1,000 runs that succeeded, failed or timed out. `runs` is how many those are. */
  durations: { runs: number } & Record<"median" | "p95" | "p99" | "longest", number | null>;
  /** As the processes that claim it have them. Each is `null` if there is no such limit. */
  concurrency: LimitUsage | null;
  /** `used` is by the tenant that was named, or else by the busiest. */
  concurrencyPerTenant: LimitUsage | null;
  rateLimit: (LimitUsage & { per: number }) | null;
}

export async function usage(view: View, filter: unknown): Promise<TypeUsage> {
  const { store, registry } = view.engine;
  const { fields, scope } = readFilter(view, filter, ["period"]);
  if (typeof fields.type !== "string") throw invalid("type", "must be the name of one task type");
  const period = readLookBack(fields.period);
  // Naming another tenant on a tenant's view leaves no type.
  const type = scope.types?.[0] ?? "";
  const fleet = await store.fleet();
  const { concurrency, concurrencyPerTenant, rateLimit } =
    enforcedLimits(fleet, type) ?? registry.find(type)?.limits ?? {};
  const ratePeriod = rateLimit?.per ?? 0;
  const sample = await store.sampleType({
    type,
    tenant: scope.tenant,
    since: fleet.now - period,
    ratePeriod,
  });
  const durations = sample.durations.toSorted((a, b) => a - b);
  const shared = (used: number): number | null => (view.tenant === undefined ? used : null);
  return {
    durations: {
      runs: durations.length,
      median: percentile(durations, 0.5),
      p95: percentile(durations, 0.95),
      p99: percentile(durations, 0.99),
      longest: percentile(durations, 1),
    },
    concurrency: concurrency === undefined ? null : { max: concurrency, used: shared(sample.running) },
    concurrencyPerTenant:
      concurrencyPerTenant === undefined
        ? null
        : { max: concurrencyPerTenant, used: sample.runningForTenant },
    rateLimit: rateLimit ? { ...rateLimit, used: shared(sample.recentStarts) } : null,
  };
}

/** Those of the newest live process that claims the type, or else of the last one that did. */
function enforcedLimits(fleet: Fleet, type: string): TypeLimits | undefined {
  const [claimer] = [liveProcesses(fleet), fleet.workers].flatMap((processes) =>
    processes.filter((process) => handles(process, type)).sort((a, b) => b.startedAt - a.startedAt),
  );
  return claimer && (claimer.types.find((handled) => handled.type === type)?.limits ?? {});
}
