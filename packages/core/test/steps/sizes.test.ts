import { defineTask, memoryStore } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import { expect, test, vi } from "vitest";
import { history, open, openOn, other, statuses } from "../scheduler/fixtures";
import { flow, NO_RETRY } from "./fixtures";

test("joins that end together read no more than the journal has room for", async () => {
  const big = defineTask("big", { handler: () => "x".repeat(250_000) });
  const { task } = flow((run) =>
    Promise.all([..."abcd"].map((name) => run.join(name, Array(40).fill({ type: big })))),
  );
  const store = memoryStore();
  const read = vi.spyOn(store.journal!, "children");
  const scheduler = open(store, [task, big]);
  const { id } = await scheduler.schedule(task);
  for (const type of ["flow", "big", "flow"] as const) await scheduler.tick({ types: [type] });
  expect((await scheduler.explain(id)).message).toMatch(/"b".*16 MiB/);
  const children = (await Promise.all(read.mock.results.map(({ value }) => value))).flat();
  expect(children.length * 250_000).toBeLessThan(16 * 1024 * 1024);
});

test("a journal that takes several statements to read comes back whole", async () => {
  const { task } = flow(async (run) => {
    const names = Array.from({ length: 40 }, (_, n) => `step ${n}`);
    const results = await Promise.all(names.map((name) => run.step(name, () => name.padEnd(250_000))));
    await run.waitFor("go");
    return results.every((result, n) => result.trim() === names[n]);
  });
  const scheduler = await openOn("postgres", [task]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick({ budget: "50s" });
  await scheduler.send(id, "go", null);
  await scheduler.tick({ budget: "50s" });
  expect((await history(scheduler)).at(-1)?.result).toBe(true);
  expect((await scheduler.steps(id)).map(({ runId }) => runId)).toEqual(Array(41).fill(`${id}.1`));
});

test("cancelling many parents cancels all their children", async () => {
  const { task } = flow((run) => run.join("all", Array(700).fill({ type: other, in: "1h" })));
  const scheduler = open(memoryStore(), [task, other]);
  await scheduler.scheduleMany(Array(4).fill({ type: task }));
  await scheduler.tick();
  expect((await scheduler.cancelMany({ type: "flow" })).count).toBe(4);
  expect((await scheduler.stats()).byStatus.cancelled).toBe(2804);
});

test("a result that a LATIN1 database has no characters for is kept, and its step is done once", async () => {
  const work = vi.fn(() => "é 日本 🎉");
  const { task } = flow(async (run) => {
    const first = await run.step("greet", work);
    await run.waitFor("go");
    return first === "é 日本 🎉";
  }, NO_RETRY);
  const scheduler = open(postgresStore({ connectionString: await createDatabase({ encoding: "LATIN1" }) }), [
    task,
  ]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick();
  expect(await statuses(scheduler)).toEqual(["snoozed"]);
  await scheduler.send(id, "go", null);
  await scheduler.tick();
  expect((await history(scheduler)).at(-1)?.result).toBe(true);
  expect(work).toHaveBeenCalledOnce();
});

test("children that fail with long errors never fail their parent", async () => {
  const page = "502 Bad Gateway ".repeat(250);
  const mail = defineTask("mail", { ...NO_RETRY, handler: () => Promise.reject(new Error(page)) });
  const { task } = flow(async (run) => {
    const lengths = (await run.join("all", Array(5000).fill({ type: mail }))).map(
      ({ error }) => error?.message.length,
    );
    return run.step("after", () => [lengths.length, lengths[0], lengths.at(-1)]);
  });
  const scheduler = open(memoryStore(), [task, mail]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick({ concurrency: 100, budget: "55s" });
  expect((await history(scheduler, id)).at(-1)?.result).toEqual([5000, 4000, 100]);
});

test("steps that fail with long errors leave room for results", async () => {
  const error = Object.assign(new Error("x".repeat(4000)), { stack: "y".repeat(16_000) });
  const { task } = flow(async (run) => {
    await Promise.allSettled(
      Array.from({ length: 1000 }, (_, n) => run.step(`${n}`, () => Promise.reject(error))),
    );
    return (await run.step("after", () => "z".repeat(200_000))).length;
  }, NO_RETRY);
  const scheduler = open(memoryStore(), [task]);
  await scheduler.schedule(task);
  await scheduler.tick({ budget: "55s" });
  expect(await history(scheduler)).toMatchObject([{ result: 200_000 }]);
});

test("joins with more children than a journal could answer for are refused before any is stored", async () => {
  const { task } = flow((run) =>
    Promise.all([..."abcd"].map((name) => run.join(name, Array(50_000).fill({ type: other })))),
  );
  const scheduler = open(memoryStore(), [task, other]);
  const { id } = await scheduler.schedule(task);
  await scheduler.tick({ budget: "55s" });
  expect([(await scheduler.explain(id)).message, (await scheduler.list()).total]).toEqual([
    expect.stringMatching(/"d".*16 MiB/),
    1,
  ]);
});
