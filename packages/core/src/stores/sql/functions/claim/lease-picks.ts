import { toMs } from "../../values";
import { HAS_RATE_LIMITS, PART } from "./shared-sql";

/** Leasing the picks that have been locked, and recording the starts and turns that they use. */
export function leaseFunctions(s: string): string {
  const lease = (rows: string): string => `with leased as (
      update ${s}.tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
        lease = p_lease, worker = p_worker, lease_until = v_until
      ${rows}
      returning concat_ws(chr(31), '', id, type, coalesce(key, ''), coalesce(tenant, ''), ${toMs("scheduled_for")},
        coalesce(payload::text, ''),
        case when run_number > 0 or recurrence is not null or policy is not null or marks is not null then
          json_build_array(recurrence, policy, marks, ${toMs("last_run_at")},
            run_count, retry_count, lost_count, attempts, run_number)::text
        else '' end) as task
    )
    select concat(chr(30), c.priority, string_agg(task, '')) into v_tasks from leased;`;
  return `
-- Leases c.picks, and returns their priority and then seven values for each. The values are separated by control
-- characters, which none of them can hold. Building JSON for each task instead would be a fifth of the work.
create or replace function ${s}.lease_locked_picks(c ${s}.claim_context, p_worker text, p_lease uuid, p_duration bigint)
returns text
${PART}
as $$
declare
  v_now constant timestamptz := ${s}.now();
  v_until constant timestamptz := v_now + p_duration * interval '1 ms';
  v_tasks text;
begin
  -- If any picks have a round, the first does. The join returns those in turn order. Otherwise one scan is quicker.
  if (c.picks[1]).round is null then
    ${lease("where ctid = any(array(select (unnest(c.picks)).tuple))")}
  else
    ${lease("from (select (unnest(c.picks)).tuple) pick where ctid = pick.tuple")}
    perform ${s}.record_turns(c, p_lease);
  end if;

  if c.room is not null and ${HAS_RATE_LIMITS} then
    insert into ${s}.rate_starts (type, granted_at, lease, count)
    select type, v_now, p_lease, count(*) from unnest(c.picks) where c.limits -> type ? 'rateLimit' group by type;
  end if;
  return v_tasks;
end $$;
`;
}
