import type { Store } from "@dueline/core";
import type { ClaimRequest, NewTask } from "@dueline/core/store";
import { startPostgres } from "@dueline/test-servers";
import { afterAll, expect, test } from "vitest";
import {
  claim,
  HOUR,
  handled,
  success,
  task,
  times,
  worker,
} from "../../../packages/core/src/testing/conformance/fixtures";
import { type Cost, meteredStore, oldSnapshot } from "./support/cost";
import { CLAIM, SETTLE } from "./support/proxy";

// Under an old snapshot nothing is vacuumed. What a worker reads on each pass must still not grow with what has run.
// A server of its own, so that nothing analyses the tables and the snapshot hinders no other suite.
const server = await startPostgres({ settings: { autovacuum: "off" } });
afterAll(() => server.stop());

const EARLY = 1000;
const RATE = { max: 1_000_000, per: 24 * HOUR };

type Request = Partial<ClaimRequest>;
const limited = (limits: Parameters<typeof handled>[1]): Request => ({ types: [handled("a", limits)] });
const MODES: [string, Request][] = [
  ["in due order", {}],
  ["with fair", { fair: true }],
  ["with concurrency and a rate limit", limited({ concurrency: 900, rateLimit: RATE })],
  ["with concurrencyPerTenant", limited({ concurrencyPerTenant: 30 })],
];

async function setUp(request: Request) {
  const url = await server.createDatabase();
  const { store, measure, sql } = await meteredStore(url);
  await oldSnapshot(url);
  const take = (limit: number) =>
    claim(store, { limit, slowLimit: limit, watchLeases: true, lookahead: 2000, ...request });

  async function run(count: number): Promise<void> {
    for (let left = count; left > 0; ) {
      const { tasks, lease } = await take(Math.min(left, 500));
      expect(tasks.length).toBeGreaterThan(0);
      await store.settle(tasks.map((one) => success(one, lease)));
      left -= tasks.length;
    }
  }

  /** Bookmarks stay one move behind, and do not move again at once. */
  async function letBookmarksMove(count: number): Promise<void> {
    for (let move = 0; move < 3; move++) {
      await sql("select pg_sleep_until(move_after) from dueline.bookmarks");
      await (count > 0 ? run(count) : take(1));
    }
  }

  return { store, measure, sql, take, run, letBookmarksMove };
}

function expectNoGrowth(early: Record<string, Cost>, late: Record<string, Cost>, slack: Cost): void {
  for (const [name, { entries, pages }] of Object.entries(late)) {
    expect
      .soft(entries, `entries of ${name}`)
      .toBeLessThan(Number(early[name]?.entries) * 1.5 + slack.entries);
    expect.soft(pages, `pages of ${name}`).toBeLessThan(Number(early[name]?.pages) * 1.5 + slack.pages);
  }
}

const policy = { expiresAfter: HOUR };
const now = (n: number, fields: Partial<NewTask> = {}) =>
  task({ dueAt: null, tenant: n % 50 ? `t${n % 50}` : null, ...fields });
const lapsed = (store: Store) => store.transact((session) => session.lockLapsed(100));

test.each(MODES)("a pass costs the same after ten times as many tasks, %s", async (_name, request) => {
  const { store, measure, take, run, letBookmarksMove } = await setUp(request);
  // These stay at the front: a task that no worker handles, and a tenant's runs that never end.
  await store.insert([task({ type: "unhandled" }), ...times(30, () => task({ tenant: "full" }))]);
  await take(30);
  if (request.types?.[0]?.limits?.concurrencyPerTenant)
    await store.insert(times(500, () => task({ tenant: "full" })));

  async function passAfter(count: number): Promise<Record<string, Cost>> {
    for (let done = 0; done < count; done += EARLY) {
      // All of a batch are due at one instant. Some have an expiry of their own, and some are cancelled for tomorrow.
      await store.insert(times(EARLY, (n) => now(n, n % 2 ? { policy } : {})));
      const dropped = times(EARLY / 5, (n) => now(n, { delay: 24 * HOUR }));
      await store.insert(dropped);
      await store.transact(async (session) => session.deleteAll?.(dropped.map(({ id }) => id)));
      await run(EARLY);
    }
    await letBookmarksMove(0);
    const idle = await measure(CLAIM, () => take(10));
    await store.insert(times(5, now));
    const busy = await measure(CLAIM, () => take(10));
    const { tasks, lease } = busy.result;
    expect(tasks).toHaveLength(5);
    const running = tasks.map(({ id }) => ({ taskId: id, lease }));
    const types = [{ type: "a", expiresAfter: 1e13 }];
    return {
      idle,
      busy,
      renewal: await measure(/\.workers/, () => store.renew(worker({ leases: [lease] }), running)),
      recovery: await measure(/lease_lapses/, () => lapsed(store)),
      expiry: await measure(/\.expired\(/, () => store.findExpired!({ types, limit: 100 })),
      settlement: await measure(SETTLE, () => store.settle(tasks.map((one) => success(one, lease)))),
    };
  }

  expectNoGrowth(await passAfter(EARLY), await passAfter(9 * EARLY), { entries: 300, pages: 150 });
});

test.each(MODES)(
  "a claim costs the same near the end of a backlog as near its start, %s",
  async (_name, request) => {
    const { store, measure, take, run, letBookmarksMove } = await setUp(request);
    for (let tenant = 0; tenant < 20; tenant++)
      await store.insert(times(550, () => now(0, { tenant: `t${tenant}` })));

    async function claimAfter(count: number): Promise<Record<string, Cost>> {
      await run(count);
      await letBookmarksMove(20);
      const busy = await measure(CLAIM, () => take(20));
      expect(busy.result.tasks).toHaveLength(20);
      return { busy };
    }

    expectNoGrowth(await claimAfter(EARLY), await claimAfter(9 * EARLY), { entries: 600, pages: 300 });
  },
);

test("rows that are written again on every pass cost the same after ten times as many passes", async () => {
  // The period is so short that each start is deleted by the next claim.
  const { store, measure, take, run, letBookmarksMove } = await setUp({
    fair: true,
    ...limited({ rateLimit: { max: 1000, per: 1 } }),
  });
  const wide = worker({ types: times(30, (n) => ({ type: `type-${n}`, limits: null })) });
  await store.insert([task(), ...times(EARLY, now)]);
  const { lease } = await take(1);
  await run(EARLY);

  async function passAfter(count: number): Promise<Record<string, Cost>> {
    await store.insert(times(count + 4, () => now(0)));
    for (let pass = 0; pass < count; pass++)
      await Promise.all([run(1), store.renew({ ...wide, leases: [lease] }, [])]);
    await letBookmarksMove(1);
    const renewals = [];
    for (let beat = 0; beat < 3; beat++)
      renewals.push(await measure(/\.workers/, () => store.renew({ ...wide, leases: [lease] }, [])));
    return {
      claim: await measure(CLAIM, () => take(1)),
      refund: await measure(/refund_starts/, () => store.refund({ type: "a", lease, count: 1 })),
      recovery: await measure(/lease_lapses/, () => lapsed(store)),
      // A renewal that fills a page has PostgreSQL check the key against all old versions.
      renewal: renewals.reduce((a, b) => (a.pages <= b.pages ? a : b)),
    };
  }

  expectNoGrowth(await passAfter(30), await passAfter(300), { entries: 100, pages: 20 });
});
