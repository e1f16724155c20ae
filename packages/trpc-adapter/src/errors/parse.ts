import { DuelineError, type Duration, toMilliseconds } from "@dueline/core";
import { z } from "zod/v4";
import { invalid, refusal } from "./trpc-error";

const MAX_ISSUES = 20;

/** Checks an input's or an options object's shape. No input is the same as an empty one. */
export function parse<Schema extends z.ZodObject>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(withoutUndefined(input ?? {}, schema));
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap((issue) => {
    const path = issue.path.map((step) => (typeof step === "number" ? step : String(step)));
    if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
    const known = path.length === 0 ? Object.keys(schema.shape).join(", ") : "";
    const message = `is not accepted here${known && `. The fields are ${known}`}`;
    return issue.keys.slice(0, MAX_ISSUES).map((key) => ({ path: [...path, key.slice(0, 60)], message }));
  });
  throw refusal(issues.slice(0, MAX_ISSUES));
}

/** JSON drops a field that is `undefined`, so superjson and server-side callers must not be refused for one. */
function withoutUndefined(input: unknown, { shape }: z.ZodObject): unknown {
  if (!isPlainObject(input)) return input;
  const fields = Object.entries(input);
  return Object.fromEntries(
    fields.filter(([name, value]) => value !== undefined || Object.hasOwn(shape, name)),
  );
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Core's reading of a duration, with its refusal put at `field`. */
export function parseDuration(input: unknown, field: string): number {
  try {
    return toMilliseconds(input as Duration);
  } catch (error) {
    throw error instanceof DuelineError ? invalid(field, error.issues[0]?.message ?? error.message) : error;
  }
}

/** Whether core will read a value that it has not checked yet as this choice. It ignores case and spaces. */
export function means(input: unknown, choice: string): boolean {
  return typeof input === "string" && input.trim().toLowerCase() === choice;
}

/** An option that must be a function. */
export function callback(description: string): z.ZodType {
  return z.custom((value) => typeof value === "function", `must be ${description}`);
}

/** An option that must be an object with a certain method. */
export function objectWith(method: string, description: string): z.ZodType {
  return z.custom((value) => typeof Object(value)[method] === "function", `must be ${description}`);
}

/** Refuses options past the `most` arguments that a function reads. An index, as `map` adds, is let through. */
export function refuseExtra(name: string, given: IArguments, most: number): void {
  if (typeof given[most] === "object")
    throw invalid(name, "takes all its options in one object, and would ignore the argument after it");
}
