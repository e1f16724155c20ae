import { isPermanent } from "../../errors";
import { captureError, type RunError } from "../../rules/capture";
import { formatDuration } from "../../rules/duration";
import type { Draft } from "../../rules/edits";
import type { Outcome } from "../../rules/outcome";
import type { TaskState } from "../../rules/record";
import { after } from "../timers";
import { RunSignals } from "./run-signals";
import { hadMostOfTick, STOPS, type StopReason, stopped } from "./stop-reasons";

/** How a run ended, and what it leaves behind. */
export interface Verdict {
  outcome: Outcome;
  result?: unknown;
  error?: RunError;
  /** What the handler threw. */
  thrown?: unknown;
  followUps?: Draft[] | undefined;
}

interface Run {
  readonly task: TaskState;
  /** By the stopwatch: when its worker or tick was ready for its first task. */
  readonly readyAt: number;
  /** How long its tick or invocation has left for handlers. */
  timeLeft(): number;
  /** Unset until the handler takes a step. */
  readonly steps:
    | {
        /** Returns what the middleware should get in place of an error that left the handler. */
        handlerEnded(hasReturned: boolean, thrown?: unknown): unknown;
        /** Whether this is a step's final error, or was caused by one. Such an error has had its retries. */
        isFinal(error: unknown): boolean;
        /** The outcome of a run that ends so that steps can be retried. */
        retryOutcome(): Outcome;
      }
    | undefined;
  /** Closes the steps, and calls what the handler has deferred, if anything. It never rejects. */
  cleanUp(verdict: Verdict): Promise<void> | undefined;
  /** Called once. */
  ended(verdict: Verdict): void;
}

/**
 * Decides how and when one run ends. The handler, its steps, its timeout and its worker only report here.
 *
 * Most runs end in two stages. First the call of the handler ends, for the first reason that is reported, once
 * no step is in flight. Then the middleware around it returns or throws, which gives the verdict. A timeout, a
 * lost lease and the end of a shutdown give their verdict at once, and wait for nothing.
 */
