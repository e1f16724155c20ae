import { RUN_STATUSES, TASK_STATUSES } from "@dueline/core";
import { z } from "zod/v4";
import type { TaskAction } from "./procedures";

// These say which fields each procedure takes, and describe them for OpenAPI. Their values are the
// scheduler's to judge, so only those that this package reads itself are checked here.

type Fields = Record<string, z.ZodType>;

function passed(type: string | string[], description: string, more: object = {}): z.ZodType {
  return z
    .unknown()
    .meta({ type, description, ...more })
    .optional();
}

const instant = (description: string): z.ZodType =>
  passed("string", `${description} ISO 8601, with an offset.`, { format: "date-time" });
const duration = (description: string): z.ZodType =>
  passed(["string", "number"], `${description} Milliseconds, or text such as "5m".`);
const statuses = (choices: readonly string[]): z.ZodType =>
  passed("array", "Only these statuses.", { items: { type: "string", enum: choices } });

const id = z.string("must be a task's id");
const type = z.string("must be the name of a task type");
const scope: Fields = {
  type: z
    .union([type, z.array(type).max(1000)], "must be a task type, or a list of up to 1,000")
    .meta({ description: "Only these types." })
    .optional(),
};
const period: Fields = { since: instant("From this time."), until: instant("Before this time.") };
const page: Fields = {
  limit: passed("integer", "Rows in a page, up to 1,000. Default 50."),
  cursor: passed("string", "The nextCursor of the page before."),
  // TanStack Query's infinite queries add this to every input.
  direction: z.literal("forward", "must be forward, since pages have no previous cursor").optional(),
};

const TIME = "ISO 8601 with an offset, or a wall-clock time with timezone.";
const UNTIL = `No occurrence comes after this, and then the task completes. ${TIME}`;
const when: Fields = {
  at: passed("string", `${TIME} With every, the first occurrence. With cron, none comes before it.`),
  in: duration("Run once, this long from now."),
  maxWait: duration("With in and a key, the longest that further calls can put it off."),
  cron: passed("string", "Five fields, six with leading seconds, or a macro such as @daily."),
  timezone: passed("string", "An IANA zone, for cron, an every in days or longer, and wall-clock times."),
  every: duration('Run at this interval, which can be in months or years, such as "1 month".'),
  until: passed("string", UNTIL),
};

/** `reset` is `["null"]` where that puts a setting back to its default. */
function settings(reset: string[]): Fields {
  const length = ["string", "number", ...reset];
  return {
    payload: z.unknown().meta({ description: "Must fit the schema of the task's type." }).optional(),
    priority: passed(["integer", "string"], "0 to 9, higher first, or low, medium, high or urgent."),
    name: passed(["string", ...reset], "For people."),
    description: passed(["string", ...reset], "For people."),
    maxRuns: passed(["integer", ...reset], "A recurring task completes after this many runs."),
    missed: passed(["string", ...reset], "What to do about missed occurrences: once, all or skip."),
    timeout: passed(length, "A run that takes longer fails."),
    expiresAfter: passed(length, "No attempt starts later than this after it was due."),
    retry: passed(["object", ...reset], "How a failed run is retried.", {
      properties: {
        maxRetries: { type: "integer" },
        delay: { type: ["string", "number"] },
        backoff: { enum: ["exponential", "fixed"] },
        maxDelay: { type: ["string", "number"] },
        jitter: { type: "number" },
      },
    }),
  };
}

const search: Fields = {
  key: passed("string", "Only this key."),
  text: passed("string", "Part of the name, description, key or type, or a whole id."),
  recurring: passed("boolean", "Has a cron expression or an interval; or, if false, runs once."),
  failing: passed("boolean", "Its latest run failed, timed out or was lost; or, if false, did not."),
};
const match: Fields = {
  ...scope,
  status: statuses(TASK_STATUSES),
  enabled: passed("boolean", "Scheduled, running or retrying; or, if false, any other status."),
  ...search,
  dueAfter: instant("Waiting, and due at or after this."),
  dueBefore: instant("Waiting, and due before this."),
  order: passed("string", "due takes only waiting tasks, soonest first.", { enum: ["newest", "due"] }),
};
const dryRun = passed("boolean", "Only count them.");
const bulk: Fields = { ...match, dryRun };
const lookBack = duration("How far back to look. Default 24 hours.");

