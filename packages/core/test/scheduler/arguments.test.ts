import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import * as core from "@dueline/core";
import { createTickHandler } from "@dueline/core/http";
import { postgresStore } from "@dueline/core/postgres";
import { virtualClock } from "@dueline/core/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { virtual } from "./fixtures";

/** A call from plain JavaScript, which no compiler has checked. */
const loosely = (method: unknown) => method as (...given: unknown[]) => Promise<unknown>;
const job = core.defineTask("job", { handler() {} });

test("no method of a scheduler or of a tenant's view ignores a transaction", async () => {
  const { scheduler } = virtual([job]);
  for (const client of [scheduler.forTenant("acme"), scheduler]) {
    const methods = Object.entries(client).filter(([, member]) => typeof member === "function");
    expect(methods.length).toBeGreaterThan(20);
    for (const [name, method] of methods) {
      const call = async () => loosely(method)({}, {}, {}, {}, { tx: {} });
      await expect(call()).rejects.toMatchObject({
        code: "INVALID_INPUT",
        message: expect.stringContaining(`${name} takes`),
      });
    }
  }
});

test("a refused call rejects, and changes nothing", async () => {
  const { scheduler } = virtual([job]);
  const { id } = await scheduler.schedule(job);
  await expect(loosely(scheduler.pause)(id, { tx: {} })).rejects.toThrow(
    "pause takes one argument, and would ignore an object after that.",
  );
  await expect(loosely(scheduler.schedule)(job, undefined, {}, { tx: {} })).rejects.toThrow(
    "takes 3 arguments",
  );
  expect((await scheduler.list()).tasks).toMatchObject([{ status: "scheduled" }]);
});

test("a method can still be a callback, or be given undefined", async () => {
  const { scheduler } = virtual([job]);
  const { id } = await scheduler.schedule(job);
  expect(await Promise.all([id, id].map(scheduler.get))).toMatchObject([{ id }, { id }]);
  expect(await loosely(scheduler.pause)(id, undefined)).toMatchObject({ status: "paused" });
  expect(["1s", "2s"].map(core.toMilliseconds)).toEqual([1000, 2000]);
  await expect(Promise.resolve("ready").then(scheduler.migrate)).resolves.toBeUndefined();
});

test("a method takes whatever else a caller of callbacks adds, and warns once", async () => {
  const warnings: unknown[] = [];
  const logger = { ...console, warn: (fields: unknown) => warnings.push(fields) };
  const scheduler = core.createScheduler({ store: core.memoryStore(), tasks: [job], logger });
  const { id } = await scheduler.schedule(job);
  expect(await Promise.all(Array.from([id], scheduler.get))).toMatchObject([{ id }]);
  expect(warnings).toEqual([]);

  expect(await Readable.from([id, id]).map(scheduler.get).toArray()).toMatchObject([{ id }, { id }]);
  expect(warnings).toEqual([{ method: "get" }]);

  const mutationFn: (id: string, context: { client: object; meta: undefined }) => Promise<unknown> =
    scheduler.forTenant("acme").get;
  expect(await mutationFn(id, { client: {}, meta: undefined })).toBeNull();

  const bus = new EventEmitter().on("hold", scheduler.pause).on("ready", scheduler.migrate);
  bus.emit("hold", id, { by: "ann" }, "spam");
  bus.emit("ready", { port: 80 });
  await expect.poll(() => scheduler.get(id)).toMatchObject({ status: "paused" });
  await scheduler.close();
});

test("a function can be a schema's transform, a flag's parser, or a maker for Array.from", () => {
  expect(z.literal("2s").transform(core.toMilliseconds).parse("2s")).toBe(2000);
  const parseFlag: (value: "1s", previous: number) => number = core.toMilliseconds;
  expect(parseFlag("1s", 500)).toBe(1000);
  expect(Array.from([{}, {}], core.memoryStore)).toHaveLength(2);
  const clock = virtualClock(new Date(0));
  new EventEmitter().on("passed", clock.advance).emit("passed", 5, "test");
  expect(clock.now()).toBe(5);
});

test.each([
  ["createScheduler", core.createScheduler, [{}, [job]]],
  ["defineTask", core.defineTask, ["job", { handler() {} }, { timeout: "1s" }]],
  ["implement", core.defineContract("job").implement, [{ handler() {} }, { timeout: "1s" }]],
  ["postgresStore", postgresStore, [{}, { schema: "jobs" }]],
  ["previewCron", core.previewCron, ["@daily", {}, 3]],
  ["toMilliseconds", core.toMilliseconds, [5, "minutes"]],
  ["createTickHandler", createTickHandler, [{}, {}, {}]],
  ["advance", virtualClock().advance, [5, "minutes"]],
])("%s refuses one too", (name, method, given) => {
  expect(() => loosely(method)(...given)).toThrow(`${name} takes`);
});

test("a run's methods refuse one, but its notes never fail it", async () => {
  const task = core.defineTask("call", {
    payload: z.enum(["sleep", "waitFor", "join", "snooze", "followUp", "save"]),
    retry: { maxRetries: 0 },
    handler(method, run) {
      const given = method === "snooze" ? [5, "minutes"] : ["a", 5, "minutes", {}, {}];
      const use = (context: Pick<core.RunContext, "log" | "progress">, call: unknown) => {
        loosely(context.log)("Sent", 1, 2);
        for (const done of [3, 4]) loosely(context.progress)(done, 10);
        return loosely(call)(...given);
      };
      return method === "save" ? run.step("a", (step) => use(step, step.save)) : use(run, run[method]);
    },
  });
  const { scheduler } = virtual([task]);
  for (const method of ["sleep", "waitFor", "join", "snooze", "followUp", "save"] as const) {
    const { id } = await scheduler.schedule(task, method);
    await scheduler.tick();
    const [run] = (await scheduler.runs({ taskId: id })).runs;
    expect(run?.error?.message).toContain(`.${method} takes`);
    expect(run?.logs.slice(0, 2)).toMatchObject([
      { data: [1, 2] },
      { message: expect.stringContaining("progress takes one") },
    ]);
  }
});
