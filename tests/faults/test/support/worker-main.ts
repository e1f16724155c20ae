import { createScheduler } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { Ledger } from "./ledger";
import { defineTasks } from "./tasks";
import type { WorkerConfig } from "./worker-process";

// A host app. It handles no uncaught error, so any that Dueline lets slip ends it.

const config: WorkerConfig = JSON.parse(process.argv[2] ?? "");
const ledger = new Ledger(config.folder);
if (config.clockError) setClockWrong(config.clockError);

// It must not outlive a test run that is killed, yet only Dueline may keep it alive.
process.stdin.on("end", () => process.exit(2)).resume();
process.stdin.unref();

const pool = config.sharedPool
  ? new pg.Pool({ connectionString: config.url, max: config.sharedPool })
  : undefined;
const scheduler = createScheduler({
  store: postgresStore({
    ...(pool ? { pool } : { connectionString: config.url }),
    listen: config.listen,
    queryTimeout: config.queryTimeout,
  }),
  tasks: defineTasks(ledger, pool),
  lease: config.lease,
  ...(config.fair && { fair: true }),
  logger: { info() {}, error() {}, warn: (_fields, message) => ledger.write({ event: "warning", message }) },
});
scheduler.on("error", ({ error, doing }) =>
  ledger.write({ event: "trouble", message: `${doing}: ${error}` }),
);

process.once("SIGTERM", async () => {
  await scheduler.close({ grace: config.grace });
  await pool?.end();
  ledger.write({ event: "closed", message: process.getActiveResourcesInfo().join() });
});

await start();
for (const options of config.schedules ?? []) await scheduler.schedule("work", {}, options);
ledger.write({ event: "ready" });

/** On a busy machine, a first connection can take longer than these short deadlines allow. */
async function start(triesLeft = 5): Promise<void> {
  try {
    await scheduler.start({ concurrency: config.concurrency, pollInterval: config.pollInterval });
  } catch (error) {
    if (triesLeft === 1 || Object(error).code !== "UNAVAILABLE") throw error;
    await start(triesLeft - 1);
  }
}

function setClockWrong(error: number): void {
  const TrueDate = Date;
  const now = (): number => TrueDate.now() + error;
  globalThis.Date = new Proxy(TrueDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
    get: (target, name) => (name === "now" ? now : Reflect.get(target, name)),
  });
  Object.defineProperty(performance, "timeOrigin", { value: performance.timeOrigin + error });
}
