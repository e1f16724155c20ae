import type { Span } from "@opentelemetry/api";
import { invalid } from "../errors";
import { captureError } from "../rules/capture";
import type { Draft } from "../rules/edits";
import { newId } from "../rules/id";
import type { NewTask } from "../rules/record";
import { begin, type Recurrence } from "../rules/recurrence";
import { type Fields, readBoolean, readChoice } from "./fields";
import { readIdentifier, readLabel, readPolicy, readPriority } from "./options";
import { checkPayload } from "./payload";
import type { TaskType } from "./registry";
import { andThen, type Eventually } from "./schema";
import { withTrace } from "./trace";
import { readTiming } from "./when";

/** Checks a request for a task. The payload is copied before this returns, so later changes to it do not count. */
export function draftTask(
  type: TaskType,
  request: { payload: unknown; fields: Fields; tenant: string | null; span?: Span | undefined },
): Eventually<Draft> {
  const { fields } = request;
  const timing = readTiming(fields);
  const draft: Draft = {
    id: newId(),
    type: type.type,
    key: fields.key === undefined ? null : readIdentifier(fields.key, "key"),
    tenant: request.tenant,
    payload: null,
    priority: fields.priority === undefined ? type.priority : readPriority(fields.priority),
    policy: withTrace(readPolicy(fields, timing.kind !== "once"), request.span),
    name: readLabel(fields.name, "name"),
    description: readLabel(fields.description, "description"),
    createdBy: readLabel(fields.createdBy, "createdBy"),
    timing,
    paused: readBoolean(fields.paused, "paused"),
    keepExisting: false,
  };
  if (fields.ifExists !== undefined) {
    draft.keepExisting = readChoice(fields.ifExists, "ifExists", ["replace", "keep"]) === "keep";
    if (draft.key === null && !type.key) throw invalid("ifExists", "needs a key to compare. Give one");
  }
  if (fields.maxWait !== undefined && draft.key === null && !type.key) {
    throw invalid("maxWait", "needs a key, which says which calls wait together. Give one");
  }
  return andThen(checkPayload(type.schema, request.payload, timing.kind === "once"), ({ text, parsed }) => {
    draft.payload = text;
    draft.key ??= deriveKey(type, parsed);
    return draft;
  });
}

/** The key that a type gives a parsed payload. */
export function deriveKey(type: TaskType, payload: unknown): string | null {
  if (!type.key) return null;
  let key: unknown;
  try {
    key = type.key(payload);
  } catch (error) {
    throw invalid("key", `the key function of "${type.type}" threw: ${captureError(error).message}`);
  }
  return readIdentifier(key, "key");
}

/** Whether a draft can be stored without first reading the store's clock or an existing task. */
export function isSimple(draft: Draft): boolean {
  return draft.key === null && draft.timing.kind === "once";
}

/** What to store for a draft. Only a simple one can do without `now`. */
export function toNewTask(draft: Draft, now?: number): NewTask {
  const { timing } = draft;
  let recurrence: Recurrence | null = null;
  let dueAt = timing.kind === "once" ? timing.at : null;
  if (now !== undefined) ({ recurrence, dueAt } = begin(timing, now));
  return {
    id: draft.id,
    type: draft.type,
    key: draft.key,
    tenant: draft.tenant,
    payload: draft.payload,
    priority: draft.priority,
    recurrence,
    policy: draft.policy,
    name: draft.name,
    description: draft.description,
    createdBy: draft.createdBy,
    paused: draft.paused,
    dueAt,
    delay: timing.kind === "once" ? timing.delay : 0,
  };
}
