import { accessSync, constants } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** A program that some suites need and npm cannot install. */
export type Prerequisite = "redis" | "pgbouncer" | "s3" | "micromamba" | "chromium";

const INSTALL: Record<Prerequisite, string> = {
  redis: "`apt-get install redis-server` or `brew install redis`",
  pgbouncer: "`apt-get install pgbouncer` or `brew install pgbouncer`",
  s3: "`apt-get install --no-install-recommends radosgw ceph-mon ceph-osd` (brew has no Ceph server)",
  micromamba: "`brew install micromamba`, or see https://mamba.readthedocs.io",
  chromium: "`apt-get install chromium` or `brew install --cask google-chrome`, or set CHROMIUM_PATH",
};

const CEPH = ["monmaptool", "ceph", "ceph-mon", "ceph-osd", "radosgw", "radosgw-admin"];
const BROWSERS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

/** Flags that keep Chromium from calling out. Its sandbox is off only for root, who cannot use it. */
export const chromiumArgs: string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** For `describe.skipIf(!available("redis"))`. Says what to install; throws if DUELINE_REQUIRE_ALL=1. */
export function available(prerequisite: Prerequisite): boolean {
  if (isInstalled(prerequisite)) return true;
  if (process.env.DUELINE_REQUIRE_ALL === "1") {
    throw new Error(`DUELINE_REQUIRE_ALL is set, but ${lacking(prerequisite)}`);
  }
  // Vitest may drop the console output of a file whose tests are all skipped.
  process.stderr.write(`Skipped a suite: ${lacking(prerequisite)}\n`);
  return false;
}

/** The browser's full path: CHROMIUM_PATH, or else the first one on PATH. Throws if there is none. */
export function chromiumPath(): string {
  const path = findBrowser();
  if (!path) throw new Error(lacking("chromium"));
  return path;
}

export function programPath(name: string, prerequisite: Prerequisite): string {
  const path = findProgram(name);
  if (!path) throw new Error(lacking(prerequisite));
  return path;
}

function lacking(prerequisite: Prerequisite): string {
  const { CHROMIUM_PATH } = process.env;
  return prerequisite === "chromium" && CHROMIUM_PATH
    ? `CHROMIUM_PATH (${CHROMIUM_PATH}) is not a program.`
    : `${prerequisite} is not installed. Run ${INSTALL[prerequisite]}.`;
}

function isInstalled(prerequisite: Prerequisite): boolean {
  if (prerequisite === "chromium") return findBrowser() !== undefined;
  const programs = {
    redis: ["redis-server"],
    pgbouncer: ["pgbouncer"],
    micromamba: ["micromamba"],
    s3: CEPH,
  };
  return programs[prerequisite].every(findProgram);
}

function findBrowser(): string | undefined {
  const { CHROMIUM_PATH } = process.env;
  return CHROMIUM_PATH ? findProgram(CHROMIUM_PATH) : BROWSERS.map(findProgram).find(Boolean);
}

/** The full path of a program, given its name on PATH or its own path. */
export function findProgram(name: string): string | undefined {
  if (name.includes("/")) return [resolve(name)].find(isExecutable);
  // Debian puts pgbouncer in /usr/sbin, which is not on an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"].filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
