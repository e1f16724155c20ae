import { PASSED_OVER } from "./pick-in-due-order";
import { HAS_RATE_LIMITS, HIGHEST_PRIORITY, PART, periodOf } from "./shared-sql";

/** What a claim that had room to spare says about the next one. */
export function nextDueFunctions(s: string): string {
  const within = "next_run_at > p_after and next_run_at <= p_until order by next_run_at";
  const front = `select type, next_run_at from ${s}.tasks where lane / 2 = level and ${within}`;
  return `
-- The earliest time in a span at which a task of these types is due. It asks each type apart only where
-- the front of a priority is filled by other types.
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

-- When a task next falls due or a rate limit next frees one, and whether due tasks are left that wait
-- for something else. p_oldest is when the first task of any type fell due, if one has.
create or replace function ${s}.next_due(
  c ${s}.claim_state, p_oldest timestamptz, out o_next timestamptz, out o_held_back boolean
)
${PART}
as $$
declare
  v_before constant timestamptz := coalesce(p_oldest - interval '1 ms', c.due);
  v_used_up text[];
begin
  o_next := ${s}.first_due(c.types, v_before, 'infinity');
  o_held_back := o_next <= c.due;
  if o_held_back is not true then
    return;
  end if;
  o_next := null;
  if ${HAS_RATE_LIMITS} then
    select array_agg(l.type), min(starts.first + ${periodOf("l.limits")}) into v_used_up, o_next
    from jsonb_each(c.limits) l(type, limits), lateral (
      select sum(count) as used, min(granted_at) as first from ${s}.rate_starts
      where type = l.type and granted_at > c.due - ${periodOf("l.limits")}
    ) starts
    where l.limits ? 'rateLimit' and c.types ? l.type
      and case when starts.used >= (l.limits #>> '{rateLimit,max}')::bigint
        then ${s}.first_due(jsonb_build_object(l.type, false), v_before, c.due) is not null end;
  end if;
  o_next := least(o_next, ${s}.first_due(c.types, c.due, 'infinity'));
  o_held_back := v_used_up is null or ${s}.first_due(c.types - v_used_up, v_before, c.due) is not null;
end $$;
`;
}
