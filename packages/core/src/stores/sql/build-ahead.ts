import { setTimeout as sleep } from "node:timers/promises";
import { asker, type Connection, type Database } from "./database";
import { sqlState } from "./errors";
import { type IndexAhead, indexesAhead } from "./schema/indexes-ahead";

/** A smaller table is indexed in a moment, which is not worth waiting for the database's other transactions. */
const LARGE_TABLE = 16 * 2 ** 20;
/** How long a build waits for one transaction. That may be the very one whose first call began the migration. */
const PATIENCE = "15s";
const KEEP_ALIVE_EVERY = 1000;
const WAITED_TOO_LONG = "55P03";

/**
 * SQL that lifts the time limits which a host or a role sets, for the transaction or else for the session.
 * It goes through `pg_settings` because only PostgreSQL 17 and later have `transaction_timeout`.
 */
export function liftTimeouts(scope: "transaction" | "session"): string {
  return `select set_config(name, '0', ${scope === "transaction"}) from pg_settings
    where name in ('statement_timeout', 'lock_timeout', 'transaction_timeout')`;
}

interface Upgrade {
  schema: string;
  sql: string;
  /** The migration's transaction, which has locked no table of tasks yet. It keeps other instances out. */
  migration: Connection;
  deadline: number;
}

/** The indexes of large tables that the migration must build with its tables locked, and the last reason. */
export interface Unbuilt {
  indexes: string[];
  err?: unknown;
}

/**
 * Builds an upgrade's indexes on large tables without holding up their writers. Whatever goes wrong here,
 * the migration builds what is left, and reports any fault that stops it too.
 */
export async function buildAhead({ alone }: Database, upgrade: Upgrade): Promise<Unbuilt> {
  const { schema, sql, migration, deadline } = upgrade;
  const unbuilt: Unbuilt = { indexes: [] };
  if (!alone) return unbuilt;
  const settings = ["begin", liftTimeouts("session"), `set lock_timeout = '${PATIENCE}'`, "commit"];
  for (const index of indexesAhead(sql)) {
    for (const statement of await stepsToBuild(migration, schema, index)) {
      try {
        // The transaction that kept one build waiting would keep each of the others too.
        if (sqlState(unbuilt.err) === WAITED_TOO_LONG) throw unbuilt.err;
        await keepingAlive(migration, alone([...settings, statement], deadline));
      } catch (error) {
        unbuilt.indexes.push(index.name);
        unbuilt.err = error;
        break;
      }
    }
  }
  return unbuilt;
}

async function stepsToBuild(migration: Connection, schema: string, index: IndexAhead): Promise<string[]> {
  const name = `"${schema}".${index.name}`;
  const [bytes, valid] = await asker(migration)<[number | null, boolean | null]>(
    `select json_build_array(
       pg_relation_size(to_regclass('${index.table}')),
       (select indisvalid from pg_index where indexrelid = to_regclass('${name}'))
     )::text as answer`,
  );
  if (valid || (bytes ?? 0) < LARGE_TABLE) return [];
  const create = `create index concurrently ${index.name} on ${index.table} ${index.definition}`;
  return valid === false ? [`drop index concurrently ${name}`, create] : [create];
}

/**
 * Keeps the migration's transaction from being ended as idle. The statement is empty because it must take no
 * snapshot: a build that sees one waits for the whole transaction, which in turn waits for the build.
 */
async function keepingAlive(migration: Connection, building: Promise<void>): Promise<void> {
  const ended = building.then(
    () => true,
    () => true,
  );
  while (!(await Promise.race([ended, sleep(KEEP_ALIVE_EVERY, false, { ref: false })])))
    await migration.script("");
  return building;
}
