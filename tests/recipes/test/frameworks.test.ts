import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { until } from "@dueline/test-servers";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  type App,
  build,
  NEXT,
  REMINDER,
  REMIX,
  REMIX_SERVE,
  runReminder,
  stage,
  startApp,
  TICK_SECRET,
} from "./support/apps";

vi.setConfig({ testTimeout: 300_000 });

const bearer = { authorization: `Bearer ${TICK_SECRET}` };

function observe(app: App) {
  const store = postgresStore({ connectionString: app.databaseUrl, migrate: false });
  const scheduler = createScheduler({ store, tasks: [] });
  onTestFinished(() => scheduler.close());
  return scheduler;
}

async function checkRouter(app: App) {
  await expect(app.tasks("nobody").create.mutate(REMINDER)).rejects.toThrow("UNAUTHORIZED");
  expect(await runReminder(app)).toMatchObject({
    tenant: "red",
    createdBy: "u1",
    runs: [{ status: "succeeded", result: { sent: true } }],
  });
  expect((await app.tasks("admin").list.query({})).total).toBe(0);
}

async function checkAdmin(app: App) {
  const call = (method: string, path: string, body?: object) =>
    app.request(`/admin/scheduler${path}`, {
      method,
      headers: { "x-session": "admin", ...(body && { "content-type": "application/json" }) },
      body: body && JSON.stringify(body),
    });
  const refused = await app.request("/admin/scheduler", { headers: { "x-session": "member" } });
  expect(refused.status).toBe(401);
  const { id } = await (await call("POST", "", { ...REMINDER, in: "1h" })).json();
  expect(await (await call("PUT", `/${id}`, { name: "Later" })).json()).toMatchObject({ name: "Later" });
  expect(await (await call("POST", `/${id}/actions/pause`)).json()).toMatchObject({ status: "paused" });
  expect(await (await call("GET", "?status=paused")).json()).toMatchObject({ tasks: [{ id }] });
  expect((await call("DELETE", `/${id}`)).ok).toBe(true);
  expect((await call("GET", `/${id}`)).status).toBe(404);
}

async function checkTick(app: App) {
  const call = (method: string) => app.request("/api/tick", { method, headers: bearer });
  expect((await app.request("/api/tick", { method: "POST" })).status).toBe(401);
  expect(await (await call("GET")).json()).toMatchObject({ lastTickAt: null });
  expect(await (await call("POST")).json()).toMatchObject({ ended: "idle" });
  const health = await call("GET");
  expect(health.headers.get("cache-control")).toBe("no-store");
  expect(await health.json()).toMatchObject({ lastTickAt: expect.any(String) });
  expect((await call("HEAD")).status).toBe(200);
}

/** SIGTERM comes while a run is in progress and a subscription is open. */
async function checkShutdown(app: App) {
  const subscription = await app.request("/api/trpc/scheduledTasks.onChange", {
    headers: { "x-session": "member" },
  });
  expect(subscription.headers.get("content-type")).toContain("text/event-stream");
  const events = subscription.body!.pipeThrough(new TextDecoderStream()).getReader();
  expect((await events.read()).value).toContain("connected");
  app.mail.holds = true;
  const { id } = await app.tasks("member").create.mutate(REMINDER);
  const sending = await until(() => app.mail.waiting[0]);

  app.child.kill("SIGTERM");
  await until(() => app.output().includes("Shutting down"));
  sending.end();
  expect(await app.exited).toEqual([0, null]);
  await events.cancel().catch(() => {});
  const scheduler = observe(app);
  expect((await scheduler.runs({ taskId: id })).runs).toMatchObject([{ status: "succeeded" }]);
  expect((await scheduler.stats()).workers).toEqual([]);
}

async function check(app: App) {
  for (const step of [checkRouter, checkAdmin, checkTick, checkShutdown]) await step(app);
}

test.each(["express", "fastify"])("%s", async (recipe) => {
  await check(await startApp(await stage(recipe), () => ["--import", "tsx", "server.ts"]));
});

test("Remix, built and served by remix-serve", async () => {
  const folder = await stage("remix");
  await build(folder, [REMIX, "vite:build"]);
  await check(await startApp(folder, () => [REMIX_SERVE, "build/server/index.js"]));
});

test("Next.js, built, with a worker and then as on Vercel", async () => {
  const folder = await stage("next");
  await build(folder, [NEXT, "build"]);
  const start = () => [NEXT, "start", "--hostname", "127.0.0.1"];
  await check(await startApp(folder, start, { NEXT_MANUAL_SIG_HANDLE: "true" }));

  const app = await startApp(folder, start, {
    VERCEL: "1",
    TICK_SECRET: undefined,
    CRON_SECRET: TICK_SECRET,
  });
  await app.tasks("member").create.mutate(REMINDER);
  expect((await observe(app).stats()).workers).toEqual([]);
  const { crons } = JSON.parse(
    await readFile(new URL("../../../deploy/vercel.json", import.meta.url), "utf8"),
  );
  const tick = await app.request(crons[0].path, { headers: bearer, redirect: "manual" });
  expect(await tick.json()).toMatchObject({ runs: { succeeded: 1 } });
});

test("hot reloads leave one worker, with the new handler and the same connections", async () => {
  const folder = await stage("remix", "remix-dev");
  const dev = (port: string) => [REMIX, "vite:dev", "--host", "127.0.0.1", "--port", port, "--strictPort"];
  const app = await startApp(folder, dev, { NODE_ENV: "development", PGAPPNAME: "recipe" });
  await runReminder(app);
  const scheduler = observe(app);
  const workers = async () => (await scheduler.stats()).workers.map(({ id }) => id);
  const file = join(folder, "../server/scheduler.ts");
  const source = await readFile(file, "utf8");

  for (let edit = 1; edit <= 6; edit++) {
    const [before] = await workers();
    // Vite's watcher drops a change that comes within 50 ms of the one before.
    await sleep(200);
    await writeFile(file, source.replace("{ sent: true }", `{ edit: ${edit} }`));
    await until(async () => {
      // It is a request that makes the dev server load the changed code.
      await app.request("/api/tick");
      const now = await workers();
      return now.length === 1 && now[0] !== before;
    });
    expect((await runReminder(app)).runs).toMatchObject([{ result: { edit } }]);
  }
  const client = new pg.Client(app.databaseUrl);
  await client.connect();
  onTestFinished(() => client.end());
  const { rows } = await client.query(
    "select from pg_stat_activity where datname = current_database() and application_name = 'recipe'",
  );
  // One store opens at most 16.
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.length).toBeLessThanOrEqual(16);
});
