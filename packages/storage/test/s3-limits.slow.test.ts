import { available } from "@dueline/test-servers";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startCeph } from "./support/buckets";
import { putPart } from "./support/upload";

describe.skipIf(!available("s3"))("Ceph", () => {
  let ceph: Awaited<ReturnType<typeof startCeph>>;
  beforeAll(async () => {
    ceph = await startCeph();
  });
  afterAll(() => ceph?.stop());

  it("lists more parts than fit in one page", { timeout: 180_000 }, async () => {
    const multipart = ceph.bucket.multipart!;
    const file = { key: "a", contentType: "text/plain", fileName: "a", writeOnce: false };
    // Only joining refuses parts this small.
    const upload = await multipart.start({ ...file, uploadId: "1", sizeBytes: 1005, partBytes: 1 });
    const numbers = Array.from({ length: 1005 }, (_, index) => index + 1);
    const queue = numbers.values();
    async function lane() {
      for (const partNumber of queue) {
        await putPart(
          await multipart.signPart(upload, { partNumber, sizeBytes: 1, seconds: 600 }),
          Buffer.from("a"),
        );
      }
    }
    await Promise.all([lane(), lane(), lane()]);
    expect((await multipart.listParts(upload))?.map(({ partNumber }) => partNumber)).toEqual(numbers);
  });
});
