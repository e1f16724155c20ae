import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import type { OpenUpload } from "../src/buckets/bucket";
import { Folder } from "../src/buckets/disk/folder";
import { OpenUploads } from "../src/buckets/disk/multipart";

vi.mock("../src/buckets/disk/drafts", async (original) => ({
  ...(await original()),
  async remove(path: string) {
    const part = (await readdir(path)).find((name) => name.endsWith(".1"));
    await rm(join(path, part!));
    throw new Error("crashed");
  },
}));

test("a crash while a finished upload's parts are removed does not leave it open with parts missing", async () => {
  const root = await mkdtemp(join(tmpdir(), "dueline-removal-"));
  onTestFinished(() => rm(root, { recursive: true }));
  const uploads = new OpenUploads(root, new Folder(root));
  const upload = await uploads.start({
    key: "a.txt",
    uploadId: "u",
    contentType: "text/plain",
  } as OpenUpload);
  await uploads.writePart(upload, 1, "whole");
  await expect(uploads.complete(upload, (await uploads.listParts(upload))!)).rejects.toThrow("crashed");
  expect(await uploads.find(upload.key)).toBeNull();
});
