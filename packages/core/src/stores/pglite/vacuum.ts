import type { Store, StoreSession } from "../store";

/** Few enough that claims never step over many dead rows, and enough that vacuuming is a small part of the work. */
const WRITES_BETWEEN = 1000;

/** PGlite has no autovacuum. These are the store's writes that leave dead rows, made to vacuum now and then. */
export function vacuuming(
  store: Store,
  vacuum: () => Promise<unknown>,
): Pick<Store, "transact" | "renew" | "report" | "settle" | "prune"> {
  let written = 0;

  async function counted<T>(writing: Promise<T>, rows: (result: T) => number): Promise<T> {
    const result = await writing;
    written += rows(result);
    if (written >= WRITES_BETWEEN) {
      written = 0;
      // Nobody waits for it, since it must itself wait for any transaction that the app has open.
      vacuum().catch(() => {});
    }
    return result;
  }

  const counting = (session: StoreSession): StoreSession => ({
    ...session,
    update(tasks) {
      written += tasks.length;
      return session.update(tasks);
    },
    delete(id) {
      written++;
      return session.delete(id);
    },
    async deleteAll(ids) {
      written += ids.length;
      await session.deleteAll?.(ids);
    },
    async deleteSettled(ids) {
      written += ids.length;
      await session.deleteSettled?.(ids);
    },
  });

  return {
    transact: (work, options) =>
      counted(
        store.transact((session) => work(counting(session)), options),
        () => 1,
      ),
    renew: (worker, running) => counted(store.renew(worker, running), () => 1),
    report: (reports) => counted(store.report(reports), () => reports.length),
    settle: (settlements) => counted(store.settle(settlements), () => settlements.length),
    prune: (request) =>
      counted(store.prune(request), ({ runs, tasks }) => (request.dryRun ? 0 : runs + tasks)),
  };
}
