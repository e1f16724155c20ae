import { refuseExtra, refuseOptions } from "../arguments";
import type { DownloadGrant } from "../buckets/bucket";
import type { ByteStream } from "../buckets/byte-stream";
import { invalid, type StorageError, show, wholeNumber } from "../errors";
import { parseFileName } from "../files/name";
import type { TimedBucket } from "./deadlines";
import { contentDisposition } from "./disposition";
import { nameToSave } from "./file-type";
import type { IdentifiedFile, Identifier } from "./identify";
import { parseKey } from "./keys";
import type { Settings } from "./settings";

/** A file in the bucket. */
export interface StoredFile {
  storageKey: string;
  /** The name that it was uploaded with. Absent if the bucket did not keep it. */
  fileName?: string;
  /** The type's usual name, in lower case and without parameters. */
  mimeType: string;
  sizeBytes: number;
  /** Opaque. It changes when the bytes do. */
  etag: string;
}

/** How a URL serves its file. */
export interface UrlOptions {
  /** Saves the file rather than showing it. Default false; always so for types that can run scripts. */
  download?: boolean | undefined;
  /** The name to save it under. Defaults to the name that it was uploaded with. */
  fileName?: string | undefined;
  /** Defaults to the storage's `downloadUrlSeconds`. At most 7 days. */
  expiresInSeconds?: number | undefined;
}

/** A signed URL that reads a file. */
export interface SignedUrl {
  url: string;
  /** How many seconds it lasts. */
  expiresIn: number;
}

/** Access by key alone, for task handlers and other server code. Nothing here checks ownership. */
export interface StorageAdmin {
  /** The file's details, or null if there is no such file. */
  stat(storageKey: string): Promise<StoredFile | null>;
  /** The file's bytes, or `NOT_FOUND`. With `etag`, a file that was replaced since is a `CONFLICT`. */
  read(
    storageKey: string,
    options?: { etag?: string | undefined },
  ): Promise<StoredFile & { body: ByteStream }>;
  /** A signed URL for the file, or `NOT_FOUND`. */
  getUrl(storageKey: string, options?: UrlOptions): Promise<SignedUrl>;
  /** Deletes the file if it exists, and the parts of an unfinished upload to its key. */
  delete(storageKey: string): Promise<void>;
}

export function createAdmin({ bucket, downloadUrlSeconds }: Settings, identify: Identifier): StorageAdmin {
  return {
    async stat(storageKey) {
      refuseOptions("stat", arguments);
      const object = await bucket.stat(parseKey(storageKey));
      return object && describeFile(await identify(storageKey, object));
    },

    async read(storageKey, { etag } = {}) {
      refuseExtra("read", arguments, 2);
      const object = await bucket.read(parseKey(storageKey));
      if (!object) throw notFound(storageKey);
      if (etag !== undefined && etag !== object.etag) {
        await object.body.cancel();
        throw invalid(
          "etag",
          `the file at ${show(storageKey)} has been replaced; confirm it again`,
          "CONFLICT",
        );
      }
      const file = await identify(storageKey, object).catch(async (error) => {
        await object.body.cancel().catch(() => {});
        throw error;
      });
      return { ...describeFile(file), body: object.body };
    },

    async getUrl(storageKey, { download, fileName, expiresInSeconds } = {}) {
      refuseExtra("getUrl", arguments, 2);
      const seconds = urlSeconds("expiresInSeconds", expiresInSeconds ?? downloadUrlSeconds);
      const rename = fileName === undefined ? undefined : parseFileName(fileName);
      const object = await bucket.stat(parseKey(storageKey));
      if (!object) throw notFound(storageKey);
      return signRead(bucket, { ...(await identify(storageKey, object)), rename, download }, seconds);
    },

    async delete(storageKey) {
      refuseOptions("delete", arguments);
      const key = parseKey(storageKey);
      // The parts go first, so that a confirmation which joins them meanwhile leaves no file either.
      await discardParts(bucket, key).finally(() => bucket.delete(key));
    },
  };
}

/** Ends the upload in parts that is open at a key, if there is one. With `uploadId`, it must be that one. */
export async function discardParts(
  { multipart }: TimedBucket,
  key: string,
  uploadId?: string,
): Promise<void> {
  const upload = await multipart?.find(key);
  if (upload && (uploadId ?? upload.uploadId) === upload.uploadId) await multipart?.discard(upload);
}

export function describeFile({
  storageKey,
  fileName,
  mimeType,
  sizeBytes,
  etag,
}: IdentifiedFile): StoredFile {
  return { storageKey, ...(fileName === undefined ? {} : { fileName }), mimeType, sizeBytes, etag };
}

interface ServedFile
  extends Pick<IdentifiedFile, "storageKey" | "mimeType" | "charset" | "fileName" | "version"> {
  rename?: string | undefined;
  download?: boolean | undefined;
}

export async function signRead(bucket: TimedBucket, file: ServedFile, wanted: number): Promise<SignedUrl> {
  const seconds = await bucket.urlLife(wanted);
  return { url: await bucket.signDownload({ ...servedAs(file), seconds }), expiresIn: seconds };
}

/** Every read URL is made from this, so each one fixes the type and disposition of its answer. */
export function servedAs(file: ServedFile): Omit<DownloadGrant, "seconds"> {
  const { storageKey, mimeType, charset, version, download } = file;
  const fileName = file.rename ?? (file.fileName && nameToSave(file.fileName, mimeType));
  return {
    key: storageKey,
    contentType: charset && mimeType.startsWith("text/") ? `${mimeType}; charset=${charset}` : mimeType,
    contentDisposition: contentDisposition({ mimeType, fileName, download }),
    ...(version && { version }),
  };
}

export function linkOf({ links }: Settings, storageKey: string): { linkUrl?: string } {
  return links ? { linkUrl: links.urlOf(storageKey) } : {};
}

/** S3 signs nothing for longer than seven days. */
export function urlSeconds(field: string, seconds: unknown): number {
  return wholeNumber(field, seconds, [1, 7 * 24 * 3600]);
}

export function notFound(storageKey: string): StorageError {
  return invalid(
    "storageKey",
    `there is no file at ${show(storageKey)}: not uploaded, or deleted`,
    "NOT_FOUND",
  );
}
