import { spawn } from "node:child_process";
import { once } from "node:events";
import { until } from "@dueline/test-servers";
import { onTestFailed, onTestFinished } from "vitest";
import type { Consumer } from "./consumer";
import { SHELL_ENV } from "./run";

/** These change no command's result, and spare the registry. */
export const QUICK = { npm_config_prefer_offline: "true", npm_config_audit: "false" };

/** A command that is left running in a terminal. */
export function launch(app: Consumer, command: string, env: object) {
  const child = spawn("bash", ["-c", command], {
    cwd: app.folder,
    env: { ...SHELL_ENV, ...env },
    detached: true,
  });
  let output = "";
  let read = 0;
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  onTestFailed(() => console.error(output));
  let running = true;
  const closed = once(child, "close").then(() => (running = false));
  async function signal(name: NodeJS.Signals): Promise<void> {
    if (running) process.kill(-child.pid!, name);
    await closed;
  }
  onTestFinished(() => signal("SIGKILL"));
  return {
    pressCtrlC: () => signal("SIGINT"),
    /** Waits for this text, after whatever was last waited for. */
    async prints(text: string): Promise<void> {
      await until(() => output.includes(text, read), { timeout: 90_000, what: text });
      read = output.indexOf(text, read) + text.length;
    },
  };
}
