import type { CompleteStore } from "../stores/complete";
import { BRIEF } from "../stores/reader";
import { batched } from "./batcher";

/** The assumed size of one task's events. It limits a batch to about 50 tasks, as each can have 1,000 events. */
const MAILBOX_BYTES = 80_000;

/**
 * A handler that comes to a wait mostly finds no event, so the runs of a scheduler look in one transaction. Each call
 * resolves to the store's time, if the task is known to have had no event by then. If not, the caller reads for itself.
 */
export function mailboxBatcher(store: CompleteStore): (taskId: string) => Promise<number | undefined> {
  return batched({ parallel: 1, weigh: () => MAILBOX_BYTES }, (ids: string[]) =>
    findEmpty(store, ids).catch(() => ids.map(() => undefined)),
  );
}

/** It passes over a task that is locked, since an event for it may be about to commit. */
function findEmpty(store: CompleteStore, ids: readonly string[]): Promise<(number | undefined)[]> {
  return store.transact(
    async (session) => {
      const locked = await session.lock([...new Set(ids)], { ...BRIEF, skipLocked: true });
      const empty = new Set(locked.map(({ id }) => id));
      for (const { taskId } of await session.journal.unread([...empty], [])) empty.delete(taskId);
      return ids.map((id) => (empty.has(id) ? session.now : undefined));
    },
    { engine: true, impatient: true },
  );
}
