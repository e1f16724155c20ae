import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { startPostgres } from "@dueline/test-servers";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { root } from "../../../scripts/packages.js";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { Consumer, scratchFolder, TARBALLS, tarball } from "../support/consumer";
import { GREETED } from "../support/shared-tests";
import { LOWEST, tested } from "../support/versions";

const scratch = await scratchFolder();

/** An app that has these libraries, locked as npm locks them, under ranges that would let them rise. */
async function appWith(name: string, libraries: string[]): Promise<Consumer> {
  const app = new Consumer(join(scratch, name), "@dueline/");
  await app.create();
  await app.install(...libraries);
  return app;
}

describe("an app on the oldest versions that work", () => {
  let app: Consumer;
  beforeAll(async () => {
    app = await appWith("lowest", [
      ...Object.entries(LOWEST).map(([name, version]) => `${name}@${version}`),
      `@trpc/tanstack-react-query@${LOWEST["@trpc/client"]}`,
      ...["@tanstack/react-query@5", "superjson@2", "expect-type@1", "react@18.2", "react-dom@18.2"],
      ...tested("typescript", "@types/node", "@types/react"),
    ]);
    await app.install(...TARBALLS);
  });

  test("keeps every one of them", async () => {
    expect(await app.versions()).toMatchObject(LOWEST);
  });

  test("compiles what the adapter's own type tests do, and runs a task through the router", async () => {
    const consumer = await readFile(join(root, "packages/trpc-adapter/test/types/consumer.ts"), "utf8");
    await app.write("types/consumer.ts", consumer.replace('"vitest"', '"expect-type"'));
    await app.add("plain");
    const tsc =
      "node_modules/typescript/bin/tsc --strict --skipLibCheck --target es2022 --module nodenext".split(" ");
    await app.run(["node", ...tsc, "--noEmit", "types/consumer.ts"]);
    await app.run(["node", ...tsc, "--declaration", "plain/main.ts", "plain/exported.ts"]);

    const postgres = await startPostgres();
    onTestFinished(() => postgres.stop());
    expect(JSON.parse(await app.run(["node", "plain/main.js"], { DATABASE_URL: postgres.url }))).toEqual(
      GREETED,
    );
  });
});

describe("an app on versions that cannot work", () => {
  const libraries = {
    "@trpc/server": "10.45.2",
    zod: "3.23.8",
    "@electric-sql/pglite": "0.1.5",
    react: "17.0.2",
    "@opentelemetry/api": "1.0.4",
  };
  let app: Consumer;
  beforeAll(async () => {
    app = await appWith(
      "too-old",
      Object.entries(libraries).map(([name, version]) => `${name}@${version}`),
    );
    await app.install(tarball("core"), tarball("storage"));
  });

  async function failure(code: string): Promise<string> {
    await app.write(
      "attempt.cjs",
      `const { createScheduler, defineTask, memoryStore } = require("@dueline/core");
      (async () => { ${code} })().catch((error) => console.log(error.message)).finally(() => process.exit());`,
    );
    return app.run(["node", "attempt.cjs"]);
  }

  test("still installs core and storage, and keeps them", async () => {
    expect(await app.versions()).toMatchObject(libraries);
  });

  test.each([
    ["zod 3.24", 'defineTask("a", { payload: require("zod").string(), handler() {} })'],
    ["@electric-sql/pglite 0.2", 'await require("@dueline/core/pglite").pgliteStore().migrate()'],
    ["React 18", 'require("@dueline/storage/react").useAttachmentUpload({})'],
  ])("is told that it needs %s", async (needed, code) => {
    expect(await failure(code)).toContain(`${needed} or later`);
  });

  test("is told that it needs PostgreSQL 14", async () => {
    vi.stubEnv("POSTGRES_VERSION", "13");
    const postgres = await startPostgres().finally(() => vi.unstubAllEnvs());
    onTestFinished(() => postgres.stop());
    const code = `await require("@dueline/core/postgres").postgresStore({ connectionString: "${postgres.url}" }).migrate()`;
    expect(await failure(code)).toContain("PostgreSQL 14 or later");
  });

  test("is told that it needs tRPC 11: by npm, and if that is overridden, by the router", async () => {
    await expect(app.install(tarball("trpc-adapter"))).rejects.toThrow('peer @trpc/server@"^11.0.0"');
    await app.install("--legacy-peer-deps", tarball("trpc-adapter"));
    const code = `require("@dueline/trpc-adapter").createScheduledTasksRouter({
      scheduler: createScheduler({ store: memoryStore(), tasks: [] }),
      procedure: require("@trpc/server").initTRPC.create().procedure,
      tenant: "all",
    })`;
    expect(await failure(code)).toContain("need @trpc/server 11");
  });
});

test.each(FULL_MATRIX ? ["29", "30"] : ["30"])(
  "an app's tests pass under the fake timers of Jest %s",
  async (major) => {
    const app = await appWith(`jest-${major}`, [`jest@${major}`, "zod@3", tarball("core")]);
    await app.add("fake-timers.cjs", "tasks.test.js");
    await app.run(["node", "node_modules/jest/bin/jest.js"]);
    await app.run([
      "node",
      "node_modules/jest/bin/jest.js",
      "--config",
      '{"fakeTimers":{"enableGlobally":true}}',
    ]);
  },
);
