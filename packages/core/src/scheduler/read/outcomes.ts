import { invalid, show } from "../../errors";
import { readInteger } from "../../input/fields";
import { isId } from "../../rules/id";
import type { RunStatus } from "../../rules/run";
import type { View } from "../view";
import { readFilter, type ScopeFilter } from "./filters";

/** Whose latest runs `outcomes` returns. */
export interface OutcomeFilter<Type extends string = string> extends ScopeFilter<Type> {
  /** Up to 100. */
  taskIds: readonly string[];
  /** Runs of each task, from 1 to 100. Default 20. */
  limit?: number | undefined;
}

/** How one task's latest runs ended, newest first. A task that is missing or out of view has none. */
export interface TaskOutcomes {
  taskId: string;
  runs: { status: RunStatus; startedAt: Date }[];
}

const MOST = 100;

export async function outcomes(view: View, filter: unknown): Promise<TaskOutcomes[]> {
  const { fields, scope } = readFilter(view, filter, ["taskIds", "limit"]);
  const given = fields.taskIds;
  if (!Array.isArray(given) || given.length > MOST || given.some((id) => typeof id !== "string")) {
    throw invalid("taskIds", `must be a list of up to ${MOST} task ids, not ${show(given)}`);
  }
  const ids = given.map((id: string) => id.slice(0, 100).trim().toLowerCase());
  const limit = readInteger(fields.limit ?? 20, "limit", { min: 1, max: MOST });
  const records = await view.engine.store.listOutcomes({
    ...scope,
    taskIds: [...new Set(ids.filter(isId))],
    limit,
  });
  records.sort((a, b) => b.number - a.number);
  return ids.map((taskId) => ({
    taskId,
    runs: records
      .filter((record) => record.taskId === taskId)
      .map(({ status, startedAt }) => ({ status, startedAt: new Date(startedAt) })),
  }));
}
