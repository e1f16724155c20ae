import { COMMON_FLAGS, type Flags } from "./arguments";
import { type Command, EXIT } from "./command";
import { table } from "./text";

export function overview(commands: Readonly<Record<string, Command>>): string[] {
  return [
    "Usage: dueline <command> [options]",
    "",
    "Works on the database that DATABASE_URL names, or else PGHOST, PGPORT, PGUSER and PGDATABASE.",
    "`dueline <command> --help` lists a command's options.",
    ...section(
      "Commands",
      Object.entries(commands).map(([name, { summary }]) => [name, summary]),
    ),
    ...options(COMMON_FLAGS),
    ...section("Exit codes", [
      [EXIT.ok, "Done"],
      [EXIT.failed, "Any other failure"],
      [EXIT.usage, "Bad arguments or DATABASE_URL, or a replay that was not confirmed"],
      [EXIT.unavailable, "The database cannot be reached, or refused the login"],
      [EXIT.schema, "The schema is missing, or does not match this release"],
      [EXIT.notFound, "No such task"],
    ]),
  ];
}

export function commandHelp(name: string, { operand, summary, flags }: Command): string[] {
  const usage = ["Usage: dueline", name, operand, "[options]"].filter(Boolean).join(" ");
  return [usage, "", `${summary}.`, ...options({ ...flags, ...COMMON_FLAGS })];
}

function options(flags: Flags): string[] {
  return section(
    "Options",
    Object.entries(flags).map(([name, { value = "", help }]) => [`--${name} ${value}`, help]),
  );
}

function section(title: string, rows: (string | number)[][]): string[] {
  return ["", `${title}:`, ...table(rows).map((line) => `  ${line}`)];
}
