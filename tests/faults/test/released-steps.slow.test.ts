import { until } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { bundle } from "./support/bundle";
import * as today from "./support/core";
import { DEPTH, WIDTH } from "./support/flow";
import { RELEASED, type Released } from "./support/releases";
import { PATIENT, type Rig, setUp } from "./support/rig";

const ROOTS = 4;
const TREE = 1 + WIDTH + WIDTH ** DEPTH;

/** A deploy of one version of the code: a worker, and a producer of trees of tasks. */
async function deploy(rig: Rig, core: Released["core"], program: string) {
  const flow = core.defineTask("flow", { payload: z.number(), handler() {} });
  const store = core.postgresStore({ connectionString: rig.url });
  const scheduler = core.createScheduler({ store, tasks: [flow] });
  onTestFinished(() => scheduler.close());
  await scheduler.migrate();
  const worker = rig.spawn(PATIENT, program);
  await rig.seen({ event: "ready", pid: worker.pid });
  const settles = (id: string, reason: string) =>
    until(async () => (await scheduler.explain(id)).reason === reason, { what: reason });

  return {
    /** Starts some trees, and waits until each has nothing left to do before its root's event. */
    async begin(): Promise<string[]> {
      const roots = await scheduler.scheduleMany(Array(ROOTS).fill({ type: flow, payload: DEPTH }));
      await until(async () => (await scheduler.list({ enabled: true })).tasks.every(isWaitingRoot));
      return roots.map(({ id }) => id);
    },
    async finish(roots: string[]): Promise<void> {
      for (const id of roots) await scheduler.send(id, "go", id);
      for (const id of roots) {
        await settles(id, "completed");
        expect((await scheduler.runs({ taskId: id })).runs[0]?.result).toEqual({ size: TREE, data: id });
      }
    },
    stop: () => worker.end("SIGKILL"),
  };
}

const isWaitingRoot = ({
  payload,
  status,
  nextRunAt,
}: {
  payload: unknown;
  status: string;
  nextRunAt: Date | null;
}) => payload === DEPTH && status === "scheduled" && nextRunAt === null;

test.each(RELEASED.filter(({ schema }) => schema >= 2))(
  "steps, waits and joins pass between the workers of $release and today's, through an upgrade and a rollback",
  { timeout: 180_000 },
  async ({ release, core }) => {
    const rig = await setUp();
    const client = await rig.connect();
    await client.query("create table entries (task uuid)");
    const [released, current] = await Promise.all([bundle("flows-main", release), bundle("flows-main")]);

    const old = await deploy(rig, core, released);
    const begunByOld = await old.begin();
    const next = await deploy(rig, today, current);
    await old.finish(await next.begin());
    await old.stop();
    await next.finish(begunByOld);
    const begunByNext = await next.begin();
    await next.stop();
    await (await deploy(rig, core, released)).finish(begunByNext);

    const tasks = 3 * ROOTS * TREE;
    const { rows } = await client.query(
      "select count(*)::int as all, count(distinct task)::int from entries",
    );
    expect(rows).toEqual([{ all: tasks, count: tasks }]);
    // Each task has three steps, and none of them ran twice.
    expect(rig.ledger.count({ event: "start" })).toBe(3 * tasks);
  },
);
