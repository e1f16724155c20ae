import type { BriefRecord } from "../../rules/record";
import type { Session } from "../../stores/complete";
import { BRIEF } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import { type Ending, failureIn } from "../ending/ending";
import type { Engine } from "../engine";
import type { Recorded } from "../observe/observer";
import { settleLocked } from "./settle-locked";

export interface Search {
  /** Locks the tasks that may need an end. */
  lock(session: Session): Promise<BriefRecord[]>;
  /** The end of one of them, if it has one. */
  end(task: BriefRecord, now: number): Ending[];
  /** Some process has an `onFailure`. */
  alerts: boolean;
}

export interface Found {
  /** The tasks that were ended, as they were before. */
  held: BriefRecord[];
  /** The runs that this put on record. */
  recorded: Recorded[];
}

/** Records the end of tasks that no handler is running: those whose lease has lapsed, that have expired in the queue, or that were leased and never begun. It waits for no lock. */
export async function settleUnattended(engine: Engine, { lock, end, alerts }: Search): Promise<Found> {
  const askedAt = performance.now();
  const { signal, ...found } = await engine.store.transact(
    async (session) => {
      // What this makes due now must not seem to lie ahead, or a tick would end without running it.
      engine.time.observe(session.now, askedAt);
      const locked = await lock(session);
      const endings = locked.flatMap((task) => end(task, session.now));
      const { tasks, others } = await settleLocked(session, endings, locked, { alerts });
      const signal = tasks.size > 0 ? signalFor([...tasks.values(), ...others]) : null;
      if (signal) await session.signal(signal);
      return { held: locked.filter(({ id }) => tasks.has(id)), recorded: recordedIn(endings, tasks), signal };
    },
    { engine: true, impatient: true },
  );
  if (signal) engine.signals.tell(signal);
  return found;
}

/** A `lock` for those of these tasks that nobody else has locked. */
export function unlockedOf(ids: readonly string[]): Search["lock"] {
  return (session) => session.lock(ids, { ...BRIEF, skipLocked: true });
}

function recordedIn(endings: readonly Ending[], tasks: Map<string, BriefRecord>): Recorded[] {
  return endings.flatMap((ending) => {
    const { task, run } = ending;
    const state = tasks.get(task.id);
    return state && run ? { task, run, state, failure: failureIn(ending, task, state) } : [];
  });
}
