import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { expect, test } from "vitest";
import { ann, mail, newScheduler, refusal, signedIn, t } from "./support/app";
import { mount } from "./support/mount";

const BULK = ["cancelMany", "deleteMany", "pauseMany", "resumeMany", "runMany"] as const;

function rest(options: object) {
  const handle = createAdminHandler({
    scheduler: newScheduler(),
    authorize: () => true,
    basePath: "/",
    ...options,
  });
  const headers = { "content-type": "application/json", cookie: "a" };
  return (path: string, body?: object) =>
    handle(
      new Request(`http://app.test${path}`, {
        method: body ? "POST" : "GET",
        headers,
        body: JSON.stringify(body),
      }),
    );
}

test("a mount that was written for 0.1 takes no bulk action, and REST does not pause a type", async () => {
  const { a, admin, scheduler } = mount({ authorize: (_ctx, action) => action !== "delete" });
  await a.create(mail);
  for (const action of BULK) {
    await expect(a[action]()).rejects.toThrow("add it to the mount's allow option");
    expect(await refusal(admin[action]({ type: "email" }))).toBe("FORBIDDEN");
  }
  const send = rest({ scheduler });
  for (const path of [
    "/cancel-many",
    "/delete-many",
    "/pause-many",
    "/resume-many",
    "/run-many",
    "/types/pause",
  ]) {
    expect((await send(path, { type: "email" })).status, path).toBe(403);
  }
  expect((await scheduler.stats()).byType).toMatchObject([{ paused: false, byStatus: { scheduled: 1 } }]);
});

test("a bulk action changes only what its caller could change one by one", async () => {
  const { a, b, as, scheduler } = mount({
    allow: BULK,
    types: ["email"],
    authorize: (ctx, action, { task }) => action !== "delete" || task?.createdBy === Object(ctx).user.id,
  });
  const own = await a.create(mail);
  await as({ user: { id: "amy", space: "a" } }).create(mail);
  await b.create(mail);
  await scheduler.forTenant("a").schedule("internal", undefined);

  expect((await a.deleteMany({ dryRun: true })).count).toBe(1);
  expect((await a.deleteMany()).count).toBe(1);
  expect(await scheduler.get(own.id)).toBeNull();
  expect((await a.cancelMany()).count).toBe(1);
  expect((await scheduler.stats()).byStatus).toMatchObject({ cancelled: 1, scheduled: 2 });
});

test("over REST it needs the single action's permission too, and a list of types is no filter", async () => {
  const scheduler = newScheduler();
  await scheduler.schedule("email", mail.payload);
  const send = rest({
    scheduler,
    allow: BULK,
    types: ["email"],
    authorize: (_: Request, action: string) => action !== "delete",
  });
  expect((await send("/delete-many", { type: "email" })).status).toBe(403);
  expect(await (await send("/cancel-many", { text: " " })).json()).toMatchObject({
    error: { issues: [{ path: ["filter"] }] },
  });
  expect(await (await send("/cancel-many", { status: ["scheduled"] })).json()).toMatchObject({ count: 1 });
});

test("a tenant's REST mount cannot pause a type, even if it is allowed", async () => {
  expect(
    (await rest({ tenant: () => "a", allow: ["pauseType"] })("/types/pause", { type: "email" })).status,
  ).toBe(403);
});

test("a dry run does not spell out a hidden key, or search for a caller who may not list", async () => {
  const { a } = mount({ allow: BULK, show: { payloads: false } });
  const blind = mount({ allow: BULK, authorize: (_ctx, action) => action !== "list" }).a;
  for (const action of [...BULK, "replay"] as const) {
    expect(await refusal(a[action]({ text: "secret", dryRun: true }))).toBe("BAD_REQUEST text");
    expect(await refusal(a[action]({ type: "remind", key: "secret", dryRun: true }))).toBe("BAD_REQUEST key");
    expect(await refusal(blind[action]({ text: "secret", dryRun: true }))).toBe("FORBIDDEN");
  }
});

