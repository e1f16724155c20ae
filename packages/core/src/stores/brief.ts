import { type BriefRecord, hasPayload, type Lease, type TaskRecord, withoutPayload } from "../rules/record";

/**
 * What a store gives in place of a payload or of logs that it was told it need not read. No JSON text is empty.
 * Only stores see this: the rest of core gets a `BriefRecord`.
 */
export const UNREAD = "";

export function fromStore(task: TaskRecord): BriefRecord {
  return task.payload === UNREAD ? withoutPayload(task) : task;
}

export function toStore(task: BriefRecord): TaskRecord {
  return hasPayload(task) ? task : { ...task, payload: UNREAD };
}

/** Whether a store has left out the logs of a run in progress. */
export function lacksLogs({ logs }: Pick<Lease, "logs">): boolean {
  return logs === UNREAD;
}
