import {
  type ContractConfig,
  defineContract,
  defineTask,
  type Failure,
  type HandlerRun,
  memoryStore,
  PermanentError,
  type TaskFailure,
} from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createDatabase, until } from "@dueline/test-servers";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import {
  aborted,
  FUTURE,
  fail,
  failure,
  gate,
  NEVER_POLL,
  open,
  other,
  STORES,
  storage,
  virtual,
} from "./fixtures";

// A hook is the task that calls a definition's `onFailure`.

const HOOK = "dueline.on-failure:import";
const ROW = { row: "7" };
const doom = () => Promise.reject(new PermanentError("bad file"));

/** The type "import", and what its `onFailure` has been told. */
function importing(
  work: (run: HandlerRun) => unknown = doom,
  settings?: Pick<ContractConfig, "retry" | "expiresAfter">,
) {
  const told: (TaskFailure & { tenant: string | null })[] = [];
  const contract = defineContract("import", {
    ...settings,
    payload: z.object({ row: z.string().transform(Number), pad: z.string().optional() }),
  });
  const task = contract.implement({
    handler: (_payload, run) => work(run),
    onFailure: (failure, run) => told.push({ ...failure, tenant: run.tenant }),
  });
  return { contract, task, told, withoutHook: contract.implement({ handler: doom }) };
}

describe.each(STORES)("on %s", (kind) => {
  test("it and the scheduler's are both told, and it works for the task's tenant, out of that tenant's sight", async () => {
    const { task, told } = importing();
    const alerts: Failure[] = [];
    const scheduler = open((await storage(kind))(), [task], { onFailure: (alert) => alerts.push(alert) });
    const view = scheduler.forTenant("a");
    const { id, nextRunAt } = await view.schedule(task, ROW, { key: "k" });
    await scheduler.tick({ types: ["import"] });
    const shared = {
      reason: "failed",
      task: { id, type: "import", key: "k", tenant: "a" },
      scheduledFor: nextRunAt,
      error: expect.objectContaining({ message: "bad file" }),
    };
    expect([told, alerts]).toEqual([[{ ...shared, payload: { row: 7 }, tenant: "a" }], [shared]]);
    expect([(await view.list()).total, (await view.runs()).total]).toEqual([1, 1]);
    expect((await scheduler.list({ type: HOOK })).tasks).toMatchObject([
      { tenant: null, status: "completed" },
    ]);
  });

  test("it hears once of each unfinished task that any process cancels or deletes", async () => {
    const { task, contract, told } = importing();
    const connect = await storage(kind);
    const worker = open(connect(), [task]);
    await worker.tick();
    const [web, operator] = [open(connect(), [contract]), open<typeof other>(connect(), [])];
    const view = web.forTenant("a", { maxLiveTasks: 1 });
    const ways = [
      async (id: string) => Promise.all([view.cancel(id), web.cancel(id)]).then(() => web.delete(id)),
      (id: string) => view.delete(id),
      (id: string) => operator.cancel(id),
      () => operator.cancelMany({ tenant: "a" }),
      () => operator.deleteMany({ tenant: "a" }),
    ];
    // The hooks that are waiting would be over the limit, if they counted.
    for (const [index, end] of ways.entries()) {
      // A payload this long is left unread by a bulk action.
      const payload = { row: String(index), pad: "é".repeat(5000) };
      await end((await view.schedule(contract, payload, { at: FUTURE })).id);
    }
    await worker.tick();
    expect(told.map(({ payload }) => Object(payload).row).sort()).toEqual([0, 1, 2, 3, 4]);
    for (const each of told)
      expect(each).toMatchObject({
        reason: "cancelled",
        error: null,
        tenant: "a",
        scheduledFor: FUTURE,
        payload: { pad: "é".repeat(5000) },
      });
  });

  test("cancelling a running task wakes a worker for it, and the end of the run tells of it no second time", async () => {
    const door = gate();
    const { task, contract, told } = importing(async (run) => {
      door.open();
      await aborted(run);
      fail();
    });
    const connect = await storage(kind);
    const [worker, web] = [open(connect(), [task]), open(connect(), [contract])];
    await worker.start(NEVER_POLL);
    const running = await web.schedule(contract, ROW);
    await door.wait();
    await web.cancel(running);
    await until(async () => told.length > 0 && (await web.runs({ status: "cancelled" })).total === 1);
    expect((await web.list()).total).toBe(2);
  });

  test.each(["cancel", "delete", "replace"] as const)(
    "it hears of each child that goes with its parent: %s",
    async (how) => {
      const { task, told } = importing();
      const parent = defineTask("parent", {
        payload: z.number(),
        handler: (count, run) =>
          run.join(
            "all",
            Array.from({ length: count }, (_, row) => ({
              type: task,
              payload: { row: String(row) },
              at: FUTURE,
            })),
          ),
      });
      const scheduler = open((await storage(kind))(), [parent, task]);
      const made = await scheduler.schedule(parent, 60, { key: "k" });
      await scheduler.tick();
      await (how === "replace" ? scheduler.schedule(parent, 0, { key: "k" }) : scheduler[how](made));
      await scheduler.tick();
      expect(told).toHaveLength(60);
      expect(new Set(told.map(({ payload }) => Object(payload).row)).size).toBe(60);
    },
  );

  test("during the deploy that adds it, the old version stores the hook and leaves it to the new one", async () => {
    const { task, withoutHook, told } = importing();
    const connect = await storage(kind);
    const [old, next] = [open(connect(), [withoutHook]), open(connect(), [task])];
    await old.start();
    await next.tick();
    await old.schedule(withoutHook, ROW);
    await until(async () => (await old.list({ status: "failed" })).total === 1);
    expect((await old.list({ status: "scheduled" })).tasks).toMatchObject([{ type: HOOK, lastRunAt: null }]);
    await next.tick();
    expect(told).toMatchObject([{ reason: "failed" }]);
  });
});

