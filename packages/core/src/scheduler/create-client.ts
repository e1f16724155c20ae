import { readFields } from "../input/fields";
import { readTransaction } from "../input/transaction";
import { type OnIgnored, withGuardedMethods } from "../rules/arguments";
import { cancel, pause, resetRetries, resume, runNow } from "../rules/edits";
import type { TaskClient } from "./client";
import type { DuelineView } from "./dueline";
import { explain } from "./explain/explain";
import type { Watchers } from "./observe/watchers";
import { createOperations } from "./operations";
import { readFilter } from "./read/filters";
import { list } from "./read/list";
import { runs } from "./read/runs";
import { stats } from "./read/stats";
import { toTask } from "./read/task";
import { send } from "./steps/send";
import { children, steps } from "./steps/steps";
import { findTask, type View } from "./view";
import { deleteTask, editTask, mustExist, type Target } from "./write/edit";
import { replay } from "./write/replay";
import { schedule, scheduleMany } from "./write/schedule";
import { update } from "./write/update";

/** The methods of one view. `open` returns the view, or throws once the scheduler is closed. */
export function createClient(open: () => View, watchers: Watchers, onIgnored: OnIgnored): DuelineView {
  const editBy =
    (rule: Parameters<typeof editTask>[2]): TaskClient["pause"] =>
    async (ref) =>
      mustExist(ref, editTask(open(), { ref }, rule));
  // These add no task, so in the app's transaction they need not hold up the tenant's other additions.
  const uncapped = (): View => ({ ...open(), maxLiveTasks: undefined });
  const target = (ref: unknown, options: unknown): Target => ({
    ref,
    tx: readTransaction(readFields(options, ["tx"]).tx),
  });

  const methods = {
    schedule: async (type: unknown, payload?: unknown, options?: unknown) =>
      schedule(open(), { type, payload, options }),
    scheduleMany: async (tasks, options) => scheduleMany(open(), tasks, options),
    async get(ref: unknown) {
      const task = await findTask(open(), ref);
      return task ? toTask(task) : null;
    },
    list: async (filter) => list(open(), filter),
    runs: async (filter) => runs(open(), filter),
    explain: async (ref) => explain(open(), ref),
    stats: async (filter) => stats(open(), filter),
    watch: (listener, filter, options) =>
      watchers.add(readFilter(open(), filter, []).scope, listener, options),
    update: async (ref: unknown, changes: unknown) => mustExist(ref, update(open(), ref, changes)),
    pause: editBy(pause),
    resume: editBy(resume),
    runNow: editBy(runNow),
    resetRetries: editBy(resetRetries),
    cancel: async (ref: unknown, options?: unknown) => editTask(uncapped(), target(ref, options), cancel),
    delete: async (ref: unknown, options?: unknown) =>
      mustExist(ref, deleteTask(uncapped(), target(ref, options))),
    send: async (ref: unknown, event: unknown, data?: unknown, options?: unknown) =>
      send(open(), { ref, event, data, options }),
    steps: async (ref) => steps(open(), ref),
    children: async (ref, step, filter) => children(open(), { ref, step, filter }),
    replay: async (filter) => replay(open(), filter),
    ...createOperations(open),
  } as DuelineView;
  return withGuardedMethods(methods, onIgnored);
}
