import type { StandardSchemaV1 } from "@standard-schema/spec";
import { invalid, refusal } from "../errors";
import { captureError } from "../rules/capture";
import { isRecord, isSame, isTimestamp } from "./json";

/** A value now, or later if a schema is asynchronous. Most are not, and a promise each would be dear. */
export type Eventually<T> = T | Promise<T>;

export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** What `work` gives, or `undefined` if it fails. */
export function attempt<T>(work: () => Eventually<T>): Eventually<{ value: T } | undefined> {
  try {
    const result = andThen(work(), (value) => ({ value }));
    return result instanceof Promise ? result.catch(() => undefined) : result;
  } catch {
    return undefined;
  }
}

type Result = StandardSchemaV1.Result<unknown>;
type Path = (string | number)[];

/** What a schema makes of a value. JSON has no dates, so a timestamp where the schema wants one is made a Date. */
export function parse(schema: StandardSchemaV1 | undefined, value: unknown): Eventually<unknown> {
  if (!schema) {
    if (value === undefined || value === null || isSame(value, {})) return undefined;
    throw invalid(
      "payload",
      "must be undefined, because this task type has no payload schema. Options come after it",
    );
  }
  return andThen(validate(schema, value), (first) => {
    if (!first.issues) return first.value;
    const dated = withDates(value, first.issues.flatMap(wantingDates));
    return dated === value ? unwrap(first) : andThen(validate(schema, dated), unwrap);
  });
}

export function validate(schema: StandardSchemaV1, value: unknown): Eventually<Result> {
  try {
    const result = schema["~standard"].validate(value);
    return result instanceof Promise ? result.catch(schemaThrew) : result;
  } catch (error) {
    return schemaThrew(error);
  }
}

function schemaThrew(error: unknown): never {
  throw invalid("payload", `made its schema throw: ${captureError(error).message}`);
}

function unwrap(result: Result): unknown {
  if (!result.issues) return result.value;
  throw refusal(
    result.issues.map((issue) => ({ path: ["payload", ...pathOf(issue)], message: issue.message })),
  );
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): Path {
  return Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
}

/** Where an issue says that a Date was expected. Standard Schema has no word for that, but Zod, Valibot and ArkType agree. */
function wantingDates(issue: StandardSchemaV1.Issue): Path[] {
  const { expected, errors, issues, unionErrors } = Object(issue);
  if (/\bdate\b/i.test(expected)) return [pathOf(issue)];
  // A union holds its members' issues. Only Zod 3 gives their paths from the root.
  if (Array.isArray(unionErrors)) return unionErrors.flatMap((error) => error.issues.flatMap(wantingDates));
  const inner: StandardSchemaV1.Issue[] = [errors, issues].find(Array.isArray)?.flat() ?? [];
  return inner.flatMap(wantingDates).map((path) => [...pathOf(issue), ...path]);
}

/** A copy with Dates for the timestamps at these paths, or the same value if there are none. */
function withDates(value: unknown, paths: Path[]): unknown {
  if (typeof value === "string")
    return paths.some(({ length }) => length === 0) && isTimestamp(value) ? new Date(value) : value;
  if (!Array.isArray(value) && !isRecord(value)) return value;
  const under = new Map<string, Path[]>();
  for (const [step, ...rest] of paths) {
    const others = under.get(String(step));
    if (others) others.push(rest);
    else under.set(String(step), [rest]);
  }
  let changed = false;
  const entries = Object.entries(value).map(([key, item]) => {
    const inner = under.get(key);
    const dated = inner ? withDates(item, inner) : item;
    changed ||= dated !== item;
    return [key, dated] as const;
  });
  if (!changed) return value;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
