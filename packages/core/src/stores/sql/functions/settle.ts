import { fromMs, split } from "../values";
import { PLANNED_ONCE, writeTime } from "./planner";

/**
 * Ends a batch of leases and records their runs, in one statement. Returns the ids that it did not
 * settle. A batch whose values are all the same in some column sends that value once, after a `=`,
 * and most columns of most batches are like that.
 *
 * Locking each task first would add a tenth to the work, so it does that only after it has run into a
 * lock. Then it passes over the locked tasks: one open transaction of the app's must not hold up the rest.
 */
export function settleFunction(s: string): string {
  const columns = Object.entries(SETTLE_COLUMNS);
  const value = (name: keyof typeof SETTLE_COLUMNS): string =>
    `coalesce(same_${name}, e.${name}::${SETTLE_COLUMNS[name]})`;
  const same = columns.map(
    ([name, type]) =>
      `same_${name} constant ${type} := case when p_${name} ^@ '=' then substr(p_${name}, 2) end;`,
  );
  const each = columns.map(
    ([name]) => `unnest(case when same_${name} is null then ${split(`p_${name}`)} end) as ${name}`,
  );
  return `
create or replace function ${s}.settle(p_id text, ${columns.map(([name]) => `p_${name} text`).join(", ")}) returns json
${PLANNED_ONCE}
set lock_timeout = '25ms'
as $$
declare
  v_now constant timestamptz := ${writeTime(s)};
  v_all constant uuid[] := ${split("p_id")};
  v_ids uuid[] := v_all;
  v_settled uuid[];
  ${same.join("\n  ")}
begin
${settling(
  s,
  "for no key update",
  `with moved as (
        update ${s}.tasks t set status = ${value("status")}, updated_at = v_now,
          next_run_at = ${fromMs(value("next_run_at"))},
          scheduled_for = ${fromMs(value("scheduled_for"))},
          last_run_at = ${fromMs(`nullif(coalesce(${value("last_run_at")}, ${value("started_at")}), -1)`)},
          run_count = ${value("run_count")}, retry_count = ${value("retry_count")},
          lost_count = ${value("lost_count")}, attempts = ${value("attempts")},
          run_number = ${value("run_number")}, marks = ${value("marks")},
          lease = null, worker = null, claimed_at = null, lease_until = null, lease_logs = null, lease_progress = null
        from (
          select unnest(v_ids) as id,
            ${each.join(",\n            ")}
        ) e
        where t.id = e.id and t.lease = ${value("lease")} and t.lease_edits is null
        returning t.id, t.run_number, t.scheduled_for, t.type, t.tenant, e.run_status, e.attempt, e.run_scheduled_for,
          e.started_at, e.duration, e.worker, e.result, e.error, e.logs, e.progress
      ), recorded as (
        insert into ${s}.runs (
          task_id, number, scheduled_for, started_at, finished_at, attempt, status, type, tenant, worker,
          result, error, logs, progress
        )
        select id, run_number, coalesce(${fromMs(value("run_scheduled_for"))}, scheduled_for),
          ${fromMs(value("started_at"))},
          ${fromMs(`${value("started_at")} + coalesce(${value("duration")}, 0)`)},
          ${value("attempt")}, ${value("run_status")}, type, tenant, ${value("worker")},
          ${value("result")}, ${value("error")},
          ${value("logs")}, ${value("progress")}
        from moved e where ${value("run_status")} is not null
      )
      select array_agg(id) into v_settled from moved;`,
)}
  ${RETURN_THE_REST}
end $$;

-- Ends a batch of leases by deleting their tasks, which have no journals, and records no runs.
create or replace function ${s}.settle_by_deleting(p_id text, p_lease text) returns json
${PLANNED_ONCE}
set lock_timeout = '25ms'
as $$
declare
  v_all constant uuid[] := ${split("p_id")};
  v_leases constant uuid[] := ${split("p_lease")};
  v_ids uuid[] := v_all;
  v_settled uuid[];
begin
${settling(
  s,
  "for update",
  `with gone as (
        delete from ${s}.tasks t using (select unnest(v_ids) as id, unnest(v_leases) as lease) e
        where t.id = e.id and t.lease = e.lease and t.lease_edits is null
        returning t.id
      )
      select array_agg(id) into v_settled from gone;`,
)}
  -- An event can be sent to a task that never waits for one.
  delete from ${s}.events where task_id = any(v_settled);
  ${RETURN_THE_REST}
end $$;
`;
}

/** PL/pgSQL that runs `statement` on the tasks in `v_ids` and, if that meets a lock, on those that `lock` can have. */
function settling(s: string, lock: string, statement: string): string {
  return `  for attempt in 1 .. 2 loop
    begin
      ${statement}
      exit;
    exception when lock_not_available or deadlock_detected then
      if attempt = 2 then
        raise;
      end if;
      -- The lock may have been the table's, which vacuum takes briefly. That one is worth waiting for.
      perform set_config('lock_timeout', '10s', true);
      v_ids := array(
        select (select t.id from ${s}.tasks t where t.id = wanted.id ${lock} skip locked)
        from unnest(v_all) wanted(id)
      );
    end;
  end loop;`;
}

const RETURN_THE_REST = `if cardinality(v_settled) = cardinality(v_all) then
    return '[]';
  end if;
  return to_json(array(select unnest(v_all) except select unnest(v_settled)));`;

/**
 * The columns after the ids. An absent `last_run_at` is the run's start (and -1 is never), an absent `run_scheduled_for`
 * is the task's, and an absent `duration` is 0.
 */
export const SETTLE_COLUMNS = {
  lease: "uuid",
  status: "text",
  next_run_at: "bigint",
  scheduled_for: "bigint",
  last_run_at: "bigint",
  run_count: "bigint",
  retry_count: "integer",
  lost_count: "smallint",
  attempts: "integer",
  run_number: "bigint",
  marks: "json",
  run_status: "text",
  attempt: "integer",
  run_scheduled_for: "bigint",
  started_at: "bigint",
  duration: "bigint",
  worker: "text",
  result: "json",
  error: "json",
  logs: "json",
  progress: "json",
} as const;
