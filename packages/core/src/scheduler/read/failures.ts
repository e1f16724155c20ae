import type { RunError } from "../../rules/capture";
import { errorPattern } from "../../rules/error-pattern";
import { totalCount } from "../../rules/lists";
import type { View } from "../view";
import { readFilter, readLimit, readLookBack } from "./filters";
import type { StatsFilter } from "./stats";

/** Which runs `failures` groups. `period` is how far back they started, by default 24 hours. */
export interface FailureFilter<Type extends string = string> extends StatsFilter<Type> {
  /** The most groups to return, from 1 to 1,000. Default 50. */
  limit?: number | undefined;
}

/** Runs of one type that failed, timed out or were lost, with errors that differ only in ids and numbers. */
export interface FailureGroup<Type extends string = string> {
  type: Type;
  /** The latest of the errors, with the first 300 characters of its message. */
  error: Pick<RunError, "name" | "message">;
  count: number;
  /** The period has over 10,000 failures, and this group's count and times are from an even sample. */
  estimated: boolean;
  firstAt: Date;
  lastAt: Date;
  /** The task of the latest run. */
  taskId: string;
}

/** The largest groups first. */
export interface Failures<Type extends string = string> {
  groups: FailureGroup<Type>[];
  /** All the groups, and all their runs, with those past `limit`. */
  totalGroups: number;
  totalRuns: number;
}

export async function failures(view: View, filter: unknown): Promise<Failures> {
  const { store } = view.engine;
  const { fields, scope } = readFilter(view, filter, ["period", "limit"]);
  const [period, limit] = [readLookBack(fields.period), readLimit(fields.limit)];
  const tallies = await store.tallyErrors({ ...scope, since: (await store.fleet()).now - period });

  const merged = new Map<string, FailureGroup>();
  for (const { type, name, message, ...tally } of tallies.toSorted((a, b) => a.lastAt - b.lastAt)) {
    const cause = [type, name, errorPattern(message)].join("\n");
    const earlier = merged.get(cause);
    merged.set(cause, {
      type,
      error: { name, message },
      count: tally.count + (earlier?.count ?? 0),
      estimated: tally.estimated || (earlier?.estimated ?? false),
      firstAt: new Date(Math.min(tally.firstAt, earlier?.firstAt.getTime() ?? Infinity)),
      lastAt: new Date(tally.lastAt),
      taskId: tally.taskId,
    });
  }
  const groups = [...merged.values()].sort((a, b) => b.count - a.count || +b.lastAt - +a.lastAt);
  return {
    groups: groups.slice(0, limit),
    totalGroups: groups.length,
    totalRuns: totalCount(groups),
  };
}
