import { UNSEEN_UNTIL } from "../../schema/claims-3";
import { DUE, FREE, laneOf, PART, tenantRoom, typeRoom } from "./shared-sql";

/** How many tasks that have fallen due one look reads in each lane, and how many it marks. */
const MOST_READ = 200_000;
const MOST_MARKED = 5000;
const LONGEST_STEP = 200;

const OF_TENANTS = `lane = ${laneOf("null::text")} and tenant is not null and next_run_at is not null`;

/** SQL for the tasks of a type's tenants that have fallen due since they were written, and are not yet marked. */
export function fallenDue(s: string, type: string): string {
  return `select ctid, tenant from ${s}.tasks
    where type = ${type} and ${OF_TENANTS} and ${UNSEEN_UNTIL} > '-infinity' and ${UNSEEN_UNTIL} <= c.due and ${FREE}
    order by ${UNSEEN_UNTIL} limit ${MOST_READ}`;
}

/**
 * SQL for a type's tenants that have a task seen due and room for it, by falling name, below one and down to
 * another. A name that is null sets no bound. Each step reads a few tasks and jumps past the last one's tenant,
 * and it reads more while tenants have few tasks each. It goes only as far as its rows are read.
 */
export function dueTenants(s: string, type: string, names: { below?: string; downTo?: string } = {}): string {
  const isWanted = (tenant: string): string =>
    names.downTo ? `(${tenant} >= ${names.downTo}) is not false` : "true";
  // No name is above all others, so a search from the top starts at a time just after those that are seen due.
  const start = "case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end";
  return `with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", ${names.below ?? "null::text"} collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from ${s}.tasks
          where type = ${type} and ${OF_TENANTS} and (${UNSEEN_UNTIL}, tenant) < (${start}, coalesce(steps.last, ''))
            and next_run_at <= c.due and ${FREE}
          order by ${UNSEEN_UNTIL} desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, ${LONGEST_STEP})
        ) stretch
      ) step where steps.tenants is not null and ${isWanted("steps.last")}
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where ${isWanted("tenant")} and (${tenantRoom(type, "tenant")} > 0) is not false`;
}

/** Finding the tenants that have due tasks, without reading a tenant's backlog or the tenants that have none. */
export function tenantFunctions(s: string): string {
  return `
-- Marks the tasks in these lanes that have fallen due, so that their tenants are found. In a flood,
-- one task of each tenant goes first, and later claims mark the rest.
create or replace function ${s}.mark_due(c ${s}.claim_state, p_types text[]) returns void
${PART}
as $$
begin
  update ${s}.tasks set claimed_at = c.due where ctid = any(array(
    with fallen as materialized (
      select wanted.type, t.* from unnest(p_types) wanted(type), lateral (${fallenDue(s, "wanted.type")}) t
    )
    select ctid from ${s}.tasks where coalesce(next_run_at <= c.due, false) and ctid = any(array(
      (select min(ctid) from fallen group by type, tenant limit ${MOST_MARKED})
      union all
      (select ctid from fallen limit ${MOST_MARKED})
    )) for no key update skip locked
  ));
end $$;

-- Tenants of a type that have room, among them those whose tasks were due first. Stepping through
-- them is slow when they are many, and reading the lane in order is slow behind a full tenant's backlog,
-- so it tries both, a little further each time.
create or replace function ${s}.earliest_tenants(c ${s}.claim_state, p_type text) returns text[]
${PART}
as $$
declare
  v_wanted constant integer := ${typeRoom("p_type")};
  v_steps integer := 10;
  v_tenants text[];
begin
  perform ${s}.mark_due(c, array[p_type]);
  loop
    v_tenants := array(${dueTenants(s, "p_type")} limit v_steps);
    exit when cardinality(v_tenants) < v_steps;
    v_tenants := array(
      select tenant from (
        select tenant, row_number() over () as place from (
          select tenant from ${s}.tasks where type = p_type and lane = ${laneOf("null::text")} and ${DUE} and ${FREE}
          order by next_run_at, id limit v_steps * 20
        ) front
      ) placed group by tenant having ${tenantRoom("p_type", "tenant")} > 0 order by min(place) limit v_wanted
    );
    exit when cardinality(v_tenants) = v_wanted;
    v_steps := v_steps * 4;
  end loop;
  return v_tenants;
end $$;
`;
}
