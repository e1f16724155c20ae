import { bound, type JsonSchema, objectOf, oneOfValues, orNull, type Side, TIMESTAMP } from "./parts";

/** The parts of Valibot's schemas and actions that are read here. Which of them exist depends on `type`. */
interface Node {
  kind: string;
  type: string;
  pipe?: Node[];
  entries: Record<string, Node>;
  wrapped: Node;
  item: Node;
  items: Node[];
  value: Node;
  options: Node[];
  literal: unknown;
  default?: unknown;
  requirement?: unknown;
  title?: string;
  description?: string;
}

const OPTIONAL = ["optional", "exact_optional", "nullish"];

/**
 * Valibot leaves JSON Schema to a second package, which an app would have to install and wrap each schema in.
 * This gives the shape, bounds and labels that a form needs.
 */
export function fromValibot(schema: unknown, side: Side): JsonSchema {
  const node = schema as Node;
  const [first, ...rest] = node.pipe ?? [];
  const json = first ? fromValibot(first, side) : shapeOf(node, side);
  let transformed = false;
  for (const action of rest) {
    // Trimming keeps a string a string, but the checks after it are no longer about the input.
    transformed ||= action.kind === "transformation" || action.kind === "schema";
    if (action.type === "title" || action.type === "description") json[action.type] = action[action.type];
    else if (!transformed) Object.assign(json, checkOf(action, json));
  }
  return transformed && side === "output" ? {} : json;
}

function shapeOf(node: Node, side: Side): JsonSchema {
  const of = (inner: Node): JsonSchema => fromValibot(inner, side);
  switch (node.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return { type: node.type };
    case "date":
      return { ...TIMESTAMP };
    case "literal":
      return oneOfValues([node.literal]);
    case "picklist":
    case "enum":
      return oneOfValues(node.options);
    case "array":
      return { type: "array", items: of(node.item) };
    case "tuple":
      return { type: "array", prefixItems: node.items.map(of) };
    case "record":
      return { type: "object", additionalProperties: of(node.value) };
    case "union":
    case "variant":
      return { anyOf: node.options.map(of) };
    case "intersect":
      return { allOf: node.options.map(of) };
    case "object":
    case "loose_object":
    case "strict_object":
    case "object_with_rest":
      return objectOf(
        Object.entries(node.entries).map(([name, entry]) => ({
          name,
          schema: of(entry),
          required: !OPTIONAL.includes(entry.type) || (side === "output" && entry.default !== undefined),
        })),
      );
    case "optional":
    case "exact_optional":
    case "nullable":
    case "nullish": {
      const inner = node.type.startsWith("null") ? orNull(of(node.wrapped)) : of(node.wrapped);
      // A form would send a computed default back as if it had been typed, so only a constant is shown.
      return typeof node.default === "function" ? inner : { ...inner, default: node.default };
    }
    default:
      return {};
  }
}

function checkOf({ type, requirement }: Node, json: JsonSchema): JsonSchema {
  if (type === "integer" || type === "safe_integer") return { type: "integer" };
  if (type === "email" || type === "uuid") return { format: type };
  if (type === "non_empty") return bound(json, "min", 1);
  const [, end] =
    (json.type === "string" ? /^(min|max)_length$/ : /^(min|max)_(length|value)$/).exec(type) ?? [];
  return end ? bound(json, end as "min" | "max", requirement) : {};
}
