import type { TypeDescription } from "../tasks/procedures";
import { COMPONENTS, ref } from "./answers";

// The parts of the OpenAPI document that come from the schemas of a mount's types.

type Json = Record<string, unknown>;

/** The document's components: the fixed ones, and each type's payload, result and events. */
export function components(types: readonly TypeDescription[]): Json {
  const named = types.flatMap(({ type, hasPayload, payloadSchema, resultSchema, events = [] }) => [
    component(payloadName(type), hasPayload ? payloadSchema : { type: "null" }),
    ...(resultSchema === undefined ? [] : [component(resultName(type), resultSchema)]),
    ...events.map(({ name, dataSchema }) => component(eventName(type, name), dataSchema)),
  ]);
  return { ...COMPONENTS, Run: runWithResults(types), ...Object.fromEntries(named) };
}

/** What to add to the body of `create`, in which the type decides the payload. */
export function createdPayloads(types: readonly TypeDescription[]): Json {
  const oneOf = types.map(({ type }) => object({ type: { const: type }, payload: ref(payloadName(type)) }));
  return oneOf.length > 0 ? { oneOf } : {};
}

/** What to add to the body of `send`, in which the type and the event decide the data. */
export function sentEvents(types: readonly TypeDescription[]): Json {
  const declared = types.flatMap(({ type, events = [] }) =>
    events.map(({ name }) =>
      object({ type: { const: type }, event: { const: name }, data: ref(eventName(type, name)) }),
    ),
  );
  if (declared.length === 0) return {};
  const others = types.flatMap(({ type, events }) => (events ? [] : type));
  return { anyOf: others.length > 0 ? [...declared, object({ type: { enum: others } })] : declared };
}

/** A run's result is left open, since a run can have failed, or be of a type that is defined elsewhere. */
function runWithResults(types: readonly TypeDescription[]): Json {
  const run = Object(COMPONENTS.Run);
  const declared = types.flatMap(({ type, resultSchema }) =>
    resultSchema === undefined ? [] : ref(resultName(type)),
  );
  if (declared.length === 0) return run;
  const description =
    "If the run succeeded and its type declares a result, it fits the schema Result.<type>.";
  return { ...run, properties: { ...run.properties, result: { description, anyOf: [...declared, {}] } } };
}

const object = (properties: Json): Json => ({ type: "object", properties });

const payloadName = (type: string): string => `Payload.${escaped(type)}`;
const resultName = (type: string): string => `Result.${escaped(type)}`;
/** The event's own dots are escaped, so that the last dot says where the type ends. */
const eventName = (type: string, event: string): string =>
  `Event.${escaped(type)}.${escaped(event, /[^A-Za-z\d-]/g)}`;

/** A component's name can hold only letters, digits, dots, dashes and underscores. */
function escaped(text: string, unfit: RegExp = /[^A-Za-z\d.-]/g): string {
  return text.replace(unfit, (char) => `_${char.charCodeAt(0).toString(16)}_`);
}

/** A schema's references start at its own root, which is now inside the document. */
function component(name: string, given: Json | null): [string, unknown] {
  const { $schema: _dialect, ...schema } = given ?? {};
  const relocated = JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "$ref" && typeof value === "string" && value.startsWith("#")
      ? `${ref(name).$ref}${value.slice(1)}`
      : value,
  );
  return [name, relocated];
}
