import { createScheduler, defineTask, memoryStore, type Store } from "@dueline/core";
import { pgliteStore } from "@dueline/core/pglite";
import { until } from "@dueline/test-servers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { Execution } from "../../src/engine/execute/execution";
import { Slots } from "../../src/engine/pipeline/slots";
import { readDefinition } from "../../src/input/registry";
import { failure, gate, job, open, STORES, storage, virtual } from "./fixtures";

const many = (count: number, payload: string) => Array(count).fill({ type: "job" as const, payload });
const FAIR = { fair: true };

describe.each([...STORES, "pglite"] as const)("on %s", (kind) => {
  test("behind one tenant's backlog, another tenant's task and another type's start in the first round", async () => {
    const { task, seen } = job();
    const mail = defineTask("mail", { handler: () => void seen.push("mail") });
    const scheduler = open(kind === "pglite" ? pgliteStore() : (await storage(kind))(), [task, mail], FAIR);
    await scheduler.forTenant("big").scheduleMany(many(400, "big"));
    await scheduler.forTenant("small").schedule(task, "small");
    const last = await scheduler.forTenant("big").schedule(mail);
    await scheduler.start({ concurrency: 3 });
    await until(() => seen.length === 402);
    expect(seen.slice(0, 3).sort()).toEqual(["big", "mail", "small"]);
    await until(async () => (await scheduler.get(last.id))?.status === "completed");
  });
});

describe.each(STORES)("on %s", (kind) => {
  test("turns hold with one slot, and go on from one process's tick to the next", async () => {
    const connect = await storage(kind);
    const { task, seen } = job(undefined, { rateLimit: { max: 1, per: "1h" } });
    const producer = open(connect(), [task]);
    for (const tenant of ["c", "a", "b"]) await producer.forTenant(tenant).scheduleMany(many(3, tenant));
    // Each tick is a new process, whose limit allows it one more start.
    for (let max = 1; max <= 6; max++) {
      const { task: limited } = job((_run, payload) => seen.push(payload), { rateLimit: { max, per: "1h" } });
      await open(connect(), [limited], FAIR).tick({ concurrency: 1 });
    }
    expect(seen.join("")).toBe("cbacba");
  });

  test("explain counts the turns that come first, by how the workers claim", async () => {
    const connect = await storage(kind);
    const hold = gate();
    const { task } = job(() => hold.wait());
    const asker = open(connect(), [task]);
    const backlog = await asker.forTenant("big").scheduleMany(many(50, "big"));
    await open(connect(), [task], FAIR).start({ concurrency: 1 });
    await hold.reached;
    const [first, second] = await asker.forTenant("small").scheduleMany(many(2, "small"));
    const ahead = async (id = "") => (await asker.explain(id)).ahead;
    expect([await ahead(first?.id), await ahead(second?.id), await ahead(backlog[49]?.id)]).toEqual([
      0, 2, 50,
    ]);
    hold.open();
  });
});

test("tasks that were fetched ahead start by turns, and a newcomer does not wait for them", () => {
  const type = readDefinition(job().task);
  const slots = new Slots(1, true);
  for (let run = 0; run < 200; run++) slots.fetchAhead.record(type, 1);
  const started: Execution[] = [];
  const claimed = (tenants: string) =>
    [...tenants].map((tenant) => {
      const task = { priority: 5, type: "job", tenant };
      const execution = { task, type, start: () => started.push(execution) } as unknown as Execution;
      return execution;
    });
  vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => void vi.restoreAllMocks());

  slots.add(claimed("ab".repeat(10)));
  expect(slots.demand([type], false).limit).toBe(0);
  expect(slots.demand([type], true).limit).toBeGreaterThan(0);
  slots.add(claimed("ca"));
  for (const execution of started) slots.remove(execution, false);
  expect(started.map(({ task }) => task.tenant).join("")).toBe(`abac${"ba".repeat(9)}`);
});

test("with concurrencyPerTenant and a rate limit, a backlog does not take every start, fair or not", async () => {
  const { task, seen } = job(undefined, { concurrencyPerTenant: 2, rateLimit: { max: 2, per: "1s" } });
  const { scheduler, pass } = virtual([task]);
  await scheduler.forTenant("big").scheduleMany(many(100, "big"));
  await scheduler.forTenant("small").scheduleMany(many(3, "small"));
  await pass(2500);
  expect(seen.sort()).toEqual([...Array(3).fill("big"), ...Array(3).fill("small")]);
});

test("fair is refused by name on a store that does not take turns, and must be a boolean", async () => {
  const { takesTurns: _, ...older }: Store = memoryStore();
  const refused = await failure(() => createScheduler({ store: older, tasks: [], fair: true }));
  expect(refused.message).toMatch(/^fair: needs a store/);
  await failure(() => createScheduler({ store: memoryStore(), tasks: [], fair: "yes" as never }));
  const { task, seen } = job();
  const scheduler = open(older, [task], { fair: false });
  await scheduler.schedule(task, "ran");
  await scheduler.tick();
  expect(seen).toEqual(["ran"]);
});
