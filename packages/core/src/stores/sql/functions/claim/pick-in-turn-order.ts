import { dueTenants } from "./find-due-tenants";
import { dueOfTenant, isSlow, PART, queueItem, TENANTS_LANE, tenantRoom, typeRoom } from "./shared-sql";

// Picking tasks so that queues take turns, which is what a claim does when it is `fair`.
// `stores/memory/turns.ts` gives the rule and its reasons.

/** SQL for a type's newest row of `rounds` at `c.priority`. */
const newestRound = (s: string, type: string): string =>
  `select * from ${s}.rounds where priority = c.priority and type = ${type} order by version desc limit 1`;

/**
 * SQL for the claim's types with where each stands: the `round` that it is in, the `last` tenant that it
 * served in it, its `rank` within each round, and whether the round is `closed` to latecomers.
 */
export function standings(s: string): string {
  return `select type, last, greatest(served, latest - (served is not null)::integer) as round,
      case when served is null then -2 else least(served, latest - 1) end as rank, closed, cutoff_at, cutoff_id
    from (
      select wanted.type collate "C" as type, r.round as served, r.tenant as last, coalesce(max(r.round) over (), 0) as latest,
        r.closed, r.cutoff_at, r.cutoff_id
      from jsonb_object_keys(c.types) wanted(type) left join lateral (${newestRound(s, "wanted.type")}) r on true
    ) stored`;
}

/** SQL for whether a tenant must wait for its type's next round. `standing` names a row of `standings`. */
export function waitsForNextRound(s: string, standing: string, tenant: string): string {
  return `case when ${tenant} >= ${standing}.last then true when ${standing}.closed and ${tenant} <> '' then (
      select (greatest(next_run_at, created_at), id) > (${standing}.cutoff_at, ${standing}.cutoff_id)
      from ${dueOfTenant(s, { type: `${standing}.type`, tenant })} limit 1
    ) else false end`;
}

