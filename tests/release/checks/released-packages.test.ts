import { existsSync, mkdtempSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createScheduler, defineTask, memoryStore, type TaskDefinition } from "@dueline/core";
import * as todaysStorage from "@dueline/storage";
import { available, startS3 } from "@dueline/test-servers";
import { createAttachmentsRouter, sweepUploadsTask } from "@dueline/trpc-adapter/attachments";
import { initTRPC } from "@trpc/server";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { serve } from "../../../packages/storage/test/support/buckets";
import { png } from "../../../packages/storage/test/support/files";
import {
  apiOf,
  ask,
  download,
  PART,
  putPart,
  putStatus,
} from "../../../packages/storage/test/support/upload";
import { root } from "../../../scripts/packages.js";
import { releases } from "../../compatibility/support/releases";
import { releasedFolder } from "../support/released";

// A release's other packages beside today's. An app may upgrade one package at a time, old and new servers share
// a bucket during a deploy, and a browser's open tab keeps the old client.

const t = initTRPC.create();
const greet = defineTask("greet", { payload: z.string(), handler: (name) => `Hello, ${name}` });

/** A bucket on a real S3 server, which keeps the notes of uploads in parts in its own way. */
async function startBucket() {
  const { stop, ...connection } = await startS3();
  afterAll(stop);
  const sdk = createRequire(join(root, "packages/storage/"))("@aws-sdk/client-s3");
  const client = new sdk.S3Client({ ...connection, forcePathStyle: true });
  await client.send(new sdk.CreateBucketCommand({ Bucket: "uploads" })).finally(() => client.destroy());
  return { ...connection, bucket: "uploads" };
}
const s3 = available("s3") && (await startBucket());

function open<D extends TaskDefinition>(tasks: D[]) {
  const scheduler = createScheduler({ store: memoryStore(), tasks });
  onTestFinished(() => scheduler.close());
  return scheduler;
}

