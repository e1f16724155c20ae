import { describeSchedule, type Failure, previewSchedule, type TaskClient } from "@dueline/core";
import { describe, expect, test } from "vitest";
import {
  atMinute,
  FUTURE,
  fail,
  failure,
  gate,
  history,
  job,
  minute,
  open,
  openOn,
  other,
  STORES,
  statuses,
  virtual,
} from "./fixtures";

const key = "k";
const until = atMinute(30);

async function ran(client: TaskClient) {
  const runs = await history(client);
  return runs
    .filter((run) => run.type !== "dueline.on-failure" && run.status === "succeeded")
    .map((run) => minute(run.scheduledFor));
}

describe.each([{ every: "10m" }, { cron: "*/10 * * * *" }])("%j", (rhythm) => {
  test.each([
    [{ until }, [10, 20, 30]],
    [{ until: new Date(+until - 1) }, [10, 20]],
    [{ until: "2030-01-01 01:25", timezone: "Europe/Berlin" }, [10, 20]],
    [{ at: atMinute(20), until }, [20, 30]],
    [{ until, maxRuns: 2 }, [10, 20]],
    [{ until, maxRuns: 9 }, [10, 20, 30]],
    [{ until: atMinute(9) }, []],
    [{ at: atMinute(-60), until: atMinute(-5) }, []],
  ])("with %j runs at %j, as its preview says, and completes", async (bounds, expected) => {
    const failures: Failure[] = [];
    const { scheduler, pass } = virtual([other], { onFailure: (told) => void failures.push(told) });
    const when = { ...rhythm, ...bounds };
    const { id, schedule, nextRunAt } = await scheduler.schedule(other, undefined, when);
    expect(minute(nextRunAt)).toBe(expected[0] ?? null);
    await pass("2h");
    expect(await ran(scheduler)).toEqual(expected);
    expect(await scheduler.get(id)).toMatchObject({
      status: "completed",
      nextRunAt: null,
      runCount: expected.length,
    });
    expect(failures).toEqual([]);
    const preview = previewSchedule(when, { after: atMinute(0) });
    expect(preview.next.map(minute)).toEqual(expected);
    expect(preview.description).toBe(describeSchedule(schedule));
    expect((await scheduler.explain(id)).message).toMatch(
      "maxRuns" in bounds && bounds.maxRuns === 2
        ? /maximum of 2 runs/
        : /no occurrence left before its end, 20/,
    );
  });

  test.each([
    ["once", [30], { skipped: 2, resumesAt: until.toISOString() }],
    ["all", [10, 20, 30], undefined],
    ["skip", [], { skipped: 3 }],
  ] as const)("after an outage past its end, missed %s makes up %j", async (missed, expected, result) => {
    const { scheduler, clock, pass } = virtual([other]);
    const { id } = await scheduler.schedule(other, undefined, { ...rhythm, until, missed });
    clock.advance("5h");
    await pass("1h");
    expect(await ran(scheduler)).toEqual(expected);
    expect((await history(scheduler)).find((run) => run.status === "skipped")?.result).toEqual(result);
    expect((await scheduler.get(id))?.status).toBe("completed");
  });

  test("the last occurrence is retried past the end, and its failure is told", async () => {
    const failures: Failure[] = [];
    const { task } = job(fail, { retry: { maxRetries: 1, delay: "1h" } });
    const { scheduler, pass } = virtual([task], { onFailure: (told) => void failures.push(told) });
    const { id } = await scheduler.schedule(task, "a", { ...rhythm, until: atMinute(10) });
    await pass("3h");
    expect(await statuses(scheduler, id)).toEqual(["failed", "failed"]);
    expect(failures).toMatchObject([{ reason: "failed", scheduledFor: atMinute(10) }]);
    expect((await scheduler.get(id))?.status).toBe("completed");
  });

  test("resuming it after its end completes it, and runNow is then one extra run", async () => {
    const { scheduler, pass } = virtual([other]);
    const { id } = await scheduler.schedule(other, undefined, { ...rhythm, until, paused: true });
    await pass("1h");
    expect((await scheduler.explain(id)).message).toMatch(/its end has passed/);
    expect(await scheduler.resume(id)).toMatchObject({ status: "completed", nextRunAt: null });
    await scheduler.runNow(id);
    await pass("1h");
    expect(await ran(scheduler)).toEqual([60]);
    expect(await scheduler.get(id)).toMatchObject({ status: "completed", runCount: 0 });
  });

  test.each(["update", "its key"])("%s moves the end, and no occurrence is lost or repeated", async (how) => {
    const { scheduler, clock, pass } = virtual([other]);
    const when = { ...rhythm, key, at: atMinute(10) };
    const { id } = await scheduler.schedule(other, undefined, { ...when, until: atMinute(15) });
    const endAt = (end: Date | null) =>
      how === "update"
        ? scheduler.update(id, { until: end })
        : scheduler.schedule(other, undefined, { ...when, until: end ?? undefined });
    await pass("12m");
    expect(await endAt(atMinute(15))).toMatchObject({ status: "completed", updatedAt: atMinute(10) });
    expect(await endAt(until)).toMatchObject({ status: "scheduled", nextRunAt: atMinute(20), runCount: 1 });
    clock.advance("9m");
    expect(await endAt(null)).toMatchObject({ nextRunAt: atMinute(20), runCount: 1 });
    await pass("20m");
    expect(await endAt(atMinute(45))).toMatchObject({ status: "completed", nextRunAt: null, runCount: 4 });
    expect(await ran(scheduler)).toEqual([10, 20, 30, 40]);
  });

  test("a declared one stays ended through a restart and a deletion, until the code moves its end", async () => {
    const declare = (end: Date) => [
      job(undefined, { recurring: { ...rhythm, at: atMinute(20), until: end } }).task,
    ];
    const { scheduler: reader, store, clock } = virtual([job().task]);
    const deploy = async (end: Date) => {
      clock.advance("5m");
      await clock.run(open(store, declare(end)), "55m");
    };
    await deploy(until);
    await deploy(until);
    expect(await ran(reader)).toEqual([20, 30]);
    await reader.delete({ type: "job", key: "dueline:recurring" });
    await deploy(until);
    await deploy(atMinute(200));
    expect(await ran(reader)).toEqual([190, 200]);
  });
});

