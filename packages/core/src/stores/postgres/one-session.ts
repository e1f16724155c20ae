import type pg from "pg";
import { ignore } from "./clients";

/**
 * Runs statements in one session of the server, even through a pooler in transaction mode. Close the client afterwards.
 *
 * A pooler lends its connection to the server until that reports itself ready, which it does when it is sent Sync.
 * None is sent here. So the pooler keeps the connection for this client and then closes it, and what the statements
 * set for the session reaches nobody else.
 */
export function inOneSession(client: pg.PoolClient, statements: string[], deadline: number): Promise<void> {
  // Without Sync, only a commit is sure to end the last statement's transaction.
  const all = [...statements, "begin", "commit"];
  let left = all.length;
  return new Promise((resolve, reject) => {
    const query = {
      query_timeout: deadline,
      // `pg` wraps this, to clear its own timer.
      callback: (error?: unknown): void => (error ? reject(error) : resolve()),
      submit(connection: pg.Connection): void {
        for (const text of all) {
          connection.parse({ name: "", text, types: [] }, true);
          connection.bind({}, true);
          connection.execute({}, true);
        }
        connection.flush();
      },
      handleCommandComplete(): void {
        if (--left === 0) query.callback();
      },
      handleError: (error: unknown): void => query.callback(error),
      handleDataRow: ignore,
    };
    client.query(query);
  });
}
