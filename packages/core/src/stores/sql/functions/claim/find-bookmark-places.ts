import { tenantsPerLane } from "./read-bookmarks";
import { HIGHEST_PRIORITY, LOWEST_ID, PART } from "./shared-sql";

/** Finding where new bookmarks go: at each lane's first waiting task, and at those of the tenants that are due first. */
export function placeFunctions(s: string): string {
  const head = (condition: string): string =>
    `select type, lane, next_run_at, id from ${s}.tasks where next_run_at is not null and ${condition}
            order by type, lane, next_run_at, id limit 1`;
  const rest = `select type, lane, tenant, next_run_at, id from ${s}.tasks
        where type = v_lane.type and lane = v_lane.lane and (next_run_at, id) >= (v_lane.due, v_lane.id) and next_run_at < p_until
        order by next_run_at, id`;
  return `
-- Maps each type that is scanned tenant by tenant to how many of its tenants need a bookmark. With p_fair that is null,
-- for all, as any tenant can fall behind. Otherwise only those at their limit can, so it is those and a few more.
create or replace function ${s}.tenants_to_bookmark(p_types jsonb, p_limits jsonb, p_fair boolean) returns jsonb
${PART}
as $$
declare
  v_types constant text[] := array(
    select type from jsonb_object_keys(p_types) type where p_fair or p_limits -> type ? 'concurrencyPerTenant'
  );
  v_full jsonb;
begin
  if not p_fair and v_types <> '{}' then
    select coalesce(jsonb_object_agg(type, tenants), '{}') into v_full from (
      select type, count(*) as tenants from (
        select type from ${s}.leased_now(v_types) group by type, tenant
        having count(*) >= (p_limits -> type ->> 'concurrencyPerTenant')::bigint
      ) at_limit group by type
    ) of_type;
  end if;
  return coalesce(jsonb_object_agg(type, case when not p_fair then coalesce((v_full ->> type)::integer, 0) + 4 end), '{}')
  from unnest(v_types) type;
end $$;

-- The places for new bookmarks, among tasks due before p_until. Each scan starts at one of the old bookmarks, b, so it
-- reads only what has been claimed or has fallen due since those were written.
create or replace function ${s}.find_places(b ${s}.bookmarks, p_until timestamptz, p_tenants jsonb) returns ${s}.bookmark[]
${PART}
as $$
declare
  v_old constant ${s}.bookmark[] := ${s}.bookmarks_from_json(b.lanes);
  v_places ${s}.bookmark[];
  v_place ${s}.bookmark;
  v_lane record;
  v_tenants text[];
begin
  v_places := array(
    select row(old.type, old.lane, old.tenant, t.next_run_at, t.id)::${s}.bookmark from unnest(v_old) old, lateral (
      select next_run_at, id from ${s}.tasks
      where type = old.type and lane = old.lane and tenant is not null and next_run_at is not null
        and (tenant, next_run_at, id) >= (old.tenant, old.due, old.id) and (tenant, next_run_at) < (old.tenant, p_until)
      order by tenant, next_run_at, id limit 1
    ) t where old.tenant is not null
  );
  for v_lane in
    select *, ${tenantsPerLane("count(*) over ()")} as most from (
      select distinct on (type, lane) * from (
        select type, lane, due, id from unnest(v_old) where tenant is null
        union all
        select t.type, t.lane, min(t.next_run_at), ${LOWEST_ID} from generate_series(0, ${HIGHEST_PRIORITY}) level, lateral (
          select type, lane, next_run_at from ${s}.tasks
          where lane / 2 = level and next_run_at >= b.since and next_run_at < p_until order by next_run_at offset 0
        ) t where b.since > '-infinity' group by 1, 2
        union all
        -- With no old bookmarks to start from, it jumps from each lane's first task to the next lane's.
        (with recursive heads as (
          (${head("b.since = '-infinity'")})
          union all
          select following.* from heads, lateral (${head("(type, lane) > (heads.type, heads.lane)")}) following
        ) select * from heads)
      ) starts order by type, lane, due, id
    ) lanes
  loop
    if v_lane.lane % 2 = 0 or not p_tenants ? v_lane.type then
      v_places := v_places || array(select row(type, lane, null, next_run_at, id)::${s}.bookmark from (${rest} limit 1) t);
      continue;
    end if;
    v_tenants := array(select tenant from unnest(v_places) where type = v_lane.type and lane = v_lane.lane);
    for v_place in ${rest} loop
      continue when v_place.tenant = any(v_tenants);
      if cardinality(v_tenants) >= least(v_lane.most, (p_tenants ->> v_lane.type)::integer) then
        v_place.tenant := null;
      end if;
      v_places := v_places || v_place;
      exit when v_place.tenant is null;
      v_tenants := v_tenants || v_place.tenant;
    end loop;
  end loop;
  return v_places;
end $$;
`;
}