export function turnOrderFunctions(s: string): string {
  const queue = { type: "part.type", tenant: "named.tenant" };
  return `
-- The queues of these lanes that are served next, in serving order, each with its round and its type's rank.
-- It finds no more than the claim has slots for.
create or replace function ${s}.next_queues(c ${s}.claim_context, p_lanes ${s}.claim_item[]) returns ${s}.claim_item[]
${PART}
as $$
declare
  v_with_tenants constant text[] := array(select type from unnest(p_lanes) where tenant is null);
  v_without constant text[] := array(select type from unnest(p_lanes) where tenant = '');
  v_known constant jsonb := case when c.bookmarks is null then '{}' else ${s}.tenants_by_bookmarks(c, v_with_tenants) end;
  v_count integer := c.slots;
  v_found ${s}.claim_item[];
  v_queues ${s}.claim_item[];
begin
  perform ${s}.flag_due(c, array(select type from unnest(v_with_tenants) type where not v_known ? type));
  loop
    v_found := array(
      select ${queueItem(s, { type: "part.type", tenant: "one.tenant" }, "part.round, part.rank, not part.later and part.last is not null")}
      from (
        -- Each type's queues come in three parts: the tenants that are left in its present round, the queue that
        -- has no tenant, and the tenants that wait for its next round.
        select type, rank, round + three.later::integer as round, last, closed, cutoff_at, cutoff_id, three.*
        from (${standings(s)}) standing, lateral (values
          (false, false, last, null), (last = '' is true, true, null, null), (true, false, null, case when not closed then last end)
        ) three(later, no_tenant, below, down_to)
        where case when three.no_tenant then type in (select unnest(v_without))
          else type in (select unnest(v_with_tenants)) and case when three.later then last is not null else last is distinct from '' end end
        order by 3, rank, type, three.no_tenant offset 0
      ) part, lateral (
        select '' collate "C" as tenant where part.no_tenant
        union all
        (select tenant from (
          (select * from (${dueTenants(s, "part.type", { below: "part.below", downTo: "part.down_to" })}) stepped
            where not v_known ? part.type)
          union all
          select tenant from (select jsonb_array_elements_text(v_known -> part.type) collate "C" as tenant) named
          -- A tenant that has a bookmark may have run out of tasks since.
          where case when tenant >= part.below or tenant < part.down_to or ${tenantRoom("part.type", "tenant")} <= 0 then false
            when c.bookmarks #> array[part.type, ${TENANTS_LANE}::text, 'tenants', tenant] is null then true
            else (select true from ${dueOfTenant(s, queue)} limit 1) end
          offset 0
        ) named
        where not part.no_tenant and part.later = ${waitsForNextRound(s, "part", "named.tenant")}
        limit ${typeRoom("part.type")})
      ) one limit v_count
    );
    v_queues := ${s}.within_limits(c, v_found);
    exit when cardinality(v_found) < v_count or cardinality(v_queues) = c.slots;
    v_count := v_count * 2;
  end loop;
  return v_queues;
end $$;

-- The tasks of these lanes that are served next. It finds the queues of slow types and of quick types separately, or it
-- would step through every slow queue to reach the quick ones after c.slow_slots had run out.
create or replace function ${s}.next_tasks(c ${s}.claim_context, p_lanes ${s}.claim_item[]) returns ${s}.claim_item[]
${PART}
as $$
declare
  v_part ${s}.claim_context := c;
  v_lanes ${s}.claim_item[];
  v_queues ${s}.claim_item[] := '{}';
begin
  for v_part.slots, v_lanes in
    select case when slow then least(c.slots, c.slow_slots) else c.slots end, array_agg(lane)
    from (select lane, ${isSlow("type")} as slow from unnest(p_lanes) lane where ${typeRoom("type")} > 0) paced group by slow
  loop
    v_queues := v_queues || ${s}.next_queues(v_part, v_lanes);
  end loop;
  return ${s}.first_of_queues(c, array(select queue from unnest(v_queues) queue order by rank, type, tenant desc));
end $$;

-- Fair claims go one at a time, so that each starts where the last one ended.
create or replace function ${s}.pick_in_turn_order(c ${s}.claim_context) returns ${s}.claim_context
${PART}
as $$
declare
  v_lanes ${s}.claim_item[];
begin
  perform pg_advisory_xact_lock(hashtext('${s}.rounds'), 0);
  c.room := null;
  v_lanes := ${s}.lanes_with_work(c);
  c := ${s}.lock_limited_types(c, v_lanes);
  c.picks := ${s}.next_tasks(c, v_lanes);
  return c;
end $$;

-- For claims that are not fair. concurrencyPerTenant limits a tenant's runs at once, but not its share of a rate limit.
-- So where a type has both, due order decides how many of its tasks start, and turns decide whose.
create or replace function ${s}.share_rate_among_tenants(c ${s}.claim_context) returns ${s}.claim_context
${PART}
as $$
declare
  v_type text;
  v_alone ${s}.claim_context := c;
begin
  for v_type, v_alone.slots in
    select type, count(*) from unnest(c.picks)
    where c.limits -> type ?& array['concurrencyPerTenant', 'rateLimit'] group by type
  loop
    v_alone.types := jsonb_build_object(v_type, c.types -> v_type);
    c.picks := ${s}.next_tasks(v_alone, ${s}.lanes_with_work(v_alone))
      || array(select pick from unnest(c.picks) pick where type <> v_type);
  end loop;
  return c;
end $$;

-- Records where each type's turns have got to, once the picks are leased.
create or replace function ${s}.record_turns(c ${s}.claim_context, p_lease uuid) returns void
${PART}
as $$
begin
  with served as materialized (
    select last.*, old.version, old.cutoff_at, old.cutoff_id, last.same_round and old.closed as was_closed,
      case when last.same_round and not old.closed and last.arrived >= old.cutoff_at then exists (
        select from unnest(c.picks) pick where pick.type = last.type and (pick.arrived, pick.id) > (old.cutoff_at, old.cutoff_id)
      ) else false end as closes
    from (
      select distinct on (type) type, round, min(tenant) as tenant, bool_and(same_round) as same_round, max(arrived) as arrived
      from unnest(c.picks) where round is not null group by type, round order by type, round desc
    ) last left join lateral (${newestRound(s, "last.type")}) old on true
  ), replaced as (
    delete from ${s}.rounds where ctid = any(array(
      select (select ctid from ${s}.rounds where priority = c.priority and type = served.type and version = served.version) from served
    ))
  )
  insert into ${s}.rounds (priority, type, round, tenant, closed, cutoff_at, cutoff_id)
  select c.priority, type, round, tenant, was_closed or closes,
    case when same_round and not closes then cutoff_at else c.due end,
    case when same_round and not closes then cutoff_id else p_lease end
  from served;
end $$;
`;
}
