import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type DurableRun, defineTask, type Middleware, memoryStore, PermanentError } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import { atMinute, fail, failure, gate, history, open, statuses, virtual } from "../scheduler/fixtures";
import { ALL_STORES, AT_ONCE, flow, NO_RETRY, storeOf } from "./fixtures";

describe.each(ALL_STORES)("on %s", (kind) => {
  test("a retry goes on from the step that failed, and results are the same on every pass", async () => {
    const value = { at: new Date(5), none: undefined, list: [undefined, "a\0\ud83d"], $: { $: null } };
    const [seen, keys] = [[] as unknown[], [] as string[]];
    const { task, done } = flow(async (run, did) => {
      seen.push(await run.step("value", () => value));
      await Promise.all([did("a"), did("b")]);
      await run.step("flaky", ({ idempotencyKey }) => keys.push(idempotencyKey) < 3 && fail());
      return did("last");
    }, AT_ONCE);
    const scheduler = open(await storeOf(kind), [task]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    expect([await statuses(scheduler), done]).toEqual([
      ["failed", "failed", "succeeded"],
      ["a", "b", "last"],
    ]);
    expect(seen).toStrictEqual([value, value, value]);
    expect(new Set(keys).size).toBe(1);
    expect(await scheduler.steps(id)).toMatchObject([
      { name: "value", kind: "step", status: "succeeded", result: value, runId: `${id}.1` },
      { name: "a" },
      { name: "b" },
      { name: "flaky", runId: `${id}.3` },
      { name: "last", result: "last" },
    ]);
    await failure(() => scheduler.forTenant("other").steps(id), "NOT_FOUND");
  });

  test.each(["replay", "resetRetries", "runNow"] as const)(
    "%s goes on from the step that failed",
    async (how) => {
      let broken = true;
      const caught: unknown[] = [];
      const { task, done } = flow(async (run, did) => {
        await run
          .step("handled", () => done.push("handled") && fail())
          .catch((error) => caught.push(error.message));
        await did("first");
        await run
          .step("fatal", () => broken && fail())
          .catch((error) => did("undo").then(() => Promise.reject(error)));
      }, NO_RETRY);
      const scheduler = open(await storeOf(kind), [task]);
      const { id } = await scheduler.schedule(task);
      await scheduler.tick();
      expect((await scheduler.steps(id))[2]).toMatchObject({
        name: "fatal",
        status: "failed",
        error: { message: "boom" },
      });
      broken = false;
      await (how === "replay" ? scheduler.replay() : scheduler[how](id));
      await scheduler.tick();
      expect([await statuses(scheduler), done, caught]).toEqual([
        ["failed", "succeeded"],
        ["handled", "first", "undo"],
        ["boom", "boom"],
      ]);
    },
  );

  test("a batch that keeps a key and then gives it the same long payload leaves its journal", async () => {
    const { task } = flow((run) => run.waitFor("go"));
    const scheduler = open(await storeOf(kind), [task]);
    const item = {
      type: task,
      key: "k",
      payload: "x".repeat(5000),
      every: "1d",
      at: new Date(Date.now() - 1000),
    };
    await scheduler.scheduleMany([item]);
    await scheduler.tick();
    const [, same] = await scheduler.scheduleMany([{ ...item, payload: "other", ifExists: "keep" }, item]);
    expect(await scheduler.steps(same!.id)).toHaveLength(1);
  });

  test("steps go on being recorded for a task that is edited meanwhile", async () => {
    const { task, done } = flow(async (run, did) => {
      await run.step("pause", () => scheduler.pause(run.taskId).then(() => {}));
      await did("after");
      await run.sleep("nap", 1);
    });
    const scheduler = open(await storeOf(kind), [task]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    await scheduler.resume(id).catch(() => {});
    await until(async () => (await scheduler.tick()) && (await scheduler.get(id))?.status === "completed");
    expect(done).toEqual(["after"]);
  });
});

test("each checkpoint gives back the retries, and the last error is not retried again", async () => {
  const tries = new Map<string, number>();
  const { task } = flow(async (run) => {
    for (const name of ["a", "b", "c"]) {
      await run.step(
        name,
        () => (tries.set(name, (tries.get(name) ?? 0) + 1).get(name)! < 3 || name === "c") && fail(),
      );
    }
  }, AT_ONCE);
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect([...tries.values()]).toEqual([3, 3, 3]);
  expect([(await history(scheduler)).length, (await scheduler.get(id))?.status]).toEqual([7, "failed"]);
});

test("a catch sees only an error that stands, with its class and code", async () => {
  const caught: unknown[] = [];
  const { task } = flow(async (run) => {
    await run
      .step("a", () => Promise.reject(Object.assign(new TypeError("no"), { code: "E" })))
      .catch((error) => caught.push(error));
    await run
      .step("b", () => Promise.reject(new PermanentError("never")))
      .catch((error) => caught.push(error));
    await run.sleep("nap", "1m");
  }, AT_ONCE);
  const { scheduler, pass } = virtual([task]);
  await scheduler.schedule(task);
  await pass("2m");
  expect(await statuses(scheduler)).toEqual(["failed", "failed", "snoozed", "succeeded"]);
  expect(caught).toMatchObject(
    Array(2)
      .fill([{ name: "TypeError", message: "no", code: "E" }, expect.any(PermanentError)])
      .flat(),
  );
});

test("a run ends only once the steps beside a failed one are on record", async () => {
  const { task, done } = flow(
    (run) =>
      Promise.all([
        run.step("quick", () => run.attempt === 1 && fail()),
        run.step("slow", () => sleep(20).then(() => done.push("slow"))),
      ]),
    AT_ONCE,
  );
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect([await statuses(scheduler), done]).toEqual([["failed", "succeeded"], ["slow"]]);
});

test("a step inside another is retried with it", async () => {
  const { task, done } = flow(
    (run, did) =>
      run.step("outer", () => did("one").then(() => run.step("two", () => run.attempt === 1 && fail()))),
    AT_ONCE,
  );
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect([await statuses(scheduler), done]).toEqual([["failed", "succeeded"], ["one"]]);
});

test("a month of sleeps passes at once, and a deploy can add, remove and move steps meanwhile", async () => {
  const old = flow(async (run, did) => {
    await did("a");
    await did("gone");
    for (let day = 1; day <= 30; day++) await run.sleep(`day ${day}`, "1d");
  });
  const current = flow(async (run, did) => {
    await did("new");
    for (let day = 1; day <= 30; day++) await run.sleep(`day ${day}`, "1d");
    await did("a");
    await run.sleep("until", atMinute(31 * 1440));
  });
  const { scheduler, store, clock, pass } = virtual([old.task]);
  const { id } = await scheduler.schedule(old.task);
  await pass("10d");
  expect(await scheduler.explain(id)).toMatchObject({
    reason: "not_due",
    step: "day 11",
    dueAt: atMinute(11 * 1440),
  });
  await clock.run(open(store, [current.task]), "22d");
  expect([old.done, current.done]).toEqual([["a", "gone"], ["new"]]);
  expect(await scheduler.get(id)).toMatchObject({ status: "completed", updatedAt: atMinute(31 * 1440) });
});

test("a wait throws nothing, runs no finally, and settles a middleware's next()", async () => {
  const log: unknown[] = [];
  const { task } = flow(async (run) => {
    try {
      await run.sleep("nap", "1h");
    } catch {
      log.push("catch");
    } finally {
      log.push("finally");
    }
    await run.step("flaky", () => Promise.reject(error));
  });
  const error = new Error("mine");
  const watch: Middleware = (_, next) =>
    next().then(
      (result) => log.push(result),
      (thrown) => log.push(thrown === error) && Promise.reject(thrown),
    );
  const { scheduler, pass } = virtual([task], { middleware: [watch] });
  await scheduler.schedule(task);
  await pass("1h");
  expect([log, await statuses(scheduler)]).toEqual([
    [undefined, "finally", true],
    ["snoozed", "failed"],
  ]);
});

test("runNow ends the sleep that the task is in, and no later one, even through a pause", async () => {
  const { task, done } = flow(async (run, did) => {
    await run.sleep("one", "1d");
    await did("between");
    await run.sleep("two", "1d");
  });
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  await scheduler.pause(id);
  await scheduler.runNow(id);
  await scheduler.tick();
  expect([done, (await scheduler.explain(id)).step]).toEqual([["between"], "two"]);
});

test("expiresAfter bounds the whole occurrence", async () => {
  const { task } = flow((run) => run.waitFor("never"), { expiresAfter: "1h" });
  const { scheduler, pass } = virtual([task]);
  await scheduler.schedule(task);
  await pass("2h");
  expect(await statuses(scheduler)).toEqual(["snoozed", "expired"]);
});

test("a new occurrence or a new payload starts an empty journal, and other edits keep it", async () => {
  const keys = new Set<string>();
  const { task, done } = flow(async (run, _did, payload) => {
    await run.step("work", ({ idempotencyKey }) => keys.add(idempotencyKey) && done.push(payload!));
    await run.sleep("nap", "10m");
  });
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task, "a", { every: "1h", at: atMinute(0), key: "k" });
  await pass("1m");
  await scheduler.update(id, { priority: 9 });
  await scheduler.schedule(task, "a", { every: "1h", key: "k" });
  await scheduler.pause(id);
  await pass("20m");
  await scheduler.resume(id);
  await pass("1m");
  expect([done, (await scheduler.steps(id)).map(({ status }) => status)]).toEqual([
    ["a"],
    ["succeeded", "succeeded"],
  ]);
  await pass("40m");
  await scheduler.update(id, { payload: "b" });
  expect(await scheduler.steps(id)).toEqual([]);
  await pass("1m");
  expect([done, keys.size]).toEqual([["a", "a", "b"], 3]);
});

test("a completed task that is run again takes its steps again", async () => {
  const { task, done } = flow((_run, did) => did("a"));
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  await scheduler.runNow(id);
  await scheduler.tick();
  expect(done).toEqual(["a", "a"]);
});

test("work outlasts any number of ticks, and a step that a tick's end cuts short is taken again", async () => {
  const { task, done } = flow(async (run) => {
    for (let n = 1; n <= 7; n++) {
      await run.step(`${n}`, async ({ signal }) => {
        if (n <= run.attempt) return done.push(`${n}`);
        if (!signal.aborted) await once(signal, "abort");
      });
    }
  }, NO_RETRY);
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await until(
    async () =>
      (await scheduler.tick({ budget: 300 }).catch(() => 1)) && !(await scheduler.get(id))?.nextRunAt,
  );
  expect([done.join(""), (await scheduler.get(id))?.status]).toEqual(["1234567", "completed"]);
});

test("a step's key outlasts a replay before any checkpoint, and not a new payload", async () => {
  const keys: string[] = [];
  const { task } = flow(
    (run) => run.step("charge", (step) => keys.push(step.idempotencyKey) && new Promise(() => {})),
    { ...NO_RETRY, timeout: 20 },
  );
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  for (const payload of [undefined, "new", undefined]) {
    await scheduler.tick();
    await scheduler.update(id, { payload });
    await scheduler.replay();
  }
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2]);
});

