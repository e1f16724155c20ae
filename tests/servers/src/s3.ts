import { startCeph } from "./ceph";
import { startMinio } from "./minio";
import type { S3Server } from "./s3-server";
import { startSeaweedFs } from "./seaweedfs";

export type S3Service = "Ceph" | "MinIO" | "SeaweedFS";

/** Starts a real service that speaks S3 and checks signatures. It has no buckets. */
export function startS3(service: S3Service = "Ceph"): Promise<S3Server> {
  return { Ceph: startCeph, MinIO: startMinio, SeaweedFS: startSeaweedFs }[service]();
}
