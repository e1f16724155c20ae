import { toMs } from "../../values";
import { PLANNED_ONCE } from "../planner";
import { limitFunctions } from "./apply-limits";
import { leaseCountFunctions } from "./count-leases";
import { startCountFunctions } from "./count-starts";
import { placeFunctions } from "./find-bookmark-places";
import { tenantFunctions } from "./find-due-tenants";
import { nextDueFunctions } from "./find-next-due";
import { leaseFunctions } from "./lease-picks";
import { lockFunctions } from "./lock-picks";
import { queueFunctions } from "./merge-queues";
import { bookmarkMovingFunctions, deadEntriesRead, isWorthKeeping } from "./move-bookmarks";
import { dueOrderFunctions } from "./pick-in-due-order";
import { turnOrderFunctions } from "./pick-in-turn-order";
import { bookmarkReadingFunctions, newestBookmarks } from "./read-bookmarks";
import { HIGHEST_PRIORITY } from "./shared-sql";

// The claim's entry point. `stores/memory/claim.ts` states the rule that it must follow, and the glossary in
// `docs/architecture.md` defines the words that these files use.

/** A claim stops taking tasks once its answer reaches about this size, so that large payloads come in small batches. */
const MOST_BYTES = 4_000_000;
/** Limits the tries at one priority. Under row-level security, a claim may keep picking tasks that it can never lock. */
const MOST_TRIES = 1000;

/**
 * Leases a batch, one priority at a time. It picks without locking, since locking more than it takes
 * would hide tasks from other workers, and picks again if some of its picks turn out to be locked.
 *
 * The answer is a JSON array of facts about the claim, followed by the text from each call of `lease_locked_picks`.
 * `stores/sql/claim.ts` reads it. The overload without `p_lookahead` belongs to release 0.2.
 */
function claimFunction(s: string): string {
  return `
create or replace function ${s}.claim_tasks(
  p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limits jsonb,
  p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean, p_fair boolean,
  p_lookahead bigint
) returns text
${PLANNED_ONCE}
set enable_incremental_sort = off
as $$
declare
  c ${s}.claim_context;
  v_dead bigint := ${deadEntriesRead(s)};
  b ${s}.bookmarks;
  v_bookmarked integer[];
  v_oldest timestamptz;
  v_picked integer;
  v_claimed text := '';
  v_full boolean := false;
  v_next timestamptz;
  v_held_back boolean;
  v_lapse timestamptz;
begin
  -- A claim that finds nothing writes nothing. Without this, an idle worker would not notice that it is on a standby.
  if current_setting('transaction_read_only') = 'on' then
    raise read_only_sql_transaction using message = 'the server is read-only';
  end if;
  select p_types - array(select type from ${s}.paused_types order by type), p_limits, p_lost_below,
    p_limit, case when p_slow_limit < p_limit and p_types @? '$.* ? (@ == true)' then p_slow_limit end,
    ${s}.now(), '{}', false, (select version from ${newestBookmarks(s)})
  into c.types, c.limits, c.lost_below, c.slots, c.slow_slots, c.due, c.lockers, c.contended, b.version;
  if b.version is not null then
    b := ${s}.read_bookmarks(null);
    c.bookmarks := b.lanes;
    v_bookmarked := array(select lane / 2 from ${s}.bookmarked_lanes(b.lanes) where c.types ? type);
  end if;

  for c.priority, c.since in
    select level, coalesce(head.next_run_at, c.due) from generate_series(${HIGHEST_PRIORITY}, 0, -1) level left join lateral (
      select next_run_at from ${s}.tasks
      where lane / 2 = level and next_run_at between coalesce(b.since, '-infinity') and c.due
      order by next_run_at limit 1
    ) head on true
    where c.slots > 0 and (head.next_run_at is not null or level = any(v_bookmarked))
  loop
    v_oldest := least(v_oldest, c.since);
    for try in 1 .. ${MOST_TRIES} loop
      c := case when p_fair then ${s}.pick_in_turn_order(c) else ${s}.pick_in_due_order(c) end;
      v_picked := cardinality(c.picks);
      exit when v_picked = 0;
      c.picks := ${s}.picks_that_fit(c.picks, ${MOST_BYTES} - octet_length(v_claimed));
      c := ${s}.lock_free_picks(c, try);
      v_claimed := v_claimed || ${s}.lease_locked_picks(c, p_worker, p_lease, p_duration);
      v_full := c.slots = 0 or octet_length(v_claimed) >= ${MOST_BYTES} or try = ${MOST_TRIES};
      exit when v_full or cardinality(c.picks) = v_picked;
    end loop;
    exit when v_full;
  end loop;

  v_full := v_full or c.slots = 0 or c.contended or (c.slow_slots = 0 and p_slow_limit > 0) is true;
  if not v_full then
    c.since := coalesce(v_oldest - interval '1 ms', c.due);
    select * into v_next, v_held_back
    from ${s}.find_next_due(c, coalesce(c.due + p_lookahead * interval '1 ms', 'infinity'));
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from ${s}.lease_lapses() where lease <> p_lease;
  end if;
  v_dead := ${deadEntriesRead(s)} - v_dead;
  if (${isWorthKeeping("(p_limit - c.slots)", "v_dead")}) then
    perform ${s}.keep_bookmarks(c, b, p_fair);
  end if;

  -- PostgreSQL sends a long answer before it commits. If the worker has frozen, the server waits with the claim's locks
  -- held, and no timeout on statements or idle transactions ends that. This has the kernel drop the connection.
  if octet_length(v_claimed) > 4000 then
    perform set_config('tcp_user_timeout', '8000', true);
  end if;
  return json_build_array(${toMs(`${s}.now()`)}, v_full, ${toMs("v_next")}, v_held_back, ${toMs("v_lapse")},
    b.rebuild_after <= clock_timestamp())::text || v_claimed;
end $$;
`;
}

const PARTS = [
  bookmarkReadingFunctions,
  placeFunctions,
  bookmarkMovingFunctions,
  leaseCountFunctions,
  startCountFunctions,
  limitFunctions,
  queueFunctions,
  tenantFunctions,
  turnOrderFunctions,
  dueOrderFunctions,
  lockFunctions,
  leaseFunctions,
  nextDueFunctions,
  claimFunction,
];

export function claimFunctions(s: string): string {
  return PARTS.map((text) => text(s)).join("");
}
