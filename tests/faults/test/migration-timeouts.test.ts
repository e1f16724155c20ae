import { createScheduler } from "@dueline/core";
import { type PostgresStoreOptions, postgresStore } from "@dueline/core/postgres";
import { available, startPgBouncer } from "@dueline/test-servers";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { readFixtures } from "../../compatibility/support/fixtures";
import { waitsIn } from "./support/busy-release";
import { outlast, QUIET, setUp } from "./support/rig";

const TIMEOUT = 2000;
const TIMEOUTS = `select name, setting from pg_settings where name in
  ('statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'transaction_timeout') order by 1`;

describe.each(readFixtures())("from $release", ({ migrations }) => {
  /** A table that is large enough for its indexes to be built ahead, and a writer that keeps the first build waiting. */
  async function largeAndBusy() {
    const rig = await setUp();
    const [writer, observer] = [await rig.connect(), await rig.connect()];
    await writer.query(`${migrations};
      insert into dueline.tasks (id, created_at, updated_at, scheduled_for, priority, lane, status, type, name)
      select gen_random_uuid(), now(), now(), now(), 5, 10, 'paused', 'later', repeat('x', 1800) from generate_series(1, 9000)`);
    await writer.query("begin; lock table dueline.tasks in row exclusive mode");
    const warnings: Record<string, unknown>[] = [];
    function migrate(options: PostgresStoreOptions) {
      const logger = {
        ...QUIET,
        warn: (fields: object, message: string) => warnings.push({ ...fields, message }),
      };
      const scheduler = createScheduler({ store: postgresStore(options), tasks: [], logger });
      onTestFinished(() => scheduler.close());
      return scheduler.migrate();
    }
    async function builtUnderLock(): Promise<string[]> {
      const { rows } = await observer.query(`select relname from pg_index i join pg_class on oid = indexrelid
        where indrelid = 'dueline.tasks'::regclass and i.xmin::text = (select max(xmin::text::bigint) from dueline.migrations)::text`);
      return rows.map(({ relname }) => relname);
    }
    return { url: rig.url, writer, observer, warnings, migrate, builtUnderLock };
  }

  test.for(["directly", "through PgBouncer"])(
    "indexes are built ahead under every timeout that a host can set, %s",
    async (way, { skip }) => {
      if (way !== "directly" && !available("pgbouncer")) skip();
      const { url, writer, observer, warnings, migrate, builtUnderLock } = await largeAndBusy();
      const names: string[] = (await observer.query(TIMEOUTS)).rows.map(({ name }) => name);
      for (const name of names)
        await observer.query(`alter database "${observer.database}" set ${name} = ${TIMEOUT}`);
      const bouncer = way === "directly" ? undefined : await startPgBouncer(url);
      const pool = new pg.Pool({ connectionString: bouncer?.url ?? url, query_timeout: TIMEOUT });
      onTestFinished(() => pool.end().then(() => bouncer?.stop()));

      const migrating = migrate({ pool, listen: false });
      await waitsIn(observer, ["virtualxid"]);
      await outlast(observer, TIMEOUT + 200);
      // A build waits for any transaction in which it sees a snapshot, and a statement that is not empty takes one.
      const { rows: holders } = await observer.query(`select query, backend_xmin from pg_stat_activity
        join pg_locks using (pid) where locktype = 'advisory' and datname = current_database()`);
      expect(holders).toEqual([
        { query: expect.stringMatching(/^\/\* dueline \*\/ ?$/), backend_xmin: null },
      ]);
      await writer.query("commit");
      await migrating;
      expect([await builtUnderLock(), warnings]).toEqual([[], []]);

      // No connection that the pooler still has has lost its timeouts.
      const sessions = await Promise.all([1, 2, 3, 4].map(() => pool.connect()));
      for (const session of sessions) await session.query("begin");
      const settings = await Promise.all(
        sessions.map(async (session) => (await session.query(TIMEOUTS)).rows),
      );
      for (const session of sessions) session.release(true);
      expect(settings).toEqual(sessions.map(() => names.map((name) => ({ name, setting: `${TIMEOUT}` }))));
    },
  );

  test("an index that cannot be built ahead is logged with the cause, and the others still are", async () => {
    const { url, writer, observer, warnings, migrate, builtUnderLock } = await largeAndBusy();
    const migrating = migrate({ connectionString: url });
    await waitsIn(observer, ["virtualxid"]);
    await observer.query(`select pg_cancel_backend(pid) from pg_stat_activity
      where datname = current_database() and wait_event = 'virtualxid'`);
    await writer.query("commit");
    await migrating;
    const indexes = await builtUnderLock();
    expect(indexes).toHaveLength(1);
    expect(warnings).toMatchObject([
      {
        indexes,
        err: { message: expect.stringMatching(/canceling statement/) },
        message: expect.stringMatching(/writers wait/),
      },
    ]);
  });
});
