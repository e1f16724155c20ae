import { setImmediate } from "node:timers";
import type { TaskType } from "../../input/registry";
import type { Execution } from "../execute/execution";
import { after } from "../timers";
import { FetchAhead } from "./fetch-ahead";

/** A task that has not started this long after its claim is handed back, for any worker to take. */
const LONGEST_WAIT = 100;
const LARGEST_CLAIM = 1500;
/**
 * Quick handlers follow one another within one iteration of the event loop. A pause after this many lets the
 * app's own I/O through, and the next claim go out while the rest of this one runs.
 */
const STARTS_AN_ITERATION = 250;

interface Entry {
  execution: Execution;
  slow: boolean;
  /** By the stopwatch: when it was claimed, and then when it started. */
  since: number;
}

/** How much to claim. */
export interface Demand {
  limit: number;
  slowLimit: number;
}

/** One worker's running tasks, and the few that wait to start. */
export class Slots {
  readonly fetchAhead: FetchAhead = new FetchAhead();
  readonly #concurrency: number;
  readonly #fair: boolean;
  readonly #running = new Map<Execution, Entry>();
  /** The next to start is last. */
  #waiting: Entry[] = [];
  #cancelSweep: (() => void) | undefined;
  #filling = false;
  #startsLeft = STARTS_AN_ITERATION;

  constructor(concurrency: number, fair: boolean) {
    this.#fair = fair;
    this.#concurrency = concurrency;
  }

  get isEmpty(): boolean {
    return this.#running.size === 0 && this.#waiting.length === 0;
  }

  all(): Execution[] {
    return [...this.#waiting.map(({ execution }) => execution), ...this.#running.keys()];
  }

  demand(types: readonly TaskType[], news: boolean): Demand {
    const held = this.#running.size + this.#waiting.length;
    // Any more would wait behind handlers that block the event loop, only to be handed back.
    const most = Math.min(
      this.fetchAhead.startableWithin(LONGEST_WAIT * 0.75) - this.#waiting.length,
      LARGEST_CLAIM,
    );
    if (!types.some((type) => this.fetchAhead.isQuick(type))) {
      const free = Math.min(this.#concurrency - held, most);
      return { limit: free, slowLimit: free };
    }
    // A slot with a quick task in it is as good as free, unless that task is proving slow.
    const lately = performance.now() - LONGEST_WAIT / 2;
    let taken = 0;
    for (const { slow, since } of this.#running.values()) if (slow || since < lately) taken++;
    for (const { slow } of this.#waiting) if (slow) taken++;
    const free = this.#concurrency - taken;
    const ahead = this.fetchAhead.ahead(free);
    // With `fair`, claim for new arrivals at once, so that they do not wait behind other tenants' or types' tasks.
    const stocked = this.#waiting.length > ahead / 2 && !(this.#fair && news);
    const limit = stocked ? 0 : Math.min(this.#concurrency + ahead - held, most);
    return { limit, slowLimit: Math.min(free, limit) };
  }

  add(executions: readonly Execution[]): void {
    const since = performance.now();
    const added = executions.map((execution) => ({
      execution,
      slow: !this.fetchAhead.isQuick(execution.type),
      since,
    }));
    const all = [...this.#waiting.reverse(), ...added];
    this.#waiting = (this.#fair ? byTurns(all) : all.sort(byDue)).reverse();
    this.#fill();
    this.#planSweep();
  }

  /** Frees an execution's slot. `ran` says whether its handler's time is worth learning from. */
  remove(execution: Execution, ran: boolean): void {
    const entry = this.#running.get(execution);
    if (!entry) {
      const place = this.#waiting.findLastIndex((waiting) => waiting.execution === execution);
      if (place >= 0) this.#waiting.splice(place, 1);
      return;
    }
    this.#running.delete(execution);
    if (ran) this.fetchAhead.record(execution.type, performance.now() - entry.since);
    this.#fill();
  }

  /** Gives up the tasks that have waited since before `time`: by default, all. */
  handBack(time: number = Infinity): void {
    const stale = this.#waiting.filter(({ since }) => since <= time);
    this.#waiting = this.#waiting.filter(({ since }) => since > time);
    this.#cancelSweep?.();
    this.#cancelSweep = undefined;
    if (stale.length > 0) this.fetchAhead.overfetched();
    for (const { execution } of stale) execution.end.abandon();
    this.#planSweep();
  }

  #fill(): void {
    // An execution can end as it starts, and call back here.
    if (this.#filling) return;
    this.#filling = true;
    while (this.#running.size < this.#concurrency && this.#startsLeft > 0) {
      const entry = this.#waiting.pop();
      if (!entry) break;
      const now = performance.now();
      // After a blocked event loop or a frozen process, the lease may already be someone else's.
      if (now - entry.since > LONGEST_WAIT) {
        this.#waiting.push(entry);
        this.handBack(entry.since);
        continue;
      }
      entry.since = now;
      this.#running.set(entry.execution, entry);
      if (--this.#startsLeft === 0) setImmediate(() => this.#nextIteration());
      void entry.execution.start();
      this.fetchAhead.started(Math.min(performance.now() - now, LONGEST_WAIT));
    }
    this.#filling = false;
  }

  #nextIteration(): void {
    this.#startsLeft = STARTS_AN_ITERATION;
    this.#fill();
  }

  #planSweep(): void {
    if (this.#waiting.length === 0) return;
    this.#cancelSweep ??= after(LONGEST_WAIT / 2, () => this.handBack(performance.now() - LONGEST_WAIT));
  }
}

function byDue({ execution: { task: a } }: Entry, { execution: { task: b } }: Entry): number {
  return b.priority - a.priority || a.scheduledFor - b.scheduledFor || (a.id < b.id ? -1 : 1);
}

/** Keeps the order in which they were claimed, except that each queue's first task goes before any queue's second. */
function byTurns(entries: readonly Entry[]): Entry[] {
  const counts = new Map<string, number>();
  const turns = entries.map((entry) => {
    const { priority, type, tenant } = entry.execution.task;
    const queue = `${priority}\n${type}\n${tenant ?? ""}`;
    const round = counts.get(queue) ?? 0;
    counts.set(queue, round + 1);
    return { entry, priority, round };
  });
  return turns.sort((a, b) => b.priority - a.priority || a.round - b.round).map(({ entry }) => entry);
}
