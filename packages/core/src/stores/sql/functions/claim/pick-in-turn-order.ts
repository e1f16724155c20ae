import { dueTenants } from "./find-due-tenants";
import { isSlow, PART, queue, typeRoom } from "./shared-sql";

/**
 * SQL for the claim's types with where each stands: the `round` that it is in, the `last` tenant that it
 * served in it, and its `rank` in each round. `stores/memory/turns.ts` gives the rule and its reasons.
 */
export function standings(s: string): string {
  return `select type, last, greatest(served, latest - (served is not null)::integer) as round,
      case when served is null then -2 else least(served, latest - 1) end as rank
    from (
      select wanted.type collate "C" as type, t.round as served, t.tenant as last, coalesce(max(t.round) over (), 0) as latest
      from jsonb_object_keys(c.types) wanted(type)
      left join lateral (select * from ${s}.turns where priority = c.priority and type = wanted.type limit 1) t on true
    ) stored`;
}

/** Picking by turns among the pairs of type and tenant. */
export function inTurnFunctions(s: string): string {
  return `
-- The pairs of these lanes that are next in turn, as queues, with their types' ranks for seats. It finds
-- no more than the claim has slots for.
create or replace function ${s}.next_pairs(c ${s}.claim_state, p_lanes ${s}.candidate[]) returns ${s}.candidate[]
${PART}
as $$
declare
  v_tenanted constant text[] := array(select type from unnest(p_lanes) where tenant is null);
  v_bare constant text[] := array(select type from unnest(p_lanes) where tenant = '');
  v_count integer := c.slots;
  v_found ${s}.candidate[];
  v_pairs ${s}.candidate[];
begin
  perform ${s}.mark_due(c, v_tenanted);
  loop
    v_found := array(
      select ${queue(s, { type: "stretch.type", tenant: "pair.tenant", round: "stretch.round", seat: "stretch.rank" })}
      from (
        -- A type's tenants below its last one come in its present round, and the others in the next.
        select type, rank, round + part.later as round, part.bare, part.below, part.down_to
        from (${standings(s)}) standing, lateral (
          values (0, false, last, null), ((last = '' is true)::integer, true, null, null), (1, false, null, last)
        ) part(later, bare, below, down_to)
        where case when part.bare then type in (select unnest(v_bare))
          else type in (select unnest(v_tenanted)) and case part.later when 0 then last is distinct from '' else last is not null end end
        order by 3, rank, type, part.bare offset 0
      ) stretch, lateral (
        select '' collate "C" as tenant where stretch.bare
        union all
        (select * from (${dueTenants(s, "stretch.type", { below: "stretch.below", downTo: "stretch.down_to" })}) due
          where not stretch.bare
          limit ${typeRoom("stretch.type")})
      ) pair limit v_count
    );
    v_pairs := ${s}.allowed(c, v_found);
    exit when cardinality(v_found) < v_count or cardinality(v_pairs) = c.slots;
    v_count := v_count * 2;
  end loop;
  return v_pairs;
end $$;

-- The tasks of these lanes that are next in turn. The pairs of slow types are found apart, or the search for
-- quick ones would step through them all.
create or replace function ${s}.next_in_turn(c ${s}.claim_state, p_lanes ${s}.candidate[]) returns ${s}.candidate[]
${PART}
as $$
declare
  v_part ${s}.claim_state := c;
  v_lanes ${s}.candidate[];
  v_pairs ${s}.candidate[] := '{}';
begin
  for v_part.slots, v_lanes in
    select case when slow then least(c.slots, c.slow_slots) else c.slots end, array_agg(lane)
    from (select lane, ${isSlow("type")} as slow from unnest(p_lanes) lane where ${typeRoom("type")} > 0) paced group by slow
  loop
    v_pairs := v_pairs || ${s}.next_pairs(v_part, v_lanes);
  end loop;
  return ${s}.merge_queues(c, array(select pair from unnest(v_pairs) pair order by seat, type, tenant desc));
end $$;

-- Claims that take turns go one at a time, so that each starts where the last one ended.
create or replace function ${s}.pick_in_turn(c ${s}.claim_state) returns ${s}.claim_state
${PART}
as $$
declare
  v_lanes ${s}.candidate[];
begin
  perform pg_advisory_xact_lock(hashtext('${s}.turns'), 0);
  c.room := null;
  v_lanes := ${s}.due_lanes(c);
  c := ${s}.with_room(c, v_lanes);
  c.picks := ${s}.next_in_turn(c, v_lanes);
  return c;
end $$;

-- concurrencyPerTenant bounds a tenant's share of a type's slots, but not of its rate limit. So where a
-- type has both, the due order decides how many of its tasks start, and turns decide whose.
create or replace function ${s}.share_starts(c ${s}.claim_state) returns ${s}.claim_state
${PART}
as $$
declare
  v_type text;
  v_alone ${s}.claim_state := c;
begin
  for v_type, v_alone.slots in
    select type, count(*) from unnest(c.picks)
    where c.limits -> type ?& array['concurrencyPerTenant', 'rateLimit'] group by type
  loop
    v_alone.types := jsonb_build_object(v_type, c.types -> v_type);
    c.picks := ${s}.next_in_turn(v_alone, ${s}.due_lanes(v_alone))
      || array(select pick from unnest(c.picks) pick where type <> v_type);
  end loop;
  return c;
end $$;
`;
}
