import { startsAfter } from "./count-starts";
import { PASSED_OVER } from "./pick-in-due-order";
import { HAS_RATE_LIMITS, HIGHEST_PRIORITY, PART, periodOf } from "./shared-sql";

/** Telling a worker when to claim again, after a claim that had slots to spare. */
export function nextDueFunctions(s: string): string {
  const within = "next_run_at > p_after and next_run_at <= p_until order by next_run_at";
  const front = `select type, next_run_at from ${s}.tasks where lane / 2 = level and ${within}`;
  const periodStart = `c.due - ${periodOf("l.limits")}`;
  return `
-- The earliest due time of a task of these types, after p_after and up to p_until. It scans each type's lanes
-- separately only where the first tasks of a priority are all of other types.
create or replace function ${s}.first_due(p_types jsonb, p_after timestamptz, p_until timestamptz) returns timestamptz
${PART}
as $$
begin
  return min(coalesce(
    (select next_run_at from (${front} limit ${PASSED_OVER}) front where p_types ? type limit 1),
    case when (select true from (${front} offset ${PASSED_OVER} limit 1) beyond) then (
      select min((select next_run_at from ${s}.tasks where type = wanted and lane = level * 2 + tenanted and ${within} limit 1))
      from jsonb_object_keys(p_types) wanted, generate_series(0, 1) tenanted
    ) end
  )) from generate_series(0, ${HIGHEST_PRIORITY}) level;
end $$;

-- Whether a task of these types is still due in a lane that has bookmarks.
create or replace function ${s}.is_due_at_bookmarks(c ${s}.claim_context, p_types jsonb) returns boolean
${PART}
as $$
begin
  return exists (
    select from (select * from ${s}.bookmarked_lanes(c.bookmarks) where p_types ? type) b, lateral (
      select from ${s}.tasks where type = b.type and lane = b.lane and next_run_at <= c.due
        and (next_run_at, id) >= ((b.places #>> '{first,0}')::timestamptz, (b.places #>> '{first,1}')::uuid)
      order by next_run_at, id limit 1
    ) head
  );
end $$;

-- o_next is when a task next falls due, if that is by p_until, or when a rate limit next lets one start. o_held_back is
-- whether due tasks are left that wait for something other than a rate limit. The caller must set c.since to before the
-- first waiting task of every priority, apart from the tasks that bookmarks cover.
create or replace function ${s}.find_next_due(
  c ${s}.claim_context, p_until timestamptz, out o_next timestamptz, out o_held_back boolean
)
${PART}
as $$
declare
  v_used_up text[];
begin
  o_next := ${s}.first_due(c.types, c.since, p_until);
  o_held_back := o_next <= c.due or c.bookmarks <> '{}' and ${s}.is_due_at_bookmarks(c, c.types);
  if o_held_back is not true then
    return;
  end if;
  o_next := null;
  if ${HAS_RATE_LIMITS} then
    select array_agg(l.type), min(${periodOf("l.limits")} + (
      select granted_at from ${s}.rate_starts where type = l.type and granted_at > ${periodStart} order by granted_at limit 1
    )) into v_used_up, o_next
    from jsonb_each(c.limits) l(type, limits)
    where l.limits ? 'rateLimit' and c.types ? l.type
      and case when ${isDue(s, "jsonb_build_object(l.type, false)")}
        then ${startsAfter(s, "l.type", periodStart)} >= (l.limits #>> '{rateLimit,max}')::bigint end;
  end if;
  o_next := least(o_next, ${s}.first_due(c.types, c.due, p_until));
  o_held_back := v_used_up is null or ${isDue(s, "c.types - v_used_up")};
end $$;
`;
}

function isDue(s: string, types: string): string {
  return `(${s}.first_due(${types}, c.since, c.due) is not null or ${s}.is_due_at_bookmarks(c, ${types}))`;
}