test("a payload that changes after a cancellation in mid-run starts an empty journal", async () => {
  const { task, done } = flow(async (run, did) => {
    await did("a");
    if (done.length === 1)
      await scheduler.cancel(run.taskId).then(() => scheduler.update(run.taskId, { payload: "new" }));
  });
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  await scheduler.runNow(id);
  await scheduler.tick();
  expect(done).toEqual(["a", "a"]);
});

test("one replay takes again all the steps that failed together, though their error was wrapped", async () => {
  let broken = true;
  const { task } = flow(async (run, did) => {
    try {
      await Promise.all([
        ...["a", "b", "c"].map((name) => run.step(name, () => broken && fail())),
        run.step("slow", () => sleep(20)),
      ]);
    } catch (error) {
      await did("notify");
      throw new Error(`Payment failed: ${Object(error).message}`);
    }
  }, NO_RETRY);
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  broken = false;
  await scheduler.replay();
  await scheduler.tick();
  expect(await statuses(scheduler)).toEqual(["failed", "succeeded"]);
});

test("a middleware is let go once the work of a run that has timed out returns", async () => {
  const left = gate();
  const { task } = flow((run) => run.step("slow", ({ signal }) => once(signal, "abort").then(() => {})), {
    ...NO_RETRY,
    timeout: 20,
  });
  const { scheduler } = virtual([task], { middleware: [(_, next) => next().finally(left.wait)] });
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  await left.reached;
  expect([await statuses(scheduler), await scheduler.steps(id)]).toEqual([["timed_out"], []]);
});

