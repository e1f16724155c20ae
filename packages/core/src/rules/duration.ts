import { invalid, show } from "../errors";
import { refuseMisleading } from "./arguments";
import { memoize } from "./memoize";

/** Milliseconds, or text such as `"90s"`, `"5m"`, `"2 hours"`, `"1d"` or `"1h 30m"`. A day is 24 hours. */
export type Duration = number | string;

export const SECOND = 1000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;
/** The average month, which stands for one where a number of milliseconds is needed. */
export const MONTH: number = 2_629_746 * SECOND;

const MAX_DURATION = 36_525 * DAY;
const MAX_LENGTH = 100;
const EXAMPLES = 'milliseconds, or text such as "90s", "5m" or "2 hours"';

const SPELLINGS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|millis|milliseconds?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, SECOND],
  [/^(m|mins?|minutes?)$/i, MINUTE],
  [/^(h|hrs?|hours?)$/i, HOUR],
  [/^(d|days?)$/i, DAY],
  [/^(w|wks?|weeks?)$/i, 7 * DAY],
  [/^(mos?|mons?|mths?|months?)$/i, MONTH],
  [/^(y|yrs?|years?)$/i, 12 * MONTH],
];

/** A duration in whole milliseconds (rounded), from zero to 100 years. */
export function parseDuration(input: unknown, field: string): number {
  const { ms, unit } = parsePeriod(input, field);
  if (unit !== "months") return ms;
  throw invalid(field, `${show(input)} uses months or years, which vary in length; use days`);
}

/** A length of time, and whether it was given as whole days or months, which a calendar can count. */
export interface Period {
  readonly ms: number;
  readonly unit?: "days" | "months";
}

/** Like `parseDuration`, but it also takes months and years. */
export function parsePeriod(input: unknown, field: string): Period {
  const period = typeof input === "string" ? parseText(input, field) : undefined;
  const ms = period ? period.ms : input;
  if (typeof ms !== "number" || Number.isNaN(ms))
    throw invalid(field, `expected ${EXAMPLES}, got ${show(input)}`);
  if (ms < 0) throw invalid(field, `${show(input)} is negative`);
  if (ms > MAX_DURATION) throw invalid(field, `${show(input)} is longer than the limit of 100 years`);
  if (ms > 0 && ms < 1) throw invalid(field, `${show(input)} is less than a millisecond; use ${EXAMPLES}`);
  return period?.unit ? period : { ms: ms === 0 ? 0 : Math.round(ms) };
}

const parseText = memoize({ megabytes: 0.5, entryBytes: 500 }, (input: string, field: string): Period => {
  const refuse = (reason: string) => invalid(field, `${show(input)} ${reason}`);
  if (input.length > MAX_LENGTH) throw refuse(`is longer than ${MAX_LENGTH} characters`);
  const text = input.trim();
  if (/^[-−]\s*[\d.]/.test(text)) throw refuse("is negative");
  if (/\d,\d/.test(text)) throw refuse('has an ambiguous comma; write "1.5h" or "1500ms"');

  const term = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]*)(?:,?\s*(?:and\s+)?(?=[\d.])|$)/iy;
  const sizes: number[] = [];
  let ms = 0;
  do {
    const [, amount, unit = ""] = term.exec(text) ?? [];
    if (!amount) throw refuse(`is not a duration; use ${EXAMPLES}`);
    const size = unitSize(unit, refuse);
    if (sizes.includes(size)) throw refuse("gives the same unit twice");
    sizes.push(size);
    ms += Number(amount) * size;
  } while (term.lastIndex < text.length);

  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];
  if (largest < MONTH) return smallest >= DAY && ms % DAY === 0 ? { ms, unit: "days" } : { ms };
  if (smallest >= MONTH && ms % MONTH === 0) return { ms, unit: "months" };
  throw refuse(
    "uses months or years, which vary in length, so they cannot be split or mixed with other units",
  );
});

function unitSize(unit: string, refuse: (reason: string) => Error): number {
  if (unit === "") throw refuse(`has a number with no unit; use a number of ${EXAMPLES}`);
  if (unit === "M") throw refuse('is ambiguous: "M" could be minutes or months; write "minutes" or "months"');
  const size = SPELLINGS.find(([spelling]) => spelling.test(unit))?.[1];
  if (!size) throw refuse(`has the unknown unit ${show(unit)}; use ms, s, m, h, d or w`);
  return size;
}

const UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", SECOND],
  ["millisecond", 1],
] as const;

/** The exact duration in words, such as "1 hour 30 minutes". `parseDuration` reads it back. */
export function formatDuration(ms: number): string {
  const parts: string[] = [];
  let rest = Math.round(ms);
  for (const [name, size] of UNITS) {
    const count = Math.floor(rest / size);
    if (count < 1) continue;
    parts.push(`${count} ${name}${count === 1 ? "" : "s"}`);
    rest -= count * size;
  }
  return parts.join(" ") || "0 seconds";
}

/** The duration rounded down to its largest unit and the next, with milliseconds only below a second. */
export function roughDuration(ms: number): string {
  const precision = ms >= DAY ? HOUR : ms >= HOUR ? MINUTE : ms >= SECOND ? SECOND : 1;
  return formatDuration(ms - (ms % precision));
}

/** A duration in milliseconds. Throws a `DuelineError` for one that an option would refuse. */
export function toMilliseconds(duration: Duration): number {
  refuseMisleading("toMilliseconds", arguments, 1);
  return parseDuration(duration, "duration");
}
