import pg from "pg";
import { z } from "zod";
import {
  type App,
  appTask,
  CONCURRENCY,
  type Contender,
  type Payload,
  resultOf,
  type Servers,
  typesOf,
} from "./contender";
import { CURRENT, type Sdk } from "./release";

/** What the loads on tenants and limits vary. */
export interface Tenancy {
  concurrency?: number;
  concurrencyPerTenant?: number;
  rateLimit?: { max: number; per: string };
  /** Whose a task is, in place of one of 500 tenants. */
  tenantOf?(payload: Payload): string;
}

/** Dueline with an app's tasks. */
export async function duelineApp(
  { databaseUrl: connectionString }: Servers,
  app: App & Tenancy,
  { createScheduler, defineTask, postgresStore }: Sdk = CURRENT,
): Promise<Contender> {
  const payload = z.object({ n: z.number(), to: z.string(), tenant: z.string(), note: z.string() });
  let handle: (payload: Payload) => unknown = () => {};
  const handler = async (input: Payload): Promise<object> => {
    await handle(input);
    return resultOf(input);
  };
  const { concurrency, concurrencyPerTenant, rateLimit, fair, retention } = app;
  // A release refuses an option that it does not know, even as undefined.
  const settings = {
    payload,
    handler,
    concurrency,
    concurrencyPerTenant,
    rateLimit,
    ...(retention && { retention }),
  };
  const scheduler = createScheduler({
    store: postgresStore({ connectionString }),
    tasks: typesOf(app).map((type) => defineTask(type, settings)),
    logger: { info() {}, warn() {}, error: console.error },
    fair,
  });
  await scheduler.migrate();
  const client = new pg.Client({ connectionString });
  await client.connect();
  const views = new Map<string, ReturnType<typeof scheduler.forTenant>>();

  function add(input: Payload, at?: Date): Promise<unknown> {
    const { type, tenant: usual, key, urgent, payload } = appTask(input, app);
    const tenant = app.tenantOf?.(input) ?? usual;
    const view = views.get(tenant) ?? scheduler.forTenant(tenant);
    views.set(tenant, view);
    return view.schedule(type, payload, { key, priority: urgent ? 7 : 5, at });
  }

  return {
    add,
    // A batch is one tenant's, so tasks of many tenants arrive as single calls, which are merged.
    async addMany(payloads, how) {
      const at = how?.ahead ? new Date(Date.now() + 86_400_000) : undefined;
      await Promise.all(payloads.map((input) => add(input, at)));
    },
    async work(given) {
      handle = given;
      await scheduler.start({ concurrency: CONCURRENCY });
    },
    async committed() {
      const sql = "select from dueline.tasks where status = 'running' order by type, created_at limit 1";
      return (await client.query(sql)).rowCount === 0;
    },
    async close() {
      await scheduler.close({ grace: 0 });
      await client.end();
    },
  };
}
