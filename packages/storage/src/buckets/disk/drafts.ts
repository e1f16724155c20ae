import { randomUUID } from "node:crypto";
import { close, fsync, open, writeFile } from "node:fs";
import { link, mkdir, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

export type Content = string | AsyncIterable<Uint8Array>;

const ABANDONED_MS = 7 * 86_400_000;
const SWEEP_EVERY_MS = 3_600_000;

const sweptAt = new Map<string, number>();

/** Writes a file under a passing name and flushes it, so that `use` can publish it whole. */
export async function withDraft<T>(
  root: string,
  content: Content,
  use: (draft: string) => Promise<T>,
  mode = 0o666,
): Promise<T> {
  const draft = join(root, ".dueline", "drafts", randomUUID());
  await mkdir(dirname(draft), { recursive: true });
  // A crash leaves its drafts behind.
  await removeAbandoned(dirname(draft));
  try {
    // Yarn's Plug'n'Play replaces FileHandle with one that lacks methods, but leaves descriptors working.
    const descriptor = await promisify(open)(draft, "wx", mode);
    try {
      for await (const chunk of typeof content === "string" ? [content] : content) {
        await promisify(writeFile)(descriptor, chunk);
      }
      await promisify(fsync)(descriptor);
    } finally {
      await promisify(close)(descriptor);
    }
    return await use(draft);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Returns false, and changes nothing, when an exclusive name is taken. */
export async function publish(draft: string, path: string, exclusive: boolean): Promise<boolean> {
  await mkdir(dirname(path), { recursive: true });
  try {
    // Unlike a rename, a link fails if the name is taken.
    await (exclusive ? link : rename)(draft, path);
    return true;
  } catch (error) {
    if (exclusive && (error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/** A folder has no lifecycle rules, so this removes what has not changed in it for a week. */
export async function removeAbandoned(folder: string): Promise<void> {
  // A sweep looks at every entry, which is too much for each of many writes at once.
  if (Date.now() - (sweptAt.get(folder) ?? -Infinity) < SWEEP_EVERY_MS) return;
  sweptAt.set(folder, Date.now());
  for (const name of (await readdir(folder).catch(nullIfMissing)) ?? []) {
    const stats = await stat(join(folder, name)).catch(nullIfMissing);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await remove(join(folder, name));
  }
}

// A part can land while its upload's folder is being emptied.
export function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}

export function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return null;
  throw error;
}
