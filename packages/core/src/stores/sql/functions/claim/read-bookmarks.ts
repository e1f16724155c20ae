import { WRITTEN_AT } from "../../schema/claims-3";
import { PART } from "./shared-sql";

// While any transaction holds an old snapshot, PostgreSQL keeps every row that has been replaced since, and a
// scan from the start of an index reads them all. Bookmarks say where scans can start instead. They exist only
// while that saves something, and `move-bookmarks.ts` writes them.
//
// `since` is the time from which scans read everything. `lanes` lists the lanes that had a waiting task due before
// then. Each place in it is a due time and an id:
//
//   { [type]: { [lane]: { first: place, tenants: { [tenant]: place }, rest: place } } }
//
// `first` is the lane's first task, `tenants` has the first tasks of the tenants that are due first, and `rest` is the
// first task of any other tenant. Where there is no such bookmark, the scan starts at `since`.
//
// A task can appear behind a bookmark in two ways, and reading the bookmarks allows for both. It can be written
// with a due time in the past, and then the index `tasks_backdated` has it. Or its transaction can commit late,
// and then `since` goes back to when that transaction may have begun to write.

/** How many tenants of one lane get a bookmark, when this many lanes are listed. */
export const tenantsPerLane = (lanes: string): string => `greatest(400 / greatest(${lanes}, 1), 4)`;

/** SQL for the row of `bookmarks` that is in force. */
export const newestBookmarks = (s: string): string => `${s}.bookmarks order by version desc limit 1`;

/** SQL for the `since` of bookmarks `b`, moved back for the transactions that a snapshot shows to have ended. */
export const sinceAsOf = (snapshot: string): string =>
  `least(b.since, (
    select min(open.since) from unnest(b.open_xids, b.open_since) open(xid, since)
    where pg_visible_in_snapshot(open.xid, ${snapshot})
  ))`;

/** Reading the bookmarks, and converting their `lanes` between JSON and rows. */
export function bookmarkReadingFunctions(s: string): string {
  return `
-- The bookmarks, corrected for all that has been committed since they were written, or nulls if there are none.
-- p_snapshot says which transactions count as ended. Null is for those that have ended by now.
create or replace function ${s}.read_bookmarks(p_snapshot pg_snapshot) returns ${s}.bookmarks
${PART}
as $$
declare
  b ${s}.bookmarks;
  v_since timestamptz;
  v_backdated ${s}.bookmark[];
begin
  select * into b from ${newestBookmarks(s)};
  if not found then
    return b;
  end if;
  -- If the clock has been set back, new tasks can be anywhere.
  select case when ${s}.now() < b.moved_at then '-infinity'
    else ${sinceAsOf("coalesce(p_snapshot, pg_current_snapshot())")} end into v_since;
  v_backdated := array(
    select distinct on (type, lane, tenant) row(type, lane, tenant, next_run_at, id)::${s}.bookmark from (
      select type, lane, tenant, next_run_at, id from ${s}.tasks
      where next_run_at < ${WRITTEN_AT} and ${WRITTEN_AT} >= v_since and v_since > '-infinity' order by ${WRITTEN_AT} offset 0
    ) backdated where next_run_at < v_since order by type, lane, tenant, next_run_at, id
  );
  if v_since < b.since or v_backdated <> '{}' then
    b.since := v_since;
    b.lanes := ${s}.bookmarks_to_json(v_backdated || ${s}.bookmarks_from_json(b.lanes), v_since);
  else
    -- Appending nothing decompresses the JSON here, once, and not at each use in the claim.
    b.lanes := b.lanes || '{}';
  end if;
  return b;
end $$;

create or replace function ${s}.bookmarked_lanes(p_lanes jsonb) returns table (type text, lane integer, places jsonb)
language sql immutable
as $$ select t.key, l.key::integer, l.value from jsonb_each(p_lanes) t, jsonb_each(t.value) l $$;

create or replace function ${s}.bookmarks_from_json(p_lanes jsonb) returns ${s}.bookmark[]
${PART}
as $$
begin
  return array(
    select row(type, lane, tenant, place ->> 0, place ->> 1)::${s}.bookmark from ${s}.bookmarked_lanes(p_lanes), lateral (
      select * from jsonb_each(places -> 'tenants') union all select null, places -> 'rest'
    ) one(tenant, place) where place is not null
  );
end $$;

-- Builds the lanes JSON. In each lane it keeps the bookmarks before p_since, up to the first that has no tenant, which
-- becomes "rest". If a lane has too many tenants, the first that does not fit becomes "rest" instead.
create or replace function ${s}.bookmarks_to_json(p_all ${s}.bookmark[], p_since timestamptz) returns jsonb
${PART}
as $$
declare
  v_most constant integer := ${tenantsPerLane("(select count(*) from (select from unnest(p_all) group by type, lane) lanes)")};
begin
  return coalesce(jsonb_object_agg(type, lanes), '{}') from (
    select type, jsonb_object_agg(lane, places) as lanes from (
      select type, lane, jsonb_strip_nulls(jsonb_build_object(
        'first', jsonb_agg(place) filter (where nth = 1) -> 0,
        'tenants', jsonb_object_agg(tenant, place) filter (where nth < rest),
        'rest', jsonb_agg(place) filter (where nth = rest) -> 0
      )) as places from (
        select *, jsonb_build_array(due, id) as place,
          least(min(nth) filter (where tenant is null) over (partition by type, lane), v_most + 1) as rest
        from (
          select *, row_number() over (partition by type, lane order by due, id) as nth from (
            select distinct on (type, lane, tenant) * from unnest(p_all) where due < p_since order by type, lane, tenant, due, id
          ) earliest
        ) numbered
      ) placed group by type, lane
    ) of_lane group by type
  ) of_type;
end $$;
`;
}
