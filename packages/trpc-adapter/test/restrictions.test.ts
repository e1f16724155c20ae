import { hostname } from "node:os";
import { createScheduler, defineTask, memoryStore, previewCron, previewSchedule } from "@dueline/core";
import { until } from "@dueline/test-servers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mail, newScheduler, refusal, remind } from "./support/app";
import { BY_ID, mount } from "./support/mount";

test("a type outside the allow-list cannot be seen, made or guessed", async () => {
  const { a, scheduler } = mount({ types: ["email", remind] });
  const { id } = await scheduler.forTenant("a").schedule("broken");
  await scheduler.tick();
  for (const action of BY_ID) {
    expect(await refusal(a[action]({ id })), action).toBe("NOT_FOUND");
  }
  expect(await refusal(a.runs({ taskId: id }))).toBe("NOT_FOUND");
  for (const filter of [{}, { type: "broken" }]) {
    const counts = [
      (await a.list(filter)).total,
      (await a.runs(filter)).total,
      (await a.replay(filter)).count,
    ];
    expect(counts).toEqual([0, 0, 0]);
    expect(await a.stats(filter)).toMatchObject({ totalTasks: 0, byType: [], recentRuns: { total: 0 } });
  }
  expect((await a.types()).map(({ type }) => type)).toEqual(["email", "remind"]);
  expect(await refusal(a.create({ type: "broken" }))).toBe("BAD_REQUEST type");
  await expect(a.create({ type: "brokem" })).rejects.toThrow(/The types are email, remind$/);
});

describe("authorize", () => {
  test("is asked by every procedure, and only true allows", async () => {
    const asked: string[] = [];
    const allow = ["cancelMany", "deleteMany", "pauseMany", "resumeMany", "runMany", "send"] as const;
    const { a, scheduler, router } = mount({ allow, authorize: (_, action) => asked.push(action) as never });
    const { id } = await scheduler.forTenant("a").schedule("internal");
    const inputs: Record<string, object> = { create: mail, validateCron: { expression: "@daily" } };
    for (const action of ["list", "replay", "runs", "stats", "types", "onChange", "previewSchedule"])
      inputs[action] = {};
    for (const action of ["failures", "usage", "workers", ...allow]) inputs[action] = { type: "email" };
    Object.assign(inputs, { send: { id, event: "go" }, children: { id, step: "all" } });
    inputs.outcomes = { taskIds: [id] };
    for (const action of Object.keys(router.tasks)) {
      expect(await refusal(Object(a)[action](inputs[action] ?? { id })), action).toBe("FORBIDDEN");
    }
    expect(asked).toEqual(Object.keys(router.tasks));
  });

  test("creating a key that exists needs leave to update or read that task", async () => {
    const { a, as } = mount({
      authorize: (ctx, _, { task }) => !task || task.createdBy === Object(ctx).user.id,
    });
    const eve = as({ user: { id: "eve", space: "a" } });
    const reminder = { type: "remind", payload: { eventId: "7" }, in: "1h" };
    const { id } = await a.create(reminder);
    await a.create({ ...mail, key: "k" });
    expect(await refusal(eve.create({ ...reminder, payload: { eventId: " 7 " } }))).toBe("FORBIDDEN");
    expect(await refusal(eve.create({ ...mail, key: "k" }))).toBe("FORBIDDEN");
    expect(await refusal(eve.create({ ...mail, key: "k", ifExists: "keep" }))).toBe("FORBIDDEN");
    expect(await refusal(eve.create({ ...reminder, payload: {} }))).toBe("BAD_REQUEST payload.eventId");
    expect(await a.create({ ...reminder, name: "Moved" })).toMatchObject({ id, name: "Moved" });
  });

  test("keeping a key that exists needs leave to read it, however keep is spelt", async () => {
    const { a } = mount({ authorize: (_, action) => action !== "byId" });
    await a.create({ ...mail, key: "k" });
    expect(await refusal(a.create({ ...mail, key: "k", ifExists: " Keep" as "keep" }))).toBe("FORBIDDEN");
  });

  test("a caller who may not read runs gets none through byId or explain", async () => {
    const { a, scheduler } = mount({ authorize: (_, action) => action !== "runs" });
    const { id } = await a.create({ type: "broken" });
    await scheduler.tick();
    expect((await a.byId({ id })).runs).toEqual([]);
    expect(await refusal(a.byId({ id, includeRuns: true }))).toBe("FORBIDDEN");
    expect(JSON.stringify(await a.explain({ id }))).not.toContain("hunter2");
  });
});

