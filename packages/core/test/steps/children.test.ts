import { setTimeout as sleep } from "node:timers/promises";
import { defineTask, PermanentError } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, history, open, statuses, virtual } from "../scheduler/fixtures";
import { ALL_STORES, flow, storeOf } from "./fixtures";

const child = defineTask("child", {
  payload: z.number(),
  handler: (n, run) => (n < 0 ? Promise.reject(new PermanentError("negative")) : { n, tenant: run.tenant }),
});
/** Each has two children, down to leaves that wait for an event. */
const tree = defineTask("tree", {
  payload: z.number(),
  async handler(depth, run): Promise<unknown> {
    if (depth === 0) return run.waitFor("go");
    return run.join(
      "below",
      [0, 1].map(() => ({ type: "tree", payload: depth - 1 })),
    );
  },
});

describe.each(ALL_STORES)("on %s", (kind) => {
  test("a join that ended in time beats a sleep, though another step kept the run going", async () => {
    const { task } = flow(async (run) => {
      const race = Promise.race([
        run.join("all", [{ type: child, payload: 1 }]).then(() => "join"),
        run.sleep("deadline", "2s").then(() => "deadline"),
      ]);
      return run.step("long", () => race);
    });
    const scheduler = open(await storeOf(kind), [task, child]);
    const { id } = await scheduler.schedule(task);
    await scheduler.start();
    await until(async () => (await scheduler.get(id))?.status === "completed");
    expect(await history(scheduler, id)).toMatchObject([{ result: "join" }]);
  });

  test("a join gives each child's end in order, whatever the end was", async () => {
    const { task } = flow((run) =>
      run.join("all", [
        { type: child, payload: 1 },
        { type: child, payload: -1 },
        { type: child, payload: 2, at: new Date(0), expiresAfter: 1 },
        { type: child, payload: 3, in: "1h" },
        { type: child, payload: 4, in: "1h" },
      ]),
    );
    const scheduler = open(await storeOf(kind), [task, child]);
    const acme = scheduler.forTenant("acme");
    const { id } = await acme.schedule(task);
    await scheduler.tick();
    expect(await acme.explain(id)).toMatchObject({ reason: "waiting_for_children", step: "all" });
    expect(await acme.steps(id)).toMatchObject([
      { kind: "join", status: "waiting", children: { total: 5, pending: 2 } },
    ]);
    const children = await acme.children(id, "all");
    expect(children.map(({ status }) => status)).toEqual([
      "completed",
      "failed",
      "expired",
      "scheduled",
      "scheduled",
    ]);
    expect(await acme.children(id, "all", { offset: 3, limit: 1 })).toEqual([children[3]]);
    expect(await acme.get(children[0]!.taskId)).toMatchObject({ parent: { taskId: id, step: "all" } });
    expect((await failure(() => acme.update(children[3]!.taskId, { every: "1h" }))).message).toMatch(/child/);
    await acme.delete(children[0]!.taskId);
    await acme.cancel(children[3]!.taskId);
    await acme.delete(children[4]!.taskId);
    await scheduler.tick();
    expect((await history(scheduler, id)).at(-1)?.result).toEqual(
      [
        { status: "completed", result: { n: 1, tenant: "acme" }, error: null },
        { status: "failed", result: null, error: { name: "PermanentError", message: "negative" } },
        { status: "expired", result: null, error: null },
        { status: "cancelled", result: null, error: null },
        { status: "cancelled", result: null, error: expect.objectContaining({ name: "Deleted" }) },
      ].map((outcome, index) => ({ taskId: children[index]!.taskId, ...outcome })),
    );
  });

  test("cancelling, deleting, replacing or expiring a parent cancels its children at any depth", async () => {
    const scheduler = open(await storeOf(kind), [tree]);
    const roots = await scheduler.scheduleMany(
      ["a", "b", "c", "d", "e"].map((key) => ({ type: tree, payload: 2, key })),
    );
    await scheduler.tick();
    await scheduler.cancel(roots[0]!.id);
    await scheduler.delete(roots[1]!.id);
    await scheduler.schedule(tree, 2, { key: "c", in: "1h" });
    await scheduler.update(roots[3]!.id, { expiresAfter: 1 });
    await scheduler.update(roots[4]!.id, { priority: 9 });
    await scheduler.tick();
    const count = async (status: "cancelled" | "scheduled") => (await scheduler.list({ status })).total;
    expect([await count("cancelled"), await count("scheduled")]).toEqual([4 * 6 + 1, 1 + 7]);
    for (const { id, payload } of (await scheduler.list({ status: "scheduled" })).tasks)
      if (payload === 0) await scheduler.send(id, "go");
    await scheduler.tick();
    expect((await scheduler.get(roots[4]!.id))?.status).toBe("completed");
  });

  test("children that end while their parent still runs wake it, and are made once", async () => {
    const { task } = flow(async (run) => {
      const joined = run.join("all", [{ type: child, payload: 1 }]);
      await run.step("meanwhile", async () => {
        while ((await scheduler.list({ type: "child", status: "completed" })).total === 0)
          await new Promise(setImmediate);
      });
      return [(await joined).length, (await run.join("none", [])).length];
    });
    const scheduler = open(await storeOf(kind), [task, child]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    expect([(await history(scheduler, id)).at(-1)?.result, (await scheduler.list()).total]).toEqual([
      [1, 0],
      2,
    ]);
  });
});

test("a tick runs the parent that a child has woken, however slowly the store's time reaches it", async () => {
  const { task } = flow(async (run) => (await run.join("all", [{ type: child, payload: 1 }])).length);
  const store = await storeOf("postgres");
  const claim: typeof store.claim = (request) => store.claim(request).finally(() => sleep(200));
  const scheduler = open({ ...store, claim }, [task, child]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect((await history(scheduler, id)).at(-1)?.result).toBe(1);
});

test("a parent that is cancelled before its join is stored makes no children", async () => {
  const { task } = flow(async (run) => {
    await scheduler.cancel(run.taskId);
    await run.join("all", [{ type: child, payload: 1 }]);
  });
  const { scheduler } = virtual([task, child]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect((await scheduler.list()).tasks).toMatchObject([{ status: "cancelled" }]);
});

test("children that outlive their parent's occurrence go on, until the parent is deleted", async () => {
  const { task } = flow((run) =>
    Promise.race([run.join("all", [{ type: child, payload: 1, in: "1d" }]), run.sleep("patience", "1m")]),
  );
  const { scheduler, pass } = virtual([task, child]);
  const { id } = await scheduler.schedule(task, undefined, { every: "1h" });
  await pass("150m");
  expect([await statuses(scheduler, id), (await scheduler.list({ status: "scheduled" })).total]).toEqual([
    ["snoozed", "succeeded", "snoozed", "succeeded"],
    3,
  ]);
  await scheduler.delete(id);
  expect((await scheduler.list()).tasks).toMatchObject([{ status: "cancelled" }, { status: "cancelled" }]);
});

test("children whose results pass the journal's size fail the parent by name", async () => {
  const big = defineTask("big", { handler: () => "x".repeat(250_000) });
  const { task } = flow((run) => run.join("all", Array(70).fill({ type: big })));
  const { scheduler } = virtual([task, big]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect((await scheduler.explain(id)).message).toMatch(/"all".*16 MiB/);
});
