import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Middleware, memoryStore, PermanentError } from "@dueline/core";
import { describe, expect, test } from "vitest";
import {
  atMinute,
  fail,
  gate,
  history,
  minute,
  open,
  STORES,
  statuses,
  virtual,
} from "../scheduler/fixtures";
import { AT_ONCE, flow, NO_RETRY, storeOf } from "./fixtures";

describe.each(STORES)("on %s", (kind) => {
  test("each of twelve steps that fail one after another is tried as often as it would be alone", async () => {
    const attempts: string[][] = Array.from({ length: 12 }, () => []);
    const { task } = flow(
      (run) =>
        Promise.allSettled(
          attempts.map((own, n) =>
            run.step(`call ${n}`, ({ attempt, isLastAttempt }) => {
              own.push(`${attempt}${isLastAttempt ? " last" : ""}`);
              return sleep(n * 2).then(fail);
            }),
          ),
        ),
      AT_ONCE,
    );
    const scheduler = open(await storeOf(kind), [task]);
    await scheduler.schedule(task);
    await scheduler.tick();
    expect(attempts).toEqual(Array(12).fill(["1", "2", "3 last"]));
    expect(await statuses(scheduler)).toEqual(["failed", "failed", "succeeded"]);
  });

  test("a step that waits for its retry is not listed, and gets all its retries back with the task's", async () => {
    const attempts: number[] = [];
    const { task } = flow((run) => run.step("call", ({ attempt }) => attempts.push(attempt) && fail()), {
      retry: { maxRetries: 2, delay: "1h" },
    });
    const scheduler = open(await storeOf(kind), [task]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    expect([await scheduler.steps(id), await scheduler.get(id)]).toMatchObject([
      [],
      { status: "retrying", retryCount: 1 },
    ]);
    for (const act of ["runNow", "resetRetries", "runNow", "runNow", "runNow"] as const) {
      await scheduler[act](id);
      await scheduler.tick();
    }
    expect(attempts).toEqual([1, 2, 1, 2, 3, 1]);
  });
});

test("steps side by side are each retried on their own schedule", async () => {
  const tried: Record<string, (number | null)[]> = { quick: [], slow: [], usual: [] };
  const { task } = flow(
    (run) => {
      const step = (name: string, retry?: object) =>
        run.step(name, () => tried[name]!.push(minute(new Date(clock.now()))) && fail(), { retry });
      return Promise.allSettled([
        step("quick", { maxRetries: 4, delay: "1m" }),
        step("slow", { maxRetries: 1, delay: "30m" }),
        step("usual"),
      ]);
    },
    { retry: { maxRetries: 2, delay: "10m", backoff: "fixed", jitter: 0 } },
  );
  const { scheduler, clock, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("1h");
  expect(tried).toEqual({ quick: [0, 1, 2, 3, 4], slow: [0, 30], usual: [0, 10, 20] });
  expect((await scheduler.get(id))?.status).toBe("completed");
});

test("a step's own retry works in a task that has none", async () => {
  const { task } = flow(
    (run) =>
      run.step("call", ({ attempt }) => (attempt < 3 ? fail() : attempt), { retry: { maxRetries: 5 } }),
    NO_RETRY,
  );
  const told: unknown[] = [];
  const { scheduler, pass } = virtual([task], { onFailure: (failure) => told.push(failure) });
  await scheduler.schedule(task);
  await pass("1h");
  expect([(await history(scheduler)).at(-1)?.result, told]).toEqual([3, []]);
});

test("a step's timeout aborts it and the steps inside it, and its last one can be caught", async () => {
  const aborted: string[] = [];
  const { task } = flow(async (run) => {
    const hang = (name: string, signal: AbortSignal) =>
      once(signal, "abort").then(() => aborted.push(name) && new Promise(() => {}));
    const outer = ({ signal }: { signal: AbortSignal }) =>
      Promise.all([hang("outer", signal), run.step("inner", (step) => hang("inner", step.signal))]);
    const caught = await run
      .step("outer", outer, { timeout: 200, retry: { maxRetries: 1 } })
      .catch((error) => error);
    return [caught.name, caught.message, run.signal.aborted];
  }, AT_ONCE);
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(aborted).toEqual(["outer", "inner", "outer", "inner"]);
  expect(await history(scheduler)).toMatchObject([
    { status: "failed", error: { name: "TimeoutError" } },
    { result: ["TimeoutError", expect.stringMatching(/"outer" took longer than its timeout of 200/), false] },
  ]);
});

test("a run that times out counts as an attempt of the step that it was in", async () => {
  const seen: unknown[] = [];
  const { task } = flow(
    (run) =>
      run.step(
        "hang",
        (step) => seen.push([step.attempt, step.isLastAttempt, run.isLastAttempt]) && new Promise(() => {}),
      ),
    { retry: { maxRetries: 1, delay: 0 }, timeout: 100 },
  );
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(seen).toEqual([
    [1, false, false],
    [2, true, true],
  ]);
});

test("the last error of a step inside another is not retried again by the outer one", async () => {
  let calls = 0;
  const { task } = flow(
    (run) => run.step("outer", () => run.step("inner", () => ++calls && fail())),
    AT_ONCE,
  );
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect([calls, await statuses(scheduler)]).toEqual([3, ["failed", "failed", "failed"]]);
});

test.each([
  [{ retries: 3 }, /"x": retries: is not an option/],
  [{ timeout: "soon" }, /"x": timeout/],
  [{ retry: { maxRetries: -1 } }, /"x": retry.maxRetries/],
  [3, /"x": options: must be an object/],
])("the step options %j are refused, and the work is not done", async (options, message) => {
  const { task, done } = flow((run) => run.step("x", () => done.push("x"), options as never));
  const { scheduler, pass } = virtual([task]);
  await scheduler.schedule(task);
  await pass("1h");
  expect([done, await history(scheduler)]).toMatchObject([
    [],
    [{ error: { message: expect.stringMatching(message) } }],
  ]);
});

test("the handler's copy of a step's error keeps a numeric code in every run", async () => {
  const codes: unknown[] = [];
  const { task } = flow(async (run) => {
    await run
      .step("write", () => Promise.reject(Object.assign(new Error("taken"), { code: 11000 })))
      .catch(({ code }) => codes.push(code));
    await run.sleep("nap", "1m");
  }, NO_RETRY);
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("2m");
  expect([codes, (await scheduler.steps(id))[0]?.error?.code]).toEqual([[11000, 11000], "11000"]);
});

test.each([
  ["a last error", Error, false],
  ["a permanent error", PermanentError, false],
  ["a last error that the handler wraps", Error, true],
])("middleware gets the original of %s", async (_, Kind, wraps) => {
  const [thrown, seen] = [[] as unknown[], [] as unknown[]];
  const { task } = flow(
    (run) =>
      run
        .step("charge", () =>
          Promise.reject(thrown[thrown.push(new Kind("declined", { cause: "socket" })) - 1]),
        )
        .catch((cause) => Promise.reject(wraps ? new Error("checkout failed", { cause }) : cause)),
    AT_ONCE,
  );
  const tracker: Middleware = (_call, next) =>
    next().catch(
      (error) => seen.push(error.message === "declined" ? error : error.cause) && Promise.reject(error),
    );
  const { scheduler } = virtual([task], { middleware: [tracker] });
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect(seen.map((error) => thrown.indexOf(error))).toEqual(Kind === Error ? [0, 1, 2] : [0]);
  expect((await scheduler.get(id))?.status).toBe("failed");
});

test("a failing step whose name differs on each run still runs out of retries", async () => {
  let calls = 0;
  const { task } = flow((run) => run.step(`send ${run.attempt}`, () => ++calls && fail()));
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("1h");
  expect([calls, (await scheduler.get(id))?.status]).toEqual([4, "failed"]);
});

test.each(["step", "plain"])("%s: a one-off whose payload keeps being updated is told of", async (how) => {
  let calls = 0;
  const work = () => ++calls && fail();
  const { task } = flow((run) => (how === "step" ? run.step("sync", work) : work()), {
    retry: { maxRetries: 3, delay: "1m", backoff: "fixed", jitter: 0 },
  });
  let told = 0;
  const { scheduler, pass } = virtual([task], { onFailure: () => told++ });
  const { id } = await scheduler.schedule(task, "v");
  for (let n = 0; n < 30; n++) {
    await pass("1m");
    await scheduler.update(id, { payload: `v${n}` });
  }
  expect({ calls, told }).toEqual({ calls: 4, told: 1 });
});

test("an event that wins a race ends a step's wait for its retry", async () => {
  let calls = 0;
  const { task } = flow((run) =>
    Promise.race([
      run.waitFor("cancel"),
      run.step("charge", () => ++calls && fail(), { retry: { delay: "1d", maxRetries: 5, jitter: 0 } }),
    ]),
  );
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("5m");
  await scheduler.send(id, "cancel");
  await pass("1h");
  const afterAnHour = (await scheduler.get(id))?.status;
  await pass("10d");
  expect([afterAnHour, calls, (await scheduler.get(id))?.status]).toEqual(["completed", 1, "completed"]);
});

test("resetRetries during a run gives a step its retries back", async () => {
  const [door, tries] = [gate(), [] as number[]];
  const { task } = flow(
    (run) =>
      run.step("a", async ({ attempt }) => {
        if (tries.push(attempt) === 2) await door.wait();
        fail();
      }),
    { retry: { maxRetries: 2, delay: 0 } },
  );
  const scheduler = open(memoryStore(), [task]);
  const { id } = await scheduler.schedule(task);
  const ticking = scheduler.tick();
  await door.reached;
  await scheduler.resetRetries(id);
  door.open();
  await ticking;
  expect(tries.length).toBe(4);
});

test("a step's own retry leaves the task's retries whole", async () => {
  let runs = 0;
  const { task } = flow(
    async (run) => {
      if (++runs === 2) fail();
      await run.step("a", ({ attempt }) => attempt < 2 && fail(), { retry: { maxRetries: 10 } });
    },
    { retry: { maxRetries: 1 } },
  );
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("1h");
  expect((await scheduler.get(id))?.status).toBe("completed");
});

test("a step's attempt is counted at a run's timeout, with a defer too", async () => {
  const tries: number[] = [];
  const { task } = flow(
    (run) => {
      run.defer(() => sleep(20));
      return run.step("a", ({ attempt, signal }) => tries.push(attempt) && sleep(5000, null, { signal }));
    },
    { timeout: 100, retry: { maxRetries: 2, delay: 0 } },
  );
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(tries).toEqual([1, 2, 3]);
});

test("a deadline wins its race against a step that fails at once", async () => {
  const poll = { retry: { maxRetries: 100, delay: "2m", backoff: "fixed" } } as const;
  const { task } = flow((run) => Promise.race([run.sleep("deadline", "5m"), run.step("poll", fail, poll)]));
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await pass("30m");
  expect(await scheduler.get(id)).toMatchObject({ status: "completed", updatedAt: atMinute(5) });
});
