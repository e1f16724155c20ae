import { readdir, readFile, rm, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createStorage, type DiskBucketOptions, diskBucket, type UploadTicket } from "@dueline/storage";
import { until } from "@dueline/test-servers";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { startDisk } from "./support/buckets";
import { conformance } from "./support/conformance";
import { png, SVG } from "./support/files";
import { partsConformance } from "./support/parts-conformance";
import { ask, download, oneKey, putStatus, upload } from "./support/upload";

describe("diskBucket", () => {
  let disk: Awaited<ReturnType<typeof startDisk>>;
  beforeAll(async () => {
    disk = await startDisk();
  });
  afterAll(() => disk.stop());

  const open = (options: Partial<DiskBucketOptions> = {}) =>
    createStorage({ bucket: diskBucket({ directory: disk.directory, baseUrl: disk.baseUrl, ...options }) });
  const drafts = () => readdir(join(disk.directory, ".dueline", "drafts"));
  let hours = 0;
  const anHourPasses = () => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ++hours * 3_600_000 });
    onTestFinished(() => void vi.useRealTimers());
  };
  const stream = ({ uploadUrl, headers }: UploadTicket, source: UnderlyingDefaultSource) =>
    disk.bucket.handler(
      new Request(uploadUrl, {
        method: "PUT",
        headers,
        body: new ReadableStream(source),
        duplex: "half",
      } as RequestInit),
    );

  conformance(() => disk.bucket);
  partsConformance(() => disk);

  it("clears away an upload that has had no part for a week, when another starts", async () => {
    const start = () => ask(open(), { sizeBytes: 6_000_000, multipart: true });
    const before = await disk.leftovers();
    const abandoned = await start();
    const folder = (await disk.leftovers()).find((name) => !before.includes(name))!;
    const recent = await start();
    const eightDaysAgo = new Date(Date.now() - 8 * 86_400_000);
    await utimes(join(disk.directory, ".dueline", "uploads", folder), eightDaysAgo, eightDaysAgo);
    anHourPasses();
    await start();
    expect(await disk.bucket.multipart!.find(abandoned.storageKey)).toBeNull();
    expect(await disk.bucket.multipart!.find(recent.storageKey)).not.toBeNull();
  });

  it("clears away a draft that a crash left a week ago, and not one that may still be written", async () => {
    await upload(open(), png());
    const [old, recent] = ["old", "recent"].map((name) => join(disk.directory, ".dueline", "drafts", name));
    for (const path of [old!, recent!]) await writeFile(path, "part of a file");
    const eightDaysAgo = new Date(Date.now() - 8 * 86_400_000);
    await utimes(old!, eightDaysAgo, eightDaysAgo);
    await upload(open(), png());
    expect(await drafts(), "not every write sweeps").toEqual(["old", "recent"]);
    anHourPasses();
    await upload(open(), png());
    const left = await drafts();
    await rm(recent!);
    expect(left).toEqual(["recent"]);
  });

  it("names the real cause of a failure, and not the path", async () => {
    const directory = join(disk.directory, "a-file");
    await writeFile(directory, "");
    await expect(ask(open({ directory }))).rejects.toThrow(
      /^Could not use the disk bucket's directory \(ENOTDIR\)\. A part of its path is a file, not a folder\.$/,
    );
  });

  it("keeps a file as it is, under its key", async () => {
    const bytes = png();
    const { storageKey } = await upload(open(), bytes);
    expect(await readFile(join(disk.directory, storageKey))).toEqual(bytes);
  });

  it("makes one secret for a folder, however many instances start at once", async () => {
    const directory = join(disk.directory, "fresh");
    const tickets = await Promise.all(Array.from({ length: 8 }, () => ask(open({ directory }))));
    const { handler } = diskBucket({ directory, baseUrl: disk.baseUrl });
    for (const { publicUrl } of tickets) expect((await handler(new Request(publicUrl))).status).toBe(404);
  });

  it("refuses a URL signed with another secret, or with altered terms", async () => {
    expect(await putStatus(await ask(open({ secret: "another" })), png())).toBe(403);
    const ticket = await ask(open());
    const [terms] = new URL(ticket.uploadUrl).searchParams.get("token")!.split(".");
    const larger = Buffer.from(terms!, "base64url").toString().replace('"sizeBytes":200', '"sizeBytes":300');
    const uploadUrl = ticket.uploadUrl.replace(terms!, Buffer.from(larger).toString("base64url"));
    expect(await putStatus({ ...ticket, uploadUrl }, png(300))).toBe(403);
  });

  it.each<[string, UnderlyingDefaultSource]>([
    ["never ends", { pull: (body) => body.enqueue(png(150)) }],
    ["is short", { start: (body) => [body.enqueue(png(150)), body.close()] }],
    [
      "breaks off",
      { start: (body) => body.enqueue(png(150)), pull: (body) => body.error(new Error("reset")) },
    ],
  ])("keeps nothing of a body that %s", async (_, source) => {
    const ticket = await ask(open());
    expect((await stream(ticket, source)).status).toBe(400);
    expect(await open().admin.stat(ticket.storageKey)).toBeNull();
    expect(await drafts()).toEqual([]);
  });

  it("streams to disk, and shows the file only when it is whole", async () => {
    const ticket = await ask(open());
    const bytes = png();
    let body!: ReadableStreamDefaultController;
    const answer = stream(ticket, { start: (controller) => (body = controller) });
    body.enqueue(bytes.subarray(0, 100));
    const draft = join(disk.directory, ".dueline", "drafts", await until(async () => (await drafts())[0]));
    await until(async () => (await readFile(draft)).length === 100);
    expect(await open().admin.stat(ticket.storageKey)).toBeNull();
    body.enqueue(bytes.subarray(100));
    body.close();
    expect((await answer).status).toBe(200);
  });

  it("lets exactly one of several racing writeOnce PUTs win", async () => {
    const ticket = await ask(
      createStorage({ bucket: disk.bucket, contexts: { general: { writeOnce: true } } }),
    );
    const bodies = Array.from({ length: 6 }, () => png());
    const statuses = await Promise.all(bodies.map((body) => putStatus(ticket, body)));
    expect(statuses.toSorted()).toEqual([200, 412, 412, 412, 412, 412]);
    expect((await download(ticket.publicUrl)).bytes).toEqual(bodies[statuses.indexOf(200)]);
  });

  it("gives each version of a file its own name, while uploads to its key race each other", async () => {
    const storage = createStorage({ bucket: disk.bucket, keys: oneKey });
    const send = (size: number) => upload(storage, png(size), { userId: "hal", fileName: `${size}.png` });
    const { storageKey } = await send(200);
    let isWriting = true;
    const writing = Promise.all(Array.from({ length: 30 }, (_, index) => send(201 + index)));
    void writing.finally(() => (isWriting = false));
    for (let isLast = false; !isLast; ) {
      isLast = !isWriting;
      const { body, ...read } = (await disk.bucket.read(storageKey))!;
      await body.cancel();
      for (const file of [read, (await disk.bucket.stat(storageKey))!]) {
        expect(file.fileName).toBe(`${file.sizeBytes}.png`);
      }
    }
  });

  it.each(["..%2F..%2Fa", ".dueline/secret", "a%5C..%5Cb", "a%00", "%E0%A4%A", ""])(
    "finds no file at the path %j",
    async (path) => {
      expect((await download(`${disk.baseUrl}/${path}`)).status).toBe(404);
    },
  );

  it("answers HEAD, other methods and impossible ranges, and forbids sniffing and scripts", async () => {
    const { publicUrl } = await upload(open(), SVG, { fileName: "a.svg", mimeType: "image/svg+xml" });
    expect(Object.fromEntries((await download(publicUrl, { method: "HEAD" })).headers)).toMatchObject({
      "content-length": String(SVG.length),
      "x-content-type-options": "nosniff",
      "content-security-policy": "script-src 'none'",
    });
    expect((await download(publicUrl, { method: "DELETE" })).status).toBe(405);
    expect((await download(publicUrl, { headers: { Range: "bytes=9999-" } })).status).toBe(416);
    expect((await download(publicUrl, { headers: { Range: "bytes=1-", "If-Range": '"old"' } })).status).toBe(
      200,
    );
  });

  it("answers 503, with no path, when the folder cannot be written", async () => {
    const directory = join(disk.directory, "not-a-folder");
    await writeFile(directory, "");
    const bucket = diskBucket({ directory, baseUrl: disk.baseUrl, secret: "s" });
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { uploadUrl, headers } = await ask(createStorage({ bucket }));
    const response = await bucket.handler(
      new Request(uploadUrl, { method: "PUT", headers, body: new Uint8Array(png()) }),
    );
    expect(response.status).toBe(503);
    expect(await response.text()).not.toContain("not-a-folder");
    expect(log).toHaveBeenCalledWith(expect.any(String), expect.objectContaining({ code: "ENOTDIR" }));
  });

  it("takes a bare path as its baseUrl", async () => {
    const ticket = await ask(open({ baseUrl: "/uploads/" }));
    expect(ticket.uploadUrl).toMatch(/^\/uploads\/attachments\//);
    expect(
      await putStatus({ ...ticket, uploadUrl: new URL(ticket.uploadUrl, disk.baseUrl).href }, png()),
    ).toBe(200);
  });

  it.each([
    { secret: "" },
    { directory: " " },
    { baseUrl: "uploads" },
    { baseUrl: "/a?b" },
    { baseUrl: "//a" },
  ])("refuses the setting %j", (options) => {
    expect(() => open(options)).toThrow(`${Object.keys(options)[0]}: must be`);
  });
});
