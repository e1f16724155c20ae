import type { StandardSchemaV1 } from "@standard-schema/spec";
import { refusal } from "../errors";
import { gainsFields, withChangingDefaults } from "./defaults";
import { copyOf, fromJson, isSame, toJson } from "./json";
import { andThen, attempt, type Eventually, parse, validate } from "./schema";

type Schema = StandardSchemaV1 | undefined;

const DATE_SCHEMAS = new Map<string | undefined, string>([
  ["zod", "z.date()"],
  ["valibot", "v.date()"],
  ["arktype", '"Date"'],
]);

/** A payload that is fit to store. */
export interface CheckedPayload {
  /** The input as JSON, or `null` for none. */
  text: string | null;
  /** What the handler will get. */
  parsed: unknown;
}

/**
 * Checks that a payload fits its schema, and will mean the same after being stored as JSON. A task that runs
 * `once` stores the defaults that are computed, such as a random id, so that its key and every attempt agree.
 */
export function checkPayload(schema: Schema, input: unknown, once: boolean): Eventually<CheckedPayload> {
  const { text, date, lossy } = toJson(input);
  const dated = date && copyOf(input);
  return andThen(parse(schema, dated ?? (lossy ? fromJson(text) : input)), (parsed) => {
    if (!date && !(once && gainsFields(input, parsed))) return { text, parsed };
    // A transform can give a value that cannot be compared or stored, such as a circular one.
    const defaults = attempt(() => withDefaults(schema, dated ?? fromJson(text), parsed));
    return andThen(defaults, (filled) => {
      if (filled?.value) return { text: once ? filled.value : text, parsed };
      if (!date) return { text, parsed };
      return andThen(survives(schema, text, parsed), (same) => {
        if (same) return { text, parsed };
        const example = DATE_SCHEMAS.get(schema?.["~standard"].vendor);
        const message = `is a Date, but the handler would get the string that JSON makes of it. Give the field a schema that takes a Date and no string${example ? `, such as ${example}` : ""}, or pass a string`;
        throw refusal([{ path: date, message }]);
      });
    });
  });
}

/** What a handler gets for a stored payload. */
export function parsePayload(schema: Schema, text: string | null): Eventually<unknown> {
  return parse(schema, fromJson(text));
}

/** The JSON of the input and its computed defaults, if it has any and they bring the schema to `parsed` again. */
function withDefaults(schema: Schema, given: unknown, parsed: unknown): Eventually<string | null> {
  return andThen(parse(schema, given), (again) => {
    const filled = withChangingDefaults(given, [parsed, again], (value) => value);
    if (filled === given) return null;
    // A field that a transform works out looks like a default, but nothing given in its place has any effect.
    const blanked = withChangingDefaults(given, [parsed, again], () => null);
    return andThen(
      attempt(() => parse(schema, blanked)),
      (blank) => {
        if (blank && isSame(blank.value, parsed)) return null;
        const { text, date } = toJson(filled);
        return andThen(survives(schema, text, parsed), (same) => {
          if (!same || !date || toJson(given).date) return same ? text : null;
          // A worker of 0.1 fails a task whose stored text does not fit as it is, so a default must not cause that.
          const undated = withChangingDefaults(given, [parsed, again], (value) =>
            toJson(value).date ? undefined : value,
          );
          return andThen(validate(schema as StandardSchemaV1, fromJson(text)), ({ issues }) =>
            issues ? toJson(undated).text : text,
          );
        });
      },
    );
  });
}

function survives(schema: Schema, text: string | null, parsed: unknown): Eventually<boolean> {
  return andThen(
    attempt(() => parsePayload(schema, text)),
    (stored) => stored !== undefined && isSame(stored.value, parsed),
  );
}
