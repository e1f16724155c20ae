import { readdir, realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import { condaPrograms } from "./conda-forge";
import { findProgram } from "./programs";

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

function fromCondaForge(version: string): Promise<string> {
  if (/^\d+(\.\d+)?$/.test(version)) return condaPrograms("postgres", "postgresql", version);
  throw new Error(`POSTGRES_VERSION must be a version such as ${NEWEST}, and is "${version}".`);
}