test("a cron's start holds through a resume and a new expression, and one in the past makes nothing up", async () => {
  const { scheduler } = virtual([other]);
  const { id } = await scheduler.schedule(other, undefined, {
    cron: "*/10 * * * *",
    at: atMinute(61),
    until: FUTURE,
  });
  await scheduler.pause(id);
  expect((await scheduler.resume(id)).nextRunAt).toEqual(atMinute(70));
  expect(await scheduler.update(id, { cron: "*/15 * * * *" })).toMatchObject({
    nextRunAt: atMinute(75),
    schedule: { kind: "cron", cron: "*/15 * * * *", timezone: "UTC", at: atMinute(61), until: FUTURE },
  });
  expect((await scheduler.update(id, { cron: "*/15 * * * *", at: atMinute(-600) })).nextRunAt).toEqual(
    atMinute(15),
  );
  expect((await scheduler.update(id, { every: "1h" })).schedule).toEqual({
    kind: "interval",
    every: 3_600_000,
    anchor: atMinute(60),
    until: FUTURE,
  });
  expect((await scheduler.update(id, { at: atMinute(5) })).schedule).toEqual({
    kind: "once",
    at: atMinute(5),
  });
  expect((await scheduler.update(id, { until: null })).nextRunAt).toEqual(atMinute(5));
  await failure(() => scheduler.update(id, { until: FUTURE }));
});

test.each([{ every: "10m" }, { cron: "*/10 * * * *" }])(
  "%j still recurs when one update moves its start and takes its end away",
  async (rhythm) => {
    const { scheduler, pass } = virtual([other]);
    const { id } = await scheduler.schedule(other, undefined, { ...rhythm, until });
    await scheduler.update(id, { at: atMinute(40), until: null });
    await pass("65m");
    expect(await ran(scheduler)).toEqual([40, 50, 60]);
  },
);

test("a time past the end, set by a release that knows no until, is not run or reported", async () => {
  const failures: Failure[] = [];
  const { scheduler, store, pass } = virtual([other], { onFailure: (told) => void failures.push(told) });
  const { id } = await scheduler.schedule(other, undefined, { every: "10m", until });
  await store.transact(async (session) => {
    const [task] = await session.lock([{ id }]);
    await session.update([{ ...task!, scheduledFor: +atMinute(40), nextRunAt: +atMinute(40) }]);
  }, {});
  await pass("1h");
  expect([await ran(scheduler), failures, (await scheduler.get(id))?.status]).toEqual([[], [], "completed"]);
});

describe.each(STORES)("on %s", (kind) => {
  test("a task that has ended is stored as completed", async () => {
    const scheduler = await openOn(kind, [other]);
    const task = await scheduler.schedule(other, undefined, { cron: "@daily", until: "2020-01-01T00:00Z" });
    expect(task).toMatchObject({ status: "completed", nextRunAt: null });
    expect(await scheduler.get(task.id)).toEqual(task);
  });

  test("an end that is set during a run makes it the last", async () => {
    const door = gate();
    const scheduler = await openOn(kind, [job(door.wait).task]);
    const { id } = await scheduler.schedule("job", "a", {
      every: "1 month",
      at: new Date(Date.now() - 1000),
    });
    const tick = scheduler.tick();
    await door.reached;
    expect((await scheduler.get(id))?.nextRunAt).not.toBeNull();
    expect(await scheduler.update(id, { until: new Date() })).toMatchObject({
      status: "running",
      nextRunAt: null,
    });
    door.open();
    await tick;
    expect(await scheduler.get(id)).toMatchObject({ status: "completed", runCount: 1 });
  });
});

test.each([FUTURE, FUTURE.toISOString()])("one update can give days a zone and the end %j", async (until) => {
  const { scheduler } = virtual([other]);
  const { id } = await scheduler.schedule(other, undefined, { every: "1d" });
  const { schedule } = await scheduler.update(id, { timezone: "Europe/Berlin", until });
  expect(schedule).toMatchObject({ timezone: "Europe/Berlin", until: FUTURE });
});
