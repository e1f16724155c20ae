import { query } from "./database";

const IN_SCHEMA = "relnamespace = 'dueline'::regnamespace";
const OPTIONS = `coalesce(' with (' || array_to_string(c.reloptions, ', ') || ')', '')`;

// PostgreSQL 18 also lists "not null" among the constraints, as type n.
const TABLES = `
  select format(E'create %stable %s (\\n  %s\\n)%s;', case c.relpersistence when 'u' then 'unlogged ' end, c.oid::regclass,
    concat_ws(E',\\n  ',
      (select string_agg(concat_ws(' ', attname, format_type(atttypid, atttypmod),
          'collate ' || nullif(nullif(attcollation, 0)::regcollation::text, '"default"'),
          case when attnotnull then 'not null' end,
          case when attidentity <> '' then 'identity' when attgenerated <> '' then 'generated' end,
          'default ' || pg_get_expr(adbin, adrelid)), E',\\n  ' order by attnum)
        from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
        where attrelid = c.oid and attnum > 0 and not attisdropped),
      (select string_agg(format('constraint %s %s', conname, pg_get_constraintdef(oid)), E',\\n  ' order by conname)
        from pg_constraint where conrelid = c.oid and contype <> 'n')),
    ${OPTIONS}) as sql
  from pg_class c where ${IN_SCHEMA} and relkind in ('r', 'p') order by relname`;

const INDEXES = `
  select pg_get_indexdef(oid) || ';' as sql
  from pg_class where ${IN_SCHEMA} and relkind in ('i', 'I') order by relname`;

const VIEWS = `
  select format(E'create view %s%s as\\n%s', c.oid::regclass, ${OPTIONS}, pg_get_viewdef(c.oid, true)) as sql
  from pg_class c where ${IN_SCHEMA} and relkind in ('v', 'm') order by relname`;

const SEQUENCES_AND_TYPES = `
  select format('create %s %s;', case relkind when 'S' then 'sequence' else 'type' end, oid::regclass) as sql
  from pg_class where ${IN_SCHEMA} and relkind in ('S', 'c') order by relname`;

const FUNCTIONS = `
  select rtrim(pg_get_functiondef(oid), E'\\n') || ';' as sql
  from pg_proc where pronamespace = 'dueline'::regnamespace order by oid::regprocedure::text collate "C"`;

const TRIGGERS = `
  select pg_get_triggerdef(t.oid) || ';' as sql
  from pg_trigger t join pg_class c on c.oid = tgrelid where ${IN_SCHEMA} and not tgisinternal order by tgname`;

/** The schema as PostgreSQL's catalogs describe it. */
export async function dumpSchema(url: string): Promise<string> {
  const parts = ["-- The schema after all migrations, for reading. To regenerate it: pnpm update:schema"];
  for (const sql of [TABLES, INDEXES, VIEWS, SEQUENCES_AND_TYPES, FUNCTIONS, TRIGGERS]) {
    const texts = (await query<{ sql: string }>(url, sql)).map((row) => row.sql);
    parts.push(...(sql === VIEWS ? texts.map(withoutOwnAlias) : texts));
  }
  return `${parts.join("\n\n")}\n`;
}

/** Before 16, PostgreSQL prints `t.id` in a view of one table, where later versions print `id`. */
function withoutOwnAlias(view: string): string {
  const alias = /FROM \S+ (\w+);$/.exec(view)?.[1];
  return alias ? view.replaceAll(new RegExp(`\\b${alias}\\.`, "g"), "") : view;
}

/** An insert for every row, apart from those that the migrations write themselves. */
export async function dumpRows(url: string): Promise<string> {
  const tables = await query<{ name: string; columns: string[] }>(
    url,
    `select table_name as name, array_agg(column_name::text order by ordinal_position) as columns
     from information_schema.columns join information_schema.tables using (table_schema, table_name)
     where table_schema = 'dueline' and table_type = 'BASE TABLE' and table_name <> 'migrations'
       and is_generated = 'NEVER'
       -- Only release 0.2 writes turns, and its fixture has them.
       and table_name <> 'turns'
       -- An unlogged table is emptied by a crash, so it holds nothing that a release must keep.
       and (select relpersistence from pg_class where oid = format('%I.%I', table_schema, table_name)::regclass) <> 'u'
     group by 1 order by 1`,
  );
  const inserts = [];
  for (const { name, columns } of tables) {
    const values = columns.map((column) => `quote_nullable("${column}"::text)`).join(", ");
    const rows = await query<{ row: string }>(
      url,
      `select concat_ws(', ', ${values}) as row from dueline.${name} order by 1`,
    );
    if (rows.length === 0) throw new Error(`The fixture has no row in ${name}. Add one to record/story.ts`);
    const list = rows.map(({ row }) => `  (${row})`).join(",\n");
    inserts.push(
      `insert into dueline.${name} (${columns.join(", ")}) overriding system value values\n${list};\n`,
    );
  }
  const sequences = await query<{ sql: string }>(
    url,
    `select format(E'select setval(%L, %s);\\n', 'dueline.' || sequencename, last_value) as sql
     from pg_sequences where schemaname = 'dueline' and last_value is not null order by 1`,
  );
  inserts.push(...sequences.map(({ sql }) => sql));
  return inserts.join("\n");
}
