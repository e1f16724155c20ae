import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root } from "./packages.js";

const FULL_MATRIX = process.env.DUELINE_FULL_MATRIX === "1";

/** What `npm test` leaves out, so that it ends within five minutes on two cores. */
const LONGEST_SUITES = [
  "{packages,tests,apps}/**/*.slow.test.{ts,tsx}",
  "tests/{demo,faults,orm,recipes,sqs,uploads}/**/*.test.{ts,tsx}",
  "packages/core/test/stores/{conformance-elsewhere,model,pglite-store}.test.ts",
  "packages/core/test/rules/{cron-next,every-zone}.test.ts",
  "packages/core/test/types/consumer.test.ts",
  "packages/storage/test/s3.test.ts",
  "packages/trpc-adapter/test/package.test.ts",
];

/** Long suites that repeat another's kind of check, at a larger size or on other versions. The full matrix runs them. */
const REPEATED_SUITES = [
  "tests/faults/test/{sizes,step-sizes,migration-large}.slow.test.ts",
  "tests/uploads/test/{large-file,sdk-versions}.slow.test.ts",
  "packages/core/test/stores/publication.slow.test.ts",
  "packages/storage/test/s3-limits.slow.test.ts",
];

/**
 * The suites that run on the source. Vitest called by itself finds them all.
 * @param {string | undefined} script The script of package.json that called Vitest.
 */
export function sourceSuites(script) {
  const include = ["{packages,tests,apps}/**/*.test.{ts,tsx}"];
  if (script === "verify") return { include, exclude: LONGEST_SUITES };
  if (script !== "test:slow") return { include };
  // The long behaviour suites have their turn in `--mode builds`.
  return { include: LONGEST_SUITES, exclude: FULL_MATRIX ? [] : [...behaviourSuites(), ...REPEATED_SUITES] };
}

/** For each library that tests/lowest pins, and for PostgreSQL, the suites that lean on it most. */
const ON_LOWEST = [
  "packages/core/test/stores/{conformance,postgres-store}.test.ts",
  "packages/core/test/steps/save.test.ts",
  "packages/core/test/scheduler/{fair,payloads}.test.ts",
  "packages/core/test/redis/ticks.test.ts",
  "packages/storage/test/s3.test.ts",
  "packages/trpc-adapter/test/{clients,errors,router,rest}.test.ts",
  "tests/sqs/test/dispatcher.test.ts",
];

export function lowestSuites() {
  return FULL_MATRIX ? behaviourSuites() : ON_LOWEST;
}

const OUR_PACKAGE = /["']@dueline\/(?!test-)/;
/** A mock of a source file, a bundler and another process all load code that a repeat does not replace. */
const LOADS_ITS_OWN = /vi\.(mock|doMock)\(\s*["']\.|from "(node:child_process|esbuild)"/;
/** A generated file is checked against the source alone. */
const CHECKS_A_GENERATED_FILE = /toMatchFileSnapshot/;

/**
 * The suites that are worth repeating on a build or on other versions: those that call a package by its
 * name, in their own process. They are found by what they import, so a new suite joins by itself.
 */
export function behaviourSuites() {
  return ["packages", "tests"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name, "test")))
    .filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
    )
    .filter((file) => /(?<!\.slow)\.test\.tsx?$/.test(file))
    .filter((file) => {
      const code = withHelpers(file, new Set());
      return OUR_PACKAGE.test(code) && !LOADS_ITS_OWN.test(code) && !CHECKS_A_GENERATED_FILE.test(code);
    })
    .map((file) => relative(root, file))
    .sort();
}

/**
 * The text of a test file and of the helpers that it imports.
 * @param {string} file
 * @param {Set<string>} seen
 * @returns {string}
 */
function withHelpers(file, seen) {
  if (seen.has(file) || /\/src\//.test(relative(root, file))) return "";
  seen.add(file);
  const code = readFileSync(file, "utf8");
  const helpers = [...code.matchAll(/from "(\.[^"]*)"/g)].flatMap(([, path = ""]) =>
    [".ts", ".tsx"]
      .map((extension) => join(dirname(file), path + extension))
      .filter((helper) => statSync(helper, { throwIfNoEntry: false })),
  );
  return [code, ...helpers.map((helper) => withHelpers(helper, seen))].join("\n");
}
