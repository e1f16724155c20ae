import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { type HandlerRun, memoryStore, type Store, type TaskDefinition } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { fail, history, open, statuses, virtual } from "../scheduler/fixtures";
import { flow, NO_RETRY } from "./fixtures";

type Handler = (run: HandlerRun) => Promise<unknown>;

/** As in a serverless function: the scheduler ends with its tick, and nothing that it learnt is left in memory. */
async function tickOnce(store: Store, task: TaskDefinition, warnings: string[] = []) {
  const logger = { info() {}, warn: (_: unknown, message: string) => warnings.push(message), error() {} };
  let isFrozen = false;
  const transact: Store["transact"] = (...call) =>
    isFrozen ? new Promise(() => {}) : store.transact(...call);
  const scheduler = open({ ...store, transact, close: async () => {} }, [task], { logger });
  await scheduler.tick();
  isFrozen = true;
  await scheduler.close();
}

async function otherWork() {
  await sleep(30);
  await readFile(import.meta.filename);
  await sleep(30).then(() => sleep(30));
}

test.each<[string, Handler]>([
  [
    "after a race of waits",
    (run) => Promise.race([run.waitFor("cancelled"), run.waitFor("paid")]).then(otherWork),
  ],
  [
    "after a step that beat a wait",
    async (run) => {
      await Promise.race([run.waitFor("cancelled"), run.step("quick", () => {})]);
      await otherWork();
    },
  ],
  [
    "beside a step, after a race of waits",
    async (run) => {
      await Promise.race([run.waitFor("cancelled"), run.waitFor("paid")]);
      await Promise.all([run.step("pack", () => {}), otherWork()]);
    },
  ],
  [
    "before it awaits a wait that it has begun",
    async (run) => {
      void run.waitFor("cancelled");
      await otherWork();
    },
  ],
  [
    "in a branch that has been answered, beside one that waits",
    (run) =>
      new Promise((resolve) => {
        void Promise.all([run.waitFor("cancelled"), run.waitFor("paid").then(otherWork).then(resolve)]);
      }),
  ],
])("a handler that does other work %s goes on in the same run", async (_, begin) => {
  const { task, done } = flow((run, did) => begin(run).then(() => did("ship")));
  const store = memoryStore();
  const client = open(store, [task]);
  const { id } = await client.schedule(task);
  await client.send(id, "paid");
  await tickOnce(store, task);
  expect([done, await statuses(client)]).toEqual([["ship"], ["succeeded"]]);
});

test.each<[string, Handler]>([
  ["the rest of a Promise.all", (run) => Promise.all([run.waitFor("go"), run.waitFor("paid")])],
  [
    "a wait that it began before a step",
    async (run) => {
      const go = run.waitFor("go");
      await run.step("ask", () => {});
      await (async () => Promise.race([go]))();
    },
  ],
  [
    "older waits, once its other work is done",
    async (run) => {
      const both = Promise.all([run.waitFor("go"), run.sleep("nap", 1)]);
      await run.step("ask", () => {});
      await otherWork();
      await both;
    },
  ],
  [
    "a wait beside a branch that has ended",
    (run) => Promise.all([run.waitFor("go"), run.waitFor("paid").then(otherWork)]),
  ],
])("a handler that awaits %s is not taken to be at work", async (_, handler) => {
  const [{ task }, store, warnings] = [flow(handler), memoryStore(), [] as string[]];
  const client = open(store, [task]);
  const { id } = await client.schedule(task);
  await client.send(id, "paid");
  await tickOnce(store, task, warnings);
  expect([(await client.explain(id)).reason, warnings]).toEqual(["waiting_for_event", []]);
});

test("a promise that never settles delays a wait, but does not make the run time out", async () => {
  const forgotten = () => void new Promise(() => {}).then(() => {});
  const { task } = flow((run) => Promise.all([run.waitFor("go"), run.step("a", () => {}).then(forgotten)]), {
    ...NO_RETRY,
    timeout: "1s",
  });
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  expect(await history(scheduler)).toMatchObject([
    { status: "snoozed", logs: [{ message: expect.stringMatching(/inside a step/) }] },
  ]);
});

test("a handler that is run again for its other work still waits afterwards, under a short timeout", async () => {
  const { task, done } = flow(
    (run, did) => Promise.all([run.waitFor("go"), sleep(50).then(() => did("ask"))]),
    {
      ...NO_RETRY,
      timeout: 900,
    },
  );
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.start();
  await until(async () => done.length > 0 && !(await statuses(scheduler)).includes("running"));
  expect(new Set(await statuses(scheduler))).toEqual(new Set(["snoozed"]));
});

test("other work that outlasts the timeout fails the task, and is not done for ever", async () => {
  const { task } = flow((run, did) => Promise.all([run.waitFor("go"), sleep(400).then(() => did("ask"))]), {
    ...NO_RETRY,
    timeout: 100,
  });
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.start();
  await until(async () => (await statuses(scheduler)).at(-1) === "timed_out");
});

test("a handler with no wait is not ended under its plain work by a retry that is not due", async () => {
  const order: string[] = [];
  const once = ({ attempt }: { attempt: number }) => attempt < 2 && fail();
  const { task } = flow(async (run) => {
    run.defer(() => order.push("closed"));
    await Promise.all([
      run.step("a", once, { retry: { delay: "1h" } }),
      run.step("b", once, { retry: { delay: "1m" } }).then(async () => {
        await sleep(50);
        order.push("queried");
      }),
    ]);
  });
  const { scheduler, pass } = virtual([task]);
  await scheduler.schedule(task);
  await pass("2m");
  await sleep(100);
  expect(order).toEqual(["closed", "queried", "closed"]);
});

test("other work that outlasts its run is not left waiting: the run's end says when to try again", async () => {
  let isSlow = true;
  const { task, done } = flow(
    async (run, did) => {
      await Promise.race([run.waitFor("cancelled"), run.waitFor("paid")]);
      await (isSlow ? new Promise(() => {}) : otherWork());
      await did("ship");
    },
    { ...NO_RETRY, timeout: "1s" },
  );
  const { scheduler, pass } = virtual([task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.send(id, "paid");
  await scheduler.tick();
  isSlow = false;
  await pass("1m");
  expect([done, await statuses(scheduler)]).toEqual([["ship"], ["snoozed", "succeeded"]]);
});
