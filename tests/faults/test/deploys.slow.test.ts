import { until } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { releases } from "../../compatibility/support/releases";
import { bundle } from "./support/bundle";
import { only, PATIENT, setUp } from "./support/rig";
import type { WorkerConfig } from "./support/worker-process";

const current = await bundle("version-main");

async function app() {
  const rig = await setUp();
  await rig.scheduler.migrate();
  async function start(config: Partial<WorkerConfig>, program = current) {
    const process = rig.spawn({ ...PATIENT, ...config }, program);
    await rig.seen({ event: "ready", pid: process.pid });
    return process;
  }
  const stored = async () => only((await rig.scheduler.list()).tasks);
  return {
    rig,
    start,
    stored,
    goesOn: () => rig.seen({ event: "end" }, rig.ledger.count({ event: "end" }) + 3),
    becomes: (payload: unknown) =>
      until(async () => (await stored()).payload === payload, { timeout: 90_000 }),
    changes: () =>
      rig.ledger
        .read({ event: "warning" })
        .flatMap(({ message = "" }) => /^Declared schedule (.*)/.exec(message)?.[1] ?? []),
    /** How far apart the occurrences are that have run. */
    gaps() {
      const times = rig.ledger.read({ event: "end" }).map(({ scheduledFor = 0 }) => scheduledFor);
      return [...new Set(times.slice(1).map((time, index) => time - times[index]!))];
    },
  };
}

test("a rolling deploy and its rollback each change a schedule once, and lose and double no occurrence", async () => {
  const { start, stored, goesOn, becomes, changes, gaps } = await app();
  const old = [await start({ version: 1 }), await start({ version: 1 })];
  await goesOn();
  const fresh = [];
  for (const leaving of old) {
    fresh.push(await start({ version: 2 }));
    await goesOn();
    expect((await stored()).payload).toBe(1);
    await leaving.end("SIGTERM");
  }
  await becomes(2);
  await goesOn();

  await start({ version: 1 });
  await goesOn();
  await fresh[0]!.end("SIGTERM");
  await fresh[1]!.end("SIGTERM");
  await becomes(1);
  await goesOn();
  expect([changes(), gaps()]).toEqual([["changed", "changed"], [1000]]);
}, 240_000);

test("the survivor takes over from a version that is killed, and an operator's pause stands", async () => {
  const { rig, start, stored, becomes } = await app();
  const old = await start({ version: 1, lease: 5000 });
  await rig.scheduler.pause((await stored()).id);
  await start({ version: 2 });
  await old.end("SIGKILL");
  await becomes(2);
  expect((await stored()).status).toBe("paused");
}, 240_000);

test.each([...releases, "today" as const])(
  "a schedule outlives an instance that does not declare it, on the code of %s",
  async (release) => {
    const program = release === "today" ? current : await bundle("version-main", release);
    const { start, goesOn, changes, gaps } = await app();
    await start({ version: 1 });
    await goesOn();
    const passing = await start({ version: 0 }, program);
    await goesOn();
    await passing.end("SIGTERM");
    await goesOn();
    // 0.1.0 cancels such a schedule, and a run that it cancels in mid-flight is run again.
    const cancels = release === "0.1.0";
    expect(changes()).toEqual(cancels ? expect.arrayContaining(["restored"]) : []);
    expect(gaps().filter((gap) => !cancels || gap > 0)).toEqual([1000]);
  },
  240_000,
);

test("onFailure is called although its process is killed just after the commit", async () => {
  const { rig, start } = await app();
  const first = await start({ pages: "dies first", lease: 3000 });
  first.doomed = true;
  const { id } = only(await rig.add(1));
  expect(await first.exited).toBe("SIGKILL");
  await start({ pages: true });
  expect(only(await rig.seen({ event: "trouble" }))).toMatchObject({ taskId: id, message: "boom" });
});
