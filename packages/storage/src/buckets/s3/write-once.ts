import { randomUUID } from "node:crypto";
import type { CompleteMultipartUploadCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { invalid, show } from "../../errors";
import type { S3Call, Using } from "./clients";
import { statusOf } from "./errors";
import { statObject } from "./objects";
import { deleteObject } from "./versions";

// Beside the notes of open uploads, so that one permission and one lifecycle rule cover both.
const FOLDER = ".dueline/uploads/";
const CHECK = {
  name: "check writeOnce",
  needs: `s3:PutObject, s3:GetObject and s3:DeleteObject on ${FOLDER}*`,
};
const CHECK_MS = 10_000;
const CHECK_AGAIN_MS = 60_000;

/** Adds `If-None-Match: *`, for which older SDKs have no field. */
export function onlyIfAbsent(command: PutObjectCommand | CompleteMultipartUploadCommand): void {
  (command as PutObjectCommand).middlewareStack.add(
    (next) => (args) => {
      (args.request as { headers: Record<string, string> }).headers["if-none-match"] = "*";
      return next(args);
    },
    { step: "build" },
  );
}

export function isRefusedOverwrite(error: unknown): boolean {
  return statusOf(error) === 412 || (error as Error).name === "PreconditionFailed";
}

/**
 * Some services take a PUT's `If-None-Match` and overwrite all the same. The function that this returns finds out
 * on its first call, and from then on throws for such a service.
 */
export function writeOnceGuard(using: Using, bucket: string): () => Promise<void> {
  let checked: Promise<boolean> | undefined;
  let checkAgainAt = Number.POSITIVE_INFINITY;
  let hasWarned = false;

  function check(): Promise<boolean> {
    checkAgainAt = Number.POSITIVE_INFINITY;
    return using(CHECK, AbortSignal.timeout(CHECK_MS), keepsFirstWrite).catch((error: Error) => {
      // A URL can be signed with the bucket out of reach, and with credentials that may not write to this folder.
      checkAgainAt = Date.now() + CHECK_AGAIN_MS;
      if (!hasWarned) console.warn(`${error.message} Some services ignore writeOnce.`);
      hasWarned = true;
      return true;
    });
  }

  return async () => {
    if (!checked || Date.now() >= checkAgainAt) checked = check();
    if (await checked) return;
    const message =
      `the bucket ${show(bucket)} does not honour If-None-Match on a PUT, so it cannot keep a file from being ` +
      "overwritten. Turn writeOnce off, and read each file with the etag that confirmUpload gave";
    throw invalid("writeOnce", message);
  };
}

/** Writes a small object twice, and sees which of the two a reader gets. */
async function keepsFirstWrite(call: S3Call): Promise<boolean> {
  const { sdk, client, Bucket, abortSignal } = call;
  const Key = `${FOLDER}write-once-${randomUUID()}.json`;
  async function write(Body: string): Promise<void> {
    const details = { ContentType: "application/json", Metadata: { once: "true" } };
    const command = new sdk.PutObjectCommand({ Bucket, Key, Body, ...details });
    onlyIfAbsent(command);
    await client.send(command, { abortSignal });
  }

  try {
    await write("1");
    await write("22");
    // Ceph takes the second write if the bucket keeps versions, and readers are then given the first.
    return (await statObject(call, Key))?.sizeBytes !== 2;
  } catch (error) {
    if (isRefusedOverwrite(error)) return true;
    if (statusOf(error) === 501) return false;
    throw error;
  } finally {
    await deleteObject(call, Key, true).catch(() => {});
  }
}
