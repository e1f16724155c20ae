import { once } from "node:events";
import { text } from "node:stream/consumers";
import { createScheduler, defineTask, PermanentError } from "@dueline/core";
import { migrationSql, postgresStore } from "@dueline/core/postgres";
import { createDatabase, freePort } from "@dueline/test-servers";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { dueline, duelineJson, launch } from "./dueline";

const ESCAPES = "\x1b]0;title\x07\x9b2J\r\nforged\u202e";
const UNSAFE = /[^\P{Cc}\n]|\u202e|^forged/mu;

async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

const schemas = async (url: string) =>
  (await query(url, "select nspname from pg_namespace where nspname !~ '^(pg_|public|information)'")).map(
    (row) => row.nspname,
  );

/** Two mails and a report that failed, and a mail that nothing has run. */
async function incident() {
  const url = await createDatabase();
  const handler = () => Promise.reject(new PermanentError(`bounced ${ESCAPES}`));
  const scheduler = createScheduler({
    store: postgresStore({ connectionString: url }),
    tasks: [defineTask("mail", { handler }), defineTask("report", { handler })],
    logger: { info() {}, warn() {}, error() {} },
  });
  onTestFinished(() => scheduler.close());
  const mail = await scheduler.schedule("mail", undefined, { name: "Bill\u202e", description: "a\nforged" });
  await scheduler.forTenant("acme").schedule("mail", undefined, { key: "welcome" });
  await scheduler.schedule("report");
  await scheduler.tick();
  const waiting = await scheduler.schedule("mail", undefined, { in: "1h" });
  const failed = async () => (await scheduler.list({ status: "failed" })).total;
  return { url, scheduler, mail, waiting, failed };
}

test("migrate makes the schema, also when two run at once", async () => {
  const url = await createDatabase();
  const done = { exit: 0, out: 'Schema "jobs" is up to date.\n', err: "" };
  const migrate = () => dueline(url, "migrate", "--schema", "jobs");
  expect(await Promise.all([migrate(), migrate()])).toEqual([done, done]);
  expect(await schemas(url)).toEqual(["jobs"]);
  expect((await duelineJson(url, "stats", "--schema=jobs")).totalTasks).toBe(0);
});

test("migrate --sql changes nothing, and prints SQL that makes a working schema", async () => {
  const url = await createDatabase();
  const { out } = await dueline(url, "migrate", "--sql");
  expect(out).toBe(migrationSql());
  expect(await schemas(url)).toEqual([]);
  await query(url, out);
  expect(await dueline(url, "list")).toEqual({ exit: 0, out: "No tasks match.\n", err: "" });
});

test("no other command makes a schema", async () => {
  const url = await createDatabase();
  for (const line of ["stats", "list", "explain --type a --key b", "replay --all-time --yes"]) {
    const result = await dueline(url, ...line.split(" "));
    expect(result).toEqual({ exit: 4, out: "", err: expect.stringContaining("dueline migrate") });
  }
  expect(await schemas(url)).toEqual([]);
});

test("stats and list read every type, filter and page", async () => {
  const { url, waiting } = await incident();
  const { out } = await dueline(url, "stats");
  expect(out).toMatch(/^Runs +3 in 1 day: 0 succeeded, 3 failed$/m);
  expect(out).toMatch(/^TYPE +DUE +SCHEDULED +FAILED +NOTE\nmail +0 +1 +2 +-\nreport +0 +0 +1 +-$/m);
  expect((await duelineJson(url, "stats", "--tenant", "acme")).totalTasks).toBe(1);

  const filter = ["list", "--type", "mail", "--status", "Failed, scheduled", "--limit", "2"];
  const first = (await dueline(url, ...filter)).out;
  expect(first).toMatch(new RegExp(`^${waiting.id} +mail +scheduled +\\d{4}-`, "m"));
  const [, cursor] = /2 of 3 tasks.* --cursor (\S+)/.exec(first)!;
  const second = await duelineJson(url, ...filter, "--cursor", cursor!);
  expect(second).toMatchObject({ tasks: [{ name: "Bill\u202e" }], total: 3, nextCursor: null });
});

test("explain finds a task by id or key, and exits with 5 if there is none", async () => {
  const { url, waiting } = await incident();
  expect(await dueline(url, "explain", waiting.id)).toMatchObject({
    exit: 0,
    out: expect.stringMatching(/^not_due: /),
  });
  const byKey = ["explain", "--type", "mail", "--key", "welcome"];
  expect((await duelineJson(url, ...byKey, "--tenant", "acme")).reason).toBe("failed");
  expect(await dueline(url, ...byKey)).toMatchObject({ exit: 5, out: expect.stringContaining("--tenant") });
});

