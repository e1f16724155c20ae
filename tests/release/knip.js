import { entryPoints, packages, readManifest, root } from "../../scripts/packages.js";

const { dependencies, peerDependencies } = readManifest(root);
const { dependencies: uiLibraries } = readManifest(`${root}ui`);
const { devDependencies: dashboardTools } = readManifest(`${root}packages/dashboard`);
const TESTS = "test/**/*.test.{ts,tsx}";

/** @param {string} folder */
function packageEntries(folder) {
  const sources = entryPoints.filter((entry) => entry.folder === folder).map(({ source }) => source);
  return [...sources.map((source) => source.slice(folder.length + 1)), TESTS, "test/types/**"];
}

// Each list of ignored dependencies holds those that are used by a path or a command, and not by an import.
export default {
  // A type that an exported signature names is exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ".": {
      entry: ["scripts/*.js"],
      // An install from git builds the dashboard's pages with the root's devDependencies.
      ignoreDependencies: Object.keys({
        ...dependencies,
        ...peerDependencies,
        ...uiLibraries,
        ...dashboardTools,
      }),
    },
    ...Object.fromEntries(
      packages.map(({ name, folder }) => [`packages/${name}`, { entry: packageEntries(folder) }]),
    ),
    "packages/dashboard": { entry: [...packageEntries(`${root}packages/dashboard`), "app/main.tsx"] },
    ui: { ignoreDependencies: [/^@fontsource/, "tailwindcss", "react-dom", "@types/react-dom"] },
    bench: { ignoreDependencies: ["@trpc/client", "cron-parser"] },
    "tests/*": { entry: [TESTS] },
    "tests/compatibility": { entry: [TESTS, "support/matrix.ts"] },
    "tests/demo": { entry: [TESTS], ignoreDependencies: ["@dueline/remix-demo"] },
    "tests/faults": { entry: [TESTS, "test/support/{*-main,core}.ts"], ignoreDependencies: ["cron-parser"] },
    "tests/lowest": { ignoreDependencies: [/./] },
    "tests/orm-prisma-6": { ignoreDependencies: ["prisma", "@prisma/client"] },
    "tests/orm": { entry: [TESTS], ignoreDependencies: ["prisma"] },
    "tests/recipes": {
      entry: [TESTS, "{express,fastify,next,remix}/**/*.{js,ts,tsx}"],
      ignoreDependencies: ["isbot"],
    },
    "tests/release": {
      entry: [
        "{checks,install}/*.test.ts",
        "apps/**/*.{cjs,mjs,ts,tsx}",
        "knip.js",
        "vitest.config.ts",
        "support/pack.ts",
      ],
      ignoreDependencies: ["@arethetypeswrong/cli", "publint", ...Object.keys(peerDependencies)],
    },
    "tests/servers": { entry: [TESTS] },
    "tests/uploads": {
      entry: [TESTS, "test/support/{page.tsx,disk-program.ts}"],
      ignoreDependencies: ["react-19", "react-dom-19", "@yarnpkg/cli-dist"],
    },
  },
};
