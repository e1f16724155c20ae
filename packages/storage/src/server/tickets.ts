import { randomUUID } from "node:crypto";
import type { ObjectInfo, UploadGrant } from "../buckets/bucket";
import { flag, invalid, show } from "../errors";
import { normaliseType } from "../files/mime-type";
import { parseFileName } from "../files/name";
import { MAX_PUT_BYTES, MIN_PART_BYTES, partBytesFor } from "../files/parts";
import { formatBytes } from "../files/size";
import type { UploadRequest, UploadTicket } from "../files/upload";
import { enforce, rulesOf } from "./contexts";
import type { TimedBucket } from "./deadlines";
import { declaredCharset, extensionFor, resolveType, typeToSign } from "./file-type";
import { createKey, parseUserId } from "./keys";
import type { Settings } from "./settings";
import { discardParts, linkOf, signRead } from "./stored-files";

export async function requestUpload(
  settings: Settings,
  request: UploadRequest & { userId: string },
): Promise<UploadTicket> {
  const { bucket } = settings;
  const { sizeBytes } = request;
  const userId = parseUserId(request.userId);
  const context = request.context ?? "general";
  const rules = rulesOf(settings.contexts, context);
  const fileName = parseFileName(request.fileName);
  const declared = parseDeclaredType(request.mimeType);
  const mimeType = resolveType(declared, fileName, rules.types);
  enforce(rules, { sizeBytes, mimeType });
  const wantsParts = flag("multipart", request.multipart ?? false) && sizeBytes > MIN_PART_BYTES;
  const multipart = wantsParts ? bucket.multipart : undefined;
  if (!multipart && sizeBytes > MAX_PUT_BYTES) {
    const cure = wantsParts
      ? "this bucket takes no parts"
      : "give the client requestPartUrls to send it in parts";
    const message = `the file is ${formatBytes(sizeBytes)}, and one PUT takes up to 5 GB; ${cure}`;
    throw invalid("sizeBytes", message, "TOO_LARGE");
  }

  const random = randomUUID();
  const extension = extensionFor(fileName, mimeType);
  const key = await createKey(settings.layout, { userId, context, fileName, extension, random });
  const { writeOnce } = rules;
  const file = { key, contentType: typeToSign(declared, mimeType, key), sizeBytes, fileName, writeOnce };
  const seconds = await bucket.urlLife(settings.uploadUrlSeconds);
  // A layout that leaves out the random part can give a key that is in use.
  const used = key.includes(random)
    ? null
    : // One PUT can be signed with the bucket out of reach. The key must then be assumed to hold a file.
      await takeOver(bucket, key).catch((error) => (multipart ? Promise.reject(error) : { etag: undefined }));
  const ticket = {
    storageKey: key,
    ...(await urlsAhead(settings, file, mimeType)),
    expiresIn: seconds,
    ...(used && { replaces: true }),
  };
  if (!multipart) {
    const headers = { "Content-Type": file.contentType, ...(writeOnce ? { "If-None-Match": "*" } : {}) };
    return { uploadUrl: await bucket.signUpload({ ...file, seconds }), headers, ...ticket };
  }

  const parts = { uploadId: random, partBytes: partBytesFor(sizeBytes) };
  const upload = await multipart.start({ ...file, ...parts, ...(used && { replaces: used.etag }) });
  const uploadUrl = await multipart.signPart(upload, { partNumber: 1, sizeBytes: parts.partBytes, seconds });
  return { uploadUrl, headers: {}, ...ticket, parts };
}

/** Discards any parts that wait at a key, since confirming would join them, and gives the file that is there. */
async function takeOver(bucket: TimedBucket, key: string): Promise<ObjectInfo | null> {
  await discardParts(bucket, key);
  return bucket.stat(key);
}

/** The URLs that will read a file whose bytes nobody has seen yet. */
export async function urlsAhead(
  settings: Settings,
  { key, contentType, fileName }: Pick<UploadGrant, "key" | "contentType" | "fileName">,
  mimeType: string,
): Promise<Pick<UploadTicket, "publicUrl" | "linkUrl">> {
  // Nearly all text is UTF-8, and a browser lets a byte-order mark overrule this.
  const file = { storageKey: key, mimeType, fileName, charset: declaredCharset(contentType) ?? "utf-8" };
  const { url } = await signRead(settings.bucket, file, settings.downloadUrlSeconds);
  return { publicUrl: url, ...linkOf(settings, key) };
}

function parseDeclaredType(mimeType: unknown): string {
  if (typeof mimeType === "string" && mimeType.length <= 255) {
    const declared = mimeType.trim();
    if (declared === "" || normaliseType(declared) !== null) return declared;
  }
  throw invalid("mimeType", `must be a type such as "image/png", or empty if unknown, not ${show(mimeType)}`);
}
