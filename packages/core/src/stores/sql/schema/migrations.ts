import { invalid, show } from "../../../errors";
import { readFields, readInteger } from "../../../input/fields";
import { refuseExtra } from "../../../rules/arguments";
import { currentFunctions } from "../functions/all";
import { claimsOfVersion3 } from "./claims-3";
import { withGrants } from "./grants";
import { withIndexesAhead } from "./indexes-ahead";
import { lockTables } from "./lock";
import { functionsOfVersion1 } from "./released/functions-1";
import { functionsOfVersion2 } from "./released/functions-2";
import { tablesOfVersion1 } from "./released/tables-1";
import { tablesOfVersion2 } from "./released/tables-2";
import { stepsOfVersion3 } from "./steps-3";
import { upkeepOfVersion3 } from "./upkeep-3";

interface Migration {
  /** The oldest version whose code still works once this is applied, so that deploys can overlap. */
  servesFrom: number;
  /** A table and a column that it adds, by which it is known when its row in `migrations` is gone. */
  adds: [table: string, column: string];
  sql(schema: string): string;
}

// A released migration never changes. To alter a table or a function, add one.
const MIGRATIONS: readonly Migration[] = [
  {
    servesFrom: 1,
    adds: ["tasks", "lease_edits"],
    sql: (s) => `do $$ begin
  -- Unlike "if not exists", this needs no right to create schemas when one has been made already.
  if not exists (select from pg_namespace where quote_ident(nspname) = quote_ident(trim('"' from '${s}'))) then
    create schema ${s};
  end if;
end $$;

create table ${s}.migrations (
  version integer primary key,
  serves_from integer not null,
  applied_at timestamptz not null default now()
);
${tablesOfVersion1(s)}${functionsOfVersion1(s)}`,
  },
  {
    servesFrom: 1,
    adds: ["workers", "declares"],
    sql: (s) => tablesOfVersion2(s) + functionsOfVersion2(s),
  },
  {
    servesFrom: 1,
    adds: ["type_settings", "has_hook"],
    sql: (s) => {
      const tables = [upkeepOfVersion3, claimsOfVersion3, stepsOfVersion3].map((part) => part(s)).join("");
      return lockTables(s) + withGrants(s, withIndexesAhead(s, tables) + currentFunctions(s));
    },
  },
];

/** The version of the schema that this release creates and uses. */
export const SCHEMA_VERSION: number = MIGRATIONS.length;

export function readSchemaName(input: unknown = "dueline"): string {
  if (typeof input === "string" && /^(?!pg_)[a-z_][a-z0-9_]{0,62}$/.test(input)) return input;
  throw invalid(
    "schema",
    `must be up to 63 lower-case letters, digits and underscores, and not start with a digit or pg_. Got ${show(input)}`,
  );
}

/** Which SQL `migrationSql` returns. */
export interface MigrationSqlOptions {
  /** Default `dueline`. */
  schema?: string | undefined;
  /** The version that the database already has. Default 0: none. */
  from?: number | undefined;
}

/** The SQL that creates or upgrades Dueline's schema, for the app's own migration tool. Run it in one transaction. */
export function migrationSql(options?: MigrationSqlOptions): string {
  refuseExtra("migrationSql", arguments, 1);
  const fields = readFields(options, ["schema", "from"]);
  const s = `"${readSchemaName(fields.schema)}"`;
  const from = readInteger(fields.from ?? 0, "from", { min: 0, max: SCHEMA_VERSION });
  return MIGRATIONS.map((migration, index) => `${migration.sql(s)}\n${record(s, migration, index)}`)
    .slice(from)
    .join("\n");
}

/** SQL that records the migrations up to `version` as applied. */
export function recordSql(schema: string, version: number): string {
  return MIGRATIONS.slice(0, version)
    .map((migration, index) => record(`"${schema}"`, migration, index))
    .join("");
}

function record(s: string, { servesFrom }: Migration, index: number): string {
  return `insert into ${s}.migrations (version, serves_from) values (${index + 1}, ${servesFrom});\n`;
}

/** SQL for the version that a schema's tables show it to have, or 0. */
export function builtVersion(schema: string): string {
  const cases = MIGRATIONS.map(
    ({ adds: [table, column] }, index) =>
      `when exists (select from pg_attribute where attrelid = to_regclass('"${schema}".${table}') and attname = '${column}') then ${index + 1}`,
  );
  return `case ${cases.reverse().join(" ")} else 0 end`;
}
