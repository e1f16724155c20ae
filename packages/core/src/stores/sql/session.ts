import type { NewTask, TaskRecord } from "../../rules/record";
import { FINISHED_STATUSES, TASK_STATUSES } from "../../rules/status";
import { UNREAD } from "../brief";
import { BRIEF, type Reading, type TaskLookup } from "../reader";
import type { StoreSession } from "../store";
import { type Ask, collect } from "./database";
import { deleteTasks, JOURNALS } from "./delete";
import { updateTasks } from "./functions/update";
import { sqlJournalSession } from "./journal";
import { inPieces } from "./pieces";
import { complete, matchPayloads, readTasks } from "./records";
import { taskRecord } from "./rows";
import { readTypes } from "./type-settings";
import { fromMs, Parameters } from "./values";
import { batchOf, byIdentity, notify } from "./writes";

const LIVE = TASK_STATUSES.filter((status) => !FINISHED_STATUSES.includes(status));

/** The operations of one transaction, which `ask` runs in. */
export function sqlSession(ask: Ask, schema: string, now: number): StoreSession {
  const s = `"${schema}"`;

  /** The long values as they are stored, so that those which an edit leaves alone are not written again. */
  const stored = new Map<string, { payload: string | null; logs: string | null | undefined }>();

  function remember<Tasks extends readonly TaskRecord[]>(tasks: Tasks): Tasks {
    for (const { id, payload, lease } of tasks) stored.set(id, { payload, logs: lease?.logs });
    return tasks;
  }

  function withoutUnchanged(task: TaskRecord): TaskRecord {
    const [known, { payload, lease }] = [stored.get(task.id), task];
    return {
      ...task,
      payload: payload === known?.payload ? UNREAD : payload,
      lease: lease && lease.logs === known?.logs ? { ...lease, logs: UNREAD } : lease,
    };
  }

  async function send(pieces: readonly object[], statement: string): Promise<void> {
    for (const piece of pieces) await ask(statement, [JSON.stringify(piece)]);
  }

  const lock: StoreSession["lock"] = async (lookups, { skipLocked, ...reading } = {}) => {
    const locking = `order by id for no key update ${skipLocked ? "skip locked" : ""}`;
    return remember(await readTasks(ask, s, lookups, { ...reading, locking }));
  };

  async function insert(tasks: readonly NewTask[], reading?: Reading): Promise<TaskRecord[]> {
    const taken: TaskLookup[] = [];
    for (const piece of inPieces(byIdentity(tasks), longValuesOf)) {
      const p = new Parameters();
      const call = `${s}.insert_or_lock_tasks(${p.text(batchOf(piece))}, ${p.number(now)})`;
      const fresh = new Set(await ask<string[]>(`select ${call}::text as answer`, p.values));
      for (const { id, tenant, type, key } of piece)
        if (key !== null && !fresh.has(id)) taken.push({ tenant, type, key });
    }
    return remember(await matchPayloads(ask, s, await lock(taken, reading), tasks));
  }

  return {
    now,
    journal: sqlJournalSession(ask, s, now),
    lock,
    insert,

    async lockLapsed(limit, reading) {
      const lapsed = await ask<TaskRecord[]>(
        collect(
          taskRecord(BRIEF),
          `(select t.* from ${s}.lease_lapses() l, unnest(l.task_ids) task_id, lateral (
              select * from ${s}.tasks where id = task_id limit 1 for no key update skip locked
            ) t where l.lapses_at <= ${fromMs("$1::text")} and t.lease = l.lease limit $2::text::integer) t`,
        ),
        [String(now), String(limit)],
      );
      return remember(await complete(ask, s, lapsed, { ...reading, firstOnly: reading !== undefined }));
    },

    async update(tasks) {
      const changed = tasks.map(withoutUnchanged);
      remember(tasks);
      await send(
        inPieces(changed, (task) => [...longValuesOf(task), task.lease?.logs]),
        updateTasks(s, "$1::text::json"),
      );
    },

    async addRuns(runs) {
      await send(
        inPieces(runs, ({ result, error, logs }) => [result, error, logs]),
        `insert into ${s}.runs (
           task_id, number, scheduled_for, started_at, finished_at, attempt, status, type, tenant, worker,
           result, error, logs, progress
         )
         select "taskId", number, ${fromMs('"scheduledFor"')}, ${fromMs('"startedAt"')}, ${fromMs('"finishedAt"')},
           attempt, status, type, tenant, worker, result::json, error::json, logs::json, progress::json
         from json_to_recordset($1::text::json) n(
           "taskId" uuid, number bigint, "scheduledFor" bigint, "startedAt" bigint, "finishedAt" bigint,
           attempt integer, status text, type text, tenant text, worker text,
           result text, error text, logs text, progress text
         )`,
      );
    },

    delete: (id) => deleteTasks(ask, s, [id]),
    deleteAll: (ids) => deleteTasks(ask, s, ids),
    deleteSettled: (ids) => deleteTasks(ask, s, ids, JOURNALS),
    readTypes: (types) => readTypes(ask, s, types),

    async countLive(tenant) {
      await ask(`select pg_advisory_xact_lock(hashtext('${s}.tenants'), hashtext($1::text))::text as held`, [
        tenant,
      ]);
      const p = new Parameters();
      const live = `tenant = ${p.text(tenant)} and status = any(${p.list(LIVE)})`;
      return ask(`select count(*)::text as answer from ${s}.tasks where ${live}`, p.values);
    },

    signal: (signal) => notify(ask, schema, signal),
  };
}

function longValuesOf({ payload, description }: NewTask | TaskRecord): (string | null)[] {
  return [payload, description];
}
