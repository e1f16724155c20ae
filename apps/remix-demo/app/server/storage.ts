import { join } from "node:path";
import { createStorage, diskBucket, s3Bucket } from "@dueline/storage";
import { config } from "./config";

// The AWS SDK reads the region and the credentials from the environment.
const s3 = config.s3Bucket && s3Bucket({ bucket: config.s3Bucket, endpoint: config.s3Endpoint });
const disk = diskBucket({ directory: join(config.dataDirectory, "uploads"), baseUrl: "/uploads" });

export const storage = createStorage({
  bucket: s3 || disk,
  linkBaseUrl: "/files",
  // The attachments table keeps a size in an `int`, which holds no more than this.
  contexts: { post: {}, general: { maxBytes: 2 ** 31 - 1, types: ["*/*"] } },
});

/** Receives and serves the files that are kept on disk. With S3, browsers talk to the bucket instead. */
export const handleUploads = disk.handler;
