import { invalid, show } from "../../errors";
import { readChoice, readList } from "../../input/fields";
import { BOUNDS } from "../../rules/bounds";
import { isQueued } from "../../rules/external-queue";
import { placeOfRun, runOrder } from "../../rules/place";
import { leasedRun, RUN_STATUSES, type RunRecord, type RunStatus, runId } from "../../rules/run";
import { lacksLogs } from "../../stores/brief";
import type { RunQuery } from "../../stores/reader";
import { readRef, type View } from "../view";
import {
  fitPage,
  type PeriodFilter,
  readCursor,
  readFilter,
  readLimit,
  readSpan,
  type ScopeFilter,
  writeCursor,
} from "./filters";
import type { PageInfo } from "./list";
import { type Run, toRun } from "./run";

/** Which runs `runs` returns. The period is that of their start. */
export interface RunFilter<Type extends string = string> extends ScopeFilter<Type>, PeriodFilter {
  taskId?: string | undefined;
  status?: RunStatus | readonly RunStatus[] | undefined;
  /** From 1 to 1,000. Default 50. A page also ends, with a cursor, once it holds about 8 MiB. */
  limit?: number | undefined;
  /** The `nextCursor` of the page before. */
  cursor?: string | null | undefined;
}

/** A page of runs, newest first. */
export interface RunPage<Type extends string = string> extends PageInfo {
  runs: Run<Type>[];
}

const LOGS_AT_ONCE = 32;

export async function runs(view: View, filter: unknown): Promise<RunPage> {
  const { fields, scope } = readFilter(view, filter, [
    "taskId",
    "status",
    "since",
    "until",
    "limit",
    "cursor",
  ]);
  const limit = readLimit(fields.limit);
  const query: RunQuery = {
    ...scope,
    statuses: readList(fields.status, (status) => readChoice(status, "status", RUN_STATUSES)),
    started: readSpan(fields, ["since", "until"]),
    after: readCursor(fields.cursor, "runs"),
    limit: limit + 1,
    bytes: BOUNDS.pageBytes,
    count: true,
  };
  if (fields.taskId !== undefined) {
    if (typeof fields.taskId !== "string")
      throw invalid("taskId", `must be a task's id, not ${show(fields.taskId)}`);
    const lookup = readRef(view, fields.taskId);
    if (!lookup || !("id" in lookup)) return { runs: [], total: 0, estimated: false, nextCursor: null };
    query.taskId = lookup.id;
  }
  // In this order, a run that ends between the two reads is seen twice rather than missed.
  const open = await runsInProgress(view, query);
  const ended = await view.engine.store.listRuns(query);
  const endedIds = new Set(ended.rows.map((run) => runId(run.taskId, run.number)));
  const running = open.filter((run) => !endedIds.has(runId(run.taskId, run.number)));

  const order = runOrder(query.taskId);
  const rows = [
    ...running.filter((run) => !query.after || order(query.after, placeOfRun(run)) < 0),
    ...ended.rows,
  ];
  rows.sort((a, b) => order(placeOfRun(a), placeOfRun(b)));
  // Past the last of the ended runs that were read, others may belong between those in progress.
  const known = ended.cut ? rows.indexOf(ended.rows.at(-1) as RunRecord) + 1 : rows.length;
  const shown = await withLogs(view, rows.slice(0, Math.min(limit, known)));
  const last = ended.cut || rows.length > shown.length ? shown.at(-1) : undefined;
  return {
    runs: shown.map(toRun),
    total: ended.count + running.length,
    estimated: ended.estimated,
    nextCursor: last ? writeCursor("runs", placeOfRun(last)) : null,
  };
}

async function runsInProgress(view: View, query: RunQuery): Promise<RunRecord[]> {
  if (query.statuses?.includes("running") === false) return [];
  const { from = -Infinity, to = Infinity } = query.started ?? {};
  const { tenant, types, taskId } = query;
  const reading = { payloads: false, logs: taskId !== undefined };
  const leased = await view.engine.store.listLeased({ tenant, types, taskId }, reading);
  return leased
    .flatMap((task) => (task.lease && !isQueued(task.lease) ? [leasedRun(task, task.lease)] : []))
    .filter(({ startedAt }) => startedAt >= from && startedAt < to);
}

/** As many of `rows` as fit on a page. The long logs of runs in progress are read only for those, a few at a time. */
async function withLogs(view: View, rows: RunRecord[]): Promise<RunRecord[]> {
  for (;;) {
    const page = fitPage(rows, ({ result, error, logs, progress }) => [result, error, logs, progress]);
    const unread = page.filter(lacksLogs).slice(0, LOGS_AT_ONCE);
    if (unread.length === 0) return page;
    const tasks = await view.engine.store.find(
      unread.map(({ taskId }) => ({ id: taskId })),
      { payloads: false },
    );
    for (const run of unread) {
      const task = tasks.find(({ id, runNumber }) => id === run.taskId && runNumber + 1 === run.number);
      run.logs = task?.lease?.logs ?? null;
    }
  }
}
