import type { Scheduler, SchedulerOptions, TaskDefinition } from "@dueline/core";
import pg from "pg";
import { z } from "zod";
import { CONCURRENCY, type Contender, later, type Payload, type Servers } from "./contender";
import { CURRENT, type Sdk } from "./release";

export interface Dueline extends Contender {
  scheduler: Scheduler<TaskDefinition<string, Payload, Payload>>;
  /** Runs SQL, and returns the first column of the first row. */
  ask(sql: string): Promise<unknown>;
}

/** The type `noop` is the one measured. The worker also takes the two limited types, but not `other`. */
export async function dueline(
  servers: Servers,
  options: Pick<SchedulerOptions, "retention"> = {},
  { createScheduler, defineTask, postgresStore }: Sdk = CURRENT,
): Promise<Dueline> {
  const payload = z.object({ n: z.number() });
  let handle: (payload: Payload) => unknown = () => {};
  const untilAborted = (_: Payload, run: { signal: AbortSignal }): Promise<unknown> =>
    new Promise((resolve) => run.signal.addEventListener("abort", resolve));
  const tasks: TaskDefinition<string, Payload, Payload>[] = [
    defineTask("noop", { payload, handler: async (input) => void (await handle(input)) }),
    defineTask("other", { payload, handler() {} }),
    defineTask("limited", { payload, concurrency: 1, handler: untilAborted }),
    defineTask("limited-per-tenant", { payload, concurrencyPerTenant: 1, handler: untilAborted }),
  ];
  const logger = { info() {}, warn() {}, error: console.error };
  const store = postgresStore({ connectionString: servers.databaseUrl });
  const scheduler = createScheduler({ store, tasks, logger, ...options });
  await scheduler.migrate();
  const pool = new pg.Pool({ connectionString: servers.databaseUrl, max: 1, idleTimeoutMillis: 0 });
  const ask = async (text: string): Promise<unknown> =>
    (await pool.query({ text, rowMode: "array" })).rows[0]?.[0];
  await ask("select");

  return {
    scheduler,
    ask,
    add: (input, at) => scheduler.schedule("noop", input, at && { at }),
    addMany(payloads, how) {
      const ahead = (payload: Payload) => how?.ahead && { at: later(payload), priority: 9 };
      return scheduler.scheduleMany(
        payloads.map((input) => ({ type: "noop", payload: input, ...ahead(input) })),
      );
    },
    async work(handler) {
      handle = handler;
      await scheduler.start({ concurrency: CONCURRENCY, types: ["noop", "limited", "limited-per-tenant"] });
    },
    committed: async () =>
      (await ask(
        "select id from dueline.tasks where status = 'running' and type = 'noop' order by created_at limit 1",
      )) === undefined,
    async close() {
      await scheduler.close({ grace: 0 });
      await pool.end();
    },
  };
}
