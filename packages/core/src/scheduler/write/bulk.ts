import { invalid } from "../../errors";
import type { TaskDefinition } from "../../input/definition";
import { optional, readBoolean, readFields, readFunction } from "../../input/fields";
import { cancel, pause, resume, runNow } from "../../rules/edits";
import { ENABLED_STATUSES, TASK_STATUSES, type TaskStatus } from "../../rules/status";
import { readFilter } from "../read/filters";
import { MATCH_FIELDS, readMatch, type TaskFilter } from "../read/list";
import type { Task } from "../read/task";
import type { View } from "../view";
import { type BulkChange, type BulkResult, changeMany } from "./many";

/** Which tasks a bulk action changes: `list`'s filters, without its paging. */
export interface BulkFilter<Type extends string = string>
  extends Omit<TaskFilter<Type>, "limit" | "cursor" | "offset" | "timeLimit"> {
  /** Only count them. */
  dryRun?: boolean | undefined;
}

/** What a bulk action takes beside its filter. */
export interface BulkOptions<D extends TaskDefinition = TaskDefinition> {
  /** Asked about each task that matches, outside any transaction. Anything but `true` leaves it alone. */
  only?: ((task: Task<D>) => boolean | Promise<boolean>) | undefined;
}

/** The statuses that each action applies to, and what it does. */
const BULK = {
  cancelMany: [[...ENABLED_STATUSES, "paused"], cancel],
  deleteMany: [TASK_STATUSES, () => null],
  pauseMany: [ENABLED_STATUSES, pause],
  resumeMany: [["paused"], resume],
  runMany: [["scheduled", "retrying"], runNow],
} satisfies Record<string, [readonly TaskStatus[], BulkChange["rule"]]>;

export type BulkAction = keyof typeof BULK;

export function bulk(
  view: View,
  action: BulkAction,
  call: { filter: unknown; options: unknown },
): Promise<BulkResult> {
  const { fields, scope } = readFilter(view, call.filter, [...MATCH_FIELDS, "dryRun"]);
  const only = optional(readFields(call.options, ["only"]).only, (input) => readFunction(input, "only"));
  const match = { ...scope, ...readMatch(fields) };
  const { order: _order, due, ...narrowing } = match;
  if (Object.values({ ...narrowing, ...due }).every((value) => value === undefined)) {
    throw invalid(
      "filter",
      `is empty, so ${action} would take every task. Name a type, a status or a tenant`,
    );
  }
  const [applicable, rule]: [readonly TaskStatus[], BulkChange["rule"]] = BULK[action];
  return changeMany(view, {
    match: { ...match, statuses: applicable.filter((status) => match.statuses?.includes(status) ?? true) },
    rule,
    ends: action === "cancelMany" || action === "deleteMany",
    dryRun: readBoolean(fields.dryRun, "dryRun"),
    only,
  });
}
