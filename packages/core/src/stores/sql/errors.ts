import { DuelineError } from "../../errors";
import { captureError } from "../../rules/capture";
import { causedBySetup } from "../failures";

/** A write came to a standby, or to a primary that has been demoted. */
export const READ_ONLY = "25006";

/** Supavisor and Neon's proxy report every trouble of their own as XX000. */
const OF_THE_SERVER = /^(08|28|3D|53|57|58|25006|25P0[34]|XX000)/;
/** Bad logins, a missing database, a full disk and statements that took too long. */
const LASTING = /^(28|3D|53100|57014|25P0[34])/;
/** Bad data, a broken constraint, a value too large to index, and an exception raised by the app's trigger. */
const OF_THE_ROW = /^(22|23|54|P0001)/;

/** What the server said, looking through the wrappers that ORMs and this file add. */
function serverError(error: unknown): { severity: string; code: string } | undefined {
  for (let at = Object(error), depth = 0; depth < 5; at = Object(at.cause), depth++) {
    if (typeof at.severity === "string" && typeof at.code === "string") return at;
  }
  return undefined;
}

/** PostgreSQL's code for an error. */
export function sqlState(error: unknown): string | undefined {
  return serverError(error)?.code;
}

/** An error that came while connecting, which says nothing about any statement whatever its code. */
export function unavailable(error: unknown): DuelineError {
  if (error instanceof DuelineError) return error;
  const outage = new DuelineError("UNAVAILABLE", `The database is unavailable: ${reasonOf(error)}`, {
    cause: error,
  });
  return LASTING.test(sqlState(error) ?? "") ? causedBySetup(outage) : outage;
}

/** A driver's error in Dueline's terms. The message holds no SQL and no parameters; the cause may. */
export function translate(error: unknown): DuelineError {
  if (error instanceof DuelineError) return error;
  const { severity, code: state } = serverError(error) ?? {};
  if (state === undefined || severity === "FATAL" || severity === "PANIC" || OF_THE_SERVER.test(state)) {
    return unavailable(error);
  }
  const options = { cause: error };
  const reason = reasonOf(error);
  if (/^(55P03|40)/.test(state)) {
    return new DuelineError(
      "CONFLICT",
      `Another transaction holds the task (${reason}). Try again.`,
      options,
    );
  }
  if (/^(42P01|42883|42703|3F000)/.test(state)) {
    const fix = "Run the migration, and check that a `tx` belongs to the store's database.";
    return new DuelineError(
      "SCHEMA_MISMATCH",
      `Dueline's schema is not as expected (${reason}). ${fix}`,
      options,
    );
  }
  const fix =
    state === "42501" ? ". Check the role's grants, and any row-level security, on Dueline's schema" : "";
  const refused = new DuelineError("INTERNAL", `The database refused a statement: ${reason}${fix}`, options);
  return OF_THE_ROW.test(state) ? refused : causedBySetup(refused);
}

function reasonOf(error: unknown): string {
  let inner = Object(error);
  for (let depth = 0; depth < 5 && (inner.cause ?? inner.errors?.[0]); depth++) {
    inner = Object(inner.cause ?? inner.errors[0]);
  }
  const { message, code } = captureError(inner);
  // Knex puts the statement before the server's own words.
  return message.split(" - ").at(-1)?.trim().slice(0, 300) || (code ?? "no reason given");
}
