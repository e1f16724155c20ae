import { isPermanent } from "../../errors";
import { captureError, type RunError } from "../../rules/capture";
import { formatDuration } from "../../rules/duration";
import type { Draft } from "../../rules/edits";
import type { Outcome } from "../../rules/outcome";
import type { TaskState } from "../../rules/record";
import { after } from "../timers";
import { STOPS, type StopReason, stopped } from "./stop-reasons";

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
  /** Unset until the handler takes a step. */
  readonly steps:
    | {
        handlerEnded(hasReturned: boolean): void;
        /** The step whose final error this is, or was caused by. Such an error has had its retries. */
        stepBehind(error: unknown): string | undefined;
      }
    | undefined;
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
  readonly #run: Run;
  /** By the stopwatch. Unset while the task waits for a slot. */
  #startedAt: number | undefined;
  #cancelTimeout: (() => void) | undefined;
  #stopping: StopReason | undefined;
  #controller: AbortController | undefined;
  #abortedWith: Error | undefined;
  #hasReadSignal = false;
  #call: { resolve(result?: unknown): void; reject(error: unknown): void } | undefined;
  /** Ends the call, for the first reason that was reported. */
  #exit: (() => void) | undefined;
  #stepsInFlight = 0;
  /** Set once the handler has snoozed, or has only waits left. */
  #snooze: Outcome | undefined;
  /** The handler came to a step after it was asked to stop, and the step was not taken. */
  #stoppedShort = false;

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
    return this.#stopping !== undefined && this.#hasReadSignal;
  }

  /** The signal, for the handler. */
  readSignal(): AbortSignal {
    this.#hasReadSignal = true;
    return this.signal;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#abortedWith) this.#controller.abort(this.#abortedWith);
    return this.#controller.signal;
  }

  begin(): void {
    this.#startedAt = performance.now();
  }

  timeOutAfter(timeout: number): void {
    this.#cancelTimeout = after(timeout, () => {
      if (this.#stopping) return this.abandon();
      const message = `The run took longer than its timeout of ${formatDuration(timeout)}.`;
      const error = { name: "TimeoutError", message };
      this.decide({ outcome: { status: "timed_out" }, error });
      this.#abort(error);
    });
  }

  /** Calls the handler. It settles when the handler does, or when its steps end the call without it. */
  call(handler: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#call = { resolve, reject };
      const returned = (result: unknown): void => this.#handlerEnded(() => resolve(result), true);
      const threw = (error: unknown): void => this.#handlerEnded(() => this.#reject(error), false);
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

  /** The handler is leaving by `run.snooze`. */
  snooze(outcome: Outcome): void {
    this.#snooze = outcome;
  }

  /** Ends the call while the handler is still pending: at its waits or, with no outcome, because it `isLeaving`. */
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
    if (this.#stopping === "cancelled" || this.mayHaveHeeded || this.#stoppedShort) return this.abandon();
    if (this.#snooze) return this.decide({ outcome: this.#snooze });
    try {
      this.decide({
        outcome: { status: "succeeded" },
        result,
        followUps: followUps && (await Promise.all(followUps)),
      });
    } catch (error) {
      // The work is done and the mistake is in the code, so a retry would only repeat both.
      this.decide({ outcome: { status: "failed", ends: "occurrence" }, error: captureError(error) });
    }
  }

  /** The outermost middleware, or else the call, has thrown. */
  threw(thrown: unknown): void {
    if (this.#stopping) this.abandon();
    else if (this.#snooze) this.decide({ outcome: this.#snooze });
    else {
      const isLast = isPermanent(thrown) || this.#run.steps?.stepBehind(thrown) !== undefined;
      const outcome: Outcome = { status: "failed", ...(isLast && { ends: "occurrence" }) };
      this.decide({ outcome, error: captureError(thrown), thrown });
    }
  }

  /** Asks the handler to stop. The run ends when it does, or at once if it has not begun or has lost its lease. */
  stop(reason: StopReason): void {
    this.#stopping = reason === "lost" ? reason : (this.#stopping ?? reason);
    this.#abort(STOPS[reason]);
    if (this.#startedAt === undefined || reason === "lost") this.abandon();
  }

  /** Ends the run without waiting for the handler. */
  abandon(): void {
    const [now, startedAt] = [performance.now(), this.#startedAt];
    if (startedAt === undefined) this.decide({ outcome: { status: "unstarted" } });
    else {
      const share = (now - startedAt) / (now - this.#run.readyAt);
      this.decide(stopped(this.#stopping ?? "shutdown", this.#run.task, share));
    }
  }

  /** Gives the verdict, unless there is one already. */
  decide(verdict: Verdict): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#cancelTimeout?.();
    this.#run.ended(verdict);
  }

  #handlerEnded(exit: () => void, hasReturned: boolean): void {
    const { steps } = this.#run;
    if (steps) this.#exitBy(exit);
    else exit();
    steps?.handlerEnded(hasReturned);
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

  #abort({ name, message }: RunError): void {
    this.#abortedWith ??= new DOMException(message, name === "TimeoutError" ? name : "AbortError");
    this.#controller?.abort(this.#abortedWith);
  }
}
