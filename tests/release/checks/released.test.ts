import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { startPostgres } from "@dueline/test-servers";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/packages.js";
import { releases } from "../../compatibility/support/releases";
import { releasedFolder } from "../support/released";

// The programs that each release documented, as they were, on today's built packages.

const PATHS = [
  "README.md",
  "docs",
  "packages/*/api/*",
  "packages/*/test/types/*",
  "tests/recipes",
  "tsconfig.base.json",
];

const postgres = await startPostgres();
afterAll(() => postgres.stop());

/** A program with one of these calls a server, or a library's transaction, that its page leaves to the reader. */
const ONLY_COMPILED =
  /httpBatchLink|"@dueline\/core\/(redis|sqs)"|knexTx\(|s3Bucket\(|uploadFile\(|storage\.confirmUpload\(/;

/** What a program `declare`s, as globals. Its functions do nothing, and each name that it quotes is a task type. */
function readersOwn(code: string): string {
  const all = (pattern: RegExp) => JSON.stringify([...new Set(code.match(pattern))]);
  return `
import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createStorage, diskBucket } from "@dueline/storage";
import pg from "pg";
import { z } from "zod";
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
await pool.query("create table orders (id integer)");
const store = postgresStore({ pool });
const tasks = ${all(/(?<=")[a-z]+(\.[a-z]+)*(?=")/g)}.map((type) => defineTask(type, { payload: z.any(), handler() {} }));
const bucket = diskBucket({ directory: "uploads", baseUrl: "/uploads" });
for (const name of ${all(/(?<=^declare function )\w+/gm)}) globalThis[name] = async () => {};
if (${code.includes("declare const exporter")})
  globalThis.exporter = new (await import("@opentelemetry/sdk-trace-base")).InMemorySpanExporter();
Object.assign(globalThis, {
  pool, store, tasks, bucket, scheduler: createScheduler({ store, tasks }), storage: createStorage({ bucket, contexts: { post: {} } }),
  logger: console, createEmptyStore: memoryStore, handleDashboard: async () => new Response(),
});`;
}

/** The README of 0.1.0 gives its example's output in comments. Later ones give it in a block. */
const OUTPUT_IN_COMMENTS = "It is not due yet: it runs in 10 seconds.\nlaunch starts soon\n";
/** A slow machine has used some of the wait before `explain` answers. */
const anyWait = (text: string) => text.replace(/runs in .+/, "runs in");

describe.each(releases)("%s", (release) => {
  const folder = releasedFolder(release, PATHS);
  const read = (file: string) => readFileSync(join(folder, file), "utf8");

  const pages = ["README.md", ...readdirSync(join(folder, "docs")).map((name) => `docs/${name}`)];
  /** A block marked `file=` is part of an app. The recipes among those are compiled where they were. */
  const programs = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code = ""], index) => ({
        name: `${page.replace(/^docs\/|\.md$/g, "")}-${index + 1}`,
        code,
      })),
    );

  async function node(args: string[], env: Record<string, string> = {}): Promise<string> {
    const options = { cwd: folder, env: { PATH: process.env.PATH, ...env }, timeout: 300_000 };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options).catch((error) => {
      throw new Error(`${error.message}${error.stdout}`);
    });
    return stdout + stderr;
  }

  test.concurrent("its documented programs, its recipes and its tests of types compile", async () => {
    expect(programs.length).toBeGreaterThan(30);
    for (const { name, code } of programs) writeFileSync(join(folder, `${name}.ts`), code);
    const config = {
      extends: "./tsconfig.base.json",
      compilerOptions: {
        lib: ["ES2023", "DOM", "DOM.Iterable", "DOM.AsyncIterable"],
        moduleDetection: "force",
      },
      include: [
        "*.ts",
        ...["server", "express", "fastify", "next"].map((name) => `tests/recipes/${name}`),
        "packages/*/test/types/consumer.ts",
        "packages/*/test/types/consumer",
      ],
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    for (const project of ["tsconfig.json", "tests/recipes/tsconfig.remix.json"]) {
      expect(await node(["node_modules/typescript/bin/tsc", "-p", project])).toBe("");
    }
  });

  const runnable = programs.filter(({ code }) => !ONLY_COMPILED.test(code));
  test.concurrent.each(runnable)("$name runs", async ({ name, code }) => {
    // The README's worker is left to run its task. Any other is ended with its program.
    const isExample = name === "README-1";
    const wait = isExample ? 'await new Promise((done) => scheduler.on("run.succeeded", done));' : "";
    const program = transformSync(`${code}\n${wait}process.exit(0);`, { loader: "ts", format: "esm" }).code;
    writeFileSync(join(folder, `${name}.mjs`), program);
    writeFileSync(join(folder, `${name}.own.mjs`), readersOwn(code));
    const env = { DATABASE_URL: await postgres.createDatabase(), TICK_SECRET: "s".repeat(32) };
    const printed = await node(["--import", `./${name}.own.mjs`, `${name}.mjs`], env);
    const shown = /^```text\n(.*?)^```/ms.exec(read("README.md"))?.[1] ?? OUTPUT_IN_COMMENTS;
    expect(anyWait(printed)).toBe(isExample ? anyWait(shown) : "");
  });

  const reports = readdirSync(join(folder, "packages")).flatMap((name) =>
    readdirSync(join(folder, "packages", name, "api")).map((file) => `packages/${name}/api/${file}`),
  );

  test.each(reports)("%s still has every export", (report) => {
    const exportsIn = (checkout: string) =>
      readFileSync(join(checkout, report), "utf8").match(/(?<=^export (?:\w+ |\{ \w+ as ))\w+/gm) ?? [];
    expect(exportsIn(folder)).not.toEqual([]);
    expect(exportsIn(root)).toEqual(expect.arrayContaining([...exportsIn(folder)]));
  });
});
