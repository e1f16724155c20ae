import { createHash, randomBytes } from "node:crypto";
import { appendFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createStorage, diskBucket, s3Bucket } from "@dueline/storage";
import { available, until } from "@dueline/test-servers";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startCeph, startDisk } from "../../../packages/storage/test/support/buckets";
import { startLine } from "./support/line";
import { launch, startSite } from "./support/site";

const SIZE = 300_000_000;
const timeout = 150_000;

/** A site whose browser reaches the bucket along a line that can be cut. */
async function setUp(kind: "disk" | "s3") {
  const server = await (kind === "s3" ? startCeph() : startDisk());
  onTestFinished(server.stop);
  const line = await startLine("connection" in server ? server.connection.endpoint : server.baseUrl);
  onTestFinished(line.stop);
  const bucket =
    "connection" in server
      ? s3Bucket({ ...server.connection, bucket: "uploads", publicEndpoint: line.origin })
      : diskBucket({ directory: server.directory, baseUrl: `${line.origin}/uploads` });
  const contexts = { general: { maxBytes: 2 ** 30, types: ["video/*"], writeOnce: true } };
  const site = await startSite(createStorage({ bucket, contexts, linkBaseUrl: "/files" }));
  onTestFinished(site.stop);
  if ("allowOrigin" in server) await server.allowOrigin(site.origin);
  return { server, line, site };
}

describe.skipIf(!available("chromium"))("a 300 MB video in Chromium", () => {
  let browser: Browser;
  let folder: string;
  let sha256: string;

  beforeAll(async () => {
    [browser, folder] = await Promise.all([launch(), mkdtemp(join(tmpdir(), "dueline-video-"))]);
    const hash = createHash("sha256");
    for (let at = 0; at < SIZE; at += 10_000_000) {
      const chunk = randomBytes(10_000_000);
      if (at === 0) chunk.write("\0\0\0\x10ftypisom\0\0\0\0", "latin1");
      hash.update(chunk);
      await appendFile(join(folder, "holiday.mp4"), chunk);
    }
    sha256 = hash.digest().join();
  });
  afterAll(() => Promise.all([browser?.close(), folder && rm(folder, { recursive: true, force: true })]));

  async function pick(page: Page) {
    await page.evaluate(() => window.app.render());
    await page.setInputFiles("input", join(folder, "holiday.mp4"));
  }
  const stateOf = (page: Page) =>
    page.evaluate(() => {
      const { status, progress, error, file } = window.app.hooks.attachments.uploads[0] ?? {};
      return { status, progress, error: error?.message, file };
    });

  for (const kind of ["disk", "s3"] as const) {
    it.skipIf(kind === "s3" && !available("s3"))(
      `reaches ${kind} through a cut connection, a spell offline and a reload`,
      { timeout: 300_000 },
      async () => {
        const { server, line, site } = await setUp(kind);
        const page = await site.open(browser);
        async function carry(share: number) {
          line.mend(share * SIZE);
          await until(async () => line.sentBytes >= line.holdAt || (await stateOf(page)).error, { timeout });
          expect(await stateOf(page)).toMatchObject({ status: "uploading", error: undefined });
        }

        // A first pick is cancelled, and must leave nothing.
        line.mend(0.05 * SIZE);
        await pick(page);
        await carry(0.05);
        expect(await server.leftovers()).not.toEqual([]);
        await page.evaluate(() => window.app.hooks.attachments.cancel());
        await until(async () => (await server.leftovers()).length === 0);
        await page.reload();
        line.cut();
        line.sentBytes = 0;

        line.mend(0.25 * SIZE);
        await pick(page);
        await carry(0.25);
        line.cut();
        // Longer than three retries last.
        await sleep(5000);
        await carry(0.5);

        await page.context().setOffline(true);
        line.cut();
        await sleep(1000);
        await page.context().setOffline(false);
        await carry(0.75);

        const session = await page.context().newCDPSession(page);
        await session.send("HeapProfiler.collectGarbage");
        const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
        expect(usedSize + backingStorageSize).toBeLessThan(SIZE / 5);

        await page.reload();
        line.cut();
        line.mend(Number.POSITIVE_INFINITY);
        await pick(page);
        await until(async () => /done|failed/.test((await stateOf(page)).status ?? ""), { timeout });
        const { file, ...state } = await stateOf(page);
        expect(state).toEqual({ status: "done", progress: 1, error: undefined });

        console.log(
          `${kind}: sent ${(line.sentBytes / SIZE).toFixed(3)} times the file; the page held ${usedSize + backingStorageSize} bytes`,
        );
        expect(line.sentBytes / SIZE).toBeGreaterThan(1);
        expect(line.sentBytes / SIZE).toBeLessThan(1.3);
        expect(await page.evaluate(async (url) => window.app.hash(await fetch(url)), file!.url)).toBe(sha256);
        expect([await server.leftovers(), await page.evaluate(() => localStorage.length)]).toEqual([[], 0]);
      },
    );
  }
});
