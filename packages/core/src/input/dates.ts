import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isRecord, isTimestamp } from "./json";

type Issue = StandardSchemaV1.Issue;
type Path = (string | number)[];

/** A string in the value that could stand for a Date. */
interface Timestamp {
  path: Path;
  /** Its path without array indexes, which it shares with the same field of the array's other items. */
  field: string;
  isDate: boolean;
}

/** What one issue, or one member of a union, says about a timestamp. */
interface Complaint {
  timestamp: Timestamp;
  wantsDate: "yes" | "maybe" | "no";
}

/** For each timestamp under an issue's path, "1" to read it as a Date or "0" to leave it. */
type Reading = string;

/** The most timestamps that one round tries singly, for one issue. */
const MOST_SINGLY = 8;

/**
 * JSON has no dates, and Standard Schema cannot say where a schema wants one. So this finds out from the schema's
 * issues which timestamps to turn into Dates. The members of a union can disagree, and some libraries report only
 * a member's first issue, so it may take several guesses. Issues at different paths are worked on side by side.
 */
export class DateSearch {
  readonly #value: unknown;
  readonly #vendor: string;
  /** The timestamps at or under each path. */
  readonly #under = new Map<string, Timestamp[]>();
  readonly #guesses = new Map<string, { tried: Set<Reading>; untried: Reading[] }>();
  /** Whether the last guess made a Date where an issue had asked for one by name. */
  wasAskedFor = false;

  constructor(value: unknown, vendor: string) {
    this.#value = value;
    this.#vendor = vendor;
    this.#index(value, [], []);
  }

  /** The value to validate next, given the issues of the last one, or `undefined` if nothing is left to try. */
  next(issues: readonly Issue[]): unknown {
    if (this.#under.size === 0) return undefined;
    const complaints = new Map<string, Complaint[]>();
    for (const issue of issues) {
      const key = keyOf(pathOf(issue));
      if (this.#under.has(key)) complaints.set(key, this.#collect(issue, [], complaints.get(key) ?? []));
    }
    this.wasAskedFor = false;
    let changed = false;
    for (const [key, about] of complaints) changed = this.#guess(key, about) || changed;
    return changed ? this.#read(this.#value, []) : undefined;
  }

  #guess(key: string, complaints: Complaint[]): boolean {
    const timestamps = this.#under.get(key) ?? [];
    const isFirst = !this.#guesses.has(key);
    const { tried, untried } = this.#guesses.get(key) ?? { tried: new Set<Reading>(), untried: [] };
    this.#guesses.set(key, { tried, untried });
    const flipping = (flips: (timestamp: Timestamp) => boolean): Reading =>
      timestamps.map((timestamp) => (timestamp.isDate !== flips(timestamp) ? "1" : "0")).join("");
    tried.add(flipping(() => false));

    const asked = new Set(
      complaints.flatMap(({ timestamp, wantsDate }) =>
        wantsDate === "yes" && !timestamp.isDate ? timestamp : [],
      ),
    );
    const fields = new Set([...asked].map(({ field }) => field));
    const doubtful = complaints.flatMap(({ timestamp, wantsDate }) =>
      (timestamp.isDate ? wantsDate !== "yes" : wantsDate !== "no") ? timestamp : [],
    );
    this.wasAskedFor ||= asked.size > 0;
    untried.unshift(
      // If that was not enough, the schema is naming an array's items one at a time.
      ...(isFirst ? [] : [flipping(({ field, isDate }) => !isDate && fields.has(field))]),
      flipping((timestamp) => asked.has(timestamp)),
      ...[...new Set(doubtful)]
        .slice(0, MOST_SINGLY)
        .flatMap((one) => [
          flipping(({ field, isDate }) => field === one.field && isDate === one.isDate),
          flipping((timestamp) => timestamp === one),
        ]),
    );
    const reading = untried.find((one) => !tried.has(one));
    if (reading === undefined) return false;
    tried.add(reading);
    for (const [index, timestamp] of timestamps.entries()) timestamp.isDate = reading[index] === "1";
    return true;
  }

  /** Adds what an issue says of timestamps, and what the issues of a union's members inside it say. */
  #collect(issue: Issue, parent: Path, complaints: Complaint[]): Complaint[] {
    const path = [...parent, ...pathOf(issue)];
    const timestamp = this.#under.get(keyOf(path))?.[0];
    if (timestamp?.path.length === path.length)
      complaints.push({ timestamp, wantsDate: this.#wantsDate(issue) });
    const { errors, issues, unionErrors } = Object(issue);
    const members = [unionErrors?.map?.((error: { issues: Issue[] }) => error.issues), errors, issues];
    // Zod 3 and ArkType give a member's path from the root, and Zod 4 and Valibot from the union.
    const from = unionErrors || this.#vendor === "arktype" ? [] : path;
    for (const inner of members.find(Array.isArray)?.flat() ?? []) this.#collect(inner, from, complaints);
    return complaints;
  }

  #wantsDate(issue: Issue): Complaint["wantsDate"] {
    const { expected, code, type } = Object(issue);
    if (/\bdate\b/i.test(expected)) return "yes";
    // These two name a Date unless the app's own code checks for it. A wrong guess could pass, as a coerced number.
    if (this.#vendor === "zod" || this.#vendor === "valibot")
      return (code ?? type) === "custom" ? "maybe" : "no";
    // A Date would pass for an object whose fields are all optional.
    return expected === "an object" ? "no" : "maybe";
  }

  #index(value: unknown, path: Path, ancestors: unknown[]): void {
    // A handler's result can be circular.
    if (ancestors.includes(value)) return;
    if (Array.isArray(value) || isRecord(value)) {
      const within = [...ancestors, value];
      for (const [step, item] of entriesOf(value)) this.#index(item, [...path, step], within);
    } else if (typeof value === "string" && isTimestamp(value)) {
      const timestamp = {
        path,
        field: keyOf(path.filter((step) => typeof step === "string")),
        isDate: false,
      };
      for (let length = 0; length <= path.length; length++) {
        const key = keyOf(path.slice(0, length));
        const others = this.#under.get(key);
        if (others) others.push(timestamp);
        else this.#under.set(key, [timestamp]);
      }
    }
  }

  /** A copy with the Dates of the present guess. */
  #read(value: unknown, path: Path): unknown {
    const [timestamp] = this.#under.get(keyOf(path)) ?? [];
    if (!timestamp) return value;
    if (typeof value === "string") return timestamp.isDate ? new Date(value) : value;
    const entries = entriesOf(value as object).map(([step, item]) => [
      step,
      this.#read(item, [...path, step]),
    ]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
}

function entriesOf(value: object): [string | number, unknown][] {
  return Array.isArray(value) ? [...value.entries()] : Object.entries(value);
}

/** No stored key holds a NUL. */
function keyOf(path: Path): string {
  return path.map((step) => `\0${step}`).join("");
}

export function pathOf({ path = [] }: Issue): Path {
  return Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
}
