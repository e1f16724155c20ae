import type { TaskRecord } from "../../rules/record";
import { byDue, compareText, tenantOf } from "./queue";
import type { Tables } from "./tables";

// Within a priority, pairs of type and tenant are served in rounds: by type, and within a type by tenant.
// Each type remembers its own round and the last tenant that it served, so a type that a limit holds up
// goes on where it left off, and workers that handle different types do not disturb each other.
// Tenants go from the last name to the first, because many ids grow with time. The other way round, new
// tenants would keep arriving ahead of a round, and under load it would never end.

/** Where a type stands. Its tenants below `last` are served in `round`, and the others in the next. */
export interface Standing {
  type: string;
  round: number;
  last: string | null;
  /** Within a round, lower ranks go first, and then names. */
  rank: number;
}

/**
 * A type that has fallen behind, being idle or limited, is brought up to one round before the latest, so it
 * is served soon and is owed nothing. Of those, the longest unserved goes first.
 */
export function standings(tables: Tables, priority: number, types: readonly string[]): Map<string, Standing> {
  const stored = tables.turns.get(priority);
  const latest = types.reduce((most, type) => Math.max(most, stored?.get(type)?.round ?? 0), 0);
  const standingOf = (type: string): Standing => {
    const served = stored?.get(type);
    if (!served) return { type, round: latest, last: null, rank: -2 };
    const { round, tenant } = served;
    return { type, round: Math.max(round, latest - 1), last: tenant, rank: Math.min(round, latest - 1) };
  };
  return new Map(types.map((type) => [type, standingOf(type)]));
}

/** The round in which a tenant is next served. */
export function roundOf({ round, last }: Standing, tenant: string): number {
  return last !== null && tenant >= last ? round + 1 : round;
}

export function bySeat(a: Standing, b: Standing): number {
  return a.rank - b.rank || compareText(a.type, b.type);
}

/** How many of these due tasks of its priority go before a task. */
export function turnsAhead(task: TaskRecord, due: readonly TaskRecord[], all: Map<string, Standing>): number {
  const pairs = new Map<string, { standing: Standing; tenant: string; count: number }>();
  const own = all.get(task.type) as Standing;
  let round = roundOf(own, tenantOf(task));
  for (const other of due) {
    const name = `${other.type}\n${tenantOf(other)}`;
    const pair = pairs.get(name) ?? {
      standing: all.get(other.type) as Standing,
      tenant: tenantOf(other),
      count: 0,
    };
    pairs.set(name, pair);
    pair.count++;
    if (other.type === task.type && other.tenant === task.tenant && byDue(other, task) < 0) round++;
  }
  let ahead = 0;
  for (const { standing, tenant, count } of pairs.values()) {
    const seatedFirst = (bySeat(standing, own) || compareText(tenantOf(task), tenant)) < 0;
    ahead += Math.min(count, Math.max(round - roundOf(standing, tenant) + Number(seatedFirst), 0));
  }
  return ahead;
}
