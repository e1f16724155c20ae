import { describeCron } from "./cron/describe";
import { MONTHS, WEEKDAYS } from "./cron/field";
import { DAY, formatDuration } from "./duration";
import type { Recurrence } from "./recurrence";
import { zoneClock } from "./zone-clock";

/** When a task runs. */
export type Schedule =
  | { kind: "once"; at: Date }
  | {
      kind: "cron";
      cron: string;
      timezone: string;
      /** No occurrence comes before this. */
      at?: Date;
      /** No occurrence comes after this. */
      until?: Date;
    }
  | {
      kind: "interval";
      /** The period in milliseconds. With `months` it is only their average length. */
      every: number;
      /** The first occurrence. The others are whole periods after it. */
      anchor: Date;
      /** Set if it counts days or `months` on this zone's calendar, and so keeps the wall time of `anchor`. */
      timezone?: string;
      months?: number;
      /** No occurrence comes after this. */
      until?: Date;
    };

type Repeating = Exclude<Schedule, { kind: "once" }>;

/** A stored recurrence as users see it. Without one, the task runs once, at `dueAt`. */
export function toSchedule(recurrence: Recurrence | null, dueAt: number): Schedule {
  if (!recurrence) return { kind: "once", at: new Date(dueAt) };
  const { until, ...rhythm } = recurrence;
  const end = until === undefined ? undefined : { until: new Date(until) };
  if (rhythm.kind !== "cron") return { ...rhythm, anchor: new Date(rhythm.anchor), ...end };
  const { at, ...rest } = rhythm;
  return { ...rest, ...(at !== undefined && { at: new Date(at) }), ...end };
}

/** A schedule in words, such as "At 09:00, Monday through Friday (Europe/Berlin)" or "Every hour". */
export function describeSchedule(schedule: Schedule): string {
  if (schedule.kind === "once") return `Once, at ${new Date(schedule.at).toISOString()}`;
  const zone = schedule.timezone === undefined ? "" : ` (${schedule.timezone})`;
  try {
    const rhythm = schedule.kind === "cron" ? describeCron(schedule.cron) : describeInterval(schedule);
    return rhythm + describeBounds(schedule) + zone;
  } catch {
    // One unusable schedule must not break the list that it is in.
    return (schedule.kind === "cron" ? schedule.cron : every(formatDuration(schedule.every))) + zone;
  }
}

function describeInterval(interval: Extract<Schedule, { kind: "interval" }>): string {
  const { timezone, months } = interval;
  if (timezone === undefined) return every(formatDuration(interval.every));
  const first = onTheWall(interval.anchor, timezone);
  const time = `at ${wallText(first).split(" ")[1]}`;
  const date = first.getUTCDate();
  if (!months) {
    const days = interval.every / DAY;
    if (days % 7 !== 0) return `${every(counted(days, "day"))} ${time}`;
    return `${every(counted(days / 7, "week"))} on ${titled(WEEKDAYS.names?.[first.getUTCDay()])} ${time}`;
  }
  if (months % 12 !== 0) {
    const day =
      date === 31 ? "the last day" : `day ${date}${date > 28 ? ", or the last if there is none," : ""}`;
    return `${every(counted(months, "month"))} on ${day} ${time}`;
  }
  const day = `${date} ${titled(MONTHS.names?.[first.getUTCMonth()])}`;
  const fallback = day === "29 February" ? ", or the 28th if there is none," : "";
  return `${every(counted(months / 12, "year"))} on ${day}${fallback} ${time}`;
}

function describeBounds(schedule: Repeating): string {
  const { timezone, until } = schedule;
  const at = schedule.kind === "cron" ? schedule.at : undefined;
  const text = (instant: Date): string =>
    timezone === undefined ? new Date(instant).toISOString() : wallText(onTheWall(instant, timezone));
  const bounds = [at && `from ${text(at)}`, until && `until ${text(until)}`].filter(Boolean);
  return bounds.length > 0 ? `, ${bounds.join(" ")}` : "";
}

/** A Date whose UTC fields are what the zone's clocks read. A schedule that came through JSON holds text. */
function onTheWall(instant: Date, timezone: string): Date {
  return new Date(zoneClock(timezone).wallAt(new Date(instant).getTime()));
}

function wallText(wall: Date): string {
  // East of Greenwich, the end of the year 9999 is in a year that has five digits.
  return wall
    .toISOString()
    .replace("T", " ")
    .replace(/^\+0*|(:00)?\.\d+Z$/g, "");
}

function every(period: string): string {
  return `Every ${period.replace(/^1 (?=\w+$)/, "")}`;
}

function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

function titled(name: string = ""): string {
  return name.charAt(0) + name.slice(1).toLowerCase();
}
