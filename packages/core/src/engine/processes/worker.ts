import { recordsOf, type TaskType } from "../../input/registry";
import type { Signal } from "../../stores/signal";
import { Claimer } from "../claim/claimer";
import type { Engine } from "../engine";
import { pipelineFor, type Queue } from "../external-queue/dispatching-pipeline";
import type { Pipeline } from "../pipeline/pipeline";
import { reconcile } from "../upkeep/reconcile-schedules";
import { UpkeepLoop } from "../upkeep/upkeep-loop";

export interface WorkerSettings {
  types: readonly TaskType[];
  concurrency: number;
  pollInterval: number;
  queue: Queue | undefined;
}

/** A worker or a tick that is going on. */
export interface Activity {
  stop(grace: number): Promise<void>;
}

/** The waits of a shutdown after its grace. */
export const WIND_DOWN = { reason: "shutdown", abort: 1000, writes: 5000 } as const;

/** Starts a long-lived worker. It rejects if the store cannot be reached now; later failures are outlived. */
export async function startWorker(
  engine: Engine,
  settings: WorkerSettings,
): Promise<Activity & { id: string }> {
  const pipeline = pipelineFor(engine, { kind: "worker", ...settings });
  const claimer = new Claimer(pipeline, settings);
  await register(pipeline);
  const upkeep = new UpkeepLoop(pipeline);
  const hear = (signal: Signal): void => {
    claimer.hear(signal);
    upkeep.hurry();
  };
  const subscriptions = [engine.signals.subscribe(hear), engine.store.listen(hear)];
  const unwatch = engine.telemetry.watchBacklog();
  const claiming = Promise.all([claimer.run(), upkeep.run()]);
  let stopping: Promise<void> | undefined;

  async function stop(grace: number): Promise<void> {
    claimer.stop();
    upkeep.stop();
    unwatch();
    await pipeline.close(claiming, { ...WIND_DOWN, grace });
    for (const unsubscribe of subscriptions) unsubscribe?.();
    engine.logger.info({ worker: pipeline.worker }, "Worker stopped");
  }

  engine.logger.info({ worker: pipeline.worker, concurrency: settings.concurrency }, "Worker started");
  return { id: pipeline.worker, stop: (grace) => (stopping ??= stop(grace)) };
}

/** Puts a worker or a tick on record, with its types and its schedules. A tick's `attempt` tries each step again. */
export async function register(
  pipeline: Pipeline,
  attempt: (step: () => Promise<void>) => Promise<void> = (step) => step(),
): Promise<void> {
  const { engine, leases, types } = pipeline;
  await attempt(() => engine.store.recordTypes(recordsOf(types)));
  await attempt(() => leases.open());
  await attempt(() => reconcile(pipeline)).catch(async (error) => {
    await leases.close().catch(() => {});
    throw error;
  });
}
