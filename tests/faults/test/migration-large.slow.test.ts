import { pgliteStore } from "@dueline/core/pglite";
import { migrationSql } from "@dueline/core/postgres";
import { available, startPgBouncer } from "@dueline/test-servers";
import type pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { readFixtures } from "../../compatibility/support/fixtures";
import { busyRelease, waitsIn } from "./support/busy-release";
import { RELEASED, type Released } from "./support/releases";
import { QUIET, type Rig, setUp } from "./support/rig";

/** With these tasks, a table is just large enough for its indexes to be built ahead. */
const LARGE = { count: 20_000, padding: "x".repeat(1000) };
const LARGEST = { count: 1_000_000, padding: "" };

/** A database in which a release has stored tasks for later, of a type that no worker takes. */
async function seeded(core: Released["core"], { count, padding } = LARGE): Promise<Rig> {
  const rig = await setUp();
  const later = core.defineTask("later", { payload: z.string(), handler() {} });
  const store = core.postgresStore({ connectionString: rig.url, queryTimeout: "1m" });
  const scheduler = core.createScheduler({ store, tasks: [later], logger: QUIET });
  const batch = (first: number) =>
    Array.from({ length: 5000 }, (_, index) => ({
      type: later,
      payload: `${first + index}${padding}`,
      in: 86_400_000 + first + index,
      ...(index % 100 === 0 && { expiresAfter: "1h", priority: 9 }),
      ...(index % 1000 === 1 && { in: undefined, every: "2d", key: `key-${first + index}` }),
    }));
  for (let first = 0; first < count; first += 10_000) {
    const tenant = scheduler.forTenant(`tenant-${first}`);
    await Promise.all([scheduler.scheduleMany(batch(first)), tenant.scheduleMany(batch(first + 5000))]);
  }
  await scheduler.close();
  return rig;
}

const addsIndexes = ({ upgrade }: Released) => /create index [^;]*? on "dueline"\.tasks\s/.test(upgrade);

/** An index that is built again has another oid. */
async function indexes(client: pg.Client): Promise<{ oid: number; valid: boolean }[]> {
  const sql =
    "select indexrelid as oid, indisvalid as valid from pg_index where indrelid = 'dueline.tasks'::regclass";
  return (await client.query(`${sql} order by 1`)).rows;
}

/** Keeps the migration from the tables, to see that by then it has no index left to build. */
async function expectBuiltAhead(rig: Rig, migrate: () => Promise<unknown>): Promise<void> {
  const [app, observer] = [await rig.connect(), await rig.connect()];
  const before = await indexes(observer);
  await app.query("begin; select from dueline.paused_types, dueline.rate_starts");
  const migrating = migrate();
  await waitsIn(observer, ["PgSleep"]);
  const ahead = await indexes(observer);
  await app.query("commit");
  await migrating;
  expect(ahead).not.toEqual(before);
  expect(ahead.filter(({ valid }) => !valid)).toEqual([]);
  expect(await indexes(observer)).toEqual(ahead);
}

function together(rig: Rig, connectionString: string): Promise<unknown> {
  return Promise.all([1, 2, 3].map(() => rig.producer({ connectionString, listen: false }).migrate()));
}

test.each(RELEASED)(
  `${LARGEST.count} tasks migrate under the workers and producer of $release, with none lost, changed or doubled`,
  {
    timeout: 300_000,
  },
  async (released) => {
    const rig = await seeded(released.core, LARGEST);
    const client = await rig.connect();
    const stored = async () =>
      (
        await client.query(`select count(*)::integer, sum(hash_record_extended((id, key, tenant, status, priority, next_run_at,
        payload::text, policy::text, recurrence::text, xmin::text), 0)), pg_relation_filenode('dueline.tasks') as tasks,
        pg_relation_filenode('dueline.runs') as runs from dueline.tasks where type = 'later'`)
      ).rows[0];
    const before = await stored();
    expect(before.count).toBe(LARGEST.count);

    const { goesOn, stop, verify } = await busyRelease(rig, released.release);
    const migrate = () => together(rig, rig.url);
    await (addsIndexes(released) ? expectBuiltAhead(rig, migrate) : migrate());
    await goesOn();
    const { pid } = await rig.worker({ lease: 60_000, queryTimeout: 30_000, pollInterval: 20 });
    await rig.seen({ event: "end", pid }, 5);
    await stop();
    expect(await stored()).toEqual(before);
    await client.query("delete from dueline.tasks where type = 'later'");
    await verify();
  },
);

/** Ends a migration's connections while its first index is half built, as the death of its host would. */
async function interrupted(core: Released["core"]): Promise<Rig> {
  const rig = await seeded(core);
  const [app, observer] = [await rig.connect(), await rig.connect()];
  await app.query("begin isolation level repeatable read; select 1");
  const migrating = rig.scheduler.migrate().catch((error) => error);
  await waitsIn(observer, ["virtualxid"]);
  await observer.query(`select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and application_name = 'dueline' order by state desc`);
  expect(await migrating).toMatchObject({ code: "UNAVAILABLE" });
  await app.query("commit");
  expect((await indexes(observer)).filter(({ valid }) => !valid)).toHaveLength(1);
  return rig;
}

describe.each(RELEASED.filter(addsIndexes))("from $release", ({ release, core, upgrade }) => {
  test.skipIf(!available("pgbouncer"))("indexes are built ahead through PgBouncer", async () => {
    const rig = await seeded(core);
    const bouncer = await startPgBouncer(rig.url);
    onTestFinished(() => bouncer.stop());
    await expectBuiltAhead(rig, () => together(rig, bouncer.url));
  });

  test("migrate() builds a half-built index again, and still ahead", async () => {
    const rig = await interrupted(core);
    await expectBuiltAhead(rig, () => rig.scheduler.migrate());
  });

  test("migrationSql() builds a half-built index again", async () => {
    const client = await (await interrupted(core)).connect();
    await client.query(`begin; ${upgrade}; commit`);
    expect((await indexes(client)).filter(({ valid }) => !valid)).toEqual([]);
  });

  test("a first call inside a transaction that the builds would wait for still migrates", async () => {
    const rig = await seeded(core);
    const tx = await rig.connect();
    await tx.query("begin");
    // Its cursor holds a snapshot, as an open result does.
    await tx.query("declare open_result cursor for select 1");
    const { id } = await rig.scheduler.schedule("work", {}, { tx });
    await tx.query("commit");
    expect(await rig.scheduler.get(id)).toMatchObject({ status: "scheduled" });
    expect((await indexes(tx)).filter(({ valid }) => !valid)).toEqual([]);
  });

  test("a large table migrates on PGlite's one connection", async () => {
    const store = pgliteStore();
    onTestFinished(() => store.close());
    const { migrations } = readFixtures().find((fixture) => fixture.release === release)!;
    const database = await store.database();
    await database.exec(`drop schema dueline cascade; ${migrations};
    insert into dueline.tasks (id, created_at, updated_at, scheduled_for, priority, lane, status, type, name)
    select gen_random_uuid(), now(), now(), now(), 5, 10, 'paused', 'later', repeat('x', 1000) from generate_series(1, 20000)`);
    await store.migrate();
    const { rows } = await database.query<{ max: number }>("select max(version) from dueline.migrations");
    expect(migrationSql({ from: rows[0]?.max })).toBe("");
  });
});
