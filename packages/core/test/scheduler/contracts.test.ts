import { defineContract, defineTask, type Middleware, PermanentError } from "@dueline/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { FUTURE, failure, history, NO_SUCH_ID, open, other, STORES, storage, virtual } from "./fixtures";

const answer = defineContract("answer", {
  payload: z.object({ question: z.string() }),
  result: z.object({ text: z.string().transform((text) => text.trim()) }),
  events: { approval: z.object({ by: z.string().transform((name) => `${name}!`), on: z.date().optional() }) },
});
const WHY = { question: "why" };
const approving = answer.implement({
  handler: async (_payload, run) => ({ text: JSON.stringify((await run.waitFor("approval"))?.data) }),
});

describe.each(STORES)("on %s", (kind) => {
  test("a process with a contract schedules and edits its tasks, and only one that implements it runs them", async () => {
    const connect = await storage(kind);
    const web = open(connect(), [answer, other]);
    const task = await web.schedule(answer, WHY);
    await web.update(task, { payload: { question: "how" } });
    await web.tick();
    expect(await web.get(task)).toMatchObject({ status: "scheduled", lastRunAt: null });

    const answering = answer.implement({ handler: ({ question }) => ({ text: ` ${question} `, secret: 1 }) });
    await open(connect(), [answering]).tick();
    expect(await history(web, task.id)).toMatchObject([{ status: "succeeded" }]);
    expect((await history(web, task.id))[0]?.result).toEqual({ text: "how" });
  });

  test("send refuses another name or bad data at once, however the task is named", async () => {
    const connect = await storage(kind);
    const web = open(connect(), [answer]);
    const task = await web.schedule(answer, WHY, { key: "k" });
    for (const ref of [task, task.id, { type: "answer", key: "k" }] as string[]) {
      expect((await failure(() => web.send(ref, "aproval"))).message).toBe(
        'event: "aproval" is not an event of "answer". Did you mean "approval"?',
      );
      await failure(() => web.send(ref, "constructor"));
      expect((await failure(() => web.send(ref, "approval", { by: 1 }))).issues).toMatchObject([
        { path: ["data", "by"] },
      ]);
    }
    // A browser can send a Date only as a string. The transform applies once.
    await web.send(task.id, "approval", { by: "ann", on: FUTURE.toISOString() });
    await open(connect(), [approving]).tick();
    expect((await web.steps(task))[0]?.result).toEqual({ by: "ann!", on: FUTURE });
  });
});

test("a contract's recurring schedule is kept only by a process that implements it", async () => {
  const nightly = defineContract("nightly", { recurring: { every: "1h" } });
  const { scheduler: web, store, pass } = virtual([nightly]);
  await web.tick();
  expect((await web.list()).total).toBe(0);
  await open(store, [nightly.implement({ handler() {} })]).tick();
  await open(store, [defineContract("nightly")]).tick();
  await pass("2h");
  await open(store, [defineContract("nightly")]).tick();
  expect((await web.list()).tasks).toMatchObject([{ status: "scheduled" }]);
});

test("followUp and join take a contract or a definition that is not in tasks", async () => {
  const parent = defineTask("parent", {
    async handler(_payload, run) {
      const [child] = await run.join("ask", [{ type: answer, payload: WHY }]);
      run.followUp(other);
      return child.result?.text;
    },
  });
  const { scheduler, store } = virtual([parent]);
  const { id } = await scheduler.forTenant("a").schedule(parent);
  await scheduler.tick();
  await open(store, [answer.implement({ handler: () => ({ text: "because" }) })]).tick();
  await scheduler.tick();
  expect((await history(scheduler, id)).at(-1)?.result).toBe("because");
  expect((await scheduler.list({ status: "scheduled" })).tasks).toMatchObject([
    { type: "other", tenant: "a" },
  ]);
});

