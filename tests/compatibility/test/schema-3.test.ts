import { migrationSql } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import { describe, expect, test } from "vitest";
import { act, playStory } from "../record/story";
import { openApp } from "../support/app";
import { dumpRows } from "../support/catalog";
import { query } from "../support/database";
import { readFixtures } from "../support/fixtures";
import { openFixture, runAllDue } from "../support/reopen";

/** What `pnpm update:fixture` would record now. */
async function nextFixture() {
  const url = await createDatabase();
  const app = openApp(url, act, { fair: true, onFailure: (_failure, run) => run.snooze("1d") });
  try {
    await playStory(app, url);
    return { release: "this code", migrations: migrationSql(), rows: await dumpRows(url) };
  } finally {
    await app.close({ grace: 0 });
  }
}

const recorded = readFixtures().filter(({ migrations }) => migrations.includes("type_settings"));

describe.each(recorded.length > 0 ? recorded : [await nextFixture()])(
  "what schema 3 added, in the database of $release",
  (fixture) => {
    test("a type keeps its retention, and a hook that was owed is called", async () => {
      const { app, url } = await openFixture(fixture, 48);
      expect(await query(url, "select * from dueline.type_settings where has_hook")).toEqual([
        { type: "invoice.send", retention: { succeeded: 0 }, has_hook: true },
      ]);
      expect((await app.list({ type: "invoice.send" })).tasks).toMatchObject([{ key: "hooked" }]);
      const calls = async () =>
        (await app.runs({ limit: 1000 })).runs.filter(({ type }) => type.endsWith(":invoice.send"));
      expect(await calls()).toMatchObject([{ status: "snoozed" }]);
      await runAllDue(app);
      expect(await calls()).toMatchObject([{ status: "snoozed" }, { status: "snoozed" }]);
    });

    test("the totals of rate limits match their starts", async () => {
      const { url } = await openFixture(fixture, 4);
      const newest =
        "select distinct on (type) type, total from dueline.rate_totals order by type, version desc";
      expect(await query(url, newest)).toEqual([{ type: "sms.send", total: "1" }]);
      expect(await query(url, "select sum(count) from dueline.rate_starts")).toEqual([{ sum: "1" }]);
    });
  },
);
