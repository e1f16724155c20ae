import { refuseExtra } from "../../arguments";
import { flag, invalid, onlyKnown, show } from "../../errors";
import type { Bucket, DownloadGrant, UploadGrant } from "../bucket";
import { loadS3Clients, type S3BucketOptions, type S3Clients, type Using } from "./clients";
import { s3Error } from "./errors";
import { s3Multipart } from "./multipart";
import { metadataOf, readObject, statObject } from "./objects";
import { type Presigned, presign } from "./presign";
import { deleteObject } from "./versions";
import { writeOnceGuard } from "./write-once";

const TO_READ = "s3:GetObject and s3:ListBucket (without which a missing file is denied too)";
const LOOK_UP = { name: "look up a file", needs: TO_READ };
const READ = { name: "read a file", needs: TO_READ };
const DELETE = { name: "delete a file", needs: "s3:DeleteObject" };
const SIGN = { name: "sign a URL" };

// The deadline of a call that comes with no signal, because the app makes it or has wrapped the bucket.
const UNWATCHED_MS = 30_000;

/** A bucket on S3, or on a service that speaks it. The AWS SDK is loaded when the bucket is first used. */
export function s3Bucket(options: S3BucketOptions): Bucket {
  refuseExtra("s3Bucket", arguments, 1);
  checkOptions(options);
  const name = options.bucket.trim();
  let clients: Promise<S3Clients> | undefined;
  let hasWarned = false;

  const using: Using = async (action, signal, work) => {
    const giveUp = new AbortController();
    const timer = signal ? undefined : setTimeout(() => giveUp.abort(), UNWATCHED_MS);
    try {
      clients ??= loadS3Clients(options);
      return await work({ ...(await clients), abortSignal: signal ?? giveUp.signal });
    } catch (cause) {
      throw s3Error(cause, action, name);
    } finally {
      clearTimeout(timer);
    }
  };

  const checkWriteOnce = writeOnceGuard(using, name);

  return {
    async signUpload(grant) {
      if (grant.writeOnce) await checkWriteOnce();
      return using(SIGN, undefined, (call) => presign(call, putFor(grant)));
    },
    signDownload: (grant) => using(SIGN, undefined, (call) => presign(call, getFor(grant))),
    signsUntil: () =>
      using(SIGN, undefined, async ({ signer }) => (await signer.config.credentials()).expiration),
    stat: (key, signal) => using(LOOK_UP, signal, (call) => statObject(call, key)),
    read: (key, firstBytes, signal) => using(READ, signal, (call) => readObject(call, key, firstBytes)),
    multipart: s3Multipart(using),

    async delete(key, signal) {
      const isGone = await using(DELETE, signal, (call) => deleteObject(call, key, !options.keepVersions));
      if (isGone || hasWarned) return;
      // The file is out of reach, so the caller is not failed for what only the bucket's owner can mend.
      hasWarned = true;
      console.warn(
        `The bucket ${show(name)} keeps the versions of deleted files, and denied their removal. Grant ` +
          "s3:ListBucketVersions and s3:DeleteObjectVersion, or give s3Bucket keepVersions: true.",
      );
    },
  };
}

function putFor(grant: UploadGrant): Presigned {
  const { key, contentType, sizeBytes, writeOnce, seconds } = grant;
  // Metadata travels in the query, so the PUT needs no header for it.
  const metadata = Object.entries(metadataOf(grant)).map(([name, value]) => [`x-amz-meta-${name}`, value]);
  const headers = {
    "content-type": contentType,
    "content-length": String(sizeBytes),
    ...(writeOnce && { "if-none-match": "*" }),
  };
  return { method: "PUT", key, query: Object.fromEntries(metadata), headers, seconds };
}

function getFor({
  key,
  contentType,
  contentDisposition,
  seconds,
  version,
  cached,
}: DownloadGrant): Presigned {
  const query = {
    "response-content-type": contentType,
    "response-content-disposition": contentDisposition,
    // S3 sends CORS headers only when asked, and no Vary otherwise. So what an <img> left in the cache would fail
    // a later fetch of the same URL. A URL that is meant for the cache has a variant for each.
    "response-cache-control": cached ? `private, max-age=${seconds}` : "private, no-cache",
    "x-variant": cached?.variant,
    versionId: version,
  };
  return { method: "GET", key, query, seconds, signedAt: cached?.since };
}

function checkOptions(options: S3BucketOptions): void {
  const clientSettings = ["region", "endpoint", "credentials", "forcePathStyle"] as const;
  onlyKnown("s3Bucket", options, ["bucket", "publicEndpoint", "client", "keepVersions", ...clientSettings]);
  flag("keepVersions", options.keepVersions ?? false);
  if (typeof options.bucket !== "string" || !/^[\w.-]+$/.test(options.bucket.trim())) {
    throw invalid("bucket", `must be a bucket's name, such as "my-uploads", not ${show(options.bucket)}`);
  }
  for (const field of ["endpoint", "publicEndpoint"] as const) {
    const url = options[field];
    if (url && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
      throw invalid(field, `must be a URL that starts with https:// or http://, not ${show(url)}`);
    }
  }
  const ignored = options.client && clientSettings.find((name) => options[name] !== undefined);
  if (ignored) throw invalid(ignored, "cannot be given beside a ready client; set it on the client");
}
