/** The parts of a JSON Schema that say what shape a value has. */
interface Schema {
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

/** A JSON Schema in the notation of a TypeScript type, for people. It leaves out bounds, formats and references. */
export function shapeOf(schema: Schema, indent = ""): string {
  return choicesOf(schema, indent).join(" | ");
}

function choicesOf(schema: Schema, indent: string): string[] {
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value));
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return members.flatMap((member) => choicesOf(member, indent));
  return [schema.type ?? "unknown"].flat().map((type) => {
    if (type === "object") return objectShape(schema, indent);
    if (type !== "array") return type;
    const items = choicesOf(schema.items ?? {}, indent);
    return items.length === 1 ? `${items[0]}[]` : `(${items.join(" | ")})[]`;
  });
}

function objectShape({ properties, required = [], additionalProperties }: Schema, indent: string): string {
  const inner = `${indent}  `;
  const lines = properties
    ? Object.entries(properties).map(
        ([name, field]) => `${name}${required.includes(name) ? "" : "?"}: ${shapeOf(field, inner)}`,
      )
    : [`[key]: ${shapeOf(Object(additionalProperties), inner)}`];
  return lines.length === 0 ? "{}" : `{\n${lines.map((line) => `${inner}${line}\n`).join("")}${indent}}`;
}
