import { join } from "node:path";
import { defineConfig, mergeConfig } from "vitest/config";
import { entryPoints, root } from "./scripts/packages.js";
import { BUILDS, REPEATS, type Repeat } from "./scripts/repeats.js";
import { behaviourSuites, lowestSuites, sourceSuites } from "./scripts/suites.js";
import { TIMING } from "./scripts/timing.js";

const MODES = ["builds", ...Object.keys(REPEATS)];

/** The settings for some suites, on the source or in one of the repeats. */
async function project(suites: { include: string[]; exclude?: string[] }, repeat?: Repeat) {
  const config = defineConfig({
    resolve: {
      // Tests import the public entry points by name, and by default get the source, so they need no build.
      alias: entryPoints.map((entry) => ({
        find: new RegExp(`^@dueline/${entry.path}$`),
        replacement: repeat?.file(entry) ?? entry.source,
      })),
    },
    test: {
      include: suites.include,
      // tests/release has a configuration of its own.
      exclude: ["**/node_modules/**", "tests/release/**", ...(suites.exclude ?? [])],
      // Node itself loads what was built, as it does in an app.
      server: { deps: { external: [/\/dist\/.*\.c?js$/] } },
      env: { AWS_EC2_METADATA_DISABLED: "true" },
      testTimeout: 60_000,
      hookTimeout: 120_000,
    },
  });
  return mergeConfig(config, (await repeat?.prepare?.()) ?? {});
}

/** One pass of the behaviour suites. They are dealt out in turn, so each build gets some of every package's. */
async function sharedAmongBuilds() {
  const suites = behaviourSuites();
  const projects = [];
  for (const [turn, name] of BUILDS.entries()) {
    const include = suites.filter((_, index) => index % BUILDS.length === turn);
    projects.push(mergeConfig(await project({ include }, REPEATS[name]), { test: { name } }));
  }
  return { test: { projects } };
}

function inMode(mode: string) {
  // Vitest's own mode is "test", and tools that only read this file give the other two.
  if (["test", "development", "production"].includes(mode))
    return project(sourceSuites(process.env.npm_lifecycle_event));
  if (!MODES.includes(mode)) throw new Error(`--mode must be one of ${MODES.join(", ")}`);
  if (mode === "builds") return sharedAmongBuilds();
  return project({ include: mode === "lowest" ? lowestSuites() : behaviourSuites() }, REPEATS[mode]);
}

export default defineConfig(async ({ mode }) => {
  const test = {
    ...TIMING,
    globalSetup: [join(root, "tests/servers/src/global-setup.ts")],
    // Many suites mostly wait, for a lease to end or a server to start, so two cores have room for four.
    maxWorkers: 4,
  };
  return mergeConfig({ test }, await inMode(mode));
});
