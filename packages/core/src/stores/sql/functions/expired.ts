import { fromMs, toMs } from "../values";
import { newestBookmarks } from "./claim/read-bookmarks";
import { HIGHEST_PRIORITY, LOWEST_ID } from "./claim/shared-sql";
import { PLANNED_ONCE } from "./planner";

/** A task's own `expiresAfter`. It is read with care, because an index that threw would refuse the row. */
const OWN =
  "case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end";
// The index `tasks_expiring` is on these very expressions. It holds the waiting tasks whose expiry their due time
// does not tell: those with an `expiresAfter` of their own, and those between attempts.
const MAY_EXPIRE = `next_run_at is not null and (attempts > 0 or ${OWN} is not null)`;
const GROUP = `(case when ${OWN} is null then type else '' end)`;
const SINCE = `(${toMs("scheduled_for at time zone 'UTC'")} + coalesce(${OWN}, 0))`;

/** While there are bookmarks, it looks only this far ahead, since the dead rows of tasks that have run lie there too. */
const LOOKAHEAD = 30_000;

/** SQL for a JSON object with the first entry of each group in `tasks_expiring`. */
export function firstExpiries(s: string): string {
  const first = (after: string): string =>
    `select ${GROUP}, ${SINCE} from ${s}.tasks where ${MAY_EXPIRE} and ${after} order by 1, 2 limit 1`;
  return `with recursive firsts(name, since) as (
      (${first("true")})
      union all
      select following.* from firsts, lateral (${first(`${GROUP} > firsts.name`)}) following
    ) select coalesce(jsonb_object_agg(name, since), '{}') from firsts`;
}

/** `p_types` maps each type that has an `expiresAfter` to it. Each lane is read up to its first task that is still in time. */
export function expiredFunction(s: string): string {
  const isFirstAttempt = `attempts = 0 and ${OWN} is null`;
  const inLane = `${s}.tasks where type = g.type and lane = g.lane`;
  const inGroup = `${s}.tasks where ${MAY_EXPIRE} and ${GROUP} = g.type`;
  const first = (index: number): string => `(b.lanes #>> array[type, lane::text, 'first', '${index}'])`;
  return `
create or replace function ${s}.expired(p_types jsonb, p_limit integer) returns json
${PLANNED_ONCE}
as $$
declare
  -- Workers of earlier releases call this too, and would never remove bookmarks that a later one has left.
  b constant ${s}.bookmarks := case when (select rebuild_after from ${newestBookmarks(s)}) > clock_timestamp() - interval '10 min'
    then ${s}.read_bookmarks(null) end;
  v_now constant bigint := ${toMs(`${s}.now()`)};
  v_horizon constant bigint := case when b.version is not null then v_now + ${LOOKAHEAD} end;
  v_until constant bigint := coalesce(v_horizon, 9e15);
begin
  -- Most apps let nothing expire, and the query below is slow to plan on a new connection, as a cold tick has.
  if p_types = '{}' and b.version is null then
    if (select id from ${s}.tasks where ${MAY_EXPIRE} and ${GROUP} = '' order by ${SINCE} limit 1) is null then
      return '{"ids": [], "nextAt": null}';
    end if;
  end if;
  return (
    with recursive types as (
      select key collate "C" as type, value::bigint as after from jsonb_each_text(p_types)
    ), groups as (
      -- A task that is written behind this bound has expired already. The bookmarks' next whole scan finds it.
      select *, coalesce(least((b.expiring ->> type)::bigint, ${toMs("b.rebuilt_at")} - after), -9e15::bigint) as start
      from (select * from types union all select '', 0) named
    ), stepped as (
      select type, after, -1::smallint as lane from types where b.version is null
      union all
      select g.type, g.after, n.lane from stepped g, lateral (
        select lane from ${s}.tasks where type = g.type and lane > g.lane and next_run_at is not null
        order by lane, next_run_at limit 1
      ) n
    ), lanes as (
      select *, ${fromMs("v_now - after")} as cutoff, coalesce(${first(0)}::timestamptz, b.since, '-infinity') as first_due,
        coalesce(${first(1)}::uuid, ${LOWEST_ID}) as first_id
      from (
        select * from stepped where lane >= 0
        union all
        select type, after, generate_series(0, ${HIGHEST_PRIORITY * 2 + 1}) from types where b.version is not null
      ) listed
    ), fronts as (
      select t.id, t.since + g.after + 1 as at from groups g, lateral (
        (select id, ${SINCE} as since from ${inGroup} and ${SINCE} >= g.start and ${SINCE} < v_now - g.after order by 2 limit p_limit)
        union all
        (select id, ${SINCE} from ${inGroup} and ${SINCE} between v_now - g.after and v_until - g.after order by 2 limit 1)
      ) t
      union all
      select t.id, ${toMs("t.scheduled_for")} + g.after + 1 from lanes g, lateral (
        (select id, scheduled_for from ${inLane} and ${isFirstAttempt}
          and (next_run_at, id) >= (g.first_due, g.first_id) and next_run_at < g.cutoff order by next_run_at, id limit p_limit)
        union all
        (select id, scheduled_for from (
          select * from ${inLane} and next_run_at <= ${fromMs("v_until - g.after")} and (next_run_at, id)
            >= (greatest(g.first_due, g.cutoff), case when g.first_due >= g.cutoff then g.first_id else ${LOWEST_ID} end)
          order by next_run_at, id limit 1
        ) head where ${isFirstAttempt})
      ) t
    )
    select json_build_object(
      'ids', coalesce((array_agg(id) filter (where at <= v_now))[1:p_limit], '{}'),
      'nextAt', least(min(at) filter (where at > v_now), v_horizon)
    ) from fronts
  );
end $$;
`;
}
