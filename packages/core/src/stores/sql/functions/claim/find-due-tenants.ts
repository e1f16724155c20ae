import { UNSEEN_UNTIL } from "../../schema/claims-3";
import { dueInLane, PART, TAKEABLE, TENANTS_LANE, tenantRoom, typeRoom } from "./shared-sql";

// Finding the tenants that have due tasks, without reading a tenant's backlog or the tenants that have only tasks
// for later. The index `tasks_seen_due` keeps the tasks that are known to be due apart from the others, by tenant.
// A task that falls due after it was written stays among the others until a claim flags it as due.

/** How many unflagged due tasks one search reads in a lane, and how many each of the two parts of `flag_due` flags. */
const MOST_READ = 200_000;
const MOST_FLAGGED = 5000;
const LONGEST_STEP = 200;

const OF_TENANTS = `lane = ${TENANTS_LANE} and tenant is not null and next_run_at is not null`;

/** SQL for the tasks of a type's tenants that have fallen due since they were written, and are not yet flagged. */
export function fallenDue(s: string, type: string): string {
  const from = `coalesce((c.bookmarks #>> array[${type}, ${TENANTS_LANE}::text, 'first', '0'])::timestamptz, c.since)`;
  return `select ctid, tenant from ${s}.tasks
    where type = ${type} and ${OF_TENANTS} and ${UNSEEN_UNTIL} between ${from} and c.due and ${TAKEABLE}
    order by ${UNSEEN_UNTIL} limit ${MOST_READ}`;
}

/** Bounds on tenants' names, as SQL. One that is null sets no bound. */
interface Names {
  below?: string;
  downTo?: string;
}

/**
 * SQL for a type's tenants that have room and a task that is known to be due, from the last name to the first.
 * Each step reads a few tasks and jumps past the last one's tenant. Steps grow longer while tenants have few tasks
 * each. The search goes only as far as its rows are read.
 */
export function dueTenants(s: string, type: string, names: Names = {}): string {
  const isWanted = (tenant: string): string =>
    names.downTo ? `(${tenant} >= ${names.downTo}) is not false` : "true";
  // Tasks known to be due are indexed at `-infinity`. No name sorts above all others, so to start above every tenant,
  // the search starts at the earliest finite time.
  const start = "case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end";
  return `with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", ${names.below ?? "null::text"} collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from ${s}.tasks
          where type = ${type} and ${OF_TENANTS} and (${UNSEEN_UNTIL}, tenant) < (${start}, coalesce(steps.last, ''))
            and next_run_at <= c.due and ${TAKEABLE}
          order by ${UNSEEN_UNTIL} desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, ${LONGEST_STEP})
        ) stretch
      ) step where steps.tenants is not null and ${isWanted("steps.last")}
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where ${isWanted("tenant")} and (${tenantRoom(type, "tenant")} > 0) is not false`;
}

export function tenantFunctions(s: string): string {
  const bookmarked = (type: string): string =>
    `select jsonb_object_keys(c.bookmarks #> array[${type}, ${TENANTS_LANE}::text, 'tenants']) collate "C" as tenant`;
  const rest = (type: string): string =>
    `select tenant from ${dueInLane(s, type, TENANTS_LANE, "rest")} order by next_run_at, id`;
  return `
-- Flags the tasks of these types that have fallen due, so that their tenants are found. When there are very many,
-- it flags one task of each tenant first, and later claims flag the rest.
create or replace function ${s}.flag_due(c ${s}.claim_context, p_types text[]) returns void
${PART}
as $$
begin
  update ${s}.tasks set claimed_at = next_run_at where ctid = any(array(
    with fallen as materialized (
      select wanted.type, t.* from unnest(p_types) wanted(type), lateral (${fallenDue(s, "wanted.type")}) t
    )
    select ctid from ${s}.tasks where coalesce(next_run_at <= c.due, false) and ctid = any(array(
      (select min(ctid) from fallen group by type, tenant limit ${MOST_FLAGGED})
      union all
      (select ctid from fallen limit ${MOST_FLAGGED})
    )) for no key update skip locked
  ));
end $$;

-- Finds tenants without tasks_seen_due, whose dead rows bookmarks cannot skip because it is not in order of time. They
-- are the tenants that have a bookmark, and those with due tasks from the lane's "rest" bookmark on. It maps each type
-- to their names, in descending order, and leaves out a type that has too many such tasks to read.
create or replace function ${s}.tenants_by_bookmarks(c ${s}.claim_context, p_types text[]) returns jsonb
${PART}
as $$
declare
  v_most constant integer := 200 + (2000 + 10 * c.slots) / greatest(cardinality(p_types), 1);
begin
  return coalesce(jsonb_object_agg(wanted.type, (
    select coalesce(jsonb_agg(tenant order by tenant desc), '[]') from (${bookmarked("wanted.type")} union select unnest(later.tenants)) names
  )), '{}')
  from unnest(p_types) wanted(type), lateral (select array(${rest("wanted.type")} limit v_most) as tenants offset 0) later
  where cardinality(later.tenants) < v_most;
end $$;

-- The tenants whose queues must be merged to find a type's earliest tasks that have room. Stepping from tenant to
-- tenant is slow when they are many, and reading the lane in due order is slow behind a full tenant's backlog. So it
-- tries both, further each time. With bookmarks, the first tries only read the lane, since stepping meets dead rows.
create or replace function ${s}.tenants_due_first(c ${s}.claim_context, p_type text) returns text[]
${PART}
as $$
declare
  v_wanted constant integer := ${typeRoom("p_type")};
  v_first_step constant integer := case when c.bookmarks is null then 10 else 640 end;
  v_steps integer := 10;
  v_front text[];
  v_tenants text[];
begin
  loop
    if v_steps = v_first_step then
      perform ${s}.flag_due(c, array[p_type]);
    end if;
    if v_steps >= v_first_step then
      v_tenants := array(${dueTenants(s, "p_type")} limit v_steps);
      if cardinality(v_tenants) < v_steps then
        return v_tenants;
      end if;
    end if;
    v_front := array(${rest("p_type")} limit v_steps * 20);
    v_tenants := array(
      select tenant from unnest(v_front) with ordinality front(tenant, place)
      group by tenant having ${tenantRoom("p_type", "tenant")} > 0 order by min(place) limit v_wanted
    );
    exit when cardinality(v_tenants) = v_wanted or cardinality(v_front) < v_steps * 20;
    v_steps := v_steps * 4;
  end loop;
  return array(${bookmarked("p_type")} union select unnest(v_tenants));
end $$;
`;
}
