import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DuelineError, invalid, PermanentError, refusal, show } from "../errors";
import { BOUNDS } from "../rules/bounds";
import { captureValue } from "../rules/capture";
import { encodeValue } from "../rules/steps/value";
import { closest } from "./fields";
import { readIdentifier } from "./options";
import { andThen, type Eventually, parse } from "./schema";

// Holds a type's results and events to the schemas that its definition gives for them.

export type Events = ReadonlyMap<string, StandardSchemaV1>;

export function readSchema(input: unknown, field: string): StandardSchemaV1 {
  if (typeof Object(input)["~standard"]?.validate === "function") return input as StandardSchemaV1;
  throw invalid(
    field,
    "must be a Standard Schema, such as z.object({ ... }). That takes zod 3.24 or later, or valibot 1",
  );
}

export function readEvents(input: unknown): Events {
  if (typeof input !== "object" || input === null || Symbol.iterator in input || "~standard" in input) {
    throw invalid("events", "must have a schema for each event, such as { approval: z.object({ ... }) }");
  }
  const entries = Object.entries(input).map(
    ([name, schema]) => [readIdentifier(name, "events"), readSchema(schema, `events.${name}`)] as const,
  );
  return new Map(entries);
}

/** The schema of one of a type's events, or `undefined` if it declares none. Throws for a name that it does not declare. */
export function eventSchema(
  { type, events }: { type: string; events: Events | undefined },
  name: string,
): StandardSchemaV1 | undefined {
  const schema = events?.get(name);
  if (schema || !events) return schema;
  const names = [...events.keys()];
  const meant = closest(name, names);
  const hint = meant ? `Did you mean "${meant}"?` : `Its events are: ${names.join(", ") || "none"}.`;
  throw invalid("event", `${show(name)} is not an event of "${type}". ${hint}`);
}

/** Refuses an event that the type's handler could not take. */
export async function checkEvent(
  type: { type: string; events: Events | undefined },
  { name, data }: { name: string; data: unknown },
): Promise<void> {
  const schema = eventSchema(type, name);
  if (!schema) return;
  const checked = await check(schema, data, ["data"]);
  if (checked.issues) throw refusal(checked.issues);
  // The wait stores the schema's output, and would fail the task if it could not.
  encodeValue(checked.value, "data");
}

/** The schema's output for what a handler returned. The work is done by now, so a mismatch must not be retried. */
export async function checkResult(schema: StandardSchemaV1, returned: unknown): Promise<unknown> {
  const checked = await check(schema, returned, ["result"]);
  if (checked.issues) {
    throw new PermanentError(
      `What the handler returned does not fit its schema. ${refusal(checked.issues).message}`,
    );
  }
  // Readers rely on the schema's type, so the usual note in place of the result will not do.
  const kept = JSON.parse(captureValue(checked.value, BOUNDS.resultBytes) ?? "null");
  if (kept?.omitted === undefined || "omitted" in Object(checked.value)) return checked.value;
  throw new PermanentError(`What the handler returned cannot be kept as its result. ${kept.omitted}`);
}

type Checked = { value: unknown; issues?: undefined } | Pick<DuelineError, "issues">;

/** Parses a value as a payload is parsed. The paths of its issues begin with `root`. */
export function check(
  schema: StandardSchemaV1 | undefined,
  value: unknown,
  root: string[],
): Eventually<Checked> {
  const refused = (error: unknown): Checked => {
    if (!(error instanceof DuelineError)) throw error;
    return {
      issues: error.issues.map(({ path, message }) => ({ path: [...root, ...path.slice(1)], message })),
    };
  };
  try {
    const checked = andThen(parse(schema, value), (parsed): Checked => ({ value: parsed }));
    return checked instanceof Promise ? checked.catch(refused) : checked;
  } catch (error) {
    return refused(error);
  }
}