test("the new reads keep to the tenant, the types, show and the older permissions", async () => {
  const { a, b, scheduler } = mount();
  const { id } = await a.create({ type: "broken" });
  await scheduler.tick();
  const worker = await scheduler.start();
  const under = (rules: Parameters<typeof mount>[0]) => mount(rules, scheduler).a;
  const everything = async (caller: typeof a) =>
    JSON.stringify([
      await caller.failures(),
      await caller.outcomes({ taskIds: [id] }),
      await caller.workers(),
    ]);

  expect(await everything(a)).toMatch(/hunter2.*"failed".*worker-1/);
  expect(await everything(a)).not.toContain(worker.id);
  for (const caller of [b, under({ types: ["email"] })])
    expect(await everything(caller)).not.toMatch(/broken|failed/);
  expect(await refusal(under({ types: ["email"] }).usage({ type: "broken" }))).toBe("BAD_REQUEST type");
  expect((await under({ show: { errors: false } }).failures()).groups).toMatchObject([
    { count: 1, error: { message: "The details are hidden." } },
  ]);

  const older = under({ authorize: (_ctx, action) => action !== "runs" && action !== "stats" });
  const reads = [
    older.failures(),
    older.outcomes({ taskIds: [id] }),
    older.workers(),
    older.usage({ type: "broken" }),
  ];
  expect(await Promise.all(reads.map(refusal))).toEqual(Array(4).fill("FORBIDDEN"));
});

test("usage tells authorize its type, and asks for stats as stats itself does", async () => {
  const asked: unknown[] = [];
  const { a } = mount({ authorize: (_ctx, action, target) => asked.push([action, target]) > 0 });
  await a.usage({ type: "email" });
  expect(asked).toEqual([
    ["usage", { type: "email" }],
    ["stats", {}],
  ]);
});

test("the task that calls onFailure does not show an error that the mount hides", async () => {
  const broken = defineTask("broken", {
    retry: { maxRetries: 0 },
    handler: () => Promise.reject(new Error("hunter2")),
  });
  const told: unknown[] = [];
  const scheduler = createScheduler({
    store: memoryStore(),
    tasks: [broken],
    logger: { debug() {}, info() {}, warn() {}, error() {} },
    onFailure: ({ error }) => told.push(error?.message),
  });
  const { id } = await scheduler.schedule(broken);
  await scheduler.tick();
  for (const rules of [
    { show: { errors: false } },
    { authorize: (_: Request, action: string) => action !== "runs" },
  ]) {
    const answer = await (await rest({ scheduler, ...rules })("/?type=dueline.on-failure")).text();
    expect(JSON.parse(answer).tasks).toMatchObject([{ payload: { reason: "failed", task: { id } } }]);
    expect(answer).not.toContain("hunter2");
  }
  expect(told).toEqual(["hunter2"]);
});

test("a hand-made scheduler is told which method it lacks", async () => {
  const { failures: _failures, ...scheduler } = newScheduler();
  const router = t.router({
    tasks: createScheduledTasksRouter({ scheduler, procedure: signedIn, tenant: "all" }),
  });
  await expect(router.createCaller(ann).tasks.failures()).rejects.toThrow('no method "failures"');
});

test("a scheduler with no definitions pauses any type", async () => {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [] });
  expect((await rest({ scheduler, allow: ["pauseType"] })("/types/pause", { type: "email" })).status).toBe(
    200,
  );
  expect((await scheduler.stats()).byType).toMatchObject([{ type: "email", paused: true }]);
});

test("REST streams a tenant's changes until its reader leaves", async () => {
  const scheduler = newScheduler();
  const response = await rest({ scheduler, tenant: () => "a" })("/changes");
  expect(response.headers.get("content-type")).toBe("text/event-stream");
  const events = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  expect((await events.read()).value).toMatch(/^data: \{"at":".*"\}\n\n$/);
  await scheduler.forTenant("a").schedule("internal");
  expect((await events.read()).value).toMatch(/^data: /);
  await events.cancel();
});

test("REST's stream ends cleanly when the scheduler closes", async () => {
  const scheduler = newScheduler();
  const response = await rest({ scheduler })("/changes");
  await scheduler.close();
  expect(await response.text()).toMatch(/^data: /);
});
