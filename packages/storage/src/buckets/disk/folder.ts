import { createHash, randomBytes } from "node:crypto";
import { type BigIntStats, close, createReadStream, fstat, open } from "node:fs";
import { readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { parseKey } from "../../server/keys";
import type { ObjectInfo } from "../bucket";
import { type ByteStream, byteStream } from "../byte-stream";
import { nullIfMissing, publish, withDraft } from "./drafts";

type Details = Pick<ObjectInfo, "contentType" | "fileName">;

/** A new version's details appear before its bytes do. Until then, the old bytes keep their own, in `replaces`. */
type SavedDetails = Details & { replaces?: Details & { etag: string } };

/**
 * Files at `root/key`, with their type and name under `root/.dueline`, which no key can reach.
 * A file exists when both are there. Each appears whole or not at all.
 */
export class Folder {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /**
   * Returns false, and changes nothing, when `writeOnce` meets an existing file.
   * `check` is called once the bytes are on disk, and can throw to keep the file from appearing.
   */
  async write(
    key: string,
    bytes: AsyncIterable<Uint8Array>,
    { writeOnce, ...details }: Details & { writeOnce: boolean },
    check?: () => Promise<void>,
  ): Promise<boolean> {
    const place = async (draft: string): Promise<boolean> => {
      await check?.();
      const old = await this.stat(key);
      if (old && writeOnce) return false;
      const replaces = old && { etag: old.etag, contentType: old.contentType, fileName: old.fileName };
      await withDraft(this.#root, JSON.stringify({ ...details, ...(replaces && { replaces }) }), (note) =>
        publish(note, this.#detailsPath(key), writeOnce),
      );
      return publish(draft, this.#path(key), writeOnce);
    };
    return withDraft(this.#root, bytes, (draft) => inTurn(this.#detailsPath(key), () => place(draft)));
  }

  async stat(key: string): Promise<ObjectInfo | null> {
    const details = await this.#details(key);
    if (details === null) return null;
    const stats = await stat(this.#path(key), { bigint: true }).catch(nullIfMissing);
    if (!stats?.isFile()) return null;
    return (await this.#details(key)) === details ? infoOf(details, stats) : this.stat(key);
  }

  /** `range` includes both ends. */
  async read(
    key: string,
    range?: { start: number; end: number },
  ): Promise<(ObjectInfo & { body: ByteStream }) | null> {
    const details = await this.#details(key);
    if (details === null) return null;
    const fd = await promisify(open)(this.#path(key), "r").catch(nullIfMissing);
    if (fd === null) return null;
    try {
      const info = infoOf(details, await promisify(fstat)(fd, { bigint: true }));
      if ((await this.#details(key)) === details) {
        return { ...info, body: byteStream(createReadStream(this.#path(key), { fd, ...range })) };
      }
    } catch (error) {
      await promisify(close)(fd);
      throw error;
    }
    // It was replaced while it was being opened, so the details may be of another version than the bytes.
    await promisify(close)(fd);
    return this.read(key, range);
  }

  async delete(key: string): Promise<void> {
    await inTurn(this.#detailsPath(key), async () => {
      if ((await this.#details(key)) === null) return;
      await rm(this.#path(key)).catch(nullIfMissing);
      await rm(this.#detailsPath(key), { force: true });
    });
  }

  /** A random secret that is made once, and then shared by every process that uses this folder. */
  async secret(): Promise<string> {
    const path = join(this.#root, ".dueline", "secret");
    const existing = await readFile(path, "utf8").catch(nullIfMissing);
    if (existing !== null) return existing;
    await withDraft(
      this.#root,
      randomBytes(32).toString("hex"),
      (draft) => publish(draft, path, true),
      0o600,
    );
    return readFile(path, "utf8");
  }

  #path(key: string): string {
    return join(this.#root, parseKey(key));
  }

  #detailsPath(key: string): string {
    return join(this.#root, ".dueline", "details", `${nameFor(key)}.json`);
  }

  #details(key: string): Promise<string | null> {
    return readFile(this.#detailsPath(key), "utf8").catch(nullIfMissing);
  }
}

const changing = new Map<string, Promise<unknown>>();

/** Writing and deleting each take two steps, so this process does one of them at a time to a file. */
async function inTurn<T>(path: string, change: () => Promise<T>): Promise<T> {
  const changed = (changing.get(path) ?? Promise.resolve()).then(change, change);
  changing.set(path, changed);
  try {
    return await changed;
  } finally {
    if (changing.get(path) === changed) changing.delete(path);
  }
}

/** A hash of the exact key, so that "Ann" cannot read or delete "ann" on a disk that ignores case. */
export function nameFor(key: string): string {
  return createHash("sha256").update(parseKey(key)).digest("hex");
}

function infoOf(details: string, stats: BigIntStats): ObjectInfo {
  const etag = `${stats.ino.toString(36)}-${stats.mtimeNs.toString(36)}`;
  const saved: SavedDetails = JSON.parse(details);
  const { contentType, fileName } = saved.replaces?.etag === etag ? saved.replaces : saved;
  return { contentType, fileName, sizeBytes: Number(stats.size), etag };
}
