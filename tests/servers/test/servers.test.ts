import { once } from "node:events";
import { connect } from "node:net";
import pg from "pg";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { available, createDatabase, startPgBouncer, startPostgres, startRedis, startS3, until } from "../src";

async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function redisCommand(port: number, command: string) {
  const socket = connect(port, "127.0.0.1");
  socket.write(`${command}\r\n`);
  const [reply] = await once(socket, "data").finally(() => socket.destroy());
  return String(reply).trim();
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it("gives each caller its own database on the shared server", async () => {
  const [first, second] = await Promise.all([createDatabase(), createDatabase()]);
  await query(first, "CREATE TABLE t ()");
  expect(await query(second, "SELECT to_regclass('t') AS t")).toEqual([{ t: null }]);
  expect(await query(second, "SHOW server_encoding")).toEqual([{ server_encoding: "UTF8" }]);
});

it("keeps PostgreSQL's commits across a crash and a restart", async () => {
  const server = await startPostgres({ settings: { work_mem: "7MB" } });
  onTestFinished(server.stop);
  const url = await server.createDatabase();
  await query(url, "CREATE TABLE t AS SELECT 1 AS n");
  const bystander = new pg.Client(url);
  const errors: Error[] = [];
  await bystander.on("error", (error) => errors.push(error)).connect();
  await server.kill();
  await until(() => errors.length > 0);
  await expect(query(url, "SELECT 1")).rejects.toThrow(/ECONNREFUSED/);
  await server.restart();
  await server.restart();
  expect(await query(url, "SELECT n, current_setting('work_mem') AS m FROM t")).toEqual([{ n: 1, m: "7MB" }]);
});

it("says why PostgreSQL did not start", async () => {
  await expect(startPostgres({ settings: { no_such_setting: "1" } })).rejects.toThrow(/no_such_setting/);
});

it.each([
  ["latest", /POSTGRES_VERSION must be a version/],
  ["9.6", /postgresql=9.6 comes from conda-forge, which needs micromamba/],
])("starts no other PostgreSQL when it cannot have version %s", async (version, message) => {
  vi.stubEnv("PATH", "");
  vi.stubEnv("POSTGRES_VERSION", version);
  await expect(startPostgres()).rejects.toThrow(message);
});

describe.skipIf(!available("redis"))("Redis", () => {
  it("freezes, crashes and comes back empty on the same port", async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    server.freeze();
    const reply = redisCommand(server.port, "SET a 1");
    server.thaw();
    expect(await reply).toBe("+OK");
    await server.kill();
    await expect(redisCommand(server.port, "PING")).rejects.toThrow(/ECONNREFUSED/);
    await server.restart();
    expect(await redisCommand(server.port, "EXISTS a")).toBe(":0");
  });
});

describe.skipIf(!available("pgbouncer"))("PgBouncer", () => {
  it("shares one backend between connected clients", async () => {
    const bouncer = await startPgBouncer(await createDatabase());
    onTestFinished(bouncer.stop);
    const first = new pg.Client(bouncer.url);
    await first.connect();
    const { rows } = await first.query("SELECT pg_backend_pid()");
    expect(await query(bouncer.url, "SELECT pg_backend_pid()")).toEqual(rows);
    await first.end();
  });
});

describe.skipIf(!available("s3"))("S3", () => {
  it("refuses a request that is not signed", async () => {
    const server = await startS3();
    onTestFinished(server.stop);
    expect((await fetch(`${server.endpoint}/bucket`, { method: "PUT" })).status).toBe(403);
  });
});

it("says what is lacking, and throws when everything is required", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  vi.stubEnv("PATH", "");
  vi.stubEnv("DUELINE_REQUIRE_ALL", "");
  expect(available("redis")).toBe(false);
  expect(write).toHaveBeenCalledWith(expect.stringMatching(/Skipped.*apt-get.*brew/));
  vi.stubEnv("DUELINE_REQUIRE_ALL", "1");
  expect(() => available("redis")).toThrow(/redis is not installed/);
});

it("until returns the value, or names what it waited for", async () => {
  let calls = 0;
  expect(await until(() => ++calls > 2 && calls)).toBe(3);
  await expect(until(() => false, { timeout: 5, what: "rain" })).rejects.toThrow(/waiting for rain/);
});