test("users' text cannot drive the terminal", async () => {
  const { url, mail } = await incident();
  const [plain, json, listed] = await Promise.all([
    dueline(url, "explain", mail.id),
    dueline(url, "explain", mail.id, "--json"),
    dueline(url, "list"),
  ]);
  for (const { out } of [plain, json, listed]) {
    expect(out).toContain("\\u202e");
    expect(out).not.toMatch(UNSAFE);
  }
  expect(JSON.parse(json.out).error.message).toBe(`bounced ${ESCAPES}`);
});

test("replay only counts until it is confirmed, and keeps to its filter", async () => {
  const { url, scheduler, failed } = await incident();
  expect(await dueline(url, "replay", "--since", "1h")).toMatchObject({
    exit: 2,
    out: expect.stringContaining("would replay 3 tasks"),
  });
  expect((await dueline(url, "replay", "--dry-run")).exit).toBe(0);
  const earlier = ["--since", "2020-01-01T00:00+02:00", "--until", "1 hour ago"];
  expect((await duelineJson(url, "replay", ...earlier, "--yes")).count).toBe(0);
  expect((await dueline(url, "replay", "--since", "2020-01-01 00:00", "--yes")).err).toContain("an offset");
  expect(await failed()).toBe(3);

  const one = await dueline(url, "replay", "--since", "1h", "--type", "mail", "--tenant", "acme", "--yes");
  expect(one).toEqual({ exit: 0, out: "Replayed 1 task.\n", err: "" });
  expect(await failed()).toBe(2);
  expect((await duelineJson(url, "replay", "--all-time", "--yes")).count).toBe(2);
  expect((await scheduler.tick()).runs.total).toBe(3);
});

test("a database that is down or refuses the login is exit 3, with no password shown", async () => {
  const stranger = Object.assign(new URL(await createDatabase()), {
    username: "nobody",
    password: "hunter2",
  });
  const down = Object.assign(new URL(stranger), { port: String(await freePort()) });
  for (const url of [stranger, down]) {
    const { exit, out, err } = await dueline(url.href, "stats", "--json");
    expect([exit, out, JSON.parse(err).error.code]).toEqual([3, "", "UNAVAILABLE"]);
    expect(err).not.toContain("hunter2");
  }
});

test("a closed pipe is no failure", async () => {
  const child = launch(undefined, ["migrate", "--sql"]);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
});

test("runs lists all runs or one task's, and keeps an error on its line", async () => {
  const { url, mail } = await incident();
  const [all, byId, byKey, none] = await Promise.all([
    dueline(url, "runs", "--status", "failed", "--since", "1h", "--limit", "2"),
    duelineJson(url, "runs", mail.id),
    duelineJson(url, "runs", "--type", "mail", "--key", "welcome", "--tenant", "acme"),
    dueline(url, "runs", "--until", "1h"),
  ]);
  expect(all.out).toMatch(
    / failed +\w+ +\S{36} +1 +\d\.\d{3}s +PermanentError: bounced .*\n\n2 of 3 runs\. .*--cursor/,
  );
  expect(all.out).not.toMatch(UNSAFE);
  expect([byId.runs, byKey.runs]).toMatchObject([[{ taskId: mail.id }], [{ tenant: "acme" }]]);
  expect(none.out).toBe("No runs match.\n");
});

test("pause, resume, run-now and cancel change one task, and say when they cannot", async () => {
  const { url, waiting } = await incident();
  expect((await dueline(url, "pause", waiting.id)).out).toBe(`Task ${waiting.id} (mail) is now paused.\n`);
  expect(await duelineJson(url, "resume", waiting.id)).toMatchObject({
    nextRunAt: waiting.nextRunAt!.toISOString(),
  });
  expect((await duelineJson(url, "cancel", waiting.id)).status).toBe("cancelled");
  const byKey = ["run-now", "--type", "mail", "--key", "welcome"];
  const [again, finished, missing, revived] = await Promise.all([
    dueline(url, "cancel", waiting.id),
    dueline(url, "pause", waiting.id),
    dueline(url, ...byKey),
    dueline(url, ...byKey, "--tenant", "acme"),
  ]);
  expect(again).toMatchObject({ exit: 0, out: expect.stringContaining("was already cancelled") });
  expect(finished).toMatchObject({ exit: 1, err: expect.stringContaining("cannot be paused") });
  expect(missing).toMatchObject({ exit: 5, err: expect.stringContaining("add --tenant") });
  expect(revived.out).toContain("is now scheduled, and due at");
});

test("a cancel by the command reaches the definition's onFailure, which the command does not have", async () => {
  const [url, told] = [await createDatabase(), [] as string[]];
  const mail = defineTask("mail", { handler() {}, onFailure: ({ reason }) => told.push(reason) });
  const scheduler = createScheduler({ store: postgresStore({ connectionString: url }), tasks: [mail] });
  onTestFinished(() => scheduler.close());
  const { id } = await scheduler.schedule(mail, undefined, { in: "1h" });
  await scheduler.tick();
  await dueline(url, "cancel", id);
  await scheduler.tick();
  expect(told).toEqual(["cancelled"]);
});
