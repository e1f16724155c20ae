import { createReadStream } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { OpenUpload, StoredPart } from "../bucket";
import { type Content, nullIfMissing, publish, remove, removeAbandoned, withDraft } from "./drafts";
import { type Folder, nameFor } from "./folder";

type Named = Pick<OpenUpload, "key" | "uploadId">;

/** Uploads in parts. Each has a folder under `root/.dueline/uploads`, with its details and a file for each part. */
export class OpenUploads {
  readonly #root: string;
  readonly #uploads: string;
  readonly #folder: Folder;
  readonly #joining = new Map<string, Promise<boolean>>();

  constructor(root: string, folder: Folder) {
    this.#root = root;
    this.#uploads = join(root, ".dueline", "uploads");
    this.#folder = folder;
  }

  async start(upload: OpenUpload): Promise<OpenUpload> {
    await removeAbandoned(this.#uploads);
    await mkdir(this.#home(upload.key), { recursive: true });
    await withDraft(this.#root, JSON.stringify(upload), (draft) =>
      publish(draft, this.#note(upload.key), false),
    );
    return upload;
  }

  async find(key: string): Promise<OpenUpload | null> {
    const text = await readFile(this.#note(key), "utf8").catch(nullIfMissing);
    return text === null ? null : JSON.parse(text);
  }

  /** Returns false, and keeps nothing, when the upload has ended. */
  async writePart(upload: Named, partNumber: number, bytes: Content): Promise<boolean> {
    if (!(await this.#isOpen(upload))) return false;
    // No folder is made here, so a part that arrives while its upload is discarded cannot bring it back.
    const place = (draft: string) => rename(draft, this.#part(upload, partNumber)).catch(nullIfMissing);
    return (await withDraft(this.#root, bytes, place)) !== null;
  }

  async listParts(upload: Named): Promise<StoredPart[] | null> {
    const list = async (): Promise<StoredPart[]> => {
      const parts: StoredPart[] = [];
      for (const name of await readdir(this.#home(upload.key))) {
        if (!name.startsWith(`${upload.uploadId}.`)) continue;
        const partNumber = Number(name.slice(upload.uploadId.length + 1));
        parts.push({ partNumber, sizeBytes: (await stat(this.#part(upload, partNumber))).size, etag: name });
      }
      return parts;
    };
    const parts = await list().catch(nullIfMissing);
    return (await this.#isOpen(upload)) ? parts : null;
  }

  /** A confirmation that is repeated meanwhile shares the work, since a second copy would change the etag. */
  complete(upload: OpenUpload, parts: readonly StoredPart[], signal?: AbortSignal): Promise<boolean> {
    const { uploadId } = upload;
    const joining =
      this.#joining.get(uploadId) ??
      this.#join(upload, parts, signal).finally(() => this.#joining.delete(uploadId));
    this.#joining.set(uploadId, joining);
    return joining;
  }

  async discard(upload: Named): Promise<void> {
    await this.#removeHome(upload);
    // Whoever deletes the file next must not do so before it appears.
    await this.#joining.get(upload.uploadId)?.catch(() => {});
  }

  async #join(upload: OpenUpload, parts: readonly StoredPart[], signal?: AbortSignal): Promise<boolean> {
    const paths = parts.map(({ partNumber }) => this.#part(upload, partNumber));
    async function* joined(): AsyncGenerator<Uint8Array> {
      for (const path of paths) yield* createReadStream(path, { highWaterMark: 1024 * 1024, signal });
    }
    const { key, contentType, fileName, writeOnce } = upload;
    const isStillOpen = async (): Promise<void> => {
      if (!(await this.#isOpen(upload))) throw new Error("The upload ended while its parts were joined");
    };
    const written = await this.#folder.write(
      key,
      joined(),
      { contentType, fileName, writeOnce },
      isStillOpen,
    );
    if (written) await this.#removeHome(upload);
    return written;
  }

  /** Spares the folder of a later upload that has taken over the key. */
  async #removeHome({ key, uploadId }: Named): Promise<void> {
    const open = await this.find(key);
    if (open && open.uploadId !== uploadId) return;
    // The note goes first, or a crash could leave a finished upload looking open with parts missing.
    await rm(this.#note(key), { force: true });
    await remove(this.#home(key));
  }

  async #isOpen({ key, uploadId }: Named): Promise<boolean> {
    return (await this.find(key))?.uploadId === uploadId;
  }

  #home(key: string): string {
    return join(this.#uploads, nameFor(key));
  }

  #note(key: string): string {
    return join(this.#home(key), "upload.json");
  }

  #part({ key, uploadId }: Named, partNumber: number): string {
    return join(this.#home(key), `${uploadId}.${partNumber}`);
  }
}
