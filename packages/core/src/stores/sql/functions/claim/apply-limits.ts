import { PLANNED_ONCE } from "../planner";
import { isSlow, PART, periodOf, tenantRoom, typeRoom } from "./shared-sql";

/** What limits leave room for. */
export function limitFunctions(s: string): string {
  const lock = `hashtext('${s}.limits'), hashtext(v_type)`;
  return `
-- How many more runs of a type may start. Slots are counted from leases, so a crashed worker's come
-- back when its leases do.
create or replace function ${s}.room(p_type text, p_limits jsonb, p_now timestamptz) returns integer
${PLANNED_ONCE}
as $$
declare
  v_room bigint := 1000000000;
begin
  if p_limits -> 'concurrency' is not null then
    select (p_limits ->> 'concurrency')::bigint - count(*) into v_room from ${s}.leased_tasks where type = p_type;
  end if;
  if p_limits -> 'rateLimit' is not null then
    select least(v_room, (p_limits #>> '{rateLimit,max}')::bigint - coalesce(sum(count), 0)) into v_room
    from ${s}.rate_starts where type = p_type and granted_at > p_now - ${periodOf("p_limits")};
  end if;
  return greatest(v_room, 0);
end $$;

-- Locks the limited types among these candidates, and counts their room. One that is full needs no lock.
-- Claims of every release wait for these locks in the order of the names, so one that comes out of
-- order is only tried.
create or replace function ${s}.with_room(c ${s}.claim_state, p_candidates ${s}.candidate[]) returns ${s}.claim_state
${PART}
as $$
declare
  v_type text;
  v_room integer;
begin
  if c.limits = '{}' then
    return c;
  end if;
  for v_type in
    select distinct type collate "default" from unnest(p_candidates)
    where c.limits ? type and c.types ? type and (c.room ? type) is not true order by 1
  loop
    v_room := ${s}.room(v_type, c.limits -> v_type, ${s}.now());
    if v_room > 0 and (v_type <= c.last_locked) is not true then
      perform pg_advisory_xact_lock(${lock});
      c.last_locked := v_type;
    elsif v_room > 0 and not pg_try_advisory_xact_lock(${lock}) then
      c.contended := true;
      v_room := 0;
    end if;
    if v_room > 0 then
      v_room := ${s}.room(v_type, c.limits -> v_type, ${s}.now());
    end if;
    c.room := jsonb_set(coalesce(c.room, '{}'), array[v_type], v_room::text::jsonb);
    if v_room > 0 and c.limits -> v_type ? 'concurrencyPerTenant' then
      select jsonb_set(coalesce(c.running, '{}'), array[v_type], coalesce(jsonb_object_agg(tenant, runs), '{}'))
      into c.running from (
        select coalesce(tenant, '') as tenant, count(*) as runs from ${s}.leased_tasks where type = v_type group by 1
      ) counted;
    end if;
  end loop;
  return c;
end $$;

-- The candidates that the claim would take if it went through them in this order. Each limit lies
-- within the next: a tenant's, its type's, that of slow types, and the claim's own.
create or replace function ${s}.allowed(c ${s}.claim_state, p_candidates ${s}.candidate[]) returns ${s}.candidate[]
${PART}
as $$
begin
  if c.room is not null then
    p_candidates := array(
      select one from (
        select one, place, row_number() over (partition by (one).type order by place) as nth from (
          select *, row_number() over (partition by (one).type, (one).tenant order by place) as nth
          from (select unnest(p_candidates) as one, generate_series(1, cardinality(p_candidates)) as place) placed
          where ${typeRoom("(one).type")} > 0 and (${tenantRoom("(one).type", "(one).tenant")} > 0) is not false
        ) of_tenant where (nth <= ${tenantRoom("(one).type", "(one).tenant")}) is not false
      ) of_type where nth <= ${typeRoom("(one).type")} order by place
    );
  end if;
  if c.slow_slots is not null then
    p_candidates := array(
      select one from (
        select one, count(*) filter (where ${isSlow("(one).type")}) over (rows unbounded preceding) as slow
        from (select unnest(p_candidates) as one) given
      ) counted where slow <= c.slow_slots or ${isSlow("(one).type")} is not true
    );
  end if;
  return array(select one from (select unnest(p_candidates) as one) given where c.types ? (one).type limit c.slots);
end $$;
`;
}