describe("result", () => {
  test.each([
    [{ text: 1 }, /does not fit its schema\. result\.text: /],
    [undefined, /does not fit its schema\. result: /],
    [{ text: "x".repeat(300_000) }, /cannot be kept as its result\. It is larger than 256 KiB/],
  ])(
    "one that cannot stand fails the task for good, in sight of middleware (%#)",
    async (returned, message) => {
      const thrown: unknown[] = [];
      const tracker: Middleware = (_call, next) =>
        next().catch((error) => Promise.reject(thrown[thrown.push(error) - 1]));
      const task = answer.implement({
        handler(_payload, run) {
          run.followUp(other);
          return returned as never;
        },
      });
      const { scheduler, pass } = virtual([task], { middleware: [tracker] });
      await scheduler.schedule(answer, WHY);
      await pass("1h");
      expect(await history(scheduler)).toMatchObject([
        { status: "failed", error: { message: expect.stringMatching(message) } },
      ]);
      expect((await scheduler.list()).tasks).toMatchObject([{ type: "answer", status: "failed" }]);
      expect(thrown).toEqual([expect.any(PermanentError)]);
    },
  );

  test("a run that snoozes has no result to check, even if its handler catches that and returns", async () => {
    const task = answer.implement({
      handler(_payload, run) {
        try {
          return run.attempt === 1 ? run.snooze("1m") : { text: "late" };
        } catch {
          return undefined as never;
        }
      },
    });
    const { scheduler, pass } = virtual([task]);
    await scheduler.schedule(answer, WHY);
    await pass("2m");
    expect(await history(scheduler)).toMatchObject([{ status: "snoozed" }, { result: { text: "late" } }]);
  });
});

test("waiting for an event that the type does not declare fails the task by name", async () => {
  const task = answer.implement({ handler: (_payload, run) => run.waitFor("other" as never) as never });
  const { scheduler, pass } = virtual([task]);
  await scheduler.schedule(answer, WHY);
  await pass("1h");
  expect(await history(scheduler)).toMatchObject([
    { status: "failed", error: { message: expect.stringContaining('"other" is not an event of "answer"') } },
  ]);
});

test("a definition's priority is the default of its tasks, however they are made", async () => {
  const urgent = defineContract("urgent", { priority: "urgent" });
  const parent = defineTask("parent", {
    priority: 0,
    recurring: { every: "1d", at: FUTURE },
    async handler(_payload, run) {
      await run.join("child", [{ type: urgent, name: "child" }]);
      run.followUp(urgent, undefined, { name: "follow-up" });
    },
  });
  const { scheduler } = virtual([urgent.implement({ handler() {} }), parent]);
  await scheduler.scheduleMany([
    { type: parent, name: "parent" },
    { type: urgent, name: "own", priority: 1 },
  ]);
  await scheduler.tick();
  const { tasks } = await scheduler.list();
  expect(Object.fromEntries(tasks.map(({ name, priority }) => [name ?? "declared", priority]))).toEqual({
    declared: 0,
    parent: 0,
    own: 1,
    child: 9,
    "follow-up": 9,
  });
});

test("a task, or its type and id, names that task to every method, and names none of another type or tenant", async () => {
  const { scheduler } = virtual([answer, other]);
  const [a, b] = [scheduler.forTenant("a"), scheduler.forTenant("b")];
  const task = await a.schedule(other, undefined, { key: "k", at: FUTURE });
  const calls = (view: typeof a, ref: typeof task) => [
    () => view.steps(ref),
    () => view.children(ref, "a"),
    () => view.send(ref, "approval", { by: "ann" }),
    () => view.update(ref, { name: "renamed" }),
    ...(["pause", "resume", "resetRetries", "runNow", "delete"] as const).map(
      (edit) => () => view[edit](ref),
    ),
  ];
  for (const [view, ref] of [
    [b, task],
    [a, { type: "answer", id: task.id }],
    [a, { ...task, id: NO_SUCH_ID }],
  ] as [typeof a, typeof task][]) {
    expect([await view.get(ref), await view.cancel(ref), (await view.explain(ref)).reason]).toEqual([
      null,
      null,
      "not_found",
    ]);
    for (const call of calls(view, ref)) expect((await failure(call, "NOT_FOUND")).message).toContain(ref.id);
  }
  expect((await scheduler.get({ type: "other", id: task.id }))?.status).toBe("scheduled");
  for (const call of calls(a, JSON.parse(JSON.stringify(task)))) await call();
  expect(await a.get(task)).toBeNull();
});

