/** What a browser says about a file before it uploads it. */
export interface UploadRequest<Context extends string = string> {
  /** Up to 255 characters, in any script. Folders are dropped. */
  fileName: string;
  /** The browser's `file.type`. When it is empty, the name's extension decides. */
  mimeType: string;
  /** The exact size. */
  sizeBytes: number;
  /** Whose rules apply. Default `general`. */
  context?: Context;
  /** Asks to send the file in parts. The ticket has `parts` if the bucket takes them and the file is over 5 MiB. */
  multipart?: boolean;
}

/** Permission to upload one file. */
export interface UploadTicket {
  /** PUT the file here. With `parts`, it takes the first part. */
  uploadUrl: string;
  /** Send these with the PUT: `Content-Type`, and `If-None-Match` with `writeOnce`. */
  headers: Record<string, string>;
  /** The file's lasting name. Store this. */
  storageKey: string;
  /** A signed URL that reads the file once it is uploaded. It expires, after 24 hours by default. */
  publicUrl: string;
  /** A URL that never expires. Present when the storage has a `linkBaseUrl`. */
  linkUrl?: string;
  /** How many seconds `uploadUrl` lasts. */
  expiresIn: number;
  /** Present when the file is to be sent in parts, each of `partBytes` but the last. */
  parts?: { uploadId: string; partBytes: number };
  /** True when the app's own `keys` gave a key that holds a file already, or may. */
  replaces?: boolean;
}

/** A question about an upload in parts. */
export interface PartRequest {
  storageKey: string;
  /** From the ticket's `parts`. */
  uploadId: string;
  /** Up to 100 parts to sign, numbered from 1. Leave it out to ask for the upload's `status`. */
  partNumbers?: number[];
}

/** The answer to a `PartRequest`. */
export interface PartUrls {
  /** PUT each part to its URL, with no headers. */
  parts: { partNumber: number; url: string }[];
  /** How many seconds those URLs last. */
  expiresIn: number;
  /** What is needed to resume. Present when no `partNumbers` were given. */
  status?: { missing: number[]; partBytes: number; publicUrl: string; linkUrl?: string };
}
