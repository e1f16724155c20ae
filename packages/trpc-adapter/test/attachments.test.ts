import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createScheduler, defineTask, memoryStore, type Store } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createStorage, diskBucket, type KeyLayout, StorageError } from "@dueline/storage";
import { createDatabase, until } from "@dueline/test-servers";
import { createAttachmentsRouter, sweepUploadsTask } from "@dueline/trpc-adapter/attachments";
import { createTRPCClient, httpLink } from "@trpc/client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { ann, bob, refusal, signedIn, t } from "./support/app";
import { mount } from "./support/mount";
import { serve } from "./support/serve";

const SWEEP = "dueline.sweep-uploads";
const note = { fileName: "note.txt", mimeType: "text/plain", sizeBytes: 5 };
const checksum = defineTask("checksum", {
  payload: z.object({ storageKey: z.string(), etag: z.string() }),
  handler() {},
});

function setUp(newStore: () => Store = memoryStore, keys?: KeyLayout) {
  const directory = mkdtempSync(join(tmpdir(), "dueline-attachments-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  const bucket = diskBucket({ directory, baseUrl: "http://app.test/uploads" });
  const storage = createStorage({
    bucket,
    keys,
    linkBaseUrl: "/files",
    contexts: { general: { types: ["text/plain"] }, post: { types: ["text/plain"] } },
  });
  const sweep = sweepUploadsTask({ storage });
  function newScheduler() {
    const scheduler = createScheduler({ store: newStore(), tasks: [checksum, sweep] });
    onTestFinished(() => scheduler.close());
    return scheduler;
  }
  const scheduler = newScheduler();
  const router = t.router({
    plain: createAttachmentsRouter({ storage, procedure: t.procedure, user: (ctx) => ctx.user?.id }),
    files: createAttachmentsRouter({
      storage,
      procedure: signedIn,
      user: (ctx) => ctx.user.id,
      scheduler,
      onConfirm: {
        task: checksum,
        payload: ({ storageKey, etag }) => ({ storageKey, etag }),
        contexts: ["general"],
        tenant: (ctx) => ctx.user.space,
      },
      sweep: { task: sweep },
    }),
  });
  const { files, plain } = router.createCaller(ann);
  async function upload(request: Parameters<typeof files.requestUploadUrl>[0] = note, api = files) {
    const { uploadUrl, headers, storageKey } = await api.requestUploadUrl(request);
    await bucket.handler(
      new Request(uploadUrl, {
        method: "PUT",
        headers: { ...headers, "content-length": "5" },
        body: "hello",
      }),
    );
    return { storageKey };
  }
  const timer = ({ storageKey }: { storageKey: string }) =>
    ({ type: SWEEP, key: `timer:${storageKey}` }) as const;
  const exists = async ({ storageKey }: { storageKey: string }) =>
    (await storage.admin.stat(storageKey)) !== null;
  return { bucket, storage, sweep, scheduler, newScheduler, router, files, plain, upload, timer, exists };
}

test("a file is requested, confirmed, read and deleted over HTTP, with no scheduler", async () => {
  const { router, bucket, plain, upload, exists, scheduler } = setUp();
  const api = createTRPCClient<typeof router>({ links: [httpLink({ url: await serve(router, ann) })] }).plain;
  expect(await api.requestUploadUrl.mutate({ ...note, mimeType: "", context: "post" })).toMatchObject({
    headers: { "Content-Type": "text/plain" },
    linkUrl: expect.stringMatching(/^\/files\/attachments\/ann\/post\//),
  });
  const file = await upload(note, plain);
  expect(await api.confirmUpload.mutate(file)).toMatchObject({
    success: true,
    ...note,
    etag: expect.any(String),
  });
  const { url } = await api.getUrl.query({ ...file, download: true });
  expect(await (await bucket.handler(new Request(url))).text()).toBe("hello");
  expect(await api.delete.mutate(file)).toEqual({ success: true });
  expect([await exists(file), (await scheduler.list()).total]).toEqual([false, 0]);
});

test("refusals have their codes and fields", async () => {
  const { router, plain, upload } = setUp();
  const file = await upload();
  expect(await refusal(plain.requestUploadUrl({ ...note, sizeBytes: 1e9 }))).toBe(
    "PAYLOAD_TOO_LARGE sizeBytes",
  );
  expect(await refusal(plain.requestUploadUrl({ ...note, mimeType: "text/html" }))).toBe(
    "UNSUPPORTED_MEDIA_TYPE mimeType",
  );
  expect(await refusal(plain.requestUploadUrl({ ...note, context: "x" as "post" }))).toBe(
    "BAD_REQUEST context",
  );
  expect(await refusal(plain.requestUploadUrl({ ...note, ...{ userId: "bob" } }))).toBe("BAD_REQUEST userId");
  const { storageKey } = await plain.requestUploadUrl(note);
  expect(await refusal(plain.confirmUpload({ storageKey }))).toBe("NOT_FOUND storageKey");
  for (const action of ["confirmUpload", "getUrl", "delete"] as const) {
    expect(await refusal(router.createCaller(bob).files[action](file))).toBe("FORBIDDEN storageKey");
    expect(await refusal(router.createCaller({ user: null }).plain[action](file))).toBe("UNAUTHORIZED");
  }
});

test("confirming takes the request's own fields beside the key, and trusts none", async () => {
  const { plain, upload } = setUp();
  const lies = { fileName: "x.png", mimeType: "image/png", sizeBytes: 1, context: "post" } as const;
  const file = await upload();
  expect(await plain.confirmUpload({ ...file, ...lies })).toMatchObject({ ...note, context: "general" });
  expect(await refusal(plain.confirmUpload({ ...file, ...{ userId: "bob" } }))).toBe("BAD_REQUEST userId");
});

test("a file in parts is joined by confirming, and the sweep leaves no part of one that is not", async () => {
  const { files, router, bucket, scheduler, timer, exists } = setUp();
  const bytes = Buffer.alloc(5 * 2 ** 20 + 1, "a");
  async function sendParts() {
    const { storageKey, parts } = await files.requestUploadUrl({
      ...note,
      sizeBytes: bytes.length,
      multipart: true,
    });
    const upload = { storageKey, uploadId: parts!.uploadId };
    for (const { partNumber, url } of (await files.requestPartUrls({ ...upload, partNumbers: [1, 2] }))
      .parts) {
      const body = bytes.subarray((partNumber - 1) * parts!.partBytes, partNumber * parts!.partBytes);
      expect((await bucket.handler(new Request(url, { method: "PUT", body }))).status).toBe(200);
    }
    return upload;
  }
  const [kept, forgotten] = [await sendParts(), await sendParts()];
  expect(await refusal(router.createCaller(bob).files.requestPartUrls(kept))).toBe("FORBIDDEN storageKey");
  expect((await files.confirmUpload({ storageKey: kept.storageKey })).sizeBytes).toBe(bytes.length);

  const open = (await bucket.multipart!.find(forgotten.storageKey))!;
  expect(await bucket.multipart!.listParts(open)).toHaveLength(2);
  await scheduler.runNow(timer(forgotten));
  await until(async () => (await scheduler.tick()) && (await scheduler.list({ enabled: true })).total === 0);
  expect([await exists(kept), await bucket.multipart!.listParts(open)]).toEqual([true, null]);
  expect(await refusal(files.requestPartUrls(forgotten))).toBe("NOT_FOUND uploadId");
});

test("the sweep of an abandoned upload spares the file that was confirmed at the same key long before", async () => {
  const keys = { create: () => "avatar.txt", parse: () => ({ userId: "ann", context: "general" }) };
  const { files, upload, scheduler, timer, exists } = setUp(memoryStore, keys);
  const file = await upload();
  expect(await scheduler.get(timer(file))).not.toBeNull();
  await files.confirmUpload(file);
  // As pruning does, in time.
  for (const { id } of (await scheduler.list()).tasks) await scheduler.delete(id);
  const { replaces } = await files.requestUploadUrl(note);
  expect([replaces, await scheduler.get(timer(file))]).toEqual([true, null]);
  await files.delete({ ...file, partsOnly: true });
  expect(await exists(file)).toBe(true);
});

test("a bucket that is down is a 503 that does not name it", async () => {
  const { bucket, router, upload } = setUp();
  const input = encodeURIComponent(JSON.stringify(await upload()));
  vi.spyOn(bucket, "stat").mockRejectedValue(new StorageError("UNAVAILABLE", "private-bucket refused"));
  const response = await fetch(`${await serve(router, ann)}/files.getUrl?input=${input}`);
  expect(response.status).toBe(503);
  expect(await response.text()).not.toContain("private-bucket");
});

test("wrong options are refused when it is built", () => {
  const { storage, scheduler, sweep } = setUp();
  const build = (options: object) => () =>
    createAttachmentsRouter({ storage, procedure: signedIn, user: () => "ann", ...options });
  expect(build({ sweep: { task: sweep } })).toThrow(/^scheduler: is needed/);
  expect(build({ scheduler, sweep: { task: sweep, after: "1h" } })).toThrow(/^sweep.after: must be longer/);
  expect(build({ scheduler, sweep: { task: sweepUploadsTask({ storage, type: "other" }) } })).toThrow(
    /^sweep.task: /,
  );
  expect(build({ scheduler, onConfirm: { task: checksum, payload() {}, contexts: ["posts"] } })).toThrow(
    /^onConfirm.contexts: /,
  );
});

test("a key too long for a task still works", async () => {
  const { router, upload, scheduler } = setUp();
  const { files } = router.createCaller({ user: { id: "u".repeat(200), space: "a" } });
  await files.confirmUpload(await upload(note, files));
  expect((await scheduler.list({ type: SWEEP, status: "cancelled" })).total).toBe(1);
});

test.each(["delete", "wait"])("a tenant's own sweep task (%s) deletes nobody's file", async (step) => {
  const { plain, upload, scheduler, exists } = setUp();
  const file = await upload(note, plain);
  const { b } = mount({}, scheduler);
  const { id } = await b.create({ type: SWEEP, payload: { ...file, step } });
  await until(async () => (await scheduler.tick()) && (await b.list({ enabled: true })).total === 0);
  expect([await exists(file), (await b.byId({ id })).status]).toEqual([true, "failed"]);
});

test("a caller can shorten a URL's life, but not lengthen it", async () => {
  const { plain, upload } = setUp();
  const file = await upload();
  for (const expiresInSeconds of [60, 86_400]) {
    expect((await plain.getUrl({ ...file, expiresInSeconds })).expiresIn).toBe(expiresInSeconds);
  }
  expect(await refusal(plain.getUrl({ ...file, expiresInSeconds: 86_401 }))).toBe(
    "BAD_REQUEST expiresInSeconds",
  );
});

describe("on PostgreSQL", () => {
  async function onPostgres() {
    const connectionString = await createDatabase();
    return setUp(() => postgresStore({ connectionString }));
  }

  test("confirming schedules one task, however often and in whatever state", async () => {
    const { files, upload, scheduler } = await onPostgres();
    const file = await upload();
    const [confirmed] = await Promise.all(Array.from({ length: 5 }, () => files.confirmUpload(file)));
    await scheduler.tick();
    await files.confirmUpload(file);
    await files.confirmUpload(await upload({ ...note, context: "post" }));
    expect((await scheduler.list({ type: "checksum" })).tasks).toMatchObject([
      { status: "completed", tenant: "a", createdBy: "ann", payload: { ...file, etag: confirmed?.etag } },
    ]);
    expect((await scheduler.forTenant("a").list()).total).toBe(1);
  });

  test("an unconfirmed file is swept after its grace, and a confirmed one's timer is cancelled", async () => {
    const { files, upload, scheduler, timer, exists } = await onPostgres();
    const [kept, forgotten] = [await upload(), await upload()];
    await files.confirmUpload(kept);
    expect((await scheduler.get(timer(kept)))?.status).toBe("cancelled");
    const waiting = (await scheduler.get(timer(forgotten)))!;
    expect(waiting.nextRunAt!.getTime() - waiting.createdAt.getTime()).toBe(25 * 3_600_000);
    // Even once its verdict has been pruned, running a confirmed file's timer does nothing.
    await scheduler.delete({ type: SWEEP, key: `verdict:${kept.storageKey}` });
    for (const file of [kept, forgotten]) await scheduler.runNow(timer(file));
    await until(
      async () => (await scheduler.tick()) && (await scheduler.list({ enabled: true })).total === 0,
    );
    expect([await exists(kept), await exists(forgotten)]).toEqual([true, false]);
  });

  test("a confirmation is refused while the file is being deleted", async () => {
    const { files, upload, scheduler, newScheduler, timer, storage, exists } = await onPostgres();
    const file = await upload();
    let finish = () => {};
    const deleting = vi.spyOn(storage.admin, "delete").mockReturnValue(
      new Promise((resolve) => {
        finish = resolve;
      }),
    );
    await scheduler.runNow(timer(file));
    await newScheduler().start();
    await until(() => deleting.mock.calls.length > 0);
    const answer = await refusal(files.confirmUpload(file)).finally(finish);
    expect([answer, await exists(file)]).toEqual(["NOT_FOUND storageKey", true]);
    expect((await scheduler.list({ type: "checksum" })).total).toBe(0);
  });

  test("a timer that runs after the verdict, and is never cancelled, deletes nothing", async () => {
    const { files, upload, scheduler, timer, exists } = await onPostgres();
    const file = await upload();
    vi.spyOn(scheduler, "cancel").mockRejectedValueOnce(new Error("the process died here"));
    expect(await refusal(files.confirmUpload(file))).toBe("INTERNAL_SERVER_ERROR");
    await scheduler.runNow(timer(file));
    await until(
      async () => (await scheduler.tick()) && (await scheduler.list({ enabled: true })).total === 0,
    );
    expect([await exists(file), await refusal(files.confirmUpload(file))]).toEqual([true, "ACCEPTED"]);
  });

  test("in a race with other schedulers' workers, a file stays exactly when it was confirmed", async () => {
    const { files, upload, scheduler, newScheduler, timer, exists } = await onPostgres();
    await Promise.all([newScheduler().start(), newScheduler().start()]);
    const uploads = await Promise.all(Array.from({ length: 40 }, () => upload()));
    const answers: string[] = [];
    // The sweep's head start grows when it loses and shrinks when it wins, so the two keep meeting on any machine.
    let headStart = 0;
    for (const file of uploads) {
      await scheduler.runNow(timer(file));
      await new Promise((resolve) => setTimeout(resolve, headStart));
      const answer = await refusal(files.confirmUpload(file));
      headStart = answer === "ACCEPTED" ? Math.min(headStart * 1.3 + 1, 500) : headStart * 0.7;
      answers.push(answer);
    }
    await until(async () => (await scheduler.list({ enabled: true })).total === 0);
    const outcomes = await Promise.all(
      uploads.map(async (file, index) => `${answers[index]}, ${(await exists(file)) ? "kept" : "swept"}`),
    );
    expect(new Set(outcomes)).toEqual(new Set(["ACCEPTED, kept", "NOT_FOUND storageKey, swept"]));
  });
});
