import { invalid, show } from "../errors";
import { BOUNDS } from "../rules/bounds";
import { normalizeCron } from "../rules/cron/expression";
import { nextCron } from "../rules/cron/next";
import { DAY, type Duration, formatDuration, MONTH, parseDuration, parsePeriod } from "../rules/duration";
import { parseInstant } from "../rules/instant";
import type { Spacing } from "../rules/interval";
import type { Recurrence, Timing } from "../rules/recurrence";
import { parseTimeZone } from "../rules/time-zone";
import { type Fields, optional } from "./fields";
import { isTimestamp } from "./json";

/** When a task runs. With none of these it runs now. */
export interface WhenOptions {
  /**
   * A Date, an ISO string with an offset, or a wall-clock string with `timezone`. With `every`, the first
   * occurrence. With `cron`, none comes before it.
   */
  at?: Date | string | undefined;
  /** Run once, this long from now by the database's clock. */
  in?: Duration | undefined;
  /** With `in` and a key: however often it is scheduled again, it is due this long after the first call. */
  maxWait?: Duration | undefined;
  /** Five fields, six with leading seconds, or a macro such as `@daily`. */
  cron?: string | undefined;
  /** An IANA zone for wall-clock times, and for `cron` or an `every` in days or longer, whose default is UTC. */
  timezone?: string | undefined;
  /** Run at this interval, first one period from now unless `at` is given. It also takes months and years. */
  every?: Duration | undefined;
  /** With `cron` or `every`: no occurrence comes after this, and then the task completes. Written like `at`. */
  until?: Date | string | undefined;
}

export const WHEN_FIELDS = ["at", "in", "maxWait", "cron", "timezone", "every", "until"] as const;

const NOW: Timing = { kind: "once", at: null, delay: 0 };
const CONFLICTS = [
  ["in", "at"],
  ["cron", "in"],
  ["cron", "every"],
  ["every", "in"],
] as const;

/** `usualZone` applies wherever a zone can, unless `fields` gives one. */
export function readTiming(fields: Fields, usualZone?: string): Timing {
  if (!givesTime(fields)) return NOW;
  for (const [field, other] of CONFLICTS) {
    if (fields[field] !== undefined && fields[other] !== undefined) {
      throw invalid(field, `cannot be combined with ${other}. Give one of them`);
    }
  }
  if (fields.maxWait !== undefined && fields.in === undefined) {
    throw invalid("maxWait", "applies only with in, which says how long to wait after the last call");
  }
  const timezone = optional(fields.timezone, parseTimeZone) ?? usualZone;
  const [at, until] = ["at", "until"].map((field) =>
    optional(fields[field], (input) => parseInstant(input, { field, timezone })),
  );
  if (fields.cron === undefined && fields.every === undefined) return readOnce(fields, at);
  if (at !== undefined && until !== undefined && until < at) {
    throw invalid("until", `is before the start, ${new Date(at).toISOString()}`);
  }
  const end = until === undefined ? undefined : { until };
  if (fields.cron !== undefined) {
    const rhythm = { cron: normalizeCron(fields.cron), timezone: timezone ?? "UTC" };
    // This refuses a time that the zone always skips, which would otherwise fail in the middle of a commit.
    if (rhythm.timezone !== "UTC") nextCron(rhythm.cron, rhythm.timezone, Math.max(at ?? 0, Date.now()));
    return { kind: "cron", ...rhythm, ...(at !== undefined && { at }), ...end };
  }
  const { every, ...calendar } = readSpacing(fields, timezone);
  return { kind: "interval", every, at: at ?? null, ...calendar, ...end };
}

/**
 * The timing that `update` asks for, if any. A recurring task keeps the parts of its schedule that are
 * not given, unless `in`, or `at` alone, makes it run once.
 */
export function readNewTiming(recurrence: Recurrence | null, changes: Fields): Timing | undefined {
  const fields: Fields = { ...changes, until: changes.until ?? undefined };
  const { at, cron, every, until } = fields;
  const newRhythm = cron !== undefined || every !== undefined;
  const once = fields.in !== undefined || (at !== undefined && !newRhythm && changes.until === undefined);
  if (!recurrence || once) return givesTime(fields) ? readTiming(fields) : undefined;
  if (!givesTime(changes)) return undefined;

  // A zone that comes with a wall-clock end is there for that end alone.
  const getsZone = fields.timezone !== undefined && (typeof until !== "string" || isTimestamp(until));
  const kept: Record<string, unknown> = newRhythm ? {} : rhythmOf(recurrence, getsZone);
  if (changes.until === undefined) kept.until = toDate(recurrence.until);
  const leavesCron = recurrence.kind === "cron" && every !== undefined;
  if (recurrence.kind === "cron" && !leavesCron) kept.at = toDate(recurrence.at);
  for (const field of WHEN_FIELDS) if (fields[field] !== undefined) kept[field] = fields[field];
  return readTiming(kept, leavesCron ? undefined : recurrence.timezone);
}

function givesTime(fields: Fields): boolean {
  return WHEN_FIELDS.some((field) => fields[field] !== undefined);
}

function readOnce(fields: Fields, at: number | undefined): Timing {
  if (fields.until !== undefined) throw invalid("until", "applies only to a task with cron or every");
  if (at !== undefined) return { kind: "once", at, delay: 0 };
  if (fields.timezone !== undefined) throw needlessZone();
  const timing = { kind: "once", at: null, delay: parseDuration(fields.in, "in") } as const;
  return fields.maxWait === undefined
    ? timing
    : { ...timing, maxWait: parseDuration(fields.maxWait, "maxWait") };
}

function readSpacing(fields: Fields, timezone: string | undefined): Spacing {
  const { ms: every, unit } = parsePeriod(fields.every, "every");
  if (every < BOUNDS.shortestInterval) {
    const least = formatDuration(BOUNDS.shortestInterval);
    throw invalid("every", `must be at least ${least}, not ${show(fields.every)}`);
  }
  if (unit === "months") return { every, timezone: timezone ?? "UTC", months: every / MONTH };
  // Days from a given time in UTC have always been a plain interval, which falls at the same instants.
  const plain = timezone === undefined || (timezone === "UTC" && fields.at !== undefined);
  if (unit === "days" && !plain) return { every, timezone };
  if (fields.timezone !== undefined && fields.at === undefined && typeof fields.until !== "string")
    throw needlessZone();
  return { every };
}

function needlessZone(): Error {
  return invalid(
    "timezone",
    'applies only to cron, a wall-clock time, or an every in whole days, weeks, months or years, such as "1d"',
  );
}

/** The option that asks for a stored rhythm. Whole days with no zone can be given one. */
function rhythmOf(recurrence: Recurrence, getsZone: boolean): Record<string, unknown> {
  if (recurrence.kind === "cron") return { cron: recurrence.cron };
  const { every, timezone, months } = recurrence;
  if (months) return { every: `${months} months` };
  return { every: timezone || (getsZone && every % DAY === 0) ? `${every / DAY} days` : every };
}

function toDate(at: number | undefined): Date | undefined {
  return at === undefined ? undefined : new Date(at);
}
