import { type Change, save } from "../../engine/save-changes";
import { isFinished } from "../../rules/status";
import type { Session } from "../../stores/complete";
import { type Signal, signalFor } from "../../stores/signal";
import type { SessionOptions } from "../../stores/store";
import { transact, type View } from "../view";

/**
 * A transaction in which `work` locks tasks and may `apply` changes to them, once. That holds them to the view's
 * `maxLiveTasks`, saves them and signals them. This process is told after the commit, unless the app makes that.
 */
export async function changeTasks<T>(
  view: View,
  options: SessionOptions,
  work: (session: Session, apply: (changes: Change[]) => Promise<void>) => Promise<T>,
): Promise<T> {
  let signal: Signal | undefined;
  const result = await transact(view, options, (session, reserve) => {
    // A transaction that was rolled back can be run again.
    signal = undefined;
    return work(session, async (changes) => {
      await reserve(changes.filter(revives).length);
      const deleted = changes.flatMap(({ before, after }) => (after ? [] : before));
      signal = signalFor(await save(session, changes), deleted);
      await session.signal(signal);
    });
  });
  if (signal && !options.tx) view.engine.signals.tell(signal);
  return result;
}

function revives({ before, after }: Change): boolean {
  return after !== null && isFinished(before.status) && !isFinished(after.status);
}
