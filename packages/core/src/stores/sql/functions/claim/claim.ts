import { toMs } from "../../values";
import { PLANNED_ONCE } from "../planner";
import { limitFunctions } from "./apply-limits";
import { tenantFunctions } from "./find-due-tenants";
import { nextDueFunctions } from "./find-next-due";
import { leaseFunctions } from "./lease-picks";
import { queueFunctions } from "./merge-queues";
import { inOrderFunctions } from "./pick-in-due-order";
import { inTurnFunctions } from "./pick-in-turn-order";
import { HIGHEST_PRIORITY } from "./shared-sql";

/** So that a batch of large payloads stays a reasonable message. */
const MOST_BYTES = 4_000_000;
/** A claim must end even if it can read tasks that it may not lock, as under row-level security. */
const MOST_LOOKS = 1000;

/**
 * Leases a batch, one priority at a time. It picks without locking, since locking more than it takes
 * would hide tasks from other workers, and picks again if some of its picks turn out to be locked.
 *
 * The answer is a JSON heading, and then what `lease_picks` wrote each time.
 */
function claimFunction(s: string): string {
  return `
create or replace function ${s}.claim_tasks(
  p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limits jsonb,
  p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean, p_fair boolean
) returns text
${PLANNED_ONCE}
set enable_incremental_sort = off
as $$
declare
  c ${s}.claim_state;
  v_oldest timestamptz;
  v_picked integer;
  v_claimed text := '';
  v_full boolean := false;
  v_next timestamptz;
  v_held_back boolean;
  v_lapse timestamptz;
begin
  -- An idle worker writes nothing, and so would never notice that its server is no longer the primary.
  if current_setting('transaction_read_only') = 'on' then
    raise read_only_sql_transaction using message = 'the server is read-only';
  end if;
  select p_types - array(select type from ${s}.paused_types order by type), p_limits, p_lost_below,
    p_limit, case when p_slow_limit < p_limit and p_types @? '$.* ? (@ == true)' then p_slow_limit end,
    ${s}.now(), '{}', false
  into c.types, c.limits, c.lost_below, c.slots, c.slow_slots, c.due, c.lockers, c.contended;

  for c.priority, c.since in
    select level, head.next_run_at from generate_series(${HIGHEST_PRIORITY}, 0, -1) level, lateral (
      select next_run_at from ${s}.tasks where lane / 2 = level and next_run_at <= c.due order by next_run_at limit 1
    ) head where c.slots > 0
  loop
    v_oldest := least(v_oldest, c.since);
    for look in 1 .. ${MOST_LOOKS} loop
      c := case when p_fair then ${s}.pick_in_turn(c) else ${s}.pick_in_order(c) end;
      v_picked := cardinality(c.picks);
      exit when v_picked = 0;
      c.picks := ${s}.fitting(c.picks, ${MOST_BYTES} - octet_length(v_claimed));
      c := ${s}.lock_picks(c);
      v_claimed := v_claimed || ${s}.lease_picks(c, p_worker, p_lease, p_duration);
      v_full := c.slots = 0 or octet_length(v_claimed) >= ${MOST_BYTES} or look = ${MOST_LOOKS};
      exit when v_full or cardinality(c.picks) = v_picked;
    end loop;
    exit when v_full;
  end loop;

  v_full := v_full or c.slots = 0 or c.contended or (c.slow_slots = 0 and p_slow_limit > 0) is true;
  if not v_full then
    select * into v_next, v_held_back from ${s}.next_due(c, v_oldest);
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from ${s}.leases where lease <> p_lease;
  end if;
  return json_build_array(${toMs(`${s}.now()`)}, v_full, ${toMs("v_next")}, v_held_back, ${toMs("v_lapse")})::text
    || v_claimed;
end $$;
`;
}

const PARTS = [
  limitFunctions,
  queueFunctions,
  tenantFunctions,
  inTurnFunctions,
  inOrderFunctions,
  leaseFunctions,
  nextDueFunctions,
  claimFunction,
];

export function claimFunctions(s: string): string {
  return PARTS.map((text) => text(s)).join("");
}
