import type { BatchObservableCallback, Counter, Histogram, Meter } from "@opentelemetry/api";
import type { RunRecord } from "../../rules/run";

/** The SDK's default buckets suit milliseconds, and these are seconds. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 900, 3600];

export interface Backlog {
  /** When it was read. */
  at: number;
  /** For each type: how many tasks are due, and for how many milliseconds the oldest has been. */
  types: { type: string; count: number; age: number }[];
}

/** Dueline's instruments on one meter. Ids and tenants are not attributes, since they have no bound. */
export class Meters {
  /** Stops observing the backlog. */
  readonly close: () => void;
  readonly #runs: Counter;
  readonly #duration: Histogram;
  readonly #lateness: Histogram;

  constructor(meter: Meter, readBacklog: () => Promise<Backlog | null>) {
    const seconds = { unit: "s", advice: { explicitBucketBoundaries: BUCKETS } };
    this.#runs = meter.createCounter("dueline.runs", { unit: "{run}", description: "Runs put on record" });
    this.#duration = meter.createHistogram("dueline.run.duration", {
      ...seconds,
      description: "How long runs took",
    });
    this.#lateness = meter.createHistogram("dueline.run.lateness", {
      ...seconds,
      description: "How long after their due time first attempts began",
    });
    const size = meter.createObservableGauge("dueline.backlog", {
      unit: "{task}",
      description: "Tasks that are due and not yet claimed",
    });
    const oldest = meter.createObservableGauge("dueline.backlog.age", {
      unit: "s",
      description: "How long the oldest due task has waited",
    });
    // The SDK repeats a gauge's last value for ever, so this timestamp shows when the backlog gauges are stale.
    const readAt = meter.createObservableGauge("dueline.backlog.timestamp", {
      unit: "s",
      description: "When the backlog was last read, as Unix time",
    });
    const observe: BatchObservableCallback = async (result) => {
      const backlog = await readBacklog();
      if (!backlog) return;
      result.observe(readAt, backlog.at / 1000);
      for (const { type, count, age } of backlog.types) {
        result.observe(size, count, { "dueline.task.type": type });
        result.observe(oldest, age / 1000, { "dueline.task.type": type });
      }
    };
    const gauges = [size, oldest, readAt];
    meter.addBatchObservableCallback(observe, gauges);
    this.close = () => meter.removeBatchObservableCallback(observe, gauges);
  }

  count({ type, status, attempt, scheduledFor, startedAt, finishedAt }: RunRecord): void {
    const ofType = { "dueline.task.type": type };
    const ofRun = { ...ofType, "dueline.run.status": status };
    this.#runs.add(1, ofRun);
    if (status === "expired" || status === "skipped") return;
    if (attempt === 1) this.#lateness.record(Math.max(startedAt - scheduledFor, 0) / 1000, ofType);
    // Nobody knows when a lost run stopped.
    if (status !== "lost") this.#duration.record(((finishedAt ?? startedAt) - startedAt) / 1000, ofRun);
  }
}
