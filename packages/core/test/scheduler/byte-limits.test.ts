import { defineTask } from "@dueline/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { virtual } from "./fixtures";

/** Just under 1 MiB in UTF-8, and a third of that in characters. */
const TEXT = "語".repeat(349_000);
const doc = defineTask("doc", { payload: z.string(), handler() {} });
const docs = (count: number) => Array.from({ length: count }, () => ({ type: doc, payload: TEXT }));

test("the 128 MiB of a batch, of follow-ups and of children are counted in bytes", async () => {
  const parent = defineTask("parent", {
    payload: z.boolean(),
    retry: { maxRetries: 0 },
    async handler(joins, run) {
      if (joins) await run.join("docs", docs(129));
      else for (const { payload } of docs(129)) run.followUp(doc, payload);
    },
  });
  const { scheduler } = virtual([doc, parent]);
  await expect(scheduler.scheduleMany(docs(129))).rejects.toMatchObject({ code: "TOO_LARGE" });
  for (const joins of [true, false]) await scheduler.schedule(parent, joins);
  await scheduler.tick();
  const refused = { error: { message: expect.stringContaining("128 MiB") } };
  expect((await scheduler.runs()).runs).toMatchObject([refused, refused]);
});

test("so are the 8 MiB of a page", async () => {
  const { scheduler } = virtual([doc]);
  await scheduler.scheduleMany(docs(12));
  expect((await scheduler.list()).tasks).toHaveLength(9);
});
