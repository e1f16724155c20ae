import { randomUUID } from "node:crypto";
import { createScheduler, defineTask } from "@dueline/core";
import { storeConformance } from "@dueline/core/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { importRelease } from "./support/bundle";
import { QUIET } from "./support/rig";

// The memory store of 0.1.0 stands for any store that was written against that release.
const released = await importRelease("0.1.0");
const { memoryStore } = released;

describe("conformance", () => {
  for (const { name, run } of storeConformance({ createStore: memoryStore })) test(name, run);
});

function open() {
  const sent: string[] = [];
  const sequel = defineTask("sequel", { payload: z.string(), handler: (text) => void sent.push(text) });
  const send = defineTask("send", {
    payload: z.string(),
    retry: { maxRetries: 1, delay: 0 },
    concurrencyPerTenant: 1,
    handler(text, run) {
      if (text === "bad" || (text === "flaky" && run.attempt === 1)) throw new Error("Refused");
      if (text === "first") run.followUp(sequel, "second");
      sent.push(text);
    },
  });
  const digest = defineTask("digest", {
    recurring: { cron: "0 0 1 1 *" },
    handler: () => void sent.push("digest"),
  });
  const stepped = defineTask("stepped", { handler: (_payload, run) => run.step("one", () => 1) });
  const scheduler = createScheduler({
    store: memoryStore(),
    tasks: [send, sequel, digest, stepped],
    logger: QUIET,
  });
  onTestFinished(() => scheduler.close());
  return { scheduler, sent };
}

test("today's scheduler does on it what 0.1.0's did", async () => {
  const { scheduler, sent } = open();
  const red = scheduler.forTenant("red", { maxLiveTasks: 10 });
  await red.schedule("send", "replaced", { key: "k", in: "1h" });
  await red.schedule("send", "keyed", { key: "k" });
  await scheduler.scheduleMany(["first", "flaky", "bad"].map((payload) => ({ type: "send", payload })));
  const late = await scheduler.schedule("send", "late", {
    at: new Date(Date.now() - 60_000),
    expiresAfter: "1s",
  });
  const [held, dropped] = [
    await scheduler.schedule("send", "held", { paused: true }),
    await scheduler.schedule("send", "dropped"),
  ];
  await scheduler.cancel(dropped.id);
  await scheduler.tick();
  expect(sent.splice(0).sort()).toEqual(["first", "flaky", "keyed", "second"]);
  expect(await scheduler.explain(late.id)).toMatchObject({ reason: "expired" });

  await scheduler.update(held.id, { payload: "edited" });
  await scheduler.resume(held.id);
  await scheduler.runNow((await scheduler.list({ type: "digest" })).tasks[0]!.id);
  expect(await scheduler.replay({ status: "failed" })).toMatchObject({ count: 1 });
  await scheduler.tick();
  expect(sent.sort()).toEqual(["digest", "edited"]);
  expect((await scheduler.runs({ status: "failed" })).total).toBe(5);
  expect((await red.list({ text: "k" })).tasks).toMatchObject([{ payload: "keyed", status: "completed" }]);
  await scheduler.delete(dropped.id);
  await scheduler.prune();
  expect((await scheduler.stats()).totalTasks).toBe(8);
});

test("what it lacks is refused by name", async () => {
  expect(() => createScheduler({ store: memoryStore(), tasks: [], fair: true })).toThrow(
    /^fair: needs a store/,
  );
  const { scheduler } = open();
  const { id } = await scheduler.schedule("stepped");
  await expect(scheduler.send(id, "paid")).rejects.toThrow(/store/);
  await expect(scheduler.failures()).rejects.toThrow(/store/);
  await scheduler.tick();
  expect((await scheduler.runs({ taskId: id })).runs[0]?.error?.message).toMatch(/step.*store|store.*step/i);
});

test.each([
  ["z.date()", z.date(), ["id"]],
  ["z.coerce.date()", z.coerce.date(), ["id", "at"]],
])(
  "a worker of 0.1.0 runs a task that got a default for its %s from today's code",
  async (_, date, stored) => {
    const payload = z.object({ id: z.string().default(randomUUID), at: date.default(() => new Date()) });
    const store = memoryStore();
    const scheduler = createScheduler({ store, tasks: [defineTask("job", { payload, handler() {} })] });
    const old = released.createScheduler({
      store,
      tasks: [released.defineTask("job", { payload, handler: ({ id }) => id })],
      logger: QUIET,
    });
    const task = await scheduler.schedule("job", {});
    await old.tick();
    expect((await old.runs()).runs).toMatchObject([{ status: "succeeded", result: task.payload.id }]);
    expect(Object.keys(task.payload)).toEqual(stored);
  },
);
