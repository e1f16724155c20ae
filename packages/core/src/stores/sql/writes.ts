import { identityOf, type NewTask } from "../../rules/record";
import { type Signal, SignalBuilder } from "../signal";
import type { Settlement } from "../store";
import type { Ask } from "./database";
import { INSERT_COLUMNS } from "./functions/insert";
import { SETTLE_COLUMNS } from "./functions/settle";
import { batch, column, json, Parameters, sharedColumn } from "./values";

// Two of the three statements that every task passes through: insert and settle. The third is in `claim.ts`.

type Pickers<Name extends string, Row> = Record<Name, (row: Row) => string | number | null | undefined>;

const NEW_TASK: Pickers<(typeof INSERT_COLUMNS)[number], NewTask> = {
  id: (task) => task.id,
  type: (task) => task.type,
  tenant: (task) => task.tenant,
  key: (task) => task.key,
  priority: (task) => task.priority,
  due_at: (task) => task.dueAt,
  delay: (task) => task.delay || null,
  paused: (task) => (task.paused ? 1 : null),
  payload: (task) => task.payload,
  recurrence: (task) => json(task.recurrence),
  policy: (task) => json(task.policy),
  name: (task) => task.name,
  description: (task) => task.description,
  created_by: (task) => task.createdBy,
};

/** In the order in which keys are inserted, so that two batches cannot deadlock. */
export function byIdentity(tasks: readonly NewTask[]): NewTask[] {
  return tasks
    .map((task) => ({ task, order: identityOf(task) }))
    .sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0))
    .map(({ task }) => task);
}

const IN_COLUMN_ORDER = INSERT_COLUMNS.map((name) => NEW_TASK[name]);

export function batchOf(tasks: readonly NewTask[]): string {
  return batch(tasks, IN_COLUMN_ORDER);
}

/** The arguments of a function that stores new tasks and signals them, as SQL and as values. */
export const NEW_TASKS = "$1::text, $2::text::jsonb, nullif($3::text, '')::bigint";

export function newTasks(tasks: readonly NewTask[]): string[] {
  const signal = new SignalBuilder();
  let shortestDelay = Infinity;
  for (const task of tasks) {
    signal.add(task, task.paused ? null : task.dueAt);
    if (!task.paused && task.dueAt === null) shortestDelay = Math.min(shortestDelay, task.delay);
  }
  return [
    batchOf(tasks),
    JSON.stringify(signal.build()),
    shortestDelay === Infinity ? "" : String(shortestDelay),
  ];
}

export function insertTasks(ask: Ask, schema: string, tasks: readonly NewTask[]): Promise<number> {
  return ask(`select "${schema}".insert_tasks(${NEW_TASKS})::text as answer`, newTasks(tasks));
}

export async function notify(ask: Ask, schema: string, signal: Signal): Promise<void> {
  await ask(`select pg_notify('${schema}', $1::text)::text as sent`, [JSON.stringify(signal)]);
}

const SETTLEMENT: Pickers<keyof typeof SETTLE_COLUMNS, Settlement> = {
  lease: ({ lease }) => lease,
  status: ({ state }) => state.status,
  next_run_at: ({ state }) => state.nextRunAt,
  scheduled_for: ({ state }) => state.scheduledFor,
  last_run_at: ({ state, run }) => (state.lastRunAt === run?.startedAt ? null : (state.lastRunAt ?? -1)),
  run_count: ({ state }) => state.runCount,
  retry_count: ({ state }) => state.retryCount,
  lost_count: ({ state }) => state.lostCount,
  attempts: ({ state }) => state.attempts,
  run_number: ({ state }) => state.runNumber,
  marks: ({ state }) => json(state.marks),
  run_status: ({ run }) => run?.status,
  attempt: ({ run }) => run?.attempt,
  run_scheduled_for: ({ state, run }) =>
    run?.scheduledFor === state.scheduledFor ? null : run?.scheduledFor,
  started_at: ({ run }) => run?.startedAt,
  duration: ({ run }) => (run?.finishedAt && run.finishedAt - run.startedAt) || null,
  worker: ({ run }) => run?.worker,
  result: ({ run }) => run?.result,
  error: ({ run }) => run?.error,
  logs: ({ run }) => run?.logs,
  progress: ({ run }) => run?.progress,
};

export async function settle(
  ask: Ask,
  schema: string,
  settlements: readonly Settlement[],
): Promise<string[]> {
  const p = new Parameters();
  const call = (name: string, batch: readonly Settlement[], columns: string[]): string[] =>
    batch.length === 0
      ? []
      : [
          `"${schema}".${name}(${[column(batch, ({ taskId }) => taskId), ...columns].map((text) => p.text(text))})`,
        ];
  const [kept, deleted] = [
    settlements.filter(({ deletes }) => !deletes),
    settlements.filter(({ deletes }) => deletes),
  ];
  const names = Object.keys(SETTLE_COLUMNS) as (keyof typeof SETTLE_COLUMNS)[];
  const calls = [
    ...call(
      "settle",
      kept,
      names.map((name) => sharedColumn(kept, SETTLEMENT[name])),
    ),
    ...call("settle_by_deleting", deleted, [column(deleted, SETTLEMENT.lease)]),
  ];
  return (await ask<string[][]>(`select json_build_array(${calls})::text as answer`, p.values)).flat();
}
