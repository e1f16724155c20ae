import { createScheduler, defineTask, memoryStore, PermanentError, type Scheduler } from "@dueline/core";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "./support/mount";

const hidden = defineTask("hidden", { handler() {} });
const flow = defineTask("flow", {
  async handler(_payload, run) {
    await run.step("fetch", () => "secret");
    await run.step("broken", () => Promise.reject(new PermanentError("hunter2"))).catch(() => {});
    await run.join("all", [{ type: hidden }]);
    await run.waitFor("go");
  },
});

async function waiting(rules: Parameters<typeof mount>[0]) {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [flow, hidden] });
  onTestFinished(() => scheduler.close());
  const mounted = mount(rules, scheduler as Scheduler);
  const { id } = await mounted.a.create({ type: "flow" });
  await scheduler.tick();
  return { ...mounted, id };
}

test("a mount takes events only if it allows them, and only for the caller's own tasks", async () => {
  const off = await waiting({ authorize: () => true });
  await expect(off.a.send({ id: off.id, event: "go" })).rejects.toMatchObject({ code: "FORBIDDEN" });

  const { a, b, id, scheduler } = await waiting({
    allow: ["send"],
    authorize: (_ctx, action, { input }) => action !== "send" || input?.event === "go",
  });
  for (const call of [b.send({ id, event: "go" }), b.steps({ id }), b.children({ id, step: "all" })]) {
    await expect(call).rejects.toMatchObject({ code: "NOT_FOUND" });
  }
  await expect(a.send({ id, event: "other" })).rejects.toMatchObject({ code: "FORBIDDEN" });
  for (const duplicate of [false, true])
    expect(await a.send({ id, event: "go", data: 1, eventId: "e" })).toEqual({ taskId: id, duplicate });
  await scheduler.tick();
  expect((await a.steps({ id })).at(-1)).toMatchObject({ name: "go", result: 1 });
  await expect(a.send({ id, event: "go" })).rejects.toMatchObject({ code: "CONFLICT" });
});

test("steps show what runs would, and no more", async () => {
  const open = await waiting({});
  const [fetched, broken] = await open.a.steps({ id: open.id });
  expect([fetched?.result, broken?.error]).toEqual([
    "secret",
    { name: "PermanentError", message: "hunter2" },
  ]);
  expect(await open.a.children({ id: open.id, step: "all" })).toMatchObject([
    { type: "hidden", status: "completed" },
  ]);

  const veiled = await waiting({ show: { results: false, errors: false }, types: ["flow"] });
  expect(JSON.stringify(await veiled.a.steps({ id: veiled.id }))).not.toMatch(/secret|hunter2/);
  expect(await veiled.a.children({ id: veiled.id, step: "all" })).toEqual([]);

  const shut = await waiting({ authorize: (_ctx, action) => action !== "runs" });
  await expect(shut.a.steps({ id: shut.id })).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test.each([
  { types: undefined, shown: true },
  { types: ["flow", "hidden"], shown: true },
  { types: ["hidden"], shown: false },
])("a child names its parent only where the parent can be seen: $types", async ({ types, shown }) => {
  const { a: open, scheduler, id } = await waiting({});
  const { a } = mount({ types }, scheduler);
  const [child] = await open.children({ id, step: "all" });
  const { parent } = await a.byId({ id: child!.taskId });
  expect(parent).toEqual(shown ? { taskId: id, type: "flow", step: "all" } : undefined);
});
