import { groupBy } from "../../rules/lists";
import type { BriefRecord } from "../../rules/record";
import { wake } from "../../rules/state";
import { type Awaited, hasArrived } from "../../rules/steps/waits";
import type { Session } from "../../stores/complete";
import type { JournalSession } from "../../stores/journal";

/** Tasks are checked this many at a time, since each can have a thousand events in its mailbox. */
const TASKS_AT_ONCE = 50;

type Waiting = readonly { task: BriefRecord; awaited: Awaited }[];

/**
 * Of tasks that are about to wait, wakes those whose event or last child came after their run last looked.
 * They are locked, so whatever comes later finds them waiting, and wakes them itself.
 */
export async function wakeArrived({ journal, now }: Session, waiting: Waiting): Promise<BriefRecord[]> {
  const woken: BriefRecord[] = [];
  for (let from = 0; from < waiting.length; from += TASKS_AT_ONCE) {
    const arrived = await withArrivals(journal, waiting.slice(from, from + TASKS_AT_ONCE));
    for (const { task } of arrived) woken.push({ ...task, ...wake(task, now) });
  }
  return woken;
}

async function withArrivals(journal: JournalSession, waiting: Waiting): Promise<Waiting> {
  const keys = waiting.flatMap(({ awaited }) => awaited.joins);
  const ids = waiting.flatMap(({ task, awaited }) => (awaited.events.length > 0 ? task.id : []));
  const joins = groupBy(keys.length > 0 ? await journal.find(keys) : [], ({ taskId }) => taskId);
  const mail = groupBy(ids.length > 0 ? await journal.unread(ids, []) : [], ({ taskId }) => taskId);
  return waiting.filter(({ task, awaited }) =>
    hasArrived(awaited, joins.get(task.id) ?? [], mail.get(task.id) ?? []),
  );
}
