import { PassThrough, pipeline, Readable } from "node:stream";
import type { GetObjectCommandOutput, HeadObjectCommandOutput } from "@aws-sdk/client-s3";
import { StorageError } from "../../errors";
import type { ObjectInfo, UploadGrant } from "../bucket";
import { type ByteStream, byteStream } from "../byte-stream";
import type { S3Call } from "./clients";
import { nullIfDenied, nullIfMissing, statusOf } from "./errors";
import { firstVersion } from "./versions";

// A file is read in ranges, each taken off its connection at once, so that a slow or forgotten reader holds
// none of the client's fifty. They start small, since such a reader holds the range in memory instead.
const FIRST_RANGE = 1024 * 1024;
const LARGEST_RANGE = 8 * FIRST_RANGE;

/** Metadata must be ASCII and under 2 KB. */
export function metadataOf(file: Pick<UploadGrant, "fileName" | "writeOnce">): Record<string, string> {
  return { name: Buffer.from(file.fileName).toString("base64url"), ...(file.writeOnce && { once: "true" }) };
}

export async function statObject(call: S3Call, Key: string): Promise<ObjectInfo | null> {
  const object = await head(call, Key).catch(async (error) => {
    if ((statusOf(error) ?? 500) >= 500) throw error;
    // The answer to a HEAD has no body, so only a GET tells a missing file from a missing bucket, or says why.
    const got = await getStart(call, { Key }, 1);
    if (got) drain(got).destroy();
    return got;
  });
  return object && ((await pinned(call, Key, object)) ?? infoOf(object));
}

export async function readObject(
  call: S3Call,
  Key: string,
  firstBytes: number | undefined,
): Promise<(ObjectInfo & { body: ByteStream }) | null> {
  const bytes = firstBytes ?? FIRST_RANGE;
  let object = await getStart(call, { Key }, bytes);
  if (!object) return null;
  let start = drain(object);
  try {
    const version = (await pinned(call, Key, object))?.version;
    // With no ETag, nothing would show that two ranges are of one version, so the file is read in one request.
    const inOne = !object.ETag && firstBytes === undefined;
    if (inOne || (version !== undefined && version !== object.VersionId)) {
      start.destroy();
      object = await getStart(call, { Key, VersionId: version }, inOne ? undefined : bytes);
      if (!object) return null;
      start = drain(object);
    }

    // With no total in Content-Range, an answer of just the length that was asked for may be part of a longer file.
    const tellsSize = totalOf(object) !== undefined || (object.ContentLength ?? bytes) !== bytes;
    const whole = tellsSize ? object : await head(call, Key, version);
    if (object.ETag && etagOf(whole) !== etagOf(object)) throw replaced();
    const info = { ...infoOf(whole), ...(version && { version }) };
    const same = { Key, VersionId: version, IfMatch: object.ETag?.replace(/^W\//, "") };
    const body = byteStream(start, async (position) => {
      if (firstBytes !== undefined || position >= info.sizeBytes) return null;
      if (inOne) throw new Error(`The file ended early, after ${position} bytes`);
      return readFrom(call, same, info, position);
    });
    return { ...info, body };
  } catch (error) {
    start.destroy();
    throw error;
  }
}

/** The next range of a file. Some services ignore If-Match, so the answer itself must show that it is the same file. */
async function readFrom(call: S3Call, same: Wanted, file: ObjectInfo, position: number): Promise<Readable> {
  const end = Math.min(position + Math.min(position, LARGEST_RANGE), file.sizeBytes) - 1;
  const range = await get(call, { ...same, Range: `bytes=${position}-${end}` }).catch((cause) => {
    throw [404, 412, 416].includes(statusOf(cause) ?? 0) ? replaced(cause) : cause;
  });
  const bytes = drain(range);
  const isSameFile = etagOf(range) === file.etag && (totalOf(range) ?? file.sizeBytes) === file.sizeBytes;
  const isSameRange = range.ContentRange
    ? range.ContentRange.includes(` ${position}-`)
    : range.ContentLength === end - position + 1;
  if (isSameFile && isSameRange) return bytes;
  bytes.destroy();
  throw isSameFile
    ? new Error(`It was asked for the bytes from ${position} on, and sent others`)
    : replaced();
}

function replaced(cause?: unknown): StorageError {
  return new StorageError("CONFLICT", "The file was replaced or deleted while it was read.", { cause });
}

/** Ceph lets a write-once object be overwritten when its bucket keeps versions. The first is then the file. */
async function pinned(
  call: S3Call,
  Key: string,
  latest: HeadObjectCommandOutput,
): Promise<ObjectInfo | null> {
  if (!latest.Metadata?.once || !latest.VersionId || latest.VersionId === "null") return null;
  const version = await firstVersion(call, Key).catch(nullIfDenied);
  // Asking for it by name also proves that a URL which does so will work.
  const first = version && (await head(call, Key, version).catch(nullIfDenied));
  return first ? { ...infoOf(first), version } : null;
}

interface Wanted {
  Key: string;
  VersionId?: string | undefined;
  IfMatch?: string | undefined;
  Range?: string;
}

function head(call: S3Call, Key: string, VersionId?: string): Promise<HeadObjectCommandOutput> {
  const { sdk, client, Bucket, abortSignal } = call;
  return client.send(new sdk.HeadObjectCommand({ Bucket, Key, VersionId }), { abortSignal });
}

function get({ sdk, client, Bucket, abortSignal }: S3Call, wanted: Wanted): Promise<GetObjectCommandOutput> {
  return client.send(new sdk.GetObjectCommand({ Bucket, ...wanted }), { abortSignal });
}

function getStart(call: S3Call, wanted: Wanted, bytes?: number): Promise<GetObjectCommandOutput | null> {
  return (
    get(call, { ...wanted, ...(bytes && { Range: `bytes=0-${bytes - 1}` }) })
      // An empty object has no first byte.
      .catch((error) => (statusOf(error) === 416 ? get(call, wanted) : Promise.reject(error)))
      .catch(nullIfMissing)
  );
}

function drain({ Body }: GetObjectCommandOutput): Readable {
  // A ready client that sends with fetch gives a web stream.
  const source =
    Body instanceof Readable ? Body : Readable.from((Body?.transformToWebStream() ?? []) as ByteStream);
  // A failure destroys the buffer too, which is how the reader hears of it.
  return pipeline(source, new PassThrough({ readableHighWaterMark: LARGEST_RANGE }), () => {});
}

function infoOf(object: HeadObjectCommandOutput): ObjectInfo {
  const name = object.Metadata?.name;
  const sizeBytes = totalOf(object) ?? object.ContentLength;
  if (sizeBytes === undefined) throw new Error("The answer has no Content-Length");
  return {
    sizeBytes,
    contentType: object.ContentType ?? "",
    fileName: name ? Buffer.from(name, "base64url").toString() : undefined,
    etag: etagOf(object),
  };
}

/** The whole object's size, from the Content-Range of a part of it. */
function totalOf({ ContentRange = "" }: HeadObjectCommandOutput): number | undefined {
  const total = /\/(\d+)$/.exec(ContentRange)?.[1];
  return total === undefined ? undefined : Number(total);
}

// A proxy that compresses an answer marks its ETag as weak. With none, the time of writing tells versions apart.
function etagOf({ ETag, VersionId, LastModified }: HeadObjectCommandOutput): string {
  return ETag?.replace(/^W\/|"/g, "") || [VersionId, LastModified?.getTime()].filter(Boolean).join("-");
}
