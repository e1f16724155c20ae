import { buffer } from "node:stream/consumers";
import type { FileStorage, StorageOptions } from "@dueline/storage";
import { until } from "@dueline/test-servers";
import { describe, expect, it, onTestFinished } from "vitest";
import { serve } from "./buckets";
import type { Differences } from "./differences";
import { HTML, png, SVG } from "./files";
import { download, oneKey, upload } from "./upload";

/** What every bucket must do with the files that it has. */
export function readingConformance(
  open: (options?: Partial<StorageOptions<string>>) => FileStorage,
  { dropsNames }: Differences,
) {
  describe("reading and deleting", () => {
    it("keeps each user to their own files", async () => {
      const storage = open();
      const { storageKey } = await upload(storage, png());
      for (const method of ["confirmUpload", "getUrl", "delete"] as const) {
        await expect(storage[method]({ userId: "an", storageKey })).rejects.toMatchObject({
          code: "FORBIDDEN",
        });
      }
      expect(await storage.admin.stat(storageKey)).not.toBeNull();
    });

    it("deletes, and deletes again without complaint", async () => {
      const storage = open();
      const ticket = await upload(storage, png());
      await storage.delete(ticket);
      await storage.delete(ticket);
      expect((await download(ticket.publicUrl)).status).toBe(404);
    });

    it("streams a file to server code", async () => {
      const storage = open();
      const bytes = png(5_000_000);
      const { body, ...file } = await storage.admin.read((await upload(storage, bytes)).storageKey);
      expect((await buffer(body)).equals(bytes)).toBe(true);
      expect(file).toEqual(await storage.admin.stat(file.storageKey));
    });

    it.each([5_000_000, 1_500_000])(
      "never splices a file that is replaced midway by %d bytes",
      async (size) => {
        const storage = open({ keys: oneKey });
        const bytes = png(5_000_000);
        const { body } = await storage.admin.read((await upload(storage, bytes)).storageKey);
        await upload(storage, png(size));
        // A local folder goes on with the file that it has open.
        const outcome = await buffer(body).then(
          (read) => (read.equals(bytes) ? "the first file" : "a mixture"),
          (error) => error.code,
        );
        expect(["the first file", "CONFLICT"]).toContain(outcome);
      },
    );

    it("frees the connection when a reader stops early", async () => {
      const storage = open();
      const { storageKey } = await upload(storage, png(500_000));
      // More readers than the AWS SDK has sockets.
      for (let reader = 0; reader < 60; reader += 1) {
        const chunks = (await storage.admin.read(storageKey)).body.getReader();
        if (reader % 2 === 1) expect((await chunks.read()).value?.[1]).toBe(0x50);
        await chunks.cancel();
      }
    });

    it("confirms while more readers than the AWS SDK has sockets are open and idle", async () => {
      const storage = open({ timeoutSeconds: 20 });
      const ticket = await upload(storage, png(1_500_000));
      const readers = await Promise.all(
        Array.from({ length: 55 }, () => storage.admin.read(ticket.storageKey)),
      );
      expect((await storage.confirmUpload(ticket)).sizeBytes).toBe(1_500_000);
      await Promise.all(readers.map(({ body }) => body.cancel()));
    });

    it.each([
      ["bytes=10-19", 10, 20],
      ["bytes=190-", 190, 200],
      ["bytes=-5", 195, 200],
      ["bytes=150-999", 150, 200],
    ])("serves the range %s", async (Range, start, end) => {
      const bytes = png();
      const read = await download((await upload(open(), bytes)).publicUrl, { headers: { Range } });
      expect([read.status, read.bytes]).toEqual([206, bytes.subarray(start, end)]);
      expect(read.headers.get("content-range")).toBe(`bytes ${start}-${end - 1}/200`);
    });

    it.each([
      ["a.svg", "image/svg+xml", SVG],
      ["a.html", "text/html", HTML],
      ["a.html", "", HTML],
      ["a.xml", "application/xml", SVG],
    ])("serves %s (%j) as an attachment from every URL", async (fileName, mimeType, bytes) => {
      const storage = open();
      const ticket = await upload(storage, bytes, { fileName, mimeType, context: "any" });
      const { url } = await storage.getUrl({ ...ticket, download: false });
      for (const each of [ticket.publicUrl, (await storage.confirmUpload(ticket)).publicUrl, url]) {
        expect((await download(each)).headers.get("content-disposition")).toMatch(/^attachment/);
      }
    });

    it.each(['Résumé "final"; (it\'s  100%).png', "履歴書.png", `${"😀".repeat(251)}.png`])(
      "downloads under the original name (%#)",
      async (fileName) => {
        const storage = open();
        const { url } = await storage.getUrl({
          ...(await upload(storage, png(), { fileName })),
          download: true,
          ...(dropsNames && { fileName }),
        });
        const header = (await download(url)).headers.get("content-disposition")!;
        const [, encoded] = /^attachment; filename="[\w .()-]+"; filename\*=UTF-8''([\w%.!~-]+)$/.exec(
          header,
        )!;
        expect(decodeURIComponent(encoded!)).toBe(fileName);
      },
    );

    it("answers a HEAD of a stable link with the headers of a GET", async () => {
      const storage = open({ linkBaseUrl: "/files" });
      const { linkUrl } = await upload(storage, SVG, { fileName: "é.svg", mimeType: "image/svg+xml" });
      const app = await serve(storage.createLinkHandler({ canRead: () => true }));
      onTestFinished(app.stop);
      const summary = async (method: string, url = linkUrl) => {
        const { status, headers } = await download(app.origin + url, { method });
        return [status, ...["type", "length", "disposition"].map((name) => headers.get(`content-${name}`))];
      };
      const got = await summary("GET");
      expect([got[0], await summary("HEAD")]).toEqual([200, got]);
      expect((await summary("HEAD", `${linkUrl}x`))[0]).toBe(404);
    });

    it("keeps a stable link working after the signed URL has died", async () => {
      const storage = open({ linkBaseUrl: "http://127.0.0.1/files", downloadUrlSeconds: 1 });
      const bytes = png();
      const ticket = await upload(storage, bytes, { userId: "auth0|1" });
      await until(async () => (await download(ticket.publicUrl)).status === 403);
      const redirect = await storage.createLinkHandler({ canRead: () => true })(new Request(ticket.linkUrl!));
      expect([redirect.status, redirect.headers.get("cache-control")]).toEqual([302, "private, no-store"]);
      expect((await download(redirect.headers.get("location")!)).bytes).toEqual(bytes);
    });
  });
}
