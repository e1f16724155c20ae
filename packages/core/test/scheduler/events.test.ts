import { defineTask, memoryStore } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { fail, job, open, other, STORES, storage, virtual } from "./fixtures";

const failing = job(fail, { retry: { maxRetries: 1 } }).task;

test("events follow each run, until the listener is removed", async () => {
  const { scheduler, pass } = virtual([failing, other]);
  const heard: string[] = [];
  const stops = (["run.started", "run.succeeded", "run.failed", "task.failed", "run.finished"] as const).map(
    (name) => scheduler.on(name, ({ task }) => heard.push(`${name} ${task.status}`)),
  );
  await scheduler.scheduleMany([{ type: "job" }, { type: "other", in: "1h" }]);
  await pass("2h");
  for (const stop of stops) stop();
  await scheduler.schedule(other);
  await scheduler.tick();
  expect(heard).toEqual([
    ...["run.started running", "run.failed retrying", "run.finished retrying"],
    ...["run.started running", "run.failed failed", "task.failed failed", "run.finished failed"],
    ...["run.started running", "run.succeeded completed", "run.finished completed"],
  ]);
});

test("an event gives no next run for a task that waits with no timeout, as get does", async () => {
  const waiter = defineTask("waiter", { handler: (_payload, run) => run.waitFor("paid") });
  const { scheduler } = virtual([waiter]);
  const heard: (Date | null)[] = [];
  scheduler.on("run.finished", ({ task }) => heard.push(task.nextRunAt));
  const { id } = await scheduler.schedule(waiter);
  await scheduler.tick();
  expect(await scheduler.get(id)).toMatchObject({ status: "scheduled", nextRunAt: null });
  expect(heard).toEqual([null]);
});

test("a listener or a logger that throws harms no run", async () => {
  const { scheduler } = virtual([other], { logger: { info: fail, warn: fail, error: fail } });
  scheduler.on("run.started", fail);
  scheduler.on("run.finished", async () => fail());
  await scheduler.schedule(other);
  expect((await scheduler.tick()).runs).toMatchObject({ total: 1, succeeded: 1 });
});

test("each failure is one structured log line, without the payload", async () => {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const { scheduler, pass } = virtual([failing], { logger });
  const { id } = await scheduler.forTenant("a").schedule("job", "secret");
  await pass("1h");
  const fields = { taskId: id, type: "job", tenant: "a", err: { message: "boom" } };
  expect(logger.warn.mock.calls).toMatchObject([[{ ...fields, attempt: 1 }, expect.any(String)]]);
  expect(logger.error.mock.calls).toMatchObject([[{ ...fields, attempt: 2 }, "Run failed"]]);
  expect(JSON.stringify(logger.error.mock.calls)).not.toContain("secret");
});

test("by default a failure is one line of JSON on stderr", async () => {
  const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => stderr.mockRestore());
  const { scheduler } = virtual([failing], { logger: undefined });
  await scheduler.schedule("job");
  await scheduler.tick();
  expect(stderr.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { level: "warn", err: { message: "boom" } },
  ]);
});

test.each(STORES)("on %s, watch hears another instance's changes", async (kind) => {
  const connect = await storage(kind);
  const [app, screen] = [open(connect(), [other]), open(connect(), [other])];
  const { id } = await app.schedule(other, undefined, { paused: true });
  let shown: string | undefined;
  screen.watch(async () => {
    shown = (await screen.get(id))?.status ?? "gone";
  });
  await until(async () => (await app.update(id, { name: "Nudged" })) && shown === "paused");
  await app.resume(id);
  await app.tick();
  await until(() => shown === "completed");
  await app.delete(id);
  await until(() => shown === "gone");
});

test("a watcher hears nothing of other tenants or types, nor once it has stopped", async () => {
  const { scheduler } = virtual([failing, other]);
  const [mine, deaf] = [vi.fn(), vi.fn()];
  scheduler.forTenant("b").watch(deaf);
  scheduler.forTenant("b").watch(deaf, { tenant: "a" });
  scheduler.watch(deaf, { type: "job" });
  scheduler.watch(deaf)();
  scheduler.forTenant("a").watch(mine);
  await scheduler.forTenant("a").schedule(other);
  await scheduler.tick();
  await until(() => mine.mock.calls.length > 1);
  expect(deaf).not.toHaveBeenCalled();
});

test("a store's failure is an error event, and the worker carries on", async () => {
  const store = memoryStore();
  const error = new Error("The connection dropped");
  const scheduler = open({ ...store, claim: vi.fn(store.claim).mockRejectedValueOnce(error) }, [other]);
  const listener = vi.fn();
  scheduler.on("error", listener);
  const { id } = await scheduler.schedule(other);
  await scheduler.start();
  await until(async () => (await scheduler.get(id))?.status === "completed");
  expect(listener.mock.calls).toEqual([[{ error, doing: "claiming tasks" }]]);
});

test("a skipped run's log line says why, in the alert's word, and how many were passed over", async () => {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const { scheduler, clock } = virtual([other], { logger });
  await scheduler.schedule(other, undefined, { every: "1h" });
  clock.advance("3h");
  await scheduler.tick();
  const fields = { reason: "missed", skipped: 2, resumesAt: "2030-01-01T03:00:00.000Z" };
  expect(logger.warn.mock.calls).toMatchObject([[fields, "Run skipped"]]);
});
