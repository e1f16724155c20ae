import { randomUUID } from "node:crypto";
import pg from "pg";
import { invalid, show } from "../../errors";
import { readBoolean, readFields, readPeriod } from "../../input/fields";
import { refuseExtra } from "../../rules/arguments";
import type { Duration } from "../../rules/duration";
import { readSchemaName } from "../sql/schema/migrations";
import { sqlStore } from "../sql/sql-store";
import type { Store } from "../store";
import { postgresDatabase } from "./database";
import { readEnvironment } from "./environment";
import type { PoolSource, PostgresPool } from "./pools";

/** Give `connectionString` or `pool`. */
export interface PostgresStoreOptions {
  /** A `postgres://` URL. Default: the database that `PGHOST`, `PGDATABASE` and their kin name, if any is set. */
  connectionString?: string | undefined;
  /** The app's `pg` Pool. Dueline never closes it. Workers open up to 6 more connections with its settings. */
  pool?: PostgresPool | undefined;
  /** Default `dueline`. */
  schema?: string | undefined;
  /** Create or upgrade the schema on first use. Default true. */
  migrate?: boolean | undefined;
  /** Wake workers by LISTEN. Default true. Turn it off behind PgBouncer in transaction mode. */
  listen?: boolean | undefined;
  /** How long to wait for a connection or a statement before giving up on it. Default 15 seconds. */
  queryTimeout?: Duration | undefined;
}

/** A store on PostgreSQL 14 or later. It connects on first use, and only then minds a missing URL. */
export function postgresStore(options: PostgresStoreOptions): Store {
  refuseExtra("postgresStore", arguments, 1);
  const fields = readFields(options, [
    "connectionString",
    "pool",
    "schema",
    "migrate",
    "listen",
    "queryTimeout",
  ]);
  const schema = readSchemaName(fields.schema);
  const listens = readBoolean(fields.listen ?? true, "listen");
  const migrate = readBoolean(fields.migrate ?? true, "migrate");
  const deadline = Math.min(readPeriod(fields.queryTimeout ?? "15s", "queryTimeout"), 2 ** 31 - 1);
  const source = { ...readSource(fields), deadline };
  const { store } = sqlStore(postgresDatabase(source, listens ? schema : null), { schema, migrate });
  const settings: pg.PoolConfig = Object(source.pool).options ?? {
    connectionString: source.connectionString,
  };
  // A transport of the app's own, such as Cloud SQL's connector, hides which server it leads to.
  return settings.stream ? store : { ...store, location: () => locate(settings, schema) };
}

/**
 * Where these settings lead, once `pg` has filled their gaps from the PG* variables. The password is
 * left out, so that changing it does not make one database look like two.
 */
function locate(settings: pg.PoolConfig, schema: string): string {
  try {
    const { host, port, user, database, options } = Object(new pg.Client(settings)).connectionParameters;
    return JSON.stringify([host, port, user, database, options, schema]);
  } catch {
    // Settings that cannot be read lead nowhere, and connecting will say why.
    return randomUUID();
  }
}

function readSource({ connectionString, pool }: Record<string, unknown>): Omit<PoolSource, "deadline"> {
  if (pool !== undefined) {
    if (connectionString !== undefined) throw invalid("pool", "cannot be combined with connectionString");
    if (typeof Object(pool).totalCount !== "number")
      throw invalid("pool", `must be a pg Pool, not ${show(pool)}`);
    return { pool: pool as PostgresPool };
  }
  // An app is often built where its database's URL is not set, so that is no error until the store is used.
  if (String(connectionString ?? "").trim() === "") return { connectionString: readEnvironment().url };
  // It is not shown, because it holds a password.
  if (
    typeof connectionString !== "string" ||
    !/^(postgres(ql)?:\/\/|socket:|\/)/i.test(connectionString.trim())
  ) {
    throw invalid("connectionString", "must start with postgres:// or postgresql://");
  }
  return { connectionString: connectionString.trim() };
}
