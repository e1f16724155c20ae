import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { startPostgres } from "@dueline/test-servers";
import pg from "pg";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { type Cost, meteredPool } from "./support/meter";
import { QUIET } from "./support/rig";

// What pruning, scheduling keys, listing and bulk actions read must follow the work that they do.
// A server of its own, so that nothing vacuums the tables and an old snapshot hinders no other suite.
const server = await startPostgres({ settings: { autovacuum: "off" } });
afterAll(() => server.stop());
let schemas = 0;

const [FEW, MANY] = [1000, 10_000];
const LONG_AGO = "now() - interval '200 days'";

async function setUp() {
  const schema = `cost_${++schemas}`;
  const { pool, costOf } = meteredPool(server.url, schema);
  const tasks = [defineTask("work", { handler() {} })];
  const store = postgresStore({ pool, schema });
  const scheduler = createScheduler({ store, tasks, logger: QUIET });
  const [admin, bystander] = [new pg.Client(server.url), new pg.Client(server.url)];
  await Promise.all([scheduler.migrate(), admin.connect(), bystander.connect()]);
  onTestFinished(async () => {
    await scheduler.close();
    await Promise.all([pool.end(), admin.end(), bystander.end()]);
  });
  await admin.query(`set search_path = ${schema}`);
  let added = 0;

  /** Stores keyed tasks, each with one run unless it is paused. `n` counts on from call to call. */
  async function add(count: number, { status = "completed", created = "now()", ended = "now()" } = {}) {
    const spread = (time: string) => `date_trunc('milliseconds', ${time} - (1000000 - n) * interval '1 ms')`;
    await admin.query(`with stored as (
        insert into tasks (id, created_at, updated_at, scheduled_for, priority, lane, status, type, key)
        select gen_random_uuid(), ${spread(created)}, ${spread(ended)}, now(), 5, 10, '${status}', 'work', n
        from generate_series(${added + 1}, ${added + count}) n returning *
      ) insert into runs (task_id, number, scheduled_for, started_at, finished_at, attempt, status, type, worker)
      select id, 0, now(), updated_at, now(), 1, 'succeeded', type, 'w' from stored where status = 'completed'`);
    added += count;
  }
  async function holdSnapshot() {
    await bystander.query("begin isolation level repeatable read; select 1");
    return () => bystander.query("commit");
  }
  return { store, scheduler, admin, costOf, add, holdSnapshot };
}

function expectNoMore(larger: Cost, smaller: Cost): void {
  expect(smaller.pages).toBeGreaterThan(0);
  expect(larger.rows).toBeLessThan(smaller.rows * 1.5 + 20);
  expect(larger.pages).toBeLessThan(smaller.pages * 1.5 + 20);
}

describe("pruning", () => {
  test.each([
    ["recent history", {}],
    ["old keys that are still in use", { created: LONG_AGO }],
  ])("reads none of the %s", async (_, kept) => {
    const { scheduler, admin, costOf, add } = await setUp();
    async function cost(count: number) {
      await add(count, kept);
      await add(20, { created: LONG_AGO, ended: LONG_AGO });
      return costOf(async () => expect(await scheduler.prune()).toMatchObject({ runs: 20, tasks: 20 }));
    }
    const few = await cost(FEW);
    expectNoMore(await cost(MANY), few);
    await admin.query("analyze");
    expectNoMore(await cost(0), few);
  });

  test("does not step again over what it has deleted under an old snapshot, nor miss what came late", async () => {
    const { store, scheduler, costOf, add, holdSnapshot } = await setUp();
    const release = await holdSnapshot();
    await add(100);
    await add(MANY, { created: LONG_AGO, ended: LONG_AGO });
    const whole = await costOf(async () => expect((await scheduler.prune()).tasks).toBe(MANY));
    expect(whole.rows).toBeLessThan(MANY * 4);
    const asWorkersDo = () =>
      store.prune({ succeeded: 1e9, other: 1e9, limit: 2000, dryRun: false, resumes: true });
    expect((await costOf(asWorkersDo)).rows).toBeLessThan(100);

    // Rows that appear behind the bookmark are found when someone asks, and by workers once the snapshot has gone.
    await add(1, { created: LONG_AGO, ended: LONG_AGO });
    expect(await scheduler.prune()).toMatchObject({ runs: 1, tasks: 1 });
    await add(1, { created: LONG_AGO, ended: LONG_AGO });
    await release();
    expect(await asWorkersDo()).toEqual({ runs: 1, tasks: 1 });
  });
});

