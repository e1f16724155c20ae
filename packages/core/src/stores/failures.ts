import { DuelineError, hasCode } from "../errors";

// What the engine needs to know about a store's error, beyond its code.

const SETUP = Symbol.for("dueline.causedBySetup");

/** Marks an error that someone must mend in the database's setup, such as a bad login or a missing grant. */
export function causedBySetup(error: DuelineError): DuelineError {
  return Object.defineProperty(error, SETUP, { value: true });
}

/** Whether the same call might well succeed in a moment, on another connection. */
export function isTransient(error: unknown): boolean {
  return hasCode(error, "UNAVAILABLE") && !(SETUP in Object(error));
}

/** Whether a write may have been refused for what it held, and not because of the setup or an outage. */
export function refusesContent(error: unknown): boolean {
  if (!(error instanceof DuelineError)) return true;
  return hasCode(error, "INTERNAL", "INVALID_INPUT", "TOO_LARGE") && !(SETUP in error);
}
