import { BOUNDS } from "../../rules/bounds";
import type { TaskRecord } from "../../rules/record";
import type { Ask } from "./database";
import { dueTenants, fallenDue } from "./functions/claim/find-due-tenants";
import { standings, waitsForNextRound } from "./functions/claim/pick-in-turn-order";
import { Parameters } from "./values";

const MOST = BOUNDS.exactCount;

/** How many due tasks of its own priority go before a task when queues take turns, counted up to 10,000. */
export function turnsAhead(
  ask: Ask,
  s: string,
  { task, types }: { task: TaskRecord; types: readonly string[] },
): Promise<number> {
  const p = new Parameters();
  const [type, tenant] = [p.text(task.type), p.text(task.tenant ?? "")];
  const among = JSON.stringify(Object.fromEntries([task.type, ...types].map((name) => [name, false])));
  // The SQL borrowed from the claim reads a `claim_context` named `c`. This row stands in for it, with no limits.
  const state = `select ${p.text(among)}::jsonb as types, ${p.number(task.priority)}::integer as priority,
    ${s}.now() as due, 32767 as lost_below, '{}'::jsonb as lockers, '{}'::jsonb as limits, '{}'::jsonb as running,
    timestamptz '4713-01-01 BC' as since, null::jsonb as bookmarks`;
  const firstRound = (name: string): string =>
    `standing.round + (${waitsForNextRound(s, "standing", name)} is true)::integer`;
  const firstTasks = (pair: { type: string; tenant: string }, count: string): string => `
    (select next_run_at, id from ${s}.tasks
      where ${pair.tenant} = '' and type = ${pair.type} and lane = c.priority * 2 and next_run_at is not null
      order by next_run_at, id limit ${count})
    union all
    (select next_run_at, id from ${s}.tasks
      where type = ${pair.type} and lane = c.priority * 2 + 1 and tenant between ${pair.tenant} and ${pair.tenant}
        and next_run_at is not null
      order by tenant, next_run_at, id limit ${count})`;
  const before = `least(greatest(own.round - (${firstRound("pair.tenant")})
    + ((standing.rank, standing.type, ${tenant}) < (own.rank, ${type}, pair.tenant))::integer, 0), ${MOST})`;
  return ask(
    `select count(*)::text as answer from (${state} offset 0) c, lateral (
       with standing as (${standings(s)}), own as materialized (
         select rank, ${firstRound(tenant)} + (
           select count(*) from (${firstTasks({ type, tenant }, String(MOST))}) t
           where (next_run_at, id) < (${p.instant(task.nextRunAt ?? 0)}, ${p.uuid(task.id)})
         ) as round from standing where type = ${type}
       )
       select from own, standing, lateral (
         select '' collate "C" as tenant
         union (${dueTenants(s, "standing.type", { below: "standing.last" })} limit ${MOST})
         union (${dueTenants(s, "standing.type", { downTo: "standing.last" })} limit ${MOST})
         union (select tenant from (${fallenDue(s, "standing.type")}) fallen)
       ) pair, lateral (${firstTasks({ type: "standing.type", tenant: "pair.tenant" }, before)}) t
       where t.next_run_at <= c.due limit ${MOST}
     ) ahead`,
    p.values,
  );
}
