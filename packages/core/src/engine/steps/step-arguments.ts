import { setImmediate as nextIteration } from "node:timers/promises";
import { isDate } from "node:util/types";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DuelineError, invalid, refusal, show } from "../../errors";
import { eventSchema, readSchema } from "../../input/checks";
import { draftTask } from "../../input/draft";
import { type Fields, readFields } from "../../input/fields";
import { readIdentifier, readPolicy, TASK_FIELDS } from "../../input/options";
import type { TaskType } from "../../input/registry";
import type { Eventually } from "../../input/schema";
import { BOUNDS } from "../../rules/bounds";
import { parseDuration } from "../../rules/duration";
import type { Draft } from "../../rules/edits";
import { parseInstant } from "../../rules/instant";
import { type TaskPolicy, tenantOfRun } from "../../rules/record";
import type { StepRecord } from "../../rules/steps/record";
import { bytesOf } from "../../rules/text";
import type { StepHost } from "./step-host";

// Checks the arguments of a handler's steps and waits, and drafts the tasks that the handler asks for.

/** Whether a duration is negative. That is allowed, since `deadline - Date.now()` is when a worker is late. */
function isOverdue(duration: unknown): duration is number {
  return typeof duration === "number" && duration < 0 && Number.isFinite(duration);
}

/** When a wait that begins at `start` ends, for a duration or a Date. */
export function readEnd(input: unknown, field: string, start: number): number {
  if (isOverdue(input)) return Math.max(start + Math.round(input), 0);
  return isDate(input) ? parseInstant(input, { field }) : start + parseDuration(input, field);
}

export function readWaitFor(
  type: StepHost["type"],
  name: string,
  options: unknown,
): { event: string; timeout: unknown; schema?: StandardSchemaV1 } {
  const { event: given = name, timeout, schema } = readFields(options, ["event", "timeout", "schema"]);
  const event = readIdentifier(given, "event");
  const declared = eventSchema(type, event);
  return { event, timeout, schema: schema === undefined ? declared : readSchema(schema, "schema") };
}

export function readStepOptions(options: unknown): Pick<TaskPolicy, "retry" | "timeout"> {
  return (options !== undefined && readPolicy(readFields(options, ["retry", "timeout"]), false)) || {};
}

/** A task that a handler asks for: a follow-up, a child, or one from `run.schedule`. */
export function draftInRun(
  { task, span }: StepHost,
  type: TaskType,
  payload: unknown,
  given: Fields,
): Eventually<Draft> {
  const fields = isOverdue(given.in) ? { ...given, in: 0 } : given;
  return draftTask(type, { payload, fields, tenant: tenantOfRun(task), span: span?.span });
}

/** After this many children, the event loop is let run. */
const CHILDREN_AT_ONCE = 1000;
const CHILD_FIELDS = ["type", "payload", ...TASK_FIELDS];

export function readChildren(items: unknown): unknown[] {
  if (!Array.isArray(items)) throw invalid("children", `must be an array, not ${show(items)}`);
  if (items.length > BOUNDS.joinChildren) {
    throw invalid(
      "children",
      `has ${items.length} items, and a join takes ${BOUNDS.joinChildren}. Split it`,
      "TOO_LARGE",
    );
  }
  return [...items];
}

export async function draftChildren(
  host: StepHost,
  join: StepRecord,
  items: readonly unknown[],
): Promise<Draft[]> {
  const { engine, task } = host;
  const parent = { taskId: task.id, type: task.type, step: join.name };
  const drafts: Draft[] = [];
  let bytes = 0;
  for (const item of items) {
    try {
      const fields = readFields(item, CHILD_FIELDS);
      const type = engine.registry.resolve(fields.type);
      const draft = await draftInRun(host, type, fields.payload, fields);
      if (draft.timing.kind !== "once")
        throw invalid(fields.cron ? "cron" : "every", "is not for a child, which runs once. Leave it out");
      if (draft.key !== null) {
        throw invalid(
          "key",
          `is not for a child, which belongs to one join. Leave it out, or use a type whose definition has no key`,
        );
      }
      bytes += bytesOf(draft.payload);
      drafts.push({ ...draft, policy: { ...draft.policy, parent } });
    } catch (error) {
      if (!(error instanceof DuelineError)) throw error;
      throw refusal(
        error.issues.map(({ path, message }) => ({ path: ["children", drafts.length, ...path], message })),
        error.code,
      );
    }
    if (bytes > BOUNDS.batchBytes)
      throw invalid("children", "hold more than 128 MiB of payloads. Split them", "TOO_LARGE");
    if (drafts.length % CHILDREN_AT_ONCE > 0) continue;
    await nextIteration();
    // A run that is ending stores no new join.
    if (host.end.isEnding || host.end.isOver) break;
  }
  return drafts;
}
