import { captureError } from "../../rules/capture";
import { type Ending, NO_FOLLOW_UPS } from "../ending/ending";

/**
 * What can be written in place of an ending that the database keeps refusing, as one that is not in UTF-8
 * can. Each loses more than the one before: nothing, the handler's own text, and then its follow-ups.
 */
export function lesserForms(ending: Ending, refusal: unknown): Ending[] {
  const { run } = ending;
  if (!run) return [];
  const escaped: Ending = {
    ...ending,
    run: {
      ...run,
      result: inAscii(run.result),
      logs: inAscii(run.logs),
      progress: inAscii(run.progress),
      // Reports read an error's message in SQL, where an escape would be refused again.
      error: run.error?.replace(NOT_ASCII, (character) => `\\${escapeOf(character)}`) ?? null,
    },
    followUps: ending.followUps.map((draft) => ({ ...draft, payload: inAscii(draft.payload) })),
  };
  const message = `The database refused this run's record: ${captureError(refusal).message.replace(NOT_ASCII, "?")}`;
  const error = JSON.stringify({ name: "Error", message });
  const bare = { ...run, result: null, logs: null, progress: null, error };
  if (ending.followUps.length === 0) return [escaped, { ...escaped, run: bare }];
  // A success whose follow-ups are lost must not pass for one.
  const outcome = { status: "failed", ends: "occurrence" } as const;
  const failed = { ...ending, outcome, run: { ...bare, status: outcome.status }, followUps: NO_FOLLOW_UPS };
  return [escaped, { ...escaped, run: bare }, failed];
}

const NOT_ASCII = /[\u0080-\uffff]/g;

/** The same JSON, in characters that every encoding has. */
export function inAscii(json: string | null): string | null {
  return json?.replace(NOT_ASCII, escapeOf) ?? null;
}

function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
