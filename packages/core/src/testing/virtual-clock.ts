import type { TickSummary } from "../engine/processes/tick";
import { Listeners } from "../listeners";
import { guarded, refuseExtra } from "../rules/arguments";
import { type Duration, parseDuration } from "../rules/duration";
import { parseInstant } from "../rules/instant";
import type { Clock } from "../stores/store";

/** A clock that moves only when told to. Give it to `memoryStore({ clock })`. */
export interface VirtualClock extends Clock {
  /** Lets time pass with nothing running, as in an outage. */
  advance(duration: Duration): void;
  /**
   * Lets time pass while `scheduler` works: each task runs at the very instant it is due, with its
   * retries and follow-ups. Handlers take no virtual time. Their timeouts are still real. Start no
   * worker beside it: time would move on without waiting for that worker's runs.
   */
  run(scheduler: { tick(): Promise<TickSummary> }, duration: Duration): Promise<void>;
}

/** A due task that a tick cannot start waits for someone else's lease, which lapses only if time passes. */
const STEP_WHILE_HELD = 1000;

/** Makes a virtual clock. It starts at `start`, a Date or an ISO string with an offset: by default, the real time. */
export function virtualClock(start: Date | string = new Date()): VirtualClock {
  refuseExtra("virtualClock", arguments, 1);
  let now = parseInstant(start, { field: "start" });
  const listeners = new Listeners();

  function jumpTo(time: number): void {
    now = time;
    listeners.tell();
  }

  return {
    now: () => now,
    onJump: (listener) => listeners.add(listener),
    advance: guarded("advance", (duration) => jumpTo(now + parseDuration(duration, "duration"))),
    async run(scheduler, duration) {
      refuseExtra("run", arguments, 2);
      const end = now + parseDuration(duration, "duration");
      for (;;) {
        const { nextDueAt, ended, runs } = await scheduler.tick();
        const dueAt = nextDueAt?.getTime() ?? Infinity;
        const isHeldBack = dueAt <= now && runs.total === 0;
        const next = ended === "budget" ? now : isHeldBack ? now + STEP_WHILE_HELD : dueAt;
        if (next > end) return jumpTo(end);
        jumpTo(Math.max(next, now));
      }
    },
  };
}
