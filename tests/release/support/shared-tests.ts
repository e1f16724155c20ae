import { join } from "node:path";
import type { PostgresServer } from "@dueline/test-servers";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { entryPoints } from "../../../scripts/packages.js";
import type { Consumer } from "./consumer";
import { OPTIONAL_PEERS, tested } from "./versions";

export const GREETED = { result: "Hello, Ada", refusal: "BAD_REQUEST" };
const FORMATS = { esm: "module", cjs: "commonjs" };

/** The entry points that are of no use without an optional peer. */
const PEERS_OWN = /\/(pglite|react|redis|sqs)$/;

/** The entry points that may load each dependency as they are imported. The rest are loaded on first use. */
const LOADED_BY: Record<string, RegExp> = {
  cronstrue: /^core|^dashboard$|^trpc-adapter(?!\/client)/,
  pg: /^core\/postgres$/,
  "mime-types": /^storage$|^trpc-adapter\/attachments$/,
  react: /^storage\/react$/,
  "@trpc/server": /^dashboard$|^trpc-adapter(?!\/client)/,
  zod: /^dashboard$|^trpc-adapter(?!\/client)/,
  "@dueline/core": /^dashboard$|^trpc-adapter(?!\/client)/,
  "@dueline/trpc-adapter": /^dashboard$/,
  "@dueline/storage": /^trpc-adapter\/attachments$/,
};

/** Code that needs each optional peer. It fails before it would connect to anything. */
const NEEDS_PEER = {
  "@electric-sql/pglite": `
    const { pgliteStore } = await load("@dueline/core/pglite");
    await createScheduler({ store: pgliteStore(), tasks }).migrate();`,
  "@aws-sdk/client-sqs": `
    const { sqsDispatcher } = await load("@dueline/core/sqs");
    const dispatcher = sqsDispatcher({ client: { send() {} }, queueUrl: "http://" + process.env.ADDRESS });
    await createScheduler({ store, tasks }).start({ dispatcher });`,
  ioredis: `
    const { redisAccelerator } = await load("@dueline/core/redis");
    await createScheduler({ store, tasks, redis: redisAccelerator({ url: "redis://" + process.env.ADDRESS }) }).start();`,
};

