import { createDatabase, until } from "@dueline/test-servers";
import pg from "pg";
import { expect, test } from "vitest";
import { LEASE, PATIENT, type Rig, setUp } from "./support/rig";
import type { Script } from "./support/tasks";
import type { WorkerProcess } from "./support/worker-process";

// A worker is frozen inside a statement that takes locks, and never thawed. Another must do all of its work.

interface Freeze {
  /** The statement, and a table that it locks. Holding that table makes the worker wait there until it is frozen. */
  statement: RegExp;
  table: string;
  /** What is running when the table is taken. Without it, the worker has yet to claim. */
  running?: Script;
  large?: true;
  fair?: true;
  /** The database's default is repeatable read, so each statement has a transaction around it. */
  strict?: true;
}

const CLAIMING = { statement: /claim_tasks/, table: "paused_types" };
const SETTLING = { statement: /\.settle\(/, table: "runs", running: {} };
const RENEWING = { statement: /update \S+\.workers/, table: "workers", running: {} };

const FREEZES: Record<string, Freeze> = {
  "a claim of a limited type": CLAIMING,
  "a large claim of a limited type": { ...CLAIMING, large: true },
  "a large fair claim": { ...CLAIMING, large: true, fair: true },
  "a fair claim in a transaction": { ...CLAIMING, fair: true, strict: true },
  "a renewal in a transaction": { ...RENEWING, strict: true },
  "a settlement": SETTLING,
  "a settlement in a transaction": { ...SETTLING, strict: true },
  "a settlement with a follow-up": {
    statement: /insert into \S+\.runs/,
    table: "runs",
    running: { followsUp: true },
  },
};

async function database({ strict }: Freeze): Promise<string> {
  const url = await createDatabase();
  if (!strict) return url;
  const client = new pg.Client(url);
  await client.connect();
  await client.query(
    `alter database "${client.database}" set default_transaction_isolation = 'repeatable read'`,
  );
  await client.end();
  return url;
}

async function freezeIn(rig: Rig, worker: WorkerProcess, freeze: Freeze): Promise<void> {
  const { statement, table, running, large } = freeze;
  const [gate, observer] = [await rig.connect(), await rig.connect()];
  if (running) {
    await rig.add(2, { ...running, gate: "end" }, { type: "limited" });
    await rig.seen({ event: "start" }, 2);
  } else {
    await rig.scheduler.pauseType("limited");
    await rig.scheduler.pauseType("work");
    const payload = { padding: large && "x".repeat(990_000) };
    await rig.add(2, payload, { type: "limited" });
    await rig.add(4, payload);
  }
  await gate.query(`begin; lock table dueline.${table} in ${running ? "share" : "access exclusive"} mode`);
  if (!running) await gate.query("delete from dueline.paused_types");
  else if (table === "runs") rig.ledger.open("end");
  await until(async () => {
    const { rows } = await observer.query(
      "select query from pg_stat_activity where wait_event = 'relation' and datname = current_database()",
    );
    return rows.some(({ query }) => statement.test(query));
  });
  worker.freeze();
  await gate.query("commit");
  rig.ledger.open("end");
}

test("a worker that is frozen where it holds locks holds up no other for long", {
  timeout: 120_000,
}, async () => {
  const waits = [];
  // They are frozen one by one, and then wait for their timeouts together.
  for (const [name, freeze] of Object.entries(FREEZES)) {
    const rig = await setUp(await database(freeze));
    const config = { ...PATIENT, fair: freeze.fair === true, pollInterval: 500 };
    await freezeIn(rig, await rig.worker({ ...config, lease: LEASE * 2 }), freeze);
    await rig.add(1, {}, { type: "limited" });
    await rig.worker(config);
    waits.push(
      rig.drained().then(
        async () => ({ name, failed: (await rig.scheduler.list({ status: "failed" })).total }),
        (error) => ({ name, error }),
      ),
    );
  }
  expect(await Promise.all(waits)).toEqual(Object.keys(FREEZES).map((name) => ({ name, failed: 0 })));
});