test("a run that has lost its lease records nothing and goes no further", async () => {
  const door = gate();
  const { task, done } = flow(async (run, did) => {
    const who = await run.step("slow", () => (run.attempt === 1 ? door.wait().then(() => "stale") : "fresh"));
    await did(who);
    await run.sleep("nap", "1d");
  });
  const { scheduler, store, clock } = virtual([task], { lease: 500 });
  const { id } = await scheduler.schedule(task);
  const stalled = scheduler.tick();
  await door.reached;
  clock.advance("21s");
  await open(store, [task]).tick();
  door.open();
  await stalled;
  expect([done, (await scheduler.steps(id))[0]?.result]).toEqual([["fresh"], "fresh"]);
});

test("a sleep can win a race against a step, which is then told to stop", async () => {
  const { task } = flow((run) =>
    Promise.race([
      run.step("slow", ({ signal }) => once(signal, "abort").then(() => "step")),
      run.sleep("patience", 20).then(() => "sleep"),
    ]),
  );
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(await history(scheduler)).toMatchObject([{ result: "sleep" }]);
});

test.each<[string, (run: DurableRun) => Promise<unknown>, RegExp]>([
  [
    "a name used twice",
    (run) => run.step("x", () => {}).then(() => run.sleep("x", 1)),
    /"x".*twice.*its own/,
  ],
  [
    "a wait inside a step",
    (run) => run.step("x", () => sleep(1).then(() => run.sleep("y", 1))),
    /"x".*sleep\("y"\).*Move it/,
  ],
  [
    "a follow-up inside a step",
    (run) => run.step("x", () => run.followUp({ type: "flow" } as never)),
    /"x".*followUp.*Move it/,
  ],
  ["a bad duration", (run) => run.sleep("x", "soon"), /"x".*not a duration/],
  ["an unknown option", (run) => run.waitFor("x", { timout: 1 } as never), /"x".*Did you mean "timeout"/],
  ["work that is no function", (run) => run.step("x", Promise.resolve() as never), /"x".*must be a function/],
  ["an empty name", (run) => run.step("", () => {}), /name: must not be empty/],
  [
    "a child that recurs",
    (run) => run.join("x", [{ type: "flow", every: "1h" } as never]),
    /"x".*children.0.every.*once/,
  ],
  [
    "a child with a key",
    (run) => run.join("x", [{ type: "flow", key: "k" } as never]),
    /"x".*children.0.key/,
  ],
  [
    "a child's bad payload",
    (run) => run.join("x", [{ type: "flow" }, { type: "flow", payload: 1 }]),
    /"x".*children.1.payload/,
  ],
  [
    "too many steps",
    (run) => Promise.all(Array.from({ length: 10_000 }, (_, n) => run.step(`${n}`, () => {}))),
    /"9999".*10000 steps/,
  ],
])("%s fails the task at once, past any catch, and loses no step", async (_, mistake, message) => {
  const { task } = flow((run, did) => did("before").then(() => mistake(run).catch(() => {})));
  const { scheduler } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect(await scheduler.explain(id)).toMatchObject({
    reason: "failed",
    error: { message: expect.stringMatching(message) },
  });
  expect((await scheduler.steps(id))[0]).toMatchObject({ name: "before", status: "succeeded" });
  expect((await scheduler.list()).total).toBe(1);
});

