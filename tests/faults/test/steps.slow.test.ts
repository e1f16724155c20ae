import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { startPostgres, until } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { bundle } from "./support/bundle";
import { DEPTH, defineFlow, WIDTH } from "./support/flow";
import { LEASE, setUp } from "./support/rig";

const program = await bundle("flows-main");
const ROOTS = FULL_MATRIX ? 200 : 80;
const TREE = 1 + WIDTH + WIDTH ** DEPTH;
const PATIENCE = { timeout: 240_000 };

test("trees of tasks with steps, waits and nested joins outlast kills, freezes and a crashing PostgreSQL", async () => {
  const server = await startPostgres({ fsync: true });
  onTestFinished(() => server.stop());
  const rig = await setUp(server.url);
  const query = async (text: string) => (await (await rig.connect()).query(text)).rows;
  await query("create table entries (task uuid)");
  const scheduler = createScheduler({
    store: postgresStore({ connectionString: server.url }),
    tasks: [defineFlow(rig.ledger)],
  });
  onTestFinished(() => scheduler.close());
  const roots = await scheduler.scheduleMany(Array(ROOTS).fill({ type: "flow", payload: DEPTH }));
  const spawn = () => rig.spawn({ concurrency: 20 }, program);
  const workers = [spawn(), spawn()];

  // A sender that does not know whether its event was stored sends it again, with the same id.
  const sending = (async () => {
    for (const { id } of roots) {
      await until(() => scheduler.send(id, "go", id, { id: "once" }).catch(() => false), PATIENCE);
      await sleep(25);
    }
  })();
  const faults = ["kill", "freeze", "kill", "crash", "kill", "freeze", "kill", "crash", "kill"] as const;
  for (const [index, fault] of faults.entries()) {
    // The faults are spread over the work, however quick the machine is.
    await until(
      () => rig.ledger.count({ event: "start" }) > ((index + 1) * ROOTS * TREE * 3) / (faults.length + 3),
      PATIENCE,
    );
    const victim = workers[index % 2]!;
    if (fault === "kill") {
      await victim.end("SIGKILL");
      workers[index % 2] = spawn();
    } else if (fault === "freeze") {
      victim.freeze();
      await sleep(LEASE * 2);
      victim.thaw();
    } else {
      await server.kill();
      await server.restart();
    }
  }
  await sending;
  await until(async () => (await scheduler.list({ enabled: true, limit: 1 })).total === 0, {
    ...PATIENCE,
    what: "every parent to end",
  });

  expect(workers.map(({ stderr, exit }) => [stderr, exit])).toEqual(Array(2).fill(["", undefined]));
  expect(await query("select status, count(*)::int from dueline.tasks group by 1")).toEqual([
    { status: "completed", count: ROOTS * TREE },
  ]);
  expect(await query("select count(*)::int as all, count(distinct task)::int as tasks from entries")).toEqual(
    [{ all: ROOTS * TREE, tasks: ROOTS * TREE }],
  );
  const runs = await rig.runs();
  const results = new Map(
    runs.flatMap(({ status, taskId, result }) => (status === "succeeded" ? [[taskId, result]] : [])),
  );
  expect(roots.map(({ id }) => results.get(id))).toEqual(roots.map(({ id }) => ({ size: TREE, data: id })));
  expect(runs.some(({ status }) => status === "lost")).toBe(true);

  const steps = await query("select task_id, name, run_number::int from dueline.steps where kind = 'step'");
  const finishedIn = new Map(
    steps.map(({ task_id, name, run_number }) => [`${task_id} ${name}`, run_number]),
  );
  const again = rig.ledger
    .read({ event: "start" })
    .filter(
      ({ taskId, message, runId }) =>
        !(Number(runId?.split(".")[1]) <= finishedIn.get(`${taskId} ${message}`)),
    );
  expect(again, "steps that began after they had finished").toEqual([]);
}, 600_000);
