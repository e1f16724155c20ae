import { randomBytes } from "node:crypto";
import { createScheduler, defineTask } from "@dueline/core";
import { migrationSql, type PostgresStoreOptions, postgresStore } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { claim, task, times } from "../../src/testing/conformance/fixtures";
import { withoutPgVariables } from "./pg-variables";

const echo = defineTask("echo", { payload: z.object({ text: z.string() }), handler: (payload) => payload });
const hello = { text: "hello" };

function schedulerOn(options: PostgresStoreOptions) {
  const scheduler = createScheduler({ store: postgresStore(options), tasks: [echo] });
  onTestFinished(() => scheduler.close());
  return scheduler;
}

async function database() {
  const connectionString = await createDatabase();
  const pool = new pg.Pool({ connectionString });
  onTestFinished(() => pool.end());
  const column = async (text: string) =>
    (await pool.query({ text, rowMode: "array" })).rows.map(([value]) => value);
  return { connectionString, pool, column };
}

const SCHEMAS_IN_USE = `select distinct nspname from pg_namespace n
  where nspname !~ '^(pg_|information_schema)' and (
    exists (select from pg_class where relnamespace = n.oid) or exists (select from pg_proc where pronamespace = n.oid)
  ) order by 1`;

test("each schema is a system of its own, whatever its name", async () => {
  const { connectionString, column } = await database();
  const names = ["a".repeat(63), "jobs", "user"];
  const schedulers = names.map((schema) => schedulerOn({ connectionString, schema }));
  for (const scheduler of schedulers) await scheduler.schedule(echo, hello, { key: "k" });
  for (const scheduler of schedulers)
    expect((await scheduler.tick()).runs).toMatchObject({ total: 1, succeeded: 1 });
  expect(await column(SCHEMAS_IN_USE)).toEqual(names);
});

test("with migrate off it creates nothing, and works once migrationSql() is applied", async () => {
  const { connectionString, pool, column } = await database();
  const scheduler = schedulerOn({ connectionString, schema: "jobs", migrate: false });
  await expect(scheduler.schedule(echo, hello)).rejects.toMatchObject({
    code: "SCHEMA_MISMATCH",
    message: expect.stringContaining("migrationSql()"),
  });
  expect(await column(SCHEMAS_IN_USE)).toEqual([]);
  await pool.query(migrationSql({ schema: "jobs" }));
  await scheduler.schedule(echo, hello);
  expect((await scheduler.tick()).runs.succeeded).toBe(1);
  const [from] = await column("select max(version) from jobs.migrations");
  expect(migrationSql({ schema: "jobs", from })).toBe("");
});

test("migrate() works with migrate off", async () => {
  const scheduler = schedulerOn({ connectionString: await createDatabase(), migrate: false });
  await scheduler.migrate();
  expect((await scheduler.schedule(echo, hello)).status).toBe("scheduled");
});

test("a newer schema is used if it still serves this release, and refused if not", async () => {
  const { connectionString, pool } = await database();
  await pool.query(
    `${migrationSql()}; insert into dueline.migrations (version, serves_from) values (900, 1)`,
  );
  await schedulerOn({ connectionString }).schedule(echo, hello);
  await pool.query("insert into dueline.migrations (version, serves_from) values (901, 901)");
  const outdated = schedulerOn({ connectionString });
  for (const call of [
    () => outdated.schedule(echo, hello),
    () => outdated.migrate(),
    () => outdated.start(),
  ]) {
    await expect(call()).rejects.toMatchObject({
      code: "SCHEMA_MISMATCH",
      message: expect.stringMatching(/901.*Upgrade Dueline/),
    });
  }
});

test("a current schema needs no DDL", async () => {
  const { connectionString, pool } = await database();
  await pool.query(`${migrationSql()};
    create function refuse() returns event_trigger language plpgsql as $$ begin raise 'DDL: %', tg_tag; end $$;
    create event trigger refuse on ddl_command_start execute function refuse()`);
  const scheduler = schedulerOn({ connectionString });
  await scheduler.migrate();
  await scheduler.schedule(echo, hello);
  expect((await scheduler.tick()).runs.succeeded).toBe(1);
  await expect(schedulerOn({ connectionString, schema: "other" }).migrate()).rejects.toThrow("DDL:");
});

