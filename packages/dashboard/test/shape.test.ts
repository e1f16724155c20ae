import { expect, test } from "vitest";
import { shapeOf } from "../app/type/shape";

test("a schema reads as a type, with its optional fields, choices and lists", () => {
  const properties = {
    kind: { type: "string", enum: ["a", "b"] },
    tags: { type: "array", items: { anyOf: [{ type: "string" }, { type: "null" }] } },
    counts: { type: "object", additionalProperties: { type: "integer" } },
    done: { const: false },
    rest: {},
  };
  expect(shapeOf({ type: "object", properties, required: ["kind", "done"] })).toBe(`{
  kind: "a" | "b"
  tags?: (string | null)[]
  counts?: {
    [key]: integer
  }
  done: false
  rest?: unknown
}`);
});
