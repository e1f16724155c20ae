import { setTimeout as sleep } from "node:timers/promises";
import { isTransient } from "../failures";
import type { Database, Routing } from "../sql/database";
import { READ_ONLY, sqlState } from "../sql/errors";
import { Listener } from "./listener";
import { type PoolSource, Pools } from "./pools";

/** The waits before the second and the third try. */
const PAUSES = [0, 200];

/** A PostgreSQL server as the SQL store needs it. It listens on `channel`, if one is given. */
export function postgresDatabase(source: PoolSource, channel: string | null): Database {
  const pools = new Pools(source);
  const listener = channel === null ? null : new Listener(pools, channel, source.deadline);

  /** Tries again when a connection fails early, unless `attempt` has said that it may have had an effect. */
  async function repeating<T>(routing: Routing, attempt: (commit: () => void) => Promise<T>): Promise<T> {
    const lastTryAt = performance.now() + Math.min(routing.deadline ?? Infinity, source.deadline) / 2;
    for (let failures = 0; ; failures++) {
      let committing = false;
      try {
        return await attempt(() => {
          committing = true;
        });
      } catch (error) {
        const pause = PAUSES[failures];
        const safe = !committing || sqlState(error) === READ_ONLY;
        if (pause === undefined || !safe || !isTransient(error) || performance.now() > lastTryAt) throw error;
        await sleep(pause);
      }
    }
  }

  return {
    longestIdle: "10s",
    isShared: true,
    use: (routing, work) =>
      repeating(routing, (commit) =>
        pools.use(routing, (connection) => {
          if (routing.once) commit();
          return work(connection);
        }),
      ),
    transaction: (routing, work) =>
      repeating(routing, (commit) =>
        pools.use(routing, async (connection, discard) => {
          await connection.script("begin isolation level read committed");
          if (routing.once) commit();
          try {
            const result = await work(connection);
            commit();
            // A commit that notifies takes its turn on a lock, which the transaction's own timeout is not meant for.
            await connection.script("set local lock_timeout = 0; commit");
            return result;
          } catch (error) {
            await connection.script("rollback").catch(discard);
            throw error;
          }
        }),
      ),
    // Nothing renews leases before the schema is ready, so that connection is free.
    alone: (statements, deadline) =>
      pools.use({ route: "lease", deadline }, (connection) => connection.lastly(statements)),
    listen: (hear) => listener?.subscribe(hear) ?? null,
    close() {
      listener?.close();
      return pools.close();
    },
  };
}
