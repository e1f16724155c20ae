import type { StandardSchemaV1 } from "@standard-schema/spec";
import { invalid, refusal } from "../errors";
import { captureError } from "../rules/capture";
import { DateSearch, pathOf } from "./dates";
import { isSame } from "./json";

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

/** What a schema makes of a value. JSON has no dates, so a timestamp where the schema wants one is made a Date. */
export function parse(schema: StandardSchemaV1 | undefined, value: unknown): Eventually<unknown> {
  if (!schema) {
    if (value === undefined || value === null || isSame(value, {})) return undefined;
    throw invalid(
      "payload",
      "must be undefined, because this task type has no payload schema. Options come after it",
    );
  }
  return andThen(validateWithDates(schema, value), unwrap);
}

/** A bound on the work that a value which fits no reading can cause. */
const MOST_GUESSES = 40;

/** Validates a value as it is, and then with Dates for some of its timestamps. If all fail, it gives the nearest miss. */
function validateWithDates(schema: StandardSchemaV1, value: unknown): Eventually<Result> {
  return andThen(validate(schema, value), (first) => {
    if (!first.issues) return first;
    const search = new DateSearch(value, schema["~standard"].vendor);
    let [nearest, guesses] = [first, 0];
    const guess = ({ issues }: StandardSchemaV1.FailureResult): Eventually<Result> => {
      const dated = guesses++ < MOST_GUESSES ? search.next(issues) : undefined;
      if (dated === undefined) return nearest;
      return andThen(validate(schema, dated), (result) => {
        if (!result.issues) return result;
        if (result.issues.length < nearest.issues.length || (guesses === 1 && search.wasAskedFor))
          nearest = result;
        return guess(result);
      });
    };
    return guess(first);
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
