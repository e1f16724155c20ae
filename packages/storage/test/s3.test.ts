import { createStorage, type S3BucketOptions, s3Bucket } from "@dueline/storage";
import { available } from "@dueline/test-servers";
import { describe, expect, it } from "vitest";
import { s3Conformance } from "./support/s3-conformance";
import { ask } from "./support/upload";

const open = (options: S3BucketOptions) => createStorage({ bucket: s3Bucket(options) });

describe.skipIf(!available("s3"))("s3Bucket on Ceph", () => s3Conformance("Ceph"));

describe("s3Bucket's settings", () => {
  const settings = {
    bucket: "uploads",
    endpoint: "http://localhost:9000",
    credentials: { accessKeyId: "id", secretAccessKey: "secret" },
  };

  it("signs a path-style PUT with its type and length, and no checksum", async () => {
    const ticket = await ask(open(settings));
    const url = new URL(ticket.uploadUrl);
    expect(url.origin + url.pathname).toBe(`http://localhost:9000/uploads/${ticket.storageKey}`);
    expect(url.searchParams.get("X-Amz-SignedHeaders")).toBe("content-length;content-type;host");
    expect(url.searchParams.get("X-Amz-Expires")).toBe("3600");
    expect(new URL(ticket.publicUrl).searchParams.get("X-Amz-Expires")).toBe("86400");
    expect(ticket.uploadUrl + ticket.publicUrl).not.toMatch(/checksum/i);
  });

  it("gives URLs no more life than their credentials have left", async () => {
    const expiring = (seconds: number) => {
      const expiration = new Date(Date.now() + seconds * 1000);
      return open({
        ...settings,
        credentials: async () => ({ ...settings.credentials, sessionToken: "a/b+c=", expiration }),
      });
    };
    const { expiresIn, uploadUrl, publicUrl } = await ask(expiring(900));
    const signedFor = [uploadUrl, publicUrl].map((url) =>
      Number(new URL(url).searchParams.get("X-Amz-Expires")),
    );
    for (const seconds of [expiresIn, ...signedFor]) expect(seconds > 800 && seconds <= 900).toBe(true);
    expect(new URL(uploadUrl).searchParams.get("X-Amz-Security-Token")).toBe("a/b+c=");
    await expect(ask(expiring(-1))).rejects.toThrow("credentials expired at");
  });

  it.each([
    [{ bucket: undefined }, "bucket: must be a bucket's name"],
    [{ bucket: "s3://uploads" }, "bucket: must be a bucket's name"],
    [{ endpoint: "localhost:9000" }, "endpoint: must be a URL"],
    [{ accessKeyId: "id" }, 'has no setting "accessKeyId"'],
    [{ client: {} }, "endpoint: cannot be given beside a ready client"],
  ])("refuses %j", (change, message) => {
    expect(() => s3Bucket({ ...settings, ...change } as S3BucketOptions)).toThrow(message);
  });
});
