import type { CompleteStore } from "../stores/complete";
import { BRIEF } from "../stores/reader";
import { Batcher } from "./batcher";

interface Call {
  taskId: string;
  answer(emptyAt: number | undefined): void;
}

/** The assumed size of one task's events. It limits a batch to about 50 tasks, as each can have 1,000 events. */
const MAILBOX_BYTES = 80_000;

/** A handler that comes to a wait mostly finds no event, so the runs of a scheduler look in one transaction. */
export class MailboxBatcher {
  readonly #batcher: Batcher<Call>;

  constructor(store: CompleteStore) {
    this.#batcher = new Batcher<Call>({
      parallel: 1,
      weigh: () => MAILBOX_BYTES,
      async send(calls) {
        const ids = calls.map(({ taskId }) => taskId);
        const found = await findEmpty(store, ids).catch(() => undefined);
        for (const { taskId, answer } of calls) answer(found?.empty.has(taskId) ? found.now : undefined);
      },
    });
  }

  /** The store's time, if the task is known to have had no event by then. If not, the caller reads for itself. */
  emptyAt(taskId: string): Promise<number | undefined> {
    return new Promise((answer) => this.#batcher.add({ taskId, answer }));
  }
}

/** It passes over a task that is locked, since an event for it may be about to commit. */
function findEmpty(
  store: CompleteStore,
  ids: readonly string[],
): Promise<{ now: number; empty: Set<string> }> {
  return store.transact(
    async (session) => {
      const locked = await session.lock([...new Set(ids)], { ...BRIEF, skipLocked: true });
      const empty = new Set(locked.map(({ id }) => id));
      for (const { taskId } of await session.journal.unread([...empty], [])) empty.delete(taskId);
      return { now: session.now, empty };
    },
    { engine: true, impatient: true },
  );
}
