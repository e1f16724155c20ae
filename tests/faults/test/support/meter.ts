import pg from "pg";

/** What statements have read of Dueline's tables and indexes. `rows` counts the dead rows that an index led to. */
export interface Cost {
  rows: number;
  pages: number;
}

const READ_SO_FAR = `select sum(pg_stat_get_xact_tuples_returned(oid))::int as rows,
  sum(pg_stat_get_xact_blocks_fetched(oid))::int as pages from pg_class where relnamespace = $1::regnamespace`;

/** A pool for a store, and a way to count what that store reads. The store's own pools take over its listener. */
export function meteredPool(connectionString: string, schema: string) {
  const pool = new pg.Pool({ connectionString });
  let cost: Cost | undefined;
  pool.on("connect", (client) => {
    const query = client.query.bind(client) as (text: string, values?: unknown[]) => Promise<pg.QueryResult>;
    let before: Cost | undefined;
    async function begin(text: string) {
      const result = await query(text);
      before = (await query(READ_SO_FAR, [schema])).rows[0];
      return result;
    }
    async function commit(text: string) {
      const after: Cost = (await query(READ_SO_FAR, [schema])).rows[0];
      for (const what of ["rows", "pages"] as const)
        if (cost) cost[what] += after[what] - (before?.[what] ?? 0);
      before = undefined;
      return query(text);
    }
    // The server keeps these counts for a transaction, so a statement that has none is given one.
    client.query = (async (text: string, values?: unknown[]) => {
      if (!cost || typeof text !== "string") return query(text, values);
      if (/\/ begin /.test(text)) return begin(text);
      if (/; commit$/.test(text)) return commit(text);
      if (before) return query(text, values);
      await begin("begin");
      return query(text, values).finally(() => commit("commit"));
    }) as never;
  });

  async function costOf(work: () => Promise<unknown>): Promise<Cost> {
    const counted = { rows: 0, pages: 0 };
    cost = counted;
    await work();
    cost = undefined;
    return counted;
  }
  return { pool, costOf };
}
