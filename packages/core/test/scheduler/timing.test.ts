import { describeSchedule, previewCron } from "@dueline/core";
import { describe, expect, test } from "vitest";
import {
  atMinute,
  FUTURE,
  history,
  job,
  minute,
  NEVER_POLL,
  openOn,
  other,
  reaches,
  STORES,
  statuses,
  virtual,
} from "./fixtures";

test.each([
  [{}, 0],
  [{ in: "90s" }, 1.5],
  [{ in: "2 hours" }, 120],
  [{ at: atMinute(7) }, 7],
  [{ at: "2030-01-01T03:00:00+02:00" }, 60],
  [{ at: "2030-01-01 09:00", timezone: "Asia/Kolkata" }, 210],
  [{ at: atMinute(-60) }, 0],
])("%j runs once, at minute %d", async (options, expected) => {
  const { scheduler, pass } = virtual([other]);
  const { id } = await scheduler.schedule(other, undefined, options);
  await pass("1d");
  expect((await history(scheduler)).map((run) => minute(run.startedAt))).toEqual([expected]);
  expect(await scheduler.get(id)).toMatchObject({ status: "completed", runCount: 1, nextRunAt: null });
});

test("a task does not start a millisecond early", async () => {
  const { scheduler, pass } = virtual([other]);
  await scheduler.schedule(other, undefined, { in: 1000 });
  await pass(999);
  expect(await statuses(scheduler)).toEqual([]);
  await pass(1);
  expect(await statuses(scheduler)).toEqual(["succeeded"]);
});

test.each([
  [{ every: "10m" }, [10, 20, 30]],
  [{ every: "10m", at: atMinute(3) }, [3, 13, 23]],
])("%j does not drift when runs take time", async (options, expected) => {
  const { scheduler, clock, pass } = virtual([job((): void => clock.advance("4m")).task]);
  await scheduler.schedule("job", "a", { ...options, maxRuns: 3 });
  await pass("2h");
  expect((await history(scheduler)).map((run) => minute(run.startedAt))).toEqual(expected);
});

test.each([
  [
    "a skipped time runs as the gap ends",
    "03-09",
    "30 2 * * *",
    ["03-09T07:30", "03-10T07:00", "03-11T06:30"],
  ],
  [
    "a repeated time runs the first time",
    "11-02",
    "30 1 * * *",
    ["11-02T05:30", "11-03T05:30", "11-04T06:30"],
  ],
])("%s, as previewCron says", async (_, day, cron, expected) => {
  const { scheduler, clock, pass } = virtual([other]);
  const [timezone, after] = ["America/New_York", new Date(`2030-${day}T00:00Z`)];
  clock.advance(after.getTime() - clock.now());
  await scheduler.schedule(other, undefined, { cron, timezone });
  await pass("3d");
  const started = (await history(scheduler)).map((run) => run.startedAt);
  expect(started).toEqual(expected.map((time) => new Date(`2030-${time}Z`)));
  expect(previewCron(cron, { timezone, after, count: 3 }).next).toEqual(started);
});

test("schedules are shown in their normal form, and in words", async () => {
  const { scheduler } = virtual([other]);
  const daily = await scheduler.schedule(other, undefined, { cron: " @Daily " });
  expect(daily.schedule).toEqual({ kind: "cron", cron: "0 0 * * *", timezone: "UTC" });
  const hourly = await scheduler.schedule(other, undefined, { every: "60m" });
  expect(describeSchedule(hourly.schedule)).toBe("Every hour");
});

test("a one-off schedule that came through JSON is put in words, as a recurring one is", async () => {
  const { schedule } = await virtual([other]).scheduler.schedule(other);
  expect(describeSchedule(JSON.parse(JSON.stringify(schedule)))).toBe("Once, at 2030-01-01T00:00:00.000Z");
});

describe.each(STORES)("on %s", (kind) => {
  test.each([{ every: 50 }, { cron: "* * * * * *" }])(
    "%j completes at maxRuns, never early",
    async (when) => {
      const scheduler = await openOn(kind, [other]);
      const { id } = await scheduler.schedule(other, undefined, { ...when, maxRuns: 2, missed: "all" });
      await scheduler.start(NEVER_POLL);
      await reaches(scheduler, id, "completed");
      const runs = await history(scheduler);
      expect(runs).toHaveLength(2);
      expect(+runs[1]!.scheduledFor - +runs[0]!.scheduledFor).toBe(when.every ?? 1000);
      for (const run of runs) expect(+run.startedAt).toBeGreaterThanOrEqual(+run.scheduledFor);
    },
  );

  test("higher priorities go first, then the earliest due", async () => {
    const { task, seen } = job();
    const scheduler = await openOn(kind, [task]);
    const priorities = ["low", 0, undefined, "urgent", 8, "high"] as const;
    await scheduler.scheduleMany(
      priorities.map((priority) => ({ type: task, payload: `${priority}`, priority })),
    );
    await scheduler.schedule(task, "older", { at: "2020-01-01T00:00Z" });
    await scheduler.schedule(task, "future", { at: FUTURE, priority: 9 });
    await scheduler.tick({ concurrency: 1 });
    expect(seen).toEqual(["urgent", "8", "high", "older", "undefined", "low", "0"]);
  });
});
