import { defineTask, type RecurringOptions } from "@dueline/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { atMinute, fail, gate, history, minute, open, virtual } from "../scheduler/fixtures";
import { ALL_STORES, flow, NO_RETRY, storeOf } from "./fixtures";

// What happens to a task that is between its steps when something else touches it.

describe.each(ALL_STORES)("on %s", (kind) => {
  test.each(["schedule", "update"] as const)(
    "after %s replaces a running version, each version gets its own events",
    async (how) => {
      const door = gate();
      const { task, done } = flow(async (run, _did, version) => {
        await run.step("render", door.wait);
        for (const name of ["first", "second"]) {
          const event = await run.waitFor(name, { event: "approved" });
          await run.step(`after ${name}`, () => done.push(`${version} ${event?.data}`));
        }
      });
      const scheduler = open(await storeOf(kind), [task]);
      const { id } = await scheduler.schedule(task, "v1", { key: "k" });
      const ticking = scheduler.tick();
      await door.reached;
      await scheduler.send(id, "approved", "for v1");
      await (how === "update"
        ? scheduler.update(id, { payload: "v2" })
        : scheduler.schedule(task, "v2", { key: "k" }));
      await scheduler.send(id, "approved", "for v2");
      await scheduler.send(id, "approved", "for v2 too");
      door.open();
      await ticking;
      expect(done).toEqual(["v1 for v1", "v2 for v2", "v2 for v2 too"]);
    },
  );

  async function failedOrder(after?: "a step") {
    const broken = new Set(["b", "c", "d"]);
    const shipped: string[] = [];
    const ship = defineTask("ship", {
      ...NO_RETRY,
      payload: z.string(),
      handler: (parcel) => (broken.has(parcel) ? fail() : shipped.push(parcel) && parcel),
    });
    const { task, done } = flow(async (run, did) => {
      await did("charge");
      const [outcomes] = await Promise.all([
        run.join(
          "ship",
          [..."abcd"].map((payload) => ({ type: ship, payload })),
        ),
        did("beside"),
      ]);
      if (after) await did("refund");
      return outcomes.map(({ status, result }) => (status === "completed" ? result : fail()));
    }, NO_RETRY);
    const scheduler = open(await storeOf(kind), [task, ship]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    const children = (await scheduler.children(id, "ship")).map(({ taskId }) => taskId);
    return { scheduler, id, children, broken, shipped, done };
  }

  test.each(["replay", "runNow"] as const)("%s reopens the join that a parent failed on", async (how) => {
    const { scheduler, id, children, broken, shipped, done } = await failedOrder();
    const again = async () => {
      await (how === "replay" ? scheduler.replay({ type: "flow" }) : scheduler.runNow(id));
      await scheduler.tick();
    };
    // One child is mended by hand and then deleted, one is mended by the first replay, and one by the second.
    broken.delete("b");
    await scheduler.runNow(children[1]!);
    await scheduler.tick();
    await scheduler.delete(children[1]!);
    broken.delete("c");
    await again();
    expect([(await scheduler.get(id))?.status, (await history(scheduler, children[3])).length]).toEqual([
      "failed",
      2,
    ]);
    broken.clear();
    await again();
    expect([(await history(scheduler, id)).at(-1)?.result, shipped, done]).toEqual([
      [..."abcd"],
      [..."abcd"],
      ["charge", "beside"],
    ]);
  });

  test("a join stays as it was if a step was recorded after it", async () => {
    const { scheduler, id, broken, shipped } = await failedOrder("a step");
    broken.clear();
    await scheduler.replay({ type: "flow" });
    await scheduler.tick();
    expect([(await scheduler.get(id))?.status, shipped]).toEqual(["failed", ["a"]]);
  });

  test("a parent that is cancelled and brought back gets its children back, at any depth", async () => {
    const leaf = defineTask("leaf", { handler: (_, run) => run.waitFor("go").then(() => "done") });
    const middle = defineTask("middle", {
      handler: async (_, run) => (await run.join("below", [{ type: leaf }]))[0].result,
    });
    const { task } = flow(async (run) => (await run.join("below", [{ type: middle }]))[0].result);
    const scheduler = open(await storeOf(kind), [task, middle, leaf]);
    const { id } = await scheduler.schedule(task);
    await scheduler.tick();
    await scheduler.cancel(id);
    await scheduler.runNow(id);
    await scheduler.tick();
    await scheduler.send((await scheduler.list({ type: "leaf" })).tasks[0]!.id, "go");
    await scheduler.tick();
    expect([(await history(scheduler, id)).at(-1)?.result, (await scheduler.list()).total]).toEqual([
      "done",
      3,
    ]);
  });
});

describe("a deploy in the middle of a declared occurrence", () => {
  function payouts() {
    const [did, door] = [[] as string[], { current: undefined as ReturnType<typeof gate> | undefined }];
    const version = (recurring?: Partial<RecurringOptions<string>>) =>
      defineTask("payout", {
        payload: z.string(),
        recurring: recurring && { every: "1h", at: atMinute(60), payload: "old", ...recurring },
        async handler(to, run) {
          const note = (name: string) => did.push(`${minute(run.scheduledFor)} ${name} ${to}`);
          await run.step("debit", () => note("debit") && door.current?.wait());
          await run.sleep("settle", "10m");
          await run.step("credit", () => note("credit"));
        },
      });
    return { did, door, version, ...virtual([version({})]) };
  }

  test.each<[string, Partial<RecurringOptions<string>>, string[]]>([
    ["payload", { payload: "new" }, ["120 debit new", "120 credit new"]],
    ["payload and rhythm", { payload: "new", every: "50m" }, ["110 debit new", "110 credit new"]],
    ["end", { until: atMinute(61) }, []],
  ])(
    "that changes its %s lets it end as it began, whether it is waiting, paused or running",
    async (_, change, next) => {
      for (const state of ["waiting", "paused", "running"]) {
        const { did, door, version, scheduler, store, clock, pass } = payouts();
        const ref = { type: "payout", key: "dueline:recurring" } as const;
        await pass("59m");
        clock.advance("1m");
        door.current = state === "running" ? gate() : undefined;
        const ticking = scheduler.tick();
        await (door.current?.reached ?? ticking);
        if (state === "paused") await scheduler.pause(ref);
        // The old process looks gone, though its run is still in a step.
        const fleet: typeof store.fleet = async () => {
          const all = await store.fleet();
          return { ...all, workers: all.workers.slice(-1) };
        };
        const deployed = open({ ...store, fleet }, [version(change)]);
        await deployed.tick();
        expect((await deployed.get(ref))?.payload).toBe(change.payload ?? "old");
        door.current?.open();
        await ticking;
        if (state === "paused") await deployed.resume(ref);
        await clock.run(deployed, "75m");
        expect(did, state).toEqual(["60 debit old", "60 credit old", ...next]);
      }
    },
  );

  test("that withdraws it and brings it back while it runs repeats no step", async () => {
    const { did, door, version, scheduler, store, clock, pass } = payouts();
    await pass("59m");
    clock.advance("1m");
    door.current = gate();
    const ticking = scheduler.tick();
    await door.current.reached;
    const fleet: typeof store.fleet = async () => ({ ...(await store.fleet()), workers: [] });
    for (const recurring of [undefined, {}]) await open({ ...store, fleet }, [version(recurring)]).tick();
    door.current.open();
    await ticking;
    await pass("20m");
    expect(did).toEqual(["60 debit old", "60 credit old"]);
  });

  test("that leaves its type out of `types` has no say in its schedule", async () => {
    const { version, store, clock, scheduler, pass } = payouts();
    await pass("1m");
    clock.advance("10m");
    for (const recurring of [undefined, { payload: "new" }])
      await open(store, [version(recurring), flow(() => {}).task]).tick({ types: ["flow"] });
    expect((await scheduler.list()).tasks).toMatchObject([{ status: "scheduled", payload: "old" }]);
  });
});

test("a child that succeeded by hand while its sibling ran, and left no row, counts as a success", async () => {
  let broken = true;
  const ship = defineTask("ship", {
    ...NO_RETRY,
    retention: { succeeded: 0 },
    payload: z.string(),
    handler: (parcel) => (parcel === "a" && broken ? fail() : parcel),
  });
  const { task } = flow(async (run) => {
    const outcomes = await run.join("ship", [
      { type: ship, payload: "a" },
      { type: ship, payload: "b", in: "1h" },
    ]);
    return outcomes.map(({ status, result }) => (status === "completed" ? result : fail()));
  }, NO_RETRY);
  const { scheduler, pass } = virtual([task, ship]);
  const { id } = await scheduler.schedule(task);
  await pass("1m");
  broken = false;
  await scheduler.replay({ type: "ship" });
  await pass("2h");
  await scheduler.replay({ type: "flow" });
  await pass("1m");
  expect([
    (await scheduler.get(id))?.status,
    (await scheduler.children(id, "ship")).map((c) => c.status),
  ]).toEqual(["completed", ["completed", "completed"]]);
});

test("a definition's onFailure gets the payload that the occurrence began with", async () => {
  const [did, told] = [[] as string[], [] as unknown[]];
  const version = (payload: string) =>
    defineTask("payout", {
      ...NO_RETRY,
      payload: z.string(),
      recurring: { every: "1h", at: atMinute(60), payload },
      async handler(to, run) {
        await run.step("debit", () => did.push(to));
        await run.sleep("settle", "10m");
        await run.step("credit", () => did.push(to) && fail());
      },
      onFailure: ({ payload }) => void told.push(payload),
    });
  const { store, clock, pass } = virtual([version("old")]);
  await pass("65m");
  await clock.run(open(store, [version("new")]), "10m");
  expect([did, told]).toEqual([["old", "old"], ["old"]]);
});
