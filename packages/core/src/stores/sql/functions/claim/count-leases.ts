import { PLANNED_ONCE } from "../planner";
import { newestBookmarks, sinceAsOf } from "./read-bookmarks";

/** Declares a function `stable`, so that it reads bookmarks and tasks in one snapshot, with no commit between them. */
const ONE_SNAPSHOT = PLANNED_ONCE.replace("volatile", "stable");

/** SQL for the `from` and `where` that find a worker's row. Read backwards, the index gives its newest version first. */
const workerRow = (s: string, id: string): string =>
  `${s}.workers where id between ${id} and ${id} order by id desc limit 1`;

/** Finding the tasks that are leased now, for limits on concurrency and for the recovery of lapsed leases. */
export function leaseCountFunctions(s: string): string {
  const columns = "t.id, t.type, t.tenant, t.worker, t.lease, t.claimed_at, t.lease_until";
  return `
-- The leased tasks of these types, or of all types if p_types is null.
create or replace function ${s}.leased_now(p_types text[]) returns setof ${s}.leased_tasks
${ONE_SNAPSHOT}
as $$
declare
  v_since timestamptz;
  v_times timestamptz[];
begin
  select case when ${s}.now() < b.moved_at then '-infinity' else ${sinceAsOf("pg_current_snapshot()")} end, claim_times
  into v_since, v_times from (select * from ${newestBookmarks(s)}) b;
  if found then
    return query select ${columns} from (
      (select * from ${s}.tasks where lease_until is not null and claimed_at >= v_since order by claimed_at)
      union all
      select t.* from unnest(v_times) kept(at), lateral (
        select * from ${s}.tasks where lease_until is not null and claimed_at = kept.at offset 0
      ) t where kept.at < v_since
    ) t where p_types is null or t.type in (select unnest(p_types));
  elsif p_types is null then
    return query select * from ${s}.leased_tasks;
  else
    return query select ${columns} from unnest(p_types) wanted(type), lateral (
      select * from ${s}.leased_tasks l where l.type = wanted.type offset 0
    ) t;
  end if;
end $$;

-- The ctid of a worker's row. A renewal updates the row by this, to avoid reading its dead versions.
create or replace function ${s}.worker_row(p_id text) returns tid
${ONE_SNAPSHOT}
as $$
begin
  return (select ctid from ${workerRow(s, "p_id")});
end $$;

-- Each lease's tasks, and when it will lapse. Renewals are written to the worker's row, so it reads that too.
create or replace function ${s}.lease_lapses() returns table (lease uuid, lapses_at timestamptz, task_ids uuid[])
${ONE_SNAPSHOT}
as $$
begin
  return query
  select l.lease, greatest(l.lease_until, case when l.lease = any(w.leases) then w.lease_until end), l.ids from (
    select t.worker, t.lease, t.lease_until, array_agg(t.id) as ids from ${s}.leased_now(null) t group by 1, 2, 3
  ) l left join lateral (select * from ${workerRow(s, "l.worker")}) w on true;
end $$;
`;
}
