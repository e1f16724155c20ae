import { randomUUID } from "node:crypto";
import { createScheduler, defineTask } from "@dueline/core";
import { storeConformance } from "@dueline/core/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { RELEASED, type Released } from "./support/releases";
import { QUIET } from "./support/rig";

// The memory store of a release stands for any store that was written against that release.

describe.each(RELEASED)("today's conformance suite passes on the store of $release", ({ core }) => {
  for (const { name, run } of storeConformance({ createStore: () => core.memoryStore() })) test(name, run);
});

function open({ memoryStore }: Released["core"]) {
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

test.each(RELEASED)(
  "today's scheduler does on the store of $release what every release did",
  async ({ core }) => {
    const { scheduler, sent } = open(core);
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
  },
);

test.each(RELEASED.filter(({ schema }) => schema >= 2))(
  "today's scheduler runs steps, waits and joins in fair turns on the store of $release",
  async ({ core }) => {
    const double = defineTask("double", { payload: z.number(), handler: (number) => number * 2 });
    const parent = defineTask("parent", {
      retry: { maxRetries: 0 },
      async handler(_payload, run) {
        const payload = await run.step("choose", () => 21);
        const [child] = await run.join("below", [{ type: double, payload }]);
        const event = await run.waitFor("go");
        throw new Error(`${child?.result} ${event?.data}`);
      },
    });
    const store = core.memoryStore();
    const scheduler = createScheduler({ store, tasks: [parent, double], fair: true, logger: QUIET });
    onTestFinished(() => scheduler.close());
    const { id } = await scheduler.forTenant("red").schedule(parent);
    await scheduler.tick();
    expect(await scheduler.explain(id)).toMatchObject({ reason: "waiting_for_event" });
    await scheduler.send(id, "go", "ahead");
    await scheduler.tick();
    expect((await scheduler.failures()).groups).toMatchObject([{ error: { message: "42 ahead" }, count: 1 }]);
  },
);

test.each(RELEASED.filter(({ schema }) => schema < 2))(
  "what the store of $release lacks is refused by name",
  async ({ core }) => {
    expect(() => createScheduler({ store: core.memoryStore(), tasks: [], fair: true })).toThrow(
      /^fair: needs a store/,
    );
    const { scheduler } = open(core);
    const { id } = await scheduler.schedule("stepped");
    await expect(scheduler.send(id, "paid")).rejects.toThrow(/store/);
    await expect(scheduler.failures()).rejects.toThrow(/store/);
    await scheduler.tick();
    expect((await scheduler.runs({ taskId: id })).runs[0]?.error?.message).toMatch(
      /step.*store|store.*step/i,
    );
  },
);

describe.each(RELEASED)("a worker of $release", ({ core }) => {
  test.each([
    ["z.date()", z.date(), ["id"]],
    ["z.coerce.date()", z.coerce.date(), ["id", "at"]],
  ])("runs a task that got a default for its %s from today's code", async (_, date, stored) => {
    const payload = z.object({ id: z.string().default(randomUUID), at: date.default(() => new Date()) });
    const store = core.memoryStore();
    const scheduler = createScheduler({ store, tasks: [defineTask("job", { payload, handler() {} })] });
    const old = core.createScheduler({
      store,
      tasks: [core.defineTask("job", { payload, handler: ({ id }) => id })],
      logger: QUIET,
    });
    const task = await scheduler.schedule("job", {});
    await old.tick();
    expect((await old.runs()).runs).toMatchObject([{ status: "succeeded", result: task.payload.id }]);
    expect(Object.keys(task.payload)).toEqual(stored);
  });
});
