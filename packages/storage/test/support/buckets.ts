import { once } from "node:events";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import {
  CreateBucketCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  PutBucketCorsCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { diskBucket, s3Bucket } from "@dueline/storage";
import { type S3Service, startS3 } from "@dueline/test-servers";

/** Listens on loopback. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** Serves a `Request → Response` handler, streaming both ways as a framework would. */
export function serve(handler: (request: Request) => Promise<Response>) {
  return listen(async (incoming, outgoing) => {
    const { method = "GET", headers, url } = incoming;
    const body = ["GET", "HEAD"].includes(method) ? undefined : incoming;
    const init = { method, headers, body, duplex: "half" } as RequestInit;
    const response = await handler(new Request(`http://${headers.host}${url}`, init));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    // The client may hang up first.
    await pipeline(Readable.from(response.body ?? []), outgoing).catch(() => {});
  });
}

export async function startDisk() {
  const directory = await mkdtemp(join(tmpdir(), "dueline-uploads-"));
  const server = await serve((request) => bucket.handler(request));
  const baseUrl = `${server.origin}/uploads`;
  const bucket = diskBucket({ directory, baseUrl });
  return {
    bucket,
    directory,
    baseUrl,
    /** What is left of unfinished uploads. */
    leftovers: () => readdir(join(directory, ".dueline", "uploads")).catch((): string[] => []),
    async stop() {
      await server.stop();
      await rm(directory, { recursive: true, force: true });
    },
  };
}

export const startCeph = () => startService("Ceph");

export async function startService(service: S3Service) {
  const { stop, ...connection } = await startS3(service);
  const client = new S3Client({ ...connection, forcePathStyle: true });
  await client.send(new CreateBucketCommand({ Bucket: "uploads" }));
  return {
    bucket: s3Bucket({ bucket: "uploads", ...connection }),
    connection,
    client,
    /** What is left of unfinished uploads. */
    async leftovers() {
      const { Uploads = [] } = await client.send(new ListMultipartUploadsCommand({ Bucket: "uploads" }));
      const notes = await client.send(new ListObjectsV2Command({ Bucket: "uploads", Prefix: ".dueline/" }));
      return [...Uploads, ...(notes.Contents ?? [])].map(({ Key }) => Key!);
    },
    /** Sets the CORS rule that docs/uploads.md gives. */
    async allowOrigin(origin: string) {
      const rule = {
        AllowedOrigins: [origin],
        AllowedMethods: ["PUT", "GET"],
        AllowedHeaders: ["content-type", "if-none-match"],
        MaxAgeSeconds: 3600,
      };
      await client.send(
        new PutBucketCorsCommand({ Bucket: "uploads", CORSConfiguration: { CORSRules: [rule] } }),
      );
    },
    async stop() {
      client.destroy();
      await stop();
    },
  };
}
