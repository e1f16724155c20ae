/**
 * When a waiting task may turn out to be due, or `-infinity` once that is known: it was due when it
 * was written, or a claim has seen it due since. Any writer keeps this true without knowing of it.
 * The index `tasks_seen_due` is on this very expression.
 */
export const UNSEEN_UNTIL =
  "(case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end)";

/** What version 3 adds for claims. */
export function claimsOfVersion3(_s: string): string {
  return "";
}
