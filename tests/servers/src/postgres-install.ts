import { existsSync } from "node:fs";
import { chmod, lstat, mkdtemp, readdir, realpath, rename, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findProgram } from "./programs";
import { run } from "./run";

const DEBIAN = "/usr/lib/postgresql";
const NEWEST = "18";

/**
 * The folder of PostgreSQL's programs: conda-forge's build of `POSTGRES_VERSION`, or else the folder
 * `POSTGRES_BIN`, the machine's own build, or conda-forge's newest that we test.
 */
export async function postgresPrograms(): Promise<string> {
  const { POSTGRES_VERSION, POSTGRES_BIN } = process.env;
  if (POSTGRES_VERSION) return fromCondaForge(POSTGRES_VERSION);
  const own = POSTGRES_BIN || (await installed());
  if (own) return own;
  if (findProgram("micromamba")) return fromCondaForge(NEWEST);
  throw new Error(
    "The tests start a PostgreSQL of their own, and found none of its programs. Run `apt-get install postgresql` " +
      "or `brew install micromamba`, or set POSTGRES_BIN to the folder that holds `postgres` and `initdb`.",
  );
}

async function installed(): Promise<string | undefined> {
  // Debian keeps each version's server off PATH, and a version's folder may hold only the clients.
  const versions = await readdir(DEBIAN).catch(() => []);
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a));
  const names = ["postgres", ...newestFirst.map((version) => join(DEBIAN, version, "bin/postgres"))];
  const program = names.map(findProgram).find(Boolean);
  return program && dirname(await realpath(program));
}

/** Installed once into the temp folder, which the user that runs the server for root can read. */
async function fromCondaForge(version: string): Promise<string> {
  if (!/^\d+(\.\d+)?$/.test(version)) {
    throw new Error(`POSTGRES_VERSION must be a version such as ${NEWEST}, and is "${version}".`);
  }
  const uid = process.getuid?.();
  const cache = join(tmpdir(), `dueline-cache-postgres-${version}-${process.arch}-${uid}`);
  if (!existsSync(join(cache, "bin/postgres"))) await install(version, cache);
  if ((await lstat(cache)).uid !== uid) {
    throw new Error(`${cache} belongs to another user. Remove it, or set TMPDIR.`);
  }
  return join(cache, "bin");
}

async function install(version: string, cache: string): Promise<void> {
  const micromamba = findProgram("micromamba");
  if (!micromamba) throw new Error(`PostgreSQL ${version} comes from conda-forge, which needs micromamba.`);
  const folder = await mkdtemp(`${cache}-`);
  try {
    await chmod(folder, 0o755);
    const prefix = join(folder, "prefix");
    const from = ["--override-channels", "--channel", "conda-forge", `postgresql=${version}`];
    await run(micromamba, ["create", "--yes", "--quiet", "--prefix", prefix, ...from], { timeout: 600_000 });
    // The programs know their own path and cannot move, so a link makes them appear whole or not at all.
    await symlink(prefix, join(folder, "link"));
    await rename(join(folder, "link"), cache);
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
