import { DUE, FREE, HAS_RATE_LIMITS, OF_TASK, PART, queue, typeRoom } from "./shared-sql";

/** How many tasks that it cannot take a claim walks past before it reads each type apart. */
export const PASSED_OVER = 25;

/** Picking the tasks that were due first. */
export function inOrderFunctions(s: string): string {
  return `
-- The front of the priority's one queue usually has all that a claim wants. It looks at a little of it
-- first, in case that is filled by a backlog that it cannot take.
create or replace function ${s}.pick_in_order(c ${s}.claim_state) returns ${s}.claim_state
${PART}
as $$
declare
  v_wanted integer := least(c.slots, ${PASSED_OVER});
  v_seen ${s}.candidate[];
begin
  c.room := null;
  loop
    v_seen := array(
      select row(type, tenant, null, null, due, id, tuple, bytes)::${s}.candidate from (
        select type, coalesce(tenant, '') as tenant, ${OF_TASK} from ${s}.tasks
        where lane / 2 = c.priority and ${DUE} and ${FREE} order by next_run_at, id limit v_wanted + ${PASSED_OVER}
      ) front
    );
    c := ${s}.with_room(c, v_seen);
    c.picks := ${s}.allowed(c, v_seen);
    exit when cardinality(c.picks) = c.slots or cardinality(v_seen) < v_wanted + ${PASSED_OVER};
    if cardinality(c.picks) < v_wanted then
      c := ${s}.pick_by_type(c);
      exit;
    end if;
    v_wanted := c.slots;
  end loop;
  return case when c.room is not null and ${HAS_RATE_LIMITS} then ${s}.share_starts(c) else c end;
end $$;

-- The same picks, from a queue for each lane or, under concurrencyPerTenant, for each tenant.
create or replace function ${s}.pick_by_type(c ${s}.claim_state) returns ${s}.claim_state
${PART}
as $$
declare
  v_lanes constant ${s}.candidate[] := ${s}.due_lanes(c);
begin
  c := ${s}.with_room(c, v_lanes);
  c.picks := ${s}.merge_queues(c, array(
    select ${queue(s, { type: "lane.type", tenant: "one.tenant" })} from unnest(v_lanes) lane, unnest(
      case when lane.tenant is null and c.limits -> lane.type ? 'concurrencyPerTenant'
        then ${s}.earliest_tenants(c, lane.type) else array[lane.tenant] end
    ) one(tenant) where ${typeRoom("lane.type")} > 0
  ));
  return c;
end $$;
`;
}