test("a schema in which another tool keeps its own migrations table is refused clearly", async () => {
  const { connectionString, pool } = await database();
  await pool.query("create table migrations (id serial, name text)");
  await expect(
    schedulerOn({ connectionString, schema: "public" }).schedule(echo, hello),
  ).rejects.toMatchObject({ code: "SCHEMA_MISMATCH" });
});

test.each([undefined, " "])(
  "a URL of %j, as in a build, fails on first use and not before",
  async (connectionString) => {
    withoutPgVariables();
    const scheduler = schedulerOn({ connectionString });
    for (const use of [
      () => scheduler.schedule(echo, hello),
      () => scheduler.start(),
      () => scheduler.list(),
    ]) {
      await expect(use()).rejects.toMatchObject({
        code: "UNAVAILABLE",
        message: expect.stringMatching(/^connectionString: is missing/),
      });
    }
  },
);

const url = "postgres://app:hunter2@127.0.0.1/app";

test.each<[unknown, RegExp]>([
  [{ connectionString: 5432 }, /^connectionString: must start with postgres/],
  [{ connectionString: url.replace("postgres", "mysql") }, /^connectionString: must start with postgres/],
  [{ connectionstring: url }, /connectionstring.*connectionString/],
  [{ connectionString: url, pool: { totalCount: 0 } }, /^pool: cannot be combined/],
  [{ pool: new pg.Client(url) }, /^pool: must be a pg Pool/],
  [{ pool: url }, /^pool: must be a pg Pool/],
  [url, /must be an object/],
  [{ connectionString: url, schema: 'a"; drop' }, /^schema:/],
  [{ connectionString: url, schema: "Jobs" }, /^schema:/],
  [{ connectionString: url, schema: "pg_jobs" }, /^schema:/],
  [{ connectionString: url, schema: "a".repeat(64) }, /^schema:/],
  [{ connectionString: url, migrate: "false" }, /^migrate:/],
  [{ connectionString: url, listen: 0 }, /^listen:/],
  [{ connectionString: url, queryTimeout: "soon" }, /^queryTimeout:/],
  [{ connectionString: url, queryTimeout: 0 }, /^queryTimeout:/],
])("bad options %# are refused by name, without the password", (options, message) => {
  const make = () => postgresStore(options as never);
  expect(make).toThrow(
    expect.objectContaining({ code: "INVALID_INPUT", message: expect.stringMatching(message) }),
  );
  expect(make).not.toThrow("hunter2");
});

test("close leaves the app's pool open, with its settings as they were, and ends its own connections", async () => {
  const connectionString = await createDatabase();
  const pool = new pg.Pool({ connectionString, max: 1 });
  onTestFinished(() => pool.end());
  const settings = async () =>
    (await pool.query("select name, setting from pg_settings where name !~ '^plpgsql' order by 1")).rows;
  const before = await settings();
  const scheduler = schedulerOn({ pool });
  await scheduler.start();
  const { id } = await scheduler.schedule(echo, hello, { key: "k" });
  await expect.poll(async () => (await scheduler.get(id))?.status, { timeout: 30_000 }).toBe("completed");
  await scheduler.close();
  expect(await settings()).toEqual(before);
  const connections =
    "select from pg_stat_activity where datname = current_database() and backend_type = 'client backend'";
  await expect.poll(async () => (await pool.query(connections)).rowCount, { timeout: 30_000 }).toBe(1);
  await expect(scheduler.list()).rejects.toMatchObject({ code: "CLOSED" });
});

test("the app's global type parsers and session settings change nothing", async () => {
  // Text is left alone: an app that changes it has broken every query of its own too.
  for (const type of Object.values(pg.types.builtins).filter((type) => type !== pg.types.builtins.TEXT)) {
    const original = pg.types.getTypeParser(type);
    pg.types.setTypeParser(type, () => "mangled");
    onTestFinished(() => pg.types.setTypeParser(type, original));
  }
  const pool = new pg.Pool({
    connectionString: await createDatabase(),
    options:
      "-c timezone=Asia/Kathmandu -c datestyle=German -c extra_float_digits=-10 -c search_path=nowhere -c default_transaction_isolation=serializable",
  });
  onTestFinished(() => pool.end());
  expect((await pool.query("select 1 as one")).rows).toEqual([{ one: "mangled" }]);
  const scheduler = schedulerOn({ pool });
  const at = new Date("2020-02-29T12:34:56.789Z");
  const stored = await scheduler.schedule(echo, hello, { at, key: "k", priority: 7 });
  expect(await scheduler.get(stored.id)).toEqual(stored);
  await scheduler.tick();
  expect(await scheduler.runs()).toMatchObject({
    total: 1,
    runs: [{ scheduledFor: at, attempt: 1, result: hello }],
  });
  expect(await scheduler.stats()).toMatchObject({ totalTasks: 1, recentRuns: { succeeded: 1 } });
});

