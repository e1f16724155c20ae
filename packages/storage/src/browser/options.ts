import type { PartRequest, PartUrls, UploadRequest, UploadTicket } from "../files/upload";

/** What the client needs of a ticket. */
export type Ticket = Pick<UploadTicket, "uploadUrl" | "storageKey" | "publicUrl"> & Partial<UploadTicket>;

/** How to reach the app's server. A tRPC client's `.mutate` fits each function as it is. */
export interface UploadOptions<Context extends string = string> {
  /** Calls `storage.requestUploadUrl` on the server. */
  requestUploadUrl: (request: UploadRequest<Context>) => Promise<Ticket>;
  /** Calls `storage.confirmUpload` on the server. Without it, the upload ends with the PUT. */
  confirmUpload?: ((claim: { storageKey: string }) => Promise<unknown>) | undefined;
  /** Calls `storage.requestPartUrls` on the server. With it, large files go in parts. Needs `confirmUpload`. */
  requestPartUrls?: ((request: PartRequest) => Promise<PartUrls>) | undefined;
  /** Calls `storage.delete` on the server, to remove what a cancelled upload has stored. Pass on every field. */
  delete?:
    | ((claim: { storageKey: string; uploadId?: string; partsOnly?: boolean }) => Promise<unknown>)
    | undefined;
  /** The size in bytes past which a file goes in parts. Default 100 MiB. Up to 5 MiB is always one PUT. */
  multipartAbove?: number | undefined;
  /** Defaults to the server's choice, `general`. */
  context?: NoInfer<Context> | undefined;
  /**
   * How often each step is tried again after a passing failure. Default 3, at most 20. Unless it is given, an
   * upload in parts keeps trying until it has made no progress for ten minutes.
   */
  retries?: number | undefined;
}

/** Options of `uploadFile`. */
export interface UploadFileOptions<Context extends string = string> extends UploadOptions<Context> {
  /** Defaults to a File's own name, or `file` for a Blob. */
  fileName?: string | undefined;
  /** Called as bytes are sent. The retry of a single PUT starts again from 0; with parts, it never goes back. */
  onProgress?: ((progress: UploadProgress) => void) | undefined;
  /** Aborting it rejects the upload with the code `CANCELLED`. */
  signal?: AbortSignal | undefined;
}

/** How much of a file has been sent. */
export interface UploadProgress {
  sentBytes: number;
  totalBytes: number;
  /** From 0 to 1. */
  fraction: number;
}