test("the hook of a cancel commits or rolls back with the app's transaction", async () => {
  const { task, contract, told } = importing();
  const connectionString = await createDatabase();
  const [worker, web] = [
    open(postgresStore({ connectionString }), [task]),
    open(postgresStore({ connectionString }), [contract]),
  ];
  await worker.tick();
  const tx = new pg.Client(connectionString);
  await tx.connect();
  onTestFinished(() => tx.end());
  const made = await web.schedule(contract, ROW, { at: FUTURE });
  for (const [end, count] of [
    ["rollback", 0],
    ["commit", 1],
  ] as const) {
    await tx.query("begin");
    await web.delete(made, { tx });
    await tx.query(end);
    await worker.tick();
    expect(told).toHaveLength(count);
  }
});

test("a process that has the definition needs no worker to have started", async () => {
  const { task, told } = importing();
  const { scheduler } = virtual([task]);
  await scheduler.cancel(await scheduler.schedule(task, ROW));
  await scheduler.tick();
  expect(told).toMatchObject([{ reason: "cancelled" }]);
});

test("it hears of an expiry and of missed occurrences, and not of a retry or a success", async () => {
  const { task, told } = importing((run) => run.attempt === 1 && fail());
  const { scheduler, clock, pass } = virtual([task]);
  await scheduler.schedule(task, { row: "1" }, { expiresAfter: "1m" });
  await scheduler.schedule(task, { row: "2" }, { every: "10m", maxRuns: 1 });
  await scheduler.schedule(task, { row: "3" });
  clock.advance("1h");
  await pass("5m");
  expect(told.map(({ reason, payload }) => [reason, payload]).sort()).toEqual([
    ["expired", { row: 1 }],
    ["missed", { row: 2 }],
  ]);
});

test("it has the payload that failed, though the task was given another during the run", async () => {
  const door = gate();
  const { task, told } = importing(() => door.wait().then(doom));
  const { scheduler } = virtual([task]);
  await scheduler.schedule(task, ROW, { key: "k" });
  const ticking = scheduler.tick();
  await door.reached;
  await scheduler.schedule(task, { row: "8" }, { key: "k", at: FUTURE });
  door.open();
  await ticking;
  expect(told).toMatchObject([{ payload: { row: 7 } }]);
});

test("an extra run of a cancelled schedule is no second cancel, and nor is taking a schedule out of the code", async () => {
  const told: string[] = [];
  const code = { handler() {}, onFailure: ({ reason }: TaskFailure) => told.push(reason) };
  const { scheduler, store, clock } = virtual([
    defineTask("daily", { ...code, recurring: { cron: "@daily" } }),
  ]);
  const own = await scheduler.schedule("daily", undefined, { cron: "@daily" });
  await scheduler.cancel(own);
  await scheduler.runNow(own);
  await scheduler.tick();
  clock.advance("5m");
  await open(store, [defineTask("daily", code)]).tick();
  expect((await scheduler.list({ type: "daily", status: "cancelled" })).total).toBe(2);
  expect(told).toEqual(["cancelled"]);
});

test("it takes steps, and what it schedules is its tenant's", async () => {
  const task = defineTask("x".repeat(100), {
    handler: doom,
    async onFailure(_failure, run) {
      await run.join("undo", [{ type: other }]);
      run.followUp(other);
    },
  });
  const { scheduler } = virtual([task, other]);
  await scheduler.forTenant("a").schedule(task);
  await scheduler.tick();
  expect((await scheduler.list({ type: "other", tenant: "a", status: "completed" })).total).toBe(2);
});

test("its own failure is retried 8 times, and then the scheduler's onFailure is told", async () => {
  const [attempts, alerts] = [[] as number[], [] as string[]];
  const task = defineTask("import", {
    handler: doom,
    onFailure: (_failure, run) => attempts.push(run.attempt) && fail(),
  });
  const { scheduler, pass } = virtual([task], { onFailure: ({ task }) => alerts.push(task.type) });
  await scheduler.schedule(task);
  await pass("1d");
  expect([attempts.length, alerts]).toEqual([9, ["import", HOOK]]);
});

test("once a deploy has removed it, no hook is stored", async () => {
  const { task, contract, withoutHook } = importing();
  const { scheduler: web, store } = virtual([contract]);
  await open(store, [task]).tick();
  await open(store, [withoutHook]).tick();
  await web.cancel(await web.schedule(contract, ROW));
  expect((await web.list()).total).toBe(1);
});

test("a store that keeps no record of types is refused by name", async () => {
  const store = Object.assign(memoryStore(), { recordTypes: undefined });
  expect((await failure(() => open(store, [importing().task]))).message).toMatch(
    /^A definition's onFailure needs a store/,
  );
});
