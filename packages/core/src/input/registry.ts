import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DuelineError, invalid, show } from "../errors";
import type { RetryPolicy } from "../rules/backoff";
import { BOUNDS } from "../rules/bounds";
import type { Retention, TypeRecord } from "../rules/retention";
import type { TypeLimits } from "../rules/type-limits";
import { checkResult, type Events, readEvents, readSchema } from "./checks";
import { closest, type Fields, optional, readFields, readInteger, readPeriod, readText } from "./fields";
import { HOOK_PREFIX, hookTask } from "./on-failure";
import { RUN_FIELDS, readLabel, readPolicy, readPriority } from "./options";
import { readAges } from "./retention";
import { readTiming } from "./when";

const DEFAULT_TIMEOUT = 15 * 60_000;
const DEFINED = "what defineTask or defineContract returns";

/** A contract or a definition, with its settings checked and parsed. */
export interface TaskType {
  type: string;
  schema: StandardSchemaV1 | undefined;
  events: Events | undefined;
  key: ((payload: unknown) => unknown) | undefined;
  /** False for a contract, whose tasks this process must not claim. */
  isImplemented: boolean;
  /** It includes the check of the result. */
  handler: (payload: unknown, run: unknown) => unknown;
  /** The type of the tasks that call its `onFailure`, if it has one. */
  hook: TaskType | undefined;
  priority: number;
  retry: Partial<RetryPolicy> | undefined;
  timeout: number;
  expiresAfter: number | undefined;
  limits: TypeLimits | null;
  recurring: Fields | undefined;
  retention: Partial<Retention> | null;
}

/** What workers and ticks put on record of the types that they run. */
export function recordsOf(types: readonly TaskType[]): TypeRecord[] {
  return types.map(({ type, retention, hook }) => ({ type, retention, hasHook: hook !== undefined }));
}

export const CONTRACT_FIELDS: readonly string[] = [
  ...RUN_FIELDS,
  ...["payload", "result", "events", "description", "key", "recurring", "priority"],
  ...["concurrency", "concurrencyPerTenant", "rateLimit", "retention"],
];
export const CODE_FIELDS: readonly string[] = ["handler", "onFailure"];
const DEFINITION_FIELDS = ["type", ...CONTRACT_FIELDS, ...CODE_FIELDS];
const RECURRING_FIELDS =
  "cron every timezone at until payload priority name description maxRuns missed".split(" ");

export function readTypeName(input: unknown): string {
  const prefix = typeof input === "string" && input.startsWith(HOOK_PREFIX) ? HOOK_PREFIX.length : 0;
  const type = readText(input, "type", { length: prefix + BOUNDS.typeLength });
  if (type !== type.trim()) throw invalid("type", `${show(type)} must not start or end with a space`);
  return type;
}

/** A registered symbol, since a package of contracts can have its own copy of this module. */
const UNIMPLEMENTED = Symbol.for("dueline.unimplemented");

/** What a contract has in place of a handler. */
export function unimplemented(type: string): () => never {
  const handler = (): never => {
    throw new DuelineError(
      "INVALID_INPUT",
      `"${type}" is a contract. Its handler is on what implement() returns.`,
    );
  };
  return Object.assign(handler, { [UNIMPLEMENTED]: true });
}

export function readDefinition(definition: unknown): TaskType {
  const isContract = typeof Object(definition).implement === "function";
  const fields = readFields(definition, isContract ? [...DEFINITION_FIELDS, "implement"] : DEFINITION_FIELDS);
  const { key, handler } = fields;
  const type = readTypeName(fields.type);
  if (typeof handler !== "function") throw invalid("handler", `must be a function, not ${show(handler)}`);
  if (key !== undefined && typeof key !== "function") {
    throw invalid("key", `must be a function from the payload to a string, not ${show(key)}`);
  }
  const schema = optional(fields.payload, (input) => readSchema(input, "payload"));
  const result = optional(fields.result, (input) => readSchema(input, "result"));
  readLabel(fields.description, "description");
  const policy = readPolicy(fields, false);
  return {
    type,
    schema,
    events: optional(fields.events, readEvents),
    key: key as TaskType["key"],
    isImplemented: !(UNIMPLEMENTED in handler),
    handler: result
      ? async (payload, run) => checkResult(result, await handler(payload, run))
      : (handler as TaskType["handler"]),
    // A hook has a copy of the payload, which must be kept no longer than the task's.
    hook: optional(fields.onFailure, (onFailure) =>
      readDefinition({ ...hookTask(onFailure, { type, schema }), retention: fields.retention }),
    ),
    priority: readPriority(fields.priority),
    retry: policy?.retry,
    timeout: policy?.timeout ?? DEFAULT_TIMEOUT,
    expiresAfter: policy?.expiresAfter,
    limits: readLimits(fields),
    recurring: optional(fields.recurring, readRecurring),
    retention: readAges(fields.retention),
  };
}

