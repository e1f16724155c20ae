import { firstExpiries } from "../expired";
import { PLANNED_ONCE } from "../planner";
import { newestBookmarks, tenantsPerLane } from "./read-bookmarks";
import { HIGHEST_PRIORITY, LOWEST_ID, PART } from "./shared-sql";

// Making, moving and removing the bookmarks that `read-bookmarks.ts` describes.

/** Fewer dead rows than this cost less to read than bookmarks cost to keep. */
const WORTH_STARTING = 500;
const WORTH_MOVING = 200;

const SCANNED_INDEXES = ["in_order", "due", "due_by_tenant", "seen_due", "by_status", "leased"];

/** SQL for a running count of the index entries that this connection has read, and found to be of dead rows. */
export function deadEntriesRead(s: string): string {
  const counts = SCANNED_INDEXES.map((name) => `'${s}.tasks_${name}'::regclass`).map(
    (index) => `pg_stat_get_xact_tuples_returned(${index}) - pg_stat_get_xact_tuples_fetched(${index})`,
  );
  // A backdated task is read by every claim until the bookmarks move, so the live ones count too.
  return `(${counts.join("\n    + ")}\n    + pg_stat_get_xact_tuples_returned('${s}.tasks_backdated'::regclass))`;
}

export function bookmarkMovingFunctions(s: string): string {
  const tryLock = `pg_try_advisory_xact_lock(hashtext('${s}.bookmarks'), 0)`;
  return `${findPlacesFunction(s)}
-- Writes new bookmarks, by going on from the present ones or, if p_whole, by scanning from the start.
-- p_now must have been read before this transaction wrote anything. p_by_tenant names the types whose tenants
-- need bookmarks. Each writer gets its transaction id before it reads the time, so one that wrote before p_now
-- has a lower id than this transaction's. It has either ended, and the scans see its tasks, or is noted as open.
create or replace function ${s}.write_bookmarks(p_now timestamptz, p_by_tenant text[], p_whole boolean) returns void
${PART}
as $$
declare
  v_began constant timestamptz := clock_timestamp();
  v_own constant xid8 := pg_current_xact_id();
  v_snapshot pg_snapshot;
  b ${s}.bookmarks;
  n ${s}.bookmarks;
begin
  select pg_current_snapshot() into v_snapshot;
  b := ${s}.read_bookmarks(v_snapshot);
  n := b;
  -- Staying one move behind means that a transaction which is open only briefly sends no claim back.
  n.since := least(b.moved_at, p_now);
  n.moved_at := p_now;
  select coalesce(array_agg(xid), '{}'),
    coalesce(array_agg(coalesce(b.open_since[array_position(b.open_xids, xid)], b.moved_at, '-infinity')), '{}')
  into n.open_xids, n.open_since from (
    select pg_snapshot_xip(v_snapshot)
    union all
    select generate_series(pg_snapshot_xmax(v_snapshot)::text::bigint, v_own::text::bigint - 1)::text::xid8
  ) open(xid);

  if p_whole then
    b.since := '-infinity';
    b.lanes := '{}';
    b.claim_times := '{}';
    n.rebuilt_at := p_now;
    n.expiring := (${firstExpiries(s)});
  end if;
  n.lanes := ${s}.bookmarks_to_json(${s}.find_places(b, n.since, p_by_tenant), n.since);
  n.claim_times := array(
    select claimed_at from unnest(b.claim_times) kept(claimed_at) where claimed_at < b.since and (
      select true from ${s}.tasks t where lease_until is not null and t.claimed_at = kept.claimed_at limit 1
    )
    union
    (select claimed_at from ${s}.tasks
      where lease_until is not null and claimed_at >= b.since and claimed_at < n.since order by claimed_at)
  );

  -- These keep moves to a twentieth of the time, and whole scans to a hundredth.
  if p_whole then
    n.rebuild_after := clock_timestamp() + greatest((clock_timestamp() - v_began) * 100, interval '1 s');
  end if;
  n.move_after := clock_timestamp() + case when p_whole then '0' else least((clock_timestamp() - v_began) * 20, '0.2 s') end;
  delete from ${s}.bookmarks where version = b.version;
  insert into ${s}.bookmarks (
    since, moved_at, move_after, rebuild_after, open_xids, open_since, lanes, claim_times, rebuilt_at, expiring
  ) values (
    n.since, n.moved_at, n.move_after, n.rebuild_after, n.open_xids, n.open_since, n.lanes, n.claim_times, n.rebuilt_at, n.expiring
  );
end $$;

-- Ends each claim: it moves the bookmarks, or makes the first, if the claim has read enough dead rows for that to pay.
create or replace function ${s}.keep_bookmarks(
  c ${s}.claim_context, b ${s}.bookmarks, p_fair boolean, p_taken integer, p_dead bigint
) returns void
${PART}
as $$
declare
  v_before bigint;
  v_leased bigint;
begin
  if b.version is not null then
    if p_taken < ${WORTH_MOVING}
      and (p_dead < ${WORTH_MOVING} + pg_column_size(b.lanes) / 20 or clock_timestamp() < b.move_after) then
      return;
    end if;
  elsif p_dead < ${WORTH_STARTING} + 6 * p_taken then
    return;
  else
    -- A scan tells PostgreSQL to skip the dead rows that no snapshot needs. So those that a second scan still
    -- meets are being kept. A few are always kept for the statements in flight, which the leases are a measure of.
    for scan in 1 .. 2 loop
      v_before := ${deadEntriesRead(s)};
      select count(*) into v_leased from ${s}.leased_tasks;
      perform from generate_series(0, ${HIGHEST_PRIORITY}) level, lateral (
        select from ${s}.tasks where lane / 2 = level and next_run_at <= c.due order by next_run_at limit 1
      ) head;
      if ${deadEntriesRead(s)} - v_before < ${WORTH_STARTING} + 3 * v_leased then
        return;
      end if;
    end loop;
  end if;
  if ${tryLock} then
    -- Another claim may have written them since this one began.
    if b.version is not distinct from (select version from ${newestBookmarks(s)}) then
      perform ${s}.write_bookmarks(c.due, ${typesByTenant("c.types", "c.limits")}, b.version is null);
    end if;
  end if;
end $$;

-- Works the bookmarks out again from a whole scan, which finds any task that was put behind them by hand. It
-- removes them if that scan met few dead rows. It is a statement of its own, so that no claim waits for it.
create or replace function ${s}.rebuild_bookmarks(p_types jsonb, p_limits jsonb, p_fair boolean) returns void
${PLANNED_ONCE}
as $$
declare
  v_now constant timestamptz := ${s}.now();
  v_before constant bigint := ${deadEntriesRead(s)};
begin
  if ${tryLock} then
    if (select rebuild_after <= clock_timestamp() from ${newestBookmarks(s)}) then
      perform ${s}.write_bookmarks(v_now, ${typesByTenant("p_types", "p_limits")}, true);
      if ${deadEntriesRead(s)} - v_before < ${WORTH_STARTING} then
        delete from ${s}.bookmarks;
      end if;
    end if;
  end if;
end $$;
`;
}

