import { isId } from "../../rules/id";
import type { TaskRecord } from "../../rules/record";
import { FAILURE_STATUSES, type RunRecord } from "../../rules/run";
import type { TaskSearch } from "../insight";
import { BRIEF, type Page, type Reading, type RunQuery, type Scope } from "../reader";
import { searchPattern } from "../text-search";
import { type Ask, collect } from "./database";
import { firstRows, isLate, type Scan, total } from "./paging";
import { type Rows, readUpTo } from "./pieces";
import { complete } from "./records";
import { RUN_RECORD, taskRecord } from "./rows";
import { all, groups, IN_GROUP, IN_LANE, lanes, OVER_EXACT, scoped, within } from "./scans";
import { Parameters } from "./values";

/** For a filter that another index answers with a few rows. */
const ONE_STRETCH = { stretches: "(select) g", inStretch: "true" };

export async function searchTasks(
  ask: Ask,
  s: string,
  query: TaskSearch,
): Promise<Page<TaskRecord> & { stopped?: boolean }> {
  const p = new Parameters();
  const scan = taskScan(s, query, p);
  const { after } = query;
  const place = query.order === "due" ? "(next_run_at, id) >" : "(created_at, id) <";
  const past = all([after && `${place} (${p.instant(after.at)}, ${p.uuid(after.id)})`]);
  const page = firstRows(scan, { columns: "id, created_at, next_run_at", past, ...query });
  const keys = `coalesce(${withinBatch(scan, query, p)}, array(select id from (${page}) k))`;
  const found = await readPage<TaskRecord>(
    ask,
    { table: scan.table, item: taskRecord(query), column: "id", keys, values: p.values },
    query,
  );
  if (await isLate(ask, scan)) return { ...found, count: found.rows.length, estimated: true, stopped: true };
  // A page that holds every match has counted them, which saves a search from being made twice.
  const isWhole = !after && query.offset === 0 && !found.cut && found.rows.length < query.limit;
  if (query.count && isWhole) return { ...found, count: found.rows.length, estimated: false };
  // A count can be estimated, so it gets only a little time of its own.
  const counting = { ...query, timeLimit: query.timeLimit && query.timeLimit / 4 };
  return { ...found, ...(await total(ask, query.count && ((q) => taskScan(s, counting, q)))) };
}

/** How many rows `withinBatch` may read for each that it wants. */
const MOST_PASSED_OVER = 10;

/**
 * SQL for the ids of a page that lies wholly among tasks created at its cursor's instant, or else for null.
 * The index that lists tasks has no ids, so it would have to read all such tasks for each page, and one batch can
 * store 100,000. Their ids are neighbours, though, so the primary key has them in order.
 */
function withinBatch({ table, where, search }: Scan, query: TaskSearch, p: Parameters): string {
  const { after, order, offset, limit, key, timeLimit } = query;
  if (!after || order !== "newest" || offset > 0 || key !== undefined || timeLimit !== undefined)
    return "null";
  const below = `select * from ${table} where id < ${p.uuid(after.id)} order by id desc`;
  const isOfBatch = `created_at = ${p.instant(after.at)}`;
  const reaches = (places: number): string =>
    `(select ${isOfBatch} from (${below} offset ${places} limit 1) neighbour)`;
  // The nearest is asked first, so that an ordinary page pays for one row.
  return `case when ${reaches(0)} is not true then null when ${reaches(limit)} then (
    select array_agg(id) from (
      select id from (${below} limit ${limit * MOST_PASSED_OVER}) tasks
      where ${isOfBatch} and ${where} and ${search?.test ?? "true"} limit ${limit}
    ) found having count(*) = ${limit}
  ) end`;
}

async function readPage<Row>(
  ask: Ask,
  wanted: Rows,
  { bytes = Infinity }: { bytes?: number | undefined },
): Promise<Pick<Page<Row>, "rows" | "cut">> {
  const { rows, left } = await readUpTo<Row>(ask, wanted, bytes);
  return left > 0 ? { rows, cut: true } : { rows };
}

