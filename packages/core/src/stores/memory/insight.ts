import { FAILURE_STATUSES, type RunRecord } from "../../rules/run";
import {
  DURATION_SAMPLE,
  ERROR_LENGTH,
  type ErrorTally,
  type LeaseTally,
  type StoreInsight,
  TIMED_STATUSES,
} from "../insight";
import { compareText } from "./order";
import { type Exclusively, inScope, pageOfTasks } from "./reader";
import type { Tables } from "./tables";

const byStart = (a: RunRecord, b: RunRecord): number =>
  a.startedAt - b.startedAt || compareText(a.taskId, b.taskId);

export function memoryInsight(tables: Tables, exclusively: Exclusively): StoreInsight {
  const failures = (): RunRecord[] => [...tables.runs].filter((run) => FAILURE_STATUSES.includes(run.status));
  return {
    searchTasks: ({ recurring, failing, ...query }) =>
      exclusively(() => {
        const failed = new Set(failures().map(({ taskId, number }) => `${taskId} ${number}`));
        const tasks = [...tables.tasks.values()].filter(
          (task) =>
            recurring !== (task.recurrence === null) &&
            failing !== !failed.has(`${task.id} ${task.runNumber}`),
        );
        return pageOfTasks(tasks, query);
      }),

    listOutcomes: (query) =>
      exclusively(() => {
        const runs = [...tables.runs].filter(
          (run) => query.taskIds.includes(run.taskId) && inScope(run, query),
        );
        return query.taskIds
          .flatMap((id) =>
            runs
              .filter(({ taskId }) => taskId === id)
              .sort((a, b) => b.number - a.number)
              .slice(0, query.limit),
          )
          .map(({ taskId, number, status, startedAt }) => ({ taskId, number, status, startedAt }));
      }),

    tallyErrors: (query) =>
      exclusively(() => {
        const groups = new Map<string, ErrorTally>();
        const runs = failures().filter((run) => inScope(run, query) && run.startedAt >= query.since);
        for (const { type, error, startedAt, taskId } of runs.sort(byStart)) {
          const { name = "Error", message = "" } = JSON.parse(error ?? "{}");
          const kind = { type, name, message: [...message].slice(0, ERROR_LENGTH).join("") };
          const { count = 0, firstAt = startedAt } = groups.get(JSON.stringify(kind)) ?? {};
          const tally = { count: count + 1, estimated: false, firstAt, lastAt: startedAt, taskId };
          groups.set(JSON.stringify(kind), { ...kind, ...tally });
        }
        return [...groups.values()];
      }),

    tallyLeases: (scope) =>
      exclusively(() => {
        const groups = new Map<string, LeaseTally>();
        const held = [...tables.leased.values()]
          .flatMap((task) =>
            task.lease && inScope(task, scope) ? [{ ...task, ...task.lease, id: task.id }] : [],
          )
          .sort((a, b) => a.claimedAt - b.claimedAt || compareText(a.id, b.id));
        for (const { worker, type, claimedAt, id } of held) {
          const group = groups.get(`${type}\n${worker}`) ?? { worker, type, count: 0, claimedAt, taskId: id };
          groups.set(`${type}\n${worker}`, { ...group, count: group.count + 1 });
        }
        return [...groups.values()];
      }),

    sampleType: ({ type, tenant, since, ratePeriod }) =>
      exclusively((now) => {
        const scope = { tenant, types: [type] };
        const running = tables.leasedOf(type);
        const byTenant = new Map<string | null, number>();
        for (const task of running.filter((other) => inScope(other, scope))) {
          byTenant.set(task.tenant, (byTenant.get(task.tenant) ?? 0) + 1);
        }
        return {
          durations: [...tables.runs]
            .filter(
              (run) => inScope(run, scope) && run.startedAt >= since && TIMED_STATUSES.includes(run.status),
            )
            .sort(byStart)
            .slice(-DURATION_SAMPLE)
            .map(({ startedAt, finishedAt }) => (finishedAt ?? startedAt) - startedAt),
          running: running.length,
          runningForTenant: Math.max(0, ...byTenant.values()),
          recentStarts: tables.countStarts(type, now - ratePeriod),
        };
      }),
  };
}
