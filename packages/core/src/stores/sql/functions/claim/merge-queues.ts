import { DUE, FREE, laneOf, OF_TASK, PART, queue, tenantRoom, typeRoom } from "./shared-sql";

/** Reading the due tasks of each type apart, so that no backlog has to be walked past. */
export function queueFunctions(s: string): string {
  const most = `greatest(least(v_each, ${typeRoom("type")}, ${tenantRoom("type", "tenant")}), 0)`;
  return `
-- The lanes that have tasks to take, as queues.
create or replace function ${s}.due_lanes(c ${s}.claim_state) returns ${s}.candidate[]
${PART}
as $$
begin
  return array(
    select ${queue(s, { type: "q.type", tenant: "q.tenant" })} from (
      select type, tenant from jsonb_object_keys(c.types) type, unnest(array['', null]) tenant
      where ${typeRoom("type")} > 0
    ) q, lateral (
      select from ${s}.tasks where type = q.type and lane = ${laneOf("q.tenant")} and ${DUE} and ${FREE}
      order by next_run_at limit 1
    ) head
  );
end $$;

-- The first tasks of these queues together, as far as limits allow. It reads an equal share of each,
-- and then goes further only into the queues whose whole share got in.
create or replace function ${s}.merge_queues(c ${s}.claim_state, p_queues ${s}.candidate[]) returns ${s}.candidate[]
${PART}
as $$
declare
  v_each integer := least(c.slots / greatest(cardinality(p_queues), 1) + 2, c.slots);
  v_open bigint[];
  v_best ${s}.candidate[] := '{}';
begin
  loop
    v_best := ${s}.allowed(c, array(
      select row(merged.*)::${s}.candidate from (
        select * from unnest(v_best) where seat not in (select unnest(v_open))
        union all
        select q.type, t.tenant, q.round + t.nth - 1, q.seat, t.due, t.id, t.tuple, t.bytes from (
          select type, tenant, round, ordinality as seat, ${most} as most from unnest(p_queues) with ordinality
          where v_best = '{}' or ordinality in (select unnest(v_open)) offset 0
        ) q, lateral (
          select *, row_number() over () as nth from (
            (select coalesce(tenant, '') as tenant, ${OF_TASK} from ${s}.tasks
              where coalesce(q.tenant, '') = '' and type = q.type and lane = ${laneOf("q.tenant")} and ${DUE} and ${FREE}
              order by next_run_at, id limit q.most)
            union all
            -- Asked for as a range, a tenant's tasks can come in order from no index but the right one.
            (select tenant, ${OF_TASK} from ${s}.tasks
              where q.tenant <> '' and type = q.type and lane = ${laneOf("q.tenant")}
                and tenant between q.tenant and q.tenant and next_run_at is not null and ${FREE}
              order by tenant, next_run_at, id limit q.most)
          ) front
        ) t where t.due <= c.due
      ) merged
      -- By turn, or else by due time. One number sorts much faster than several columns.
      order by coalesce(round * cardinality(p_queues) + seat, date_part('epoch', due)), id
    ));
    v_open := array(select seat from unnest(v_best) group by seat having count(*) = v_each);
    exit when v_open = '{}' or v_each = c.slots;
    v_each := least(v_each * 4, c.slots);
  end loop;
  return v_best;
end $$;
`;
}
