import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import {
  AbortMultipartUploadCommand,
  CreateBucketCommand,
  GetBucketLifecycleConfigurationCommand,
  ListObjectVersionsCommand,
  PutBucketLifecycleConfigurationCommand,
  PutBucketVersioningCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { createStorage, type S3BucketOptions, s3Bucket } from "@dueline/storage";
import { freePort, type S3Service } from "@dueline/test-servers";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startService } from "./buckets";
import { conformance } from "./conformance";
import type { Differences } from "./differences";
import { png } from "./files";
import { partsConformance } from "./parts-conformance";
import { ask, download, oneKey, PART, putStatus, upload } from "./upload";

const open = (options: S3BucketOptions) => createStorage({ bucket: s3Bucket(options) });

/** What `s3Bucket` must do on a real service. */
export function s3Conformance(service: S3Service, differences: Differences = {}) {
  let server: Awaited<ReturnType<typeof startService>>;
  beforeAll(async () => {
    server = await startService(service);
  });
  afterAll(() => server?.stop());

  conformance(() => server.bucket, differences);
  partsConformance(() => server);

  describe("with versioning", () => {
    const Bucket = "versioned";
    beforeAll(async () => {
      await server.client.send(new CreateBucketCommand({ Bucket }));
      await server.client.send(
        new PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status: "Enabled" } }),
      );
    });
    async function versionsOf(Prefix: string) {
      const listed = await server.client.send(new ListObjectVersionsCommand({ Bucket, Prefix }));
      return [listed.Versions?.length ?? 0, listed.DeleteMarkers?.length ?? 0];
    }

    it.each([
      [false, [0, 0]],
      [true, [2, 1]],
    ])(
      "deletes every version of a file, and none of a longer key's (keepVersions: %s)",
      async (keepVersions, left) => {
        const bucket = s3Bucket({ ...server.connection, bucket: Bucket, keepVersions });
        const storage = createStorage({ bucket });
        const ticket = await upload(storage, png());
        await putStatus(ticket, png());
        const key = `${ticket.storageKey}.thumbnail`;
        const grant = {
          key,
          contentType: "image/png",
          sizeBytes: 200,
          fileName: "a",
          writeOnce: false,
          seconds: 60,
        };
        await putStatus({ ...ticket, uploadUrl: await bucket.signUpload(grant) }, png());
        await storage.delete(ticket);
        expect(await storage.admin.stat(ticket.storageKey)).toBeNull();
        expect(await versionsOf(ticket.storageKey)).toEqual([left[0]! + 1, left[1]]);
      },
    );

    it("spares a file that is uploaded while the versions of the one before are being removed", async () => {
      const client = new S3Client({ ...server.connection, forcePathStyle: true });
      onTestFinished(() => client.destroy());
      const storage = createStorage({ bucket: s3Bucket({ bucket: Bucket, client }), keys: oneKey });
      const first = await upload(storage, png());
      client.middlewareStack.add((next, { commandName }) => async (args) => {
        if (commandName === "ListObjectVersionsCommand") await upload(storage, png(300));
        return next(args);
      });
      await storage.delete(first);
      expect((await storage.admin.stat(first.storageKey))?.sizeBytes).toBe(300);
    });

    it("keeps to the first version of a write-once file, even where a second PUT is accepted", async () => {
      const storage = createStorage({
        bucket: s3Bucket({ ...server.connection, bucket: Bucket }),
        writeOnce: true,
      });
      const first = png();
      const ticket = await upload(storage, first);
      const { etag, publicUrl } = await storage.confirmUpload(ticket);
      await putStatus(ticket, png());
      for (const url of [publicUrl, (await storage.getUrl(ticket)).url]) {
        expect((await download(url)).bytes).toEqual(first);
      }
      expect(await buffer((await storage.admin.read(ticket.storageKey, { etag })).body)).toEqual(first);
      expect((await storage.confirmUpload(ticket)).etag).toBe(etag);
    });
  });

  it("knows an upload that the service has cleared away, and does not take a used key's old file for it", async () => {
    const storage = createStorage({ bucket: server.bucket, keys: oneKey });
    const { storageKey: Key } = await upload(storage, png(PART + 1), { userId: "gil" });
    const { parts } = await ask(storage, { userId: "gil", sizeBytes: PART + 1, multipart: true });
    const claim = { userId: "gil", storageKey: Key, uploadId: parts!.uploadId };
    expect((await storage.requestPartUrls(claim)).status?.missing).toEqual([1, 2]);
    const { UploadId } = (await server.bucket.multipart!.find(Key)) as { UploadId?: string };
    await server.client.send(new AbortMultipartUploadCommand({ Bucket: "uploads", Key, UploadId }));
    await expect(storage.requestPartUrls(claim)).rejects.toThrow("no such upload is open");
    await expect(storage.confirmUpload(claim)).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  it("takes the lifecycle rules that the manual gives", async () => {
    const manual = await readFile(new URL("../../../../docs/uploads.md", import.meta.url), "utf8");
    const LifecycleConfiguration = JSON.parse(/```json\n(\{\s+"Rules".*?)```/s.exec(manual)![1]!);
    const Bucket = "uploads";
    await server.client.send(new PutBucketLifecycleConfigurationCommand({ Bucket, LifecycleConfiguration }));
    const { Rules } = await server.client.send(new GetBucketLifecycleConfigurationCommand({ Bucket }));
    expect(Rules?.map(({ ID }) => ID).toSorted()).toEqual(["abandoned-notes", "abandoned-parts"]);
  });

  it("works through a ready client, without signing that client's checksums", async () => {
    // The oldest SDKs have no such setting, and add no checksums.
    expect(await server.client.config.requestChecksumCalculation?.()).not.toBe("WHEN_REQUIRED");
    const storage = open({ bucket: "uploads", client: server.client });
    const ticket = await upload(storage, png());
    expect(ticket.uploadUrl + ticket.publicUrl).not.toMatch(/checksum/i);
    expect((await storage.confirmUpload(ticket)).sizeBytes).toBe(200);
  });

  it("signs for the public endpoint, since a rewritten host breaks the signature", async () => {
    const publicEndpoint = server.connection.endpoint;
    const endpoint = `http://127.0.0.1:${await freePort()}`;
    const inside = await ask(open({ ...server.connection, bucket: "uploads", endpoint }));
    const rewritten = { ...inside, uploadUrl: inside.uploadUrl.replace(endpoint, publicEndpoint) };
    expect(await putStatus(rewritten, png())).toBe(403);

    const bytes = png();
    const ticket = await upload(
      open({ ...server.connection, bucket: "uploads", endpoint, publicEndpoint }),
      bytes,
    );
    expect((await download(ticket.publicUrl)).bytes).toEqual(bytes);
  });

  it("makes its own requests to the private endpoint", async () => {
    const ticket = await upload(createStorage({ bucket: server.bucket }), png());
    const publicEndpoint = `http://127.0.0.1:${await freePort()}`;
    const confirmed = await open({ ...server.connection, bucket: "uploads", publicEndpoint }).confirmUpload(
      ticket,
    );
    expect(new URL(confirmed.publicUrl).origin).toBe(publicEndpoint);
  });

  it("tells a missing bucket and wrong credentials from a missing file", async () => {
    const claim = { userId: "ann", storageKey: "attachments/ann/general/a.png" };
    const credentials = { ...server.connection.credentials, secretAccessKey: "mistyped" };
    const absent = open({ ...server.connection, bucket: "absent" });
    for (const call of [
      () => absent.confirmUpload(claim),
      () => absent.getUrl(claim),
      () => absent.delete(claim),
      () => absent.admin.stat(claim.storageKey),
      () => absent.admin.read(claim.storageKey),
      ...(differences.createsBuckets ? [] : [() => upload(absent, png())]),
    ]) {
      await expect(call()).rejects.toMatchObject({
        code: "UNAVAILABLE",
        message: expect.stringContaining("NoSuchBucket"),
      });
    }
    await expect(
      open({ ...server.connection, bucket: "uploads", credentials }).getUrl(claim),
    ).rejects.toThrow("Check the credentials");
  });
}
