import { createStorage } from "@dueline/storage";
import { afterAll, expect, it } from "vitest";
import { startDisk } from "./support/buckets";

const disk = await startDisk();
afterAll(() => disk.stop());
const storage = createStorage({ bucket: disk.bucket, linkBaseUrl: "/files" });

it("has no method that ignores an argument, though one can be a callback", async () => {
  const members = [...Object.entries(storage), ...Object.entries(storage.admin)];
  const methods = members.filter(([, member]) => typeof member === "function");
  expect(methods.length).toBeGreaterThan(10);
  for (const [name, method] of methods) {
    await expect(async () => method("a/b.png", {}, { download: true })).rejects.toThrow(`${name}: takes`);
  }
  expect(["a/b.png"].map(storage.linkUrl)).toEqual(["/files/a/b.png"]);
});
