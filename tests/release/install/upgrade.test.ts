import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { startPostgres, until } from "@dueline/test-servers";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { checkOut } from "../../compatibility/support/releases";
import { Consumer, scratchFolder, tarball } from "../support/consumer";
import { run, SHELL_ENV } from "../support/run";
import { tested } from "../support/versions";

const scratch = await scratchFolder();
const postgres = await startPostgres();
afterAll(() => postgres.stop());
const env = { DATABASE_URL: await postgres.createDatabase() };

/** Builds and packs 0.1.0's core with its own tools and lockfile. */
async function packReleased(): Promise<string> {
  const clone = checkOut("0.1.0", ["."], join(scratch, "0.1.0"));
  const pnpm = (args: string) => run(clone, ["npx", "--yes", "pnpm@10.34.10", ...args.split(" ")]);
  await pnpm("install --frozen-lockfile --filter dueline --filter @dueline/core");
  await pnpm("--filter @dueline/core exec pnpm pack");
  return join(clone, "packages/core/dueline-core-0.1.0.tgz");
}

async function appWith(name: string, core: string): Promise<Consumer> {
  const app = new Consumer(join(scratch, name), "@dueline/");
  await app.create();
  await app.install(core, "pg", ...tested("zod"));
  await app.add("upgraded.mjs");
  return app;
}

function work(app: Consumer) {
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

test("a million tasks migrate under 0.1.0's package, which then works beside this one", async () => {
  const [old, next] = [await appWith("old", await packReleased()), await appWith("next", tarball("core"))];
  await old.run(["node", "upgraded.mjs", "fill"], env);
  const stored = await old.run(["node", "upgraded.mjs", "digest"], env);
  expect(stored).toMatch(/^1000000 /);

  const before = work(old);
  await before.runsMore();
  await next.run(["npx", "--no", "dueline", "migrate"], env);
  const after = work(next);
  await Promise.all([before.runsMore(), after.runsMore()]);
  await before.stop();
  await after.runsMore();
  await after.stop();

  const all = (what: "accepted" | "ran") => [...before.ids[what], ...after.ids[what]].sort();
  expect(all("ran")).toEqual(all("accepted"));
  expect(await next.run(["node", "upgraded.mjs", "digest"], env)).toBe(stored);
});