test("scheduling a key reads no other key and no history", async () => {
  const { scheduler, costOf, add } = await setUp();
  async function cost(count: number) {
    await add(count, { created: LONG_AGO });
    const key = (n: number) => ({ key: `${count / 2 + n}`, in: "1h" });
    return costOf(async () => {
      await scheduler.schedule("work", undefined, key(0));
      await scheduler.schedule("work", undefined, { key: `new ${count}` });
      await scheduler.scheduleMany([1, 2, 3].map((n) => ({ type: "work", ...key(n) })));
    });
  }
  const few = await cost(FEW);
  expectNoMore(await cost(MANY), few);
});

describe("among tasks that were created at one instant", () => {
  test("a page after the first reads about as many rows as it shows, and the pages hold each task once", async () => {
    const { scheduler, costOf } = await setUp();
    const stored = await scheduler.scheduleMany(
      Array.from({ length: MANY }, (_, n) => ({ type: "work", paused: n % 3 === 0 })),
    );
    const seen: string[] = [];
    const costs: number[] = [];
    // The total is counted up to 10,000 whatever the page, so it is taken off.
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const { rows } = await costOf(async () => {
        const page = await scheduler.list({ status: "paused", limit: 200, cursor });
        seen.push(...page.tasks.map(({ id }) => id));
        cursor = page.nextCursor;
      });
      costs.push(rows - Math.ceil(MANY / 3));
    }
    expect(seen).toEqual(stored.flatMap(({ id, status }) => (status === "paused" ? id : [])).reverse());
    expect(Math.max(...costs.slice(1, -1))).toBeLessThan(200 * 6);
  });

  test("a bulk action reads as much for each of many as for each of a few", async () => {
    const each: number[] = [];
    for (const count of [2000, 20_000]) {
      const { scheduler, costOf } = await setUp();
      await scheduler.scheduleMany(Array.from({ length: count }, () => ({ type: "work" })));
      const { rows } = await costOf(async () =>
        expect(await scheduler.cancelMany({ type: "work" })).toMatchObject({ count }),
      );
      each.push(rows / count);
    }
    expect(each[1]).toBeLessThan(each[0]! * 1.25);
  });
});

describe("beside history and dead rows", () => {
  test("listing and bulk actions by status read none of another status", async () => {
    const { scheduler, admin, costOf, add, holdSnapshot } = await setUp();
    await holdSnapshot();
    async function cost(count: number) {
      await add(count, { status: "running" });
      await admin.query("update tasks set status = 'completed' where status = 'running'");
      await add(100, { status: "failed" });
      return costOf(async () => {
        expect((await scheduler.list({ status: "failed", limit: 20 })).total).toBe(100);
        expect((await scheduler.runs({ status: "failed" })).total).toBe(0);
        expect((await scheduler.deleteMany({ status: "failed" })).count).toBe(100);
      });
    }
    const few = await cost(FEW);
    expectNoMore(await cost(MANY), few);
  });

  test("a large bulk action steps over the dead rows of its statuses a few times, not once a batch", async () => {
    const { scheduler, admin, costOf, add, holdSnapshot } = await setUp();
    await holdSnapshot();
    await add(MANY, { status: "running" });
    await admin.query("update tasks set status = 'completed'");
    await add(MANY, { status: "paused" });
    const { rows } = await costOf(async () =>
      expect((await scheduler.cancelMany({ type: "work" })).count).toBe(MANY),
    );
    expect(rows).toBeLessThan(MANY * 20);
  });
});
