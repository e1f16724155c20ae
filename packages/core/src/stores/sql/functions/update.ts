import { UNREAD } from "../../brief";
import { fromMs } from "../values";
import { writeTime } from "./planner";

/** SQL that writes a JSON array of `TaskRecord`s, each `n`, to the rows `t` that match them. */
export function updateTasks(s: string, records: string, match: string = "t.id = n.id"): string {
  // A record's own times may be from long before this write. See `WRITTEN_AT`.
  const now = `(select ${writeTime(s)})`;
  return `update ${s}.tasks t set payload = ${unlessUnread("n.payload", "t.payload")}, priority = n.priority,
    lane = n.priority * 2 + t.lane % 2, recurrence = n.recurrence,
    policy = n.policy, name = n.name, description = n.description, created_by = n."createdBy",
    status = n.status, next_run_at = ${fromMs('n."nextRunAt"')}, scheduled_for = ${fromMs('n."scheduledFor"')},
    last_run_at = ${fromMs('n."lastRunAt"')}, run_count = n."runCount", retry_count = n."retryCount",
    lost_count = n."lostCount", attempts = n.attempts, run_number = n."runNumber", marks = n.marks,
    updated_at = ${fromMs('n."updatedAt"')}, lease = l.id, worker = l.worker,
    claimed_at = coalesce(${fromMs('l."claimedAt"')}, case when ${fromMs('n."nextRunAt"')} < ${now} then ${now} end),
    lease_until = ${fromMs("l.until")}, lease_edits = l.edits,
    lease_logs = ${unlessUnread("l.logs", "t.lease_logs")}, lease_progress = l.progress::json
  from json_to_recordset(${records}) n(
    id uuid, payload text, priority smallint, recurrence json, policy json, name text, description text,
    "createdBy" text, status text, "nextRunAt" bigint, "scheduledFor" bigint, "lastRunAt" bigint,
    "runCount" bigint, "retryCount" integer, "lostCount" smallint, attempts integer, "runNumber" bigint,
    marks json, "updatedAt" bigint, lease json, version text
  ), json_to_record(coalesce(n.lease, '{}')) l(
    id uuid, worker text, "claimedAt" bigint, until bigint, edits json, logs text, progress text
  )
  where ${match}`;
}

/** Setting a column to itself keeps a long value where it is stored. */
function unlessUnread(given: string, stored: string): string {
  return `case when ${given} = '${UNREAD}' then ${stored} else ${given}::json end`;
}