/** What must hold however the packages were installed. It begins with no optional peer, and adds them. */
export function sharedTests(app: Consumer, postgres: PostgresServer): void {
  const node24 = join(app.folder, "../node24/bin/node");
  const tsc = (project: string) => app.run(["node", "node_modules/typescript/bin/tsc", "-p", project]);

  async function greet(node: string, file: string): Promise<unknown> {
    const DATABASE_URL = await postgres.createDatabase();
    return JSON.parse(await app.run([node, file], { DATABASE_URL }));
  }

  async function writeProject(folder: string, type: string, options: object): Promise<void> {
    const compilerOptions = {
      strict: true,
      target: "ES2022",
      types: ["node"],
      skipLibCheck: false,
      ...options,
    };
    await app.write(`${folder}/package.json`, JSON.stringify({ type }));
    await app.write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  }

  /** A module that imports each of these entry points. */
  const importing = (entries: typeof entryPoints) =>
    entries.map(({ path }, index) => `export * as entry${index} from "@dueline/${path}";\n`).join("");

  describe("with no optional peer", () => {
    beforeAll(async () => {
      await app.install(...tested("@trpc/server", "@trpc/client", "typescript", "@types/node"));
      const from = ["--override-channels", "--channel", "conda-forge", "nodejs=24"];
      await app.run(["micromamba", "create", "--yes", "--quiet", "--prefix", join(node24, "../.."), ...from]);
      expect(await app.run([node24, "--version"])).toMatch(/^v24\./);
    });

    test("none was installed", async () => {
      expect((await app.installed()).filter((name) => OPTIONAL_PEERS.includes(name))).toEqual([]);
    });

    test.each(Object.entries(FORMATS))(
      "an app compiles to %s under NodeNext, and runs a task on this Node and on 24",
      async (format, type) => {
        await app.add("plain", format);
        await writeProject(format, type, { module: "NodeNext", lib: ["ESNext", "DOM"], declaration: true });
        await tsc(format);
        for (const node of ["node", node24]) expect(await greet(node, `${format}/main.js`)).toEqual(GREETED);
      },
    );

    test.each(["esm", "cjs"] as const)(
      "esbuild bundles it into one %s file, which runs alone",
      async (format) => {
        await app.add("plain", "bundled");
        // With every other entry point too, so that a stray import of an absent peer would stop the build.
        const others = entryPoints.filter(({ path }) => !PEERS_OWN.test(path));
        await app.write("bundled/all.ts", `import "./main.js";\n${importing(others)}`);
        const outfile = join(app.folder, `../bundle.${format === "esm" ? "mjs" : "cjs"}`);
        // pg is CommonJS, and in an ES module esbuild leaves it without `require`.
        const js =
          'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
        const { warnings } = await build({
          entryPoints: [join(app.folder, "bundled/all.ts")],
          bundle: true,
          platform: "node",
          format,
          outfile,
          banner: format === "esm" ? { js } : {},
        });
        expect(warnings).toEqual([]);
        expect(await greet("node", outfile)).toEqual(GREETED);
      },
    );

    test("the command migrates a database", async () => {
      const env = { DATABASE_URL: await postgres.createDatabase() };
      await app.run(["npx", "--no", "dueline", "migrate"], env);
      const stats = await app.run(["npx", "--no", "dueline", "stats", "--json"], env);
      expect(JSON.parse(stats)).toMatchObject({ totalTasks: 0 });
    });

    test("the command finds the dashboard, and goes on to the database", async () => {
      const env = { DATABASE_URL: await postgres.createDatabase() };
      await expect(app.run(["npx", "--no", "dueline", "dashboard"], env)).rejects.toThrow("dueline migrate");
    });

    test.each(Object.entries(NEEDS_PEER))("code that needs %s says to install it", async (peer, code) => {
      await app.write(
        "peer.cjs",
        `const load = process.argv[2] === "import" ? (name) => import(name) : require;
        (async () => {
          const { createScheduler, defineTask, memoryStore } = await load("@dueline/core");
          const [store, tasks] = [memoryStore(), [defineTask("idle", { handler() {} })]];
          ${code}
        })().catch((error) => console.log(error.code, error.message)).finally(() => process.exit());`,
      );
      for (const how of ["import", "require"]) {
        expect(await app.run(["node", "peer.cjs", how], { ADDRESS: `127.0.0.1:${postgres.port}` })).toMatch(
          new RegExp(`^MISSING_DEPENDENCY .*npm install ${peer}`),
        );
      }
    });

    test("the hooks name React as what is missing", async () => {
      const code = `import("${app.prefix}storage/react")`;
      await expect(app.run(["node", "--eval", code])).rejects.toThrow("Cannot find package 'react'");
    });
  });

  describe("with every optional peer", () => {
    beforeAll(async () => {
      await app.install(...OPTIONAL_PEERS, ...tested("@types/react"));
      await app.add("probe.mjs");
    });

    test.each(entryPoints)(
      "importing $path starts nothing, and loads only what is its own",
      async ({ path }) => {
        // Node 20 has no hooks that see `require`.
        const probe = async (how: string) =>
          JSON.parse(await app.run([node24, "probe.mjs", how, app.prefix + path]));
        const [imported, required] = [await probe("import"), await probe("require")];
        expect(required.exports).toEqual(imported.exports);
        for (const { packages, started } of [imported, required]) {
          expect(started).toEqual([]);
          expect(packages.filter((name: string) => !LOADED_BY[name]?.test(path))).toEqual([]);
          if (path === "core/postgres") expect(packages).toContain("pg");
        }
      },
    );

    test.each([
      ["Bundler", "module", "ESNext"],
      ["NodeNext", "module", "NodeNext"],
      ["NodeNext", "commonjs", "NodeNext"],
    ])("every entry point's types compile under %s, as %s", async (moduleResolution, type, module) => {
      await app.add("plain", "types");
      await app.write("types/all.ts", importing(entryPoints));
      await writeProject("types", type, { module, moduleResolution, lib: ["ESNext", "DOM"], noEmit: true });
      const output = await tsc("types").catch((error) => String(error.cause.stdout || error));
      // PGlite's own declarations use Emscripten's without depending on them.
      expect(output.replace(/^node_modules\/@electric-sql\/pglite\/.*\n/gm, "")).toBe("");
    });
  });
}
