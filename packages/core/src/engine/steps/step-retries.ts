import type { Outcome } from "../../rules/outcome";
import type { StepRecord } from "../../rules/steps/record";
import { type FailedAttempt, retryRecord } from "../../rules/steps/retries";
import { firstWakeAt } from "../../rules/steps/waits";
import type { StepHost } from "./step-host";

/** The attempts at steps that have failed in one run, and when those steps are tried again. */
export class StepRetries {
  /** Steps that the handler has come to, and whose retry from an earlier run is not due yet. */
  readonly notDue: Set<StepRecord> = new Set();
  readonly #host: StepHost;
  readonly #failed: FailedAttempt[] = [];
  readonly #random = Math.random();
  #endedAt: number | undefined;
  #retryCount = 0;
  #stepFailures = 0;

  constructor(host: StepHost) {
    this.#host = host;
  }

  /** A step that has its own `retry` does not use up the task's. */
  add(failed: FailedAttempt, hasOwnRetry: boolean): void {
    this.#failed.push(failed);
    this.#stepFailures = Math.max(this.#stepFailures, failed.attempt);
    if (!hasOwnRetry) this.#retryCount = Math.max(this.#retryCount, failed.attempt);
  }

  /** To be written with the end of the run. */
  records(): StepRecord[] {
    this.#endedAt ??= this.#host.engine.time.now();
    const now = this.#endedAt;
    return this.#failed.map((failed) => retryRecord(failed, now, this.#random));
  }

  /**
   * A run that fails does not listen for its other waits. So if it has any, the next run comes at once, and waits for
   * them and for the retry together.
   */
  outcome(hasOtherWaits: boolean): Outcome {
    const dueAt = firstWakeAt([...this.records(), ...this.notDue]);
    const retryAt = hasOtherWaits ? this.#host.engine.time.now() : dueAt;
    return {
      status: "failed",
      ends: "step",
      retryAt,
      retryCount: this.#retryCount,
      stepFailures: this.#stepFailures,
    };
  }
}
