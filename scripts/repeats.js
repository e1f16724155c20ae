// The ways in which CI repeats the behaviour suites. Each is a Vitest `--mode`.
import { createRequire } from "node:module";
import { join } from "node:path";
import { readManifest, root } from "./packages.js";

/** @typedef {(typeof import("./packages.js").entryPoints)[number]} EntryPoint */
/**
 * @typedef {object} Repeat
 * @property {(entry: EntryPoint) => string} file What the suites get for an entry point.
 * @property {() => Promise<import("vitest/config").ViteUserConfig>} [prepare]
 */

/** The umbrella is built where its optional peers are installed. */
const UMBRELLA = "tests/release/dist";
const LOWEST = join(root, "tests/lowest");

/** @type {Record<string, Repeat>} */
export const REPEATS = {
  import: { file: ({ built }) => `${built}.js` },
  require: { file: ({ built }) => `${built}.cjs`, prepare: async () => commonJs() },
  "umbrella-import": {
    file: ({ path }) => join(root, UMBRELLA, "entries", `${path}.js`),
    prepare: () => umbrella().then(() => ({})),
  },
  "umbrella-require": {
    file: ({ path }) => join(root, UMBRELLA, "entries", `${path}.cjs`),
    prepare: () => umbrella().then(commonJs),
  },
  lowest: { file: ({ source }) => source, prepare: async () => lowest() },
};

/** The repeats on what we ship. `--mode builds` shares one pass of the suites among them. */
export const BUILDS = ["import", "require", "umbrella-import", "umbrella-require"];

/** @type {Promise<void> | undefined} */
let umbrellaBuilt;

function umbrella() {
  umbrellaBuilt ??= import("./build-umbrella.js").then(({ buildUmbrella }) =>
    buildUmbrella({ outDir: UMBRELLA, types: false }),
  );
  return umbrellaBuilt;
}

/** A CommonJS app has tRPC's CommonJS classes, so the suites must compare errors with those. */
function commonJs() {
  const replacement = createRequire(join(root, "packages/trpc-adapter/")).resolve("@trpc/server");
  return { resolve: { alias: [{ find: /^@trpc\/server$/, replacement }] } };
}

/** Our source and the suites alike get the libraries that tests/lowest pins, and its PostgreSQL. */
function lowest() {
  const { devDependencies: pinned, config } = readManifest(LOWEST);
  const importer = join(LOWEST, "package.json");
  process.env.POSTGRES_VERSION = config.postgresql;
  /** @type {import("vite").Plugin} */
  const plugin = {
    name: "lowest",
    enforce: "pre",
    resolveId(name) {
      if (!Object.hasOwn(pinned, /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? "")) return null;
      // The suites write their schemas in Zod 4, which Zod 3.25 has at this path.
      return this.resolve(name === "zod" ? "zod/v4" : name, importer);
    },
  };
  return { plugins: [plugin], test: { globalSetup: [join(root, "scripts/check-lowest.js")] } };
}
