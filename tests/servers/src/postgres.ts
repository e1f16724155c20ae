import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Daemon, unprivileged } from "./daemon";
import { createDatabaseOn } from "./databases";
import { LOOPBACK, onFreePort } from "./ports";
import { postgresPrograms } from "./postgres-install";
import { run } from "./run";
import { Sandbox } from "./sandbox";
import { until } from "./until";

/** The host's locale, zone and PG* variables must not reach the server. */
const ENV: NodeJS.ProcessEnv = { PATH: process.env.PATH, LC_ALL: "C", TZ: "UTC" };
const INITDB = ["-U", "postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"];

export interface PostgresOptions {
  /** Flush to disk, as in production. Default false; commits survive `kill()` either way. */
  fsync?: boolean;
  /** Server settings, such as `{ shared_buffers: "1GB" }`. */
  settings?: Record<string, string>;
}

export interface PostgresServer {
  /** The `postgres` database, as a superuser. */
  readonly url: string;
  readonly port: number;
  /** The URL of a new, empty database. */
  createDatabase(): Promise<string>;
  /** A crash: SIGKILL to the postmaster and all of its backends. */
  kill(): Promise<void>;
  /** Starts again on the same port and data, after a fast shutdown if it is running. */
  restart(): Promise<void>;
  /** Starts a copy that follows this server until `select pg_promote()`. This one restarts to be copied. */
  startStandby(): Promise<PostgresServer>;
  /** Starts again as a read-only standby that follows nobody. */
  demote(): Promise<void>;
  /** Ends the server and deletes its data. */
  stop(): Promise<void>;
}

/** Starts a private PostgreSQL with UTF8, the C locale and 300 connections. */
export function startPostgres(options: PostgresOptions = {}): Promise<PostgresServer> {
  return start(options);
}

async function start(options: PostgresOptions, standbyOf?: string): Promise<PostgresServer> {
  const bin = await postgresPrograms();
  const sandbox = new Sandbox("postgres", { ...unprivileged, env: ENV, stopSignal: "SIGQUIT" });
  const data = join(sandbox.folder, "data");
  const settings = Object.entries({
    listen_addresses: LOOPBACK,
    unix_socket_directories: "",
    max_connections: "300",
    fsync: options.fsync ? "on" : "off",
    // Files in the data folder, so that a crash leaves nothing behind in /dev/shm.
    dynamic_shared_memory_type: "mmap",
    ...options.settings,
  }).flatMap(([name, value]) => ["-c", `${name}=${value}`]);

  let postmaster: Daemon;
  const launch = async (port: number): Promise<void> => {
    postmaster = sandbox.start(join(bin, "postgres"), ["-D", data, "-p", String(port), ...settings]);
    await postmaster.ready(() => isReady(data, postmaster));
  };
  const markStandby = (): Promise<unknown> =>
    run("touch", ["standby.signal"], { ...unprivileged, cwd: data });
  const port = await sandbox.setUp(async () => {
    if (standbyOf) await run("cp", ["-Rp", standbyOf, data]).then(markStandby);
    else
      await run(join(bin, "initdb"), ["-D", data, ...INITDB], {
        ...unprivileged,
        cwd: sandbox.folder,
        env: ENV,
      });
    return onFreePort(launch);
  });

  const url = `postgres://postgres@${LOOPBACK}:${port}/postgres`;
  return {
    url,
    port,
    createDatabase: () => createDatabaseOn(url),
    kill: () => crash(postmaster),
    async restart() {
      await postmaster.end("SIGINT");
      await launch(port);
    },
    async startStandby() {
      await postmaster.end("SIGINT");
      const primary_conninfo = `host=${LOOPBACK} port=${port} user=postgres`;
      const settings = { ...options.settings, primary_conninfo, wal_retrieve_retry_interval: "100ms" };
      return start({ ...options, settings }, data).finally(() => launch(port));
    },
    async demote() {
      await postmaster.end("SIGINT");
      await markStandby();
      await launch(port);
    },
    stop: () => sandbox.close(),
  };
}

/** What `pg_ctl --wait` does. Unlike a log line or a connection, it works under any settings. */
async function isReady(data: string, postmaster: Daemon): Promise<boolean> {
  const lines = (await readFile(join(data, "postmaster.pid"), "utf8").catch(() => "")).split("\n");
  return Number(lines[0]) === postmaster.pid && lines[7]?.trim() === "ready";
}

async function crash(postmaster: Daemon): Promise<void> {
  const { pid } = postmaster;
  if (pid === undefined) return;
  // Each backend leads its own process group, so they are listed while the postmaster cannot fork.
  postmaster.signal("SIGSTOP");
  const backends = (await liveProcesses()).filter(({ parent }) => parent === pid).map((child) => child.pid);
  for (const backend of backends) {
    try {
      process.kill(backend, "SIGKILL");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
  }
  await postmaster.end("SIGKILL");
  // A new postmaster refuses to start while an old backend still holds the shared memory.
  await until(async () => !(await liveProcesses()).some((other) => backends.includes(other.pid)), {
    what: "PostgreSQL's backends to end",
  });
}

async function liveProcesses(): Promise<{ pid: number; parent: number }[]> {
  const table = await run("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "state="]);
  return [...table.matchAll(/(\d+) +(\d+) +[^Z\s]/g)].map((row) => ({
    pid: Number(row[1]),
    parent: Number(row[2]),
  }));
}
