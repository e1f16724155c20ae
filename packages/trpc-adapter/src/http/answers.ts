import { RUN_STATUSES, TASK_STATUSES } from "@dueline/core";
import type { TaskAction } from "../tasks/procedures";

// JSON Schemas of what the admin API answers. Objects are open, since later releases may add fields.

type Schema = Record<string, unknown>;

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const orNull = (schema: Schema): Schema => ({ anyOf: [schema, { type: "null" }] });
const listOf = (items: Schema): Schema => ({ type: "array", items });
const each = (names: string, schema: Schema): Record<string, Schema> =>
  Object.fromEntries(names.split(" ").map((name) => [name, schema]));
const object = (required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
});

const text = { type: "string" };
const integer = { type: "integer" };
const boolean = { type: "boolean" };
const instant = { type: "string", format: "date-time" };
const page = { total: integer, estimated: boolean, nextCursor: orNull(text) };
const byStatus = object(each(TASK_STATUSES.join(" "), integer));
const bulk = object({ count: integer, ...each("estimated dryRun", boolean) });
const limit = { max: integer, used: orNull(integer) };
const worker = { id: text, types: listOf(text), concurrency: integer, ...each("startedAt seenAt", instant) };
const switched = object({ type: text, paused: boolean });
const jsonSchema = orNull({ type: "object" });
const runCounts = each("total succeeded failed", integer);

export const COMPONENTS: Record<string, Schema> = {
  Task: object(
    {
      ...each("id type scheduleDescription", text),
      ...each("key tenant name description missed createdBy", orNull(text)),
      ...each("priority runCount retryCount", integer),
      ...each("maxRuns timeout expiresAfter", orNull(integer)),
      ...each("nextRunAt lastRunAt", orNull(instant)),
      ...each("createdAt updatedAt", instant),
      status: { ...text, enum: TASK_STATUSES },
      retry: orNull({ type: "object" }),
      schedule: {
        oneOf: [
          object({ kind: { const: "once" }, at: instant }),
          object({ kind: { const: "cron" }, cron: text, timezone: text }, each("at until", instant)),
          object(
            { kind: { const: "interval" }, every: integer, anchor: instant },
            { timezone: text, months: integer, until: instant },
          ),
        ],
      },
    },
    { payload: {}, parent: object(each("taskId type step", text)) },
  ),
  Run: object({
    ...each("id taskId type", text),
    ...each("tenant worker", orNull(text)),
    ...each("scheduledFor startedAt", instant),
    attempt: integer,
    status: { ...text, enum: RUN_STATUSES },
    finishedAt: orNull(instant),
    result: {},
    error: orNull(ref("RunError")),
    logs: listOf(object({ at: instant, message: text }, { data: {} })),
    progress: { type: ["number", "object", "null"] },
  }),
  RunError: object(each("name message", text), each("code stack", text)),
  Error: object({
    error: object({
      ...each("code message", text),
      issues: listOf(object({ path: listOf({ type: ["string", "integer"] }), message: text })),
    }),
  }),
};

/** The other procedures answer with a task. */
export const ANSWERS: Partial<Record<TaskAction, Schema>> = {
  list: object({ tasks: listOf(ref("Task")), ...page }, { stopped: boolean }),
  byId: { allOf: [ref("Task"), object({ runs: listOf(ref("Run")) })] },
  runs: object({ runs: listOf(ref("Run")), ...page }),
  ...each("replay cancelMany deleteMany pauseMany resumeMany runMany", bulk),
  ...each("pauseType resumeType", switched),
  failures: object({
    groups: listOf(
      object({
        ...each("type taskId", text),
        error: ref("RunError"),
        count: integer,
        estimated: boolean,
        ...each("firstAt lastAt", instant),
      }),
    ),
    ...each("totalGroups totalRuns", integer),
  }),
  outcomes: listOf(
    object({
      taskId: text,
      runs: listOf(object({ status: { ...text, enum: RUN_STATUSES }, startedAt: instant })),
    }),
  ),
  usage: object({
    durations: object({ runs: integer, ...each("median p95 p99 longest", orNull(integer)) }),
    ...each("concurrency concurrencyPerTenant", orNull(object(limit))),
    rateLimit: orNull(object({ ...limit, per: integer })),
  }),
  workers: listOf(
    object({
      ...worker,
      kind: { ...text, enum: ["worker", "tick"] },
      live: boolean,
      running: listOf(object({ ...each("type taskId", text), count: integer, since: instant })),
    }),
  ),
  explain: object(each("reason message", text), {
    ...each("dueAt since", instant),
    error: ref("RunError"),
    ahead: integer,
    step: text,
  }),
  steps: listOf(
    object({
      ...each("name kind status runId", text),
      startedAt: instant,
      ...each("finishedAt wakeAt", orNull(instant)),
      event: orNull(text),
      result: {},
      error: orNull(ref("RunError")),
      children: orNull(object(each("total pending", integer))),
    }),
  ),
  children: listOf(object({ ...each("taskId type", text), status: { ...text, enum: TASK_STATUSES } })),
  send: object({ taskId: text, duplicate: boolean }),
  previewSchedule: object({
    isValid: boolean,
    next: listOf(instant),
    ...each("description error field", orNull(text)),
  }),
  types: listOf(
    object(
      {
        type: text,
        description: orNull(text),
        hasPayload: boolean,
        payloadSchema: jsonSchema,
      },
      { resultSchema: jsonSchema, events: listOf(object({ name: text, dataSchema: jsonSchema })) },
    ),
  ),
  stats: object(
    {
      now: instant,
      ...each("totalTasks enabledTasks dueTasksCount", integer),
      byStatus,
      byType: listOf(
        object({ type: text, ...each("total due", integer), byStatus, ...each("paused handled", boolean) }),
      ),
      unhandledTypes: listOf(text),
      recentRuns: object(runCounts),
      timeline: listOf(object({ at: instant, ...runCounts })),
      lateness: object(each("oldestDue median p99", orNull({ type: "number" }))),
      workers: listOf(object(worker)),
      lastTickAt: orNull(instant),
      estimated: boolean,
    },
    {
      strain: object({
        cause: { ...text, enum: ["snapshot", "vacuum"] },
        pid: orNull(integer),
        since: orNull(instant),
        deadRows: integer,
        message: text,
      }),
    },
  ),
};