describe.each(releases)("%s", async (release) => {
  const folder = releasedFolder(release, ["packages", "tsconfig.base.json"]);
  // Its types are today's, which take all that it did.
  const load = <Entry>(name: string, entry = "index"): Promise<Entry> =>
    import(join(folder, "packages", name, "src", `${entry}.ts`));
  const itsStorage = await load<typeof todaysStorage>("storage");

  /** One folder of uploads, as the release and today's code each see it. `answering` is the one that serves its URLs. */
  async function sharedBucket(answering: "old" | "next") {
    const server = await serve((request) => sides[answering].bucket.handler(request));
    onTestFinished(server.stop);
    const directory = mkdtempSync(join(folder, "uploads-"));
    function side({ createStorage, diskBucket }: typeof todaysStorage) {
      const bucket = diskBucket({ directory, baseUrl: `${server.origin}/uploads` });
      const options = {
        bucket,
        contexts: { general: { maxBytes: 2 ** 30 } },
        linkBaseUrl: `${server.origin}/files`,
      };
      return { bucket, options, storage: createStorage(options) };
    }
    const sides = { old: side(itsStorage), next: side(todaysStorage) };
    return sides;
  }

  function sharedS3() {
    const side = ({ createStorage, s3Bucket }: typeof todaysStorage) => ({
      storage: createStorage({
        bucket: s3Bucket(s3 as todaysStorage.S3BucketOptions),
        contexts: { general: { maxBytes: 2 ** 30 } },
      }),
    });
    return { old: side(itsStorage), next: side(todaysStorage) };
  }

  describe.each([
    ["old", "next"],
    ["next", "old"],
  ] as const)("an upload that the %s server begins and the %s one takes", (first, second) => {
    test("is confirmed, linked to and deleted by either", async () => {
      const sides = await sharedBucket(second);
      const bytes = png();
      const ticket = await ask(sides[first].storage, { fileName: "été.png" });
      expect(await putStatus(ticket, bytes)).toBe(200);
      const claim = { userId: "ann", storageKey: ticket.storageKey };
      for (const { storage } of [sides.old, sides.next]) {
        expect(await storage.confirmUpload(claim)).toMatchObject({ fileName: "été.png", sizeBytes: 200 });
        const link = await storage.createLinkHandler({ canRead: () => true })(new Request(ticket.linkUrl!));
        expect((await download(link.headers.get("location")!)).bytes).toEqual(bytes);
      }
      await sides[first].storage.delete(claim);
      expect(await sides[second].storage.admin.stat(claim.storageKey)).toBeNull();
    });

    // 0.1.0 has no uploads in parts.
    if (release === "0.1.0") return;
    test.each(s3 ? ["disk", "S3"] : ["disk"])(
      "is joined from its parts on %s, and confirmed again by the first",
      async (kind) => {
        const sides = kind === "S3" ? sharedS3() : await sharedBucket(second);
        const bytes = png(PART + 1000);
        const ticket = await ask(sides[first].storage, { sizeBytes: bytes.length, multipart: true });
        const claim = { userId: "ann", storageKey: ticket.storageKey, uploadId: ticket.parts!.uploadId };
        expect(await putPart(ticket.uploadUrl, bytes.subarray(0, PART))).toBe(200);
        const { parts } = await sides[second].storage.requestPartUrls({ ...claim, partNumbers: [2] });
        expect(await putPart(parts[0]!.url, bytes.subarray(PART))).toBe(200);
        const { etag, publicUrl } = await sides[second].storage.confirmUpload(claim);
        expect(await sides[first].storage.confirmUpload(claim)).toMatchObject({ etag });
        expect((await download(publicUrl)).bytes.equals(bytes)).toBe(true);
      },
    );
  });

  test("its client uploads a large file through today's storage, on its bucket", async () => {
    const { uploadFile } = await load<typeof import("@dueline/storage/client")>("storage", "client");
    const storage = todaysStorage.createStorage((await sharedBucket("old")).old.options);
    const bytes = png(PART + 1);
    const file = new File([bytes], "a.png", { type: "image/png" });
    const { storageKey } = await uploadFile(file, { ...apiOf(storage), multipartAbove: 0 });
    const { url } = await storage.getUrl({ userId: "ann", storageKey });
    expect((await download(url)).bytes.equals(bytes)).toBe(true);
  });

  test("the files that its attachments router took are kept or swept by today's task", async () => {
    const its = await load<{ createAttachmentsRouter: typeof createAttachmentsRouter }>(
      "trpc-adapter",
      "attachments",
    );
    const { storage } = (await sharedBucket("next")).next;
    const task = sweepUploadsTask({ storage });
    const scheduler = open([task]);
    const options = { storage, scheduler, procedure: t.procedure, user: () => "ann", sweep: { task } };
    const routers = { old: its.createAttachmentsRouter(options), next: createAttachmentsRouter(options) };
    const { old, next } = t.router(routers).createCaller({});
    const keys = [];
    for (const confirming of [old, next, undefined]) {
      const request = { fileName: "a.png", mimeType: "image/png", sizeBytes: 200 };
      const { storageKey, ...ticket } = await old.requestUploadUrl(request);
      await putStatus(ticket, png());
      await confirming?.confirmUpload({ storageKey });
      keys.push(storageKey);
    }
    await scheduler.runMany({ status: "scheduled" });
    await scheduler.tick();
    expect(await Promise.all(keys.map(async (key) => !!(await storage.admin.stat(key))))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("its router serves today's scheduler", async () => {
    const { createScheduledTasksRouter } = await load<typeof import("@dueline/trpc-adapter")>("trpc-adapter");
    const scheduler = open([greet]);
    const router = createScheduledTasksRouter({ scheduler, procedure: t.procedure, tenant: () => "red" });
    const { tasks } = t.router({ tasks: router }).createCaller({});
    const { id } = await tasks.create({ type: "greet", payload: "Bob", in: "1h" });
    await tasks.update({ id, payload: "Ada" });
    await tasks.runNow({ id });
    await scheduler.tick();
    expect((await tasks.runs({ taskId: id })).runs).toMatchObject([{ result: "Hello, Ada" }]);
    expect((await tasks.list({})).tasks).toMatchObject([{ id, tenant: "red", status: "completed" }]);
    await tasks.delete({ id });
    await expect(tasks.byId({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  async function expectRestApi(handle: (request: Request) => Promise<Response>, base: string) {
    const json = async (path: string, init?: RequestInit) =>
      (await handle(new Request(`http://127.0.0.1${base}${path}`, init))).json();
    const body = JSON.stringify({ type: "greet", payload: "Ada", in: "1h" });
    const { id } = await json("", { method: "POST", headers: { "content-type": "application/json" }, body });
    expect(await json("?status=scheduled")).toMatchObject({ tasks: [{ id, payload: "Ada" }] });
    expect(await json(`/${id}/explain`)).toMatchObject({ reason: "not_due" });
    expect(await json("/stats")).toMatchObject({ totalTasks: 1 });
  }

  test("its REST API serves today's scheduler", async () => {
    const { createAdminHandler } = await load<typeof import("@dueline/trpc-adapter/rest")>(
      "trpc-adapter",
      "rest",
    );
    await expectRestApi(
      createAdminHandler({ scheduler: open([greet]), authorize: () => true }),
      "/admin/scheduler",
    );
  });

  if (!existsSync(join(folder, "packages/dashboard"))) return;
  test("its dashboard's handler serves today's scheduler, through today's adapter", async () => {
    // Building its own pages is left to the install tests.
    symlinkSync(join(root, "packages/dashboard/build"), join(folder, "packages/dashboard/build"));
    const { createDashboard } = await load<typeof import("@dueline/dashboard")>("dashboard");
    await expectRestApi(
      createDashboard({ scheduler: open([greet]), authorize: () => true }),
      "/admin/tasks/api",
    );
  });
});