test.each<[string, (run: DurableRun) => Promise<unknown>, RegExp]>([
  [
    "a Map",
    (run) => run.step("x", () => ({ list: [new Map()] })),
    /"x": result.list.0: is an instance of Map/,
  ],
  ["too large", (run) => run.step("x", () => "é".repeat(140_000)), /"x": result: is larger than 256 KiB/],
  [
    "one too many",
    (run) => Promise.all(Array.from({ length: 68 }, (_, n) => run.step(`${n}`, () => "x".repeat(250_000)))),
    /"67".*16 MiB/,
  ],
])(
  "a result that is %s is refused by name, past any catch, and its work is not repeated",
  async (_, mistake, message) => {
    const { scheduler, pass } = virtual([flow((run) => mistake(run).catch(() => {})).task]);
    await scheduler.schedule("flow");
    await pass("1h");
    expect(await history(scheduler)).toMatchObject([
      { status: "failed", error: { message: expect.stringMatching(message) } },
    ]);
  },
);

test("a name that a deploy gives to another kind of step is refused", async () => {
  const { task } = flow((run) => (run.attempt === 1 ? run.sleep("x", "1m") : run.waitFor("x")));
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("2m");
  expect((await scheduler.explain(id)).message).toMatch(/"x".*was a sleep.*new name/);
});

