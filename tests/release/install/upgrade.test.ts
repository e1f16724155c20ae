import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { startPostgres, until } from "@dueline/test-servers";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { checkOut, type Release, releases } from "../../compatibility/support/releases";
import { Consumer, scratchFolder, TARBALLS } from "../support/consumer";
import { run, SHELL_ENV } from "../support/run";
import { tested } from "../support/versions";

const scratch = await scratchFolder();
const postgres = await startPostgres();
afterAll(() => postgres.stop());

/** Building a release is slow, so the older ones are left to the full matrix. tests/faults runs them all from git. */
const RELEASES = FULL_MATRIX ? releases : releases.slice(-1);
const STORED = FULL_MATRIX ? 1_000_000 : 20_000;

/** Builds and packs all of a release's packages with its own tools and lockfile, and gives the tarballs. */
async function pack(release: Release): Promise<string[]> {
  const clone = checkOut(release, ["."], join(scratch, release));
  // Types take most of a build's time, and this app has no use for them.
  const options = join(clone, "scripts/build-options.js");
  if (!FULL_MATRIX)
    await writeFile(options, (await readFile(options, "utf8")).replace("dts: true", "dts: false"));
  await run(clone, ["npm", "run", "tarballs"]);
  return (await readdir(join(clone, "tarballs"))).map((name) => join(clone, "tarballs", name));
}

async function appWith(name: string, tarballs: string[]): Promise<Consumer> {
  const app = new Consumer(join(scratch, name), "@dueline/");
  await app.create();
  await app.install(...tarballs, "pg", ...tested("zod", "@trpc/server"));
  await app.add("upgraded.mjs");
  return app;
}

function work(app: Consumer, env: object) {
  const child = spawn(process.execPath, ["upgraded.mjs", "work"], {
    cwd: app.folder,
    env: { ...SHELL_ENV, ...env },
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  const ids = { accepted: [] as string[], ran: [] as string[] };
  createInterface(child.stdout).on("line", (line) => {
    const [what, id] = line.split(" ");
    ids[what as keyof typeof ids]?.push(id!);
  });
  return {
    ids,
    async runsMore(): Promise<void> {
      const before = ids.ran.length;
      await until(() => ids.ran.length > before + 20, { timeout: 120_000 });
    },
    async stop(): Promise<void> {
      child.stdin.end();
      expect(await closed).toEqual([0, null]);
    },
  };
}

test.each(RELEASES)(
  `${STORED} tasks migrate under the packages of %s, which then work beside today's`,
  async (release) => {
    const env = {
      DATABASE_URL: await postgres.createDatabase(),
      UPLOADS: join(scratch, `uploads-${release}`),
    };
    const packed = await pack(release);
    const [old, next] = [await appWith(`old-${release}`, packed), await appWith(`next-${release}`, TARBALLS)];
    const command = (app: Consumer, ...args: string[]) => app.run(["node", "upgraded.mjs", ...args], env);
    await command(old, "fill", String(STORED));
    const stored = await command(old, "digest");
    expect(stored).toMatch(new RegExp(`^${STORED} `));
    const file = await command(old, "upload");

    const before = work(old, env);
    await before.runsMore();
    await next.run(["npx", "--no", "dueline", "migrate"], env);
    const after = work(next, env);
    await Promise.all([before.runsMore(), after.runsMore()]);
    await before.stop();
    await after.runsMore();
    await after.stop();

    const all = (what: "accepted" | "ran") => [...before.ids[what], ...after.ids[what]].sort();
    expect(all("ran")).toEqual(all("accepted"));
    expect(await command(next, "digest")).toBe(stored);

    const ways = [
      "router",
      "rest",
      ...(packed.some((path) => /dashboard[^/]*$/.test(path)) ? ["dashboard"] : []),
    ];
    const task = { tenant: "tenant-0", payload: 7, status: "scheduled" };
    for (const app of [old, next]) {
      for (const way of ways) expect(JSON.parse(await command(app, "read", way))).toMatchObject(task);
      expect(await command(app, "download", file)).toBe("Stored before the upgrade");
    }
  },
);
