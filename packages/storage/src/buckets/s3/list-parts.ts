import type { Part } from "@aws-sdk/client-s3";
import { sizeOfPart } from "../../files/parts";
import type { OpenUpload, StoredPart } from "../bucket";
import type { S3Call } from "./clients";
import { nullIfMissing, statusOf } from "./errors";

type Upload = OpenUpload & { UploadId: string };

const FULL_PAGE = 1000;

/** The parts that have arrived, each once and in order. Null when the upload has been completed or aborted. */
export async function listParts(call: S3Call, upload: Upload): Promise<StoredPart[] | null> {
  const { sdk, client, Bucket, abortSignal } = call;
  const { key: Key, UploadId } = upload;
  const newest = new Map<number, Part>();
  for (let after = 0; ; ) {
    const PartNumberMarker = after > 0 ? String(after) : undefined;
    const command = new sdk.ListPartsCommand({ Bucket, Key, UploadId, PartNumberMarker });
    const page = await client.send(command, { abortSignal }).catch(nullIfMissing);
    if (!page) return null;
    const { Parts = [], IsTruncated = Parts.length >= FULL_PAGE } = page;
    // SeaweedFS lists every copy of a part that was sent more than once, in no order.
    for (const part of Parts) {
      if (!part.PartNumber) continue;
      const other = newest.get(part.PartNumber);
      if ((part.LastModified ?? 0) >= (other?.LastModified ?? 0)) newest.set(part.PartNumber, part);
    }
    if (!IsTruncated || Parts.length === 0) break;
    const last = Math.max(...newest.keys());
    if (last <= after) throw new Error(`It was asked for the parts after ${after}, and listed earlier ones`);
    after = last;
  }
  if (newest.size === 0 && (await hasEnded(call, upload))) return null;
  const parts = [...newest].map(([partNumber, { Size, ETag = "" }]) => ({
    partNumber,
    // Supabase gives no size, or 0. The part's URL was signed for its size, and the joined file is measured.
    sizeBytes: Size || sizeOfPart(upload, partNumber),
    etag: ETag,
  }));
  return parts.sort((a, b) => a.partNumber - b.partNumber);
}

/** SeaweedFS lists an upload that has ended as one with no parts. Only the list of open uploads tells which it is. */
async function hasEnded({ sdk, client, Bucket, abortSignal }: S3Call, upload: Upload): Promise<boolean> {
  const command = new sdk.ListMultipartUploadsCommand({ Bucket, Prefix: upload.key });
  try {
    const { Uploads = [], IsTruncated } = await client.send(command, { abortSignal });
    return !IsTruncated && !Uploads.some(({ UploadId }) => UploadId === upload.UploadId);
  } catch (error) {
    // AWS has no need of this call, so the credentials may not allow it, and another service may not have it.
    const status = statusOf(error) ?? 500;
    if (status < 500 || status === 501) return false;
    throw error;
  }
}
