import {
  HAS_RATE_LIMITS,
  isSlow,
  LOWEST_ID,
  PART,
  queueItem,
  TAKEABLE,
  TASK_FIELDS,
  typeRoom,
} from "./shared-sql";

/** How many unusable tasks a scan of a whole priority allows for, before the claim scans each lane separately. */
export const PASSED_OVER = 25;

/** Picking the tasks that were due first, which is what a claim does unless it is `fair`. */
export function dueOrderFunctions(s: string): string {
  return `
-- Sets c.picks from the first tasks of c.priority, of whatever type, which are usually enough. It starts with a short
-- read, in case they are a backlog that it cannot take. If too few can be taken, it uses pick_by_lane.
create or replace function ${s}.pick_in_due_order(c ${s}.claim_context) returns ${s}.claim_context
${PART}
as $$
declare
  v_wanted integer := least(c.slots, ${PASSED_OVER});
  v_due timestamptz;
  v_id uuid;
  v_lagging boolean;
  v_read integer;
  v_front ${s}.claim_item[];
begin
  c.room := null;
  if c.bookmarks <> '{}' then
    -- A limited or slow type's bookmark can lie far before the others, and one scan would read all the dead rows
    -- between. So if such a type has one, it goes straight to pick_by_lane.
    select (places #>> '{first,0}')::timestamptz, (places #>> '{first,1}')::uuid,
      bool_or(c.limits ? type or ${isSlow("type")}) over ()
    into v_due, v_id, v_lagging
    from ${s}.bookmarked_lanes(c.bookmarks) where lane / 2 = c.priority and c.types ? type order by 1, 2 limit 1;
  end if;
  while v_lagging is not true loop
    select count(*), coalesce(array_agg(row(type, tenant, null, null, null, due, arrived, id, tuple, bytes)::${s}.claim_item)
      filter (where c.types ? type), '{}')
    into v_read, v_front from (
      select type, coalesce(tenant, '') as tenant, ${TASK_FIELDS} from ${s}.tasks
      where lane / 2 = c.priority and (next_run_at, id) >= (coalesce(v_due, c.since), coalesce(v_id, ${LOWEST_ID}))
        and next_run_at <= c.due and ${TAKEABLE}
      order by next_run_at, id limit v_wanted + ${PASSED_OVER}
    ) front;
    c := ${s}.lock_limited_types(c, v_front);
    c.picks := ${s}.within_limits(c, v_front);
    exit when cardinality(c.picks) = c.slots or v_read < v_wanted + ${PASSED_OVER};
    v_lagging := cardinality(c.picks) < v_wanted;
    v_wanted := c.slots;
  end loop;
  if v_lagging then
    c := ${s}.pick_by_lane(c);
  end if;
  return case when c.room is not null and ${HAS_RATE_LIMITS} then ${s}.share_rate_among_tenants(c) else c end;
end $$;

-- The same picks, found by merging each lane's first tasks or, under concurrencyPerTenant, each tenant's.
create or replace function ${s}.pick_by_lane(c ${s}.claim_context) returns ${s}.claim_context
${PART}
as $$
declare
  v_lanes constant ${s}.claim_item[] := ${s}.lanes_with_work(c);
begin
  c := ${s}.lock_limited_types(c, v_lanes);
  c.picks := ${s}.first_of_queues(c, array(
    select ${queueItem(s, { type: "lane.type", tenant: "one.tenant" })} from unnest(v_lanes) lane, unnest(
      case when lane.tenant is null and c.limits -> lane.type ? 'concurrencyPerTenant'
        then ${s}.tenants_due_first(c, lane.type) else array[lane.tenant] end
    ) one(tenant) where ${typeRoom("lane.type")} > 0
  ));
  return c;
end $$;
`;
}
