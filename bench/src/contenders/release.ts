import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as core from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { checkOut, type Release } from "../../../tests/compatibility/support/releases";

/** What the contenders use of one version of Dueline. */
export type Sdk = Pick<typeof core, "createScheduler" | "defineTask"> & {
  postgresStore: typeof postgresStore;
};

export const CURRENT: Sdk = { ...core, postgresStore };

const root = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * A release, from the repository's history. It is built once, as it was for its users, since code that tsx
 * loads from source runs at another speed. It shares the libraries that are installed now.
 */
export async function released(version: Release): Promise<Sdk> {
  const folder = join(root, `bench/node_modules/.cache/dueline-built-${version}`);
  const [cwd, done] = [join(folder, "packages/core"), join(folder, "done")];
  if (!existsSync(done)) {
    checkOut(version, ["packages/core", "scripts", "tsconfig.base.json"], folder);
    const libraries = join(cwd, "node_modules");
    if (!existsSync(libraries)) symlinkSync(join(root, "packages/core/node_modules"), libraries);
    execFileSync(join(root, "node_modules/.bin/tsup"), ["--no-dts", "--format", "esm", "--silent"], { cwd });
    writeFileSync(done, "");
  }
  const load = (name: string) => import(pathToFileURL(join(cwd, `dist/${name}.js`)).href);
  return { ...(await load("index")), ...(await load("postgres")) };
}
