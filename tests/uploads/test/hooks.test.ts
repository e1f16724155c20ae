import { createStorage } from "@dueline/storage";
import { available } from "@dueline/test-servers";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { startDisk } from "../../../packages/storage/test/support/buckets";
import { png } from "../../../packages/storage/test/support/files";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { launch, startSite } from "./support/site";

const REACTS = FULL_MATRIX ? ([18, 19] as const) : ([19] as const);

describe.skipIf(!available("chromium")).each(REACTS)("hooks on React %d", (react) => {
  let browser: Browser;
  let disk: Awaited<ReturnType<typeof startDisk>>;
  let site: Awaited<ReturnType<typeof startSite>>;
  let page: Page;

  beforeAll(async () => {
    [browser, disk] = await Promise.all([launch(), startDisk()]);
    site = await startSite(createStorage({ bucket: disk.bucket, linkBaseUrl: "/files" }), react);
  });
  afterAll(() => Promise.all([browser?.close(), site?.stop(), disk?.stop()]));
  beforeEach(async () => {
    page = await site.open(browser);
  });

  const shows = (...lines: string[]) =>
    expect.poll(() => page.locator("output, li").allTextContents(), { timeout: 30_000 }).toEqual(lines);

  it("renders on a server", async () => {
    expect(await page.evaluate(() => window.app.version)).toMatch(new RegExp(`^${react}\\.`));
    expect(await page.evaluate(() => window.app.renderToString())).toContain("<output>idle</output>");
  });

  it("uploads from a file input, and shows each file's state until cleared", async () => {
    await page.evaluate(() => window.app.render());
    await page.setInputFiles("input", [
      { name: "a.png", mimeType: "image/png", buffer: png() },
      { name: "empty.png", mimeType: "image/png", buffer: Buffer.alloc(0) },
    ]);
    await shows("idle", "a.png done 1", "empty.png failed 0");
    expect(await page.evaluate(() => window.app.hooks.attachments.uploads[1]?.error?.message)).toContain(
      "is empty",
    );
    await page.evaluate(() => window.app.hooks.attachments.clear());
    await shows("idle");
  });

  it("keeps the other files when one fails, and tells the callbacks about each", async () => {
    const { names, events } = await page.evaluate(async () => {
      const { render, hooks, png } = window.app;
      const events: string[] = [];
      render({
        concurrency: 1,
        onUploadStart: (upload) => events.push(`start ${upload.fileName}`),
        onUploadComplete(file) {
          events.push(`complete ${file.fileName}`);
          throw new Error("a fault in the app's callback");
        },
        onError: (error, upload) => events.push(`${upload.fileName} ${error.message.split(";")[0]}`),
      });
      const pdf = new File(["%PDF-"], "b.pdf", { type: "application/pdf" });
      const parts = await hooks.attachments.handleFileUpload([png("a.png"), pdf, png("c.png")]);
      return { names: parts.map((part) => part.filename), events };
    });
    expect(names).toEqual(["a.png", "c.png"]);
    expect(events.toSorted()).toEqual([
      "b.pdf mimeType: application/pdf is not allowed",
      "complete a.png",
      "complete c.png",
      "start a.png",
      "start b.pdf",
      "start c.png",
    ]);
  });

  it("uploads parts whose blob URLs are revoked straight afterwards, and refuses other URLs", async () => {
    const seen = await page.evaluate(async () => {
      const { render, hooks, png, hash } = window.app;
      const errors: string[] = [];
      render({ concurrency: 1, onError: (error) => errors.push(error.message) });
      const file = png("a.png");
      const [url, dead] = [URL.createObjectURL(new Blob([file])), URL.createObjectURL(file)];
      URL.revokeObjectURL(dead);
      const pending = hooks.attachments.handleFileUpload([
        png("first.png"),
        { type: "file", filename: "pasted", mimeType: "image/png", url },
        { type: "file", filename: "dead.png", url: dead },
        { type: "file", filename: "old.png", url: "/files/old.png" },
      ]);
      URL.revokeObjectURL(url);
      const part = (await pending)[1]!;
      return { part, errors, same: (await hash(await fetch(part.url))) === (await hash(file)) };
    });
    expect(seen).toMatchObject({
      same: true,
      part: { type: "file", filename: "pasted", mimeType: "image/png" },
    });
    expect(seen.errors.toSorted()).toEqual([
      expect.stringContaining("revoked"),
      expect.stringContaining("blob: or"),
    ]);
  });

  it("reads and returns the ai package's mediaType", async () => {
    const part = await page.evaluate(async () => {
      const { render, hooks, png, api } = window.app;
      let asked: string | undefined;
      render({
        requestUploadUrl(request) {
          asked ??= request.mimeType;
          return api.requestUploadUrl(request);
        },
      });
      const url = URL.createObjectURL(new Blob([png("a")]));
      const [uploaded] = await hooks.attachments.handleFileUpload({
        type: "file",
        mediaType: "image/png",
        url,
      });
      return { asked, ...uploaded };
    });
    expect(part).toMatchObject({ asked: "image/png", mediaType: "image/png", mimeType: "image/png" });
  });

  it("tells the same callbacks about images", async () => {
    const events = await page.evaluate(async () => {
      const { render, hooks, png } = window.app;
      const events: string[] = [];
      render({
        onUploadStart: (upload) => events.push(`start ${upload.fileName}`),
        onUploadComplete: (file) => events.push(`complete ${file.fileName}`),
        onError: (_, upload) => events.push(`error ${upload.fileName}`),
      });
      await hooks.image.handleImageUpload(png("a.png"));
      await hooks.image.handleImageUpload(new File([], "b.png")).catch(() => events.push("rejected"));
      return events;
    });
    expect(events).toEqual(["start a.png", "complete a.png", "start b.png", "error b.png", "rejected"]);
  });

  it("bounds parallel uploads across calls, and frees the place of one that is cancelled", async () => {
    const test = await page.evaluateHandle(() => {
      const { render, hooks, png, gate } = window.app;
      const { waiting, requestUploadUrl } = gate();
      const errors: Error[] = [];
      render({ concurrency: 2, requestUploadUrl, onError: (error) => errors.push(error) });
      hooks.attachments.handleFileUpload([png("a"), png("b"), png("c")]);
      hooks.attachments.handleFileUpload([png("d"), png("e")]);
      const cancel = (index: number) => hooks.attachments.cancel(hooks.attachments.uploads[index]!.id);
      return { waiting, errors, cancel };
    });
    await shows("busy", "a uploading 0", "b uploading 0", "c queued 0", "d queued 0", "e queued 0");
    await test.evaluate(({ cancel }) => [cancel(2), cancel(0)]);
    await shows("busy", "a cancelled 0", "b uploading 0", "c cancelled 0", "d uploading 0", "e queued 0");
    await test.evaluate(({ waiting }) => waiting.get("b")!());
    await shows("busy", "a cancelled 0", "b done 1", "c cancelled 0", "d uploading 0", "e uploading 0");
    await page.evaluate(() => window.app.hooks.attachments.cancel());
    await shows("idle", "a cancelled 0", "b done 1", "c cancelled 0", "d cancelled 0", "e cancelled 0");
    expect(await test.evaluate(({ errors }) => errors.length)).toBe(0);
  });

  it("keeps its handler across renders, uses the latest callback, and finishes after unmounting", async () => {
    const seen = await page.evaluate(async () => {
      const { render, hooks, png, unmount } = window.app;
      const calls: string[] = [];
      render({ onUploadComplete: () => calls.push("old") });
      const { handleFileUpload } = hooks.attachments;
      const pending = handleFileUpload(png("a.png"));
      render({ onUploadComplete: () => calls.push("new") });
      const stable = handleFileUpload === hooks.attachments.handleFileUpload;
      unmount();
      return { stable, uploaded: (await pending).length, calls };
    });
    expect(seen).toEqual({ stable: true, uploaded: 1, calls: ["new"] });
  });

  it("gives an image's URL, and stays busy until the last image is done", async () => {
    const test = await page.evaluateHandle(() => {
      const { render, hooks, png, gate } = window.app;
      const { waiting, requestUploadUrl } = gate();
      render({ requestUploadUrl });
      return { waiting, urls: ["a", "b"].map((name) => hooks.image.handleImageUpload(png(name))) };
    });
    const finish = (name: string, index: number) =>
      test.evaluate(
        ({ waiting, urls }, [name, index]) => {
          waiting.get(name)!();
          return urls[index];
        },
        [name, index] as const,
      );

    expect(await finish("a", 0)).toMatch(/^\/files\/attachments\/ann\/general\/.+\.png$/);
    await page.waitForFunction(() => window.app.hooks.image.progress === 0.5);
    await shows("busy");
    await finish("b", 1);
    await shows("idle");
  });

  it("rejects what is no image, and forgets the error at the next upload", async () => {
    await page.evaluate(() => window.app.render());
    const text = page.evaluate(() =>
      window.app.hooks.image.handleImageUpload(new File(["a"], "a.txt", { type: "text/plain" })),
    );
    await expect(text).rejects.toThrow("text/plain is not an image");
    await page.waitForFunction(() => window.app.hooks.image.error !== undefined);
    await page.evaluate(() => window.app.hooks.image.handleImageUpload(window.app.png("a.png")));
    await page.waitForFunction(() => window.app.hooks.image.error === undefined);
  });
});
