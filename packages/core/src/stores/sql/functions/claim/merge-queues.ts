import {
  dueInLane,
  dueOfTenant,
  laneOf,
  PART,
  queueItem,
  TASK_FIELDS,
  tenantRoom,
  typeRoom,
} from "./shared-sql";

/** Reading each lane or queue separately and merging their first tasks, so that a claim never reads through a backlog. */
export function queueFunctions(s: string): string {
  const most = `greatest(least(v_each, ${typeRoom("type")}, ${tenantRoom("type", "tenant")}), 0)`;
  const queue = { type: "q.type", tenant: "q.tenant" };
  const inLane = dueInLane(s, queue.type, laneOf(queue.tenant));
  return `
-- An item for each lane at c.priority with room and due tasks. Its tenant is null if the lane has tenants, or else ''.
create or replace function ${s}.lanes_with_work(c ${s}.claim_context) returns ${s}.claim_item[]
${PART}
as $$
begin
  return array(
    select ${queueItem(s, queue)} from (
      select type, tenant from jsonb_object_keys(c.types) type, unnest(array['', null]) tenant
      where ${typeRoom("type")} > 0
    ) q, lateral (select from ${inLane} order by next_run_at, id limit 1) head
  );
end $$;

-- Merges the first tasks of these queues, as far as limits allow: in turn order if the queues have rounds, and
-- otherwise in due order. It reads the same number from each, and then more from any queue whose tasks were all kept.
create or replace function ${s}.first_of_queues(c ${s}.claim_context, p_queues ${s}.claim_item[]) returns ${s}.claim_item[]
${PART}
as $$
declare
  v_each integer := least(c.slots / greatest(cardinality(p_queues), 1) + 2, c.slots);
  v_open bigint[];
  v_best ${s}.claim_item[] := '{}';
begin
  loop
    v_best := ${s}.within_limits(c, array(
      select row(merged.*)::${s}.claim_item from (
        select * from unnest(v_best) where rank not in (select unnest(v_open))
        union all
        select q.type, t.tenant, q.round + t.nth - 1, q.rank, q.same_round and t.nth = 1, t.due, t.arrived, t.id, t.tuple, t.bytes
        from (
          select type, tenant, round, ordinality as rank, same_round, ${most} as most from unnest(p_queues) with ordinality
          where v_best = '{}' or ordinality in (select unnest(v_open)) offset 0
        ) q, lateral (
          select *, row_number() over () as nth from (
            (select coalesce(tenant, '') as tenant, ${TASK_FIELDS} from ${inLane}
              order by next_run_at, id limit case when q.tenant <> '' then 0 else q.most end)
            union all
            (select tenant, ${TASK_FIELDS} from ${dueOfTenant(s, queue)} limit case when q.tenant <> '' then q.most else 0 end)
          ) front
        ) t
      ) merged
      -- One number sorts much faster than several columns.
      order by coalesce(round * cardinality(p_queues) + rank, date_part('epoch', due)), id
    ));
    v_open := array(select rank from unnest(v_best) group by rank having count(*) = v_each);
    exit when v_open = '{}' or v_each = c.slots;
    v_each := least(v_each * 4, c.slots);
  end loop;
  return v_best;
end $$;
`;
}
