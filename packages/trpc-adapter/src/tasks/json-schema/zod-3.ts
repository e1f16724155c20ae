import { bound, type JsonSchema, objectOf, oneOfValues, orNull, type Side, TIMESTAMP } from "./parts";

/** The parts of Zod 3's schemas that are read here. Which of them exist depends on `typeName`. */
interface Node {
  shape: Record<string, Node>;
  _def: {
    typeName: string;
    description?: string;
    checks: { kind: string; value?: unknown; inclusive?: boolean }[];
    innerType: Node;
    schema: Node;
    type: Node;
    valueType: Node;
    items: Node[];
    options: Node[];
    value: unknown;
    values: unknown[];
    effect: { type: string };
    defaultValue(): unknown;
  } & Record<"left" | "right" | "in" | "out", Node>;
}

/** Zod 3 cannot describe itself. This gives the shape, bounds and labels that a form needs. */
export function fromZod3(schema: unknown, side: Side): JsonSchema {
  const { description } = (schema as Node)._def;
  return { ...shapeOf(schema as Node, side), ...(description && { description }) };
}

function shapeOf(node: Node, side: Side): JsonSchema {
  const def = node._def;
  const of = (inner: Node): JsonSchema => fromZod3(inner, side);
  const kind = def.typeName.slice("Zod".length).toLowerCase();
  switch (kind) {
    case "string":
    case "number":
      return withChecks({ type: kind }, def.checks);
    case "boolean":
    case "null":
      return { type: kind };
    case "date":
      return TIMESTAMP;
    case "literal":
      return oneOfValues([def.value]);
    case "enum":
      return oneOfValues(def.values);
    case "array":
      return { type: "array", items: of(def.type) };
    case "tuple":
      return { type: "array", prefixItems: def.items.map(of) };
    case "record":
      return { type: "object", additionalProperties: of(def.valueType) };
    case "union":
    case "discriminatedunion":
      return { anyOf: def.options.map(of) };
    case "intersection":
      return { allOf: [of(def.left), of(def.right)] };
    case "object":
      return objectOf(
        Object.entries(node.shape).map(([name, field]) => ({
          name,
          schema: of(field),
          required: !isOptional(field, side),
        })),
      );
    case "optional":
    case "readonly":
      return of(def.innerType);
    case "branded":
      return of(def.type);
    case "nullable":
      return orNull(of(def.innerType));
    case "default": {
      // Zod 3 hides whether a default is computed. A switch or a choice must show one, and is seldom computed.
      const inner = of(def.innerType);
      return inner.type === "boolean" || inner.enum ? { ...inner, default: def.defaultValue() } : inner;
    }
    case "effects":
      return def.effect.type === (side === "input" ? "preprocess" : "transform") ? {} : of(def.schema);
    case "pipeline":
      return of(side === "input" ? def.in : def.out);
    default:
      return {};
  }
}

/** Zod's own `isOptional` would run the app's refinements, and throws at one that is asynchronous. */
function isOptional({ _def: def }: Node, side: Side): boolean {
  if (def.typeName === "ZodDefault" || def.typeName === "ZodCatch") return side === "input";
  if (/^Zod(Optional|Any|Unknown|Undefined|Void)$/.test(def.typeName)) return true;
  const inner = def.innerType ?? def.schema ?? def.in;
  return inner !== undefined && isOptional(inner, side);
}

function withChecks(json: JsonSchema, checks: Node["_def"]["checks"]): JsonSchema {
  for (const { kind, value, inclusive } of checks) {
    if (kind === "trim") break;
    if (kind === "int") json.type = "integer";
    else if (kind === "email" || kind === "uuid") json.format = kind;
    else if ((kind === "min" || kind === "max") && inclusive !== false)
      Object.assign(json, bound(json, kind, value));
  }
  return json;
}
