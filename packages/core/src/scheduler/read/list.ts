import { invalid } from "../../errors";
import type { TaskDefinition } from "../../input/definition";
import {
  type Fields,
  optional,
  readBoolean,
  readChoice,
  readInteger,
  readList,
  readPeriod,
  readText,
} from "../../input/fields";
import { readIdentifier } from "../../input/options";
import { BOUNDS } from "../../rules/bounds";
import type { Duration } from "../../rules/duration";
import { ENABLED_STATUSES, TASK_STATUSES, type TaskStatus } from "../../rules/status";
import type { TaskSearch } from "../../stores/insight";
import type { View } from "../view";
import {
  fitPage,
  readCursor,
  readFilter,
  readLimit,
  readSpan,
  type ScopeFilter,
  writeCursor,
} from "./filters";
import { type Task, toTask } from "./task";

/** Which tasks `list` returns. */
export interface TaskFilter<Type extends string = string> extends ScopeFilter<Type> {
  status?: TaskStatus | readonly TaskStatus[] | undefined;
  /** Scheduled, running or retrying; or, if false, any other status. */
  enabled?: boolean | undefined;
  key?: string | undefined;
  /** Part of the name, description, key or type, in any case, or a whole id. It reads until it has its matches. */
  text?: string | undefined;
  /** Has a cron expression or an interval; or, if false, runs once. */
  recurring?: boolean | undefined;
  /** Its latest run failed, timed out or was lost; or, if false, did not. */
  failing?: boolean | undefined;
  /** Waiting, and due at or after this. */
  dueAfter?: Date | string | undefined;
  /** Waiting, and due before this. */
  dueBefore?: Date | string | undefined;
  /** `due` lists only waiting tasks, soonest first. Default `newest`, or `due` with a due range. */
  order?: "newest" | "due" | undefined;
  /** From 1 to 1,000. Default 50. A page also ends, with a cursor, once it holds about 8 MiB. */
  limit?: number | undefined;
  /** The `nextCursor` of the page before. */
  cursor?: string | null | undefined;
  /** Up to 100,000, in place of a cursor. */
  offset?: number | undefined;
  /** How long a search by `text` or `failing` may take before it answers with `stopped`. Default: no limit. */
  timeLimit?: Duration | undefined;
}

/** What every page says beside its rows. */
export interface PageInfo {
  /** All that match, on any page. */
  total: number;
  /** `total` is an estimate: it is past 10,000, or a `timeLimit` left no time to count. */
  estimated: boolean;
  nextCursor: string | null;
}

/** A page of tasks. */
export interface TaskPage<D extends TaskDefinition = TaskDefinition> extends PageInfo {
  tasks: Task<D>[];
  /** The search reached its `timeLimit`. These are the matches that it had found, and there may be others. */
  stopped?: true;
}

/** The fields that choose tasks, beside a scope's. */
export const MATCH_FIELDS: readonly string[] =
  "status enabled key text recurring failing dueAfter dueBefore order".split(" ");
const LIST_FIELDS = [...MATCH_FIELDS, "limit", "cursor", "offset", "timeLimit"];

export async function list(view: View, filter: unknown): Promise<TaskPage> {
  const { fields, scope } = readFilter(view, filter, LIST_FIELDS);
  const match = readMatch(fields);
  const { order } = match;
  const limit = readLimit(fields.limit);
  const after = readCursor(fields.cursor, order);
  const offset = readInteger(fields.offset ?? 0, "offset", { min: 0, max: BOUNDS.offset });
  if (after && offset > 0) throw invalid("offset", "cannot be combined with cursor. Give one of them");
  const { rows, cut, count, estimated, stopped } = await view.engine.store.searchTasks({
    ...scope,
    ...match,
    timeLimit: optional(fields.timeLimit, (input) => readPeriod(input, "timeLimit")),
    after,
    offset,
    limit: limit + 1,
    bytes: BOUNDS.pageBytes,
    logs: false,
    count: true,
  });
  const shown = fitPage(rows.slice(0, limit), ({ payload, description }) => [payload, description]);
  const tasks = shown.map(toTask);
  // A later page would pass over the matches that this one had no time to find.
  if (stopped) return { tasks, total: count, estimated, nextCursor: null, stopped };
  const last = cut || rows.length > shown.length ? shown.at(-1) : undefined;
  const at = (order === "due" ? last?.nextRunAt : last?.createdAt) ?? 0;
  const nextCursor = last ? writeCursor(order, { at, id: last.id }) : null;
  return { tasks, total: count, estimated, nextCursor };
}

export type Match = Pick<TaskSearch, "statuses" | "key" | "text" | "recurring" | "failing" | "due" | "order">;

export function readMatch(fields: Fields): Match {
  const due = readSpan(fields, ["dueAfter", "dueBefore"]);
  const usual = due.from === undefined && due.to === undefined ? "newest" : "due";
  const text = typeof fields.text === "string" ? fields.text.trim() || undefined : fields.text;
  return {
    statuses: readStatuses(fields),
    key: optional(fields.key, (key) => readIdentifier(key, "key")),
    text: optional(text, (input) => readText(input, "text", { length: BOUNDS.labelLength })),
    recurring: optional(fields.recurring, (input) => readBoolean(input, "recurring")),
    failing: optional(fields.failing, (input) => readBoolean(input, "failing")),
    due,
    order: readChoice(fields.order ?? usual, "order", ["newest", "due"]),
  };
}

function readStatuses(fields: Fields): TaskStatus[] | undefined {
  const statuses = readList(fields.status, (status) => readChoice(status, "status", TASK_STATUSES));
  if (fields.enabled === undefined) return statuses;
  const enabled = readBoolean(fields.enabled, "enabled");
  return (statuses ?? TASK_STATUSES).filter((status) => ENABLED_STATUSES.includes(status) === enabled);
}
