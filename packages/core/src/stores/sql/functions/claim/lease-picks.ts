import { toMs } from "../../values";
import { HAS_RATE_LIMITS, isSlow, PART, periodOf } from "./shared-sql";

/** Taking what has been picked. */
export function leaseFunctions(s: string): string {
  return `
-- The first picks, up to the one whose payload passes p_bytes. Only reading a compressed one tells its size.
create or replace function ${s}.fitting(p_picks ${s}.candidate[], p_bytes bigint) returns ${s}.candidate[]
${PART}
as $$
declare
  v_pick ${s}.candidate;
  v_count integer := 0;
begin
  if (select sum(coalesce(bytes, p_bytes)) from (select (unnest(p_picks)).bytes) sizes) < p_bytes then
    return p_picks;
  end if;
  foreach v_pick in array p_picks loop
    if v_pick.bytes is null then
      v_pick.bytes := (select octet_length(payload::text) from ${s}.tasks where ctid = v_pick.tuple);
    end if;
    p_bytes := p_bytes - coalesce(v_pick.bytes, 0);
    v_count := v_count + 1;
    exit when p_bytes <= 0;
  end loop;
  return p_picks[1:v_count];
end $$;

-- Keeps the picks that it can lock, and gives them slots. It notes who holds the others, so that the next
-- look passes over all that those transactions hold, however much that is.
create or replace function ${s}.lock_picks(c ${s}.claim_state) returns ${s}.claim_state
${PART}
as $$
declare
  v_locked tid[];
begin
  v_locked := array(
    select ctid from ${s}.tasks
    where ctid = any(array(select (unnest(c.picks)).tuple)) and coalesce(next_run_at <= c.due, false)
    for no key update skip locked
  );
  if cardinality(v_locked) < cardinality(c.picks) then
    c.lockers := c.lockers || array(
      select distinct xmax::text from ${s}.tasks
      where ctid = any(array(select tuple from unnest(c.picks) except select unnest(v_locked))) and xmax <> '0'
    )::xid[];
    c.picks := array(select pick from unnest(c.picks) pick where tuple in (select unnest(v_locked)) is true);
  end if;
  c.slots := c.slots - cardinality(c.picks);
  if c.slow_slots is not null then
    c.slow_slots := c.slow_slots - (select count(*) from unnest(c.picks) where ${isSlow("type")});
  end if;
  return c;
end $$;

-- Leases the locked picks, and records the starts and turns that they use. It returns their priority and
-- seven values for each, split at control characters, which no value can hold, because building JSON for
-- each task would be a fifth of the work.
create or replace function ${s}.lease_picks(c ${s}.claim_state, p_worker text, p_lease uuid, p_duration bigint)
returns text
${PART}
as $$
declare
  v_now constant timestamptz := ${s}.now();
  v_until constant timestamptz := v_now + p_duration * interval '1 ms';
  v_tasks text;
begin
  with leased as (
    update ${s}.tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
      lease = p_lease, worker = p_worker, lease_until = v_until
    from (select (unnest(c.picks)).tuple) pick where ctid = pick.tuple
    returning concat_ws(chr(31), '', id, type, coalesce(key, ''), coalesce(tenant, ''), ${toMs("scheduled_for")},
      coalesce(payload::text, ''),
      case when run_number > 0 or recurrence is not null or policy is not null or marks is not null then
        json_build_array(recurrence, policy, marks, ${toMs("last_run_at")},
          run_count, retry_count, lost_count, attempts, run_number)::text
      else '' end) as task
  )
  select concat(chr(30), c.priority, string_agg(task, '')) into v_tasks from leased;

  if c.room is not null and ${HAS_RATE_LIMITS} then
    with started as (
      select type, count(*) from unnest(c.picks) where c.limits -> type ? 'rateLimit' group by type
    ), forgotten as (
      delete from ${s}.rate_starts where ctid = any(array(
        select old.ctid from started, lateral (
          select ctid from ${s}.rate_starts
          where type = started.type and granted_at <= c.due - ${periodOf("c.limits -> started.type")} order by granted_at
        ) old
      ))
    )
    insert into ${s}.rate_starts (type, granted_at, lease, count) select type, v_now, p_lease, count from started;
  end if;
  -- Picks that were made by turns come first.
  if (c.picks[1]).round is not null then
    insert into ${s}.turns (priority, type, round, tenant)
    select distinct on (type) c.priority, type, round, tenant from (
      select *, lead(type) over () as next_type from unnest(c.picks) where round is not null
    ) served where type is distinct from next_type order by type, round desc, tenant
    on conflict (priority, type) do update set round = excluded.round, tenant = excluded.tenant;
  end if;
  return v_tasks;
end $$;
`;
}
