/** Some JSON Schema. The empty one allows anything, and stands for what cannot be described. */
export type JsonSchema = Record<string, unknown>;

/** Whether to describe what a schema takes, or what it makes of that. */
export type Side = "input" | "output";

export const TIMESTAMP: JsonSchema = { type: "string", format: "date-time" };

export function objectOf(fields: { name: string; schema: JsonSchema; required: boolean }[]): JsonSchema {
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    required: fields.flatMap(({ name, required }) => (required ? name : [])),
  };
}

export function oneOfValues(values: readonly unknown[]): JsonSchema {
  if (values.some((value) => value !== null && !/^(string|number|boolean)$/.test(typeof value))) return {};
  const types = new Set(values.map((value) => (value === null ? "null" : typeof value)));
  return { ...(types.size === 1 && { type: [...types][0] }), enum: values };
}

export function orNull(schema: JsonSchema): JsonSchema {
  return { anyOf: [schema, { type: "null" }] };
}

/** The keyword for a lower or upper bound, which depends on what is measured. */
export function bound({ type }: JsonSchema, end: "min" | "max", value: unknown): JsonSchema {
  const measure = { string: "Length", array: "Items", number: "imum", integer: "imum" }[String(type)];
  return measure && typeof value === "number" ? { [end + measure]: value } : {};
}
