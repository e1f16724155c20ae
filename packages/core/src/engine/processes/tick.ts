import { DuelineError } from "../../errors";
import type { TaskType } from "../../input/registry";
import { formatDuration } from "../../rules/duration";
import { NEVER } from "../../rules/record";
import { RUN_STATUSES, type RunStatus } from "../../rules/run";
import { isTransient } from "../../stores/failures";
import { Claimer } from "../claim/claimer";
import type { Engine } from "../engine";
import { DispatchingPipeline, pipelineFor, type Queue } from "../external-queue/dispatching-pipeline";
import { within } from "../timers";
import { endStalled } from "../upkeep/end-stalled";
import { expireOverdue } from "../upkeep/expire";
import { type Pruned, prune } from "../upkeep/prune";
import { firstDue } from "./first-due";
import { type Activity, register, WIND_DOWN } from "./worker";

/** What one tick did. */
export interface TickSummary {
  /**
   * Why it returned: `idle` when nothing more was due within its lookahead, `budget` when its time ran
   * out or was too short for what was left, and `closed` when the scheduler was closed. With Redis, a
   * tick can also skip the database: `nothing_due` when it is known to have no work, and `overlap` when
   * another tick is at it.
   */
  ended: "idle" | "budget" | "closed" | "nothing_due" | "overlap";
  /** The runs that it put on record, by status. `lost` are the lapsed leases that it recovered. */
  runs: Record<Exclude<RunStatus, "running"> | "total", number>;
  /** With a `dispatcher`: the tasks that it sent to the queue. */
  dispatched?: number;
  pruned: Pruned;
  /**
   * When a task of its types next falls due, or `null` if none is waiting. It is the present if one is due
   * already, unless a rate limit says when that can start. Paused types do not count.
   */
  nextDueAt: Date | null;
  /** Milliseconds. */
  duration: number;
}

export interface TickSettings {
  types: readonly TaskType[];
  concurrency: number;
  queue: Queue | undefined;
  budget: number;
  lookahead: number;
  /** Whatever must be done before the first claim. It counts against the budget. */
  prepare(): Promise<void>;
  /** Asked once: whether this tick should prune. */
  shouldPrune(): boolean;
}

export interface Tick extends Activity {
  summary: Promise<TickSummary>;
}

/** Without LISTEN, this is how soon a waiting tick sees what other processes schedule. */
const POLL_INTERVAL = 1000;
const MOST_FAILURES = 3;

/** Does all that a worker does, for a bounded time, and leaves nothing behind. */
export function startTick(engine: Engine, settings: TickSettings, began: number = performance.now()): Tick {
  const { budget, lookahead } = settings;
  const elapsed = (): number => performance.now() - began;
  // The end of the budget is kept for aborting handlers and recording them.
  const reserve = Math.min(Math.max(budget / 10, 250), budget / 2, 2000);
  const workLeft = (): number => budget - reserve - elapsed();
  const pipeline = pipelineFor(engine, { kind: "tick", ...settings });
  pipeline.timeLeft = workLeft;
  const passedOver = new Set<string>();
  let closedWith: number | undefined;
  const claimer: Claimer = new Claimer(pipeline, {
    pollInterval: POLL_INTERVAL,
    accepts(type) {
      const fits = pipeline.hasTimeFor(type);
      if (!fits) passedOver.add(type.type);
      return fits;
    },
    isDone: (dueIn) => claimer.failures >= MOST_FAILURES || dueIn > Math.max(lookahead - elapsed(), 0),
  });

  /** A database that is waking, or a connection that has gone silent, may outlast one try and not the budget. */
  async function repeat(step: () => Promise<void>, tries: number = MOST_FAILURES): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (tries === 1 || !isTransient(error) || workLeft() <= 0 || closedWith !== undefined) throw error;
      await repeat(step, tries - 1);
    }
  }

  async function open(): Promise<void> {
    await settings.prepare();
    await register(pipeline, repeat);
    await endStalled(engine).catch((error) => engine.observer.troubled(error, "ending stalled sessions"));
    await expireOverdue(pipeline, () => elapsed() < budget / 4).catch((error) =>
      engine.observer.troubled(error, "expiring tasks"),
    );
  }

  async function run(): Promise<TickSummary> {
    const opening = open();
    if (!(await within(workLeft(), opening))) {
      opening.then(() => pipeline.leases.close()).catch(() => {});
      throw new DuelineError(
        "UNAVAILABLE",
        `The database did not answer within the budget of ${formatDuration(budget)}.`,
      );
    }
    const unsubscribe = engine.signals.subscribe((signal) => claimer.hear(signal));
    const unwatch = engine.telemetry.watchBacklog();
    const claiming = claimer.run();
    let pruned: Pruned = { runs: 0, tasks: 0 };
    const pruning = (async () => {
      if (!settings.shouldPrune()) return;
      pruned = await prune(
        engine,
        { ages: engine.retention },
        () => closedWith === undefined && elapsed() < budget / 2,
      );
    })().catch((error) => engine.observer.troubled(error, "pruning history"));

    const finished = await within(workLeft(), claiming);
    claimer.stop();
    const grace = Math.min(closedWith ?? 0, workLeft());
    const shutdown = {
      reason: closedWith === undefined ? "budget" : WIND_DOWN.reason,
      grace,
      abort: reserve / 5,
    } as const;
    const writes = finished && closedWith === undefined ? workLeft() + reserve * 0.7 : reserve * 0.7;
    await pipeline.close(Promise.all([claiming, pruning]), { ...shutdown, writes });
    unsubscribe();
    unwatch();
    if (claimer.failures >= MOST_FAILURES) throw claimer.lastError;
    const dueAt = Math.min(claimer.nextDueAt, await leftOutDue(engine, passedOver, budget - elapsed()));

    return {
      ended: closedWith !== undefined ? "closed" : finished && passedOver.size === 0 ? "idle" : "budget",
      runs: countRuns(pipeline.counts),
      ...(pipeline instanceof DispatchingPipeline && { dispatched: pipeline.sent }),
      pruned,
      nextDueAt: dueAt >= NEVER ? null : new Date(Math.max(dueAt, engine.time.now())),
      duration: Math.round(elapsed()),
    };
  }

  const summary = run();
  return {
    summary,
    async stop(grace) {
      closedWith = grace;
      claimer.stop();
      await summary.catch(() => {});
    },
  };
}

/** When the first task of types that the claims left out is due. With no answer in time, it may be due now. */
async function leftOutDue({ store }: Engine, wanted: ReadonlySet<string>, limit: number): Promise<number> {
  if (wanted.size === 0) return Infinity;
  const asking = firstDue(store, [...wanted]).then(
    ({ dueAt }) => dueAt ?? Infinity,
    () => 0,
  );
  return (await within(limit / 2, asking)) ? asking : 0;
}

export function countRuns(counts: ReadonlyMap<RunStatus, number>): TickSummary["runs"] {
  const statuses = RUN_STATUSES.filter((status) => status !== "running");
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return {
    total,
    ...Object.fromEntries(statuses.map((status) => [status, counts.get(status) ?? 0])),
  } as TickSummary["runs"];
}
