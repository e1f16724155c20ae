import type { TaskDefinition } from "@dueline/core";
import { z } from "zod/v4";
import type { JsonSchema, Side } from "./parts";
import { fromValibot } from "./valibot";
import { fromZod3 } from "./zod-3";

type Schema = NonNullable<TaskDefinition["payload"]>;

/** Each tells its library to leave open just the field that JSON Schema cannot express, and keep the rest. */
const LENIENT = new Map<string, object>([
  ["zod", { unrepresentable: "any" }],
  ["valibot", { errorMode: "ignore" }],
  ["arktype", { fallback: ({ base }: { base: unknown }) => base }],
]);

/** A schema as JSON Schema 2020-12, or `null` if there is no way to tell. */
export function jsonSchemaOf(schema: Schema, side: Side): JsonSchema | null {
  try {
    const described = describe(schema, side);
    return described ? JSON.parse(JSON.stringify(described)) : null;
  } catch {
    // A form can still offer a JSON editor, and the other types must not be lost with this one.
    return null;
  }
}

function describe(schema: Schema, side: Side): unknown {
  const { vendor, jsonSchema } = Object(schema["~standard"]);
  const libraryOptions = LENIENT.get(vendor);
  if (jsonSchema) return jsonSchema[side]({ target: "draft-2020-12", libraryOptions });
  // Before 4.2, Zod's schemas could not describe themselves.
  if ("_zod" in schema) return z.toJSONSchema(schema as z.ZodType, { io: side, ...libraryOptions });
  const convert = vendor === "valibot" ? fromValibot : vendor === "zod" ? fromZod3 : undefined;
  return convert && { $schema: "https://json-schema.org/draft/2020-12/schema", ...convert(schema, side) };
}
