import type { S3Call } from "./clients";
import { nullIfDenied, nullIfMissing, statusOf } from "./errors";

interface Version {
  VersionId?: string | undefined;
  LastModified?: Date | undefined;
  IsLatest?: boolean | undefined;
}

/** The oldest version of an object since it was last deleted. */
export async function firstVersion(call: S3Call, Key: string): Promise<string | undefined> {
  const { versions, markers } = await listVersions(call, Key);
  const deletedAt = markers[0]?.LastModified ?? 0;
  return versions.findLast(({ LastModified = 0 }) => LastModified > deletedAt)?.VersionId;
}

/**
 * Deletes an object. On a bucket that keeps versions that only hides it, so with `purge` its versions go too.
 * Returns false if the credentials may not remove them.
 */
export async function deleteObject(call: S3Call, Key: string, purge: boolean): Promise<boolean> {
  const { sdk, client, Bucket, abortSignal } = call;
  const remove = (VersionId?: string) =>
    client
      .send(new sdk.DeleteObjectCommand({ Bucket, Key, VersionId }), { abortSignal })
      .catch(nullIfMissing);
  const answer = await remove();
  if (!purge || !(answer?.DeleteMarker || answer?.VersionId)) return true;

  async function removeAll(): Promise<true> {
    const { versions, markers } = await listVersions(call, Key);
    // A version that is the latest even now was uploaded after the deletion, and stays.
    const hidden = versions.filter(({ IsLatest }) => !IsLatest);
    // The markers go last, so that a failure on the way does not bring the file back.
    for (const { VersionId } of [...hidden, ...markers]) await remove(VersionId ?? "null");
    return true;
  }
  return (await removeAll().catch(nullIfDenied)) ?? false;
}

/** Each list has the newest first. */
async function listVersions(call: S3Call, key: string): Promise<{ versions: Version[]; markers: Version[] }> {
  const { sdk, client, Bucket, abortSignal } = call;
  const found: { versions: Version[]; markers: Version[] } = { versions: [], markers: [] };
  // A prefix also matches longer keys, which are listed after this one.
  const own = ({ Key }: { Key?: string | undefined }): boolean => Key === key;
  for (let after: { KeyMarker?: string; VersionIdMarker?: string | undefined } = {}; ; ) {
    const command = new sdk.ListObjectVersionsCommand({ Bucket, Prefix: key, ...after });
    // A service that cannot list versions, such as R2, keeps none.
    const page = await client
      .send(command, { abortSignal })
      .catch((error) => (statusOf(error) === 501 ? null : Promise.reject(error)));
    if (!page) return found;
    found.versions.push(...(page.Versions ?? []).filter(own));
    found.markers.push(...(page.DeleteMarkers ?? []).filter(own));
    const next = page.NextVersionIdMarker;
    // A service that ignores the marker would repeat its first page for ever.
    if (!page.IsTruncated || page.NextKeyMarker !== key || next === after.VersionIdMarker) return found;
    after = { KeyMarker: key, VersionIdMarker: next };
  }
}
