import { newRecord, type TaskRecord } from "../../rules/record";
import type { RunRecord } from "../../rules/run";
import { isFinished } from "../../rules/status";
import type { Signal } from "../signal";
import type { StoreSession } from "../store";
import type { Tables } from "./tables";

/** Runs `work` on the tables, and undoes its writes if it fails. The caller keeps everyone else out. */
export async function runSession<T>(
  tables: Tables,
  now: number,
  work: (session: StoreSession) => Promise<T>,
): Promise<{ result: T; signals: Signal[] }> {
  const undo: (() => void)[] = [];
  const onUndo = (step: () => void): void => void undo.push(step);
  const signals: Signal[] = [];

  function write(id: string, task: TaskRecord | undefined): void {
    const before = tables.tasks.get(id);
    const set = (record: TaskRecord | undefined): void => (record ? tables.put(record) : tables.remove(id));
    undo.push(() => set(before));
    set(task);
  }

  function writeRun(run: RunRecord, present: boolean): void {
    const set = (wanted: boolean): void => void (wanted ? tables.addRun(run) : tables.runs.delete(run));
    undo.push(() => set(!present));
    set(present);
  }

  function deleteWithJournals(id: string): void {
    write(id, undefined);
    tables.journals.remove(id, () => true, onUndo);
  }

  const session: StoreSession = {
    now,
    journal: tables.journals.session(now, onUndo),
    lock: async (lookups) => tables.findAll(lookups),
    lockLapsed: async (limit) =>
      [...tables.leased.values()].filter((task) => tables.lapsesAt(task) <= now).slice(0, limit),
    insert: async (tasks) =>
      tasks.flatMap((task) => {
        const { tenant, type, key } = task;
        const holder = key === null ? undefined : tables.find({ tenant, type, key });
        if (!holder) write(task.id, newRecord(task, now));
        return holder ?? [];
      }),
    async update(tasks) {
      for (const task of tasks) if (tables.tasks.has(task.id)) write(task.id, task);
    },
    async addRuns(runs) {
      for (const run of runs) writeRun(run, true);
    },
    deleteSettled: async (ids) => ids.forEach(deleteWithJournals),
    readTypes: async (types) => tables.readTypes(types),
    async delete(id) {
      deleteWithJournals(id);
      for (const run of tables.runs) if (run.taskId === id) writeRun(run, false);
    },
    countLive: async (tenant) =>
      [...tables.tasks.values()].filter((task) => task.tenant === tenant && !isFinished(task.status)).length,
    signal: async (signal) => void signals.push(signal),
  };

  try {
    return { result: await work(session), signals };
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}
