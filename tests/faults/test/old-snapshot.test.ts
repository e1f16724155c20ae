import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { startPostgres, until } from "@dueline/test-servers";
import { afterAll, expect, onTestFinished, test } from "vitest";
import {
  claim,
  edit,
  HOUR,
  handled,
  ids,
  PAST,
  success,
  task,
  times,
} from "../../../packages/core/src/testing/conformance/fixtures";
import { meteredStore, oldSnapshot, openTransaction } from "./support/cost";
import { QUIET } from "./support/rig";

// Bookmarks let claims pass over what an old snapshot keeps. No task may hide behind them.
const server = await startPostgres();
afterAll(() => server.stop());

async function setUp() {
  const url = await server.createDatabase();
  const { store, sql } = await meteredStore(url);
  const snapshot = await oldSnapshot(url);

  /** Runs tasks until the bookmarks have passed the present. Their whole scans are put off, as they would find anything. */
  async function moveOn(): Promise<void> {
    const [{ at }] = await sql("select dueline.now()::text as at");
    await until(async () => {
      await sql("update dueline.bookmarks set rebuild_after = 'infinity'");
      await store.insert(times(300, () => task({ type: "filler", dueAt: null })));
      const { tasks, lease } = await claim(store, { types: [handled("filler")], limit: 300 });
      await store.settle(tasks.map((one) => success(one, lease)));
      await claim(store, { types: [handled("filler")] });
      return (await sql(`select from dueline.bookmarks where since > '${at}' and rebuild_after = 'infinity'`))
        .length;
    });
  }

  await moveOn();
  return { url, store, sql, snapshot, moveOn };
}

test("the next claim finds each task that appears behind the bookmarks", async () => {
  const { url, store, moveOn } = await setUp();
  for (const fair of [false, true]) {
    const tenant = fair ? "t" : null;
    const expectFound = async (one: { id: string }) => {
      const found = await claim(store, { fair });
      expect(ids(found.tasks)).toEqual([one.id]);
      return found;
    };
    const [late, slow, backdated, resumed] = [
      task({ tenant, dueAt: null }),
      task({ tenant, dueAt: null }),
      task({ tenant }),
      task({ tenant, paused: true }),
    ];

    const tx = await openTransaction(url);
    await store.insert([late], tx);
    await moveOn();
    await tx.query("commit");
    await expectFound(late);

    // It reads the time, and writes only much later.
    await store.transact(async (session) => {
      await moveOn();
      await session.insert([slow]);
    });
    await expectFound(slow);

    await store.insert([backdated, resumed]);
    const { tasks, lease } = await expectFound(backdated);
    await moveOn();
    const { state } = success(tasks[0]!, lease);
    await store.settle([
      { taskId: backdated.id, lease, run: null, state: { ...state, status: "scheduled", nextRunAt: PAST } },
    ]);
    await expectFound(backdated);

    await edit(store, resumed, () => ({ status: "scheduled", nextRunAt: PAST }));
    await expectFound(resumed);
  }
});

test("leases from before the bookmarks still count, lapse and are recovered, and waiting tasks still expire", async () => {
  const { store, moveOn } = await setUp();
  const [first, second] = [task({ dueAt: null }), task({ dueAt: null })];
  const types = [handled("a", { concurrency: 1 })];
  await store.insert([first, second]);
  await claim(store, { types, duration: 1 });
  await moveOn();
  const { tasks, heldBack, nextLapseAt, now } = await claim(store, { types, watchLeases: true });
  expect([tasks, heldBack]).toEqual([[], true]);
  expect(nextLapseAt).toBeLessThan(now);
  expect(ids(await store.transact((session) => session.lockLapsed(9)))).toEqual([first.id]);

  const own = task({ type: "b", dueAt: null, policy: { expiresAfter: 1 } });
  await store.insert([own]);
  await moveOn();
  const expired = async (expiresAfter: number) =>
    (await store.findExpired!({ types: [{ type: "a", expiresAfter }], limit: 9 })).ids.sort();
  expect([await expired(HOUR), await expired(1)]).toEqual([[own.id], [second.id, own.id]]);
});

test("a worker that hears no signals finds a task moved by hand, and the bookmarks go with the snapshot", async () => {
  const { url, sql, snapshot, moveOn } = await setUp();
  const job = defineTask("job", { handler() {} });
  const store = postgresStore({ connectionString: url, listen: false });
  const scheduler = createScheduler({ store, tasks: [job], logger: QUIET });
  onTestFinished(() => scheduler.close());
  const { id } = await scheduler.schedule(job, undefined, { in: "1d" });
  await moveOn();
  await sql(`update dueline.tasks set next_run_at = now() - interval '1 h' where id = '${id}'`);
  await sql("update dueline.bookmarks set rebuild_after = now()");
  await scheduler.start({ pollInterval: 100 });
  await until(async () => (await scheduler.get(id))?.status === "completed");

  await snapshot.query("commit");
  await until(async () => (await sql("select from dueline.bookmarks")).length === 0);
});
