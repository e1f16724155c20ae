import { isDeepStrictEqual } from "node:util";
import { DAY } from "../../rules/duration";
import type { TaskRecord } from "../../rules/record";
import type { TypeRecord } from "../../rules/retention";
import type { Expired, ExpiryRequest, PruneRequest } from "../store";
import type { Disorder, Tables } from "./tables";

export function recordTypes(tables: Tables, settings: readonly TypeRecord[]): void {
  for (const one of settings) {
    if (one.retention || one.hasHook) tables.typeSettings.set(one.type, one);
    else tables.typeSettings.delete(one.type);
  }
}

export function prune(tables: Tables, request: PruneRequest, now: number): { runs: number; tasks: number } {
  const limit = request.dryRun ? Infinity : request.limit;
  const ofTypes = new Map(Object.entries(request.ofTypes ?? {}));
  for (const { type, retention } of tables.readTypes()) if (retention) ofTypes.set(type, retention);
  const shortest = Math.min(
    request.succeeded,
    request.other,
    ...[...ofTypes.values()].flatMap(Object.values),
  );
  function old<Row extends { status: string; type: string }>(
    rows: Iterable<Row>,
    disorder: Disorder,
    timeOf: (row: Row) => number,
  ): Row[] {
    const found: Row[] = [];
    for (const row of rows) {
      if (found.length === limit || timeOf(row) > now - shortest + disorder.span) break;
      const outcome = row.status === "succeeded" || row.status === "completed" ? "succeeded" : "other";
      const age = ofTypes.get(row.type)?.[outcome] ?? request[outcome];
      if (timeOf(row) <= now - age) found.push(row);
    }
    return found;
  }
  const runs = old(tables.runs, tables.disorder.runs, (run) => run.startedAt);
  const tasks = old(tables.finished.values(), tables.disorder.finished, (task) => task.updatedAt);
  if (!request.dryRun) {
    for (const run of runs) {
      tables.runs.delete(run);
      const last = Math.min(run.number, lastDeadJournal(tables.tasks.get(run.taskId)));
      tables.journals.remove(run.taskId, (journal) => journal !== null && journal <= last);
    }
    for (const { id } of tasks) removeTask(tables, id);
    forgetWorkers(tables, now);
  }
  return { runs: runs.length, tasks: tasks.length };
}

/** Removes a task and its journals, and leaves its runs. */
export function removeTask(tables: Tables, id: string): void {
  tables.remove(id);
  tables.journals.remove(id, () => true);
}

/**
 * The last of a task's journals that nothing can go back to. The current one stays until its occurrence
 * is over, and that of a task that runs once stays for as long as the task.
 */
function lastDeadJournal(task: TaskRecord | undefined): number {
  const journal = task?.marks?.journal;
  if (!journal) return 0;
  return journal.closed && task.recurrence ? journal.id : journal.id - 1;
}

function forgetWorkers(tables: Tables, now: number): void {
  const workers = [...tables.workers.values()];
  const lastTick = Math.max(...workers.filter(({ kind }) => kind === "tick").map(({ seenAt }) => seenAt));
  for (const { id, kind, seenAt, leaseUntil } of workers) {
    if (Math.max(seenAt + DAY, leaseUntil) < now && (kind === "worker" || seenAt < lastTick))
      tables.workers.delete(id);
  }
}

export function retire(tables: Tables, workerId: string, now: number): void {
  const worker = tables.workers.get(workerId);
  tables.workers.delete(workerId);
  if (worker?.kind !== "tick") return;
  for (const other of tables.workers.values()) {
    if (other.stopped && isDeepStrictEqual([other.types, other.declares], [worker.types, worker.declares]))
      tables.workers.delete(other.id);
  }
  tables.workers.set(workerId, { ...worker, stopped: true, leases: [], seenAt: now });
}

export function findExpired(tables: Tables, { types, limit }: ExpiryRequest, now: number): Expired {
  const ofType = new Map(types.map(({ type, expiresAfter }) => [type, expiresAfter]));
  const found: Expired = { ids: [], nextAt: null };
  for (const task of tables.waiting.values()) {
    const at = task.scheduledFor + (task.policy?.expiresAfter ?? ofType.get(task.type) ?? Infinity) + 1;
    if (at <= now && found.ids.length < limit) found.ids.push(task.id);
    else if (at > now && at < (found.nextAt ?? Infinity)) found.nextAt = at;
  }
  return found;
}
