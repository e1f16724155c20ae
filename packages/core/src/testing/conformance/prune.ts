import assert from "node:assert/strict";
import { newId } from "../../rules/id";
import type { NewTask } from "../../rules/record";
import type { TaskStatus } from "../../rules/status";
import type { Store } from "../../stores/store";
import {
  addRuns,
  allRuns,
  type Cases,
  claim,
  edit,
  HOUR,
  leased,
  nowOf,
  pass,
  run,
  sameTasks,
  success,
  task,
  times,
} from "./fixtures";

const DAY = 24 * HOUR;

async function stored(store: Store, statuses: readonly TaskStatus[]): Promise<NewTask[]> {
  const tasks = statuses.map(() => task({ paused: true }));
  await store.insert(tasks);
  for (const [index, one] of tasks.entries())
    await edit(store, one, () => ({ status: statuses[index] ?? "paused" }));
  return tasks;
}

export const pruneCases: Cases = {
  async "runs go by their age and status, in whatever order they were written"(store) {
    const now = await nowOf(store);
    const aged = (status: "succeeded" | "failed", days: number) =>
      run({ status, startedAt: now - days * DAY });
    const kept = [aged("succeeded", 1), aged("failed", 50)];
    await addRuns(store, [...kept, aged("succeeded", 50), aged("failed", 100)]);
    const request = { succeeded: 30 * DAY, other: 90 * DAY, limit: 100, dryRun: false };
    assert.deepEqual(await store.prune(request), { runs: 2, tasks: 0 });
    assert.deepEqual(await allRuns(store), kept);
  },

  async "only finished tasks with no lease go, and their keys are freed"(store) {
    const [windingDown, keyed] = [task(), task({ key: "k", paused: true })];
    await store.transact((session) => session.insert([windingDown, keyed]));
    await claim(store);
    await edit(store, windingDown, () => ({ status: "cancelled" }));
    await edit(store, keyed, () => ({ status: "completed" }));
    const live = [task(), task({ paused: true })];
    await store.insert(live);
    await stored(store, ["failed", "cancelled", "expired"]);
    await pass(store, await nowOf(store));
    const request = { succeeded: 0, other: 0, limit: 100, dryRun: false };
    assert.deepEqual(await store.prune({ ...request, other: HOUR }), { runs: 0, tasks: 1 });
    assert.deepEqual(await store.transact((session) => session.insert([task({ key: "k" })])), []);
    assert.deepEqual(await store.prune({ ...request, succeeded: HOUR }), { runs: 0, tasks: 3 });
    const survivors = [windingDown, ...live];
    sameTasks(await store.find(survivors.map(({ id }) => ({ id }))), survivors);
  },

  async "it keeps to its limit, and a dry run counts everything and deletes nothing"(store) {
    await stored(store, ["completed", "completed", "failed", "failed", "expired"]);
    await addRuns(
      store,
      times(7, (index) => run({ type: index % 2 ? "a" : "b" })),
    );
    await pass(store, await nowOf(store));
    const request = { succeeded: 0, other: 0, limit: 3, dryRun: false };
    assert.deepEqual(await store.prune({ ...request, dryRun: true }), { runs: 7, tasks: 5 });
    for (const [runs, tasks] of [
      [3, 3],
      [3, 2],
      [1, 0],
      [0, 0],
    ]) {
      assert.deepEqual(await store.prune(request), { runs, tasks });
    }
  },

  async "a type's retention is the one on record, or else the caller's for that type"(store) {
    if (!store.recordTypes) return;
    const [a, b] = [
      { type: "a", retention: { succeeded: 9 * DAY }, hasHook: false },
      { type: "b", retention: null, hasHook: true },
    ];
    await store.recordTypes([{ ...a, hasHook: true }, b, { ...b, type: "c" }]);
    await store.recordTypes([a, { ...b, type: "c", hasHook: false }]);
    assert.deepEqual(
      (await store.readTypes?.())?.sort((x, y) => x.type.localeCompare(y.type)),
      [a, b],
    );
    assert.deepEqual(await store.transact(async (session) => session.readTypes?.(["b", "c"])), [b]);

    const startedAt = (await nowOf(store)) - 2 * DAY;
    const runs = ["a", "b", "c"].map((type) => run({ type, startedAt }));
    await addRuns(store, [...runs, run({ type: "a", status: "failed", startedAt })]);
    const ofTypes = { a: { succeeded: 0, other: 9 * DAY }, b: { succeeded: 9 * DAY } };
    await store.prune({ succeeded: DAY, other: DAY, ofTypes, limit: 100, dryRun: false });
    assert.deepEqual((await allRuns(store)).reverse(), runs.slice(0, 2));
  },

  async "a settlement that deletes leaves earlier runs, and only acts under an unedited lease"(store) {
    if (!store.recordTypes) return;
    const [gone, edited, lost, kept] = [
      await leased(store),
      await leased(store),
      await leased(store),
      await leased(store),
    ];
    await edit(store, edited, ({ lease }) => ({ lease: lease && { ...lease, edits: {} } }));
    await addRuns(store, [run({ taskId: gone.id, number: 0, status: "failed" })]);
    const left = await store.settle([
      ...[gone, edited].map((one) => ({ ...success(one, one.held.lease), deletes: true })),
      { ...success(lost, newId()), deletes: true },
      success(kept, kept.held.lease),
    ]);
    assert.deepEqual(left.sort(), [edited.id, lost.id].sort());
    sameTasks(await store.find([gone, edited, lost, kept].map(({ id }) => ({ id }))), [edited, lost, kept]);
    const runs = (await allRuns(store)).map(({ taskId, status }) => [taskId, status]);
    assert.deepEqual(runs, [
      [kept.id, "succeeded"],
      [gone.id, "failed"],
    ]);
  },
};
