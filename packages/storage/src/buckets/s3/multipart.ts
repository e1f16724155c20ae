import { createHash } from "node:crypto";
import type { Multipart, OpenUpload, StoredPart } from "../bucket";
import type { S3Call, Using } from "./clients";
import { nullIfDenied, nullIfMissing } from "./errors";
import { listParts } from "./list-parts";
import { metadataOf, statObject } from "./objects";
import { presign } from "./presign";
import { deleteObject } from "./versions";
import { isRefusedOverwrite, onlyIfAbsent } from "./write-once";

// S3 tells nothing about an open upload but its parts: neither its metadata nor the size that was agreed. So those
// are kept in a small object, the note, until the upload ends. No storage key starts with a dot.
const NOTES = ".dueline/uploads/";

interface S3Upload extends OpenUpload {
  /** S3's own id. */
  UploadId: string;
}

const START = { name: "start an upload in parts", needs: `s3:PutObject and s3:GetObject, also on ${NOTES}*` };
const FIND = { name: "look for an upload in parts" };
const LIST = { name: "list an upload's parts", needs: "s3:ListMultipartUploadParts" };
const COMPLETE = { name: "join an upload's parts", needs: "s3:PutObject" };
const DISCARD = {
  name: "clear away an upload in parts",
  needs: `s3:AbortMultipartUpload, and s3:DeleteObject on ${NOTES}*`,
};

export function s3Multipart(using: Using): Multipart<S3Upload> {
  return {
    start: (upload, signal) => using(START, signal, (call) => start(call, upload)),
    find: (key, signal) => using(FIND, signal, (call) => find(call, key)),
    signPart: ({ key, UploadId }, { partNumber, sizeBytes, seconds }) =>
      using({ name: "sign a part" }, undefined, (call) => {
        const query = { uploadId: UploadId, partNumber: String(partNumber) };
        const headers = { "content-length": String(sizeBytes) };
        return presign(call, { method: "PUT", key, query, headers, seconds });
      }),
    listParts: (upload, signal) => using(LIST, signal, (call) => listParts(call, upload)),
    complete: (upload, parts, signal) => using(COMPLETE, signal, (call) => complete(call, upload, parts)),
    discard: (upload, signal) => using(DISCARD, signal, (call) => discard(call, upload)),
  };
}

function noteKey(key: string): string {
  return `${NOTES}${createHash("sha256").update(key).digest("hex")}.json`;
}

async function start(call: S3Call, planned: OpenUpload): Promise<S3Upload> {
  const { sdk, client, Bucket, abortSignal } = call;
  const { key: Key, contentType: ContentType } = planned;
  const create = new sdk.CreateMultipartUploadCommand({
    Bucket,
    Key,
    ContentType,
    Metadata: metadataOf(planned),
  });
  const { UploadId } = await client.send(create, { abortSignal });
  if (!UploadId) throw new Error("The answer has no UploadId");
  const upload = { ...planned, UploadId };
  const note = { Bucket, Key: noteKey(Key), ContentType: "application/json", Body: JSON.stringify(upload) };
  try {
    await client.send(new sdk.PutObjectCommand(note), { abortSignal });
    // Later a denial is taken to mean that there is no note, so this is the place to report one.
    await readNote(call, Key);
  } catch (error) {
    // Without its note nothing could find the upload again. It has no parts yet, so it costs nothing if this fails.
    await discard(call, upload).catch(() => {});
    throw error;
  }
  return upload;
}

function find(call: S3Call, key: string): Promise<S3Upload | null> {
  // An app that takes no large files need not grant access to the notes, and must still be able to delete.
  return readNote(call, key).catch(nullIfMissing).catch(nullIfDenied);
}

async function readNote({ sdk, client, Bucket, abortSignal }: S3Call, key: string): Promise<S3Upload | null> {
  const note = await client.send(new sdk.GetObjectCommand({ Bucket, Key: noteKey(key) }), { abortSignal });
  const text = await note.Body?.transformToString();
  return text?.startsWith("{") ? JSON.parse(text) : null;
}

async function complete(call: S3Call, upload: S3Upload, parts: readonly StoredPart[]): Promise<boolean> {
  const { sdk, client, Bucket, abortSignal } = call;
  const { key: Key, UploadId, writeOnce } = upload;
  // Ceph ignores the condition below, so the key is looked at too.
  if (writeOnce && (await statObject(call, Key))) return false;
  const Parts = parts.map(({ partNumber, etag }) => ({ PartNumber: partNumber, ETag: etag }));
  const command = new sdk.CompleteMultipartUploadCommand({
    Bucket,
    Key,
    UploadId,
    MultipartUpload: { Parts },
  });
  if (writeOnce) onlyIfAbsent(command);
  try {
    // S3 answers 200 before it has joined the parts. The SDK throws if the body then holds an error.
    const { ETag } = await client.send(command, { abortSignal });
    if (!ETag) throw new Error("The answer does not say that the parts were joined");
  } catch (error) {
    if (isRefusedOverwrite(error)) return false;
    throw error;
  }
  // The file is whole, so a note that stays behind is left to the lifecycle rule.
  await removeNote(call, upload).catch(() => {});
  return true;
}

async function discard(call: S3Call, upload: S3Upload): Promise<void> {
  const { sdk, client, Bucket, abortSignal } = call;
  const { key: Key, UploadId } = upload;
  const abort = new sdk.AbortMultipartUploadCommand({ Bucket, Key, UploadId });
  await client.send(abort, { abortSignal }).catch(nullIfMissing);
  // The note goes last, so that a failure leaves the upload to be found again.
  await removeNote(call, upload);
}

/** Spares the note of a later upload that has taken over the key. */
async function removeNote(call: S3Call, { key, uploadId }: S3Upload): Promise<void> {
  const open = await find(call, key);
  if (!open || open.uploadId === uploadId) await deleteObject(call, noteKey(key), true);
}
