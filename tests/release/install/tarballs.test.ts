import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { available, freePort, startPostgres, until } from "@dueline/test-servers";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { packages } from "../../../scripts/packages.js";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { driveMounted } from "../../demo/test/flows/mounted";
import { closeBrowser } from "../../demo/test/support/browser";
import { call } from "../apps/plain/call";
import { Consumer, scratchFolder, TARBALLS, tarball } from "../support/consumer";
import { run, SHELL_ENV, tool } from "../support/run";
import { GREETED, sharedTests } from "../support/shared-tests";
import { OPTIONAL_PEERS, tested } from "../support/versions";

const scratch = await scratchFolder();
const repository = inject("clone");
const postgres = await startPostgres();
afterAll(() => postgres.stop());

test("packing in a clean clone changes no file, and does not build the umbrella package", async () => {
  expect(await run(repository, ["git", "status", "--porcelain"])).toBe("");
  expect(await run(repository, ["git", "status", "--porcelain", "--ignored", "dist"])).toBe("");
});

test.each(packages)("publint and attw find nothing in $name", async ({ name }) => {
  expect(await run(scratch, [tool("publint"), "run", tarball(name), "--strict"])).not.toMatch(
    /Warnings|Errors/,
  );
  expect(await run(scratch, [tool("attw"), tarball(name), "--no-definitely-typed"])).toContain(
    "No problems found",
  );
});

test("core alone pulls in no AWS SDK, Redis client, PGlite, React or tRPC", async () => {
  const app = new Consumer(join(scratch, "core-alone"), "@dueline/");
  await app.create();
  await app.install(tarball("core"));
  const installed = await app.installed();
  expect(installed).toContain("pg");
  expect(
    installed.filter((name) => OPTIONAL_PEERS.includes(name) || /aws|smithy|redis|trpc|zod/.test(name)),
  ).toEqual([]);
  expect(await app.run(["node", "--print", 'typeof require("@dueline/core").createScheduler'])).toBe(
    "function",
  );
});

describe("an app with all the tarballs", () => {
  const app = new Consumer(join(scratch, "app"), "@dueline/");
  beforeAll(async () => {
    await app.create();
    await app.install(...TARBALLS);
  });
  sharedTests(app, postgres);
});

test.runIf(FULL_MATRIX)(
  "a built Next.js app runs a task, renders a page with the browser's entry points, and serves the dashboard",
  async () => {
    const app = new Consumer(join(scratch, "next"), "@dueline/");
    await app.create();
    await app.install(
      ...TARBALLS,
      ...tested("next", "react", "react-dom", "typescript", "@types/node", "@types/react"),
    );
    await app.add("next");
    await app.add("plain/router.ts");
    const next = "node_modules/next/dist/bin/next";
    await app.run(["node", next, "build", "next"]);

    const port = String(await freePort());
    const server = spawn("node", [next, "start", "next", "--hostname", "127.0.0.1", "--port", port], {
      cwd: app.folder,
      env: { ...SHELL_ENV, DATABASE_URL: await postgres.createDatabase() },
      stdio: ["ignore", "ignore", "inherit"],
    });
    const exited = once(server, "exit");
    onTestFinished(async () => {
      server.kill("SIGKILL");
      await exited;
    });
    const origin = `http://127.0.0.1:${port}`;
    const page = await until(() => fetch(origin).catch(() => undefined), { timeout: 120_000 });
    expect(await page.text()).toContain("Loaded function and function");
    expect(await call(`${origin}/api/trpc`)).toEqual(GREETED);
    if (!available("chromium")) return;
    onTestFinished(closeBrowser);
    await driveMounted({ url: origin });
  },
);