describe("two versions of a contract", () => {
  const v2 = defineContract("answer", {
    payload: z.object({ question: z.string(), tone: z.string().default("plain") }),
    events: { approval: z.object({ by: z.number() }), stop: z.undefined() },
  });

  test("a field with a default, and a new event, pass in both directions", async () => {
    const { scheduler: oldWeb, store } = virtual([answer]);
    const newWeb = open(store, [v2]);
    const fromNew = await newWeb.schedule(v2, { question: "why", tone: "warm" });
    await newWeb.send(fromNew, "stop");
    await open(store, [
      answer.implement({ handler: (payload) => ({ text: JSON.stringify(payload) }) }),
    ]).tick();
    await oldWeb.schedule(answer, WHY);
    await open(store, [v2.implement({ handler: ({ tone }) => tone })]).tick();
    const results = (await history(oldWeb)).map(({ result }) => result);
    expect(results).toEqual([{ text: '{"question":"why"}' }, "plain"]);
  });

  test("a handler is given only data that its own version takes", async () => {
    const { scheduler: worker, store } = virtual([approving]);
    const newWeb = open(store, [v2]);
    const task = await newWeb.schedule(v2, WHY);
    await newWeb.send(task, "approval", { by: 7 });
    await worker.tick();
    expect(await history(worker)).toMatchObject([
      { status: "snoozed", logs: [{ message: expect.stringContaining("data.by") }] },
    ]);
    await open(store, [v2.implement({ handler: (_payload, run) => run.waitFor("approval") })]).runNow(task);
    await open(store, [v2.implement({ handler: (_payload, run) => run.waitFor("approval") })]).tick();
    expect((await history(worker)).at(-1)?.result).toEqual({ data: { by: 7 } });
  });

  test("a payload that an old worker cannot parse is retried until a new one takes it", async () => {
    const v3 = defineContract("answer", { payload: z.object({ prompt: z.string() }) });
    const { scheduler: old, store, clock } = virtual([approving]);
    const next = open(store, [v3.implement({ handler: ({ prompt }) => prompt })]);
    await next.schedule(v3, { prompt: "why" });
    await old.tick();
    await clock.run(next, "1m");
    expect(await history(next)).toMatchObject([{ status: "failed" }, { result: "why" }]);
  });
});

const handler = () => ({ text: "" });
test.each<[string, () => unknown]>([
  ['tasks.1: "answer" is listed twice. Each type needs', () => virtual([answer, answer])],
  ['tasks.1: "answer" is listed twice. What implement() returns', () => virtual([answer, approving])],
  ['types: "answer" is only a contract here', () => virtual([answer]).scheduler.start({ types: ["answer"] })],
  ['types: "answer" is only a contract here', () => virtual([answer]).scheduler.tick({ types: ["answer"] })],
  ['type: "answer" is not a known task type', () => virtual([other]).scheduler.schedule(answer as never)],
  ["handler: is code, which a contract does not hold", () => defineContract("a", { handler } as never)],
  ["onFailure: is code", () => defineContract("a", { onFailure() {} } as never)],
  [
    'results: is not an option. Did you mean "result"?',
    () => defineContract("a", { results: z.any() } as never),
  ],
  ["result: must be a Standard Schema", () => defineContract("a", { result: {} as never })],
  ["events.go: must be a Standard Schema", () => defineContract("a", { events: { go: true as never } })],
  ["events: must have a schema for each event", () => defineContract("a", { events: ["go"] as never })],
  ["events: must have a schema for each event", () => defineContract("a", { events: z.object({}) as never })],
  ["priority: must be a whole number", () => defineContract("a", { priority: 10 })],
  ["handler: must be a function", () => answer.implement({} as never)],
  ["options: must be an object, not a function", () => answer.implement(handler as never)],
  ["onFailure: must be a function", () => answer.implement({ handler, onFailure: "page" as never })],
  ["retry: is a setting, not code", () => answer.implement({ handler, retry: {} } as never)],
  ['"answer" is a contract', () => answer.handler(WHY, undefined as never)],
  ["ref: has an id and no type", () => virtual([other]).scheduler.get({ id: NO_SUCH_ID } as never)],
])("bad use is refused: %s", async (message, call) => {
  expect((await failure(call)).message).toContain(message);
});
