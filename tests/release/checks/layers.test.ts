import { cruise, type IForbiddenRuleType } from "dependency-cruiser";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../../scripts/packages.js";
import { checkoutFiles } from "../support/run";

const CORE = "^packages/core/src/";
/** From the bottom up. What is not named is above them all. Each may import itself and those before it. */
const LAYERS = [
  "errors\\.ts|listeners\\.ts|optional-peer\\.ts",
  "rules/",
  "input/",
  "stores/",
  "engine/",
  "scheduler/",
];

/** The same within the engine. The second stands for the files at its top. */
const ENGINE_LAYERS =
  "observe/ [^/]+$ intake/ ending/ settle/ steps/ execute/ pipeline/ upkeep/ claim/ external-queue/ processes/".split(
    " ",
  );

const RULES: IForbiddenRuleType[] = [
  {
    name: "no import cycle at run time",
    // These two are only compiled, to show that definitions which import each other keep their types.
    from: { pathNot: "^packages/core/test/types/consumer/(ask|reply)\\.ts$" },
    to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
  },
  {
    name: "no import cycle in core, even of types",
    from: { path: CORE },
    to: { circular: true },
  },
  ...LAYERS.map((layer, index) => ({
    name: `core's ${layer.replaceAll("\\", "")} imports nothing above it`,
    from: { path: `${CORE}(${layer})` },
    to: {
      path: `${CORE}|^@dueline/|^packages/core/dist/`,
      pathNot: `${CORE}(${LAYERS.slice(0, index + 1).join("|")})`,
    },
  })),
  ...ENGINE_LAYERS.map((layer, index) => ({
    name: `the engine's ${layer} imports nothing above it`,
    from: { path: `${CORE}engine/${layer}` },
    to: { path: `${CORE}engine/`, pathNot: `${CORE}engine/(${ENGINE_LAYERS.slice(0, index + 1).join("|")})` },
  })),
  {
    name: "the engine and the scheduler know no particular store",
    from: { path: `${CORE}(engine|scheduler)/` },
    to: { path: `${CORE}stores/[^/]+/` },
  },
  {
    name: "core knows nothing of tRPC, S3 or the other packages",
    from: { path: CORE },
    to: { path: "@trpc/|@aws-sdk/(client-)?s3|^(@dueline|packages)/(?!core)" },
  },
  {
    name: "storage knows nothing of the other packages",
    from: { path: "^packages/storage/src/" },
    to: { path: "@trpc/|^(@dueline|packages)/(?!storage)" },
  },
  {
    name: "a package's source imports no file outside it",
    from: { path: "^(packages/[^/]+/)src/" },
    to: { dependencyTypes: ["local"], pathNot: "^$1(src|dist|build)/" },
  },
  {
    name: "the demo uses public imports only",
    from: { path: "^(apps/[^/]+/)" },
    to: { path: "^(packages|tests)/|@dueline/[^/]+/(src|dist)/" },
  },
];

let result: Exclude<Awaited<ReturnType<typeof cruise>>["output"], string>;

beforeAll(async () => {
  const files = (await checkoutFiles()).filter((file) => /\.[jt]sx?$/.test(file));
  const { output } = await cruise(
    files,
    {
      baseDir: root,
      validate: true,
      ruleSet: { forbidden: RULES.map((rule) => ({ ...rule, severity: "error" })) },
      tsPreCompilationDeps: true,
      doNotFollow: { path: "node_modules|/(dist|build)/" },
    },
    // With no folders to look in, a package stays the name that it was imported by.
    { modules: [], alias: { "~": `${root}apps/remix-demo/app` } },
  );
  result = output as typeof result;
});

test("the graph follows core's imports", () => {
  const index = result.modules.find(({ source }) => source === "packages/core/src/index.ts");
  expect(index?.dependencies.map(({ resolved }) => resolved)).toContain("packages/core/src/errors.ts");
});

test.each(RULES)("$name", ({ name }) => {
  const broken = result.summary.violations.filter(({ rule }) => rule.name === name);
  expect(
    broken.map(({ from, to, cycle }) => [from, ...(cycle?.map((step) => step.name) ?? [to])].join(" → ")),
  ).toEqual([]);
});
