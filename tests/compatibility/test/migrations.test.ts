import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrationSql } from "@dueline/core/postgres";
import { expect, onTestFinished, test } from "vitest";
import { version } from "../../../packages/core/package.json";
import { FIXTURES, readFixtures } from "../support/fixtures";
import { checkOut, releases, schemaOf } from "../support/releases";

test.each(readFixtures())(
  "the migrations of $release are as its fixture has them (to change one, see Adding a migration in CONTRIBUTING.md)",
  ({ migrations }) => {
    expect(migrationSql().slice(0, migrations.length)).toBe(migrations);
  },
);

test.each(releases)("the schema of %s and the SQL from its version make today's schema", (release) => {
  const { migrations } = readFixtures().find((fixture) => fixture.release === release)!;
  expect(`${migrations}\n${migrationSql({ from: schemaOf(release) })}`.trim()).toBe(migrationSql().trim());
});

test("the migrations name no schema but the one that they are given", () => {
  expect(migrationSql({ schema: "other" })).not.toContain("dueline");
});

test("every fixture is of a release, or of this version", () => {
  expect(new Set([...releases, version])).toEqual(new Set(readdirSync(FIXTURES)));
});

test.each(releases)("the fixture of %s is the one that was released", (release) => {
  const path = `tests/compatibility/fixtures/${release}`;
  const released = checkOut(release, [path], mkdtempSync(join(tmpdir(), "dueline-release-")));
  onTestFinished(() => rmSync(released, { recursive: true }));
  const read = (folder: string) =>
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(read(join(FIXTURES, release))).toEqual(read(join(released, path)));
});
