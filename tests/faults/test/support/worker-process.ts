import { type ChildProcess, spawn } from "node:child_process";
import { bundle } from "./bundle";

export interface WorkerConfig {
  url: string;
  folder: string;
  lease: number;
  queryTimeout: number;
  concurrency?: number;
  pollInterval?: number;
  listen?: boolean;
  fair?: boolean;
  grace?: number;
  /** The size of a pool that Dueline shares with the handlers. */
  sharedPool?: number;
  /** Milliseconds by which the host's clock is ahead. */
  clockError?: number;
  /** For `version-main`: which version of the app it is, and whether it has an `onFailure`. */
  version?: number;
  pages?: boolean | "dies first";
  /** Tasks for this process to schedule once it has started. */
  schedules?: { in?: number; every?: number; cron?: string; maxRuns?: number; expiresAfter?: number }[];
}

const CURRENT = await bundle("worker-main");

/** A worker in a process of its own. */
export class WorkerProcess {
  readonly pid: number;
  /** Resolves to the exit code, or to the signal that ended it. */
  readonly exited: Promise<number | string>;
  exit: number | string | undefined;
  stderr = "";
  /** Whether the test means it to end. */
  doomed = false;
  readonly #child: ChildProcess;

  constructor(config: WorkerConfig, program: string = CURRENT) {
    const child = spawn(process.execPath, [program, JSON.stringify(config)], {
      stdio: ["pipe", "ignore", "pipe"],
    });
    this.#child = child;
    this.pid = child.pid as number;
    child.stderr.on("data", (text) => {
      this.stderr += text;
    });
    this.exited = new Promise((resolve) => {
      child.on("close", (code, signal) => {
        this.exit = code ?? String(signal);
        resolve(this.exit);
      });
    });
  }

  freeze(): void {
    this.#child.kill("SIGSTOP");
  }

  thaw(): void {
    this.#child.kill("SIGCONT");
  }

  end(signal: "SIGKILL" | "SIGTERM"): Promise<number | string> {
    this.doomed = true;
    this.#child.kill(signal);
    return this.exited;
  }
}
