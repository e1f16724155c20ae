import type { BriefRecord, NewTask } from "../rules/record";

/** A hint that tasks changed. Signals can be lost, so polling remains the truth. */
export interface Signal {
  /** The types concerned, or `null` for any. */
  types: readonly string[] | null;
  /** The tenants concerned, with `""` for tasks that have none, or `null` for any. */
  tenants: readonly string[] | null;
  /** The earliest time at which one of them can be claimed. */
  dueAt: number | null;
  /** A handler may have to stop. */
  abort: boolean;
}

/** What to assume after signals may have been missed. */
export const ANYTHING: Signal = { types: null, tenants: null, dueAt: 0, abort: true };

/** Keeps a signal under the 8,000 bytes that NOTIFY carries, at three bytes a character. */
const LIST_LENGTH = 1200;

/** Gathers many changes into one signal. */
export class SignalBuilder {
  readonly #types = new Set<string>();
  readonly #tenants = new Set<string>();
  #dueAt: number | null = null;
  #abort = false;

  add(task: { type: string; tenant: string | null }, dueAt: number | null, abort: boolean = false): this {
    this.#types.add(task.type);
    this.#tenants.add(task.tenant ?? "");
    if (dueAt !== null && (this.#dueAt === null || dueAt < this.#dueAt)) this.#dueAt = dueAt;
    this.#abort ||= abort;
    return this;
  }

  build(): Signal {
    return {
      types: short(this.#types),
      tenants: short(this.#tenants),
      dueAt: this.#dueAt,
      abort: this.#abort,
    };
  }
}

function short(values: Set<string>): string[] | null {
  const list = [...values];
  return JSON.stringify(list).length <= LIST_LENGTH ? list : null;
}

/** The signal for tasks that have just been written, and for those that have been deleted. */
export function signalFor(tasks: Iterable<BriefRecord>, deleted: Iterable<BriefRecord> = []): Signal {
  const builder = new SignalBuilder();
  // Deleting a running task also frees its place under its type's limits.
  for (const task of deleted) builder.add(task, task.lease?.claimedAt ?? null, task.lease !== null);
  for (const task of tasks) builder.add(task, task.nextRunAt, task.lease?.edits?.abort === true);
  return builder.build();
}

/** The signal for new tasks, stored at `now`. */
export function signalForNew(tasks: readonly NewTask[], now: number): Signal {
  const builder = new SignalBuilder();
  for (const task of tasks) builder.add(task, task.paused ? null : (task.dueAt ?? now + task.delay));
  return builder.build();
}

/** Reads a signal that came over a channel on which anyone can send anything. */
export function parseSignal(text: string | undefined): Signal {
  try {
    const { types, tenants, dueAt, abort } = JSON.parse(text ?? "");
    return {
      types: Array.isArray(types) ? types : null,
      tenants: Array.isArray(tenants) ? tenants : null,
      dueAt: typeof dueAt === "number" ? dueAt : null,
      abort: abort === true,
    };
  } catch {
    return ANYTHING;
  }
}
