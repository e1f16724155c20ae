import type { ByteStream } from "./byte-stream";

/** What a bucket knows about an object. */
export interface ObjectInfo {
  sizeBytes: number;
  /** As it was sent with the PUT. */
  contentType: string;
  fileName: string | undefined;
  etag: string;
  /** Set when a download must ask for this version of the object, rather than the latest. */
  version?: string | undefined;
}

/** The one PUT that an upload URL permits. */
export interface UploadGrant {
  key: string;
  contentType: string;
  sizeBytes: number;
  fileName: string;
  writeOnce: boolean;
  seconds: number;
}

/** The GET that a download URL permits, and the headers of its answer. */
export interface DownloadGrant {
  key: string;
  contentType: string;
  contentDisposition: string;
  seconds: number;
  version?: string | undefined;
  /**
   * Asks for a URL that a browser may cache: `seconds` count from `since`, and the same grant always gives the
   * same URL. Another `variant` gives another.
   */
  cached?: { since: Date; variant: string } | undefined;
}

/** An upload in parts, as the server planned it. A key has at most one. */
export interface OpenUpload extends Omit<UploadGrant, "seconds"> {
  uploadId: string;
  partBytes: number;
  /** The etag of the file that was at the key when the upload began, if there was one. */
  replaces?: string | undefined;
}

/** A part that has arrived whole. */
export interface StoredPart {
  partNumber: number;
  sizeBytes: number;
  etag: string;
}

/** Uploads in parts. `find` may add fields of its own to an upload, and the other methods get them back. */
export interface Multipart<Upload extends OpenUpload = OpenUpload> {
  /** Keeps the upload's details until it is completed or aborted. */
  start(upload: OpenUpload, signal?: AbortSignal): Promise<Upload>;
  find(key: string, signal?: AbortSignal): Promise<Upload | null>;
  /** A URL that takes a PUT of exactly this size, with no headers. */
  signPart(upload: Upload, part: { partNumber: number; sizeBytes: number; seconds: number }): Promise<string>;
  /** Null when the upload has been completed or aborted. */
  listParts(upload: Upload, signal?: AbortSignal): Promise<StoredPart[] | null>;
  /** Joins the parts into the object, and ends the upload. Returns false when `writeOnce` meets an existing one. */
  complete(upload: Upload, parts: readonly StoredPart[], signal?: AbortSignal): Promise<boolean>;
  /** Removes the upload's details, and any parts that are not yet joined. It can be repeated. */
  discard(upload: Upload, signal?: AbortSignal): Promise<void>;
}

/**
 * Where files are kept: the result of `s3Bucket` or `diskBucket`. It checks no rules and no ownership.
 * A `signal` aborts when the storage has given up waiting.
 */
export interface Bucket {
  signUpload(grant: UploadGrant): Promise<string>;
  signDownload(grant: DownloadGrant): Promise<string>;
  /** Null when there is no such object. */
  stat(key: string, signal?: AbortSignal): Promise<ObjectInfo | null>;
  /** With `firstBytes`, the body stops there; `sizeBytes` is still the whole object's. */
  read(
    key: string,
    firstBytes?: number,
    signal?: AbortSignal,
  ): Promise<(ObjectInfo & { body: ByteStream }) | null>;
  /** Succeeds when there is no such object. */
  delete(key: string, signal?: AbortSignal): Promise<void>;
  /** When the credentials that sign URLs expire, if they do. */
  signsUntil?(): Promise<Date | undefined>;
  /** Without it, every file is one PUT. */
  readonly multipart?: Multipart | undefined;
}
