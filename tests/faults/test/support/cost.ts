import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { onTestFinished } from "vitest";

export interface Cost {
  /** Index entries and rows of sequential scans, dead or alive. */
  entries: number;
  pages: number;
}

const COUNTS = `select sum(pg_stat_get_xact_tuples_returned(oid))::int as entries,
    sum(pg_stat_get_xact_blocks_fetched(oid))::int as pages
  from pg_class where relnamespace = 'dueline'::regnamespace`;

/** A migrated store, and a way to count what its statements read. All end with the test. */
export async function meteredStore(connectionString: string) {
  const pool = new pg.Pool({ connectionString });
  const meter = new pg.Client({ connectionString });
  let metering: { statement: RegExp; costs: Cost[] } | undefined;

  /** PostgreSQL counts only within a transaction, so the statement is first run in one that is rolled back. */
  async function rehearse(text: string, values: unknown[]): Promise<Cost> {
    await meter.query("begin");
    const [before] = (await meter.query(COUNTS)).rows;
    await meter.query(text, values);
    const [after] = (await meter.query(COUNTS)).rows;
    await meter.query("rollback");
    return { entries: after.entries - before.entries, pages: after.pages - before.pages };
  }

  // The store's own pools take over this listener.
  pool.on("connect", (client) => {
    client.query = new Proxy(client.query, {
      apply(query, self, args) {
        const { statement, costs } = metering ?? {};
        if (!statement?.test(args[0])) return Reflect.apply(query, self, args);
        return rehearse(args[0], args[1]).then((cost) => {
          costs?.push(cost);
          return Reflect.apply(query, self, args);
        });
      },
    });
  });
  const store = postgresStore({ pool, listen: false, queryTimeout: "1m" });
  onTestFinished(async () => {
    await store.close();
    await Promise.all([pool.end(), meter.end()]);
  });
  await Promise.all([meter.connect(), store.migrate()]);

  /** The result of `act`, and the cost of the one statement that it sends which matches. */
  async function measure<T>(statement: RegExp, act: () => Promise<T>): Promise<Cost & { result: T }> {
    const costs: Cost[] = [];
    metering = { statement, costs };
    const result = await act().finally(() => {
      metering = undefined;
    });
    if (costs.length !== 1) throw new Error(`${costs.length} statements matched ${statement}`);
    return { ...(costs[0] as Cost), result };
  }

  return { store, measure, sql: async (text: string) => (await meter.query(text)).rows };
}

/** A connection with an open transaction, which ends with the test. */
export async function openTransaction(connectionString: string, first = "select"): Promise<pg.Client> {
  const client = new pg.Client({ connectionString }).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`begin; ${first}`);
  return client;
}

/** What a backup or a long report holds. */
export function oldSnapshot(connectionString: string): Promise<pg.Client> {
  return openTransaction(
    connectionString,
    "set transaction isolation level repeatable read; select from pg_class",
  );
}
