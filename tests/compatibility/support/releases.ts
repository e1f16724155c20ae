import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The commit of each version that has been released. */
export const RELEASES = { "0.1.0": "2455d17", "0.2.0": "e540fc8" };

export type Release = keyof typeof RELEASES;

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
