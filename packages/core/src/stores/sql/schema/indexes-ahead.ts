import { madeBy } from "./grants";

/**
 * Lets a migration's indexes on tables that exist already be built before it, while writers go on. The migration
 * then builds only those that are missing, or that an interrupted build left invalid.
 */
export function withIndexesAhead(s: string, sql: string): string {
  const newTables = madeBy(sql, "table");
  const lenient = sql.replace(/create index (?=\w+ on "\w+"\.(\w+)\s)/g, (whole, table) =>
    newTables.includes(table) ? whole : "create index if not exists ",
  );
  const names = indexesAhead(lenient).map(({ name }) => name);
  return `
do $$
declare
  v_index regclass;
begin
  for v_index in
    select indexrelid from pg_index join pg_class on oid = indexrelid
    where relnamespace = '${s}'::regnamespace and not indisvalid and relname = any('{${names.join(",")}}'::name[])
  loop
    execute format('drop index %s', v_index);
  end loop;
end $$;
${lenient}`;
}

export interface IndexAhead {
  name: string;
  /** With its schema. */
  table: string;
  /** The rest of the statement. */
  definition: string;
}

/** The indexes that can be built before some migrations' SQL. */
export function indexesAhead(sql: string): IndexAhead[] {
  return [...sql.matchAll(/create index if not exists (\w+) on (\S+)\s([^;]+);/g)].map(
    ([, name = "", table = "", definition = ""]) => ({ name, table, definition }),
  );
}
