import { memoryStore, type Store } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { virtualClock } from "@dueline/core/testing";
import { createDatabase } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { claim, PAST, task, times } from "../../src/testing/conformance/fixtures";

const STORES: [string, () => Promise<Store>][] = [
  [
    "memory, on a clock that stands still",
    async () => memoryStore({ clock: virtualClock("2030-01-01T00:00:00Z") }),
  ],
  ["PostgreSQL", async () => postgresStore({ connectionString: await createDatabase() })],
];

test.each(STORES)("tenants whose ids count down hold up no other queue, in %s", async (_name, open) => {
  const store = await open();
  onTestFinished(() => store.close());
  const others = ["a", "z", null];
  await store.insert(others.flatMap((tenant) => times(30, () => task({ tenant }))));
  let id = 999;
  const newcomer = () => task({ tenant: `t${id--}`, dueAt: id % 2 ? null : PAST });
  await store.insert(times(3, newcomer));

  const served: (string | null)[] = [];
  for (let turn = 0; turn < 30; turn++) {
    // One for each that is served, so that there is always a newcomer ahead of the round.
    if (served.at(-1)?.startsWith("t")) await store.insert([newcomer()]);
    served.push(...(await claim(store, { fair: true, limit: 1 })).tasks.map(({ tenant }) => tenant));
  }
  for (const tenant of others)
    expect(served.filter((one) => one === tenant).length).toBeGreaterThanOrEqual(3);
  const newcomers = served.filter((tenant) => !others.includes(tenant));
  expect(newcomers.length).toBeGreaterThan(12);
  expect(newcomers).toEqual(times(newcomers.length, (n) => `t${999 - n}`));
});
