import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { startPostgres, startRedis } from "@dueline/test-servers";
import pg from "pg";
import type { Figures } from "./loads/load";
import { type Results, report } from "./report";
import type { StepRequest } from "./step";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    size: { type: "string", default: "1" },
  },
});
// Loads read their sizes as they are imported, here and in each step's process.
process.env.BENCH_SIZE = flags.size;
const { LOADS } = await import("./loads");
const names = positionals.length > 0 ? positionals : Object.keys(LOADS);
if (
  names.some((name) => !Object.hasOwn(LOADS, name)) ||
  !(Number(flags.rounds) >= 1) ||
  !(Number(flags.size) > 0)
) {
  console.error(
    `Usage: npm run bench -- [--rounds 3] [--only PATTERN] [--size 1] [${Object.keys(LOADS).join(" | ")}]...`,
  );
  process.exit(2);
}

const postgres = await startPostgres({
  fsync: true,
  settings: { shared_buffers: "1GB", max_wal_size: "8GB" },
});
const redis = await startRedis();
try {
  const version = (await sql(postgres.url, "show server_version"))[0]?.server_version;
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}; Node ${process.version}; PostgreSQL ${version} with fsync on. Median (range).\n`);
  for (const name of names) await runLoad(name);
} finally {
  await Promise.all([postgres.stop(), redis.stop()]);
}

/** The trials take turns within each round, so that a slow spell of the machine falls on all of them. */
async function runLoad(name: string): Promise<void> {
  const load = LOADS[name];
  if (!load) return;
  const trials = Object.entries(load.trials).filter(([trial]) => new RegExp(flags.only).test(trial));
  const results: Results = new Map(trials.map(([trial]) => [trial, []]));
  const seeded = new Map<string, string>();
  for (let round = 0; round < (load.once ? 1 : Number(flags.rounds)); round++) {
    for (const [trial, steps] of trials) {
      const databaseUrl = seeded.get(trial) ?? (await postgres.createDatabase());
      const request = { load: name, trial, databaseUrl, redisUrl: redis.url };
      await redis.restart();
      if (steps.seed && !seeded.has(trial)) {
        await runStep({ ...request, step: "seed" });
        seeded.set(trial, databaseUrl);
      }
      if (steps.fill) await runStep({ ...request, step: "fill" });
      // Everyone starts with fresh statistics and nothing left to flush.
      await sql(databaseUrl, "vacuum analyze");
      await sql(databaseUrl, "checkpoint");
      results.get(trial)?.push(await runStep({ ...request, step: "measure" }));
      // A kept database is tidied now, or autovacuum would do it during someone else's turn.
      await (steps.seed ? sql(databaseUrl, "vacuum analyze") : drop(databaseUrl));
    }
  }
  for (const databaseUrl of seeded.values()) await drop(databaseUrl);
  console.log(report(load, results));
}

async function runStep(request: StepRequest): Promise<Figures> {
  // A seed can put a million tasks through a worker.
  const timeout = request.step === "seed" ? 3_600_000 : 600_000;
  const child = fork(new URL("./step.ts", import.meta.url), [JSON.stringify(request)], { timeout });
  let figures: Figures | undefined;
  child.on("message", (message) => {
    figures = message as Figures;
  });
  await once(child, "close");
  if (!figures) throw new Error(`The ${request.step} step of "${request.trial}" failed`);
  return figures;
}

function drop(databaseUrl: string): Promise<unknown> {
  return sql(postgres.url, `drop database "${new URL(databaseUrl).pathname.slice(1)}" with (force)`);
}

async function sql(connectionString: string, text: string): Promise<pg.QueryResult["rows"]> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}
