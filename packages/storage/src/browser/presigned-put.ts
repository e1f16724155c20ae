import { refuseExtra } from "../arguments";
import { fetchDeadline, putError } from "./put";
import { readStart } from "./read";

/**
 * PUTs bytes to an upload URL once, from a server or a browser, and throws a `StorageError` unless the
 * bucket accepts them. `headers` is the ticket's `headers`, or just the type; it defaults to a Blob's own type.
 */
export async function uploadToS3WithPresignedUrl(
  uploadUrl: string,
  body: Blob | ArrayBuffer | Uint8Array | string,
  headers: string | Record<string, string> = body instanceof Blob ? body.type : "",
): Promise<Response> {
  refuseExtra("uploadToS3WithPresignedUrl", arguments, 3);
  const request = {
    url: uploadUrl,
    headers: typeof headers === "string" ? { "Content-Type": headers } : headers,
  };
  const response = await fetch(uploadUrl, {
    method: "PUT",
    headers: request.headers,
    body: body as BodyInit,
    signal: AbortSignal.timeout?.(fetchDeadline(sizeOf(body))),
  }).catch(async (cause) => {
    if (body instanceof Blob) await readStart(body, 1);
    throw putError(request, { status: 0, text: "", cause });
  });
  if (response.ok) return response;
  throw putError(request, { status: response.status, text: await response.text().catch(() => "") });
}

function sizeOf(body: Blob | ArrayBuffer | Uint8Array | string): number {
  const { size, byteLength, length } = Object(body);
  return size ?? byteLength ?? length ?? 0;
}
