import {
  type DuelineStorage,
  type FileStorage,
  type PartRequest,
  type UploadRequest,
  type UploadTicket,
  uploadToS3WithPresignedUrl,
} from "@dueline/storage";

/** Asks for a URL: by default for Ann's 200-byte PNG. */
export function ask(storage: FileStorage, request: Partial<UploadRequest & { userId: string }> = {}) {
  return storage.requestUploadUrl({
    userId: "ann",
    fileName: "a.png",
    mimeType: "image/png",
    sizeBytes: 200,
    ...request,
  });
}

/** Asks for a URL and sends the bytes. The result also serves as a claim on the file. */
export async function upload(storage: FileStorage, bytes: Buffer, request: Parameters<typeof ask>[1] = {}) {
  const ticket = await ask(storage, { sizeBytes: bytes.length, ...request });
  await uploadToS3WithPresignedUrl(ticket.uploadUrl, bytes, ticket.headers);
  return { ...ticket, userId: request.userId ?? "ann" };
}

export async function putStatus(
  ticket: Pick<UploadTicket, "uploadUrl" | "headers">,
  body: Buffer,
  headers = ticket.headers,
) {
  const response = await fetch(ticket.uploadUrl, { method: "PUT", headers, body: new Uint8Array(body) });
  await response.arrayBuffer();
  return response.status;
}

export async function download(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  return {
    status: response.status,
    headers: response.headers,
    bytes: Buffer.from(await response.arrayBuffer()),
  };
}

/** The size of every part but the last, for any file of up to 48 GiB. */
export const PART = 5 * 1024 * 1024;

export function putPart(uploadUrl: string, body: Buffer) {
  return putStatus({ uploadUrl, headers: {} }, body);
}

/** The functions that the client takes, for Ann. */
export function apiOf(storage: DuelineStorage, userId = "ann") {
  return {
    requestUploadUrl: (request: UploadRequest) => storage.requestUploadUrl({ ...request, userId }),
    requestPartUrls: (request: PartRequest) => storage.requestPartUrls({ ...request, userId }),
    confirmUpload: (claim: { storageKey: string }) => storage.confirmUpload({ ...claim, userId }),
    delete: (claim: { storageKey: string }) => storage.delete({ ...claim, userId }),
  };
}

/** A layout that gives each user one key, and so uses it again. */
export const oneKey = {
  create: ({ userId }: { userId: string }) => `avatars/${userId}`,
  parse: (key: string) => ({ userId: key.split("/")[1]!, context: "general" }),
};
