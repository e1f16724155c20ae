import { createScheduler, defineTask, type RunContext } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { describe, expect, onTestFinished, test } from "vitest";
import { busyRelease, waitsIn } from "./support/busy-release";
import { RELEASED } from "./support/releases";
import { QUIET, type Rig, setUp } from "./support/rig";

describe.each(RELEASED.filter(({ upgrade }) => upgrade))("from $release", ({ release, core, upgrade }) => {
  const WAYS: Record<string, (rig: Rig) => Promise<unknown>> = {
    "migrate()": (rig) => rig.scheduler.migrate(),
    "migrationSql()": async (rig) => (await rig.connect()).query(`begin; ${upgrade}; commit`),
  };

  test.each(Object.keys(WAYS))(
    "%s waits for the app's open transaction while the release works on, and after",
    async (way) => {
      const rig = await setUp();
      const { goesOn, stop, verify } = await busyRelease(rig, release);
      const [app, observer] = [await rig.connect(), await rig.connect()];
      await app.query("begin; select from dueline.tasks limit 1");
      let migrated = false;
      const migrating = WAYS[way]!(rig).then(() => (migrated = true));
      await waitsIn(observer, ["PgSleep"]);
      for (const _ of [1, 2, 3]) await goesOn();
      expect(migrated).toBe(false);
      await app.query("commit");
      await migrating;
      await stop();
      await verify();
    },
  );

  test.each([
    ["workers", "tasks"],
    ["runs", "tasks"],
    ["leases", "tasks"],
    ["tasks", "workers"],
    ["tasks", "rate_starts"],
  ])(
    "a transaction that takes %s and then %s across the migration's start is no deadlock",
    async (first, second) => {
      const rig = await setUp();
      const old = core.postgresStore({ connectionString: rig.url });
      await old.migrate();
      await old.close();
      const [app, migrator, observer] = [await rig.connect(), await rig.connect(), await rig.connect()];
      await app.query(`begin; select from dueline.${first}`);
      await migrator.query("begin; set local lock_timeout = '7s'");
      const migrating = migrator.query(upgrade);
      await waitsIn(observer, ["PgSleep", "relation"]);
      await app.query(`select from dueline.${second}; commit`);
      await migrating;
      expect((await migrator.query("show lock_timeout")).rows).toEqual([{ lock_timeout: "7s" }]);
    },
  );
});

test.each(RELEASED)(
  "a task between retries keeps its idempotencyKey from $release to today, back and forth",
  async ({ core: released }) => {
    const { url } = await setUp();
    const keys: string[] = [];
    const config = {
      retry: { maxRetries: 5, delay: "1h" },
      handler(_payload: unknown, run: RunContext) {
        keys.push(run.idempotencyKey);
        throw new Error("Not yet");
      },
    };
    const current = { createScheduler, defineTask, postgresStore };
    for (const core of [released, released, current, released, current]) {
      const store = core.postgresStore({ connectionString: url });
      const scheduler = core.createScheduler({
        store,
        tasks: [core.defineTask("charge", config)],
        logger: QUIET,
      });
      onTestFinished(() => scheduler.close());
      const { id } = await scheduler.schedule("charge", undefined, { key: "k", ifExists: "keep" });
      await scheduler.runNow(id);
      await scheduler.tick();
    }
    expect(keys).toEqual(Array(5).fill(keys[0]));
  },
);
