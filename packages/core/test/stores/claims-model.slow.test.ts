import { memoryStore, type Store } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import type { ClaimRequest, NewTask } from "@dueline/core/store";
import { virtualClock } from "@dueline/core/testing";
import { createDatabase } from "@dueline/test-servers";
import fc from "fast-check";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { newId } from "../../src/rules/id";
import { edit, read, success, task } from "../../src/testing/conformance/fixtures";

// The rule of a claim is written twice, and SQL has several ways to it. Here both meet backlogs of every shape.
// With an even seed, PostgreSQL also has bookmarks, and some of its tasks commit only after those have passed them.

// DUELINE_MODEL_SEEDS=100 searches further.
const SEEDS = Array.from({ length: Number(process.env.DUELINE_MODEL_SEEDS ?? 4) }, (_, index) => index + 1);
const MINUTE = 60_000;
const LIMITS = {
  free: null,
  loose: null,
  few: { concurrency: 3 },
  each: { concurrencyPerTenant: 2 },
  both: { concurrency: 40, concurrencyPerTenant: 1 },
  rated: { rateLimit: { max: 9, per: 5 * MINUTE } },
  shared: { concurrencyPerTenant: 2, rateLimit: { max: 7, per: 3 * MINUTE } },
};
const TYPES = Object.keys(LIMITS) as (keyof typeof LIMITS)[];

const step = fc.record({
  add: fc.record({
    count: fc.constantFrom(0, 0, 1, 3, 20, 70, 260),
    types: fc.subarray(TYPES, { minLength: 1, maxLength: 3 }),
    tenants: fc.constantFrom(0, 1, 1, 2, 5, 60),
    firstTenant: fc.nat(3),
    priority: fc.constantFrom(5, 5, 5, 9, 0),
    dueIn: fc.constantFrom(-90, -3, 0, 0, 1, 4, 500),
    apart: fc.constantFrom(0, 0, 1),
  }),
  types: fc.oneof(fc.constant(TYPES), fc.subarray(TYPES)),
  slow: fc.subarray(TYPES),
  limit: fc.constantFrom(1, 2, 7, 30, 120, 400),
  slowLimit: fc.constantFrom(0, 1, 5, 400, 400),
  fair: fc.boolean(),
  lostBelow: fc.constantFrom(3, 5),
  finish: fc.constantFrom(0, 0.5, 1, 1),
  wait: fc.constantFrom(0, 0, 1, 2),
  pick: fc.nat(),
  moves: fc.constantFrom(0, 1, 1, 3),
  commitsLate: fc.boolean(),
});

test.each(SEEDS)("memory and PostgreSQL make the same claims with seed %i", async (seed) => {
  const clock = virtualClock("2030-01-01T00:00:00Z");
  const pool = new pg.Pool({ connectionString: await createDatabase() });
  const [memory, postgres] = [memoryStore({ clock }), postgresStore({ pool, listen: false })];
  const app = await pool.connect();
  onTestFinished(async () => {
    app.release();
    await postgres.close();
    await pool.end();
  });
  await postgres.migrate();
  await pool.query(`create table test_clock as select timestamptz '2030-01-01Z' as at;
    create or replace function dueline.now() returns timestamptz language sql as 'select at from public.test_clock'`);
  const onBoth = <T>(act: (store: Store) => Promise<T>) => Promise.all([act(memory), act(postgres)]);
  const waiting = new Map<string, NewTask>();
  const running: ReturnType<typeof success>[] = [];
  let taken = 0;

  for (const [n, { add, slow, finish, wait, pick, moves, commitsLate, ...asked }] of fc
    .sample(step, { seed, numRuns: 60, unbiased: true })
    .entries()) {
    const fresh = Array.from({ length: add.count }, (_, index) =>
      task({
        type: add.types[index % add.types.length] as string,
        tenant: add.tenants === 0 ? null : `t${add.firstTenant + (index % add.tenants)}`,
        priority: add.priority,
        dueAt: clock.now() + add.dueIn * MINUTE - index * add.apart,
      }),
    );
    if (commitsLate) await app.query("begin");
    if (fresh.length > 0) await Promise.all([memory.insert(fresh), postgres.insert(fresh, app)]);
    for (const one of fresh) waiting.set(one.id, one);
    clock.advance(wait * MINUTE);
    await pool.query("update test_clock set at = $1", [new Date(clock.now())]);
    for (let move = 0; seed % 2 === 0 && move < moves; move++) {
      await pool.query(
        "select dueline.write_bookmarks(dueline.now(), $1, not exists (select from dueline.bookmarks))",
        [Object.fromEntries(asked.types.map((type) => [type, pick % 3 ? null : 2]))],
      );
      // Their next whole scan would hide a mistake, or remove them.
      await pool.query("update dueline.bookmarks set rebuild_after = 'infinity'");
    }
    if (commitsLate) await app.query("commit");

    const due = [...waiting.values()].filter(({ dueAt }) => Number(dueAt) <= clock.now());
    const watched = due[pick % due.length];
    if (watched) {
      const among = { types: TYPES, ratePeriod: MINUTE, fair: asked.fair };
      const [expected, actual] = await onBoth(async (store) =>
        store.queueAt(await read(store, watched), among),
      );
      expect(actual, `the place at step ${n}`).toEqual(expected);
      await onBoth((store) => edit(store, watched, () => ({ lostCount: 3 })));
    }

    const types = asked.types.map((type) => ({ type, limits: LIMITS[type], slow: slow.includes(type) }));
    const request: ClaimRequest = {
      ...asked,
      types,
      worker: "w",
      lease: newId(),
      duration: 1 + (pick % 1000),
      watchLeases: true,
    };
    const [expected, actual] = await onBoth(async (store) => {
      const claim = await store.claim(request);
      const names = claim.tasks.map(
        ({ priority, type, tenant, id }) => `${priority} ${type} ${tenant} ${id}`,
      );
      return { ...claim, names: asked.fair ? names : names.sort() };
    });
    expect({ ...actual, tasks: [] }, `step ${n}: ${JSON.stringify(request)}`).toEqual({
      ...expected,
      tasks: [],
    });

    taken += expected.tasks.length;
    for (const one of expected.tasks) waiting.delete(one.id);
    running.push(...expected.tasks.map((one) => success(one, request.lease)));
    const ending = running.splice(0, running.length * finish);
    if (ending.length > 0) await onBoth((store) => store.settle(ending));
  }
  expect(taken).toBeGreaterThan(300);
});