/** SQL for the types whose claims read each tenant's tasks apart. */
function typesByTenant(types: string, limits: string): string {
  return `array(select type from jsonb_object_keys(${types}) type where p_fair or ${limits} -> type ? 'concurrencyPerTenant')`;
}

function findPlacesFunction(s: string): string {
  const head = (condition: string): string =>
    `select type, lane, next_run_at, id from ${s}.tasks where next_run_at is not null and ${condition}
            order by type, lane, next_run_at, id limit 1`;
  const rest = `select type, lane, tenant, next_run_at, id from ${s}.tasks
        where type = v_lane.type and lane = v_lane.lane and (next_run_at, id) >= (v_lane.due, v_lane.id) and next_run_at < p_until
        order by next_run_at, id`;
  return `
-- The first waiting tasks that are due before p_until. Each scan goes on from a bookmark of b, so it reads only
-- what has been claimed or has fallen due since those were written.
create or replace function ${s}.find_places(b ${s}.bookmarks, p_until timestamptz, p_by_tenant text[]) returns ${s}.bookmark[]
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
        -- A whole scan steps from each lane to the next, and so reads no backlog.
        (with recursive heads as (
          (${head("b.since = '-infinity'")})
          union all
          select following.* from heads, lateral (${head("(type, lane) > (heads.type, heads.lane)")}) following
        ) select * from heads)
      ) starts order by type, lane, due, id
    ) lanes
  loop
    if v_lane.lane % 2 = 0 or v_lane.type <> all(p_by_tenant) then
      v_places := v_places || array(select row(type, lane, null, next_run_at, id)::${s}.bookmark from (${rest} limit 1) t);
      continue;
    end if;
    v_tenants := array(select tenant from unnest(v_places) where type = v_lane.type and lane = v_lane.lane);
    for v_place in ${rest} loop
      continue when v_place.tenant = any(v_tenants);
      if cardinality(v_tenants) >= v_lane.most then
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
