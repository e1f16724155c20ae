import { invalid, refusal, show } from "../errors";
import { formatDuration, parseDuration } from "../rules/duration";
import { isStorable } from "../rules/text";

// Readers for the fields of an options object. Each returns a clean value or names the field and the cause.

export type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = {};

/** An options object in which every key is known. `undefined` is an empty one. */
export function readFields(input: unknown, known: readonly string[], parent?: string): Fields {
  if (input === undefined) return NO_FIELDS;
  if (typeof input !== "object" || input === null || Array.isArray(input) || input instanceof Date) {
    throw invalid(parent ?? "options", `must be an object, not ${show(input)}`);
  }
  for (const name in input) {
    if (known.includes(name) || (input as Fields)[name] === undefined) continue;
    const meant = closest(name, known);
    const hint = meant ? `Did you mean "${meant}"?` : `The options are ${known.join(", ")}.`;
    const path = [...(parent?.split(".") ?? []), name.slice(0, 60)];
    throw refusal([{ path, message: `is not an option. ${hint}` }]);
  }
  return input as Fields;
}

/** Reads a field that may be absent. */
export function optional<T>(input: unknown, read: (input: unknown) => T): T | undefined {
  return input === undefined ? undefined : read(input);
}

const CONTROL = /\p{Cc}/u;
const CONTROL_IN_PROSE = /[^\P{Cc}\t\n\r]/u;

export function readText(input: unknown, field: string, rules: { length: number; lines?: boolean }): string {
  if (typeof input !== "string") throw invalid(field, `must be a string, not ${show(input)}`);
  if (input.length > rules.length) {
    throw invalid(field, `has ${input.length} characters, and the limit is ${rules.length}`, "TOO_LARGE");
  }
  if (input.trim() === "") throw invalid(field, "must not be empty");
  if ((rules.lines ? CONTROL_IN_PROSE : CONTROL).test(input) || !isStorable(input)) {
    throw invalid(field, "must not hold control characters or half of a surrogate pair");
  }
  return input;
}

export function readInteger(input: unknown, field: string, range: { min: number; max?: number }): number {
  const { min, max = 1_000_000_000 } = range;
  if (typeof input === "number" && Number.isInteger(input) && input >= min && input <= max) return input;
  throw invalid(field, `must be a whole number from ${min} to ${max}, not ${show(input)}`);
}

export function readBoolean(input: unknown, field: string): boolean {
  if (input === undefined || typeof input === "boolean") return input ?? false;
  throw invalid(field, `must be true or false, not ${show(input)}`);
}

export function readFunction(input: unknown, field: string): (...values: unknown[]) => unknown {
  if (typeof input === "function") return input as () => unknown;
  throw invalid(field, `must be a function, not ${show(input)}`);
}

/** One of some lower-case words, typed in any case. */
export function readChoice<const T extends string>(input: unknown, field: string, choices: readonly T[]): T {
  const word = typeof input === "string" ? input.trim().toLowerCase() : undefined;
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) throw invalid(field, `must be one of ${choices.join(", ")}, not ${show(input)}`);
  return choice;
}

/** A duration of at least `shortest` milliseconds. */
export function readPeriod(input: unknown, field: string, shortest: number = 1): number {
  const period = parseDuration(input, field);
  if (period < shortest) {
    throw invalid(field, `must be at least ${formatDuration(shortest)}, not ${show(input)}`);
  }
  return period;
}

/** One value or an array of them. */
export function readList<T>(input: unknown, read: (item: unknown) => T): T[] | undefined {
  if (input === undefined) return undefined;
  return [...new Set(Array.isArray(input) ? input.map((item) => read(item)) : [read(input)])];
}

/** The known word that `typed` is most likely a slip for. */
export function closest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.slice(0, 100).toLowerCase();
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of known) {
    const cost = editDistance(word, candidate.toLowerCase());
    if (cost <= Math.min(2, candidate.length / 3) && (!best || cost < best.cost)) best = { candidate, cost };
  }
  return best?.candidate;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(swap, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
