import { createScheduler } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { startPostgres, until } from "@dueline/test-servers";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { QUIET } from "./support/rig";

// A server of its own, so that no other suite's transaction is the oldest. Its autovacuum is on, and never comes.
const server = await startPostgres({
  settings: { autovacuum_naptime: "1d", max_prepared_transactions: "1" },
});
afterAll(() => server.stop());

async function connect(url: string, application_name?: string) {
  const client = new pg.Client({ connectionString: url, application_name });
  await client.connect();
  onTestFinished(() => client.end());
  const { pid } = (await client.query("select pg_backend_pid() as pid")).rows[0];
  return { client, pid };
}

/** The scheduler's role is not the others', so it cannot see when their transactions began. */
async function setUp() {
  const url = new URL(await server.createDatabase());
  const admin = await connect(url.href);
  const holder = await connect(url.href, "nightly report");
  url.username = `app_${admin.pid}`;
  await admin.client.query(
    `create role ${url.username} login; grant create on database "${admin.client.database}" to ${url.username}`,
  );
  const store = postgresStore({ connectionString: url.href });
  const logged: unknown[] = [];
  const log = (...line: unknown[]) => void logged.push(line);
  const scheduler = createScheduler({ store, tasks: [], logger: { ...QUIET, warn: log, error: log } });
  onTestFinished(() => scheduler.close());
  await scheduler.migrate();

  /** Leaves the dead rows that runs do, and moves the server on by many transactions. */
  async function churn(count: number) {
    await admin.client.query(`
      insert into dueline.tasks (id, created_at, updated_at, scheduled_for, priority, lane, status, type)
      select gen_random_uuid(), now(), now(), now(), 5, 10, 'running', 'work' from generate_series(1, ${count});
      update dueline.tasks set status = 'completed' where status = 'running'`);
    await admin.client.query(
      "do $$ begin for n in 1..200 loop perform pg_current_xact_id(); commit; end loop; end $$",
    );
  }
  const strain = async () => (await scheduler.stats()).strain;
  return { scheduler, store, url: url.href, logged, admin, holder, churn, strain };
}

test("stats names the process whose snapshot keeps dead rows, once they are many, and tells no tenant", async () => {
  const { scheduler, holder, churn, strain } = await setUp();
  await churn(6000);
  await holder.client.query("begin isolation level repeatable read; select 1");
  await churn(10);
  expect(await strain()).toBeUndefined();
  await holder.client.query("commit");
  await holder.client.query("vacuum dueline.tasks");

  await holder.client.query("begin isolation level repeatable read; select 1");
  await churn(6000);
  expect(await strain()).toEqual({
    cause: "snapshot",
    pid: holder.pid,
    since: null,
    deadRows: 6000,
    message: expect.stringContaining(`process ${holder.pid} ("nightly report")`),
  });
  expect(await scheduler.forTenant("acme").stats()).not.toHaveProperty("strain");
  await holder.client.query("commit");
  expect(await strain()).toBeUndefined();
});

test("a transaction that has written counts from another database, and so does a prepared one", async () => {
  const { churn, strain } = await setUp();
  const elsewhere = await connect(server.url);
  await elsewhere.client.query("begin; create table written ()");
  await churn(6000);
  expect(await strain()).toMatchObject({ cause: "snapshot", pid: elsewhere.pid });
  await elsewhere.client.query("prepare transaction 'forgotten'");
  // Its age can be seen, so it must first be a few seconds old.
  expect(await until(strain)).toMatchObject({
    pid: null,
    message: expect.stringContaining('transaction "forgotten"'),
  });
  await elsewhere.client.query("rollback prepared 'forgotten'");
});

test("where the host hides the server's sessions, stats and pruning still work, and nothing is logged", async () => {
  const { scheduler, store, url, admin, logged, churn, strain } = await setUp();
  await admin.client.query("revoke select on pg_stat_activity from public");
  await scheduler.migrate();
  await churn(2500);
  // More than a batch share a time that was set by hand, and so is no whole millisecond.
  await admin.client.query("update dueline.tasks set updated_at = '2020-01-01 00:00:00.0009'");
  expect(await strain()).toBeUndefined();
  expect(await scheduler.prune({ olderThan: 0 })).toMatchObject({ tasks: 2500 });
  await scheduler.tick();
  expect(logged).toEqual([]);

  // No other process could end a transaction that stalls after step.save, so the server must.
  const tx = (await connect(url)).client;
  await tx.query("begin");
  await store.transact(async () => {}, { tx, lease: { id: crypto.randomUUID(), duration: 60_000 } });
  expect((await tx.query("show idle_in_transaction_session_timeout")).rows).toEqual([
    { idle_in_transaction_session_timeout: "1min" },
  ]);
});

test("stats says why vacuum is not getting to the tasks", async () => {
  const { admin, holder, churn, strain } = await setUp();
  await churn(12_000);
  // A session publishes its counts of dead rows some time after a transaction.
  const dead = "select from pg_stat_user_tables where relname = 'tasks' and n_dead_tup >= 12000";
  await until(async () => (await admin.client.query(dead)).rowCount);
  expect(await strain()).toBeUndefined();
  await holder.client.query("begin; lock table dueline.tasks in share update exclusive mode");
  expect(await strain()).toMatchObject({ cause: "vacuum", pid: holder.pid, deadRows: 12_000 });
  await holder.client.query("alter table dueline.tasks set (autovacuum_enabled = off); commit");
  expect(await strain()).toMatchObject({
    cause: "vacuum",
    pid: null,
    message: expect.stringMatching(/^Autovacuum is off/),
  });
});
