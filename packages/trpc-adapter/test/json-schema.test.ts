import { createScheduler, defineTask, memoryStore, type TaskDefinition } from "@dueline/core";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod/v3";

async function described(payload: NonNullable<TaskDefinition["payload"]>) {
  const task = defineTask("job", { payload, result: payload, handler: (given) => given });
  const handle = createAdminHandler({
    scheduler: createScheduler({ store: memoryStore(), tasks: [task] }),
    authorize: () => true,
  });
  const [{ payloadSchema, resultSchema }] = await (
    await handle(new Request("http://app.test/admin/scheduler/types"))
  ).json();
  return { payloadSchema, resultSchema };
}

const valibot = v.object({
  to: v.pipe(v.string(), v.email(), v.maxLength(600), v.description("Who gets it")),
  copies: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  urgent: v.optional(v.boolean(), true),
  format: v.picklist(["html", "text"]),
  tags: v.array(v.nullable(v.string())),
  size: v.pipe(v.string(), v.transform(Number), v.minValue(3)),
  id: v.optional(v.string(), () => crypto.randomUUID()),
  at: v.date(),
  file: v.instance(URL),
});

const zod3 = z.object({
  to: z.string().email().max(600).describe("Who gets it"),
  copies: z.number().int().min(1).optional(),
  urgent: z.boolean().default(true),
  format: z.enum(["html", "text"]),
  tags: z.array(z.string().nullable()),
  size: z
    .string()
    .transform(Number)
    .refine(async (size) => size >= 3),
  id: z.string().default(() => crypto.randomUUID()),
  at: z.date(),
  file: z.map(z.string(), z.string()),
});

test.each([
  ["Valibot", valibot],
  ["Zod 3", zod3],
])("%s gets a form with no adapter", async (_, schema) => {
  const { payloadSchema, resultSchema } = await described(schema);
  expect(payloadSchema).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      to: { type: "string", format: "email", maxLength: 600, description: "Who gets it" },
      copies: { type: "integer", minimum: 1 },
      urgent: { type: "boolean", default: true },
      format: { type: "string", enum: ["html", "text"] },
      tags: { type: "array", items: { anyOf: [{ type: "string" }, { type: "null" }] } },
      size: { type: "string" },
      id: { type: "string" },
      at: { type: "string", format: "date-time" },
      file: {},
    },
    required: ["to", "format", "tags", "size", "at", "file"],
  });
  expect(resultSchema.properties.size).toEqual({});
  expect(resultSchema.required).toContain("id");
});

test.each([
  ["Valibot's adapter", toStandardJsonSchema(v.object({ to: v.string(), at: v.date() }))],
  ["ArkType", type({ to: type("string").narrow((to) => to !== ""), at: "Date | null" })],
])("with %s, a field that JSON Schema cannot express does not cost the form", async (_, schema) => {
  expect((await described(schema)).payloadSchema.properties).toMatchObject({
    to: { type: "string" },
    at: {},
  });
});
