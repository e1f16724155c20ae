import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll } from "vitest";
import { checkOut, type Release } from "../../../compatibility/support/releases";

const CORE = "packages/core/src";

const root = fileURLToPath(new URL("../../../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "dueline-faults-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Makes one of this folder's programs ready to run: on core's source, or on that of a release, from git. */
export async function bundle(name: string, release?: Release): Promise<string> {
  const outfile = join(folder, `${name}-${release ?? "source"}.mjs`);
  const checkout = release ? join(folder, release) : root;
  if (release && !existsSync(checkout)) checkOut(release, [CORE], checkout);
  const source = join(checkout, CORE);
  await build({
    entryPoints: [fileURLToPath(new URL(`./${name}.ts`, import.meta.url))],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    alias: {
      "@dueline/core": join(source, "index.ts"),
      "@dueline/core/isolated": join(source, "isolated.ts"),
      "@dueline/core/postgres": join(source, "postgres.ts"),
      "@dueline/core/testing": join(source, "testing.ts"),
    },
    nodePaths: [join(root, "packages/core/node_modules"), join(root, "tests/faults/node_modules")],
    external: ["pg-native"],
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  });
  return outfile;
}

/** A release's core, loaded into this process. Its types are today's, which take all that it did. */
export async function importRelease(release: Release): Promise<typeof import("./core")> {
  return import(pathToFileURL(await bundle("core", release)).href);
}
