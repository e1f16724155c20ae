// Each field, header and status that s3Bucket relies on, when a service leaves it out, repeats it or ignores it.
import { buffer } from "node:stream/consumers";
import { createStorage, type StorageOptions } from "@dueline/storage";
import { uploadFile } from "@dueline/storage/client";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { png } from "./support/files";
import { type Answer, type Asked, type Quirk, refusal, startStandIn } from "./support/stand-in";
import { apiOf, ask, oneKey, PART, upload } from "./support/upload";

async function service(quirk: Quirk, options: Partial<StorageOptions> = {}) {
  const standIn = await startStandIn(quirk);
  onTestFinished(standIn.stop);
  return { ...standIn, storage: createStorage({ bucket: standIn.bucket, ...options }) };
}

const withHeaders =
  (change: (headers: Answer["headers"], asked: Asked) => unknown): Quirk =>
  (asked, usual) => {
    const answer = usual();
    change(answer.headers, asked);
    return answer;
  };
const isLaterRange = ({ headers }: Asked) => /^bytes=[1-9]/.test(headers.range ?? "");
const listsParts = ({ method, query }: Asked) => method === "GET" && query.has("uploadId");

describe("reading", () => {
  const [bytes, other] = [png(2_500_000), png(2_500_000)];

  it.each<[string, Quirk]>([
    ["no ETag", withHeaders((headers) => delete headers.etag)],
    ["no Content-Range", withHeaders((headers) => delete headers["content-range"])],
    [
      "no total in Content-Range",
      withHeaders((headers) => {
        headers["content-range"] &&= headers["content-range"].replace(/\d+$/, "*");
      }),
    ],
    [
      "an ETag that a proxy has made weak",
      withHeaders((headers, asked) => {
        if (isLaterRange(asked)) headers.etag = `W/${headers.etag}`;
      }),
    ],
    [
      "the whole file for every range",
      (asked, usual) => {
        delete asked.headers.range;
        return usual();
      },
    ],
  ])("measures a file, and reads one version of it whole, given %s", async (_, quirk) => {
    const { storage } = await service(quirk, { keys: oneKey });
    const ticket = await upload(storage, bytes);
    const { etag, sizeBytes } = await storage.confirmUpload(ticket);
    expect([sizeBytes, etag === ""]).toEqual([bytes.length, false]);
    const read = async () => (await storage.admin.read(ticket.storageKey, { etag })).body;
    expect((await buffer(await read())).equals(bytes)).toBe(true);

    const body = await read();
    await upload(storage, other);
    const outcome = await buffer(body).then(
      (got) => (got.equals(bytes) ? "the first file" : "a mixture"),
      (error) => error.code,
    );
    expect(["the first file", "CONFLICT"]).toContain(outcome);
  });

  it.each([undefined, "bytes=0-1048575"])("fails if a later range is answered as %s", async (range) => {
    const { storage } = await service((asked, usual) => {
      if (isLaterRange(asked)) asked.headers.range = range;
      return usual();
    });
    const { body } = await storage.admin.read((await upload(storage, bytes)).storageKey);
    await expect(buffer(body)).rejects.toThrow("from 1048576 on, and sent others");
  });
});

describe("an upload in parts", () => {
  const bytes = png(PART + 1000);
  const send = (storage: Parameters<typeof apiOf>[0], name: string) =>
    uploadFile(new File([bytes], name, { type: "image/png" }), {
      ...apiOf(storage),
      multipartAbove: 0,
      retries: 0,
    });

  it("is never confirmed short, where nothing shows a part's size", async () => {
    const { storage, objects } = await service((asked, usual) => {
      if (asked.query.get("partNumber") === "2") asked.body = asked.body.subarray(1);
      return usual();
    });
    await expect(send(storage, "short.png")).rejects.toThrow(
      `has ${bytes.length - 1} bytes, not ${bytes.length}`,
    );
    expect(objects.size).toBe(0);
  });

  it("is confirmed when the answer to joining is lost, and an ended upload is listed with no parts", async () => {
    const { storage } = await service(
      (asked, usual) => {
        const answer = usual();
        if (asked.method === "POST" && asked.query.has("uploadId")) return refusal(404, "NoSuchUpload");
        return listsParts(asked) && answer.status === 404
          ? { status: 200, headers: {}, body: "<R></R>" }
          : answer;
      },
      { keys: oneKey },
    );
    expect((await send(storage, "lost.png")).storageKey).toBe("avatars/ann");
  });

  it("starts afresh when it has been cleared away, even if the server cannot tell", async () => {
    let isCut = true;
    const { storage, uploads, objects } = await service((asked, usual) => {
      if (asked.method === "GET" && asked.query.has("uploads")) return refusal(403, "AccessDenied");
      if (isCut && asked.query.has("partNumber")) return refusal(500, "InternalError");
      const answer = usual();
      return listsParts(asked) && answer.status === 404
        ? { status: 200, headers: {}, body: "<R></R>" }
        : answer;
    });
    await expect(send(storage, "cleared.png")).rejects.toThrow("InternalError");
    uploads.clear();
    isCut = false;
    const { storageKey } = await send(storage, "cleared.png");
    expect(objects.get(storageKey)?.bytes.equals(bytes)).toBe(true);
  });

  it("fails by name if the list of parts repeats its first page, or there is no UploadId", async () => {
    const repeating = await service((asked, usual) => {
      const answer = usual();
      return listsParts(asked) ? { ...answer, body: String(answer.body).replace("false", "true") } : answer;
    });
    await expect(send(repeating.storage, "paged.png")).rejects.toThrow("after 2, and listed earlier ones");
    const nameless = await service(() => ({ status: 200, headers: {}, body: "<R></R>" }));
    await expect(send(nameless.storage, "nameless.png")).rejects.toThrow("The answer has no UploadId");
  });
});

describe("writeOnce", () => {
  const once = { writeOnce: true };

  it("is checked once, leaves nothing behind, and is refused where it is not implemented", async () => {
    const quirk = vi.fn<Quirk>(({ headers }, usual) =>
      headers["if-none-match"] ? refusal(501, "NotImplemented") : usual(),
    );
    const { storage } = await service(quirk, once);
    for (const _ of [1, 2]) await expect(ask(storage)).rejects.toThrow(/^writeOnce: /);
    expect(quirk.mock.calls.map(([{ method }]) => method)).toEqual(["PUT", "DELETE"]);
  });

  it.each([
    [403, "AccessDenied", "s3:DeleteObject on .dueline/uploads/*"],
    [503, "SlowDown", "SlowDown"],
  ])(
    "still signs if the check gets a %d, warns once, and checks again a minute later",
    async (status, code, words) => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      let isDown = true;
      const { storage, objects } = await service(
        (_, usual) => (isDown ? refusal(status, code) : usual()),
        once,
      );
      await ask(storage);
      await ask(storage);
      expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
      isDown = false;
      const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
      onTestFinished(() => clock.mockRestore());
      await expect(ask(storage)).rejects.toThrow(/^writeOnce: /);
      expect(objects.size).toBe(0);
    },
  );
});
