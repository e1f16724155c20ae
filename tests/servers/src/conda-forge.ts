import { existsSync } from "node:fs";
import { chmod, lstat, mkdtemp, rename, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "./programs";
import { run } from "./run";

/**
 * The folder of a conda-forge package's programs, one of which is `program`. It is installed once into the temp
 * folder, which the user that runs a server for root can read.
 */
export async function condaPrograms(program: string, name: string, version: string): Promise<string> {
  const uid = process.getuid?.();
  const cache = join(tmpdir(), `dueline-cache-${program}-${version}-${process.arch}-${uid}`);
  if (!existsSync(join(cache, "bin", program))) await install(`${name}=${version}`, cache);
  if ((await lstat(cache)).uid !== uid) {
    throw new Error(`${cache} belongs to another user. Remove it, or set TMPDIR.`);
  }
  return join(cache, "bin");
}

async function install(wanted: string, cache: string): Promise<void> {
  const micromamba = findProgram("micromamba");
  if (!micromamba) throw new Error(`${wanted} comes from conda-forge, which needs micromamba.`);
  const folder = await mkdtemp(`${cache}-`);
  try {
    await chmod(folder, 0o755);
    const prefix = join(folder, "prefix");
    const from = ["--override-channels", "--channel", "conda-forge", wanted];
    await run(micromamba, ["create", "--yes", "--quiet", "--prefix", prefix, ...from], { timeout: 600_000 });
    // The programs know their own path and cannot move, so a link makes them appear whole or not at all.
    await symlink(prefix, join(folder, "link"));
    await rename(join(folder, "link"), cache);
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