const FIELDS: Record<TaskAction, Fields> = {
  list: {
    ...match,
    ...page,
    offset: passed("integer", "Rows to skip, in place of a cursor."),
    timeLimit: duration("A search that takes longer answers with what it has found, and stopped."),
  },
  byId: {
    id,
    includeRuns: z.boolean().meta({ description: "Default true." }).optional(),
    runsLimit: passed("integer", "How many of the latest runs. Default 10."),
  },
  create: {
    type,
    ...when,
    ...settings([]),
    key: passed("string", "With the tenant and type, the task's identity."),
    ifExists: passed("string", "What to do when the key exists. Default replace.", {
      enum: ["replace", "keep"],
    }),
    paused: passed("boolean", "Store it paused."),
  },
  update: { id, ...when, until: passed(["string", "null"], UNTIL), ...settings(["null"]) },
  enable: { id },
  disable: { id },
  cancel: { id },
  runNow: { id },
  resetRetries: { id },
  delete: { id },
  replay: {
    ...scope,
    status: statuses(["failed", "expired"]),
    ...period,
    ...search,
    dryRun,
  },
  runs: { taskId: id.optional(), ...scope, status: statuses(RUN_STATUSES), ...period, ...page },
  explain: { id },
  steps: { id },
  children: {
    id,
    step: z.string("must be the name of a join"),
    offset: passed("integer", "Children to skip."),
    limit: passed("integer", "Up to 1,000. Default 100."),
  },
  send: {
    id,
    type: type.meta({ description: "The task's type. If it has another, the event is refused." }).optional(),
    event: z.string("must be the name of an event"),
    data: z.unknown().meta({ description: "Up to 256 KiB." }).optional(),
    eventId: z
      .string()
      .min(1)
      .max(255)
      .meta({ description: "A second event with this id is dropped." })
      .optional(),
  },
  stats: { ...scope, period: lookBack },
  validateCron: { expression: z.string(), timezone: z.string().optional() },
  previewSchedule: { ...when, maxRuns: passed("integer", "List no more times than this.") },
  types: {},
  onChange: scope,
  pauseType: { type },
  resumeType: { type },
  failures: {
    ...scope,
    period: lookBack,
    limit: passed("integer", "The most groups, up to 1,000. Default 50."),
  },
  outcomes: {
    ...scope,
    taskIds: z.array(id, "must be a list of task ids").meta({ description: "Up to 100 tasks' ids." }),
    limit: passed("integer", "Runs of each task, up to 100. Default 20."),
  },
  usage: { type, period: lookBack },
  workers: scope,
  cancelMany: bulk,
  deleteMany: bulk,
  pauseMany: bulk,
  resumeMany: bulk,
  runMany: bulk,
};

function schemas(filters: Fields): Record<TaskAction, z.ZodObject> {
  const entries = Object.entries(FIELDS).map(([action, fields]) => [
    action,
    z.strictObject(fields.type === scope.type || action === "usage" ? { ...fields, ...filters } : fields),
  ]);
  return Object.fromEntries(entries);
}

const FOR_TENANT = schemas({});
const FOR_ADMIN = schemas({ tenant: passed("string", "Only this tenant.") });

/** Wherever an admin can filter by type, it can filter by tenant too. */
export function inputSchema(mount: { tenant: unknown }, action: TaskAction): z.ZodObject {
  return (mount.tenant === "all" ? FOR_ADMIN : FOR_TENANT)[action];
}
