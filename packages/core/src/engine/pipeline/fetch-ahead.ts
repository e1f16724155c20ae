import type { TaskType } from "../../input/registry";

/** Types whose runs take less than this are fetched ahead, but no more of them than will start within this long. */
const QUICK = 25;
const MOST_AHEAD = 3000;
const LEAST_CEILING = 25;
const WEIGHT = 0.05;
/** A start that holds the event loop for longer than this counts as blocking it. */
const BLOCKING = 2;
/** For each stretch of blocking this long, what was measured before counts half as much. */
const HALF_LIFE = 33;
const MOST_STARTS = 10_000;

/** Measures how long handlers take, which says how much can be fetched ahead without hoarding. */
export class FetchAhead {
  readonly #durations = new Map<TaskType, { average: number; runs: number }>();
  #quickDuration = QUICK;
  #mostAhead = MOST_AHEAD;
  /** The recent starts, and how long they have blocked the event loop in all. */
  #starts = 0;
  #blocked = 0;

  record(type: TaskType, duration: number): void {
    const seen = this.#durations.get(type) ?? { average: duration, runs: 0 };
    const { average } = seen;
    // A type's first run also warms up its code, so it must not outweigh the next few.
    seen.average += (duration - average) * Math.max(1 / ++seen.runs, WEIGHT);
    this.#durations.set(type, seen);
    if (average >= QUICK) return;
    this.#quickDuration += (Math.min(duration, QUICK) - this.#quickDuration) * WEIGHT;
    this.#mostAhead = Math.min(this.#mostAhead + WEIGHT, MOST_AHEAD);
  }

  /** A handler held the event loop for this long before it first awaited anything. */
  started(duration: number): void {
    if (duration > BLOCKING) {
      const kept = 0.5 ** (duration / HALF_LIFE);
      this.#starts *= kept;
      this.#blocked = this.#blocked * kept + duration;
    }
    this.#starts = Math.min(this.#starts + 1, MOST_STARTS);
  }

  /** How many tasks can start within this time, given that handlers which block start one after another. */
  startableWithin(time: number): number {
    return this.#blocked > 0 ? Math.max(Math.floor((time * this.#starts) / this.#blocked), 1) : Infinity;
  }

  /** Tasks had to be handed back. Handler times do not show a process that is short of CPU, but this does. */
  overfetched(): void {
    this.#mostAhead = Math.max(this.#mostAhead / 2, LEAST_CEILING);
  }

  /** About how long a run takes, or 0 if none has been seen. */
  durationOf(type: TaskType): number {
    return this.#durations.get(type)?.average ?? 0;
  }

  /** A type with limits is never fetched ahead, since a claim uses up what they allow. */
  isQuick(type: TaskType): boolean {
    return type.limits === null && (this.#durations.get(type)?.average ?? Infinity) < QUICK;
  }

  /** How many quick tasks, beyond the first in each, these slots will start very soon. */
  ahead(slots: number): number {
    return slots > 0 ? Math.floor(Math.min((slots * QUICK) / this.#quickDuration, this.#mostAhead)) : 0;
  }
}
