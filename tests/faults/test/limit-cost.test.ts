import { createDatabase } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import {
  claim,
  HOUR,
  handled,
  ids,
  task,
  times,
} from "../../../packages/core/src/testing/conformance/fixtures";
import { meteredStore, openTransaction } from "./support/cost";
import { CLAIM } from "./support/proxy";
import { RELEASED } from "./support/releases";

const rated = (max: number, per = 24 * HOUR) => ({ types: [handled("a", { rateLimit: { max, per } })] });

test("a rate-limited claim and its refund read the same late in the period as early", async () => {
  const { store, measure, sql } = await meteredStore(await createDatabase());
  await store.insert(times(10, () => task()));
  let started = 0;

  async function costsAfter(starts: number): Promise<number[]> {
    await sql(`insert into dueline.rate_starts
      select 'a', now() - interval '1 h' + n * interval '1 ms', gen_random_uuid(), 1 from generate_series(${started + 1}, ${starts}) n`);
    started = starts;
    const last = await measure(CLAIM, () => claim(store, rated(starts + 1)));
    const full = await measure(CLAIM, () => claim(store, rated(starts + 1)));
    expect([last, full].map(({ result }) => result.tasks.length)).toEqual([1, 0]);
    const refund = await measure(/refund_starts/, () =>
      store.refund({ type: "a", lease: last.result.lease, count: 1 }),
    );
    return [last, full, refund].map(({ entries }) => entries);
  }

  const [early, late] = [await costsAfter(50), await costsAfter(50_000)];
  for (const [index, entries] of late.entries()) expect(entries).toBeLessThan(Number(early[index]) + 50);
});

test.each(RELEASED)(
  "a rate limit stays exact beside the claims and refunds of $release",
  async ({ core }) => {
    const connectionString = await createDatabase();
    const { store, sql } = await meteredStore(connectionString);
    const old = core.postgresStore({ connectionString });
    onTestFinished(() => old.close());
    await store.insert(times(200, () => task()));
    const race = async () => {
      const claims = await Promise.all(
        times(12, (n) => claim(n % 2 ? old : store, { ...rated(20, HOUR), limit: 3 })),
      );
      return { claims, taken: claims.flatMap(({ tasks }) => tasks).length };
    };

    const { claims, taken } = await race();
    expect(taken).toBe(20);
    const granted = claims.filter(({ tasks }) => tasks.length > 0);
    await Promise.all(
      granted.map(({ lease }, n) => (n % 2 ? store : old).refund({ type: "a", lease, count: 1 })),
    );
    expect((await race()).taken).toBe(granted.length);

    // An hour later the released claim goes first, and so is the one to delete the old starts.
    await sql(`create or replace function dueline.now() returns timestamptz language sql
    as $$ select date_trunc('milliseconds', clock_timestamp() + interval '61 min') $$`);
    expect((await claim(old, { ...rated(20, HOUR), limit: 2 })).tasks).toHaveLength(2);
    expect((await race()).taken).toBe(18);
    await sql("truncate dueline.rate_starts");
    expect((await race()).taken).toBe(20);
  },
);

test.each([
  ["in due order", {}],
  ["with fair", { fair: true }],
  ["with concurrencyPerTenant", { types: [handled("a", { concurrencyPerTenant: 2 }), handled("b")] }],
])(
  "tasks that are locked under a savepoint each cost a claim a few reads each, %s",
  async (_name, request) => {
    const url = await createDatabase();
    const { store, measure } = await meteredStore(url);
    const held = times(2000, (n) => task({ tenant: n % 2 ? "acme" : `t${n}` }));
    const free = [task({ tenant: "acme" }), task({ type: "b", priority: 0 })];
    await store.insert([...held, ...free]);
    await openTransaction(
      url,
      ids(held)
        .map((id) => `savepoint s; select from dueline.tasks where id = '${id}' for update; release s;`)
        .join(""),
    );

    const { result, entries } = await measure(CLAIM, () => claim(store, { limit: 3, ...request }));
    expect(ids(result.tasks)).toEqual(ids(free));
    expect(entries).toBeLessThan(held.length * 25);
  },
);
