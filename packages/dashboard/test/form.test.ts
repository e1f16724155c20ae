import { createScheduler, defineTask, memoryStore, type TaskOptions } from "@dueline/core";
import { expect, onTestFinished, test } from "vitest";
import { fromDraft, toDraft } from "../app/form/payload";
import { changedWhen, toWhen, type When } from "../app/form/when";

const START = "2090-01-01T00:00:17.000Z";
const END = "2095-01-01T23:59:59.000Z";

async function edited(options: TaskOptions, typed: Partial<When>) {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [defineTask("job", { handler() {} })] });
  onTestFinished(() => scheduler.close());
  const { id, schedule } = await scheduler.schedule("job", undefined, options);
  const shown = toWhen(schedule, "Asia/Tokyo");
  const after = await scheduler.update(id, changedWhen(shown, { ...shown, ...typed }) as never);
  return JSON.parse(JSON.stringify(after.schedule));
}

const CRON = { cron: "0 9 * * *", timezone: "Europe/Berlin", at: START, until: END };
const WEEKS = { every: "2w", timezone: "Europe/Berlin", at: START, until: END };

test("an edit moves no part of a schedule that was not touched", async () => {
  expect(await edited(CRON, {})).toEqual({ kind: "cron", ...CRON });
  expect(await edited(CRON, { cron: "0 8 * * *" })).toEqual({ kind: "cron", ...CRON, cron: "0 8 * * *" });
  expect(await edited(CRON, { until: "2094-01-01T01:00" })).toEqual({
    kind: "cron",
    ...CRON,
    until: "2094-01-01T00:00:00.000Z",
  });
  expect(await edited(WEEKS, { until: "" })).toEqual({
    kind: "interval",
    every: 1_209_600_000,
    timezone: "Europe/Berlin",
    anchor: START,
  });
  expect(await edited(WEEKS, { first: "2091-01-01T01:00" })).toMatchObject({
    anchor: "2091-01-01T00:00:00.000Z",
    until: END,
  });
});

test("a cron expression's start is no first run of the interval that replaces it", async () => {
  const { anchor } = await edited({ ...CRON, at: "2020-01-01T00:00Z" }, { kind: "interval" });
  expect(Date.parse(anchor)).toBeGreaterThan(Date.now());
});

test("editing one field of a payload keeps what the fields cannot show", () => {
  const properties = {
    to: { type: "string" },
    note: { type: "string" },
    rate: { type: "number", default: 5 },
    size: { type: "number" },
  };
  const type = { type: "job", description: null, hasPayload: true, payloadSchema: { properties } };
  const stored = { extra: [1], to: "a", note: "", rate: null, size: 1e-7 };
  const draft = toDraft(type, stored) as Record<string, string>;
  expect(fromDraft(type, { ...draft, to: "b" }, stored).payload).toEqual({ ...stored, to: "b" });
  expect(fromDraft(type, { ...draft, size: "2e-7" }, stored).payload).toEqual({ ...stored, size: 2e-7 });
});

test("a number that would lose digits is refused in a number field, a JSON field and the JSON editor", () => {
  const type = { payloadSchema: { properties: { id: { type: "integer" }, ids: { type: "array" } } } };
  const id = "1234567890123456789";
  const refused = (...path: unknown[]) => ({
    path,
    message: expect.stringContaining(`${id} would be stored as`),
  });
  expect(fromDraft(type, { id, ids: `[1, ${id}]` }, undefined).issues).toEqual([
    refused("payload", "id"),
    refused("payload", "ids", 1),
  ]);
  expect(fromDraft(type, `{"id": ${id}}`, undefined).issues).toEqual([refused("payload", "id")]);
  expect(fromDraft(type, { id: " +9007199254740992. ", ids: `["${id}"]` }, undefined).issues).toEqual([]);
});

test("a timestamp needs no quotes in a JSON field, which is what Zod's Date gets", () => {
  const type = { payloadSchema: { properties: { at: {} } } };
  for (const at of [START, "2090-01-01T09:30+09:30"]) {
    expect(fromDraft(type, { at: ` ${at} ` }, undefined)).toEqual({ payload: { at }, issues: [] });
  }
  expect(fromDraft(type, { at: "2090" }, undefined).payload).toEqual({ at: 2090 });
  expect(fromDraft(type, { at: "tomorrow" }, undefined).issues).toHaveLength(1);
});
