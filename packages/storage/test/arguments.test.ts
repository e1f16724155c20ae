import { createStorage } from "@dueline/storage";
import { afterAll, expect, it } from "vitest";
import { startDisk } from "./support/buckets";

const disk = await startDisk();
afterAll(() => disk.stop());
const storage = createStorage({ bucket: disk.bucket, linkBaseUrl: "/files" });

it("has no method that ignores options, though one can be a callback", async () => {
  const members = [...Object.entries(storage), ...Object.entries(storage.admin)];
  const methods = members.filter(([, member]) => typeof member === "function");
  expect(methods.length).toBeGreaterThan(10);
  for (const [name, method] of methods) {
    const given = ["a/b.png", { download: true }, { download: true }];
    await expect(async () => method(...given)).rejects.toThrow(`${name}: takes`);
  }
  expect(["a/b.png"].map(storage.linkUrl)).toEqual(["/files/a/b.png"]);
  expect(Array.from(["a/b.png"], storage.linkUrl)).toEqual(["/files/a/b.png"]);
  // TanStack Query calls it with a context.
  const mutationFn: (key: string, context: object) => Promise<unknown> = storage.admin.stat;
  expect(await mutationFn("a/b.png", { client: {}, meta: undefined })).toBeNull();
});
