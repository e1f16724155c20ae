import { buffer } from "node:stream/consumers";
import { type Bucket, createStorage, type DuelineStorage, type StorageOptions } from "@dueline/storage";
import { uploadFile } from "@dueline/storage/client";
import { until } from "@dueline/test-servers";
import { describe, expect, it } from "vitest";
import { png } from "./files";
import { apiOf, ask, download, oneKey, PART, putPart, putStatus, upload } from "./upload";

/** What every bucket that takes parts must do. */
export function partsConformance(server: () => { bucket: Bucket; leftovers(): Promise<string[]> }) {
  const open = (options: Partial<StorageOptions<string>> = {}) =>
    createStorage<string>({
      bucket: server().bucket,
      contexts: { general: { maxBytes: 2 ** 40 } },
      ...options,
    });
  const bytes = png(PART + 1000);

  async function start(storage: DuelineStorage, file = bytes, userId = "ann") {
    const ticket = await ask(storage, { sizeBytes: file.length, multipart: true, fileName: "é.png", userId });
    const claim = { userId, storageKey: ticket.storageKey, uploadId: ticket.parts!.uploadId };
    const urlOf = async (part: number) =>
      (await storage.requestPartUrls({ ...claim, partNumbers: [part] })).parts[0]!.url;
    async function send(...parts: number[]) {
      for (const part of parts) {
        expect(await putPart(await urlOf(part), file.subarray((part - 1) * PART, part * PART))).toBe(200);
      }
      return claim;
    }
    return {
      ticket,
      claim,
      urlOf,
      send,
      missing: async () => (await storage.requestPartUrls(claim)).status?.missing,
    };
  }

  describe("uploading in parts", () => {
    it("joins parts sent in any order, once however many confirm, and leaves nothing else", async () => {
      const storage = open({ writeOnce: true });
      const before = await server().leftovers();
      const { ticket, claim, send, missing } = await start(storage);
      await send(2);
      expect([await missing(), await storage.admin.stat(claim.storageKey)]).toEqual([[1], null]);
      expect(await putPart(ticket.uploadUrl, bytes.subarray(0, PART))).toBe(200);

      const all = await Promise.all([1, 2, 3].map(() => storage.confirmUpload(claim)));
      const again = await storage.confirmUpload(claim);
      expect(again).toMatchObject({ fileName: "é.png", mimeType: "image/png", sizeBytes: bytes.length });
      expect(all.map(({ etag }) => etag)).toEqual([again.etag, again.etag, again.etag]);
      expect((await download(ticket.publicUrl)).bytes.equals(bytes)).toBe(true);
      expect((await buffer((await storage.admin.read(claim.storageKey)).body)).equals(bytes)).toBe(true);
      expect([await missing(), await server().leftovers()]).toEqual([[], before]);
      expect(await putPart(ticket.uploadUrl, bytes.subarray(0, PART))).toBe(404);
    });

    it.each([1, 2])("joins nothing while part %d is missing, and keeps the other", async (absent) => {
      const storage = open();
      const { claim, send, missing } = await start(storage, png(2 * PART));
      await send(3 - absent);
      await expect(storage.confirmUpload(claim)).rejects.toMatchObject({
        code: "NOT_FOUND",
        message: expect.stringContaining(`have not arrived: ${absent}`),
      });
      expect(await missing()).toEqual([absent]);
    });

    it("binds each part's size and number, signs no checksum, and lets the URL expire", async () => {
      const { urlOf } = await start(open());
      const url = await urlOf(2);
      expect(url).not.toMatch(/checksum/i);
      expect([await putPart(url, png(999)), await putPart(url, png(1001))]).toEqual([403, 403]);
      expect((await download(url)).status).toBe(403);
      for (const part of [0, 3, 1.5]) await expect(urlOf(part)).rejects.toThrow("from 1 to 2");
      const brief = await (await start(open({ uploadUrlSeconds: 1 }))).urlOf(2);
      await until(async () => (await putPart(brief, png(1000))) === 403);
    });

    it("checks the owner, the size, the type and the first bytes as for one PUT", async () => {
      const storage = open();
      const large = { sizeBytes: bytes.length, multipart: true };
      await expect(ask(storage, { ...large, sizeBytes: 2 ** 41 })).rejects.toMatchObject({
        code: "TOO_LARGE",
      });
      await expect(ask(storage, { ...large, mimeType: "text/html" })).rejects.toMatchObject({
        code: "UNSUPPORTED_TYPE",
      });
      const claim = await (await start(storage, Buffer.alloc(bytes.length, "<html>"))).send(1, 2);
      for (const method of ["requestPartUrls", "confirmUpload", "delete"] as const) {
        await expect(storage[method]({ ...claim, userId: "bob" })).rejects.toMatchObject({
          code: "FORBIDDEN",
        });
      }
      const strict = open({ contexts: { general: { maxBytes: PART } } });
      await expect(strict.confirmUpload(claim)).rejects.toMatchObject({ code: "TOO_LARGE" });
      await expect(storage.confirmUpload(claim)).rejects.toMatchObject({ code: "UNSUPPORTED_TYPE" });
    });

    it("deletes the parts, and then takes no more", async () => {
      const storage = open();
      const before = await server().leftovers();
      const { claim, send, urlOf, missing } = await start(storage);
      const url = await urlOf(2);
      await send(2);
      expect(await server().leftovers()).not.toEqual(before);
      await storage.delete(claim);
      expect(await putPart(url, png(1000))).toBe(404);
      expect(await server().leftovers()).toEqual(before);
      for (const call of [missing, () => urlOf(1), () => storage.confirmUpload(claim)]) {
        await expect(call()).rejects.toMatchObject({ code: "NOT_FOUND" });
      }
    });

    it("removes parts and never a file when it is asked for the parts only", async () => {
      const storage = open();
      const [whole, unfinished] = [await start(storage), await start(storage)];
      await storage.confirmUpload(await whole.send(1, 2));
      for (const { claim } of [whole, unfinished]) await storage.delete({ ...claim, partsOnly: true });
      expect((await storage.admin.stat(whole.claim.storageKey))?.sizeBytes).toBe(bytes.length);
      await expect(unfinished.urlOf(1)).rejects.toMatchObject({ code: "NOT_FOUND" });
    });

    it("joins a part that was sent twice only once", async () => {
      const storage = open();
      const { publicUrl } = await storage.confirmUpload(await (await start(storage)).send(2, 1, 2));
      expect((await download(publicUrl)).bytes.equals(bytes)).toBe(true);
    });

    it("never mixes two uploads to one key, and replaces its file unless writeOnce forbids", async () => {
      const storage = open({ keys: oneKey });
      const first = await start(storage, png(bytes.length), "cy");
      await first.send(2);
      const second = await start(storage, bytes, "cy");
      await expect(first.urlOf(1)).rejects.toMatchObject({ code: "NOT_FOUND" });
      expect(await second.missing()).toEqual([1, 2]);
      await storage.confirmUpload(await second.send(1, 2));

      const other = png(PART + 1);
      expect(
        (await storage.confirmUpload(await (await start(storage, other, "cy")).send(1, 2))).sizeBytes,
      ).toBe(PART + 1);
      const once = open({ keys: oneKey, writeOnce: true });
      const claim = await (await start(once, bytes, "cy")).send(1, 2);
      await expect(once.confirmUpload(claim)).rejects.toMatchObject({ code: "CONFLICT" });
      expect((await once.admin.stat(claim.storageKey))?.sizeBytes).toBe(PART + 1);
    });

    it("does not take a used key's old file for an upload that lacks a part", async () => {
      const storage = open({ keys: oneKey });
      await upload(storage, png(), { userId: "ed" });
      const { claim, send } = await start(storage, bytes, "ed");
      await expect(storage.confirmUpload(await send(2))).rejects.toThrow("have not arrived: 1");
      await send(1);
      expect((await storage.confirmUpload(claim)).sizeBytes).toBe(bytes.length);
    });

    it("spares an upload that takes over a key while the one before is being confirmed", async () => {
      const { bucket } = server();
      const multipart = bucket.multipart!;
      const storage = open({ keys: oneKey });
      let second!: Awaited<ReturnType<typeof start>>;
      const complete: typeof multipart.complete = async (...given) => {
        second = await start(storage, bytes, "flo");
        return multipart.complete(...given);
      };
      const overtaken = open({ keys: oneKey, bucket: { ...bucket, multipart: { ...multipart, complete } } });
      const first = await (await start(storage, png(PART + 1), "flo")).send(1, 2);
      await expect(overtaken.confirmUpload(first)).rejects.toMatchObject({ code: "NOT_FOUND" });
      expect((await storage.confirmUpload(await second.send(1, 2))).sizeBytes).toBe(bytes.length);
    });

    it.each([null, "the-app's-own"])("deletes a file whose record has the uploadId %s", async (uploadId) => {
      const storage = open();
      const record = { ...(await upload(storage, png())), uploadId: uploadId as string };
      await storage.delete(record);
      expect(await storage.admin.stat(record.storageKey)).toBeNull();
    });

    it("keeps a used key's file through a cancelled upload, and a newer one from abandoned parts", async () => {
      const storage = open({ keys: oneKey });
      await (await start(storage, bytes, "di")).send(1, 2);
      const small = await upload(storage, png(), { userId: "di" });
      expect((await storage.confirmUpload(small)).sizeBytes).toBe(200);

      const before = await server().leftovers();
      const cancel = new AbortController();
      const options = { ...apiOf(storage, "di"), multipartAbove: 0, signal: cancel.signal };
      const file = new File([bytes], "cancelled.png", { type: "image/png" });
      await expect(uploadFile(file, { ...options, onProgress: () => cancel.abort() })).rejects.toMatchObject({
        code: "CANCELLED",
      });
      await until(async () => (await server().leftovers()).length === before.length);
      expect((await storage.admin.stat(small.storageKey))?.sizeBytes).toBe(200);
    });

    it("lets the client renew URLs that expired on the way, for parts and for one PUT", async () => {
      const api = apiOf(open({ uploadUrlSeconds: 1 }));
      const fresh = apiOf(open());
      let asked = 0;
      // The first answer is held until its URL is dead, and claims an hour, as revoked credentials would.
      function staleOnce<In, Out>(brief: (input: In) => Promise<Out>, lasting: typeof brief) {
        return async (input: In) => {
          if (++asked > 1) return lasting(input);
          const [answer, witness] = [await brief(input), await ask(open({ uploadUrlSeconds: 1 }))];
          await until(async () => (await putStatus(witness, png())) === 403);
          return { ...answer, expiresIn: 3600 };
        };
      }
      const file = new File([bytes], "renewed.png", { type: "image/png" });
      const requestPartUrls = staleOnce(api.requestPartUrls, fresh.requestPartUrls);
      const inParts = await uploadFile(file, { ...fresh, requestPartUrls, multipartAbove: 0, retries: 0 });
      expect([asked > 1, (await download(inParts.url)).bytes.equals(bytes)]).toEqual([true, true]);

      asked = 0;
      const requestUploadUrl = staleOnce(api.requestUploadUrl, fresh.requestUploadUrl);
      const whole = await uploadFile(file.slice(0, 200, file.type), {
        ...fresh,
        requestUploadUrl,
        retries: 0,
      });
      expect([asked, (await download(whole.url)).bytes]).toEqual([2, bytes.subarray(0, 200)]);
    });
  });
}
