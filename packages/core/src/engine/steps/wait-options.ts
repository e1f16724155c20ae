import { isDate } from "node:util/types";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DuelineError, invalid, refusal, show } from "../../errors";
import { eventSchema, readSchema } from "../../input/checks";
import { draftTask } from "../../input/draft";
import { readFields } from "../../input/fields";
import { readIdentifier, TASK_FIELDS } from "../../input/options";
import { BOUNDS } from "../../rules/bounds";
import { parseDuration } from "../../rules/duration";
import type { Draft } from "../../rules/edits";
import { parseInstant } from "../../rules/instant";
import { tenantOfRun } from "../../rules/record";
import type { StepRecord } from "../../rules/steps/record";
import { bytesOf } from "../../rules/text";
import type { StepHost } from "./step-host";

// Checks what a handler passes to a wait.

/** When a wait that begins at `start` ends, for a duration or a Date. */
export function readEnd(input: unknown, field: string, start: number): number {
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

const CHILD_FIELDS = ["type", "payload", ...TASK_FIELDS];

export async function draftChildren(
  { engine, task, span }: StepHost,
  join: StepRecord,
  items: unknown,
): Promise<Draft[]> {
  if (!Array.isArray(items)) throw invalid("children", `must be an array, not ${show(items)}`);
  if (items.length > BOUNDS.joinChildren) {
    throw invalid(
      "children",
      `has ${items.length} items, and a join takes ${BOUNDS.joinChildren}. Split it`,
      "TOO_LARGE",
    );
  }
  const parent = { taskId: task.id, type: task.type, step: join.name };
  const drafts: Draft[] = [];
  let bytes = 0;
  for (const item of items) {
    try {
      const fields = readFields(item, CHILD_FIELDS);
      const type = engine.registry.resolve(fields.type);
      const draft = await draftTask(type, {
        payload: fields.payload,
        fields,
        tenant: tenantOfRun(task),
        span: span?.span,
      });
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
  }
  return drafts;
}
