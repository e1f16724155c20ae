import { invalid, show } from "../errors";
import { refuseExtra } from "../rules/arguments";
import { describeCron } from "../rules/cron/describe";
import { normalizeCron } from "../rules/cron/expression";
import { shortestCronGap } from "../rules/cron/gap";
import { MAX_INSTANT, parseInstant } from "../rules/instant";
import { shortestIntervalGap } from "../rules/interval";
import { begin, isPastEnd, nextOccurrence, type Recurrence } from "../rules/recurrence";
import { describeSchedule, toSchedule } from "../rules/schedule";
import { parseTimeZone } from "../rules/time-zone";
import { readFields, readInteger } from "./fields";
import { readPolicy, type TaskSettings } from "./options";
import { readTiming, WHEN_FIELDS, type WhenOptions } from "./when";

/** Options for `previewCron`. */
export interface PreviewCronOptions {
  /** An IANA name, such as `"Europe/Berlin"`. Default `"UTC"`. */
  timezone?: string | undefined;
  /** List the times strictly after this one. Default: now. */
  after?: Date | undefined;
  /** How many times to list, from 1 to 100. Default 5. */
  count?: number | undefined;
}

/** What a cron expression means, and when it fires. */
export interface CronPreview {
  /** In English, such as "At 09:00, Monday through Friday". */
  description: string;
  /** The coming times, earliest first. */
  next: Date[];
}

/** Options for `previewSchedule`. `after` is also when the task is taken to be scheduled. */
export type PreviewScheduleOptions = Omit<PreviewCronOptions, "timezone">;

/** What a schedule means, and when it runs. */
export interface SchedulePreview {
  /** As `describeSchedule` gives it. */
  description: string;
  /** The coming times, earliest first. A task that runs once has one, even if it has passed. */
  next: Date[];
  /** The fewest milliseconds on the wall clock between two of its times, or `null` if it runs once. */
  shortestGap: number | null;
}

/**
 * Describes a cron expression and lists its next times (by default five, from now, in UTC), with the
 * code that schedules. Throws a `DuelineError` on an expression or zone that `schedule` would refuse.
 */
export function previewCron(expression: string, options: PreviewCronOptions = {}): CronPreview {
  refuseExtra("previewCron", arguments, 2);
  const cron = normalizeCron(expression);
  const { after, count } = readOptions(options, ["timezone", "after", "count"]);
  const { timezone = "UTC" } = options;
  const next = listTimes({ kind: "cron", cron, timezone: parseTimeZone(timezone) }, after, count);
  return { description: describeCron(cron), next };
}

/**
 * Describes any schedule and lists its next times (by default five, from now), with the code that
 * schedules. `when` has the options of `schedule` that say when. Throws a `DuelineError` if it would.
 */
export function previewSchedule(
  when: WhenOptions & Pick<TaskSettings, "maxRuns">,
  options: PreviewScheduleOptions = {},
): SchedulePreview {
  refuseExtra("previewSchedule", arguments, 2);
  const fields = readFields(when, [...WHEN_FIELDS, "maxRuns"]);
  const timing = readTiming(fields);
  const maxRuns = readPolicy(fields, timing.kind !== "once")?.maxRuns ?? Infinity;
  const { after, count } = readOptions(options, ["after", "count"]);
  const { recurrence, dueAt } = begin(timing, after);
  const description = describeSchedule(toSchedule(recurrence, dueAt));
  if (!recurrence) return { description, next: [new Date(dueAt)], shortestGap: null };
  // An interval that has already begun runs at once for the latest occurrence, which is one of its runs.
  const runsLeft = dueAt <= after ? maxRuns - 1 : maxRuns;
  return {
    description,
    next: listTimes(recurrence, after, Math.min(count, runsLeft)),
    shortestGap:
      recurrence.kind === "cron" ? shortestCronGap(recurrence.cron) : shortestIntervalGap(recurrence),
  };
}

function listTimes(recurrence: Recurrence, after: number, count: number): Date[] {
  const times: Date[] = [];
  for (let at = after; times.length < count; times.push(new Date(at))) {
    at = nextOccurrence(recurrence, at);
    if (at > MAX_INSTANT || isPastEnd(recurrence, at)) break;
  }
  return times;
}

function readOptions(options: PreviewCronOptions, known: string[]): { after: number; count: number } {
  if (typeof options !== "object" || options === null || Array.isArray(options) || options instanceof Date) {
    throw invalid("options", `expected an object such as { count: 3 }, got ${show(options)}`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw invalid("options", `${show(unknown)} is not an option; use ${known.join(", ")}`);
  }
  const { timezone, after = new Date(), count = 5 } = options;
  return {
    after: parseInstant(after, { field: "after", timezone }),
    count: readInteger(count, "count", { min: 1, max: 100 }),
  };
}
