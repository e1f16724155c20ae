import { firstExpiries } from "../expired";
import { PLANNED_ONCE } from "../planner";
import { newestBookmarks } from "./read-bookmarks";
import { HIGHEST_PRIORITY, PART } from "./shared-sql";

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
  // Every claim reads the tasks in `tasks_backdated` until the bookmarks move, so its live entries count too.
  return `(${counts.join("\n    + ")}\n    + pg_stat_get_xact_tuples_returned('${s}.tasks_backdated'::regclass))`;
}

/** SQL for whether to call `keep_bookmarks`, given bookmarks `b` and the claim's counts of tasks and dead entries. */
export const isWorthKeeping = (taken: string, dead: string): string =>
  `case when b.version is null then ${dead} >= ${WORTH_STARTING} + 6 * ${taken}
    else ${taken} >= ${WORTH_MOVING} or ${dead} >= ${WORTH_MOVING} + pg_column_size(b.lanes) / 20 and clock_timestamp() >= b.move_after end`;

export function bookmarkMovingFunctions(s: string): string {
  const tryLock = `pg_try_advisory_xact_lock(hashtext('${s}.bookmarks'), 0)`;
  return `
-- Writes new bookmarks, by going on from the present ones or, if p_whole, by scanning from the start.
-- p_now must have been read before this transaction wrote anything. p_tenants is from tenants_to_bookmark.
-- Each writer gets its transaction id before it reads the time, so one that wrote before p_now
-- has a lower id than this transaction's. It has either ended, and the scans see its tasks, or is noted as open.
create or replace function ${s}.write_bookmarks(p_now timestamptz, p_tenants jsonb, p_whole boolean) returns void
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
  -- since only advances to the time of the previous move. So a transaction that began to write after that move does not
  -- make claims scan from further back when it commits.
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
  n.lanes := ${s}.bookmarks_to_json(${s}.find_places(b, n.since, p_tenants), n.since);
  n.claim_times := array(
    select claimed_at from unnest(b.claim_times) kept(claimed_at) where claimed_at < b.since and (
      select true from ${s}.tasks t where lease_until is not null and t.claimed_at = kept.claimed_at limit 1
    )
    union
    (select claimed_at from ${s}.tasks
      where lease_until is not null and claimed_at >= b.since and claimed_at < n.since order by claimed_at)
  );

  -- The next whole scan waits 100 times as long as this one took. The next move waits 20 times as long, up to 0.2 s.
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

-- Moves the bookmarks that a claim used, or makes the first if an old snapshot is why it read so many dead rows.
create or replace function ${s}.keep_bookmarks(c ${s}.claim_context, b ${s}.bookmarks, p_fair boolean) returns void
${PART}
as $$
declare
  v_before bigint;
  v_leased bigint;
begin
  if b.version is null then
    -- The first scan marks the dead rows that no snapshot needs, so any that the second meets are kept by a snapshot.
    -- Statements in progress always keep a few, so the threshold rises with the number of leased tasks.
    for scan in 1 .. 2 loop
      v_before := ${deadEntriesRead(s)};
      select count(*) into v_leased from (select from ${s}.tasks where lease_until is not null order by claimed_at) leased;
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
      perform ${s}.write_bookmarks(c.due, ${s}.tenants_to_bookmark(c.types, c.limits, p_fair), b.version is null);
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
      perform ${s}.write_bookmarks(v_now, ${s}.tenants_to_bookmark(p_types, p_limits, p_fair), true);
      if ${deadEntriesRead(s)} - v_before < ${WORTH_STARTING} then
        delete from ${s}.bookmarks;
      end if;
    end if;
  end if;
end $$;
`;
}
