import type { BriefRecord, NewTask } from "../rules/record";
import type { Signal } from "./signal";
import type { Store } from "./store";

/** A task as it was at one moment. `version` changes with every write of it. */
export interface Seen {
  task: BriefRecord;
  version: string;
}

/** Two writes that schedule keys with no transaction around them. Each is one statement, and waits little for a lock. */
export interface KeyedWrites {
  /**
   * Stores and signals the tasks whose keys are free, and returns, unlocked, the tasks that hold the others.
   * A holder's payload may be absent if it is not the one offered. One that has just been deleted is in neither list.
   */
  offer(tasks: readonly NewTask[]): Promise<{ now: number; stored: Map<string, string>; holders: Seen[] }>;
  /** Writes each task that is not locked and is still at its version. Returns the ids of the others. */
  rewrite(tasks: readonly Seen[], signal: Signal): Promise<string[]>;
}

/**
 * They stand in for `transact`, and so are kept on it: a store that wraps another and replaces its `transact`
 * still sees every keyed write.
 */
export function withKeyedWrites(
  transact: Store["transact"],
  keyed: KeyedWrites | undefined,
): Store["transact"] {
  return Object.assign(transact, { keyed });
}

export function keyedWritesOf(store: Store): KeyedWrites | undefined {
  return (store.transact as { keyed?: KeyedWrites }).keyed;
}
