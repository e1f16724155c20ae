import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { until } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "./support/bundle";

const require = createRequire(import.meta.url);
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
// No file of Dueline's lies beside these.
const bundled = await Promise.all([bundle("isolated-main"), bundle("isolated-work-main")]);

/** Starts a parent in a process group of its own, as a shell does, and waits until its module has begun. */
async function launch(...args: string[]) {
  const parent = spawn(process.execPath, args, {
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
    cwd: here("."),
  });
  onTestFinished(() => void parent.kill("SIGKILL"));
  const ended = once(parent, "close");
  const seen: { pids?: [number, number]; stopping?: true; result?: string } = {};
  createInterface(parent.stdout).on("line", (line) => Object.assign(seen, JSON.parse(line)));
  const pids = await until(() => seen.pids);
  const allEnd = async () => {
    const [code, signal] = await ended;
    await until(() => !pids.some(isRunning));
    return code ?? signal;
  };
  return { pid: parent.pid as number, child: pids[0], seen, allEnd };
}

function isRunning(pid: number): boolean {
  try {
    return !execFileSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).startsWith("Z");
  } catch (error) {
    if (Object(error).status === 1) return false;
    throw error;
  }
}

const source = [here("./support/isolated-main.ts"), here("./support/isolated-work-main.ts")];
const program = `process.argv.splice(1, 0, ""); await import(${JSON.stringify(bundled[0])})`;

test.each([
  ["beside a bundle", bundled],
  ["under tsx", [require.resolve("tsx/cli"), "--tsconfig", here("../tsconfig.json"), ...source]],
  ["from --eval", ["--input-type", "module", "--eval", program, bundled[1]]],
])("it runs %s, and the idle child neither keeps its parent alive nor outlives it", async (_, args) => {
  const { seen, allEnd } = await launch(...args, "return");
  expect(await allEnd()).toBe(0);
  expect(seen.result).toBe("unharmed");
});

test("Ctrl-C, and a SIGTERM to every process, let the run finish", async () => {
  const { pid, child, seen, allEnd } = await launch(...bundled, "wait");
  process.kill(-pid, "SIGINT");
  process.kill(child, "SIGTERM");
  await until(() => seen.stopping);
  process.kill(child, "SIGUSR2");
  expect(await allEnd()).toBe(0);
  expect(seen.result).toBe("unharmed");
});

test.each(["wait", "loop"])(
  "kill -9 of the parent ends a child in a %s, and what that started",
  async (act) => {
    const { pid, allEnd } = await launch(...bundled, act);
    process.kill(pid, "SIGKILL");
    expect(await allEnd()).toBe("SIGKILL");
  },
);
