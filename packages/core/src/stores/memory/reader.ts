import { BOUNDS } from "../../rules/bounds";
import { groupBy } from "../../rules/lists";
import { newestFirst, oldestFirst, type Place, placeOfRun, runOrder } from "../../rules/place";
import type { TaskRecord } from "../../rules/record";
import {
  type Count,
  LATENESS_SAMPLE,
  type Page,
  type RunQuery,
  type Scope,
  type Span,
  type StoreReader,
  type Tally,
  type TallyQuery,
  type TaskQuery,
} from "../reader";
import { searchPattern } from "../text-search";
import { byDue } from "./order";
import type { Tables } from "./tables";
import { inTurnOrder } from "./turns";

/** Runs `read` when no session is half done. */
export type Exclusively = <T>(read: (now: number) => T) => Promise<T>;

export function memoryReader(tables: Tables, exclusively: Exclusively): StoreReader {
  return {
    find: (lookups) => exclusively(() => tables.findAll(lookups)),

    listTasks: (query) => exclusively(() => pageOfTasks([...tables.tasks.values()], query)),

    listRuns: (query) =>
      exclusively(() => {
        const { taskId } = query;
        const matching = [...tables.runs].filter(
          (run) =>
            inScope(run, query) &&
            (taskId === undefined || run.taskId === taskId) &&
            (query.statuses?.includes(run.status) ?? true) &&
            within(run.startedAt, query.started),
        );
        return pageOf(matching, placeOfRun, runOrder(taskId), query);
      }),

    listLeased: (scope) =>
      exclusively(() =>
        [...tables.leased.values()]
          .filter((task) => inScope(task, scope) && (scope.taskId ?? task.id) === task.id)
          .sort((a, b) => (b.lease?.claimedAt ?? 0) - (a.lease?.claimedAt ?? 0))
          .slice(0, BOUNDS.exactCount),
      ),

    fleet: () =>
      exclusively((now) => ({
        now,
        pausedTypes: [...tables.pausedTypes],
        workers: [...tables.workers.values()].map(({ leases, leaseUntil, ...worker }) => worker),
      })),

    tally: (query) => exclusively(() => tally(tables, query)),

    queueAt: (task, { types, ratePeriod, fair }) =>
      exclusively((now) => {
        const due = [...tables.waiting.values()].filter(
          (other) => types.includes(other.type) && (other.nextRunAt ?? 0) <= now,
        );
        const equals = due.filter(({ priority, id }) => priority === task.priority && id !== task.id);
        const ahead =
          due.filter(({ priority }) => priority > task.priority).length +
          (fair
            ? inTurnOrder(tables, [task, ...equals], [task.type, ...types]).findIndex(
                (one) => one.task === task,
              )
            : equals.filter((other) => byDue(other, task) < 0).length);
        const running = tables.leasedOf(task.type);
        return {
          ahead: Math.min(ahead, BOUNDS.exactCount),
          running: running.length,
          runningForTenant: running.filter(({ tenant }) => tenant === task.tenant).length,
          recentStarts: tables.countStarts(task.type, now - ratePeriod),
        };
      }),

    inspect: () =>
      exclusively(() => ({ version: "memory", tasks: tables.tasks.size, runs: tables.runs.size })),
  };
}

export function pageOfTasks(tasks: readonly TaskRecord[], query: TaskQuery): Page<TaskRecord> {
  const isDue = query.order === "due";
  const placeOf = ({ id, nextRunAt, createdAt }: TaskRecord): Place => ({
    at: isDue ? (nextRunAt ?? 0) : createdAt,
    id,
  });
  return pageOf(tasks.filter(taskFilter(query)), placeOf, isDue ? oldestFirst : newestFirst, query);
}

function pageOf<Row>(
  matching: Row[],
  placeOf: (row: Row) => Place,
  order: (a: Place, b: Place) => number,
  { after, offset = 0, limit, count }: TaskQuery | (RunQuery & { offset?: never }),
): Page<Row> {
  const rows = matching
    .filter((row) => !after || order(after, placeOf(row)) < 0)
    .sort((a, b) => order(placeOf(a), placeOf(b)));
  return { rows: rows.slice(offset, offset + limit), count: count ? matching.length : 0, estimated: false };
}

export function inScope(row: { type: string; tenant: string | null }, scope: Scope): boolean {
  return (
    (scope.tenant === undefined || row.tenant === scope.tenant) && (scope.types?.includes(row.type) ?? true)
  );
}

function within(at: number | null, { from, to }: Span = {}): boolean {
  return (
    (from === undefined || (at !== null && at >= from)) && (to === undefined || (at !== null && at < to))
  );
}

function taskFilter(query: TaskQuery): (task: TaskRecord) => boolean {
  const { text } = query;
  const pattern = text === undefined ? undefined : new RegExp(searchPattern(text), "u");
  return (task) =>
    inScope(task, query) &&
    (query.statuses?.includes(task.status) ?? true) &&
    (query.key === undefined || task.key === query.key) &&
    (query.order !== "due" || task.nextRunAt !== null) &&
    within(task.nextRunAt, query.due) &&
    within(task.updatedAt, query.updated) &&
    (!pattern ||
      task.id === text?.toLowerCase() ||
      pattern.test([task.name, task.description, task.key, task.type].join("\n")));
}

function tally(tables: Tables, query: TallyQuery): Tally {
  const tasks = [...tables.tasks.values()].filter((task) => inScope(task, query));
  const due = tasks.filter((task) => task.nextRunAt !== null && task.nextRunAt <= query.now);
  const runs = [...tables.runs].filter((run) => inScope(run, query) && run.startedAt >= query.since);
  return {
    tasks: countBy(tasks, ({ type, status }) => ({ type, status })),
    due: countBy(due, ({ type }) => ({ type })).map((group) => ({
      ...group,
      oldest: due.reduce(
        (at, task) => (task.type === group.type ? Math.min(at, task.nextRunAt ?? at) : at),
        Infinity,
      ),
    })),
    runs: countBy(runs, (run) => ({
      status: run.status,
      bucket: Math.floor(run.startedAt / query.bucket),
    })),
    lateness: runs
      .filter(({ status }) => status !== "expired" && status !== "skipped")
      .sort((a, b) => b.startedAt - a.startedAt)
      .slice(0, LATENESS_SAMPLE)
      .filter(({ attempt }) => attempt === 1)
      .map((run) => run.startedAt - run.scheduledFor),
  };
}

/** Each of the groups that `groupOf` gives for the rows, with the number of its rows. */
function countBy<Row, Group>(rows: Row[], groupOf: (row: Row) => Group): (Group & Count)[] {
  const groups = groupBy(rows, (row) => JSON.stringify(groupOf(row)));
  return [...groups.values()].map((some) => ({ ...groupOf(some[0]), count: some.length, estimated: false }));
}
