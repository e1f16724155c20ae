import { setTimeout as sleep } from "node:timers/promises";
import { memoryStore, type Store } from "@dueline/core";
import { virtualClock } from "@dueline/core/testing";
import { expect, test } from "vitest";
import { storage } from "../scheduler/fixtures";
import { dice, unlessTooLate, World } from "./mixed-world";

// Mixes what users mix, under ticks that each have a new scheduler. MODEL_SEEDS=500 makes a long run.

const MANY = Number(process.env.MODEL_SEEDS ?? 0);
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

async function story(seed: number, store: Store, unit: number, pass: (ms: number) => unknown) {
  const [roll, world] = [dice(seed), new World(store, unit)];
  const client = world.open();
  const versions = new Map<string, number>();
  const replaced = new Set<string>();
  let [events, version] = [0, 0];

  const replace = async (
    key: string,
    how: (payload: { program: number; version: number; depth: number }) => Promise<{ id: string }>,
  ) => {
    const payload = { program: seed * 10 + Number(key), version: ++version, depth: 0 };
    const { id } = await how(payload);
    if (versions.has(id)) replaced.add(id);
    versions.set(id, payload.version);
  };
  const send = (id: string) => client.send(id, "e", { number: ++events, version: versions.get(id) ?? 0 });
  const schedule = (key: string) =>
    replace(key, (payload) =>
      client.schedule("flow", payload, { key, expiresAfter: roll(4) === 0 ? 15 * unit : undefined }),
    );

  async function act(running?: string) {
    // Occurrences are told apart by their due times.
    await pass(1);
    const { tasks } = await client.list({ type: ["flow", "part", "nightly"], limit: 1000 });
    const chosen = roll(2) ? tasks : tasks.filter(({ type }) => type !== "part");
    const task = (roll(2) && tasks.find(({ id }) => id === running)) || chosen[roll(chosen.length || 1)];
    const type = (["flow", "part"] as const)[roll(2)];
    if (!task) return schedule("0");
    const { id, key } = task;
    const acts = [
      () => schedule(`${roll(4)}`),
      () => task.type === "flow" && replace(key!, (payload) => client.update(id, { payload })),
      () => send(id),
      () => send(id),
      () => task.type === "flow" && schedule(key!).then(() => send(id)),
      () =>
        task.type === "flow" &&
        replace(key!, (payload) => client.update(id, { payload })).then(() => send(id)),
      () => client.pause(id),
      () => client.resume(id),
      () => task.type !== "nightly" && client.cancel(id),
      // A completed task would rightly begin again, and so would one that completes before this has its lock.
      () => ["failed", "cancelled", "expired", "paused"].includes(task.status) && client.runNow(id),
      () => client.resetRetries(id),
      () => client.update(id, { priority: roll(10) }),
      () => client.replay(roll(2) ? { type } : {}),
      () => client[(["pauseMany", "resumeMany", "runMany", "cancelMany"] as const)[roll(4)]!]({ type }),
      () => client.prune({ olderThan: (5 + roll(30)) * unit }),
      () => roll(4) === 0 && task.type === "part" && client.delete(id),
      () => {
        world.declaration = { version: ++version, every: 30 + 10 * roll(3) };
        replaced.add(tasks.find(({ type }) => type === "nightly")?.id ?? "");
      },
      () => (world.isBroken = roll(2) === 0),
    ];
    await Promise.resolve(acts[roll(acts.length)]!()).catch(unlessTooLate);
  }

  // Acts come one at a time, so that the model knows which version was current at each.
  let acting = Promise.resolve();
  const actInTurn = (running?: string) => (acting = acting.then(() => act(running)).then(() => {}));
  async function tick(units: number) {
    await pass(units * unit + 1);
    const process = world.open();
    await process.tick({ concurrency: 1 + roll(5), budget: "50s" });
    await process.close();
    await acting;
    await world.checkWaits(client);
  }

  for (const key of "0123") await schedule(key);
  world.interfere = async (id) => void (roll(2) && (await actInTurn(id)));
  for (let round = 0; round < 30; round++) {
    for (let acts = roll(4); acts > 0; acts--) await actInTurn();
    await tick(roll(6));
  }

  // From here each task is given only what it says that it needs, so a wake that was lost would leave it waiting.
  world.interfere = async () => {};
  world.isBroken = false;
  await tick(1);
  await client.cancelMany({ type: "nightly" });
  await client.resumeMany({ status: "paused" });
  await tick(1);
  await client.replay({ type: "flow" });
  for (let round = 0; ; round++) {
    await tick(5);
    const { tasks } = await client.list({ enabled: true, limit: 1000 });
    if (tasks.length === 0) break;
    expect(round, JSON.stringify(await client.explain(tasks[0]!.id))).toBeLessThan(150);
    for (const { id } of tasks) {
      if ((await client.steps(id)).some(({ status, event }) => status === "waiting" && event)) await send(id);
    }
  }
  await client.close();

  expect(world.faults).toEqual([]);
  const count = (list: string[], key: string) => list.filter((each) => each === key).length;
  for (const key of new Set([...world.ended, ...world.told])) {
    const ends = count(world.ended, key);
    // A task that has been replaced is also told of when it has failed too often in a row. That stands for the end
    // of the occurrence too, unless it goes on to wait or expire.
    const mayHaveStreak = replaced.has(key.split(" ")[0]!) && (ends === 0 || world.wentOn.has(key));
    expect(mayHaveStreak ? [ends, ends + 1] : [ends], key).toContain(count(world.told, key));
  }
}

test.each(seeds(MANY || 12))("story %i on the memory store", (seed) => {
  const clock = virtualClock(new Date("2030-01-01T00:00:00Z"));
  return story(seed, memoryStore({ clock }), 60_000, (ms) => clock.advance(ms));
});

test.each(seeds(Math.ceil(MANY / 20) || 1))("story %i on PostgreSQL", { timeout: 180_000 }, async (seed) => {
  const store = (await storage("postgres"))();
  await story(seed, store, 20, sleep).finally(() => store.close());
});
