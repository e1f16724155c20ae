import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../../../scripts/packages.js";
import { checkOut, type Release } from "../../compatibility/support/releases";

/** Between them, these have every library that a release's code or its manual imports. */
const OWNERS = [
  ...["release", "recipes", "telemetry", "orm"].map((name) => `tests/${name}`),
  ...["core", "storage", "trpc-adapter"].map((name) => `packages/${name}`),
  ".",
];

/**
 * A folder with these paths as a release had them, which lasts as long as the test file. What they import by
 * name is today's: our built packages, and the workspace's libraries.
 */
export function releasedFolder(release: Release, paths: string[]): string {
  const folder = checkOut(release, paths, realpathSync(mkdtempSync(join(tmpdir(), "dueline-released-"))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const owner of OWNERS) {
    const modules = join(root, owner, "node_modules");
    const names = readdirSync(modules).flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(modules, name)).map((inner) => join(name, inner)) : name,
    );
    for (const name of names.filter((each) => !each.startsWith("."))) {
      const link = join(folder, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(join(modules, name), link);
    }
  }
  return folder;
}
