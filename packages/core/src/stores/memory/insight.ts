import { groupBy } from "../../rules/lists";
import { compareText, oldestFirst, placeOfRun } from "../../rules/place";
import { FAILURE_STATUSES, type RunRecord } from "../../rules/run";
import {
  DURATION_SAMPLE,
  ERROR_LENGTH,
  type ErrorTally,
  type StoreInsight,
  TIMED_STATUSES,
} from "../insight";
import { type Exclusively, inScope, pageOfTasks } from "./reader";
import type { Tables } from "./tables";

const byStart = (a: RunRecord, b: RunRecord): number => oldestFirst(placeOfRun(a), placeOfRun(b));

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
        const held = [...tables.leased.values()]
          .filter((task) => inScope(task, scope))
          .flatMap(({ id, type, lease }) => (lease ? { ...lease, type, taskId: id } : []))
          .sort((a, b) => a.claimedAt - b.claimedAt || compareText(a.taskId, b.taskId));
        return [...groupBy(held, ({ type, worker }) => `${type}\n${worker}`).values()].map((leases) => {
          const { worker, type, claimedAt, taskId } = leases[0];
          return { worker, type, count: leases.length, claimedAt, taskId };
        });
      }),

    sampleType: ({ type, tenant, since, ratePeriod }) =>
      exclusively((now) => {
        const scope = { tenant, types: [type] };
        const running = tables.leasedOf(type);
        const byTenant = groupBy(
          running.filter((task) => inScope(task, scope)),
          (task) => task.tenant,
        );
        return {
          durations: [...tables.runs]
            .filter(
              (run) => inScope(run, scope) && run.startedAt >= since && TIMED_STATUSES.includes(run.status),
            )
            .sort(byStart)
            .slice(-DURATION_SAMPLE)
            .map(({ startedAt, finishedAt }) => (finishedAt ?? startedAt) - startedAt),
          running: running.length,
          runningForTenant: Math.max(0, ...[...byTenant.values()].map(({ length }) => length)),
          recentStarts: tables.countStarts(type, now - ratePeriod),
        };
      }),
  };
}
