import {
  type CronPreview,
  DuelineError,
  previewCron,
  previewSchedule,
  type TaskDefinition,
} from "@dueline/core";
import { jsonSchemaOf } from "./json-schema/json-schema";
import type { Mount } from "./mount";
import type { ScheduleInput, Signatures, TypeDescription, Validation } from "./procedures";
import { checkRestrictions } from "./restrictions";

/** Whether `create` on this mount would take a cron expression, and what it would mean. */
export function validateCron(
  mount: Mount,
  { expression, timezone }: Signatures["validateCron"][0],
): Signatures["validateCron"][1] {
  return validate(
    () => {
      const preview = previewCron(expression, { timezone });
      checkRestrictions(mount, "", { cron: expression });
      return preview;
    },
    (field) => (field === "timezone" ? "timezone" : "expression"),
  );
}

/** The same for any schedule. */
export function validateSchedule(mount: Mount, when: ScheduleInput): Signatures["previewSchedule"][1] {
  return validate(
    () => {
      const preview = previewSchedule(when);
      checkRestrictions(mount, "", when);
      return preview;
    },
    (field) => field as keyof ScheduleInput,
  );
}

/** A form asks as its user types, so a refusal is an answer and not an error. */
function validate<Field>(preview: () => CronPreview, blame: (field: unknown) => Field): Validation<Field> {
  try {
    const { description, next } = preview();
    return { isValid: true, description, next, error: null, field: null };
  } catch (error) {
    const issue = error instanceof DuelineError ? error.issues[0] : undefined;
    if (!issue) throw error;
    return { isValid: false, description: null, next: [], error: issue.message, field: blame(issue.path[0]) };
  }
}

export function describeType({
  type,
  description,
  payload,
  result,
  events,
}: TaskDefinition): TypeDescription {
  return {
    type,
    description: description ?? null,
    hasPayload: payload !== undefined,
    payloadSchema: payload ? jsonSchemaOf(payload, "input") : null,
    ...(result && { resultSchema: jsonSchemaOf(result, "output") }),
    ...(events && {
      events: Object.entries(events).map(([name, data]) => ({
        name,
        dataSchema: jsonSchemaOf(data, "input"),
      })),
    }),
  };
}
