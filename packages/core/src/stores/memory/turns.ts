import type { TaskRecord } from "../../rules/record";
import { byDue, compareText, queueName, tenantOf } from "./order";
import type { Tables } from "./tables";

// The rule of turns. Within a priority, queues are served in rounds, one task from each: by type, and within a
// type by tenant. Each type remembers its own round and the last tenant that it served. So a type that a limit
// holds up goes on where it left off, and workers that handle different types do not disturb each other.
// Tenants go from the last name to the first, because many ids grow with time. The other way round, new
// tenants would keep arriving ahead of a round, and under load it would never end.

/** A task, and the round in which it is served if it was ordered by turns. */
export interface Placed {
  task: TaskRecord;
  round?: number;
}

/** Puts due tasks of one priority in the order of their turns, for a worker that handles `types`. */
export function inTurnOrder(
  tables: Tables,
  tasks: readonly TaskRecord[],
  types: readonly string[],
): Placed[] {
  const stored = tables.turns.get(tasks[0]?.priority ?? 0);
  const latest = types.reduce((most, type) => Math.max(most, stored?.get(type)?.round ?? 0), 0);
  const nextRounds = new Map<string, number>();
  const placed = tasks.toSorted(byDue).map((task) => {
    const last = stored?.get(task.type);
    // A type that has fallen behind, being idle or limited, is brought up to one round before the latest. So it
    // is served soon, but cannot make up for the rounds that it missed.
    const first = last ? Math.max(last.round, latest - 1) + Number(tenantOf(task) >= last.tenant) : latest;
    const round = nextRounds.get(queueName(task)) ?? first;
    nextRounds.set(queueName(task), round + 1);
    // Within a round, the types that have gone unserved for longest go first.
    return { task, round, rank: last ? Math.min(last.round, latest - 1) : -2 };
  });
  return placed.sort(
    (a, b) =>
      a.round - b.round ||
      a.rank - b.rank ||
      compareText(a.task.type, b.task.type) ||
      compareText(tenantOf(b.task), tenantOf(a.task)),
  );
}

/** Records that a task has had its turn. */
export function recordTurn(tables: Tables, task: TaskRecord, round: number): void {
  const turns = tables.turns.get(task.priority) ?? new Map();
  tables.turns.set(task.priority, turns.set(task.type, { round, tenant: tenantOf(task) }));
}
