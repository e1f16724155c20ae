import { setTimeout as sleep } from "node:timers/promises";
import { DuelineError } from "../../errors";
import { tooOld } from "../../optional-peer";
import type { Warn } from "../store";
import { buildAhead, liftTimeouts } from "./build-ahead";
import { type Ask, asker, type Connection, type Database, type Routing } from "./database";
import { madeBy } from "./schema/grants";
import { builtVersion, migrationSql, recordSql, SCHEMA_VERSION } from "./schema/migrations";
import { Parameters } from "./values";

const MIGRATION_DEADLINE = 30 * 60_000;
const ASK_AGAIN_AFTER = 100;
const UNDER_LOCK =
  "Some indexes could not be built ahead of the migration, so writers wait while it builds them";
const HOW_TO_MIGRATE = "Run `dueline migrate` or call scheduler.migrate()";

/** `recorded` is false when the version had to be told from the tables themselves. */
interface Found {
  version: number;
  recorded: boolean;
}

interface Target {
  schema: string;
  warn: Warn;
}

/** Makes sure that the schema is one this code can use, migrating it if `apply` allows. */
export async function ensureSchema(
  database: Database,
  { apply, ...target }: Target & { apply: boolean },
): Promise<void> {
  const { schema } = target;
  const found = await database.use({ route: "engine" }, (connection) =>
    readVersion(asker(connection), schema),
  );
  if (found.recorded && found.version >= SCHEMA_VERSION) return;
  if (!apply) {
    throw mismatch(
      schema,
      found.recorded
        ? `is at version ${found.version}, and this release needs ${SCHEMA_VERSION}. ${HOW_TO_MIGRATE}, or apply migrationSql() with your own tool.`
        : `has its tables but no rows in "migrations", as after a schema-only restore. ${HOW_TO_MIGRATE} to put them back.`,
    );
  }
  // Only an upgrade can have many rows to go through. A new schema that takes long has lost its connection.
  const routing: Routing = {
    route: "engine",
    deadline: found.version > 0 ? MIGRATION_DEADLINE : undefined,
    once: true,
  };
  const giveUpAt = performance.now() + MIGRATION_DEADLINE;
  while (!(await database.transaction(routing, (connection) => migrate(database, connection, target)))) {
    if (performance.now() > giveUpAt) {
      throw new DuelineError(
        "UNAVAILABLE",
        `Another process has been migrating "${schema}" for half an hour`,
      );
    }
    await sleep(ASK_AGAIN_AFTER);
  }
}

/** Returns false if it is another instance's turn. */
async function migrate(
  database: Database,
  connection: Connection,
  { schema, warn }: Target,
): Promise<boolean> {
  const ask = asker(connection);
  const server = await ask<number>("select current_setting('server_version_num') as answer");
  if (server < 140_000) throw tooOld("PostgreSQL", "14");
  await connection.script(`${liftTimeouts("transaction")};
    set local idle_in_transaction_session_timeout = '${database.longestIdle}'`);
  // Concurrent DDL races even with "if not exists". A transaction's lock also works through PgBouncer.
  // It is not waited for, because the holder's index builds would in turn wait for the waiting statement.
  const turn = `pg_try_advisory_xact_lock(hashtext('dueline.migrate'), hashtext('${schema}'))`;
  if (!(await ask<boolean>(`select ${turn}::text as answer`))) return false;
  const { version: from, recorded } = await readVersion(ask, schema);
  if (!recorded) await connection.script(recordSql(schema, from));
  if (from >= SCHEMA_VERSION) return true;
  const sql = migrationSql({ schema, from });
  if (from > 0) {
    const unbuilt = await buildAhead(database, {
      schema,
      sql,
      migration: connection,
      deadline: MIGRATION_DEADLINE,
    });
    if (unbuilt.indexes.length > 0) warn({ schema, ...unbuilt }, UNDER_LOCK);
  }
  await connection.script(sql);
  return true;
}

async function readVersion(ask: Ask, schema: string): Promise<Found> {
  const tables = await readTables(ask, schema);
  if (!("migrations" in tables)) return { version: 0, recorded: true };
  const hidden = Object.keys(tables).filter((name) => tables[name]);
  if (hidden.length > 0) throw rowsHidden(schema, hidden);
  const [version, servesFrom, guarded] = await ask<[number | null, number, boolean]>(
    `select json_build_array(max(version), max(serves_from), row_security_active('"${schema}".migrations'))::text as answer
     from "${schema}".migrations`,
  );
  if (version === null) {
    if (guarded) throw rowsHidden(schema, ["migrations"]);
    const built = await ask<number>(`select (${builtVersion(schema)})::text as answer`);
    if (built > 0) return { version: built, recorded: false };
    throw mismatch(
      schema,
      'has an empty "migrations" table, and lacks the rest. Drop it, or use another schema.',
    );
  }
  if (servesFrom > SCHEMA_VERSION) {
    throw mismatch(
      schema,
      `is at version ${version}, which this release (version ${SCHEMA_VERSION}) cannot use. Upgrade Dueline.`,
    );
  }
  return { version, recorded: true };
}

/** Each of Dueline's tables that exists, and whether row-level security keeps all its rows from this role. */
function readTables(ask: Ask, schema: string): Promise<Record<string, boolean>> {
  const p = new Parameters();
  return ask(
    `select coalesce(json_object_agg(relname, row_security_active(c.oid) and not exists (
       select from pg_policy, unnest(polroles) who
       where polrelid = c.oid and polpermissive and case when who = 0 then true else pg_has_role(who, 'usage') end
     ) order by relname), '{}')::text as answer
     from pg_class c join pg_namespace n on n.oid = relnamespace
     where nspname = ${p.text(schema)} and relname = any(${p.list(madeBy(migrationSql({ schema }), "table"))}::name[])`,
    p.values,
  );
}

function rowsHidden(schema: string, tables: string[]): DuelineError {
  return mismatch(
    schema,
    `has row-level security on ${tables.join(", ")}, which hides the rows from this role. ` +
      "Turn it off there, give the role a policy for all rows, or connect as the tables' owner.",
  );
}

function mismatch(schema: string, what: string): DuelineError {
  return new DuelineError("SCHEMA_MISMATCH", `Schema "${schema}" ${what}`);
}