function taskScan(s: string, query: TaskSearch, p: Parameters): Scan {
  const table = `${s}.tasks`;
  const { key, text, recurring, failing, timeLimit } = query;
  const mayWait = query.statuses?.some((status) => status === "scheduled" || status === "retrying") ?? true;
  const scope = scoped(query, p);
  const owner = all([scope.owner, recurring && "recurrence is not null"]);
  const where = all([
    owner,
    scope.kind,
    query.order === "due" && (mayWait ? "next_run_at is not null" : "false"),
    within("next_run_at", query.due, p),
    within("updated_at", query.updated, p),
    key !== undefined && `key = ${p.text(key)}`,
  ]);
  const test = all([
    recurring === false && "recurrence is null",
    failing !== undefined && `${lastRunFailed(s, p)} = ${failing}`,
    text !== undefined &&
      (isId(text.toLowerCase()) ? `(id = ${p.uuid(text)} or ${mentions(text, p)})` : mentions(text, p)),
  ]);
  const order = query.order === "due" ? "next_run_at, id" : "created_at desc, id desc";
  const scan = { table, where, order, search: test === "true" ? undefined : { test, timeLimit } };
  if (key !== undefined) return { ...scan, ...ONE_STRETCH };
  if (query.order === "due") return { ...scan, stretches: lanes(s), inStretch: IN_LANE };
  // A search that runs out of time has then been through the tasks that people look for most.
  const stretches = `(select * from ${groups(table, { ...scope, owner })} order by status = 'completed') g`;
  return { ...scan, stretches, inStretch: IN_GROUP };
}

function lastRunFailed(s: string, p: Parameters): string {
  // Most tasks have run once and completed, and their run need not be read.
  return `(run_number > 0 and (status <> 'completed' or recurrence is not null) and coalesce((
    select last.status = any(${p.list(FAILURE_STATUSES)}) from ${s}.runs last
    where last.task_id = tasks.id and last.number = tasks.run_number
  ), false))`;
}

function mentions(text: string, p: Parameters): string {
  return `concat_ws(chr(10), name, description, key, type) ~ ${p.text(searchPattern(text))}`;
}

export async function listRuns(ask: Ask, s: string, query: RunQuery): Promise<Page<RunRecord>> {
  const p = new Parameters();
  const scan = runScan(s, query, p);
  const page = firstRows(scan, {
    columns: "task_id, number, started_at",
    past: pastRun(query, p),
    offset: 0,
    limit: query.limit,
  });
  const keys = `array(select (select ctid from ${s}.runs where task_id = k.task_id and number = k.number) from (${page}) k)`;
  const found = await readPage<RunRecord>(
    ask,
    { table: scan.table, item: RUN_RECORD, column: "ctid", keys, values: p.values },
    query,
  );
  return { ...found, ...(await total(ask, query.count && ((q) => runScan(s, query, q)))) };
}

function runScan(s: string, query: RunQuery, p: Parameters): Scan {
  const table = `${s}.runs`;
  const scope = scoped(query, p);
  const where = all([scope.owner, scope.kind, within("started_at", query.started, p)]);
  if (query.taskId !== undefined) {
    return {
      table,
      where: `${where} and task_id = ${p.uuid(query.taskId)}`,
      order: "number desc",
      ...ONE_STRETCH,
    };
  }
  const order = "started_at desc, task_id desc, number desc";
  return { table, where, order, stretches: groups(table, scope), inStretch: IN_GROUP };
}

function pastRun({ after, taskId }: RunQuery, p: Parameters): string {
  if (!after) return "true";
  if (taskId !== undefined) return `number < ${p.number(after.number)}`;
  const at = p.instant(after.at);
  return `started_at <= ${at} and (started_at, task_id, number) < (${at}, ${p.uuid(after.id)}, ${p.number(after.number)})`;
}

export async function listLeased(
  ask: Ask,
  s: string,
  scope: Scope & { taskId?: string | undefined; worker?: string | undefined },
  reading: Reading = {},
): Promise<TaskRecord[]> {
  const p = new Parameters();
  const { owner, kind } = scoped(scope, p);
  const holder = scope.worker === undefined ? "lease is not null" : `worker = ${p.text(scope.worker)}`;
  const source =
    scope.taskId === undefined
      ? `${s}.leased_tasks where true`
      : `${s}.tasks where id = ${p.uuid(scope.taskId)}`;
  const tasks = await ask<TaskRecord[]>(
    collect(
      taskRecord(scope.taskId === undefined ? BRIEF : reading),
      `(select id from ${source} and ${holder} and ${owner} and ${kind}
        order by claimed_at desc limit ${OVER_EXACT - 1}) k,
       lateral (select * from ${s}.tasks where id = k.id limit 1) t`,
    ),
    p.values,
  );
  return complete(ask, s, tasks, reading);
}
