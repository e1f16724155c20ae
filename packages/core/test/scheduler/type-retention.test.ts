import { defineContract, defineTask, memoryStore, type Store } from "@dueline/core";
import { pgliteStore } from "@dueline/core/pglite";
import { until } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fail, failure, gate, history, open, other, statuses, storage, virtual } from "./fixtures";

const NONE = { succeeded: 0 };
const handler = (outcome: string | undefined) => (outcome === "fail" ? fail() : outcome);
const settings = { payload: z.string().optional(), retry: { maxRetries: 0 }, handler };

/** Each call of the result is another process's store. PGlite has one process, and is closed by the first scheduler. */
async function stores(kind: "memory" | "postgres" | "pglite"): Promise<() => Store> {
  if (kind !== "pglite") return storage(kind);
  const store = pgliteStore();
  await store.migrate();
  return () => store;
}

describe.each(["memory", "postgres", "pglite"] as const)("on %s", (kind) => {
  test("a process with no definitions prunes each type as the last to start recorded", async () => {
    const store = await stores(kind);
    const kept = defineTask("kept", { ...settings, retention: false });
    const brief = defineTask("brief", { ...settings, retention: { other: 0 } });
    const worker = open(store(), [kept, brief, defineTask("plain", settings)], { retention: false });
    await worker.tick();
    for (const type of ["kept", "brief", "plain"] as const)
      await worker.scheduleMany(["ok", "fail"].map((payload) => ({ type, payload })));
    await worker.tick();
    const [stranger, keeper] = [open(store(), []), open(store(), [], { retention: false })];
    const left = async () =>
      (await stranger.list()).tasks.map(({ type, status }) => `${type} ${status}`).sort();

    await keeper.prune();
    expect(await left()).toEqual([
      "brief completed",
      "kept completed",
      "kept failed",
      "plain completed",
      "plain failed",
    ]);
    expect(await stranger.prune({ olderThan: 0, dryRun: true })).toMatchObject({ runs: 3, tasks: 3 });
    expect(await stranger.prune({ olderThan: 0 })).toMatchObject({ runs: 3, tasks: 3 });
    expect(await left()).toEqual(["kept completed", "kept failed"]);

    const deployed = open(store(), [defineTask("kept", settings), other]);
    await (await deployed.start({ types: ["other"] })).stop();
    expect(await stranger.prune({ olderThan: 0 })).toMatchObject({ tasks: 0 });
    await (await deployed.start()).stop();
    expect(
      await open(store(), [defineContract("kept", { retention: "1d" })]).prune({ olderThan: 0 }),
    ).toMatchObject({ tasks: 0 });
    expect(await stranger.prune({ olderThan: 0 })).toMatchObject({ runs: 2, tasks: 2 });
  });

  test("with succeeded: 0, a success deletes a one-off task that has no next version, and records no run", async () => {
    const store = (await stores(kind))();
    const running = gate();
    const quick = defineTask("quick", {
      payload: z.string(),
      retention: NONE,
      retry: { maxRetries: 1, delay: 0 },
      async handler(what, run) {
        if (what === "fail" || (what === "flaky" && run.attempt === 1)) fail();
        if (what === "follow") run.followUp(other);
        if (what === "again") run.followUp(quick, "later", { key: "again", in: "1d" });
        if (what === "held") await running.wait();
        return what;
      },
    });
    const parent = defineTask("parent", {
      retention: NONE,
      async handler(_, run) {
        const [child] = await run.join("children", [{ type: quick, payload: "child" }]);
        return run.step("tell", () => void told.push(child));
      },
    });
    const told: unknown[] = [];
    const scheduler = open(store, [quick, parent, other]);
    const results: unknown[] = [];
    scheduler.on("run.succeeded", ({ run }) => run.type === "quick" && results.push(run.result));
    const ids: Record<string, string> = {};
    for (const what of ["plain", "fail", "flaky", "follow", "again", "held"])
      ids[what] = (await scheduler.schedule(quick, what, { key: what })).id;
    await scheduler.schedule(quick, "recurring", { every: "1d", at: new Date(), maxRuns: 1 });
    await scheduler.send(ids.plain!, "unwanted");
    const { id } = await scheduler.schedule(parent);
    const ticking = scheduler.tick();
    await running.reached;
    await scheduler.schedule(quick, "replaced", { key: "held", in: "1d" });
    running.open();
    expect((await ticking).runs.succeeded).toBe(9);

    expect(results.sort()).toEqual(["again", "child", "flaky", "follow", "held", "plain", "recurring"]);
    expect(told).toMatchObject([{ status: "completed", result: "child" }]);
    const { tasks } = await scheduler.list({ type: ["quick", "parent"] });
    const live = tasks.filter(({ status }) => status !== "completed");
    expect(live.map(({ payload }) => payload).sort()).toEqual(["fail", "later", "replaced"]);
    expect(
      tasks.filter(({ schedule, status }) => status === "completed" && schedule.kind === "once"),
    ).toEqual([]);
    expect(await statuses(scheduler, ids.flaky)).toEqual(["failed"]);
    for (const what of ["plain", "follow"]) expect(await history(scheduler, ids[what])).toEqual([]);
    expect(await statuses(scheduler, id)).not.toContain("succeeded");
    expect(await store.journal?.read({ taskId: id, journal: 1 })).toEqual([]);
    expect(await store.transact(({ journal }) => journal!.unread([ids.plain!], []))).toEqual([]);
    // Its key is forgotten.
    expect((await scheduler.schedule(quick, "plain", { key: "plain", ifExists: "keep" })).id).not.toBe(
      ids.plain,
    );
  });
});

test("ticks prune a type by its own retention, although the scheduler keeps everything", async () => {
  const hourly = defineTask("hourly", { retention: "1h", handler() {} });
  const { scheduler, clock } = virtual([hourly, other], { retention: false });
  await scheduler.scheduleMany([{ type: hourly }, { type: other }]);
  await scheduler.tick();
  clock.advance("59m");
  expect((await scheduler.tick()).pruned).toEqual({ runs: 0, tasks: 0 });
  clock.advance("1m");
  expect((await scheduler.tick()).pruned).toEqual({ runs: 1, tasks: 1 });
});

test("a worker prunes as often as its shortest retention asks, and a hook's copy of the payload goes too", async () => {
  const secret = defineTask("secret", { ...settings, retention: 1, onFailure() {} });
  const store = memoryStore();
  const scheduler = open(store, [secret]);
  await scheduler.schedule(secret, "fail");
  await scheduler.start();
  expect(await store.readTypes?.(["secret"])).toEqual([
    { type: "secret", retention: { succeeded: 1, other: 1 }, hasHook: true },
  ]);
  await until(async () => (await scheduler.list()).total === 0);
});

test("a retention that is wrong, or that the store cannot keep, is refused by name", async () => {
  for (const [retention, field] of [
    [true, /^retention:/],
    [{ succeeded: -1 }, /^retention\.succeeded:/],
    [{ failed: "1d" }, /failed/],
  ] as const) {
    expect((await failure(() => defineContract("a", { retention: retention as never }))).message).toMatch(
      field,
    );
  }
  const { recordTypes: _, ...older } = memoryStore();
  const refusal = await failure(() => open(older, [defineContract("a", { retention: NONE })]));
  expect(refusal.message).toMatch(/retention needs a store with the method recordTypes/);
});
