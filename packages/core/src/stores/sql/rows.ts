import { UNREAD } from "../brief";
import type { Reading, TaskLookup } from "../reader";
import { type Parameters, toMs } from "./values";

/** A value that is not wanted is still given if it is short, which often saves asking again. */
function text(column: string, wanted: boolean = true): string {
  if (wanted) return `${column}::text`;
  return `case when pg_column_size(${column}) > 1000 or pg_column_compression(${column}) is not null
    then '${UNREAD}' else ${column}::text end`;
}

/** SQL for the row `t` as a `TaskRecord`. */
export const taskRecord = ({ payloads, logs }: Reading = {}): string => `json_build_object(
  'id', t.id, 'type', t.type, 'key', t.key, 'tenant', t.tenant, 'payload', ${text("t.payload", payloads)}, 'priority', t.priority,
  'recurrence', t.recurrence, 'policy', t.policy, 'name', t.name, 'description', t.description,
  'createdBy', t.created_by, 'status', t.status, 'nextRunAt', ${toMs("t.next_run_at")},
  'scheduledFor', ${toMs("t.scheduled_for")}, 'lastRunAt', ${toMs("t.last_run_at")}, 'runCount', t.run_count,
  'retryCount', t.retry_count, 'lostCount', t.lost_count, 'attempts', t.attempts, 'runNumber', t.run_number,
  'marks', t.marks, 'createdAt', ${toMs("t.created_at")}, 'updatedAt', ${toMs("t.updated_at")},
  'lease', case when t.lease is not null then json_build_object(
    'id', t.lease, 'worker', t.worker, 'claimedAt', ${toMs("t.claimed_at")}, 'until', ${toMs("t.lease_until")},
    'edits', t.lease_edits, 'logs', ${text("t.lease_logs", logs)}, 'progress', t.lease_progress::text
  ) end)`;

/** SQL for the row `t` as a `RunRecord`. */
export const RUN_RECORD: string = `json_build_object(
  'taskId', t.task_id, 'number', t.number, 'type', t.type, 'tenant', t.tenant, 'attempt', t.attempt,
  'status', t.status, 'scheduledFor', ${toMs("t.scheduled_for")}, 'startedAt', ${toMs("t.started_at")},
  'finishedAt', ${toMs("t.finished_at")}, 'worker', t.worker, 'result', t.result::text, 'error', t.error::text,
  'logs', t.logs::text, 'progress', t.progress::text)`;

/** SQL that selects the tasks that `lookups` name. */
export function lookedUp(s: string, lookups: readonly TaskLookup[], p: Parameters): string {
  const ids = lookups.flatMap((lookup) => ("id" in lookup ? [lookup.id] : []));
  const keys = lookups.flatMap((lookup) => ("id" in lookup ? [] : [lookup]));
  const [only] = lookups;
  if (lookups.length === 1 && only && "id" in only && only.within !== undefined) {
    // Compared in another collation, the tenant cannot draw the plan to an index of its own.
    return `select * from ${s}.tasks where id = ${p.uuid(only.id)} and tenant collate "default" = ${p.text(only.within)}`;
  }
  if (keys.length === 0) return `select * from ${s}.tasks where id = any(${p.list(ids)}::uuid[])`;
  return `select * from ${s}.tasks where id = any(${p.list(ids)}::uuid[] || array(
    select (
      select id from ${s}.tasks where key = k.key and type = k.type and coalesce(tenant, '') = coalesce(k.tenant, '')
    ) from unnest(
      ${p.list(keys.map(({ key }) => key))}, ${p.list(keys.map(({ type }) => type))},
      ${p.list(keys.map(({ tenant }) => tenant ?? ""))}
    ) k(key, type, tenant)
  ))`;
}
