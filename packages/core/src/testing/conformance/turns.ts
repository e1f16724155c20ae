import assert from "node:assert/strict";
import type { ClaimedTask } from "../../rules/record";
import type { ClaimRequest, Store } from "../../stores/store";
import {
  AWKWARD,
  type Cases,
  claim,
  edit,
  HOUR,
  handled,
  ids,
  PAST,
  pass,
  read,
  sameTasks,
  success,
  task,
  times,
} from "./fixtures";

const pairOf = ({ type, tenant }: Pick<ClaimedTask, "type" | "tenant">): string => `${type}/${tenant ?? ""}`;

/** `count` tasks of each pair, such as `a/t` or `b/`. Each pair's are all due before the next one's. */
function backlogs(pairs: readonly string[], count: number): ReturnType<typeof task>[] {
  return pairs.flatMap((pair, place) =>
    times(count, (index) =>
      task({ type: pair.slice(0, 1), tenant: pair.slice(2) || null, dueAt: PAST + place * count + index }),
    ),
  );
}

/** Claims fairly once for each limit, and finishes what it takes. */
async function serve(
  store: Store,
  limits: number[],
  request: Partial<ClaimRequest> = {},
): Promise<ClaimedTask[]> {
  const served: ClaimedTask[] = [];
  for (const limit of limits) {
    const { tasks, lease } = await claim(store, { fair: true, limit, ...request });
    if (tasks.length > 0) await store.settle(tasks.map((one) => success(one, lease)));
    served.push(...tasks);
  }
  return served;
}

/** Asserts that each of these pairs is served once before any is served again. */
function assertRounds(served: readonly ClaimedTask[], pairs: readonly string[], rounds: number): void {
  assert.deepEqual(
    times(rounds, (round) =>
      served
        .slice(round * pairs.length, (round + 1) * pairs.length)
        .map(pairOf)
        .sort(),
    ),
    times(rounds, () => pairs.toSorted()),
  );
}

const PAIRS = ["b/u", "a/t", "a/", `a/${AWKWARD}`, "b/"];
const singly = (count: number): number[] => times(count, () => 1);

