import type { Multipart, OpenUpload, StoredPart } from "../buckets/bucket";
import { invalid, type StorageError, show, wholeNumber } from "../errors";
import { allParts, partBytesFor, partCount, sizeOfPart } from "../files/parts";
import type { PartRequest, PartUrls } from "../files/upload";
import { type ContextRules, enforce, rulesOf } from "./contexts";
import type { TimedBucket } from "./deadlines";
import { resolveType } from "./file-type";
import { checkOwner } from "./keys";
import type { Settings } from "./settings";
import { notFound } from "./stored-files";
import { urlsAhead } from "./tickets";

const MOST_URLS = 100;

export async function requestPartUrls(
  settings: Settings,
  request: PartRequest & { userId: string },
): Promise<PartUrls> {
  const { bucket } = settings;
  const { multipart } = bucket;
  const { uploadId, partNumbers } = request;
  const { storageKey, context } = await checkOwner(settings.layout, request);
  const { types } = rulesOf(settings.contexts, context);
  if (!multipart) throw invalid("storageKey", "cannot be sent in parts, which this bucket does not take");
  if (typeof uploadId !== "string" || !/^[0-9a-f-]{36}$/.test(uploadId)) {
    throw invalid("uploadId", `must be the ticket's parts.uploadId, not ${show(uploadId)}`);
  }
  if (partNumbers !== undefined && (!Array.isArray(partNumbers) || partNumbers.length > MOST_URLS)) {
    throw invalid("partNumbers", `must be a list of up to ${MOST_URLS} numbers`);
  }
  const found = await multipart.find(storageKey);
  const upload = found?.uploadId === uploadId ? found : null;
  const expiresIn = await bucket.urlLife(settings.uploadUrlSeconds);

  if (partNumbers) {
    if (!upload) throw notOpen(storageKey);
    for (const partNumber of partNumbers) wholeNumber("partNumbers", partNumber, [1, partCount(upload)]);
    const urls = partNumbers.map(async (partNumber) => {
      const part = { partNumber, sizeBytes: sizeOfPart(upload, partNumber), seconds: expiresIn };
      return { partNumber, url: await multipart.signPart(upload, part) };
    });
    return { parts: await Promise.all(urls), expiresIn };
  }

  const stored = upload && (await multipart.listParts(upload));
  // The page may have closed while the parts were joined. Only a key that holds the id is sure to be this upload's.
  const file = stored ? upload : storageKey.includes(uploadId) ? await bucket.stat(storageKey) : null;
  if (!file) throw notOpen(storageKey);
  const { contentType, fileName = "file", sizeBytes } = file;
  const mimeType = resolveType(contentType, storageKey, types);
  const status = {
    missing: upload && stored ? sortOut(upload, stored).missing : [],
    partBytes: upload?.partBytes ?? partBytesFor(sizeBytes),
    ...(await urlsAhead(settings, { key: storageKey, contentType, fileName }, mimeType)),
  };
  return { parts: [], expiresIn, status };
}

/** Joins the parts that wait at a key, if any do. While some are missing, it throws and changes nothing. */
export async function completeParts(bucket: TimedBucket, key: string, rules: ContextRules): Promise<void> {
  const { multipart } = bucket;
  const upload = await multipart?.find(key);
  if (!multipart || !upload) return;
  const stored = await multipart.listParts(upload);
  if (stored) enforce(rules, { ...upload, mimeType: resolveType(upload.contentType, key, rules.types) });
  const hasJoined = stored !== null && (await join(multipart, upload, stored));
  const file = await bucket.stat(key);
  // Only the upload's details are left, which are no reason to fail a file that is whole.
  if (!hasJoined) await multipart.discard(upload).catch(() => {});

  // An upload that ended elsewhere may have been joined or cleared away, and a used key has a file either way.
  if (!file || (!hasJoined && file.etag === upload.replaces)) throw notFound(key);
  if (file.sizeBytes === upload.sizeBytes) return;
  // A later confirmation would take the damaged file for a whole one. At a used key, it may be another upload's.
  if (key.includes(upload.uploadId)) await bucket.delete(key);
  throw notWhole(`it has ${file.sizeBytes} bytes, not ${upload.sizeBytes}. Upload it again`);
}

/** Returns false if the upload turns out to have ended some other way. */
async function join(multipart: Multipart, upload: OpenUpload, stored: StoredPart[]): Promise<boolean> {
  // S3 joins whichever parts it is told of, so a gap would make a short file with no error.
  const { parts, missing } = sortOut(upload, stored);
  const more = missing.length > 10 ? ` and ${missing.length - 10} more` : "";
  try {
    if (missing.length > 0) {
      throw notWhole(`these parts have not arrived: ${missing.slice(0, 10).join(", ")}${more}`);
    }
    if (await multipart.complete(upload, parts)) return true;
    const message = `${show(upload.key)} holds a file already, which may not be replaced`;
    throw invalid("storageKey", message, "CONFLICT");
  } catch (error) {
    // Another confirmation may have joined the parts meanwhile, or this one with its answer lost.
    if (!(await multipart.listParts(upload).catch(() => stored))) return false;
    throw error;
  }
}

function notWhole(reason: string): StorageError {
  return invalid("storageKey", `the file is not whole; ${reason}`, "NOT_FOUND");
}

/** A part of any other size than the planned one counts as missing. */
function sortOut(
  upload: OpenUpload,
  stored: readonly StoredPart[],
): { parts: StoredPart[]; missing: number[] } {
  const whole = stored.filter(({ partNumber, sizeBytes }) => sizeBytes === sizeOfPart(upload, partNumber));
  const byNumber = new Map(whole.map((part) => [part.partNumber, part]));
  const numbers = allParts(upload);
  return {
    parts: numbers.flatMap((partNumber) => byNumber.get(partNumber) ?? []),
    missing: numbers.filter((partNumber) => !byNumber.has(partNumber)),
  };
}

function notOpen(storageKey: string): StorageError {
  const message = `no such upload is open at ${show(storageKey)}: it was completed, cancelled or cleared away`;
  return invalid("uploadId", message, "NOT_FOUND");
}
