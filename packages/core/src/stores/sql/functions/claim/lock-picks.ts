import { dueInLane, isSlow, laneOf, PART } from "./shared-sql";

/** Two claims that pick the same tasks need at most this many tries. More suggest that the app has locked many tasks. */
const USUAL_TRIES = 2;
const MOST_SEARCHED = 1_000_000;

/** Cutting the picks down to those that fit in the answer and that nobody else has locked. */
export function lockFunctions(s: string): string {
  return `
-- The first picks, ending with the one that brings their payloads to p_bytes. It reads compressed ones to size them.
create or replace function ${s}.picks_that_fit(p_picks ${s}.claim_item[], p_bytes bigint) returns ${s}.claim_item[]
${PART}
as $$
declare
  v_pick ${s}.claim_item;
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

-- Locks what it can of these rows that are still due, and returns those.
create or replace function ${s}.lock_due_rows(p_rows tid[], p_due timestamptz) returns tid[]
${PART}
as $$
begin
  return array(
    select ctid from ${s}.tasks where ctid = any(p_rows) and coalesce(next_run_at <= p_due, false) for no key update skip locked
  );
end $$;

-- Keeps the picks that it can lock, and subtracts them from c.slots. It adds the transactions that hold the others to
-- c.lockers, so that the next try passes over every task that those transactions hold.
create or replace function ${s}.lock_free_picks(c ${s}.claim_context, p_try integer) returns ${s}.claim_context
${PART}
as $$
declare
  v_rows tid[] := array(select (unnest(c.picks)).tuple);
  v_locked tid[] := ${s}.lock_due_rows(v_rows, c.due);
  v_touched tid[] := '{}';
begin
  if cardinality(v_locked) < cardinality(v_rows) then
    -- Each savepoint has its own transaction id, so one transaction can hold thousands of rows under as many ids. To
    -- learn them in a few tries, it also tries to lock the rows in the same lanes that have an xmax, more each time.
    if p_try > ${USUAL_TRIES} then
      v_touched := array(
        select t.ctid from (
          select distinct type, nullif(tenant, nullif(tenant, '')) as tenant from unnest(c.picks)
          where tuple in (select unnest(v_locked)) is false
        ) q, lateral (
          select ctid, xmax from ${dueInLane(s, "q.type", laneOf("q.tenant"))}
          order by next_run_at, id limit least(25 * 4 ^ least(p_try - ${USUAL_TRIES}, 10), ${MOST_SEARCHED})
        ) t where t.xmax <> '0'
      );
    end if;
    v_rows := array(select unnest(v_rows || v_touched) except select unnest(v_locked || ${s}.lock_due_rows(v_touched, c.due)));
    select c.lockers || coalesce(jsonb_object_agg(xmax::text, true), '{}') into c.lockers
    from ${s}.tasks where ctid = any(v_rows);
    c.picks := array(select pick from unnest(c.picks) pick where tuple in (select unnest(v_locked)) is true);
  end if;
  c.slots := c.slots - cardinality(c.picks);
  if c.slow_slots is not null then
    c.slow_slots := c.slow_slots - (select count(*) from unnest(c.picks) where ${isSlow("type")});
  end if;
  return c;
end $$;
`;
}
