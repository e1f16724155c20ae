import { defineTask, memoryStore } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { fail, gate, job, minute, NEVER_POLL, open, openOn, other, STORES, virtual } from "./fixtures";

const LATE = { at: new Date(0), expiresAfter: 1 };

test.each(STORES)(
  "on %s, alerts take a fifth of the slots, and other work goes on beside them",
  async (kind) => {
    const [pager, { task, seen }] = [gate(), job()];
    let [paging, told] = [0, 0];
    const scheduler = await openOn(kind, [task], {
      onFailure: () => ++paging && pager.wait().then(() => told++),
    });
    await scheduler.scheduleMany(Array(50).fill({ type: task, ...LATE }));
    await scheduler.start({ concurrency: 10, ...NEVER_POLL });
    await until(async () => paging >= 2 && (await scheduler.list({ status: "expired" })).total === 50);
    await scheduler.scheduleMany(Array(30).fill({ type: task }));
    await until(() => seen.length === 30);
    expect(paging).toBe(2);
    pager.open();
    await until(() => told === 50);
  },
);

test("with one slot, a backlog of alerts and one of tasks both move", async () => {
  const order: string[] = [];
  const { task } = job(() => order.push("task"));
  const scheduler = open(memoryStore(), [task], { onFailure: () => order.push("alert") });
  await scheduler.scheduleMany([
    ...Array(20).fill({ type: task, ...LATE }),
    ...Array(3).fill({ type: task }),
  ]);
  await scheduler.tick({ concurrency: 1 });
  expect([order.length, order[0], order.at(-1)]).toEqual([23, "alert", "alert"]);
});

test.each([
  ["between its runs", false],
  ["while it runs", true],
])(
  "a failing key that is scheduled again %s is told of once for each maxRetries + 1 failures",
  async (_, inRun) => {
    const again = () => scheduler.schedule("job", undefined, { key: "k", in: "1m" });
    const { task } = job(async () => (inRun ? again().then(fail) : fail()), {
      retry: { maxRetries: 3, delay: "1h" },
    });
    const told: unknown[] = [];
    const { scheduler, pass, clock } = virtual([task], {
      onFailure: ({ reason }) => told.push([reason, minute(new Date(clock.now()))]),
    });
    await again();
    for (let n = 0; n < 9; n++) await pass("1m").then(() => inRun || again());
    expect(told).toEqual([
      ["failed", 4],
      ["failed", 8],
    ]);
  },
);

test("a version that was told of keeps its retries and is not told of again, and a success ends the streak", async () => {
  const { task, seen } = job((_run, payload) => payload === "good" || fail(), {
    retry: { maxRetries: 1, delay: "10m" },
  });
  let told = 0;
  const { scheduler, pass } = virtual([task], { onFailure: () => told++ });
  for (const payload of ["a", "good", "b"])
    await scheduler.schedule(task, payload, { key: "k" }).then(() => pass("1m"));
  expect(told).toBe(0);
  await scheduler.schedule(task, "c", { key: "k" });
  await pass("1h");
  expect([told, seen.slice(-3)]).toEqual([1, ["b", "c", "c"]]);
});

test("alerts stop being stored once the process that had an onFailure is gone, and those left expire", async () => {
  const failing = defineTask("failing", { retry: { maxRetries: 0 }, handler: fail });
  const { scheduler, store, pass } = virtual([failing]);
  const failOnce = async () => {
    await scheduler.schedule(failing);
    await pass("5m");
    return (await scheduler.list({ type: "dueline.on-failure" as never, status: "scheduled" })).total;
  };
  await open(store, [failing, other], { onFailure() {} }).tick();
  expect([await failOnce(), await failOnce()]).toEqual([1, 1]);
  await pass("8d");
  expect(await failOnce()).toBe(0);
});
