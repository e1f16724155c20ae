import type { Bucket, Multipart, ObjectInfo } from "../buckets/bucket";
import type { ByteStream } from "../buckets/byte-stream";
import { StorageError } from "../errors";
import { FIRST_BYTES } from "../files/first-bytes";
import { joiningSeconds } from "../files/parts";

/** A bucket whose every call ends in time, whoever wrote it. */
export interface TimedBucket extends Omit<Bucket, "signsUntil"> {
  /** An object's details and first bytes. One read gives both, so that they describe the same version. */
  readStart(key: string): Promise<(ObjectInfo & { start: Uint8Array }) | null>;
  /** How many of these seconds a URL that is signed now will last. */
  urlLife(seconds: number): Promise<number>;
}

export function withDeadlines(bucket: Bucket, seconds: number): TimedBucket {
  return {
    signUpload: (grant) => within(seconds, "sign an upload", () => bucket.signUpload(grant)),
    signDownload: (grant) => within(seconds, "sign a download", () => bucket.signDownload(grant)),
    stat: (key) => within(seconds, "look up a file", (signal) => bucket.stat(key, signal)),
    delete: (key) => within(seconds, "delete a file", (signal) => bucket.delete(key, signal)),
    multipart: bucket.multipart && timedMultipart(bucket.multipart, seconds),

    async read(key) {
      const giveUp = new AbortController();
      const open = (signal: AbortSignal) => openReader(bucket, key, undefined, signal);
      const object = await within(seconds, "open a file", open, giveUp);
      if (!object) return null;
      // The reader may take as long as it likes. The deadline is for each wait on the bucket.
      const body = new ReadableStream<Uint8Array>({
        async pull(controller) {
          const chunk = await within(seconds, "send more of a file", () => nextChunk(object.reader), giveUp);
          if (chunk) controller.enqueue(chunk);
          else controller.close();
        },
        cancel: (reason) => object.reader.cancel(reason),
      });
      return { ...object.info, body: body as ByteStream };
    },

    readStart: (key) =>
      within(seconds, "send the start of a file", async (signal) => {
        const object = await openReader(bucket, key, FIRST_BYTES, signal);
        if (!object) return null;
        const chunks: Uint8Array[] = [];
        let length = 0;
        for (let chunk = await nextChunk(object.reader); chunk; chunk = await nextChunk(object.reader)) {
          chunks.push(chunk);
          length += chunk.byteLength;
          // A service that ignores ranges sends the whole file.
          if (length > FIRST_BYTES) await object.reader.cancel();
        }
        return { ...object.info, start: Buffer.concat(chunks, Math.min(length, FIRST_BYTES)) };
      }),

    async urlLife(wanted) {
      const until = await within(seconds, "get its credentials", async () => bucket.signsUntil?.());
      const left = until ? Math.floor((until.getTime() - Date.now()) / 1000) : wanted;
      if (left >= 1) return Math.min(wanted, left);
      throw new StorageError("UNAVAILABLE", `The bucket's credentials expired at ${until?.toISOString()}.`);
    },
  };
}

function timedMultipart(multipart: Multipart, seconds: number): Multipart {
  return {
    start: (upload) => within(seconds, "start an upload", (signal) => multipart.start(upload, signal)),
    find: (key) => within(seconds, "look for an upload", (signal) => multipart.find(key, signal)),
    signPart: (upload, part) => within(seconds, "sign a part", () => multipart.signPart(upload, part)),
    listParts: (upload) => within(seconds, "list parts", (signal) => multipart.listParts(upload, signal)),
    discard: (upload) => within(seconds, "discard parts", (signal) => multipart.discard(upload, signal)),
    complete: (upload, parts) =>
      within(seconds + joiningSeconds(upload.sizeBytes), "join parts", (signal) =>
        multipart.complete(upload, parts, signal),
      ),
  };
}

/** Rejects at the deadline, whether or not the work listens to its signal. */
async function within<T>(
  seconds: number,
  action: string,
  work: (signal: AbortSignal) => Promise<T>,
  giveUp = new AbortController(),
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new StorageError("UNAVAILABLE", `The bucket did not ${action} within ${seconds} s.`));
      giveUp.abort();
    }, seconds * 1000);
  });
  try {
    return await Promise.race([late, work(giveUp.signal)]);
  } finally {
    clearTimeout(timer);
  }
}

type Reader = ReadableStreamDefaultReader<Uint8Array>;

async function openReader(
  bucket: Bucket,
  key: string,
  firstBytes: number | undefined,
  signal: AbortSignal,
): Promise<{ info: ObjectInfo; reader: Reader } | null> {
  const object = await bucket.read(key, firstBytes, signal);
  if (!object) return null;
  const { body, ...info } = object;
  const reader = body.getReader();
  // Cancelling frees the connection of a bucket that takes no signal, even one that answers after the deadline.
  const cancel = (): void => void reader.cancel().catch(() => {});
  if (signal.aborted) cancel();
  else signal.addEventListener("abort", cancel);
  return { info, reader };
}

async function nextChunk(reader: Reader): Promise<Uint8Array | undefined> {
  try {
    return (await reader.read()).value;
  } catch (cause) {
    if (cause instanceof StorageError) throw cause;
    throw new StorageError("UNAVAILABLE", `The bucket stopped sending the file (${cause}).`, { cause });
  }
}
