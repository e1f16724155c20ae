import { parseArgs } from "node:util";
import { DuelineError, show } from "../errors";
import { closest } from "../input/fields";

interface Flag {
  help: string;
  /** How the help shows its value. A flag with none is a switch. */
  value?: string;
  /** It can be repeated, or given values with commas between them. */
  list?: boolean;
  short?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export const COMMON_FLAGS: Flags = {
  schema: { value: "NAME", help: "Dueline's schema. Default dueline" },
  json: { help: "Print JSON" },
  help: { short: "h", help: "Print this help" },
};

export const SCOPE_FLAGS: Flags = {
  type: { value: "TYPE,...", list: true, help: "Only these types" },
  tenant: { value: "TENANT", help: "Only this tenant's tasks" },
};

/** A command line that has been checked against a command's flags. */
export interface Arguments {
  operands: string[];
  has(flag: string): boolean;
  text(flag: string): string | undefined;
  list(flag: string): string[] | undefined;
  integer(flag: string): number | undefined;
}

export function misuse(message: string): DuelineError {
  return new DuelineError("INVALID_INPUT", message);
}

/** Splits a command line without judging it. */
export function tokenize(argv: readonly string[], flags: Flags): Token[] {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  return parseArgs({ args: [...argv], options, strict: false, tokens: true }).tokens;
}

type Token = NonNullable<ReturnType<typeof parseArgs>["tokens"]>[number];

/** Refuses whatever could be misread, since a filter that is dropped widens a replay. */
export function readArguments(tokens: readonly Token[], flags: Flags): Arguments {
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    if (!flag) {
      const meant = closest(token.name, Object.keys(flags));
      const hint = meant ? `Did you mean --${meant}?` : "Add --help to see the options.";
      throw misuse(`${show(token.rawName)} is not an option of this command. ${hint}`);
    }
    const earlier = given.get(token.name);
    if (earlier && flag.value && !flag.list) throw misuse(`--${token.name} is given twice.`);
    given.set(token.name, [...(earlier ?? []), ...readValues(token, flag)]);
  }
  const text = (flag: string): string | undefined => given.get(flag)?.[0];
  return {
    operands: tokens.flatMap((token) => (token.kind === "positional" ? [token.value] : [])),
    has: (flag) => given.has(flag),
    text,
    list: (flag) => given.get(flag),
    integer(flag) {
      const digits = text(flag)?.trim();
      if (digits === undefined) return undefined;
      if (!/^\d+$/.test(digits)) throw misuse(`--${flag} must be a whole number, not ${show(digits)}.`);
      if (!Number.isSafeInteger(Number(digits))) throw misuse(`--${flag} is too large: ${show(digits)}.`);
      return Number(digits);
    },
  };
}

function readValues({ name, value, inlineValue }: Token & { kind: "option" }, flag: Flag): string[] {
  if (!flag.value) {
    if (value !== undefined) throw misuse(`--${name} takes no value.`);
    return [];
  }
  if (value === undefined || (!inlineValue && value.startsWith("-"))) {
    throw misuse(`--${name} needs a value. For one that starts with a dash, write --${name}=${flag.value}.`);
  }
  const values = flag.list ? value.split(",").map((item) => item.trim()) : [value];
  if (values.some((item) => item.trim() === "")) throw misuse(`--${name} has an empty value.`);
  return values;
}
