import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { DuelineError, defineContract, defineTask, type HandlerRun, memoryStore } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fail, gate, history, open, other, STORES, statuses, virtual } from "../scheduler/fixtures";
import { AT_ONCE, flow, NO_RETRY, storeOf } from "./fixtures";

const mail = defineContract("mail", { payload: z.string() });

describe.each(STORES)("on %s", (kind) => {
  test("run.schedule stores a task once, at once, and that task outlives this one", async () => {
    const ids: string[][] = [];
    const { task } = flow(async (run) => {
      ids.push(
        await Promise.all([
          run.schedule("new", mail, "a"),
          run.schedule("keyed", mail, "b", { key: "k", in: "1h" }),
        ]),
      );
      if (run.attempt < 3) fail();
      await run.waitFor("never");
    }, AT_ONCE);
    const scheduler = open(await storeOf(kind), [task, mail]);
    const acme = scheduler.forTenant("acme");
    const holder = await acme.schedule(mail, "old", { key: "k" });
    const { id } = await acme.schedule(task);
    await scheduler.tick();
    await scheduler.delete(id);
    expect(ids).toEqual(Array(3).fill([expect.any(String), holder.id]));
    expect((await acme.list()).tasks).toMatchObject([
      { id: ids[2]![0], payload: "a", status: "scheduled" },
      { id: holder.id, payload: "b", status: "scheduled" },
    ]);
  });

  test("run.schedule stores nothing twice when the answer to its commit is lost", async () => {
    const store = await storeOf(kind);
    let isLost = false;
    const transact: typeof store.transact = async (work, options) => {
      const result = await store.transact(work, options);
      if (isLost || (await scheduler.list({ type: "mail" })).total === 0) return result;
      isLost = true;
      throw new DuelineError("UNAVAILABLE", "The connection was lost");
    };
    const { task } = flow((run) => run.schedule("send", mail, "a"));
    const scheduler = open({ ...store, transact }, [task, mail]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    const { tasks } = await scheduler.list({ type: "mail" });
    expect([isLost, tasks.map(({ id }) => id)]).toEqual([true, [(await history(scheduler, id))[0]?.result]]);
  });
});

test("run.schedule refuses a bad payload by the step's name, and stores nothing", async () => {
  const { scheduler, pass } = virtual([flow((run) => run.schedule("send", mail, 1 as never)).task]);
  await scheduler.schedule("flow");
  await pass("1h");
  expect(await history(scheduler)).toMatchObject([
    { error: { message: expect.stringMatching(/"send": payload/) } },
  ]);
  expect((await scheduler.list()).total).toBe(1);
});

test.each<[string, (run: HandlerRun) => unknown]>([
  ["succeeded", () => {}],
  ["failed", fail],
  ["failed", (run) => run.step("x", fail, { retry: { maxRetries: 1 } })],
  ["snoozed", (run) => run.snooze("1h")],
  ["snoozed", (run) => run.waitFor("never")],
  ["timed_out", () => new Promise(() => {})],
])("what is deferred is called before a run is recorded as %s, the last first (%#)", async (status, work) => {
  const context = new AsyncLocalStorage<string>();
  const { task, done } = flow(
    (run) => {
      run.defer(() => done.push("first"));
      run.defer(fail);
      context.run("own", () =>
        run.defer(() => sleep(5).then(() => done.push(`${context.getStore()} context`))),
      );
      return work(run);
    },
    { ...NO_RETRY, timeout: status === "timed_out" ? 20 : "1m" },
  );
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  const [run] = await history(scheduler);
  expect([done, run?.status]).toEqual([["own context", "first"], status]);
  expect(run?.logs.at(-1)?.message).toMatch(/defer threw: boom/);
});

test("a clean-up that hangs does not keep a shutdown from recording a success", async () => {
  const hang = gate();
  const scheduler = open(memoryStore(), [flow((run) => run.defer(hang.wait)).task]);
  await scheduler.schedule("flow");
  const worker = await scheduler.start();
  await hang.reached;
  await worker.stop({ grace: 0 });
  expect(await statuses(scheduler)).toEqual(["succeeded"]);
});

test("what is deferred after a timeout is called at once", async () => {
  const [door, released] = [gate(), gate()];
  const { task } = flow((run) => door.wait().then(() => run.defer(released.wait)), {
    ...NO_RETRY,
    timeout: 20,
  });
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  door.open();
  await released.reached;
  expect(await statuses(scheduler)).toEqual(["timed_out"]);
});

test("a time that a late worker has made negative is over at once", async () => {
  const { task } = flow(async (run) => {
    await run.sleep("nap", -300.5);
    if (run.attempt === 1) run.snooze(-300);
    run.followUp(other, undefined, { in: -300 });
    return [
      await run.waitFor("reply", { timeout: -300 }),
      (await run.join("all", [{ type: other, in: -300 }]))[0].status,
    ];
  });
  const { scheduler } = virtual([task, other]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect((await history(scheduler, id)).at(-1)?.result).toEqual([null, "completed"]);
  expect((await scheduler.list({ type: "other", status: "completed" })).total).toBe(2);
});

test.each<[string, (run: HandlerRun) => unknown]>([
  ["the 1,001st follow-up", (run) => Array.from({ length: 1001 }, () => run.followUp(other))],
  ["a snooze that is no duration", (run) => run.snooze("soon")],
  ["a clean-up that is no function", (run) => run.defer(1 as never)],
])("%s is not retried", async (_, work) => {
  const { scheduler, pass } = virtual([flow(work).task, other]);
  await scheduler.schedule("flow");
  await pass("1h");
  expect(await statuses(scheduler)).toEqual(["failed"]);
});

test("a listener on a step's signal is collected with its run", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const held: WeakRef<object>[] = [];
  const { task } = flow((run) =>
    run.step("work", ({ signal }) => {
      const job = { stop() {} };
      held.push(new WeakRef(job));
      signal.addEventListener("abort", () => job.stop());
    }),
  );
  const { scheduler } = virtual([task]);
  await scheduler.scheduleMany(Array(50).fill({ type: task }));
  await scheduler.tick();
  await until(() => {
    collect();
    return held.filter((job) => job.deref()).length < 5;
  });
});

test("a tick starts no step that it has less time for than the last one took", async () => {
  const started: string[] = [];
  const task = defineTask("slow", {
    async handler(_, run) {
      for (const name of "ab") await run.step(name, () => started.push(name) && sleep(1600));
    },
  });
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  expect(await scheduler.tick({ budget: "3400ms" })).toMatchObject({
    ended: "budget",
    runs: { total: 1, released: 1 },
  });
  await scheduler.tick();
  expect([started, await statuses(scheduler)]).toEqual([
    ["a", "b"],
    ["released", "succeeded"],
  ]);
});

test("a clean-up that never ends is logged, and the rest are still called", async () => {
  const { task, done } = flow((run) => {
    run.defer(() => done.push("lock released"));
    run.defer(() => run.step("too late", () => done.push("step")));
  });
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect([done, await history(scheduler)]).toMatchObject([
    ["lock released"],
    [{ status: "succeeded", logs: [{ message: expect.stringMatching(/defer has not ended/) }] }],
  ]);
});
