import { available } from "@dueline/test-servers";
import { afterAll, describe } from "vitest";
import { conformance } from "./support/conformance";
import { partsConformance } from "./support/parts-conformance";
import { s3Conformance } from "./support/s3-conformance";
import { startStandIn } from "./support/stand-in";

describe.skipIf(!available("micromamba"))("s3Bucket on", () => {
  describe("MinIO", () => s3Conformance("MinIO", { missingHeaderStatus: 400 }));

  describe.runIf(process.env.DUELINE_FULL_MATRIX === "1")("SeaweedFS", () =>
    s3Conformance("SeaweedFS", { dropsNames: true, guessesTypes: true, createsBuckets: true }),
  );
});

describe("s3Bucket on a stand-in for Supabase", async () => {
  const standIn = await startStandIn();
  afterAll(standIn.stop);
  conformance(() => standIn.bucket, { dropsNames: true, overwrites: true });
  partsConformance(() => standIn);
});
