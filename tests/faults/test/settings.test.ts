import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { migrationSql } from "@dueline/core/postgres";
import { expect, test } from "vitest";
import { readFixtures } from "../../compatibility/support/fixtures";
import { type Rig, setUp } from "./support/rig";

// Databases as administrators leave them: published, restored without data, or with a restricted role.

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const SCHEMAS = [...readFixtures(), { release: "today", migrations: migrationSql() }];
const GRANTS = /```sql\n(grant usage[^`]*)```/.exec(read("../../../docs/deploying.md"))?.[1] ?? "";

/** A role that owns nothing, on a database where nothing is granted to everyone. */
async function restrictedRole(rig: Rig) {
  const [admin, url, name] = [await rig.connect(), new URL(rig.url), `app_${randomBytes(6).toString("hex")}`];
  await admin.query(
    `create role ${name} login; alter default privileges revoke execute on functions from public`,
  );
  url.username = name;
  const scheduler = rig.producer({ connectionString: url.href, migrate: false });
  return { admin, name, scheduler, grant: () => admin.query(GRANTS.replaceAll(/\bapp\b/g, name)) };
}

async function exercise(scheduler: Rig["scheduler"]) {
  await scheduler.pauseType("limited");
  await scheduler.resumeType("limited");
  const { id } = await scheduler
    .forTenant("a", { maxLiveTasks: 9 })
    .schedule("limited", { followsUp: true }, { key: "k" });
  expect((await scheduler.tick()).runs).toMatchObject({ total: 2, succeeded: 2 });
  await Promise.all([scheduler.stats(), scheduler.runs(), scheduler.explain(id), scheduler.prune()]);
  await scheduler.delete(id);
}

test.each(SCHEMAS)(
  "the documented grants, made on the schema of $release, cover everything in it once it is migrated",
  async ({ migrations }) => {
    const rig = await setUp();
    const { admin, name, scheduler, grant } = await restrictedRole(rig);
    await admin.query(migrations);
    await expect(scheduler.list()).rejects.toThrow(/permission denied.*grants/);
    await grant();
    await rig.scheduler.migrate();
    await exercise(scheduler);
    const { rows } = await admin.query(
      `select relname as name from pg_class, unnest('{select,insert,update,delete}'::text[]) privilege
       where relnamespace = 'dueline'::regnamespace and relkind = 'r' and not has_table_privilege($1, oid, privilege)
       union all select relname from pg_class where relnamespace = 'dueline'::regnamespace and relkind = 'v'
         and not has_table_privilege($1, oid, 'select')
       union all select proname from pg_proc
       where pronamespace = 'dueline'::regnamespace and not has_function_privilege($1, oid, 'execute')`,
      [name],
    );
    expect(rows).toEqual([]);
  },
);

test.each(["migrations", "tasks"])(
  "row-level security that hides %s is named, and a policy mends it",
  async (table) => {
    const rig = await setUp();
    const { admin, name, scheduler, grant } = await restrictedRole(rig);
    await rig.scheduler.migrate();
    await grant();
    await admin.query(`alter table dueline.${table} enable row level security`);
    for (const call of [() => scheduler.tick(), () => scheduler.migrate()]) {
      await expect(call()).rejects.toMatchObject({
        code: "SCHEMA_MISMATCH",
        message: expect.stringContaining(`row-level security on ${table}`),
      });
    }
    await admin.query(`create policy everything on dueline.${table} to ${name} using (true)`);
    await exercise(scheduler);
  },
);

test.each(SCHEMAS)(
  "a schema-only restore of the schema of $release is recovered by migrating",
  async ({ migrations }) => {
    const rig = await setUp();
    const admin = await rig.connect();
    await admin.query(`${migrations}; delete from dueline.migrations`);
    await expect(rig.producer({ connectionString: rig.url, migrate: false }).list()).rejects.toThrow(
      /schema-only restore.*dueline migrate/,
    );
    await exercise(rig.scheduler);
    const { rows } = await admin.query(
      "select max(version) as from, count(*)::integer from dueline.migrations",
    );
    expect(migrationSql({ from: rows[0].from })).toBe("");
    expect(rows[0].count).toBe(rows[0].from);
  },
);

test("every table has a replica identity, so that a publication of all tables refuses no write", async () => {
  const rig = await setUp();
  await rig.scheduler.migrate();
  const { rows } = await (await rig.connect()).query(
    `select relname, relreplident = 'f' or exists (
       select from pg_index where indrelid = c.oid and (indisreplident or indisprimary and relreplident = 'd')
     ) as identified
     from pg_class c where relnamespace = 'dueline'::regnamespace and relkind = 'r'`,
  );
  expect(rows).toContainEqual({ relname: "rate_starts", identified: true });
  expect(rows.filter(({ identified }) => !identified)).toEqual([]);
});
