import type { StandardSchemaV1 } from "@standard-schema/spec";
import { invalid, show } from "../errors";
import type { RunError } from "../rules/capture";
import { DAY } from "../rules/duration";
import type { Draft } from "../rules/edits";
import { newId } from "../rules/id";
import type { FailureReason } from "../rules/outcome";
import type { TaskSpec } from "../rules/record";
import type { RunRecord } from "../rules/run";
import { storedJson } from "../rules/text";
import { check } from "./checks";
import { andThen } from "./schema";

// A scheduler's `onFailure` is called by tasks that we name alerts, and a definition's by tasks that we name hooks.

/** The type of alerts. */
export const ON_FAILURE = "dueline.on-failure";

/** Each type's hooks have a type of their own, so that only a process with that code claims them. */
export const HOOK_PREFIX = "dueline.on-failure:";

/** Whether the tasks of a type are alerts or hooks. */
export function isAlertOrHook(type: string): boolean {
  return type === ON_FAILURE || type.startsWith(HOOK_PREFIX);
}

/** An occurrence that ended without success. */
export interface Failure<Type extends string = string> {
  /** `failed`: no retry was left, or it was lost too often. `missed`: one or more were passed over. */
  reason: FailureReason;
  task: { id: string; type: Type; key: string | null; tenant: string | null };
  /** When it was due. Of several that were missed, this is the first. */
  scheduledFor: Date;
  /** Why its last run failed. `null` if it expired or was missed. */
  error: RunError | null;
}

/** What a definition's `onFailure` is told. */
export interface TaskFailure<Type extends string = string, Payload = unknown>
  extends Omit<Failure<Type>, "reason"> {
  /** As for the scheduler's `onFailure`, or `cancelled`, with no `error`, for an unfinished task that was cancelled or deleted. */
  reason: FailureReason | "cancelled";
  /** As the handler gets it. */
  payload: Payload;
}

type Stored = Omit<TaskFailure, "scheduledFor" | "payload"> & { scheduledFor: string; payload?: unknown };

/** The definition of the alerts that call a scheduler's `onFailure`. */
export function onFailureTask(onFailure: unknown): { type: string } {
  return calling(onFailure, ON_FAILURE, (stored) => ({ value: withDate(stored) }));
}

/** The definition of the hooks that call the `onFailure` of a type, whose payloads fit `schema`. */
export function hookTask(
  onFailure: unknown,
  { type, schema }: { type: string; schema: StandardSchemaV1 | undefined },
): { type: string } {
  return calling(onFailure, HOOK_PREFIX + type, (stored) =>
    andThen(check(schema, stored.payload, ["payload"]), (checked) =>
      checked.issues ? checked : { value: { ...withDate(stored), payload: checked.value } },
    ),
  );
}

function calling(
  handler: unknown,
  type: string,
  validate: (stored: Stored) => ReturnType<StandardSchemaV1.Props["validate"]>,
): { type: string; [setting: string]: unknown } {
  if (typeof handler !== "function") throw invalid("onFailure", `must be a function, not ${show(handler)}`);
  return {
    type,
    payload: { "~standard": { version: 1, vendor: "dueline", validate } },
    // Whatever breaks a task can break the pager too, so it keeps trying for over half an hour.
    retry: { maxRetries: 8 },
    handler,
  };
}

function withDate(stored: Stored): object {
  return { ...stored, scheduledFor: new Date(stored.scheduledFor) };
}

/** The task that calls a scheduler's `onFailure`. It is urgent, so that the backlog that caused a failure cannot hold it up. */
export function draftAlert(
  reason: TaskFailure["reason"],
  { id, type, key, tenant }: TaskSpec,
  run: Pick<RunRecord, "scheduledFor" | "error">,
): Draft {
  const failure: Stored = {
    reason,
    task: { id, type, key, tenant },
    scheduledFor: new Date(run.scheduledFor).toISOString(),
    error: JSON.parse(run.error ?? "null"),
  };
  return {
    id: newId(),
    type: ON_FAILURE,
    key: null,
    tenant: null,
    payload: storedJson(failure),
    priority: 9,
    // If the code that would run it is gone, it expires, and is then pruned like any other task.
    policy: { expiresAfter: 7 * DAY },
    name: null,
    description: null,
    createdBy: null,
    timing: { kind: "once", at: null, delay: 0 },
    paused: false,
    keepExisting: false,
  };
}

/** The task that calls a definition's `onFailure`. It has no tenant either, which keeps it out of tenants' views and limits. */
export function draftHook(...told: Parameters<typeof draftAlert>): Draft {
  const [, { type, tenant, payload }] = told;
  const alert = draftAlert(...told);
  return {
    ...alert,
    type: HOOK_PREFIX + type,
    // The stored text goes in as it is, since the database may take it in no other spelling.
    payload: payload === null ? alert.payload : `${alert.payload?.slice(0, -1)},"payload":${payload}}`,
    policy: tenant === null ? alert.policy : { ...alert.policy, actsFor: tenant },
  };
}