test("a store without a journal refuses steps by name", async () => {
  const store = memoryStore();
  const older = {
    ...store,
    journal: undefined,
    transact: (work: Parameters<typeof store.transact>[0]) =>
      store.transact((session) => work({ ...session, journal: undefined })),
  };
  const scheduler = open(older as typeof store, [flow((_run, did) => did("a")).task]);
  const { id } = await scheduler.schedule("flow");
  for (const call of [() => scheduler.send(id, "a"), () => scheduler.steps(id)])
    expect((await failure(call)).message).toMatch(/durable steps/);
  await scheduler.tick();
  expect(await scheduler.explain(id)).toMatchObject({
    reason: "failed",
    message: expect.stringMatching(/durable steps/),
  });
});

test("a copy of a step's context has its key and its signal", async () => {
  const seen: unknown[][] = [];
  const { task } = flow((run) =>
    run.step("charge", (step) => {
      const copy = { ...step };
      seen.push([copy.idempotencyKey, copy.signal], [step.idempotencyKey, step.signal]);
    }),
  );
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(seen).toEqual([seen[1], [expect.any(String), expect.any(AbortSignal)]]);
});

test.each([
  ["an earlier step", ["first", "second"]],
  ["the handler", ["first"]],
  ["the step around it", ["first"]],
])("at a shutdown, after %s has looked at its signal, the steps on record are %j", async (looker, kept) => {
  const [begun, told] = [gate(), gate()];
  const { task } = flow(async (run) => {
    await run.step("first", ({ signal }) => signal.aborted);
    if (looker === "the handler") run.signal.throwIfAborted();
    const second = () => run.step("second", () => Promise.race([begun.wait(), told.reached]));
    await (looker === "the step around it" ? run.step("outer", ({ signal: _ }) => second()) : second());
    await run.sleep("nap", "1d");
  });
  const witness = defineTask("witness", { handler: (_, run) => once(run.signal, "abort").then(told.wait) });
  const scheduler = open(memoryStore(), [task, witness]);
  await scheduler.schedule(witness);
  const { id } = await scheduler.schedule(task);
  const worker = await scheduler.start();
  await begun.reached;
  told.open();
  await worker.stop({ grace: 0 });
  expect((await scheduler.steps(id)).map(({ name }) => name)).toEqual(kept);
});

test("at a shutdown, a step is recorded though one beside it has looked at its signal", async () => {
  const begun = gate();
  const { task } = flow((run) =>
    Promise.all([
      run.step("looks", async ({ signal }) => {
        await once(signal, "abort");
        begun.open();
        await sleep(20);
      }),
      run.step("does not look", begun.wait),
    ]),
  );
  const scheduler = open(memoryStore(), [task]);
  const { id } = await scheduler.schedule(task);
  const worker = await scheduler.start();
  await begun.reached;
  await worker.stop({ grace: 0 });
  expect((await scheduler.steps(id)).map(({ name }) => name)).toEqual(["does not look"]);
});
