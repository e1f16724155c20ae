import { recordsOf, type TaskType } from "../../input/registry";
import type { Signal } from "../../stores/signal";
import { Claimer } from "../claim/claimer";
import type { Engine } from "../engine";
import { pipelineFor, type Queue } from "../external-queue/dispatching-pipeline";
import { Wakeup } from "../timers";
import { endStalled, stallPeriod } from "../upkeep/end-stalled";
import { prune, prunePeriod } from "../upkeep/prune";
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
  await engine.store.recordTypes(recordsOf(settings.types));
  await pipeline.leases.open();
  await reconcile(pipeline).catch(async (error) => {
    await pipeline.leases.close().catch(() => {});
    throw error;
  });
  const upkeep = new UpkeepLoop(pipeline);
  const hear = (signal: Signal): void => {
    claimer.hear(signal);
    upkeep.hurry();
  };
  const subscriptions = [engine.signals.subscribe(hear), engine.store.listen(hear)];
  const unwatch = engine.telemetry.watchBacklog();
  const claiming = Promise.all([claimer.run(), upkeep.run()]);
  const duties = [
    repeat(engine, "pruning history", prunePeriod(engine), (goOn) =>
      prune(engine, { ages: engine.retention }, goOn),
    ),
    repeat(engine, "ending stalled sessions", stallPeriod(engine), () => endStalled(engine)),
  ];
  let stopping: Promise<void> | undefined;

  async function stop(grace: number): Promise<void> {
    claimer.stop();
    upkeep.stop();
    for (const stopDuty of duties) stopDuty();
    unwatch();
    await pipeline.close(claiming, { ...WIND_DOWN, grace });
    for (const unsubscribe of subscriptions) unsubscribe?.();
    engine.logger.info({ worker: pipeline.worker }, "Worker stopped");
  }

  engine.logger.info({ worker: pipeline.worker, concurrency: settings.concurrency }, "Worker started");
  return { id: pipeline.worker, stop: (grace) => (stopping ??= stop(grace)) };
}

/** Does `duty` after each `period`, or never if that is `null`. Returns a function that stops it. */
function repeat(
  engine: Engine,
  doing: string,
  period: number | null,
  duty: (goOn: () => boolean) => Promise<unknown>,
): () => void {
  const wakeup = new Wakeup();
  let stopped = false;
  void (async () => {
    // The first time comes early, so that workers that live for less than a minute prune too.
    for (let longest = 10_000; period !== null; longest = Infinity) {
      await wakeup.wait(Math.min(period, longest));
      if (stopped) return;
      await duty(() => !stopped).catch((error) => {
        if (!stopped) engine.observer.troubled(error, doing);
      });
      if (stopped) return;
    }
  })();
  return () => {
    stopped = true;
    wakeup.wake();
  };
}
