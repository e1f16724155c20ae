import { setTimeout as sleep } from "node:timers/promises";
import { defineTask } from "@dueline/core";
import { describe, expect, test } from "vitest";
import { task } from "../../src/testing/conformance/fixtures";
import {
  aborted,
  FUTURE,
  fail,
  failure,
  gate,
  job,
  open,
  openOn,
  other,
  STORES,
  storage,
  virtual,
} from "./fixtures";

describe.each(STORES)("on %s", (kind) => {
  test("cancelMany counts first, and then cancels only the unfinished tasks that match", async () => {
    const scheduler = await openOn(kind, [job().task, other]);
    await scheduler.schedule("job");
    await scheduler.tick();
    await scheduler.scheduleMany([
      { type: "job", at: FUTURE },
      { type: "job", paused: true },
      { type: "other", at: FUTURE },
    ]);

    expect(await scheduler.cancelMany({ type: "job", dryRun: true })).toEqual({
      count: 2,
      estimated: false,
      dryRun: true,
    });
    expect((await scheduler.stats()).byStatus.cancelled).toBe(0);
    expect(await scheduler.cancelMany({ type: "job" })).toEqual({
      count: 2,
      estimated: false,
      dryRun: false,
    });
    expect((await scheduler.stats()).byStatus).toMatchObject({ cancelled: 2, completed: 1, scheduled: 1 });
    expect((await scheduler.cancelMany({ type: "job" })).count).toBe(0);
  });

  test("it goes through several batches of several types, each task once", async () => {
    const scheduler = await openOn(kind, [job().task, other]);
    const many = (type: "job" | "other") => Array.from({ length: 620 }, () => ({ type, cron: "@yearly" }));
    await scheduler.scheduleMany([...many("job"), ...many("other")]);
    expect((await scheduler.runMany({ order: "due", recurring: true })).count).toBe(1240);
    expect((await scheduler.stats()).dueTasksCount).toBe(1240);
    expect((await scheduler.pauseMany({ status: "scheduled" })).count).toBe(1240);
    expect((await scheduler.resumeMany({ type: "other" })).count).toBe(620);
    expect((await scheduler.stats()).byStatus).toMatchObject({ paused: 620, scheduled: 620 });
  });

  test.each(["cancelMany", "deleteMany"] as const)("%s stops a run in progress", async (action) => {
    const started = gate();
    const { task } = job((run) => {
      void started.wait();
      return aborted(run);
    });
    const scheduler = await openOn(kind, [task]);
    await scheduler.schedule("job");
    const tick = scheduler.tick();
    await started.reached;
    expect((await scheduler[action]({ status: "running" })).count).toBe(1);
    await tick;
    expect((await scheduler.list({ enabled: true })).total).toBe(0);
  });

  test("deleteMany takes the history too, and a tenant's view needs no filter and reaches no further", async () => {
    const scheduler = await openOn(kind, [other]);
    const [a, b] = [scheduler.forTenant("a"), scheduler.forTenant("b")];
    for (const client of [a, a, b, scheduler]) await client.schedule("other");
    await scheduler.tick();
    expect((await a.deleteMany({ tenant: "b" })).count).toBe(0);
    expect((await a.deleteMany()).count).toBe(2);
    expect((await scheduler.list()).tasks.map(({ tenant }) => tenant)).toEqual([null, "b"]);
    expect((await scheduler.runs()).total).toBe(2);
  });

  test.each(["cancelMany", "deleteMany"] as const)(
    "%s takes a parent and its children in one batch",
    async (action) => {
      const parent = defineTask("parent", {
        handler: (_payload, run) =>
          run.join("all", [
            { type: other, in: "1d" },
            { type: other, in: "1d" },
          ]),
      });
      const scheduler = await openOn(kind, [parent, other]);
      await scheduler.schedule("parent");
      await scheduler.tick();
      expect((await scheduler.pauseMany({ type: "parent" })).count).toBe(1);
      expect((await scheduler.resumeMany({ type: "parent" })).count).toBe(1);
      expect((await scheduler[action]({ status: "scheduled" })).count).toBe(3);
      const left = (await scheduler.list()).tasks.map(({ status }) => status);
      expect(left).toEqual(action === "cancelMany" ? Array(3).fill("cancelled") : []);
    },
  );

  test.each(["cancelMany", "deleteMany"] as const)(
    "%s wakes no parent that it is about to end, at any depth",
    async (action) => {
      const wentOn: string[] = [];
      const joining = (type: string, children: { type: string; in?: string }[]) =>
        defineTask(type, {
          async handler(_payload, run) {
            await run.join("all", children as never);
            wentOn.push(type);
          },
        });
      const scheduler = await openOn(kind, [
        joining("top", [{ type: "middle" }]),
        joining("middle", Array(500).fill({ type: "other", in: "1d" })),
        other,
      ]);
      await scheduler.schedule("top");
      await scheduler.tick();
      // A worker gets its turn between two batches.
      const only = async ({ type }: { type: string }) => type === "other" || Boolean(await scheduler.tick());
      const { count } = await scheduler[action]({ status: "scheduled" }, { only });
      expect(wentOn).toEqual([]);
      expect(count).toBe(502);
      const { totalTasks, byStatus } = await scheduler.stats();
      expect([totalTasks, byStatus.cancelled]).toEqual(action === "cancelMany" ? [502, 502] : [0, 0]);
    },
  );

  test("cancelMany ends a parent first even if a clock that is ahead made its id", async () => {
    let wentOn = false;
    const parent = defineTask("parent", {
      async handler(_payload, run) {
        await run.join("all", Array(500).fill({ type: "other", in: "1d" }) as never);
        wentOn = true;
      },
    });
    const connect = await storage(kind);
    const [worker, store] = [open(connect(), [parent, other]), connect()];
    await worker.migrate();
    await store.insert([task({ type: "parent", id: "ffffffff-ffff-7fff-bfff-ffffffffffff" })]);
    await sleep(5);
    await worker.tick();
    // A worker gets its turn after each batch.
    const transact: typeof store.transact = (...given) =>
      store.transact(...given).finally(() => worker.tick());
    const watched = new Proxy(store, {
      get(target, name) {
        const member = name === "transact" ? transact : Reflect.get(target, name);
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
    const { count } = await open(watched, [parent, other]).cancelMany({ status: "scheduled" });
    expect({ count, wentOn }).toEqual({ count: 501, wentOn: false });
  });

  test("replay and the bulk actions take a search", async () => {
    const scheduler = await openOn(kind, [job(fail, { retry: { maxRetries: 0 } }).task]);
    await scheduler.scheduleMany(
      ["Invoice 1", "invoice 2", "Receipt"].map((name) => ({ type: "job" as const, name })),
    );
    await scheduler.tick();
    expect((await scheduler.replay({ text: "INVOICE" })).count).toBe(2);
    expect((await scheduler.deleteMany({ text: "e", status: "failed" })).count).toBe(1);
  });
});

test.each([undefined, {}, { dryRun: true }, { text: "  " }, { order: "due" }, { type: undefined }])(
  "the filter %j is refused as empty",
  async (filter) => {
    const { scheduler } = virtual([other]);
    await scheduler.schedule("other");
    for (const action of ["cancelMany", "deleteMany", "pauseMany", "resumeMany", "runMany"] as const) {
      expect((await failure(() => scheduler[action](filter as never))).message).toContain("filter: is empty");
    }
    expect((await scheduler.list({ status: "scheduled" })).total).toBe(1);
  },
);

test("a limit is refused and not ignored, and an empty list matches nothing", async () => {
  const { scheduler } = virtual([other]);
  await scheduler.schedule("other");
  expect((await failure(() => scheduler.deleteMany({ type: "other", limit: 1 } as never))).message).toContain(
    "limit: is not an option",
  );
  expect((await scheduler.deleteMany({ type: [] })).count).toBe(0);
});

test("only decides for each task, and a task that stops matching meanwhile is left alone", async () => {
  const { scheduler } = virtual([job().task]);
  const [, , moved] = await scheduler.scheduleMany(
    ["mine", "theirs", "mine"].map((payload) => ({ type: "job" as const, payload, in: "1h" })),
  );
  const filter = { dueBefore: FUTURE };
  expect(
    (await scheduler.cancelMany({ ...filter, dryRun: true }, { only: ({ payload }) => payload === "mine" }))
      .count,
  ).toBe(2);
  async function only({ payload }: { payload: unknown }) {
    await scheduler.update(moved!.id, { at: FUTURE });
    return payload === "mine";
  }
  expect((await scheduler.cancelMany(filter, { only })).count).toBe(1);
  expect((await scheduler.list()).tasks.map(({ status }) => status)).toEqual([
    "scheduled",
    "scheduled",
    "cancelled",
  ]);
});

test("runMany does not run finished tasks again", async () => {
  const { scheduler } = virtual([other]);
  await scheduler.schedule("other");
  await scheduler.tick();
  expect((await scheduler.runMany({ type: "other" })).count).toBe(0);
});
