import type { FieldIssue } from "@dueline/core";
import { changedNumber, whyChanged } from "../../../trpc-adapter/src/http/exact-numbers";
import type { TaskType } from "../api/types";

/** The parts of a JSON Schema that the form reads. */
interface Schema {
  type?: unknown;
  title?: string;
  description?: string;
  default?: unknown;
  examples?: unknown[];
  enum?: unknown[];
  maxLength?: number;
  properties?: Record<string, Schema>;
  required?: string[];
}

export interface PayloadField extends Omit<Schema, "required"> {
  name: string;
  kind: "text" | "number" | "boolean" | "choice" | "json";
  required: boolean;
}

/** What a value is edited by: the schema of a type's payload, or of an event's data. */
export type Described = Pick<TaskType, "payloadSchema">;

/** What is typed: the text of each field, or of the JSON editor. */
export type PayloadDraft = Record<string, string> | string;

const TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[-+][\d:]+)$/;

/** A field for each of the payload's properties, or `null` if it is not an object that a form can show. */
export function payloadFields({ payloadSchema }: Described): PayloadField[] | null {
  const { properties, required = [] }: Schema = payloadSchema ?? {};
  if (!properties) return null;
  return Object.entries(properties).map(([name, schema]) => ({
    ...schema,
    name,
    kind: kindOf(schema),
    required: required.includes(name),
  }));
}

function kindOf({ type, enum: choices }: Schema): PayloadField["kind"] {
  if (type === "string") return choices ? "choice" : "text";
  if (type === "number" || type === "integer") return "number";
  return type === "boolean" ? "boolean" : "json";
}

export function toDraft(type: Described, payload: unknown): PayloadDraft {
  const fields = payloadFields(type);
  if (!fields) return JSON.stringify(payload ?? undefined, null, 2) ?? "";
  const texts = fields.map(({ name, kind, default: fallback }) => {
    const { [name]: value = fallback } = Object(payload);
    if (value === undefined || (value === null && kind !== "json")) return [name, ""];
    return [name, kind === "json" || typeof value === "object" ? JSON.stringify(value) : String(value)];
  });
  return Object.fromEntries(texts);
}

/**
 * Only JSON's syntax, and that no number loses digits, is checked here. Whether the payload fits its schema is for the server to say. Fields cannot
 * show all that a payload can hold, so whatever was not touched is taken from `base`, which the draft was made from.
 */
export function fromDraft(
  type: Described,
  draft: PayloadDraft,
  base: unknown,
): { payload: unknown; issues: FieldIssue[] } {
  const issues: FieldIssue[] = [];
  function parse(text: string, ...path: string[]): unknown {
    try {
      const value = text.trim() ? JSON.parse(text) : undefined;
      const changed = changedNumber(text);
      if (!changed) return value;
      issues.push({ path: ["payload", ...path, ...changed.path], message: changed.message });
    } catch (error) {
      issues.push({ path: ["payload", ...path], message: `This is not JSON. ${(error as Error).message}` });
    }
  }
  function read({ name, kind, required }: PayloadField, text = ""): unknown {
    // Zod's JSON Schema cannot say that a field is a Date, and nobody types one in quotes.
    if (kind === "json") return TIMESTAMP.test(text.trim()) ? text.trim() : parse(text, name);
    if (kind === "number") {
      const number = toNumber(text);
      const message = typeof number === "number" && whyChanged(text.trim());
      if (message) issues.push({ path: ["payload", name], message });
      return number;
    }
    if (text === "" && !required) return undefined;
    return kind === "boolean" ? text === "true" : text;
  }

  if (typeof draft === "string") return { payload: parse(draft), issues };
  const shown = base === undefined ? {} : (toDraft(type, base) as Record<string, string>);
  const typed = (payloadFields(type) ?? [])
    .filter(({ name }) => draft[name] !== shown[name])
    .map((field) => [field.name, read(field, draft[field.name])]);
  const entries = Object.entries({ ...Object(base), ...Object.fromEntries(typed) });
  return { payload: Object.fromEntries(entries.filter(([, value]) => value !== undefined)), issues };
}

/** Text that is not a number is passed on as it is, so that the server refuses it by name. */
export function toNumber(text: string): number | string | undefined {
  if (text.trim() === "") return undefined;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(text.trim()) ? Number(text) : text;
}
