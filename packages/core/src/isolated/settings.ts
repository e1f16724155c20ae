import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { invalid, show } from "../errors";
import { optional, readFields, readInteger, readPeriod } from "../input/fields";
import type { Duration } from "../rules/duration";

/** What `isolated` takes. */
export interface IsolatedOptions {
  /** The most processes, each of which serves one call at a time. Further calls queue. Default: one for each core. */
  maxProcesses?: number | undefined;
  /**
   * A process whose resident memory passes this is killed, and its call fails. Give bytes, or a size such as
   * `"512MB"`, in steps of 1024. At least 64 MB. Default: only Node's limit on the heap.
   */
  maxMemory?: number | string | undefined;
  /** A process is replaced after this many calls. Default: no limit. */
  maxRuns?: number | undefined;
  /** A process ends once it has had no call for this long. Default 1 minute. */
  idleTimeout?: Duration | undefined;
}

export interface Settings {
  url: string;
  /** The module's path, for messages. */
  path: string;
  maxProcesses: number;
  /** In bytes. */
  maxMemory: number | undefined;
  maxRuns: number;
  idleTimeout: number;
}

export const MIB: number = 1024 * 1024;

export function readSettings(url: unknown, options: unknown): Settings {
  const fields = readFields(options, ["maxProcesses", "maxMemory", "maxRuns", "idleTimeout"]);
  const count = (field: string): number | undefined =>
    optional(fields[field], (input) => readInteger(input, field, { min: 1 }));
  return {
    ...readModule(url),
    maxProcesses: count("maxProcesses") ?? availableParallelism(),
    maxMemory: optional(fields.maxMemory, readMemory),
    maxRuns: count("maxRuns") ?? Infinity,
    idleTimeout: Math.min(readPeriod(fields.idleTimeout ?? "1m", "idleTimeout"), 2 ** 31 - 1),
  };
}

function readModule(input: unknown): Pick<Settings, "url" | "path"> {
  const given: unknown = Object(input).href ?? input;
  try {
    const url = typeof input === "string" && isAbsolute(input) ? pathToFileURL(input).href : String(given);
    return { url, path: fileURLToPath(url) };
  } catch {
    const example = 'such as new URL("./work.js", import.meta.url)';
    throw invalid("url", `must be a file's URL or absolute path, ${example}, not ${show(given)}`);
  }
}

function readMemory(input: unknown): number {
  const size = typeof input === "string" ? /^(\d+(?:\.\d+)?) ?([mg])i?b$/i.exec(input.trim()) : null;
  const bytes = size ? Number(size[1]) * MIB * (size[2]?.toLowerCase() === "g" ? 1024 : 1) : input;
  // Node itself needs most of 64 MB, so a smaller number was probably meant as megabytes.
  if (typeof bytes === "number" && bytes >= 64 * MIB && bytes <= Number.MAX_SAFE_INTEGER) return bytes;
  throw invalid(
    "maxMemory",
    `must be at least 64 MB, in bytes or as in "512MB" or "2GB", not ${show(input)}`,
  );
}

/** Node's flags that choose what it runs, or open a debugger's port, and so are not for a child. */
const PARENT_ONLY =
  /^(-[epic]+|--(eval|print|interactive|check|input-type|run|(inspect|debug|watch|test)[\w-]*))(=|$)/;

/** The parent's flags carry its loaders, such as tsx, to the child. */
export function nodeFlags({ maxMemory }: Settings, inherited: readonly string[]): string[] {
  let keep = true;
  const flags = inherited.filter((word) => {
    // Any other word is the value of the flag before it.
    if (word.startsWith("-")) keep = !PARENT_ONLY.test(word);
    return keep;
  });
  if (maxMemory === undefined) return flags;
  // V8 sizes its heap for the whole machine, and would let garbage alone pass the limit.
  const megabytes = Math.floor(maxMemory / MIB);
  const young = Math.min(Math.floor(megabytes / 64), 16);
  return [...flags, `--max-old-space-size=${megabytes}`, `--max-semi-space-size=${young}`];
}
