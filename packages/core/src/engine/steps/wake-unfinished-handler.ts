import { afterUnfinishedHandler } from "../../rules/steps/waits";
import { BRIEF } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import { save } from "../save-changes";
import { after, pauseAfter } from "../timers";
import type { StepHost } from "./step-host";

const MOST_TRIES = 12;

/**
 * Wakes a task whose handler went on after a wait had ended its run. That happens when one branch of a handler
 * awaits a wait while another does work outside any step, which cannot be told from a handler that is blocked.
 * `took` is how long that work was, and the task's later runs stay open for twice as long before they end.
 */
export async function wakeUnfinishedHandler({ engine, task, lease }: StepHost, took: number): Promise<void> {
  const { store, signals, logger } = engine;
  logger.warn(
    { taskId: task.id, type: task.type },
    "A handler went on after a wait had ended its run. While a wait is open, do other async work inside a step",
  );
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const written = await store
      .transact(
        async (session) => {
          const [before] = await session.lock([task.id], BRIEF);
          // The end of the run is not written yet.
          if (before?.lease?.id === lease) return null;
          if (!before || before.lease || before.runNumber !== task.runNumber + 1) return [];
          const woken = await save(session, [
            { before, after: afterUnfinishedHandler(before, took, session.now) },
          ]);
          await session.signal(signalFor(woken));
          return woken;
        },
        { engine: true },
      )
      .catch((error) => (Object(error).code === "CLOSED" ? [] : null));
    if (written) return signals.tell(signalFor(written));
    await new Promise<void>((resolve) => after(pauseAfter(tries), resolve));
  }
}
