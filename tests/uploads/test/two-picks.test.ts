import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createStorage } from "@dueline/storage";
import { available, until } from "@dueline/test-servers";
import { build } from "esbuild";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { startDisk } from "../../../packages/storage/test/support/buckets";
import { png } from "../../../packages/storage/test/support/files";
import { download, PART } from "../../../packages/storage/test/support/upload";
import { checkOut } from "../../compatibility/support/releases";
import { launch, startSite } from "./support/site";

const bytes = png(5 * PART + 1000);

describe.skipIf(!available("chromium"))("one large file, picked twice in Chromium", () => {
  let browser: Browser;
  let context: BrowserContext;
  let folder: string;
  let disk: Awaited<ReturnType<typeof startDisk>>;
  let site: Awaited<ReturnType<typeof startSite>>;
  /** How many tickets were given, and how often URLs for parts were asked for. */
  let tickets: number;
  let signing: number;
  /** While this is set, the server holds back every URL for a part. */
  let held: { until: Promise<void>; release(): void } | undefined;

  function hold() {
    let release = () => {};
    held = { until: new Promise((resolve) => (release = resolve)), release: () => release() };
    return held;
  }

  beforeAll(async () => {
    [browser, disk, folder] = await Promise.all([launch(), startDisk(), mkdtemp(join(tmpdir(), "dueline-"))]);
    await writeFile(join(folder, "large.png"), bytes);
    const contexts = { general: { maxBytes: 2 ** 30 } };
    const storage = createStorage<string>({ bucket: disk.bucket, contexts, linkBaseUrl: "/files" });
    site = await startSite({
      ...storage,
      requestUploadUrl: (request) => storage.requestUploadUrl(request).finally(() => (tickets += 1)),
      async requestPartUrls(request) {
        if (request.partNumbers) signing += 1;
        if (request.partNumbers) await held?.until;
        return storage.requestPartUrls(request);
      },
    });
  });
  afterAll(() =>
    Promise.all([browser?.close(), site?.stop(), disk?.stop(), rm(folder, { recursive: true })]),
  );
  beforeEach(async () => {
    [tickets, signing, held] = [0, 0, undefined];
    context = await browser.newContext();
  });
  afterEach(() => context.close());

  async function openTab() {
    const page = await context.newPage();
    await page.goto(site.origin);
    return page;
  }

  /** Picks the file, and waits until the upload has asked for the URLs of some parts. */
  async function pick(page: Page) {
    const before = signing;
    await page.evaluate(() => window.app.render({ multipartAbove: 0 }));
    await page.setInputFiles("input", join(folder, "large.png"));
    await until(() => signing > before);
  }

  const ended = (page: Page) =>
    until(() =>
      page.evaluate(() => {
        const { status, error, file } = window.app.hooks.attachments.uploads[0]!;
        return /done|failed|cancelled/.test(status) && { status: error?.message ?? status, file };
      }),
    );
  const cancel = (page: Page) => page.evaluate(() => window.app.hooks.attachments.cancel());
  const isStored = async (file?: { publicUrl: string }) =>
    (await download(file!.publicUrl)).bytes.equals(bytes);

  it("is stored once when the user leaves the page, comes back and picks it again", async () => {
    const page = await openTab();
    const { release } = hold();
    await pick(page);
    await page.evaluate(() => window.app.leave());
    await pick(page);
    release();
    const { status, file } = await ended(page);
    expect([status, tickets, await isStored(file)]).toEqual(["done", 1, true]);
    await until(() => page.evaluate(async () => (await navigator.locks.query()).held?.length === 0));
    expect([tickets, await disk.leftovers()]).toEqual([1, []]);
  });

  it("stays when one tab confirms it and the other cancels", async () => {
    const [first, second] = [await openTab(), await openTab()];
    hold();
    await pick(first);
    held = undefined;
    await pick(second);
    const { file } = await ended(second);
    await cancel(first);
    expect([(await ended(first)).status, tickets, await isStored(file)]).toEqual(["cancelled", 1, true]);
  });

  it("goes on in one tab when the other cancels first", async () => {
    const [first, second] = [await openTab(), await openTab()];
    const { release } = hold();
    await pick(first);
    await pick(second);
    await cancel(second);
    await ended(second);
    release();
    const { status, file } = await ended(first);
    expect([status, tickets, await isStored(file)]).toEqual(["done", 1, true]);
  });

  it("is sent by 0.2.0's client, and resumed from the receipt that it left", async () => {
    const released = checkOut("0.2.0", ["packages/storage/src"], join(folder, "released"));
    const entryPoints = [join(released, "packages/storage/src/client.ts")];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false, globalName: "released" });
    const page = await openTab();
    await page.addScriptTag({ content: outputFiles[0]!.text });
    await page.setContent('<input type="file">');
    await page.setInputFiles("input", join(folder, "large.png"));
    const send = (isCut: boolean) =>
      page.evaluate((isCut) => {
        const { api } = window.app;
        const { uploadFile } = (window as unknown as { released: typeof window.app }).released;
        async function requestPartUrls(request: object) {
          const answer = await api.requestPartUrls(request);
          return isCut ? { ...answer, parts: answer.parts.slice(0, 4) } : answer;
        }
        const file = document.querySelector("input")!.files![0]!;
        return uploadFile(file, { ...api, requestPartUrls, multipartAbove: 0 });
      }, isCut);
    expect(await isStored(await send(false))).toBe(true);
    await expect(send(true)).rejects.toThrow("requestPartUrls");

    await page.reload();
    await pick(page);
    const { status, file } = await ended(page);
    expect([status, tickets, await isStored(file)]).toEqual(["done", 2, true]);
  });
});
