import { compareText } from "../../rules/place";
import type { TaskRecord } from "../../rules/record";

/** Due order: the order in which the waiting tasks of one priority are claimed, unless they take turns. */
export function byDue(a: TaskRecord, b: TaskRecord): number {
  return (a.nextRunAt ?? 0) - (b.nextRunAt ?? 0) || compareText(a.id, b.id);
}

export const tenantOf = (task: TaskRecord): string => task.tenant ?? "";

/** Names a task's queue: the waiting tasks that have its priority, type and tenant. */
export const queueName = (task: TaskRecord): string => `${task.priority}\n${task.type}\n${tenantOf(task)}`;
