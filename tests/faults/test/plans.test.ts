import { createScheduler, defineTask, type TaskOptions } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { startPostgres } from "@dueline/test-servers";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { CLAIM } from "./support/proxy";

// A server of its own, so that nothing analyses the tables and the old transaction hinders no other suite.
const server = await startPostgres({ settings: { autovacuum: "off" } });
afterAll(() => server.stop());

const BACKLOG = 10_000;
const CLAIMED = 10;

async function setUp({ fair = false } = {}) {
  const connectionString = await server.createDatabase();
  const pool = new pg.Pool({ connectionString });
  let statement = { text: "", values: [] as unknown[] };
  // Workers' pools take over this listener, which shows the test the claim that they really send.
  pool.on("connect", (client) => {
    client.query = new Proxy(client.query, {
      apply(query, self, args) {
        if (CLAIM.test(args[0])) statement = { text: args[0], values: args[1] };
        return Reflect.apply(query, self, args);
      },
    });
  });
  const tasks = [defineTask("wanted", { handler() {} }), defineTask("other", { handler() {} })];
  const scheduler = createScheduler({ store: postgresStore({ pool }), tasks, fair });
  await scheduler.tick({ types: ["wanted"], concurrency: CLAIMED });
  const { text, values } = statement;
  const [client, bystander] = [await pool.connect(), await pool.connect()];
  onTestFinished(async () => {
    await scheduler.close();
    for (const lent of [client, bystander]) lent.release(true);
    await pool.end();
  });

  async function rowsRead(): Promise<number> {
    const { rows } = await client.query(
      "select sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) as read from pg_stat_xact_user_tables",
    );
    return Number(rows[0].read);
  }

  /** Claims once, on a connection that keeps its plans, and counts what that read. */
  async function measure() {
    const running = async () => (await scheduler.list({ status: "running" })).total;
    const runningBefore = await running();
    await client.query("begin");
    const before = await rowsRead();
    const explained = await client.query(`explain (analyze, buffers, format json) ${text}`, values);
    const rows = (await rowsRead()) - before;
    await client.query("commit");
    const plan = explained.rows[0]["QUERY PLAN"][0].Plan;
    const buffers: number = plan["Shared Hit Blocks"] + plan["Shared Read Blocks"];
    return { claimed: (await running()) - runningBefore, rows, buffers };
  }

  const add = (count: number, item: ({ type: "wanted" } | { type: "other" }) & TaskOptions) =>
    scheduler.scheduleMany(Array.from({ length: count }, () => item));

  /** Adds all that a claim must not walk past, and a backlog of which it wants only the head. */
  async function fill(): Promise<void> {
    await add(BACKLOG, { type: "wanted", in: "1d", priority: 9 });
    await add(BACKLOG, { type: "other" });
    await add(BACKLOG, { type: "wanted" });
  }

  /** The first claim after a change also reads the catalogue, to plan. */
  async function expectLeanClaims(): Promise<void> {
    const [first, second] = [await measure(), await measure()];
    expect([first.claimed, second.claimed]).toEqual([CLAIMED, CLAIMED]);
    expect(Math.max(first.rows, second.rows)).toBeLessThan(CLAIMED * 10);
    expect(second.buffers).toBeLessThan(CLAIMED * 40);
  }

  return {
    scheduler,
    query: (sql: string) => pool.query(sql),
    bystander,
    measure,
    add,
    fill,
    expectLeanClaims,
  };
}

test("a claim planned on an empty table stays on its index when the table fills unanalysed", async () => {
  const { add, measure, fill, expectLeanClaims } = await setUp();
  await add(1, { type: "wanted" });
  await measure();
  await fill();
  await expectLeanClaims();
});

test.each(["empty", "full of another type"])(
  "a claim stays on its index when the table was analysed %s",
  async (state) => {
    const { bystander, add, fill, expectLeanClaims } = await setUp();
    if (state !== "empty") await add(2000, { type: "other", in: "1d" });
    await bystander.query("vacuum analyze dueline.tasks");
    await fill();
    await expectLeanClaims();
  },
);

test("under an old open transaction the claim that meets the dead rows reads no backlog, and the next passes over them", async () => {
  const { query, bystander, add, fill, expectLeanClaims } = await setUp();
  await bystander.query("begin isolation level repeatable read; select pg_current_xact_id()");
  await add(2000, { type: "wanted" });
  // The two writes of a run. A real worker on a busy machine would also hand some tasks back.
  await query("update dueline.tasks set status = 'running', next_run_at = null");
  await query("update dueline.tasks set status = 'completed'");
  await fill();
  await expectLeanClaims();

  await bystander.query("commit");
  await bystander.query("vacuum dueline.tasks");
  await expectLeanClaims();
});

test.each(["unanalysed", "analysed"])(
  "a fair claim reads neither backlogs nor the tenants that are not next, when the table is %s",
  async (state) => {
    const { scheduler, query, bystander, measure, fill } = await setUp({ fair: true });
    await fill();
    for (const type of ["wanted", "other"] as const) {
      for (const tenant of ["a", "m", "n", "z"]) {
        const items = Array.from({ length: BACKLOG / 2 }, (_, n) => ({
          type,
          name: `${n}`,
          in: n % 2 ? "1d" : 0,
        }));
        await scheduler.forTenant(tenant).scheduleMany(items);
      }
    }
    await query("update dueline.tasks set tenant = tenant || name where tenant = 'n'");
    if (state === "analysed") await bystander.query("vacuum analyze dueline.tasks");
    await measure();
    for (const last of ["zz", "z", "n3", "n0", "m", "a", ""]) {
      await query(`update dueline.rounds set tenant = '${last}'`);
      const { claimed, rows, buffers } = await measure();
      expect(claimed).toBe(CLAIMED);
      expect(rows).toBeLessThan(CLAIMED * 30);
      expect(buffers).toBeLessThan(CLAIMED * 80);
    }
  },
);
