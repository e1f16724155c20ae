import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FIXTURES } from "./fixtures";

/** The commit of each version that has been released, oldest first. The tests of released code run for each. */
export const RELEASES = { "0.1.0": "2455d17", "0.2.0": "0f47af0" };

export type Release = keyof typeof RELEASES;

export const releases = Object.keys(RELEASES) as Release[];

/** The version of the schema that a release creates. */
export function schemaOf(release: Release): number {
  const sql = readFileSync(join(FIXTURES, release, "migrations.sql"), "utf8");
  return sql.match(/^insert into "dueline"\.migrations /gm)?.length ?? 0;
}

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Writes these paths, as a release had them, into a folder, and returns it. It needs the repository's history. */
export function checkOut(release: Release, paths: string[], into: string): string {
  const input = execFileSync("git", ["archive", RELEASES[release], ...paths], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  mkdirSync(into, { recursive: true });
  execFileSync("tar", ["-x", "-C", into], { input });
  return into;
}
