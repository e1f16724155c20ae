import { readdir } from "node:fs/promises";
import { CreateBucketCommand, PutBucketCorsCommand, S3Client } from "@aws-sdk/client-s3";
import {
  available,
  createDatabase,
  type RedisServer,
  type S3Server,
  startRedis,
  startS3,
} from "@dueline/test-servers";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { communityFlows } from "./flows/community";
import { dashboardFlows } from "./flows/dashboard";
import { formFlows } from "./flows/form";
import { hostingFlows } from "./flows/hosting";
import { largeUploadFlows } from "./flows/large-upload";
import { mainFlows } from "./flows/main";
import { operatorFlows } from "./flows/operator";
import { pageFlows } from "./flows/pages";
import { stepFlows } from "./flows/steps";
import { closeBrowser } from "./support/browser";
import { buildDemo, Demo } from "./support/demo";

// Every flow is in this one file, since a second build of the demo would empty the folder that the first is served
// from. The flows of a group share a server, and run in order.
describe.skipIf(!available("chromium"))("the demo", { timeout: 180_000 }, () => {
  beforeAll(buildDemo, 300_000);
  afterAll(closeBrowser);

  describe("with no settings", () => {
    const demo = new Demo();
    beforeAll(async () => void (await demo.start()));
    afterAll(() => demo.remove());
    for (const flows of [mainFlows, formFlows, dashboardFlows, communityFlows, pageFlows, hostingFlows])
      flows(demo);
  });

  describe("with much to do", () => {
    const demo = new Demo();
    beforeAll(async () => void (await demo.start()));
    afterAll(() => demo.remove());
    for (const flows of [operatorFlows, stepFlows, largeUploadFlows]) flows(demo);
  });

  // This repeats the main flows, and starts Ceph for them.
  describe.runIf(FULL_MATRIX && available("s3"))(
    "on PostgreSQL and Ceph's S3, with Redis if it is installed",
    () => {
      const demo = new Demo();
      let s3: S3Server;
      let redis: RedisServer | undefined;

      beforeAll(async () => {
        s3 = await startS3();
        if (available("redis")) redis = await startRedis();
        Object.assign(demo.settings, {
          DATABASE_URL: await createDatabase(),
          REDIS_URL: redis?.url ?? "",
          AWS_S3_BUCKET: "demo",
          AWS_ENDPOINT_URL: s3.endpoint,
          AWS_REGION: s3.region,
          AWS_ACCESS_KEY_ID: s3.credentials.accessKeyId,
          AWS_SECRET_ACCESS_KEY: s3.credentials.secretAccessKey,
        });
        await demo.start();
        await createBucket(s3, demo.url);
      });
      afterAll(async () => {
        await demo.remove();
        await Promise.all([s3?.stop(), redis?.stop()]);
      });

      mainFlows(demo);

      it("keeps nothing but its secrets in the data folder", async () => {
        expect((await readdir(demo.folder)).sort()).toEqual(["cookie-secret", "cron-secret"]);
      });
    },
  );
});

async function createBucket({ endpoint, region, credentials }: S3Server, origin: string): Promise<void> {
  const client = new S3Client({ endpoint, region, credentials: { ...credentials }, forcePathStyle: true });
  const rule = { AllowedOrigins: [origin], AllowedMethods: ["PUT", "GET"], AllowedHeaders: ["content-type"] };
  await client.send(new CreateBucketCommand({ Bucket: "demo" }));
  await client.send(new PutBucketCorsCommand({ Bucket: "demo", CORSConfiguration: { CORSRules: [rule] } }));
  client.destroy();
}
