import { DAY, type Duration, parseDuration } from "../rules/duration";
import { KEEP_EVERYTHING, type Retention } from "../rules/retention";
import { readFields } from "./fields";

/** How long history is kept: one duration, one for successes and one for the rest, or `false` for ever. */
export type RetentionOption =
  Duration | { succeeded?: Duration | undefined; other?: Duration | undefined } | false;

const USUAL: Retention = { succeeded: 30 * DAY, other: 90 * DAY };

/** The ages that a `retention` option gives, or `null` if it gives none. */
export function readAges(input: unknown): Partial<Retention> | null {
  if (input === false) return KEEP_EVERYTHING;
  if (input !== undefined && typeof input !== "object") return uniform(parseDuration(input, "retention"));
  const ages = Object.entries(readFields(input, ["succeeded", "other"], "retention"))
    .filter(([, age]) => age !== undefined)
    .map(([name, age]) => [name, parseDuration(age, `retention.${name}`)]);
  return ages.length > 0 ? Object.fromEntries(ages) : null;
}

/** A scheduler's retention, or `null` if it is off. */
export function readRetention(input: unknown): Retention | null {
  return input === false ? null : { ...USUAL, ...readAges(input) };
}

export function uniform(age: number): Retention {
  return { succeeded: age, other: age };
}
