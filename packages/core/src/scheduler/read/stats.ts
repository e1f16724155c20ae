import type { Duration } from "../../rules/duration";
import { totalCount } from "../../rules/lists";
import { FAILURE_STATUSES } from "../../rules/run";
import { ENABLED_STATUSES, TASK_STATUSES, type TaskStatus } from "../../rules/status";
import type { Fleet, Tally } from "../../stores/reader";
import type { View } from "../view";
import { readFilter, readLookBack, type ScopeFilter } from "./filters";
import { isHandled, lastTickAt, liveProcesses } from "./fleet";
import { type DatabaseStrain, toStrain } from "./strain";
import { toDate } from "./task";

/** What `stats` covers. */
export interface StatsFilter<Type extends string = string> extends ScopeFilter<Type> {
  /** How far back `recentRuns`, `timeline` and `lateness` look, up to a year. Default 24 hours. */
  period?: Duration | undefined;
}

/** Ended runs. `failed` includes those that timed out or were lost. */
export interface RunCounts {
  total: number;
  succeeded: number;
  failed: number;
}

/** The tasks of one type. */
export interface TypeStats {
  type: string;
  total: number;
  due: number;
  byStatus: Record<TaskStatus, number>;
  /** An operator has paused the whole type. */
  paused: boolean;
  /** A live worker knows this type, or a tick in the last 15 minutes did. */
  handled: boolean;
}

/** A worker that has been heard from in the last 25 seconds. */
export interface WorkerStats {
  id: string;
  types: string[];
  concurrency: number;
  startedAt: Date;
  seenAt: Date;
}

/** The state of the whole system, or of one tenant's part. */
export interface Stats {
  /** The database's time. */
  now: Date;
  totalTasks: number;
  /** Scheduled, running or retrying. */
  enabledTasks: number;
  /** Past their time, and not yet claimed. */
  dueTasksCount: number;
  byStatus: Record<TaskStatus, number>;
  byType: TypeStats[];
  /** Types that have due tasks and nobody to run them. */
  unhandledTypes: string[];
  recentRuns: RunCounts;
  /** The same runs in steps of a 24th of the period, oldest first. Steps start on round times, so the first and last are partial. */
  timeline: (RunCounts & { at: Date })[];
  /** Milliseconds: how late the oldest due task is, and how late first attempts among the last 200 runs began. */
  lateness: { oldestDue: number | null; median: number | null; p99: number | null };
  workers: WorkerStats[];
  lastTickAt: Date | null;
  /** Some count is past 10,000, and is an estimate. */
  estimated: boolean;
  /** Present while an old snapshot or a stalled vacuum is slowing the database. A tenant's view never has it. */
  strain?: DatabaseStrain;
}

const STEPS = 24;

export async function stats(view: Pick<View, "engine" | "tenant">, filter: unknown): Promise<Stats> {
  const { store } = view.engine;
  const { fields, scope } = readFilter(view, filter, ["period"]);
  const period = readLookBack(fields.period);
  const fleet = await store.fleet();
  const { now } = fleet;
  const bucket = Math.ceil(period / STEPS);
  const since = now - period;
  const firstStep = Math.floor(now / bucket) - STEPS;
  const tally = await store.tally({ ...scope, now, since, bucket });
  // A host may hide the server's own statistics, and the counts are of use without them.
  const strain = view.tenant === undefined ? await store.findStrain().catch(() => null) : null;

  // A tenant learns of no types but those of its own tasks.
  const known =
    view.tenant === undefined ? fleet.pausedTypes.filter((type) => scope.types?.includes(type) ?? true) : [];
  const types = [...new Set([...tally.tasks.map(({ type }) => type), ...known])].sort();
  const byType = types.map((type) => typeStats(type, tally, fleet));
  const inStep = (step: number): Tally["runs"] =>
    tally.runs.filter((runs) => Math.min(runs.bucket - firstStep, STEPS) === step);
  const lateness = tally.lateness.toSorted((a, b) => a - b);
  return {
    now: new Date(now),
    totalTasks: totalCount(tally.tasks),
    enabledTasks: totalCount(tally.tasks.filter(({ status }) => ENABLED_STATUSES.includes(status))),
    dueTasksCount: totalCount(tally.due),
    byStatus: byStatus(tally.tasks),
    byType,
    unhandledTypes: byType.filter(({ due, handled }) => due > 0 && !handled).map(({ type }) => type),
    recentRuns: runCounts(tally.runs),
    timeline: Array.from({ length: STEPS + 1 }, (_, step) => ({
      at: new Date((firstStep + step) * bucket),
      ...runCounts(inStep(step)),
    })),
    lateness: {
      oldestDue: tally.due.length > 0 ? now - Math.min(...tally.due.map(({ oldest }) => oldest)) : null,
      median: percentile(lateness, 0.5),
      p99: percentile(lateness, 0.99),
    },
    workers: workerStats(fleet, view.tenant === undefined ? scope.types : types),
    lastTickAt: toDate(lastTickAt(fleet)),
    estimated: [...tally.tasks, ...tally.due, ...tally.runs].some(({ estimated }) => estimated),
    ...(strain && { strain: toStrain(strain, now) }),
  };
}

export function percentile(sorted: readonly number[], share: number): number | null {
  return sorted[Math.ceil(sorted.length * share) - 1] ?? null;
}

function byStatus(groups: Tally["tasks"]): Record<TaskStatus, number> {
  const counts = TASK_STATUSES.map((status) => [
    status,
    totalCount(groups.filter((group) => group.status === status)),
  ]);
  return Object.fromEntries(counts);
}

function runCounts(groups: Tally["runs"]): RunCounts {
  return {
    total: totalCount(groups),
    succeeded: totalCount(groups.filter(({ status }) => status === "succeeded")),
    failed: totalCount(groups.filter(({ status }) => FAILURE_STATUSES.includes(status))),
  };
}

function typeStats(type: string, tally: Tally, fleet: Fleet): TypeStats {
  const groups = tally.tasks.filter((group) => group.type === type);
  return {
    type,
    total: totalCount(groups),
    due: totalCount(tally.due.filter((group) => group.type === type)),
    byStatus: byStatus(groups),
    paused: fleet.pausedTypes.includes(type),
    handled: isHandled(fleet, type),
  };
}

function workerStats(fleet: Fleet, shown: readonly string[] | undefined): WorkerStats[] {
  return liveProcesses(fleet)
    .filter(({ kind }) => kind === "worker")
    .sort((a, b) => a.startedAt - b.startedAt)
    .map(({ id, types, concurrency, startedAt, seenAt }) => ({
      id,
      types: types.map(({ type }) => type).filter((type) => shown?.includes(type) ?? true),
      concurrency,
      startedAt: new Date(startedAt),
      seenAt: new Date(seenAt),
    }));
}
