import type { RunRecord } from "./run";

/** Where a task or a run stands in a list: a time, the task's id and, for a run, its number. */
export interface Place {
  at: number;
  id: string;
  number?: number;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
export const oldestFirst = (a: Place, b: Place): number => a.at - b.at || compareText(a.id, b.id);
export const newestFirst = (a: Place, b: Place): number => oldestFirst(b, a);
export const placeOfRun = (run: RunRecord): Required<Place> => ({
  at: run.startedAt,
  id: run.taskId,
  number: run.number,
});

/** Runs are listed newest first, and those of one task by their numbers alone. */
export function runOrder(taskId: string | undefined): (a: Place, b: Place) => number {
  return (a, b) => (taskId === undefined ? newestFirst(a, b) : 0) || Number(b.number) - Number(a.number);
}
