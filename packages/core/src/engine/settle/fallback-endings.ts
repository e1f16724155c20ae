import { captureError } from "../../rules/capture";
import { portableJson, portableRun } from "../../stores/portable";
import { type Ending, NO_FOLLOW_UPS } from "../ending/ending";

/**
 * What can be written in place of an ending whose content the store keeps refusing. The first loses nothing,
 * the second loses the run's result and logs, and the third also loses its follow-ups.
 */
export function fallbackEndings(ending: Ending, refusal: unknown): Ending[] {
  const { run } = ending;
  if (!run) return [];
  const followUps = ending.followUps.map((draft) => ({ ...draft, payload: portableJson(draft.payload) }));
  const whole: Ending = { ...ending, run: portableRun(run), followUps };
  const message = `The database refused this run's record: ${captureError(refusal).message}`;
  const error = JSON.stringify({ name: "Error", message });
  const bare = portableRun({ ...run, result: null, logs: null, progress: null, error });
  if (followUps.length === 0) return [whole, { ...whole, run: bare }];
  // A success whose follow-ups are lost must not pass for one.
  const outcome = { status: "failed", ends: "occurrence" } as const;
  const failed = { ...ending, outcome, run: { ...bare, status: outcome.status }, followUps: NO_FOLLOW_UPS };
  return [whole, { ...whole, run: bare }, failed];
}
