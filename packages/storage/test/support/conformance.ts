import { type Bucket, createStorage, type StorageOptions } from "@dueline/storage";
import { until } from "@dueline/test-servers";
import { describe, expect, it } from "vitest";
import type { Differences } from "./differences";
import { HEIC, HTML, JPEG, png } from "./files";
import { readingConformance } from "./reading-conformance";
import { ask, download, putStatus, upload } from "./upload";

/** What every bucket must do. */
export function conformance(bucket: () => Bucket, differences: Differences = {}) {
  const { missingHeaderStatus = 403, dropsNames, guessesTypes, overwrites } = differences;
  const open = (options: Partial<StorageOptions<string>> = {}) =>
    createStorage<string>({
      bucket: bucket(),
      contexts: { any: { types: ["*/*"] }, docs: { types: ["image/*", "text/csv", "text/plain"] } },
      ...options,
    });

  describe("uploading", () => {
    it("takes a bare PUT with only Content-Type, and gives the same bytes back", async () => {
      const storage = open();
      const bytes = png(300_000);
      const ticket = await ask(storage, { sizeBytes: bytes.length });
      expect(ticket).toMatchObject({ expiresIn: 3600, headers: { "Content-Type": "image/png" } });
      expect(await putStatus(ticket, bytes, { "Content-Type": "image/png" })).toBe(200);
      const read = await download(ticket.publicUrl);
      expect(read.bytes.equals(bytes)).toBe(true);
      expect(read.headers.get("content-type")).toBe("image/png");
      expect(read.headers.get("content-disposition")).toMatch(/^inline/);
    });

    it("binds the size and the type into the signature", async () => {
      const storage = open();
      const ticket = await ask(storage);
      expect(await putStatus(ticket, png(201))).toBe(403);
      expect(await putStatus(ticket, png(199))).toBe(403);
      expect(await putStatus(ticket, png(), { "Content-Type": "text/html" })).toBe(403);
      expect(await putStatus(ticket, png(), {})).toBe(missingHeaderStatus);
      expect(await storage.admin.stat(ticket.storageKey)).toBeNull();
    });

    it("binds the key and the method", async () => {
      const ticket = await upload(open(), png());
      expect(
        await putStatus({ ...ticket, uploadUrl: ticket.uploadUrl.replace("/ann/", "/bob/") }, png()),
      ).toBe(403);
      expect(await putStatus({ ...ticket, uploadUrl: ticket.publicUrl }, png())).toBe(403);
      expect((await download(ticket.uploadUrl)).status).toBe(missingHeaderStatus);
      expect((await download(ticket.publicUrl.split("?")[0]!)).status).toBe(403);
    });

    it("lets both URLs expire", async () => {
      const ticket = await ask(open({ uploadUrlSeconds: 1, downloadUrlSeconds: 1 }));
      await until(async () => (await putStatus(ticket, png())) === 403);
      await until(async () => (await download(ticket.publicUrl)).status === 403);
      expect(ticket.expiresIn).toBe(1);
    });

    it("reveals an overwrite after confirming through the etag", async () => {
      const storage = open();
      const ticket = await upload(storage, png());
      const { etag } = await storage.confirmUpload(ticket);
      await (await storage.admin.read(ticket.storageKey, { etag })).body.cancel();
      expect(await putStatus(ticket, Buffer.alloc(200, "<"))).toBe(200);
      await expect(storage.admin.read(ticket.storageKey, { etag })).rejects.toMatchObject({
        code: "CONFLICT",
      });
      await expect(storage.confirmUpload(ticket)).rejects.toMatchObject({ code: "UNSUPPORTED_TYPE" });
      expect((await download(ticket.publicUrl)).headers.get("content-type")).toBe("image/png");
    });

    it.runIf(overwrites)("refuses writeOnce, which the service would ignore", async () => {
      await expect(ask(open({ writeOnce: true }))).rejects.toMatchObject({
        code: "INVALID_INPUT",
        message: expect.stringMatching(/^writeOnce: .* does not honour If-None-Match/),
      });
    });

    it.skipIf(overwrites)("forbids overwriting with writeOnce, with or without the header", async () => {
      const first = png();
      const ticket = await upload(open({ writeOnce: true }), first);
      expect(await putStatus(ticket, png())).toBe(412);
      expect(await putStatus(ticket, png(), { "Content-Type": "image/png" })).toBe(missingHeaderStatus);
      expect((await download(ticket.publicUrl)).bytes).toEqual(first);
    });

    it.each([
      ["IMG_1.HEIC", "", HEIC, "image/heic", "heic"],
      ["IMG_1.heic", "application/octet-stream", HEIC, "image/heic", "heic"],
      ["photo.JPG", "image/jpg", JPEG, "image/jpeg", "jpg"],
      ["photo", "IMAGE/JPEG", JPEG, "image/jpeg", "jpg"],
      ["notes.txt", "text/plain; charset=utf-8", Buffer.from("é"), "text/plain", "txt"],
      ["sales.csv", "application/vnd.ms-excel", Buffer.from("a,b\r\n"), "text/csv", "csv"],
    ])("understands %s sent as %j", async (fileName, mimeType, bytes, meant, extension) => {
      const storage = open();
      const ticket = await upload(storage, bytes, { fileName, mimeType, context: "docs" });
      expect(ticket.headers).toEqual({ "Content-Type": mimeType || meant });
      expect(ticket.storageKey.split(".").at(-1)).toBe(extension);
      // The guess comes from the machine's own table of types.
      const guesses = guessesTypes && mimeType === "application/octet-stream" ? ["image/heif"] : [];
      const confirmed = await storage.confirmUpload(ticket);
      expect([meant, ...guesses]).toContain(confirmed.mimeType);
      const { headers } = await download((await storage.getUrl(ticket)).url);
      expect(headers.get("content-type")).toBe(meant === "text/plain" ? mimeType : confirmed.mimeType);
    });

    it.each(["auth0|5f7c", "a.b+c@example.com", "../bob", "李 雷", "100%"])(
      "serves the user %j",
      async (userId) => {
        const storage = open();
        const bytes = png();
        const { publicUrl } = await storage.confirmUpload(await upload(storage, bytes, { userId }));
        expect((await download(publicUrl)).bytes).toEqual(bytes);
      },
    );

    it("serves the app's own keys, with spaces and other scripts", async () => {
      const storage = open({
        keys: {
          create: ({ userId, random, fileName }) => `u/${userId}/${random}/${fileName}`,
          parse: (key) => ({ userId: key.split("/")[1]!, context: "general" }),
        },
      });
      const bytes = png();
      const ticket = await upload(storage, bytes, { fileName: "été 100% #1+2?.png" });
      expect((await download((await storage.confirmUpload(ticket)).publicUrl)).bytes).toEqual(bytes);
    });
  });

  describe("confirming", () => {
    it("reports what the bucket holds, as often as it is asked", async () => {
      const storage = open();
      const ticket = await upload(storage, png(50_000), {
        fileName: "C:\\fakepath\\Me.PNG",
        context: "docs",
      });
      const first = await storage.confirmUpload(ticket);
      expect(first).toMatchObject({
        success: true,
        storageKey: ticket.storageKey,
        mimeType: "image/png",
        sizeBytes: 50_000,
        context: "docs",
        expiresIn: 86_400,
      });
      expect(first.fileName).toBe(dropsNames ? undefined : "Me.PNG");
      const again = await until(async () => {
        const confirmed = await storage.confirmUpload(ticket);
        return confirmed.publicUrl !== first.publicUrl && confirmed;
      });
      expect({ ...again, publicUrl: "" }).toEqual({ ...first, publicUrl: "" });
    });

    it("refuses a file that never arrived", async () => {
      const storage = open();
      const claim = { userId: "ann", ...(await ask(storage)) };
      await expect(storage.confirmUpload(claim)).rejects.toMatchObject({ code: "NOT_FOUND" });
      await expect(storage.getUrl(claim)).rejects.toMatchObject({ code: "NOT_FOUND" });
      await expect(storage.admin.read(claim.storageKey)).rejects.toMatchObject({ code: "NOT_FOUND" });
    });

    it("refuses bytes of another type, says what they are, and deletes nothing", async () => {
      const storage = open();
      const ticket = await upload(storage, HEIC);
      await expect(storage.confirmUpload(ticket)).rejects.toThrow("not image/png but look like image/heic");
      await expect(storage.confirmUpload(await upload(storage, HTML))).rejects.toThrow("not image/png;");
      expect(await storage.admin.stat(ticket.storageKey)).not.toBeNull();
    });

    it("serves a renamed file as what it is, from a process that never saw it confirmed", async () => {
      const ticket = await upload(open(), png(), { fileName: "photo.jpg", mimeType: "image/jpeg" });
      const confirmed = await open().confirmUpload(ticket);
      const links = open({ linkBaseUrl: "http://127.0.0.1/files" });
      const redirect = await links.createLinkHandler({ canRead: () => true })(
        new Request(links.linkUrl(ticket.storageKey)),
      );
      for (const url of [
        confirmed.publicUrl,
        (await open().getUrl(ticket)).url,
        redirect.headers.get("location")!,
      ]) {
        expect((await download(url)).headers.get("content-type")).toBe("image/png");
      }
      const { body, ...read } = await open().admin.read(ticket.storageKey);
      await body.cancel();
      for (const file of [confirmed, read, await open().admin.stat(ticket.storageKey)]) {
        expect(file?.mimeType).toBe("image/png");
      }
    });

    it("serves UTF-8 text as such from every URL", async () => {
      const storage = open();
      const request = { fileName: "menu.txt", mimeType: "text/plain", context: "docs" };
      const ticket = await upload(storage, Buffer.from("Café"), request);
      const urls = [
        ticket.publicUrl,
        (await storage.confirmUpload(ticket)).publicUrl,
        (await storage.getUrl(ticket)).url,
      ];
      for (const url of urls) {
        expect((await download(url)).headers.get("content-type")).toBe("text/plain; charset=utf-8");
      }
    });

    it("checks the stored size, not the promised one", async () => {
      const ticket = await upload(open(), png(20_000));
      const strict = open({ contexts: { general: { maxBytes: 19_999 } } });
      await expect(strict.confirmUpload(ticket)).rejects.toMatchObject({ code: "TOO_LARGE" });
    });

    it("refuses an empty object without hanging", async () => {
      const ticket = await ask(open());
      const grant = { key: ticket.storageKey, contentType: "image/png", fileName: "a.png", writeOnce: false };
      const uploadUrl = await bucket().signUpload({ ...grant, sizeBytes: 0, seconds: 600 });
      expect(await putStatus({ ...ticket, uploadUrl }, Buffer.alloc(0))).toBe(200);
      await expect(open().confirmUpload({ userId: "ann", ...ticket })).rejects.toThrow("the file is empty");
    });
  });

  readingConformance(open, differences);
}
