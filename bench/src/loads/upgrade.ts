import { setTimeout as sleep } from "node:timers/promises";
import type * as Core from "@dueline/core";
import * as current from "@dueline/core/postgres";
import pg from "pg";
import { z } from "zod";
import { schemaOf } from "../../../tests/compatibility/support/releases";
import type { Servers } from "../contenders/contender";
import { released } from "../contenders/release";
import type { Figures, Load, Trial } from "./load";

const TASKS = 1_000_000;
const BATCH = 1000;
const HELD = "longest schedule call, ms";

const FROM = "0.2.0";

async function olderScheduler({ databaseUrl }: Servers) {
  const { createScheduler, defineTask, postgresStore } = await released(FROM);
  const payload = z.object({ n: z.number(), to: z.string() });
  return createScheduler({
    store: postgresStore({ connectionString: databaseUrl }),
    tasks: ["stored", "live"].map((type) => defineTask(type, { payload, handler() {} })),
    logger: { info() {}, warn() {}, error: console.error },
  });
}

/** Of each ten batches, `waiting` are for later, and the others are run. */
async function fill(servers: Servers, waiting: number, options: { expiresAfter?: string }): Promise<void> {
  const scheduler = await olderScheduler(servers);
  const add = (batch: number) =>
    scheduler.forTenant(`tenant-${batch}`).scheduleMany(
      Array.from({ length: BATCH }, (_, n) => ({
        type: "stored",
        payload: { n, to: `user-${batch}-${n}@example.com` },
        ...(batch % 10 < waiting && { in: Math.round((1 + 30 * Math.random()) * 86_400_000), ...options }),
      })),
    );
  for (let batch = 0; batch < TASKS / BATCH; batch += 2) await Promise.all([add(batch), add(batch + 1)]);
  while ((await scheduler.tick({ concurrency: 500 })).ended === "budget");
  await scheduler.close();
}

/** Migrates under a worker of the older release and four callers that each schedule a task every 10 ms. */
async function measure(servers: Servers, migrate: (url: string) => Promise<unknown>): Promise<Figures> {
  const scheduler = await olderScheduler(servers);
  await scheduler.start();
  let [going, longest, accepted, refused] = [true, 0, 0, 0];
  const callers = Array.from({ length: 4 }, async () => {
    while (going) {
      const began = performance.now();
      await scheduler.schedule("live", { n: 0, to: "" }).then(
        () => accepted++,
        () => refused++,
      );
      longest = Math.max(longest, performance.now() - began);
      await sleep(10);
    }
  });
  await sleep(1000);
  longest = 0;
  const began = performance.now();
  await migrate(servers.databaseUrl);
  const took = performance.now() - began;
  await sleep(1000);
  going = false;
  await Promise.all(callers);
  while ((await scheduler.list({ type: "live", status: ["scheduled", "running"] })).total > 0)
    await sleep(50);
  const runs = (status: Core.RunStatus) => scheduler.runs({ type: "live", status });
  const [{ total: succeeded }, { total: lost }] = [await runs("succeeded"), await runs("lost")];
  await scheduler.close();
  if (succeeded < accepted) throw new Error(`${accepted} tasks were accepted, and only ${succeeded} ran`);
  return { [HELD]: longest, "whole migration, ms": took, "calls that failed": refused, "runs lost": lost };
}

const byStore = (connectionString: string) => current.postgresStore({ connectionString }).migrate();

async function bySql(connectionString: string): Promise<void> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(`begin; ${current.migrationSql({ from: schemaOf(FROM) })}; commit`);
}

const usual = (servers: Servers) => fill(servers, 1, {});
const worst = (servers: Servers) => fill(servers, 10, { expiresAfter: "1h" });

const trials: Record<string, Trial> = {
  "migrate(), a tenth waiting": { fill: usual, measure: (servers) => measure(servers, byStore) },
  "migrate(), all waiting": { fill: worst, measure: (servers) => measure(servers, byStore) },
  "migrationSql(), a tenth waiting": { fill: usual, measure: (servers) => measure(servers, bySql) },
  "migrationSql(), all waiting": { fill: worst, measure: (servers) => measure(servers, bySql) },
};

export const upgradeLoad: Load = {
  title: `Upgrade a database of 1,000,000 tasks while ${FROM} works on it`,
  once: true,
  trials,
  targets: ["migrate(), a tenth waiting", "migrate(), all waiting"].map((trial) => ({
    what: `${HELD}: ${trial}`,
    value: (median) => median(trial, HELD),
    atMost: 3000,
  })),
};
