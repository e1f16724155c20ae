import { BRIEF } from "../../reader";
import { taskRecord } from "../rows";
import { toMs } from "../values";
import { BATCH, insertBatch, sendSignal } from "./insert";
import { PLANNED_ONCE, writeTime } from "./planner";
import { updateTasks } from "./update";

/** Where a row is and which transaction wrote it. No later write of the task has both the same. */
const VERSION = "concat(t.ctid, ' ', t.xmin)";

/** The statements of `KeyedWrites`. */
export function keyedFunctions(s: string): string {
  return `
-- Returns the time, the version of each task that it stored, and for each holder its record, its version,
-- and the id of the task that was offered if that has the very payload which the record leaves unread.
create or replace function ${s}.offer_tasks(p_batch text, p_signal jsonb, p_delay bigint) returns json
${PLANNED_ONCE}
set lock_timeout = '200ms'
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := ${writeTime(s)};
  v_now_ms constant bigint := ${toMs("v_now")};
  v_ids text[];
  v_versions text[];
  v_holders json;
begin
  with stored as (
    ${insertBatch(s)}
    on conflict (key, type, coalesce(tenant, '')) where key is not null do nothing
    returning id, ctid, xmin
  )
  select coalesce(array_agg(id::text), '{}'), array_agg(${VERSION}) into v_ids, v_versions from stored t;
  if v_ids <> '{}' then
    ${sendSignal(s)}
  end if;
  if cardinality(v_ids) < cardinality(string_to_array(v_columns[1], chr(31))) then
    select json_agg(json_build_array(${taskRecord(BRIEF)}, ${VERSION},
      case when pg_column_size(t.payload) <= octet_length(n.payload) + 4 then
        case when t.payload::text = n.payload then n.id end
      end
    )) into v_holders
    from (select * from ${BATCH} where id not in (select unnest(v_ids))) n, lateral (
      select ctid, xmin, * from ${s}.tasks
      where key = n.key and type = n.type and coalesce(tenant, '') = coalesce(n.tenant, '')
      order by key, type, coalesce(tenant, '') limit 1
    ) t;
  end if;
  return json_build_array(v_now_ms, v_ids, v_versions, v_holders);
end $$;

-- Returns the ids that it wrote.
create or replace function ${s}.rewrite_tasks(p_tasks json, p_signal text) returns json
${PLANNED_ONCE}
set lock_timeout = '200ms'
as $$
declare
  v_written json;
begin
  with written as (
    ${updateTasks(
      s,
      "p_tasks",
      `t.ctid = (
        select ctid from ${s}.tasks t where ctid = split_part(n.version, ' ', 1)::tid and ${VERSION} = n.version
          and id::text = n.id::text for no key update skip locked
      )`,
    )}
    returning t.id
  )
  select coalesce(json_agg(id), '[]') into v_written from written;
  perform pg_notify('${s.slice(1, -1)}', p_signal);
  return v_written;
end $$;
`;
}
