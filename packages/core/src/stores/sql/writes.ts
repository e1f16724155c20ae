import { type ClaimedTask, identityOf, type NewTask } from "../../rules/record";
import { type Signal, SignalBuilder } from "../signal";
import type { Claim, ClaimRequest, Settlement } from "../store";
import type { Ask } from "./database";
import { INSERT_COLUMNS } from "./functions/insert";
import { SETTLE_COLUMNS } from "./functions/settle";
import { batch, column, GROUP_SEPARATOR, json, Parameters, SEPARATOR, sharedColumn } from "./values";

// The three statements that every task passes through: insert, claim and settle.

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

type C = ClaimedTask;
/** Left out for a plain task on its first run, which is most of them. */
type History = [
  C["recurrence"],
  C["policy"],
  C["marks"],
  C["lastRunAt"],
  number,
  number,
  number,
  number,
  number,
];

const FIRST_RUN: History = [null, null, null, null, 0, 0, 0, 0, 0];

export async function claim(ask: Ask, schema: string, request: ClaimRequest): Promise<Claim> {
  const slow = request.types.map(({ type, slow }) => `${JSON.stringify(type)}:${slow}`);
  const limits = request.types.flatMap(({ type, limits }) => (limits ? [[type, limits]] : []));
  const answer = await ask.text(
    `select "${schema}".claim_tasks($1::text, $2::text::uuid, $3::text::bigint, $4::text::jsonb, $5::text::jsonb,
       $6::text::integer, $7::text::integer, $8::text::integer, $9::text::boolean, $10::text::boolean) as answer`,
    [
      ...[
        request.worker,
        request.lease,
        request.duration,
        `{${slow}}`,
        JSON.stringify(Object.fromEntries(limits)),
      ],
      ...[request.limit, request.slowLimit, request.lostBelow, request.watchLeases, request.fair === true],
    ].map(String),
  );
  const [heading = "", ...groups] = answer.split(GROUP_SEPARATOR);
  const [now, more, nextDueAt, heldBack, nextLapseAt] = JSON.parse(heading);
  const tasks: ClaimedTask[] = [];
  for (const group of groups) readLeased(group.split(SEPARATOR), tasks);
  return { now, more, nextDueAt, heldBack: heldBack === true, nextLapseAt, tasks };
}

function readLeased(values: string[], tasks: ClaimedTask[]): void {
  const priority = Number(values[0]);
  for (let at = 1; at < values.length; at += 7) {
    const history: History = values[at + 6] ? JSON.parse(values[at + 6] ?? "") : FIRST_RUN;
    tasks.push({
      id: values[at] ?? "",
      type: values[at + 1] ?? "",
      key: values[at + 2] || null,
      tenant: values[at + 3] || null,
      priority,
      scheduledFor: Number(values[at + 4]),
      payload: values[at + 5] || null,
      status: "running",
      nextRunAt: null,
      recurrence: history[0],
      policy: history[1],
      marks: history[2],
      lastRunAt: history[3],
      runCount: history[4],
      retryCount: history[5],
      lostCount: history[6],
      attempts: history[7],
      runNumber: history[8],
    });
  }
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