const cases: Cases = {
  async "pairs take turns with one slot, and across claims of any size"(store) {
    const tasks = backlogs(PAIRS, 8);
    await store.insert(tasks.toReversed());
    const served = await serve(store, [...singly(7), 2, 3, 11, 4, 100]);
    assertRounds(served, PAIRS, 8);
    for (const pair of PAIRS) {
      const own = (one: Pick<ClaimedTask, "type" | "tenant">): boolean => pairOf(one) === pair;
      assert.deepEqual(ids(served.filter(own)), ids(tasks.filter(own)));
    }
  },

  async "a pair that is alone gets every slot, and a newcomer is served next"(store) {
    await store.insert(backlogs(["a/m"], 300));
    assert.equal((await serve(store, [100])).length, 100);
    for (const newcomer of [{ tenant: "z" }, { tenant: "c" }, { tenant: null }, { type: "b", tenant: "m" }]) {
      const late = task({ ...newcomer, dueAt: null });
      await store.insert([late]);
      sameTasks(await serve(store, [1]), [late]);
      assert.equal((await serve(store, [20])).length, 20);
    }
  },

  async "a stream of new tenants, whose ids grow with time, holds up no other pair"(store) {
    const waiting = backlogs(["a/t0", "a/z", "a/", "b/"], 2);
    await store.insert(waiting);
    const served: ClaimedTask[] = [];
    for (let newcomer = 100; newcomer < 130; newcomer++) {
      await store.insert([task({ tenant: `t${newcomer}`, dueAt: null })]);
      served.push(...(await serve(store, [1])));
    }
    sameTasks(
      served.filter(({ id }) => ids(waiting).includes(id)),
      waiting,
    );
  },

  async "priority comes before turns"(store) {
    const urgent = times(4, () => task({ tenant: "t", priority: 9 }));
    await store.insert([...backlogs(["a/u", "b/"], 2), ...urgent]);
    const served = await serve(store, [1, 2, 3, 2]);
    assert.deepEqual(ids(served.slice(0, 4)), ids(urgent));
    assertRounds(served.slice(4), ["a/u", "b/"], 2);
  },

  async "a task gets its turn once it falls due, and not before"(store) {
    const [soon, later] = [
      task({ tenant: "u", dueAt: null, delay: 50 }),
      task({ tenant: "v", dueAt: null, delay: HOUR }),
    ];
    const now = await store.insert([...backlogs(["a/t"], 5), soon, later]);
    await pass(store, now + 50);
    assertRounds(await serve(store, [2]), ["a/t", "a/u"], 1);
    const rest = await claim(store, { fair: true });
    assert.deepEqual([rest.tasks.length, rest.more, rest.nextDueAt], [4, false, now + HOUR]);
  },

  async "turns hold under each limit"(store) {
    const pairs = ["a/t", "a/u", "a/"];
    await store.insert(backlogs(pairs, 12));
    for (const limits of [{ concurrency: 1 }, { concurrency: 2, concurrencyPerTenant: 2 }]) {
      assertRounds(
        await serve(
          store,
          times(6, () => 9),
          { types: [handled("a", limits)] },
        ),
        pairs,
        2,
      );
    }
    const served: ClaimedTask[] = [];
    for (let max = 1; max <= 6; max++) {
      served.push(...(await serve(store, [9], { types: [handled("a", { rateLimit: { max, per: HOUR } })] })));
    }
    assertRounds(served, pairs, 2);
  },

  async "a limited type goes on where it left off, however many rounds the others have had"(store) {
    const pairs = ["a/t", "a/u", "a/v"];
    await store.insert([...backlogs(pairs, 5), ...backlogs(["b/t"], 100)]);
    const served = await serve(
      store,
      times(6, () => 10),
      { types: [handled("a", { concurrency: 1 }), handled("b")] },
    );
    assert.equal(served.length, 60);
    assertRounds(
      served.filter(({ type }) => type === "a"),
      pairs,
      2,
    );
  },

  async "another worker's claims of one type starve no other"(store) {
    await store.insert([...backlogs(["a/t"], 100), ...backlogs(["b/t", "c/t"], 5)]);
    const served: ClaimedTask[] = [];
    for (let turn = 0; turn < 6; turn++) {
      await serve(store, [5], { types: [handled("a")] });
      served.push(...(await serve(store, [1], { types: ["a", "b", "c"].map((type) => handled(type)) })));
    }
    assertRounds(served, ["b/t", "c/t"], 3);
  },

  async "slow types share slowLimit, and the pairs of quick ones fill the rest"(store) {
    const quick = ["b/t", "b/u", "b/v"];
    await store.insert([
      ...backlogs(
        times(30, (index) => `a/${index}`),
        1,
      ),
      ...backlogs(quick, 5),
    ]);
    const served = await serve(store, [8], {
      types: [{ ...handled("a"), slow: true }, handled("b")],
      slowLimit: 2,
    });
    assert.equal(served.length, 8);
    assertRounds(served.slice(2), quick, 2);
  },

  async "a pair whose tasks must be passed over holds up no other"(store) {
    const [suspects, sound] = [[task(), task({ tenant: "t" })], task({ tenant: "u" })];
    await store.insert([...suspects, sound]);
    for (const suspect of suspects) await edit(store, suspect, () => ({ lostCount: 3 }));
    sameTasks(await serve(store, [1], { lostBelow: 3 }), [sound]);
    sameTasks(await serve(store, [1, 1]), suspects);
  },

  async "concurrent claims share one order of turns"(store) {
    await store.insert(backlogs(PAIRS, 20));
    const served = (await Promise.all(times(5, () => serve(store, [3, 3])))).flat();
    assert.deepEqual(served.map(pairOf).sort(), PAIRS.flatMap((pair) => times(6, () => pair)).sort());
  },

  async "queueAt counts the tasks whose turns come first"(store) {
    const tasks = [...backlogs(["a/t"], 6), ...backlogs(PAIRS, 2), task({ priority: 9 })];
    const soon = task({ type: "b", tenant: "w", dueAt: null, delay: 20 });
    await store.insert(tasks);
    const early = ids(await serve(store, [3]));
    await pass(store, (await store.insert([soon, task({ priority: 8 })])) + 20);
    const places = new Map<string, number>();
    for (const one of [...tasks, soon].filter(({ id }) => !early.includes(id))) {
      const among = { types: ["a", "b"], ratePeriod: 0, fair: true };
      places.set(one.id, (await store.queueAt(await read(store, one), among)).ahead);
    }
    const order = ids(await serve(store, [100]));
    for (const [id, ahead] of places) assert.equal(ahead, order.indexOf(id));
  },

  async "with concurrencyPerTenant, tenants take turns at a rate limit even when a claim is not fair"(store) {
    const pairs = ["a/t", "a/u", "a/v"];
    await store.insert(backlogs(pairs, 10));
    const served: ClaimedTask[] = [];
    for (const max of [2, 4, 6]) {
      const types = [handled("a", { concurrencyPerTenant: 2, rateLimit: { max, per: HOUR } })];
      served.push(...(await serve(store, [1, 9], { types, fair: false })));
    }
    assertRounds(served, pairs, 2);
  },
};

/** They ask nothing of a store that does not set `takesTurns`. */
export const turnCases: Cases = Object.fromEntries(
  Object.entries(cases).map(([name, check]) => [
    name,
    async (store) => (store.takesTurns ? check(store) : undefined),
  ]),
);
