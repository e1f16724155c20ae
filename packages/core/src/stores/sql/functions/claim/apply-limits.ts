import { PLANNED_ONCE } from "../planner";
import { startsAfter, typeLock } from "./count-starts";
import { isSlow, PART, periodOf, tenantRoom, typeRoom } from "./shared-sql";

const UNLIMITED = 1_000_000_000;

/** Working out how much room `concurrency`, `concurrencyPerTenant` and `rateLimit` leave, and keeping picks within it. */
export function limitFunctions(s: string): string {
  const lock = typeLock(s, "v_type");
  return `
-- The room that a type's concurrency and rate limit leave while p_running of its runs are under way. Callers count
-- those from leases, so a crashed worker's runs count until their leases are recovered.
create or replace function ${s}.room_beside(p_running bigint, p_type text, p_limits jsonb, p_now timestamptz) returns integer
${PART}
as $$
declare
  v_room bigint := least((p_limits ->> 'concurrency')::bigint - p_running, ${UNLIMITED});
begin
  if v_room > 0 and p_limits -> 'rateLimit' is not null then
    v_room := least(v_room,
      (p_limits #>> '{rateLimit,max}')::bigint - ${startsAfter(s, "p_type", `p_now - ${periodOf("p_limits")}`)});
  end if;
  return greatest(v_room, 0);
end $$;

-- A type's room, for the claims of releases 0.1 and 0.2. If there is any, it takes a transaction id. A claim of 0.1
-- reads the time next, and write_bookmarks relies on every writer having an id before it does that.
create or replace function ${s}.room(p_type text, p_limits jsonb, p_now timestamptz) returns integer
${PLANNED_ONCE}
as $$
declare
  v_running constant bigint := case when p_limits ? 'concurrency' then (select count(*) from ${s}.leased_now(array[p_type])) end;
  v_room constant integer := ${s}.room_beside(v_running, p_type, p_limits, p_now);
begin
  if v_room > 0 then
    perform pg_current_xact_id();
  end if;
  return v_room;
end $$;

-- Fills in c.room for these types. It counts leases, into c.running, only for those with a limit named in p_counted.
create or replace function ${s}.count_room(c ${s}.claim_context, p_types text[], p_counted text[]) returns ${s}.claim_context
${PART}
as $$
declare
  v_counted constant text[] := array(select type from unnest(p_types) type where c.limits -> type ?| p_counted);
  v_totals jsonb;
  v_by_tenant jsonb;
begin
  if v_counted <> '{}' then
    select jsonb_object_agg(type, total), jsonb_object_agg(type, by_tenant) into v_totals, v_by_tenant from (
      select type, sum(runs) as total, jsonb_object_agg(tenant, runs) as by_tenant from (
        select type, coalesce(tenant, '') as tenant, count(*) as runs from ${s}.leased_now(v_counted) group by 1, 2
      ) of_tenant group by type
    ) of_type;
    c.running := (coalesce(c.running, '{}') - v_counted) || coalesce(v_by_tenant, '{}');
  end if;
  select coalesce(c.room, '{}') || jsonb_object_agg(type,
    ${s}.room_beside(coalesce((v_totals ->> type)::bigint, 0), type, c.limits -> type, ${s}.now()))
  into c.room from unnest(p_types) type;
  return c;
end $$;

-- Locks the limited types among these items, and counts their room. A type that is full needs no lock.
-- To avoid deadlocks, claims of every release wait for these locks in the order of the types' names. A lock that
-- this claim needs out of that order is taken only if it is free.
create or replace function ${s}.lock_limited_types(c ${s}.claim_context, p_items ${s}.claim_item[]) returns ${s}.claim_context
${PART}
as $$
declare
  v_types text[];
  v_type text;
  v_locked text[] := '{}';
begin
  if c.limits = '{}' then
    return c;
  end if;
  v_types := array(
    select distinct type collate "default" from unnest(p_items)
    where c.limits ? type and (c.room ? type) is not true order by 1
  );
  if v_types = '{}' then
    return c;
  end if;
  c := ${s}.count_room(c, v_types, '{concurrency}');
  foreach v_type in array v_types loop
    continue when c.room -> v_type = '0';
    if (v_type <= c.last_locked) is not true then
      perform pg_advisory_xact_lock(${lock});
      c.last_locked := v_type;
    elsif not pg_try_advisory_xact_lock(${lock}) then
      c.contended := true;
      c.room := c.room || jsonb_build_object(v_type, 0);
      continue;
    end if;
    v_locked := v_locked || v_type;
    if c.limits -> v_type ? 'rateLimit' then
      perform ${s}.forget_starts(v_type, c.limits -> v_type, c.due);
    end if;
  end loop;
  return case when v_locked = '{}' then c else ${s}.count_room(c, v_locked, '{concurrency,concurrencyPerTenant}') end;
end $$;

-- Keeps the items that fit within the limits, preferring earlier ones. All must be of types in c.types. It applies the
-- narrowest limit first: the tenant's, then the type's, then c.slow_slots, and last c.slots.
create or replace function ${s}.within_limits(c ${s}.claim_context, p_items ${s}.claim_item[]) returns ${s}.claim_item[]
${PART}
as $$
begin
  if c.room is not null then
    p_items := array(
      select one from (
        select one, place, row_number() over (partition by (one).type order by place) as nth from (
          select *, row_number() over (partition by (one).type, (one).tenant order by place) as nth
          from (select unnest(p_items) as one, generate_series(1, cardinality(p_items)) as place) placed
          where ${typeRoom("(one).type")} > 0 and (${tenantRoom("(one).type", "(one).tenant")} > 0) is not false
        ) of_tenant where (nth <= ${tenantRoom("(one).type", "(one).tenant")}) is not false
      ) of_type where nth <= ${typeRoom("(one).type")} order by place
    );
  end if;
  if c.slow_slots is not null then
    p_items := array(
      select one from (
        select one, count(*) filter (where ${isSlow("(one).type")}) over (rows unbounded preceding) as slow
        from (select unnest(p_items) as one) given
      ) counted where slow <= c.slow_slots or ${isSlow("(one).type")} is not true
    );
  end if;
  return p_items[1:c.slots];
end $$;
`;
}