describe("limits", () => {
  test.each([
    [{ every: "299s" }, "every"],
    [{ cron: "* * * * *" }, "cron"],
    [{ cron: "*/7 * * * *" }, "cron"],
    [{ cron: "0,30 0 0 1 1 *" }, "cron"],
    [{ cron: "0,5,10,15,20,25,30,35,40,45,50,58 0,2,4,6,8,10,12,14,16,18,20,22,23 * * *" }, "cron"],
    [{ cron: "0,59 0,23 1,30 * *" }, "cron"],
    [{ cron: "nonsense" }, "cron"],
    [{ every: "5m", missed: " ALL " as "all" }, "missed"],
    [{ retry: { maxRetries: 1_000_000, delay: 0 } }, "retry.maxRetries"],
    [{ timeout: "3m" }, "timeout"],
  ])("%j is refused by create, by an existing key and by update", async (settings, field) => {
    const { a } = mount({ minPeriod: "5m" });
    const task = { type: "remind", payload: { eventId: "1" } };
    expect(await refusal(a.create({ ...task, ...settings }))).toBe(`BAD_REQUEST ${field}`);
    const { id } = await a.create({ ...task, cron: "*/5 * * * *", retry: { maxRetries: 10 }, timeout: "2m" });
    expect(await refusal(a.create({ ...task, ...settings }))).toBe(`BAD_REQUEST ${field}`);
    expect(await refusal(a.update({ id, ...settings }))).toBe(`BAD_REQUEST ${field}`);
  });

  test("validateCron agrees with create, and a daily task is a day apart in any zone", async () => {
    const { a } = mount({ minPeriod: "1d" });
    expect(await a.validateCron({ expression: "@hourly" })).toMatchObject({
      isValid: false,
      error: "has runs 1 hour apart, and they must be at least 1 day apart",
    });
    for (const expression of ["0 9 * * *", " @Daily ", "0\u00a09 ? * mon-fri", "0 0 L * *", "0 0 29 2 *"]) {
      expect((await a.validateCron({ expression, timezone: "Europe/Berlin" })).error, expression).toBeNull();
    }
  });

  test("the shortest gap is the one found by walking every run", () => {
    const some = (min: number, max: number) =>
      fc
        .uniqueArray(fc.integer({ min, max }), { minLength: 1, maxLength: 2 })
        .map((values) => values.join(","));
    const date = fc.oneof(
      fc.constantFrom("* * *", "1,28 * *", "* * 1,5", "13 * 5"),
      some(1, 31).map((days) => `${days} * *`),
    );
    fc.assert(
      fc.property(fc.tuple(some(0, 59), some(0, 59), some(0, 23), date), (fields) => {
        const cron = fields.join(" ");
        const runs = [new Date("2024-01-01")];
        while (runs.at(-1)!.getUTCFullYear() < 2026 && runs.length < 800) {
          runs.push(...previewCron(cron, { after: runs.at(-1), count: 100 }).next);
        }
        const gaps = runs.slice(2).map((at, index) => at.getTime() - runs[index + 1]!.getTime());
        expect(previewSchedule({ cron }).shortestGap).toBe(Math.min(...gaps));
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test("maxRetries and maxTimeout can be raised, and an unrestricted mount has neither", async () => {
    const generous = { ...mail, retry: { maxRetries: 50 }, timeout: "2h" };
    expect(await refusal(mount().a.create(generous))).toBe("ACCEPTED");
    expect(
      await refusal(mount({ minPeriod: "1m", maxRetries: 50, maxTimeout: "2h" }).a.create(generous)),
    ).toBe("ACCEPTED");
  });

  test("the cap on live tasks holds for every way of bringing one back", async () => {
    const { a, b, scheduler } = mount({ maxLiveTasks: () => 1 });
    const { id } = await a.create({ type: "broken", key: "k" });
    await scheduler.tick();
    await a.create({ ...mail, in: "1h" });
    for (const call of [
      () => a.create(mail),
      () => a.create({ type: "broken", key: "k" }),
      () => a.update({ id, in: "1m" }),
      () => a.runNow({ id }),
      () => a.resetRetries({ id }),
      () => a.replay(),
    ]) {
      expect(await refusal(call()), String(call)).toBe("TOO_MANY_REQUESTS");
    }
    expect(await refusal(b.create(mail))).toBe("ACCEPTED");
  });
});

describe("what is shown", () => {
  /** Every answer that a caller can get about some tasks that have run, as text. */
  async function everything(rules: Parameters<typeof mount>[0], who: "a" | "admin" = "a") {
    const mounted = mount(rules);
    const [api, { a, scheduler }] = [mounted[who], mounted];
    const tasks = [
      await a.create({ ...mail, key: "k" }),
      await a.create({ type: "remind", payload: { eventId: "secret-event" } }),
      await a.create({ type: "broken" }),
    ];
    const worker = await scheduler.start();
    await until(async () => (await a.stats()).recentRuns.total === 3);
    const answers: unknown[] = [tasks, await api.stats()];
    await worker.stop();
    answers.push(await api.list(), await api.runs(), await a.create({ ...mail, key: "k", ifExists: "keep" }));
    for (const { id } of tasks) {
      for (const action of [
        "byId",
        "explain",
        "update",
        "runNow",
        "disable",
        "enable",
        "resetRetries",
        "cancel",
        "delete",
      ] as const) {
        answers.push(await api[action]({ id }));
      }
    }
    return JSON.stringify(answers);
  }
  const worker = `${hostname().slice(0, 40)}:${process.pid}`;

  test("an admin sees it all", async () => {
    const text = await everything({}, "admin");
    for (const part of ["secret@", "secret-event", "sending to", "hunter2", '"stack"', worker])
      expect(text).toContain(part);
  });

  test("a tenant sees no stacks or host names by default", async () => {
    const text = await everything({});
    for (const part of ["secret@", "sending to", "hunter2"]) expect(text).toContain(part);
    for (const part of ['"stack"', worker]) expect(text).not.toContain(part);
    expect(await everything({ show: { stacks: true } })).toContain('"stack"');
  });

  test("a key that is hidden cannot be searched for", async () => {
    const { a } = mount({ show: { payloads: false } });
    await a.create({ type: "remind", payload: { eventId: "secret-event" } });
    await a.create({ ...mail, key: "own" });
    expect(await refusal(a.list({ text: "secret-e" }))).toBe("BAD_REQUEST text");
    expect(await refusal(a.list({ type: "remind", key: "secret-event" }))).toBe("BAD_REQUEST key");
    expect((await a.list({ type: "email", text: "ow", key: "own" })).total).toBe(1);
    expect((await a.list({ text: " " })).total).toBe(2);
  });

  test("nor can the key of a type that only another process defines", async () => {
    const store = memoryStore();
    await newScheduler(store).forTenant("a").schedule("remind", { eventId: "secret-event" });
    const { a } = mount(
      { show: { payloads: false } },
      createScheduler({ store, tasks: [defineTask("other", { handler() {} })] }),
    );
    expect((await a.list()).tasks).toMatchObject([{ key: null }]);
    for (const filter of [{ text: "secret" }, { type: "remind", key: "secret-event" }]) {
      expect((await a.list(filter)).total).toBe(0);
    }
  });

  test("what is hidden is in no answer", async () => {
    const text = await everything({ show: { payloads: false, logs: false, errors: false } });
    for (const part of ["secret", "sending to", "hunter2"]) expect(text).not.toContain(part);
  });
});
