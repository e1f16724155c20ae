/** SQL that leaves a migrated schema as if it were new. It is many times quicker than migrating again. */
export const EMPTY_TABLES = `do $$ begin execute (
  select 'truncate ' || string_agg('dueline.' || tablename, ', ') || ' restart identity'
  from pg_tables where schemaname = 'dueline' and tablename <> 'migrations'
); end $$`;
