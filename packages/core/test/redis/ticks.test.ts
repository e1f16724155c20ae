import { createScheduler, defineContract, defineTask, memoryStore, type Store } from "@dueline/core";
import { redisAccelerator } from "@dueline/core/redis";
import type { Fleet } from "@dueline/core/store";
import { available, type RedisServer, startRedis, until } from "@dueline/test-servers";
import Redis from "ioredis";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { FUTURE, fail, failure, gate, job, open, other, statuses } from "../scheduler/fixtures";
import { app, command, settles } from "./rig";

describe.skipIf(!available("redis"))("ticks with Redis", () => {
  let redis: RedisServer;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());

  const declared = (every: string) => defineTask("report", { recurring: { every }, handler() {} });

  test.each([
    ["with a prefix", {}],
    ["with the default prefix", { prefix: undefined }],
  ])("an idle tick on a cold instance makes no query, %s", async (_, options) => {
    const { instance } = await app(redis, options);
    const tasks = [job().task, declared("1h")];
    const first = await instance(tasks).tick();
    expect(first.ended).toBe("idle");
    const spies = [vi.spyOn(pg.Client.prototype, "query"), vi.spyOn(pg.Client.prototype, "connect")];
    onTestFinished(() => void vi.restoreAllMocks());
    const cold = instance(tasks.toReversed());
    expect(await cold.tick()).toMatchObject({ ended: "nothing_due", nextDueAt: first.nextDueAt });
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    await cold.stats();
    for (const spy of spies) expect(spy).toHaveBeenCalled();
  });

  test("ticks that skip come for the onFailure of a task that another process cancels", async () => {
    const { instance } = await app(redis);
    const told: string[] = [];
    const contract = defineContract("import");
    const worker = instance([
      contract.implement({ handler() {}, onFailure: ({ reason }) => told.push(reason) }),
    ]);
    const web = instance([contract]);
    const task = await web.schedule(contract, undefined, { at: FUTURE });
    await settles(worker);
    await web.cancel(task);
    await worker.tick();
    expect(told).toEqual(["cancelled"]);
  });

  test("ticks that skip still record the expiry of a task whose type is paused", async () => {
    const scheduler = (await app(redis)).instance([defineTask("held", { expiresAfter: "1s", handler() {} })]);
    await scheduler.pauseType("held");
    await scheduler.schedule("held");
    await until(async () => (await scheduler.tick()).runs.expired === 1);
  });

  test("ticks that were skipping restore a schedule that a passing process has withdrawn", async () => {
    const { instance, store, prefix } = await app(redis);
    const current = instance([declared("1h"), other]);
    await settles(current);
    const real = store();
    // The ticks are minutes apart, so by now none of them speaks for its version.
    const fleet = async () => ({ ...(await real.fleet()), workers: [] });
    await command(redis, "del", ...Object(await command(redis, "keys", `{${prefix}}:*:skipped`)));
    await (await instance([defineTask("report", { handler() {} })], {}, { ...real, fleet }).start()).stop();
    expect((await current.list()).tasks[0]?.status).toBe("cancelled");
    await until(async () => (await current.tick()).ended === "idle", { timeout: 10_000 });
    expect((await current.list()).tasks[0]?.status).toBe("scheduled");
  });

  test("a changed declaration is applied, and ticks skip nothing while a rollback waits for its turn", async () => {
    const { instance, store } = await app(redis);
    const [old, current] = [instance([declared("1h")]), instance([declared("2h")])];
    const hours = async () => Object((await old.list()).tasks[0]?.schedule).every / 3_600_000;
    await old.tick();
    expect([(await current.tick()).ended, await hours()]).toEqual(["idle", 2]);
    for (let tick = 0; tick < 2; tick++)
      expect([(await old.tick()).ended, await hours()]).toEqual(["idle", 2]);
    const later = store();
    const aMinuteOn = (fleet: Fleet) => ({ ...fleet, now: fleet.now + 60_000 });
    await settles(instance([declared("1h")], {}, { ...later, fleet: () => later.fleet().then(aMinuteOn) }));
    expect(await hours()).toBe(1);
  });

  test("every kind of write that makes a task due ends the skipping", async () => {
    const { instance } = await app(redis);
    const { task } = job();
    const ticker = instance([task]);
    const later = await ticker.schedule(task, "a", { at: FUTURE });
    const paused = await ticker.schedule(task, "b", { paused: true });
    const writes: ((producer: typeof ticker) => Promise<unknown>)[] = [
      (producer) => producer.schedule(task, "c"),
      (producer) => producer.schedule(task, "d", { key: "d" }),
      (producer) => producer.scheduleMany([{ type: "job", payload: "e" }]),
      (producer) => producer.runNow(later.id),
      (producer) => producer.resume(paused.id),
      (producer) => producer.update(later.id, { in: 0 }),
      (producer) => producer.resumeType(task),
    ];
    for (const write of writes) {
      if (write === writes.at(-1)) await ticker.pauseType(task).then(() => ticker.schedule(task, "f"));
      await settles(ticker);
      const producer = instance([task]);
      await write(producer);
      await producer.close();
      expect((await ticker.tick()).runs.succeeded, String(write)).toBe(1);
    }
  });

  test("a retry runs when it falls due, and a lookahead reaches past the note", async () => {
    const { instance } = await app(redis);
    const { task } = job((run) => run.attempt === 1 && fail(), { retry: { delay: 300 } });
    const scheduler = instance([task]);
    const { id } = await scheduler.schedule(task, "a");
    await until(async () => (await scheduler.tick()).runs.succeeded);
    expect(await statuses(scheduler, id)).toEqual(["failed", "succeeded"]);
    await scheduler.schedule(task, "b", { in: "1m" });
    await settles(scheduler);
    expect((await scheduler.tick({ lookahead: "5s" })).ended).toBe("nothing_due");
    const looking = scheduler.tick({ lookahead: "2m", budget: "2m" });
    await until(async () => Object(await command(redis, "keys", "*:lock:*")).length > 0);
    await scheduler.close();
    expect((await looking).ended).toBe("closed");
  });

  test("ticks keep looking until the app's transaction has had time to commit", async () => {
    const { instance, direct } = await app(redis);
    const { task } = job();
    const [ticker, producer] = [instance([task]), instance([task])];
    await settles(ticker);
    const tx = new pg.Client(direct);
    await tx.connect();
    onTestFinished(() => tx.end());
    await tx.query("begin");
    await producer.schedule(task, "a", { tx });
    await producer.close();
    for (let turn = 0; turn < 3; turn++) expect((await ticker.tick()).ended).toBe("idle");
    await tx.query("commit");
    expect((await ticker.tick()).runs.succeeded).toBe(1);
  });

  test("a write that lands while a tick is noting that nothing is due is not missed", async () => {
    const { instance, store } = await app(redis);
    const { task } = job();
    const [real, read] = [store(), gate()];
    const slow: Store = { ...real, listTasks: (query) => real.listTasks(query).finally(read.wait) };
    const ticker = instance([task], {}, slow);
    const ticking = ticker.tick();
    await read.reached;
    const producer = instance([task]);
    await producer.schedule(task, "a");
    await producer.close();
    read.open();
    await ticking;
    expect((await ticker.tick()).runs.succeeded).toBe(1);
  });

  test("a dead worker's lease is recovered when it lapses", async () => {
    const { instance, store } = await app(redis);
    const { task } = job();
    const [ticker, dead] = [instance([task]), store()];
    const { id } = await ticker.schedule(task, "a");
    const types = [{ type: "job", limits: null, slow: true }];
    const sizes = { limit: 1, slowLimit: 1, lostBelow: 5, watchLeases: false };
    await dead.claim({ worker: "dead", lease: crypto.randomUUID(), duration: 1000, types, ...sizes });
    await dead.close();
    await until(async () => (await ticker.tick()).runs.succeeded);
    expect(await statuses(ticker, id)).toEqual(["lost", "succeeded"]);
  });

  test("a producer with no Redis is seen within maxStaleness", async () => {
    const { instance, store } = await app(redis, { maxStaleness: "1s" });
    const { task, seen } = job();
    const ticker = instance([task]);
    await settles(ticker);
    await open(store(), [task]).schedule(task, "a");
    await until(async () => (await ticker.tick()).runs.succeeded);
    expect(seen).toEqual(["a"]);
  });

  test("stats and explain know of ticks that skipped", async () => {
    const { instance, store } = await app(redis);
    const { task } = job();
    const [ticker, plain] = [instance([task]), open(store(), [task])];
    await settles(ticker);
    const { id } = await plain.schedule(task, "a");
    await until(async () => (await settles(ticker)) && /not told/.test((await ticker.explain(id)).message));
    const [skipped, real] = [(await ticker.stats()).lastTickAt, (await plain.stats()).lastTickAt];
    expect(Number(skipped)).toBeGreaterThan(Number(real));
  });

  test("ticks that last skipped over a day ago are forgotten, and their onFailure with them", async () => {
    const { instance, store, prefix } = await app(redis);
    const tasks = [job(fail, { retry: { maxRetries: 0 } }).task];
    // The database has already forgotten the old version's ticks.
    const real = store();
    const fleet = async () => ({ ...(await real.fleet()), workers: [] });
    const accelerator = redisAccelerator({ url: redis.url, prefix, timeout: "10s" });
    await settles(open(store(), tasks, { redis: accelerator, onFailure() {} }));
    const [key = ""] = (await command(redis, "keys", `{${prefix}}:*:skipped`)) as string[];
    const [old = ""] = (await command(redis, "hkeys", key)) as string[];
    await command(redis, "hincrby", key, old, String(-25 * 3_600_000));

    const current = instance(tasks, {}, { ...real, fleet });
    await settles(current);
    await current.schedule("job", "a");
    expect((await current.tick()).runs.failed).toBe(1);
    expect((await current.list()).tasks.map(({ type }) => type)).toEqual(["job"]);
    expect(await command(redis, "hlen", key)).toBe(1);
  });

  test("overlapping ticks skip, past the lock's first life, unless their types differ", async () => {
    const { instance } = await app(redis, { lease: "3s" });
    const held = gate();
    const tasks = [job(held.wait).task, other];
    const [first, second] = [instance(tasks), instance(tasks)];
    await first.schedule("job", "a");
    const ticking = first.tick();
    await held.reached;
    const [lock = ""] = (await command(redis, "keys", "*:lock:*")) as string[];
    const expiry = await command(redis, "pexpiretime", lock);
    await until(async () => Number(await command(redis, "pexpiretime", lock)) > Number(expiry));
    expect(await second.tick()).toMatchObject({ ended: "overlap", nextDueAt: expect.any(Date) });
    expect((await second.tick({ types: ["other"] })).ended).toBe("idle");
    expect((await instance(tasks, { tickLock: false }).tick()).ended).toBe("idle");
    await command(redis, "set", lock, "another owner");
    held.open();
    expect((await ticking).runs.succeeded).toBe(1);
    expect(await command(redis, "getdel", lock)).toBe("another owner");
  });

  test("one set of types, or one schema, being idle silences no other", async () => {
    const [one, two] = [await app(redis, { prefix: undefined }), await app(redis, { prefix: undefined })];
    const tasks = [job().task, other];
    const [idle, busy] = [one.instance(tasks), two.instance(tasks)];
    await busy.schedule("job", "a");
    await settles(idle);
    await settles({ tick: () => busy.tick({ types: ["other"] }) });
    expect((await busy.tick()).runs.succeeded).toBe(1);
  });

  test("the app's client lends its settings and stays open", async () => {
    const client = new Redis(redis.url, { keyPrefix: "mine:" });
    onTestFinished(() => client.disconnect());
    const scheduler = open(memoryStore(), [other], { redis: redisAccelerator({ client }) });
    await settles(scheduler);
    await scheduler.close();
    expect(await client.keys("mine:*")).not.toEqual([]);
  });
});

test.each([
  [{}, /url: is missing/],
  [{ url: "localhost:6379" }, /redis:\/\//],
  [
    { url: "http://user:secret@127.0.0.1" },
    /^url: must be a URL that starts with redis:\/\/ or rediss:\/\/$/,
  ],
  [{ url: "redis://127.0.0.1", client: {} }, /combined/],
  [{ client: {} }, /ioredis client/],
  [{ url: "redis://127.0.0.1", maxStalenes: 1 }, /maxStaleness/],
])("%j is refused", async (options, message) => {
  expect((await failure(() => redisAccelerator(options as never))).message).toMatch(message);
});

test("a url that is not set, as in a build, fails on first use and not before", async () => {
  const redis = redisAccelerator({ url: undefined });
  const scheduler = createScheduler({ store: memoryStore(), tasks: [], redis });
  for (const use of [() => scheduler.start(), () => scheduler.tick()])
    expect((await failure(use)).message).toMatch(/^url: is missing/);
  await scheduler.close();
});

test("a URL in place of the accelerator is refused", async () => {
  const options = { store: memoryStore(), tasks: [], redis: "redis://127.0.0.1" as never };
  expect((await failure(() => createScheduler(options))).message).toMatch(/redisAccelerator/);
});
