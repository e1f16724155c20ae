import { enter, type Presence } from "./presence";
import { readBytes, readStart } from "./read";
import { load, PREFIX, remove, removeExpired, type Saved, save } from "./saved-receipts";

type Upload = Pick<Saved, "storageKey" | "uploadId">;

const SAMPLE_BYTES = 64 * 1024;
const DIGESTED_AT_ONCE = 8 * 1024 * 1024;

/** Another call is sending a different file, with the same name, size and first bytes, as the same upload. */
export class AnotherFile extends Error {}

/**
 * Lets an upload resume after a reload, and lets two picks of one file share an upload. Two files can share a
 * name, a size and a date, so each part's digest is saved before the part is sent, and a call goes on with an
 * upload only while its own file has the very same parts.
 */
export class Receipt {
  readonly #id: string;
  readonly #presence: Presence;
  /** The upload that this call works on. Undefined if that one is not saved, and so is known to no other call. */
  #uploadId: string | undefined;
  #isResumed = false;
  #metAnotherFile = false;
  /** The digests of this file's parts, for those that this call has begun or has seen to be begun. */
  #digests: Saved["digests"] = {};

  private constructor(id: string, presence: Presence) {
    this.#id = id;
    this.#presence = presence;
  }

  /** Null on a page that is not secure, which cannot make digests. */
  static async open(file: Blob, request: object): Promise<Receipt | null> {
    if (!globalThis.crypto?.subtle) return null;
    const id =
      PREFIX + (await digestOf(new Blob([JSON.stringify(request), await readStart(file, SAMPLE_BYTES)])));
    const receipt = new Receipt(id, await enter(id));
    const isAlone = (await receipt.#presence.hasCompany()) === false;
    const earlier = load(id);
    if (earlier && earlier.stage !== "confirmed") {
      receipt.#uploadId = earlier.uploadId;
      receipt.#isResumed = true;
      if (!isAlone) receipt.#update({ shared: true });
    }
    return receipt;
  }

  upload(): Upload | undefined {
    const saved = this.#own();
    return saved && { storageKey: saved.storageKey, uploadId: saved.uploadId };
  }

  /** Whether every part that was begun is a part of this file, and the stored ones are among them. */
  async proves(stored: readonly number[], partOf: (number: number) => Blob): Promise<boolean> {
    const saved = this.#own();
    if (!saved || stored.some((number) => !saved.digests[number] && !this.#digests[number])) return false;
    for (const number of Object.keys(saved.digests).map(Number)) {
      this.#digests[number] ??= await digestOf(partOf(number));
      if (this.#digests[number] !== saved.digests[number]) return false;
    }
    return true;
  }

  /** Starts to keep track of a new upload, unless another call still needs what is saved. */
  async follow({ storageKey, uploadId }: Upload): Promise<void> {
    const isNeeded = this.#metAnotherFile || (await this.#presence.hasCompany());
    removeExpired();
    if (!isNeeded || !load(this.#id)) save(this.#id, { storageKey, uploadId, digests: {} });
    this.#uploadId = load(this.#id)?.uploadId === uploadId ? uploadId : undefined;
    this.#isResumed = false;
    this.#digests = {};
  }

  /** Returns false if another call has begun this part since this one last looked. */
  async beginPart(number: number, part: Blob): Promise<boolean> {
    if (!this.#own()) return true;
    const wasSeen = number in this.#digests;
    // The upload may be replaced while the digest is made, which must then not count for the new one.
    const digests = this.#digests;
    digests[number] ??= await digestOf(part);
    const isTaken = !wasSeen && this.#own()?.digests[number] !== undefined;
    this.#update();
    return !isTaken;
  }

  /** Whether the upload can have been joined, cancelled or cleared away out of this call's sight. */
  mayHaveEndedElsewhere(): boolean {
    const saved = this.#own();
    return this.#isResumed || (this.#uploadId !== undefined && (!saved || saved.shared === true));
  }

  /** From here on the file may be confirmed, so no call's cancellation removes anything. */
  beginConfirming(): void {
    this.#update({ stage: this.#own()?.stage ?? "confirming" });
  }

  /** A call that shares the upload still needs the digests, to see that the joined file is its own. */
  confirmed(): void {
    const saved = this.#own();
    if (!saved) return;
    if (!saved.shared) remove(this.#id);
    else save(this.#id, { ...saved, digests: { ...saved.digests, ...this.#digests }, stage: "confirmed" });
  }

  /** Returns whether the parts may be removed: not if another call needs them, or has tried to confirm them. */
  async cancel(): Promise<boolean> {
    // Leaving first means that of two calls which are cancelled at once, at least one finds itself alone.
    await this.close();
    if (this.#uploadId === undefined) return true;
    if (await this.#presence.hasCompany()) return false;
    const saved = this.#own();
    if (!saved || saved.stage) return false;
    remove(this.#id);
    return true;
  }

  close(): Promise<void> {
    return this.#presence.leave();
  }

  // Read each time, because other tabs share it.
  #own(): Saved | undefined {
    const saved = load(this.#id);
    return saved?.uploadId === this.#uploadId ? saved : undefined;
  }

  // Two tabs can overwrite each other's changes, so every digest is checked and saved again each time.
  #update(change: Partial<Saved> = {}): void {
    const saved = this.#own();
    if (!saved) return;
    for (const [number, digest] of Object.entries(this.#digests)) {
      if ((saved.digests[Number(number)] ?? digest) === digest) continue;
      this.#metAnotherFile = true;
      throw new AnotherFile();
    }
    save(this.#id, { ...saved, ...change, digests: { ...saved.digests, ...this.#digests } });
  }
}

/** A chain of digests, since a browser hashes only what is wholly in memory and a part can be 500 MB. */
async function digestOf(blob: Blob): Promise<string> {
  let chain = new Uint8Array(0);
  for (let at = 0; at < blob.size; at += DIGESTED_AT_ONCE) {
    const piece = await crypto.subtle.digest(
      "SHA-256",
      await readBytes(blob.slice(at, at + DIGESTED_AT_ONCE)),
    );
    const joined = Uint8Array.of(...chain, ...new Uint8Array(piece));
    chain = new Uint8Array(await crypto.subtle.digest("SHA-256", joined));
  }
  return btoa(String.fromCharCode(...chain.subarray(0, 15)));
}
