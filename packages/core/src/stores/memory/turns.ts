import { compareText } from "../../rules/place";
import type { TaskRecord } from "../../rules/record";
import { byDue, queueName, tenantOf } from "./order";
import type { Round, Tables } from "./tables";

// The rule of turns. Within a priority, queues are served in rounds, one task from each: by type, and within a
// type by tenant. Each type remembers its own round and the last tenant that it served. So a type that a limit
// holds up goes on where it left off, and workers that handle different types do not disturb each other.
//
// Tenants go from the last name to the first. Many ids grow with time, and such a newcomer is behind the round,
// and waits for the next. A latecomer is one whose first task arrives during a round, and whose name is still to
// come. It is served in that round, but it closes the round to those that arrive after it has been served.
// Otherwise ids that count down would keep arriving ahead of a round, which would never end.

/** A task and, if it was ordered by turns, the round in which it is served. */
export interface Placed {
  task: TaskRecord;
  round?: number;
  /** That is the round in which its type was last served. */
  sameRound?: boolean;
}

/** Puts due tasks of one priority in the order of their turns, for a worker that handles `types`. */
export function inTurnOrder(
  tables: Tables,
  tasks: readonly TaskRecord[],
  types: readonly string[],
): Placed[] {
  const stored = tables.rounds.get(tasks[0]?.priority ?? 0);
  const latest = types.reduce((most, type) => Math.max(most, stored?.get(type)?.round ?? 0), 0);
  const nextRounds = new Map<string, number>();
  const placed = tasks.toSorted(byDue).map((task) => {
    const last = stored?.get(task.type);
    // A type that has fallen behind, being idle or limited, is brought up to one round before the latest. So it
    // is served soon, but cannot make up for the rounds that it missed.
    const present = last ? Math.max(last.round, latest - 1) : latest;
    const round =
      nextRounds.get(queueName(task)) ?? present + Number(last !== undefined && mustWait(task, last));
    nextRounds.set(queueName(task), round + 1);
    // Within a round, the types that have gone unserved for longest go first.
    return {
      task,
      round,
      sameRound: last !== undefined && round === present,
      rank: last ? Math.min(last.round, latest - 1) : -2,
    };
  });
  return placed.sort(
    (a, b) =>
      a.round - b.round ||
      a.rank - b.rank ||
      compareText(a.task.type, b.task.type) ||
      compareText(tenantOf(b.task), tenantOf(a.task)),
  );
}

/** Whether the queue that this task is first in must wait for its type's next round. */
function mustWait(task: TaskRecord, last: Round): boolean {
  return tenantOf(task) >= last.tenant || (last.closed && task.tenant !== null && isLate(task, last));
}

function isLate({ nextRunAt, createdAt, id }: TaskRecord, { cutoff }: Round): boolean {
  return (Math.max(nextRunAt ?? 0, createdAt) - cutoff.at || compareText(id, cutoff.id)) > 0;
}

/** Records that a task has had its turn in a claim. */
export function recordTurn(tables: Tables, { task, round, sameRound }: Placed, claim: Round["cutoff"]): void {
  if (round === undefined) return;
  const rounds = tables.rounds.get(task.priority) ?? new Map<string, Round>();
  const last = sameRound ? rounds.get(task.type) : undefined;
  const closes = last !== undefined && !last.closed && isLate(task, last);
  const cutoff = last && !closes ? last.cutoff : claim;
  rounds.set(task.type, { round, tenant: tenantOf(task), closed: closes || last?.closed === true, cutoff });
  tables.rounds.set(task.priority, rounds);
}
