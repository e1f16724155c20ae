import type { ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { inspect } from "node:util";
import { createStorage } from "@dueline/storage";
import { type UploadFileOptions, uploadFile, uploadToS3WithPresignedUrl } from "@dueline/storage/client";
import { afterAll, afterEach, expect, it, onTestFinished, vi } from "vitest";
import { listen, startDisk } from "./support/buckets";
import { png } from "./support/files";
import { ask, download } from "./support/upload";

const disk = await startDisk();
const storage = createStorage({ bucket: disk.bucket });
afterAll(() => disk.stop());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const bytes = png();
const file = new File([bytes], "a.png", { type: "image/png" });
const api = {
  requestUploadUrl: (request) => ask(storage, request),
  confirmUpload: ({ storageKey }) => storage.confirmUpload({ userId: "ann", storageKey }),
} satisfies UploadFileOptions;

/** A bucket that gives these answers in turn. */
async function scripted(...answers: (number | ((response: ServerResponse) => void))[]) {
  const bodies: Buffer[] = [];
  const server = await listen(async (request, response) => {
    const answer = answers[bodies.push(await buffer(request)) - 1]!;
    if (typeof answer === "number") response.writeHead(answer).end();
    else answer(response);
  });
  onTestFinished(server.stop);
  const ticket = { uploadUrl: `${server.origin}/a?signature=private`, storageKey: "a", publicUrl: "/a" };
  return { bodies, requestUploadUrl: async () => ticket };
}

const hangUp = (response: ServerResponse) => response.destroy();

it("requests, sends and confirms", async () => {
  const onProgress = vi.fn();
  const uploaded = await uploadFile(new File([bytes], "b.PNG"), { ...api, onProgress });
  expect(uploaded).toMatchObject({ fileName: "b.PNG", mimeType: "image/png", sizeBytes: 200 });
  expect((await download(uploaded.url)).bytes).toEqual(bytes);
  expect(onProgress).toHaveBeenLastCalledWith({ sentBytes: 200, totalBytes: 200, fraction: 1 });
});

it("gives the stable link as the URL when there is one", async () => {
  const linked = createStorage({ bucket: disk.bucket, linkBaseUrl: "/files" });
  const uploaded = await uploadFile(file, { requestUploadUrl: (request) => ask(linked, request) });
  expect(uploaded.url).toBe(`/files/${uploaded.storageKey}`);
});

it("passes on the server's refusal of an empty file, without trying again", async () => {
  const requestUploadUrl = vi.fn(api.requestUploadUrl);
  await expect(uploadFile(new File([], "a.png"), { requestUploadUrl })).rejects.toThrow("the file is empty");
  expect(requestUploadUrl).toHaveBeenCalledOnce();
});

it("sends the whole file again after passing failures", async () => {
  const bucket = await scripted(503, hangUp, 200);
  await uploadFile(file, bucket);
  expect(bucket.bodies).toEqual([bytes, bytes, bytes]);
});

it("gives up after its retries, and keeps the signature out of the error", async () => {
  const bucket = await scripted(hangUp, hangUp, 200);
  const error = await uploadFile(file, { ...bucket, retries: 1 }).catch((thrown) => thrown);
  expect([error.code, bucket.bodies.length]).toEqual(["UNAVAILABLE", 2]);
  expect(error.message).toMatch(
    /^The upload got no answer from http:\/\/127.0.0.1:\d+\. Check the connection.$/,
  );
});

it.each([
  [400, "INVALID_INPUT"],
  [403, "FORBIDDEN"],
  [404, "NOT_FOUND"],
  [412, "CONFLICT"],
  [413, "TOO_LARGE"],
])("does not repeat a PUT refused with %d", async (status, code) => {
  await expect(uploadFile(file, await scripted(status, 200))).rejects.toMatchObject({ code });
});

it.each([
  [400, "ExpiredToken", "FORBIDDEN", 2],
  [403, "ExpiredRequest", "FORBIDDEN", 2],
  [400, "InvalidToken", "FORBIDDEN", 1],
  [400, "AccessDenied", "FORBIDDEN", 1],
  [400, "EntityTooLarge", "TOO_LARGE", 1],
  [415, "InvalidMimeType", "UNSUPPORTED_TYPE", 1],
  [400, "IncompleteBody", "UNAVAILABLE", 1],
])("takes a %d with %s as %s, after %d PUTs", async (status, s3Code, code, puts) => {
  const refuse = (response: ServerResponse) =>
    response.writeHead(status).end(`<Error><Code>${s3Code}</Code><Message>No</Message></Error>`);
  const bucket = await scripted(refuse, refuse);
  await expect(uploadFile(file, { ...bucket, retries: 0 })).rejects.toMatchObject({ code });
  expect(bucket.bodies).toHaveLength(puts);
});

it("keeps a file that was confirmed just as its upload was cancelled, and deletes one that was not", async () => {
  const remove = vi.fn();
  const late = new AbortController();
  const confirmUpload = (claim: { storageKey: string }) =>
    api.confirmUpload(claim).finally(() => late.abort());
  const cancelled = { code: "CANCELLED" };
  const options = { ...api, confirmUpload, delete: remove };
  await expect(uploadFile(file, { ...options, signal: late.signal })).rejects.toMatchObject(cancelled);
  expect(remove).not.toHaveBeenCalled();

  const early = new AbortController();
  const onProgress = ({ fraction }: { fraction: number }) => fraction === 1 && early.abort();
  await expect(uploadFile(file, { ...options, onProgress, signal: early.signal })).rejects.toMatchObject(
    cancelled,
  );
  expect(remove.mock.calls).toEqual([[{ storageKey: expect.any(String) }]]);
});

it("takes a writeOnce refusal after a lost answer as success", async () => {
  await expect(uploadFile(file, await scripted(hangUp, 412))).resolves.toMatchObject({ storageKey: "a" });
});

it.each([
  new Error("Failed to fetch", { cause: new TypeError("Failed to fetch") }),
  Object.assign(new Error("busy"), { data: { httpStatus: 503 } }),
  Object.assign(new Error("a proxy's page is no JSON"), { meta: { response: { status: 502 } } }),
])("confirms again after %s without sending again", async (error) => {
  const bucket = await scripted(200);
  const confirmUpload = vi.fn().mockRejectedValueOnce(error).mockResolvedValue({ publicUrl: "/fresh" });
  expect((await uploadFile(file, { ...bucket, confirmUpload })).url).toBe("/fresh");
  expect(bucket.bodies).toHaveLength(1);
});

it("cancels before it starts, while it waits for the server, and while it sends", async () => {
  const cancelled = { code: "CANCELLED" };
  const confirmUpload = vi.fn();
  const requestUploadUrl = vi.fn(() => new Promise<never>(() => {}));
  await expect(uploadFile(file, { requestUploadUrl, signal: AbortSignal.abort() })).rejects.toMatchObject(
    cancelled,
  );
  expect(requestUploadUrl).not.toHaveBeenCalled();

  const waiting = new AbortController();
  const pending = uploadFile(file, { requestUploadUrl, signal: waiting.signal });
  waiting.abort();
  await expect(pending).rejects.toMatchObject(cancelled);

  const sending = new AbortController();
  const bucket = await scripted(() => sending.abort());
  await expect(uploadFile(file, { ...bucket, confirmUpload, signal: sending.signal })).rejects.toMatchObject(
    cancelled,
  );
  expect(confirmUpload).not.toHaveBeenCalled();
});

it("gives up on a connection that stays silent for two minutes", async () => {
  const bucket = await scripted();
  class SilentRequest {
    upload = {};
    status = 0;
    onloadend = () => {};
    open() {}
    setRequestHeader() {}
    send() {}
    abort = () => this.onloadend();
  }
  vi.stubGlobal("XMLHttpRequest", SilentRequest);
  vi.useFakeTimers();
  const failed = vi.fn();
  uploadFile(file, { ...bucket, retries: 0 }).catch(failed);
  await vi.advanceTimersByTimeAsync(119_000);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect(failed).toHaveBeenCalledWith(expect.objectContaining({ code: "UNAVAILABLE" }));
});

it("uploadToS3WithPresignedUrl takes a type or a Blob's own, and throws on a refusal", async () => {
  const { uploadUrl } = await ask(storage);
  expect((await uploadToS3WithPresignedUrl(uploadUrl, bytes, "image/png")).status).toBe(200);
  expect((await uploadToS3WithPresignedUrl(uploadUrl, file)).status).toBe(200);
  await expect(uploadToS3WithPresignedUrl(uploadUrl, bytes, "image/gif")).rejects.toThrow(
    "403 (This URL is signed for the Content-Type image/png)",
  );
});

it("refuses a URL that is only a path outside a browser, without quoting it", async () => {
  const ticket = { uploadUrl: "/files?token=private", storageKey: "a", publicUrl: "/a" };
  const error = await uploadFile(file, { requestUploadUrl: async () => ticket }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "INVALID_INPUT", message: expect.stringContaining("full baseUrl") });
  expect(inspect(error)).not.toContain("private");
});
