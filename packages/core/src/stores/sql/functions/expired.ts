import { fromMs, toMs } from "../values";
import { PLANNED_ONCE } from "./planner";

/** A task's own `expiresAfter`. It is read with care, because an index that threw would refuse the row. */
const OWN =
  "case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end";
// The index `tasks_expiring` is on these very expressions. It holds the waiting tasks whose expiry their due time
// does not tell: those with an `expiresAfter` of their own, and those between attempts.
const MAY_EXPIRE = `next_run_at is not null and (attempts > 0 or ${OWN} is not null)`;
const GROUP = `(case when ${OWN} is null then type else '' end)`;
const SINCE = `(${toMs("scheduled_for at time zone 'UTC'")} + coalesce(${OWN}, 0))`;

/** `p_types` maps each type that has an `expiresAfter` to it. Each queue is read up to its first task in time. */
export function expiredFunction(s: string): string {
  const firstAttempts = `${s}.tasks where type = g.type and lane = g.lane and attempts = 0 and ${OWN} is null`;
  return `
create or replace function ${s}.expired(p_types jsonb, p_limit integer) returns json
${PLANNED_ONCE}
as $$
declare
  v_now constant bigint := ${toMs(`${s}.now()`)};
begin
  -- Most apps let nothing expire, and the query below is slow to plan on a new connection, as a cold tick has.
  if p_types = '{}' and (
    select id from ${s}.tasks where ${MAY_EXPIRE} and ${GROUP} = '' order by ${SINCE} limit 1
  ) is null then
    return '{"ids": [], "nextAt": null}';
  end if;
  return (
    with recursive types as (
      select key collate "C" as type, value::bigint as after from jsonb_each_text(p_types)
    ), lanes as (
      select type, after, -1::smallint as lane from types
      union all
      select g.type, g.after, n.lane from lanes g, lateral (
        select lane from ${s}.tasks where type = g.type and lane > g.lane and next_run_at is not null
        order by lane, next_run_at limit 1
      ) n
    ), fronts as (
      select t.id, t.since + g.after + 1 as at from (select * from types union all select '', 0) g, lateral (
        (select id, ${SINCE} as since from ${s}.tasks
          where ${MAY_EXPIRE} and ${GROUP} = g.type and ${SINCE} < v_now - g.after order by 2 limit p_limit)
        union all
        (select id, ${SINCE} from ${s}.tasks
          where ${MAY_EXPIRE} and ${GROUP} = g.type and ${SINCE} >= v_now - g.after order by 2 limit 1)
      ) t
      union all
      select t.id, ${toMs("t.scheduled_for")} + g.after + 1 from lanes g, lateral (
        (select id, scheduled_for from ${firstAttempts} and next_run_at < ${fromMs("v_now - g.after")}
          order by next_run_at limit p_limit)
        union all
        (select id, scheduled_for from (
          select * from ${s}.tasks where type = g.type and lane = g.lane and next_run_at >= ${fromMs("v_now - g.after")}
          order by next_run_at limit 1
        ) head where attempts = 0 and ${OWN} is null)
      ) t where g.lane >= 0
    )
    select json_build_object(
      'ids', coalesce((array_agg(id) filter (where at <= v_now))[1:p_limit], '{}'),
      'nextAt', min(at) filter (where at > v_now)
    ) from fronts
  );
end $$;
`;
}
