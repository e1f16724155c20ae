import type { RunRecord } from "../rules/run";

// A database that is not in UTF-8 refuses the characters that its encoding lacks. Every encoding has ASCII.

const NOT_ASCII = /[\u0080-\uffff]/g;

/** The same JSON, in a form that any store takes. */
export function portableJson(json: string | null): string | null {
  return json?.replace(NOT_ASCII, escapeOf) ?? null;
}

/** The same run, in a form that any store takes. */
export function portableRun(run: RunRecord): RunRecord {
  return {
    ...run,
    result: portableJson(run.result),
    logs: portableJson(run.logs),
    progress: portableJson(run.progress),
    // Reports decode an error's message in SQL, where an escape would be refused again. So it is kept as plain text.
    error: run.error?.replace(NOT_ASCII, (character) => `\\${escapeOf(character)}`) ?? null,
  };
}

function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
