// One large file, picked again while its first upload is under way: in the same page, or in a second tab.
import { randomUUID } from "node:crypto";
import { createStorage } from "@dueline/storage";
import { type UploadFileOptions, uploadFile } from "@dueline/storage/client";
import { until } from "@dueline/test-servers";
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { startDisk } from "./support/buckets";
import { png } from "./support/files";
import { apiOf, download, PART } from "./support/upload";

const disk = await startDisk();
const storage = createStorage({ bucket: disk.bucket, contexts: { general: { maxBytes: 2 ** 30 } } });
const api = { ...apiOf(storage), multipartAbove: 0 };
const bytes = png(4 * PART + 1000);
afterAll(() => disk.stop());

// A second copy of the client shares only localStorage with the first, as a tab with no Web Locks does.
vi.resetModules();
const inSecondTab = (await import("@dueline/storage/client")).uploadFile;

let name: string;
beforeEach(() => {
  name = `${randomUUID()}.png`;
  vi.stubGlobal("localStorage", Object.create({ getItem() {} }));
  vi.stubGlobal("navigator", {});
});
afterEach(() => vi.unstubAllGlobals());

const holds = async ({ url }: { url: string }, content = bytes) =>
  (await download(url)).bytes.equals(content);

/** Starts an upload, and holds it up at its first call of one function until the test lets it go on. */
async function heldAt(
  step: "requestPartUrls" | "confirmUpload",
  {
    upload = uploadFile,
    content = bytes,
    ...options
  }: Partial<UploadFileOptions> & { upload?: typeof uploadFile; content?: typeof bytes } = {},
) {
  let open: (() => void) | undefined;
  let gate: Promise<void> | undefined;
  async function held(input: never) {
    // A question about the upload's status passes.
    if (step === "confirmUpload" || "partNumbers" in input) {
      gate ??= new Promise((resolve) => (open = resolve));
      await gate;
    }
    return api[step](input);
  }
  const controller = new AbortController();
  const file = new File([content], name, { type: "image/png" });
  const done = upload(file, { ...api, ...options, [step]: held, signal: controller.signal });
  await until(() => open);
  return {
    finish: () => Promise.resolve(open?.()).then(() => done),
    async cancel() {
      controller.abort();
      await expect(done).rejects.toMatchObject({ code: "CANCELLED" });
    },
  };
}

describe.each([
  ["the same page", uploadFile],
  ["a second tab", inSecondTab],
])("in %s", (_, upload) => {
  it("is stored once, though the first upload goes on only after the second has ended", async () => {
    const first = await heldAt("requestPartUrls");
    const second = await (await heldAt("confirmUpload", { upload })).finish();
    expect([(await first.finish()).storageKey, await holds(second)]).toEqual([second.storageKey, true]);
    const later = await (await heldAt("confirmUpload")).finish();
    expect(later.storageKey).not.toBe(second.storageKey);
  });

  it.each(["requestPartUrls", "confirmUpload"] as const)(
    "keeps the confirmed file when the other is cancelled in %s, even if the app passes on only the key",
    async (step) => {
      const remove = ({ storageKey }: { storageKey: string }) => api.delete({ storageKey });
      const first = await heldAt(step, { delete: remove });
      const confirmed = await (await heldAt("confirmUpload", { upload })).finish();
      await first.cancel();
      expect(await holds(confirmed)).toBe(true);
    },
  );

  it("still arrives when the second is cancelled", async () => {
    const first = await heldAt("requestPartUrls");
    await (await heldAt("requestPartUrls", { upload })).cancel();
    expect(await holds(await first.finish())).toBe(true);
  });

  it("never mixes two files that differ only in their last parts", async () => {
    const content = Buffer.concat([bytes.subarray(0, 3 * PART), png(PART + 1000)]);
    const first = await heldAt("requestPartUrls");
    const second = await heldAt("requestPartUrls", { upload, content });
    const [one, other] = await Promise.all([first.finish(), second.finish()]);
    expect([await holds(one), await holds(other, content)]).toEqual([true, true]);
  });
});

it("removes the parts only when the last of the two is cancelled", async () => {
  const before = await disk.leftovers();
  const [first, second] = [await heldAt("requestPartUrls"), await heldAt("requestPartUrls")];
  await first.cancel();
  expect(await disk.leftovers()).toHaveLength(before.length + 1);
  await second.cancel();
  await until(async () => (await disk.leftovers()).length === before.length);
});

it("removes the parts through an endpoint that refuses any field but the key", async () => {
  const before = await disk.leftovers();
  const remove: typeof api.delete = (claim) =>
    Object.keys(claim).length > 1 ? Promise.reject(new Error("Unrecognized key")) : api.delete(claim);
  await (await heldAt("requestPartUrls", { delete: remove })).cancel();
  await until(async () => (await disk.leftovers()).length === before.length);
});
