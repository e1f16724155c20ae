import { setTimeout as sleep } from "node:timers/promises";
import { memoryStore, type Store } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { atMinute, databaseUrl, FUTURE, gate, job, open, other, STORES, storage, virtual } from "./fixtures";

function expectPresent(nextDueAt: Date | null) {
  expect(Math.abs(Number(nextDueAt) - Date.now())).toBeLessThan(10_000);
}

describe.each(STORES)("on %s", (kind) => {
  test.each([{ concurrency: 1 }, { concurrencyPerTenant: 1 }])(
    "a task that waits on %o is due",
    async (limit) => {
      const connect = await storage(kind);
      const hold = gate();
      const { task } = job(() => hold.wait(), limit);
      const scheduler = open(connect(), [task]);
      await scheduler.scheduleMany([{ type: task }, { type: task, at: FUTURE }]);
      await open(connect(), [task]).start();
      await hold.reached;
      expect((await scheduler.tick()).nextDueAt).toEqual(FUTURE);
      await scheduler.schedule(task, undefined);
      expectPresent((await scheduler.tick()).nextDueAt);
      hold.open();
    },
  );
});

test("a task that the app has locked is due", async () => {
  const connectionString = await databaseUrl();
  const scheduler = open(postgresStore({ connectionString }), [other]);
  await scheduler.schedule(other);
  const client = new pg.Client(connectionString);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("begin; select from dueline.tasks for update");
  expectPresent((await scheduler.tick()).nextDueAt);
});

test("a task of a type that no longer fits the budget is due", async () => {
  const { task } = job(() => sleep(1500));
  const scheduler = open(memoryStore(), [task]);
  await scheduler.scheduleMany([{ type: task }, { type: task }]);
  const summary = await scheduler.tick({ budget: "3s", concurrency: 1 });
  expect(summary).toMatchObject({ ended: "budget", runs: { succeeded: 1 } });
  expectPresent(summary.nextDueAt);
});

test("a claim that has not answered by the end of the budget may have left due tasks", async () => {
  const store: Store = { ...memoryStore(), claim: () => new Promise(() => {}) };
  const scheduler = open(store, [other]);
  await scheduler.schedule(other);
  expectPresent((await scheduler.tick({ budget: "1s" })).nextDueAt);
});

test("a rate limit says when its task can start, and a paused type's tasks do not count", async () => {
  const { task } = job(undefined, { rateLimit: { max: 1, per: "5m" } });
  const { scheduler } = virtual([task, other]);
  await scheduler.pauseType(other);
  await scheduler.scheduleMany([{ type: task }, { type: task }, { type: other }]);
  expect((await scheduler.tick()).nextDueAt).toEqual(atMinute(5));
});

test("a virtual clock moves on while a due task waits for the slot of a run that hangs", async () => {
  const hold = gate();
  const { task, seen } = job(() => seen.length === 1 && hold.wait(), { concurrency: 1 });
  const { clock, store, pass } = virtual([task]);
  const hung = open(store, [task]);
  await hung.schedule(task, "first");
  void hung.tick();
  await hold.reached;
  await hung.schedule(task, "second");
  await pass("5m");
  expect([clock.now(), seen]).toEqual([Number(atMinute(5)), ["first", "first", "second"]]);
});
