import { defineTask, type Failure, PermanentError, type TaskDefinition } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import {
  atMinute,
  fail,
  failure,
  gate,
  job,
  minute,
  open,
  openOn,
  other,
  STORES,
  statuses,
  virtual,
} from "./fixtures";

function listening() {
  const told: (Failure & { tenant: string | null })[] = [];
  return {
    told,
    onFailure: (failure: Failure, run: { tenant: string | null }) =>
      void told.push({ ...failure, tenant: run.tenant }),
  };
}

describe.each(STORES)("on %s", (kind) => {
  test("it is told once, after the last retry, in a task that has no tenant", async () => {
    const { told, onFailure } = listening();
    const scheduler = await openOn(kind, [job(fail, { retry: { maxRetries: 2, delay: 0 } }).task, other], {
      onFailure,
    });
    const task = await scheduler.forTenant("acme").schedule("job", undefined, { key: "k" });
    await scheduler.schedule(other);
    await scheduler.tick({ types: ["job"] });
    expect(told).toEqual([
      {
        reason: "failed",
        task: { id: task.id, type: "job", key: "k", tenant: "acme" },
        scheduledFor: task.nextRunAt,
        error: expect.objectContaining({ message: "boom" }),
        tenant: null,
      },
    ]);
  });

  test.each(["definition", "task"])(
    "a task that a paused type holds expires on time, by its %s's setting",
    async (whose) => {
      const { told, onFailure } = listening();
      const expiry = { expiresAfter: 300 };
      const scheduler = await openOn(kind, [job(undefined, whose === "task" ? {} : expiry).task], {
        onFailure,
      });
      await scheduler.pauseType("job");
      await scheduler.start();
      const { id } = await scheduler.schedule("job", undefined, whose === "task" ? expiry : {});
      const patient = await scheduler.schedule("job", undefined, { expiresAfter: "1h" });
      await until(() => told.length > 0);
      expect(told).toMatchObject([{ reason: "expired", task: { id }, error: null }]);
      expect([await statuses(scheduler, id), await statuses(scheduler, patient.id)]).toEqual([
        ["expired"],
        [],
      ]);
    },
  );

  test("a retry that a limit holds expires when its occurrence does", async () => {
    const limits = { rateLimit: { max: 1, per: "1h" }, expiresAfter: "1h" };
    const scheduler = await openOn(kind, [job(fail, { ...limits, retry: { delay: 0 } }).task]);
    const { id } = await scheduler.schedule("job", undefined, { at: new Date(Date.now() - 3_597_000) });
    await until(async () => (await scheduler.tick()).runs.expired > 0);
    expect(await statuses(scheduler, id)).toEqual(["failed", "expired"]);
  });
});

test("every failed occurrence of a recurring task is told, and is an event", async () => {
  const { told, onFailure } = listening();
  const { scheduler, pass } = virtual([job(() => Promise.reject(new PermanentError("no"))).task], {
    onFailure,
  });
  const events: string[] = [];
  scheduler.on("task.failed", ({ task }) => events.push(task.status));
  await scheduler.schedule("job", undefined, { every: "1h" });
  await pass("150m");
  expect(told.map(({ scheduledFor }) => minute(scheduledFor))).toEqual([60, 120]);
  expect(events).toEqual(["scheduled", "scheduled"]);
});

test.each(["once", "skip"] as const)(
  "with missed: %s, one call tells of all that were passed over",
  async (missed) => {
    const { told, onFailure } = listening();
    const { scheduler, clock } = virtual([other], { onFailure });
    await scheduler.schedule(other, undefined, { every: "1h", missed });
    clock.advance("330m");
    await scheduler.tick();
    expect(told).toMatchObject([{ reason: "missed", scheduledFor: atMinute(60), error: null }]);
  },
);

test("five lost runs end only the occurrence, and it hears of that from a process that has no onFailure", async () => {
  const { told, onFailure } = listening();
  const door = gate();
  const { task, seen } = job(door.wait);
  const { scheduler, store, clock } = virtual([task], { onFailure });
  const { id } = await scheduler.schedule(task, undefined, { every: "1d", at: atMinute(0) });
  for (let lost = 1; lost <= 5; lost++) {
    void open(store, [task], { lease: "1h", onFailure }).tick();
    await until(() => seen.length === lost);
    clock.advance("2h");
    await open(store, [other]).tick();
  }
  await scheduler.tick();
  door.open();
  expect(told).toMatchObject([{ reason: "failed", task: { id }, error: { name: "LeaseLost" } }]);
  expect(await scheduler.get(id)).toMatchObject({ status: "scheduled", nextRunAt: atMinute(24 * 60) });
});

test.each([false, true])(
  "during the deploy that adds it, it hears of the old version's own failures (with steps: %s)",
  async (withSteps) => {
    const { told, onFailure } = listening();
    const doomed = defineTask("doomed", {
      retry: { maxRetries: 0 },
      handler: (_, run) => (withSteps ? run.step("only", fail) : fail()),
    });
    const { store, scheduler: old } = virtual([doomed]);
    await old.schedule(doomed);
    await old.tick();
    expect((await old.list()).total).toBe(1);
    const next = open(store, [doomed], { onFailure });
    await next.tick();
    const { id } = await old.schedule(doomed);
    await old.tick();
    await next.tick();
    expect(told).toMatchObject([{ reason: "failed", task: { id } }]);
  },
);

test("its own failure is retried and logged, and goes no further", async () => {
  const [errors, calls] = [[] as unknown[], [] as number[]];
  const { scheduler, pass } = virtual([job(fail, { retry: { maxRetries: 0 } }).task], {
    onFailure: (_failure, run) => calls.push(run.attempt) && fail(),
    logger: { info() {}, warn() {}, error: ({ type }) => void errors.push(type) },
  });
  await scheduler.schedule("job");
  await pass("1d");
  expect(calls).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(errors).toEqual(["job", "dueline.on-failure"]);
});

test("a success, a retry, a snooze and a cancellation are not failures", async () => {
  const { told, onFailure } = listening();
  const uneven = defineTask("uneven", {
    handler: (_, run) => [fail, () => run.snooze("1m"), () => {}][run.attempt - 1]?.(),
  });
  const { scheduler, pass } = virtual([uneven], { onFailure });
  const { id } = await scheduler.schedule(uneven);
  await scheduler.cancel((await scheduler.schedule(uneven)).id);
  await pass("1h");
  expect([await statuses(scheduler, id), told]).toEqual([["failed", "snoozed", "succeeded"], []]);
});

test("it must be a function", async () => {
  expect((await failure(() => virtual([], { onFailure: "page" as never }))).message).toMatch(/^onFailure/);
});

test("a scheduler with an onFailure and no tasks can pause any type", async () => {
  const { scheduler } = virtual<TaskDefinition>([], { onFailure() {} });
  await scheduler.pauseType("job");
  expect((await scheduler.stats()).byType).toMatchObject([{ type: "job", paused: true }]);
});
