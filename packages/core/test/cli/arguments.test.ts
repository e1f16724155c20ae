import { createDatabase } from "@dueline/test-servers";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { main } from "../../src/cli/main";
import { printable } from "../../src/cli/text";
import { postgresStore } from "../../src/postgres";
import { withoutPgVariables } from "../stores/pg-variables";

// These run in this process, which is far cheaper.
async function run(args: string[], url?: string) {
  vi.stubEnv("DATABASE_URL", url);
  const spies = [process.stdout, process.stderr].map((to) => vi.spyOn(to, "write").mockReturnValue(true));
  const exit = await main(args);
  const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(""));
  vi.restoreAllMocks();
  return { exit, out, err };
}

beforeEach(withoutPgVariables);
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["--help", "Exit codes:"],
  ["help", "Commands:"],
  ["help replay", "--all-time"],
  ["LIST -h", "--cursor"],
  ["replay --yes --all-time --help", "--dry-run"],
  ["--schema jobs migrate --sql", 'create table "jobs".migrations'],
])("dueline %s needs no database", async (line, shown) => {
  expect(await run(line.split(" "))).toEqual({ exit: 0, out: expect.stringContaining(shown), err: "" });
});

test.each([
  [[], "Usage:"],
  [["stat"], "Did you mean stats?"],
  [["constructor"], "is not a command"],
  [["stats"], "DATABASE_URL is not set"],
  [["stats", "--yes"], "is not an option"],
  [["list", "--staus", "failed"], "Did you mean --status?"],
  [["migrate", "--from", "1"], "goes with --sql"],
  [["migrate", "--sql", "--from", "1e0"], "whole number"],
  [["migrate", "--sql", "--from", "1234567890123456789"], 'too large: "1234567890123456789"'],
  [["migrate", "--sql", "--schema", "a;b"], "schema: must be"],
  [["explain"], "by its id"],
  [["explain", "id", "--key", "k"], "by its id"],
  [["replay", "--yes"], "needs a period"],
  [["replay", "--all-time", "-y"], "is not an option"],
  [["replay", "--all-time", "--yes=false"], "takes no value"],
  [["replay", "--all-time", "--yes", "no"], "was not expected"],
  [["replay", "--all-time", "--yes", "--dry-run"], "not both"],
  [["replay", "--all-time", "--yes", "--since", "1h"], "not both"],
  [["replay", "--all-time", "--yes", "--type", ""], "empty value"],
  [["replay", "--all-time", "--yes", "--tenant", "--dry-run"], "needs a value"],
  [["replay", "--tenant", "a", "--tenant", "b"], "given twice"],
  [["replay", "--status", "completed"], "must be one of failed, expired"],
])("refuses %j", async (args, cause) => {
  expect(await run(args)).toEqual({ exit: 2, out: "", err: expect.stringContaining(cause) });
});

test.each([
  "mysql://app:hunter2@127.0.0.1/app",
  "postgres://app:hunter2#@127.0.0.1/app",
  "postgres://app:a@b/hunter2@127.0.0.1/app",
  "postgres://app:1?hunter2@127.0.0.1/app",
  "postgres://app:hunter2@127.0.0.1:port/app",
])("refuses the URL %s without showing it", async (url) => {
  const { exit, err } = await run(["stats"], url);
  expect([exit, err]).toEqual([2, expect.stringContaining("DATABASE_URL")]);
  expect(err).not.toContain("hunter2");
});

test.each([
  ["PGSERVICE", "billing", "PGSERVICE is set"],
  ["PGHOST", "127.0.0.1,127.0.0.1", "PGHOST lists several"],
  ["PGPORT", "54x", "PGPORT must be"],
])("refuses %s=%s, which the driver would misread", async (name, value, cause) => {
  vi.stubEnv(name, value);
  expect(await run(["stats"])).toEqual({ exit: 2, out: "", err: expect.stringContaining(cause) });
});

test("the PG variables name the database, for the command and for a store, unless there is a URL", async () => {
  const [named, other] = [new URL(await createDatabase()), await createDatabase()];
  const { hostname, port, username, password, pathname } = named;
  const variables = { PGHOST: hostname, PGPORT: port, PGUSER: username, PGPASSWORD: password };
  for (const [name, value] of Object.entries({ ...variables, PGDATABASE: pathname.slice(1) }))
    vi.stubEnv(name, value);
  expect((await run(["migrate"])).exit).toBe(0);
  expect((await run(["stats"], named.href)).exit).toBe(0);
  expect((await run(["stats"], other)).exit).toBe(4);
  const store = postgresStore({ connectionString: undefined, migrate: false });
  await expect(store.fleet().finally(() => store.close())).resolves.toBeDefined();

  vi.stubEnv("PGSSLROOTCERT", "/no/such/authority.pem");
  expect((await run(["stats"])).err).toContain("/no/such/authority.pem");
  vi.stubEnv("PGSSLMODE", "disable");
  expect((await run(["stats"])).exit).toBe(0);
});

test("does not repeat a URL given as an argument", async () => {
  const { exit, err } = await run(["stats", "postgres://app:hunter2@127.0.0.1/app"]);
  expect([exit, err]).toEqual([2, expect.stringContaining("not as an argument")]);
  expect(err).not.toContain("hunter2");
});

test("printable text has no controls, and printable JSON keeps its meaning", () => {
  const unit = fc.oneof(fc.constantFrom(..."\x1b\x07\n\r\x7f\x9b\u202e\u2028\\é😀"), fc.string());
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(printable(text)).toMatch(/^[ -~é😀]*$/u);
    expect(JSON.parse(printable(JSON.stringify(text)))).toBe(text);
  });
  fc.assert(property, { seed: 8 });
});
