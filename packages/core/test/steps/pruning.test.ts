import type { Store } from "@dueline/core";
import type { StepRecord, TaskRecord } from "@dueline/core/store";
import { describe, expect, onTestFinished, test } from "vitest";
import { addRuns, edit, nowOf, PAST, pass, run, task, times } from "../../src/testing/conformance/fixtures";
import { STORES, storage } from "../scheduler/fixtures";

const EVERYTHING = { succeeded: 0, other: 0, limit: 2000, dryRun: false };
const DAILY = { kind: "interval", every: 86_400_000, anchor: PAST } as const;

function step(taskId: string, journal: number, position = 1): StepRecord {
  const instants = { startedAt: PAST, finishedAt: PAST, wakeAt: null };
  const rest = {
    turn: 1,
    runNumber: 1,
    event: null,
    value: "1",
    children: null,
    pending: null,
    fatal: false,
  };
  return {
    taskId,
    journal,
    position,
    name: `${position}`,
    kind: "step",
    status: "succeeded",
    ...instants,
    ...rest,
  };
}

describe.each(STORES)("on %s", (kind) => {
  async function openStore() {
    const store = (await storage(kind))();
    onTestFinished(() => store.close());
    return store;
  }

  async function stored(store: Store, state: Partial<TaskRecord>, steps: (id: string) => StepRecord[]) {
    const one = task({ paused: true });
    await store.insert([one]);
    await edit(store, one, () => state);
    await store.transact(({ journal }) => journal!.write(steps(one.id)));
    return one.id;
  }

  test("after every batch of pruning, each task that is left has its whole journal, and no other journal is left", async () => {
    const store = await openStore();
    const sizes = [4000, 4000, 4000, 11_000, 10];
    const ids: string[] = [];
    for (const size of sizes) {
      const failed = { status: "failed", marks: { journal: { id: 1 } } } as const;
      ids.push(await stored(store, failed, (id) => times(size, (n) => step(id, 1, n))));
    }
    await addRuns(
      store,
      ids.map((taskId) => run({ taskId, status: "failed" })),
    );
    await pass(store, await nowOf(store));
    let batches = 0;
    for (let left = ids; left.length > 0; batches++) {
      await store.prune(EVERYTHING);
      left = (await store.find(ids.map((id) => ({ id })))).map(({ id }) => id);
      const journals = await Promise.all(ids.map((taskId) => store.journal!.read({ taskId, journal: 1 })));
      expect(journals.map(({ length }) => length)).toEqual(
        ids.map((id, n) => (left.includes(id) ? sizes[n] : 0)),
      );
    }
    // A transaction takes only so much.
    expect(batches).toBe(kind === "memory" ? 1 : 3);
  });

  test.each([
    [
      "a recurring task between occurrences",
      { recurrence: DAILY, marks: { journal: { id: 3, closed: true } } },
      [],
    ],
    ["an occurrence that is still open", { recurrence: DAILY, marks: { journal: { id: 3 } } }, [3]],
    ["a task that runs once", { marks: { journal: { id: 3, closed: true } } }, [3]],
  ] as const)(
    "old runs take the journals that they began, but not the one that %s needs",
    async (_, state, kept) => {
      const store = await openStore();
      const taskId = await stored(store, state, (id) => [step(id, 1), step(id, 3)]);
      await store.transact(async ({ journal }) => {
        for (const id of ["1", "3", "unread"]) await journal!.addEvent({ taskId, name: "e", id, data: "1" });
        const [first, second] = await journal!.unread([taskId], []);
        await journal!.markEvents({ taskId, journal: 1 }, { taken: [first!.number], refused: [] });
        await journal!.markEvents({ taskId, journal: 3 }, { taken: [second!.number], refused: [] });
      });
      await addRuns(
        store,
        times(4, (n) => run({ taskId, number: n + 1 })),
      );
      expect(await store.prune(EVERYTHING)).toEqual({ runs: 4, tasks: 0 });
      const steps = await store.transact(({ journal }) => journal!.find([step(taskId, 1), step(taskId, 3)]));
      expect(steps.map(({ journal }) => journal)).toEqual(kept);
      for (const id of ["1", "3", "unread"]) {
        const isKept = id === "unread" || kept.some((journal) => `${journal}` === id);
        expect(await store.transact(({ journal }) => journal!.wasSent(taskId, id)), id).toBe(isKept);
      }
    },
  );
});