function readLimits(fields: Fields): TypeLimits | null {
  const limits: TypeLimits = {};
  for (const name of ["concurrency", "concurrencyPerTenant"] as const) {
    if (fields[name] !== undefined) limits[name] = readInteger(fields[name], name, { min: 1 });
  }
  if (fields.rateLimit !== undefined) {
    const { max, per } = readFields(fields.rateLimit, ["max", "per"], "rateLimit");
    limits.rateLimit = {
      max: readInteger(max, "rateLimit.max", { min: 1 }),
      per: readPeriod(per, "rateLimit.per"),
    };
  }
  return Object.keys(limits).length > 0 ? limits : null;
}

function readRecurring(input: unknown): Fields {
  const fields = readFields(input, RECURRING_FIELDS, "recurring");
  if (readTiming(fields).kind === "once") throw invalid("recurring", "needs cron or every");
  readPolicy(fields, true);
  readPriority(fields.priority);
  return fields;
}

/** The task types that one scheduler knows. */
export class Registry {
  /** Whether any of them has `events`. */
  readonly declaresEvents: boolean;
  readonly #types = new Map<string, TaskType>();
  /** Contracts and definitions that handlers have named, and that are not in `tasks`. */
  readonly #unlisted = new WeakMap<object, TaskType>();

  /** `builtIn` is a type of Dueline's own, which runs beside the app's. */
  constructor(definitions: unknown, builtIn?: { type: string }) {
    if (!Array.isArray(definitions)) {
      throw invalid("tasks", `must be an array of ${DEFINED}, not ${show(definitions)}`);
    }
    for (const [index, definition] of [...definitions, ...(builtIn ? [builtIn] : [])].entries()) {
      const field = `tasks.${index}`;
      if (typeof definition?.type !== "string")
        throw invalid(field, `must be ${DEFINED}, not ${show(definition)}`);
      const type = readDefinition(definition);
      this.#add(type, field);
      if (type.hook) this.#add(type.hook, field);
    }
    this.declaresEvents = [...this.#types.values()].some(({ events }) => events);
  }

  #add(type: TaskType, field: string): void {
    const other = this.#types.get(type.type);
    if (other) {
      const hint =
        other.isImplemented === type.isImplemented
          ? "Each type needs its own name"
          : "What implement() returns stands for its contract too, so leave the contract out";
      throw invalid(field, `${show(type.type)} is listed twice. ${hint}`);
    }
    this.#types.set(type.type, type);
  }

  /** The types that this process can run, which leaves out its contracts. */
  all(): TaskType[] {
    return [...this.#types.values()].filter(({ isImplemented }) => isImplemented);
  }

  /** The types whose definitions have an `expiresAfter`. */
  expiring(): { type: string; expiresAfter: number }[] {
    return this.all().flatMap(({ type, expiresAfter }) => (expiresAfter ? { type, expiresAfter } : []));
  }

  /** By type: the ages that definitions and contracts set. */
  retentions(): Record<string, Partial<Retention>> {
    return Object.fromEntries(
      [...this.#types.values()].flatMap(({ type, retention }) => (retention ? [[type, retention]] : [])),
    );
  }

  /** The type with this name, which may be a contract. */
  find(type: string): TaskType | undefined {
    return this.#types.get(type);
  }

  /** The type for a name, a contract or a definition. It must be one of `tasks`. */
  require(input: unknown, field: string = "type"): TaskType {
    const name: unknown = typeof input === "string" ? input : Object(input).type;
    if (typeof name !== "string")
      throw invalid(field, `must be a task type or definition, not ${show(input)}`);
    const found = this.#types.get(name);
    if (found) return found;
    const meant = closest(name, [...this.#types.keys()]);
    const hint = meant ? `Did you mean "${meant}"?` : "Add its definition to createScheduler({ tasks }).";
    throw invalid(field, `${show(name)} is not a known task type. ${hint}`);
  }

  /** The same for a type that this process is asked to run. */
  requireImplemented(input: unknown, field: string): TaskType {
    const found = this.require(input, field);
    if (found.isImplemented) return found;
    throw invalid(
      field,
      `${show(found.type)} is only a contract here, so it cannot be run. Put what its implement() returns in createScheduler({ tasks })`,
    );
  }

  /** The type of a task that a handler asks for. A contract or a definition need not be one of `tasks`. */
  resolve(input: unknown, field: string = "type"): TaskType {
    const { type, handler } = Object(input);
    if (typeof handler !== "function" || this.#types.has(type)) return this.require(input, field);
    const read = this.#unlisted.get(input as object) ?? readDefinition(input);
    this.#unlisted.set(input as object, read);
    return read;
  }
}