export class RunEnd {
  /** The verdict is given, so nothing more may be written for this run. */
  isOver = false;
  readonly signals: RunSignals = new RunSignals();
  readonly #run: Run;
  /** By the stopwatch. Unset while the task waits for a slot. */
  #startedAt: number | undefined;
  #timeoutAt = Infinity;
  #cancelTimeout: (() => void) | undefined;
  #stopping: StopReason | undefined;
  #call: { resolve(result?: unknown): void; reject(error: unknown): void } | undefined;
  /** Ends the call, for the first reason that was reported. */
  #exit: (() => void) | undefined;
  #stepsInFlight = 0;
  /** Set once the handler has snoozed, or has only waits left. */
  #snooze: Outcome | undefined;
  /** The handler came to a step after it was asked to stop, and the step was not taken. */
  #stoppedShort = false;
  /** The call ended because a step has failed and has a retry left. */
  #retriesStep = false;
  #mistake: { error: unknown } | undefined;
  /** Set while the verdict waits for the handler's clean-up. */
  #report: (() => void) | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  get hasCalledHandler(): boolean {
    return this.#call !== undefined;
  }

  get hasStepsInFlight(): boolean {
    return this.#stepsInFlight > 0;
  }

  /** The call of the handler has a reason to end, and waits only for the steps in flight. */
  get isEnding(): boolean {
    return this.#exit !== undefined;
  }

  /** The run has been asked to stop, or has snoozed. */
  get isLeaving(): boolean {
    return this.#stopping !== undefined || this.#snooze !== undefined;
  }

  /** The run has been asked to stop, and the handler has read its signal, so its work may have ended early. */
  get mayHaveHeeded(): boolean {
    return this.#stopping !== undefined && this.signals.isWatched;
  }

  /** How long the run can stay open with nothing to do, and still end in a wait before its timeout or its tick does. */
  get timeToSpare(): number {
    const [now, left] = [performance.now(), this.#run.timeLeft()];
    // A run that came late in its tick is better released, to have the whole of the next.
    const hasItsTick = hadMostOfTick(
      (now + left - (this.#startedAt ?? now)) / (now + left - this.#run.readyAt),
    );
    return 0.9 * Math.min(this.#timeoutAt - now, hasItsTick ? left : Infinity);
  }

  begin(): void {
    this.#startedAt = performance.now();
  }

  timeOutAfter(timeout: number): void {
    this.#timeoutAt = (this.#startedAt ?? 0) + timeout;
    this.#cancelTimeout = after(timeout, () => {
      if (this.#stopping) return this.abandon();
      const message = `The run took longer than its timeout of ${formatDuration(timeout)}.`;
      const error = { name: "TimeoutError", message };
      this.decide({ outcome: { status: "timed_out" }, error });
      this.signals.abort(error);
    });
  }

  /** Calls the handler. It settles when the handler does, or when its steps end the call without it. */
  call(handler: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#call = { resolve, reject };
      const returned = (result: unknown): void => {
        const { steps } = this.#run;
        if (steps) this.#exitBy(() => resolve(result));
        else resolve(result);
        steps?.handlerEnded(true);
      };
      const threw = (error: unknown): void => {
        const { steps } = this.#run;
        if (steps) this.fail(steps.handlerEnded(false, error));
        else this.#reject(error);
      };
      try {
        Promise.resolve(handler()).then(returned, threw);
      } catch (error) {
        threw(error);
      }
    });
  }

  stepBegan(): void {
    this.#stepsInFlight++;
  }

  stepEnded(): void {
    if (--this.#stepsInFlight === 0) this.#exit?.();
  }

  /** Ends the call with an error that the handler cannot catch. */
  fail(error: unknown): void {
    this.#exitBy(() => this.#reject(error));
  }

  /** Ends the call with the error of a step that has a retry left. */
  retryStep(error: unknown): void {
    this.#retriesStep ||= !this.isEnding;
    this.fail(error);
  }

  /** Notes an error that is thrown at the handler for a mistake in its code. If it gets out, a retry would only repeat it. */
  mistake(error: unknown): unknown {
    this.#mistake = { error };
    return error;
  }

  /** The handler is leaving by `run.snooze`. */
  snooze(outcome: Outcome): void {
    this.#snooze = outcome;
  }

  /** Ends the call while the handler is still pending: with this outcome or, with none, because it `isLeaving`. */
  leave(outcome?: Outcome): void {
    this.#exitBy(() => {
      this.#snooze ??= outcome;
      this.#stoppedShort = !this.#snooze;
      this.#call?.resolve();
    });
  }

  /** The steps of a run that is over never answer, so its middleware must not wait for the handler. */
  releaseMiddleware(): void {
    if (this.isOver) this.#call?.resolve();
  }

  /** The outermost middleware, or else the call, has returned. */
  async returned(result: unknown, followUps: readonly Promise<Draft>[] | undefined): Promise<void> {
    if (this.#stopping === "cancelled" || this.mayHaveHeeded || this.#stoppedShort) return this.#interrupt();
    if (this.#snooze) return this.decide({ outcome: this.#snooze });
    try {
      this.decide({
        outcome: { status: "succeeded" },
        result,
        followUps: followUps && (await Promise.all(followUps)),
      });
    } catch (error) {
      // A follow-up is invalid. A retry would redo the handler's finished work and make the same bad follow-up.
      this.decide({ outcome: { status: "failed", ends: "occurrence" }, error: captureError(error) });
    }
  }

  /** The outermost middleware, or else the call, has thrown. */
  threw(thrown: unknown): void {
    if (this.#stopping) this.#interrupt();
    else if (this.#snooze) this.decide({ outcome: this.#snooze });
    else this.decide({ outcome: this.#failure(thrown), error: captureError(thrown), thrown });
  }

  /** Asks the handler to stop. The run ends when it does, or at once if it has not begun or has lost its lease. */
  stop(reason: StopReason): void {
    this.#stopping = reason === "lost" ? reason : (this.#stopping ?? reason);
    this.signals.abort(STOPS[reason]);
    if (this.#startedAt === undefined || reason === "lost") this.abandon();
  }

  /** Ends the run without waiting for the handler or its clean-up. */
  abandon(): void {
    this.#interrupt();
    this.#report?.();
  }

  /** Gives the verdict, unless there is one already. */
  decide(verdict: Verdict): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#cancelTimeout?.();
    const cleaning = this.#run.cleanUp(verdict);
    if (!cleaning) return void this.#run.ended(verdict);
    this.#report = () => {
      this.#report = undefined;
      this.#run.ended(verdict);
    };
    void cleaning.then(() => this.#report?.());
  }

  #interrupt(): void {
    const [now, startedAt] = [performance.now(), this.#startedAt];
    if (startedAt === undefined) this.decide({ outcome: { status: "unstarted" } });
    else {
      const share = (now - startedAt) / (now - this.#run.readyAt);
      this.decide(stopped(this.#stopping ?? "shutdown", this.#run.task, share));
    }
  }

  #failure(thrown: unknown): Outcome {
    const { steps } = this.#run;
    const isFinal = isPermanent(thrown) || (this.#mistake !== undefined && thrown === this.#mistake.error);
    if (steps && this.#retriesStep && !isFinal) return steps.retryOutcome();
    return { status: "failed", ...((isFinal || steps?.isFinal(thrown)) && { ends: "occurrence" }) };
  }

  #exitBy(exit: () => void): void {
    this.#exit ??= exit;
    if (this.#stepsInFlight === 0) this.#exit();
  }

  /** A snooze leaves the handler by throwing, which is no error for a middleware to report. */
  #reject(error: unknown): void {
    if (this.#snooze) this.#call?.resolve();
    else this.#call?.reject(error);
  }
}
