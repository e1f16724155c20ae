import { invalid } from "../../errors";
import { readFields } from "../../input/fields";
import { Listeners } from "../../listeners";
import { refuseExtra } from "../../rules/arguments";
import { newRecord, type TaskRecord } from "../../rules/record";
import { ANYTHING, type Signal, signalForNew } from "../signal";
import type { Clock, Held, Revoked, Store, Transaction } from "../store";
import { claim } from "./claim";
import { memoryInsight } from "./insight";
import { memoryReader } from "./reader";
import { runSession } from "./session";
import { Tables } from "./tables";
import { findExpired, prune, recordTypes, removeTask, retire } from "./upkeep";

/** What `memoryStore` takes. */
export interface MemoryStoreOptions {
  /** Default: the host's clock. `virtualClock` from `@dueline/core/testing` makes one for tests. */
  clock?: Clock | undefined;
}

/** A store for tests. It behaves as PostgreSQL does, keeps nothing when the process ends, and takes no `tx`. */
export function memoryStore(options?: MemoryStoreOptions): Store {
  refuseExtra("memoryStore", arguments, 1);
  readFields(options, ["clock"]);
  const clock = options?.clock ?? { now: () => Date.now() };
  if (typeof clock.now !== "function")
    throw invalid("clock", "must have a now() method, as virtualClock() does");
  const tables = new Tables();
  const listeners = new Listeners<Signal>();
  let last: Promise<unknown> = Promise.resolve();

  function exclusively<T>(work: (now: number) => T | Promise<T>): Promise<T> {
    const start = (): T | Promise<T> => work(clock.now());
    const result = last.then(start, start);
    last = result;
    return result;
  }

  function held({ taskId, lease }: Held): TaskRecord | undefined {
    const task = tables.leased.get(taskId);
    return task?.lease?.id === lease ? task : undefined;
  }

  return {
    ...memoryReader(tables, exclusively),
    ...memoryInsight(tables, exclusively),
    clock,
    journal: tables.journals.store(exclusively, { held, put: (task) => tables.put(task) }),
    takesTurns: true,
    migrate: async () => {},
    // There is nothing to close, and a test can give the same store to its next scheduler.
    close: async () => {},

    insert: (tasks, tx) =>
      exclusively((now) => {
        refuseTransaction(tx);
        for (const task of tasks) tables.put(newRecord(task, now));
        listeners.tell(signalForNew(tasks, now));
        return now;
      }),

    transact: (work, how) =>
      exclusively(async (now) => {
        refuseTransaction(how?.tx);
        const { result, signals } = await runSession(tables, now, work);
        for (const signal of signals) listeners.tell(signal);
        return result;
      }),

    claim: (request) => exclusively((now) => claim(tables, request, now)),

    renew: ({ duration, ...worker }, running) =>
      exclusively((now) => {
        const startedAt = tables.workers.get(worker.id)?.startedAt ?? now;
        tables.workers.set(worker.id, {
          ...worker,
          startedAt,
          seenAt: now,
          stopped: false,
          leaseUntil: now + duration,
        });
        return running.flatMap(({ taskId, lease }): Revoked[] => {
          const task = held({ taskId, lease });
          if (!task) return [{ taskId, lease, reason: "lost" }];
          return task.lease?.edits?.abort ? [{ taskId, lease, reason: "cancelled" }] : [];
        });
      }),

    report: (reports) =>
      exclusively(() => {
        for (const report of reports) {
          const task = held(report);
          if (task?.lease)
            tables.put({ ...task, lease: { ...task.lease, logs: report.logs, progress: report.progress } });
        }
      }),

    settle: (settlements) =>
      exclusively((now) =>
        settlements.flatMap((settlement) => {
          const task = held(settlement);
          if (!task || task.lease?.edits) return [settlement.taskId];
          if (settlement.deletes) removeTask(tables, task.id);
          else {
            tables.put({ ...task, ...settlement.state, updatedAt: now, lease: null });
            if (settlement.run) tables.addRun(settlement.run);
          }
          return [];
        }),
      ),

    refund: ({ type, lease, count }) =>
      exclusively(() => {
        const granted = tables.rateStarts.find((start) => start.type === type && start.lease === lease);
        if (granted) tables.rateStarts.push({ ...granted, count: -count });
      }),

    retire: (workerId) => exclusively((now) => retire(tables, workerId, now)),

    findExpired: (request) => exclusively((now) => findExpired(tables, request, now)),

    setTypePaused: (type, paused) =>
      exclusively((now) => {
        if (paused) tables.pausedTypes.add(type);
        else tables.pausedTypes.delete(type);
        listeners.tell({ types: [type], tenants: null, dueAt: paused ? null : now, abort: false });
      }),

    recordTypes: (settings) => exclusively(() => recordTypes(tables, settings)),
    readTypes: (types) => exclusively(() => tables.readTypes(types)),

    prune: (request) => exclusively((now) => prune(tables, request, now)),

    publish: async (signal) => listeners.tell(signal),

    listen(hear) {
      const remove = listeners.add(hear);
      const stop = clock.onJump?.(() => hear(ANYTHING));
      return () => {
        remove();
        stop?.();
      };
    },
  };
}

function refuseTransaction(tx: Transaction | undefined): void {
  if (tx) throw invalid("tx", "memoryStore cannot join a database transaction. Test this with pgliteStore");
}
