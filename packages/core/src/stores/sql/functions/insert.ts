import { batchRows, fromMs, toMs } from "../values";
import { PLANNED_ONCE, writeTime } from "./planner";

/** Stores a batch that arrives as one text: its columns, in this order, with `chr(30)` between them. */
export const INSERT_COLUMNS = [
  "id",
  "type",
  "tenant",
  "key",
  "priority",
  "due_at",
  "delay",
  "paused",
  "payload",
  "recurrence",
  "policy",
  "name",
  "description",
  "created_by",
] as const;

/** SQL for the rows of the batch in `v_columns`, as `n`. */
export const BATCH: string = batchRows("v_columns", INSERT_COLUMNS);

/** SQL that stores the batch at `v_now`, which is `v_now_ms`. */
export function insertBatch(s: string): string {
  const due = fromMs("coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0))");
  return `insert into ${s}.tasks (
      id, created_at, updated_at, scheduled_for, next_run_at, status, priority, lane, type, tenant, key,
      payload, recurrence, policy, name, description, created_by
    )
    select n.id::uuid, v_now, v_now, ${due},
      case when n.paused is null then ${due} end,
      case when n.paused is null then 'scheduled' else 'paused' end, n.priority::smallint,
      n.priority::smallint * 2 + (n.tenant is not null)::integer, n.type, n.tenant, n.key,
      n.payload::json, n.recurrence::json, n.policy::json, n.name, n.description, n.created_by
    from ${BATCH}`;
}

/** PL/pgSQL that sends `p_signal`, made due no later than `p_delay` from now. */
export function sendSignal(s: string): string {
  return `if p_delay is not null then
    p_signal := jsonb_set(p_signal, '{dueAt}', least((p_signal ->> 'dueAt')::bigint, v_now_ms + p_delay)::text::jsonb);
  end if;
  perform pg_notify('${s.slice(1, -1)}', p_signal::text);`;
}

export function insertFunction(s: string): string {
  const insert = insertBatch(s);
  return `
-- For tasks with no key. Returns the time of storing. It sends p_signal, made due no later than
-- p_delay from now, on the channel that is named after the schema.
create or replace function ${s}.insert_tasks(p_batch text, p_signal jsonb, p_delay bigint) returns bigint
language plpgsql volatile
set plan_cache_mode = force_generic_plan
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := ${writeTime(s)};
  v_now_ms constant bigint := ${toMs("v_now")};
begin
  ${insert};
  ${sendSignal(s)}
  return v_now_ms;
end $$;

-- Returns the ids that it stored. A task whose key is taken is not stored, and the one that holds the
-- key is locked. Callers sort by key, so that two batches cannot deadlock.
create or replace function ${s}.insert_or_lock_tasks(p_batch text, v_now_ms bigint) returns json
${PLANNED_ONCE}
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := ${fromMs("v_now_ms")};
  v_stored json;
begin
  with stored as (
    ${insert}
    on conflict (key, type, coalesce(tenant, '')) where key is not null
    do update set updated_at = excluded.updated_at where false
    returning id
  )
  select coalesce(json_agg(id), '[]') into v_stored from stored;
  return v_stored;
end $$;
`;
}
