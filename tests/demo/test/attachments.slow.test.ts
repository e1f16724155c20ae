import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { createTables } from "../../../apps/remix-demo/app/server/tables";

it("can record the largest attachment that it accepts", { timeout: 120_000 }, async () => {
  const folder = await mkdtemp(join(tmpdir(), "dueline-demo-"));
  // The demo reads these as it loads, and must not use a developer's own database or bucket.
  vi.stubEnv("DEMO_DATA_DIR", folder).stubEnv("DATABASE_URL", "").stubEnv("AWS_S3_BUCKET", "");
  const { storage } = await import("../../../apps/remix-demo/app/server/storage");
  const { db } = await import("../../../apps/remix-demo/app/server/database");
  onTestFinished(async () => {
    await db.close();
    await rm(folder, { recursive: true });
  });
  await db.transaction(createTables);

  const { maxBytes } = storage.contexts.general;
  const { rows } = await db.query(
    `insert into dueline_demo.attachments (storage_key, space_id, task_id, file_name, size_bytes, sha256)
     values ('', '', '', '', $1, '') returning size_bytes`,
    [maxBytes],
  );
  expect(rows).toEqual([{ size_bytes: maxBytes }]);
});