test("counts are exact up to 10,000, and flagged estimates beyond", async () => {
  const scheduler = schedulerOn({ connectionString: await createDatabase() });
  const add = (count: number) => scheduler.scheduleMany(times(count, () => ({ type: echo, payload: hello })));
  await add(10_000);
  expect(await scheduler.list()).toMatchObject({ total: 10_000, estimated: false });
  expect(await scheduler.stats()).toMatchObject({
    totalTasks: 10_000,
    dueTasksCount: 10_000,
    estimated: false,
  });
  await add(5000);
  await scheduler.forTenant("t").schedule(echo, hello);
  const [page, due] = [await scheduler.list(), await scheduler.stats()];
  expect(await scheduler.forTenant("t").list()).toMatchObject({ total: 1, estimated: false });
  await scheduler.tick({ budget: "50s" });
  const [history, done] = [await scheduler.runs(), await scheduler.stats()];
  for (const { estimated } of [page, due, history, done]) expect(estimated).toBe(true);
  for (const count of [page.total, due.totalTasks, due.dueTasksCount, history.total, done.recentRuns.total]) {
    expect(Math.abs(count - 15_001)).toBeLessThan(1500);
  }
});

test.each([
  ["random", () => randomBytes(375_000).toString("base64")],
  ["compressible", () => "x".repeat(500_000)],
])("large %s payloads are claimed a few megabytes at a time, whole and in order", async (_kind, text) => {
  const store = postgresStore({ connectionString: await createDatabase() });
  onTestFinished(() => store.close());
  const waiting = times(40, () => task({ payload: JSON.stringify(text()) }));
  await store.insert(waiting);
  while (waiting.length > 0) {
    const { tasks, more } = await claim(store);
    expect(tasks.length).toBeGreaterThan(0);
    expect(tasks.length).toBeLessThanOrEqual(32);
    const payloads = new Map(tasks.map(({ id, payload }) => [id, payload]));
    expect(waiting.splice(0, tasks.length).every(({ id, payload }) => payloads.get(id) === payload)).toBe(
      true,
    );
    expect(more || waiting.length === 0).toBe(true);
  }
});

test("a SQL_ASCII database does not cut a failure's message in the middle of a character", async () => {
  const fail = defineTask("fail", {
    payload: z.string(),
    retry: { maxRetries: 0 },
    handler: (message) => Promise.reject(new Error(message)),
  });
  const store = postgresStore({ connectionString: await createDatabase({ encoding: "SQL_ASCII" }) });
  const scheduler = createScheduler({ store, tasks: [fail], logger: { info() {}, warn() {}, error() {} } });
  onTestFinished(() => scheduler.close());
  for (const message of ["café", `a${"é".repeat(400)}`]) await scheduler.schedule(fail, message);
  await scheduler.tick();
  const { groups } = await scheduler.failures();
  expect(groups.map(({ error }) => error.message).sort()).toEqual([`a${"é".repeat(149)}`, "café"]);
});

test.each(["UTF8", "LATIN1", "SQL_ASCII"])(
  "a %s database finds accented text in any case",
  async (encoding) => {
    const scheduler = schedulerOn({ connectionString: await createDatabase({ encoding }) });
    const searches = { "CAFÉ N": "Café noir", "5 µm": "5 µm", haÿ: "L'Haÿ", è: "CRÈME" };
    for (const name of Object.values(searches)) await scheduler.schedule(echo, hello, { name });
    for (const [text, name] of Object.entries(searches)) {
      expect((await scheduler.list({ text })).tasks).toMatchObject([{ name }]);
    }
  },
);

test("a search for µ or ÿ finds its capital, which is outside Latin-1", async () => {
  const scheduler = schedulerOn({ connectionString: await createDatabase() });
  await scheduler.schedule(echo, hello, { name: "µÿ".toUpperCase() });
  expect((await scheduler.list({ text: "µÿ" })).tasks).toHaveLength(1);
});
