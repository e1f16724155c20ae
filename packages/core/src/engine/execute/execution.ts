import { isPermanent } from "../../errors";
import { parsePayload } from "../../input/payload";
import type { TaskType } from "../../input/registry";
import { admit } from "../../rules/admission";
import { BOUNDS } from "../../rules/bounds";
import { captureError, captureValue, type RunError } from "../../rules/capture";
import { formatDuration } from "../../rules/duration";
import type { Draft } from "../../rules/edits";
import type { Outcome } from "../../rules/outcome";
import type { ClaimedTask } from "../../rules/record";
import { openRun, type RunRecord } from "../../rules/run";
import { type Ending, NO_FOLLOW_UPS } from "../ending/ending";
import { STOPS, type StopReason, stopped } from "../ending/stops";
import type { Engine } from "../engine";
import { RunSpan } from "../observe/run-span";
import type { StepHost } from "../steps/host";
import { after } from "../timers";
import { inCleanContext } from "./clean-context";
import { Invocation } from "./invocation";
import { RunNotes } from "./run-notes";

/** Where executions run. */
export interface Host {
  readonly engine: Engine;
  readonly worker: string;
  /** By the stopwatch: when it was ready for its first task. */
  readonly readyAt: number;
  /** The execution has logs or progress to save. */
  noted(execution: Execution): void;
  /** Called once for each execution. */
  ended(execution: Execution, ending: Ending): void;
}

/** One claimed task, from its admission to the end of its handler. */
export class Execution implements StepHost {
  readonly task: ClaimedTask;
  readonly type: TaskType;
  readonly lease: string;
  notes: RunNotes | undefined;
  span: RunSpan | undefined;
  isOver = false;
  readonly #host: Host;
  #run: RunRecord | undefined;
  #invocation: Invocation | undefined;
  #controller: AbortController | undefined;
  #isWatched = false;
  #abortedWith: Error | undefined;
  #stopping: StopReason | undefined;
  #cancelTimeout: (() => void) | undefined;
  #startedAt = 0;

  constructor(host: Host, claimed: { task: ClaimedTask; type: TaskType; lease: string }) {
    this.#host = host;
    this.task = claimed.task;
    this.type = claimed.type;
    this.lease = claimed.lease;
  }

  get engine(): Engine {
    return this.#host.engine;
  }

  get isLeaving(): boolean {
    return this.#stopping !== undefined || this.#invocation?.snooze !== undefined;
  }

  get mayHaveHeeded(): boolean {
    return this.#stopping !== undefined && this.#isWatched;
  }

  /** The handler's own signal. */
  get signal(): AbortSignal {
    this.#isWatched = true;
    return this.stopSignal;
  }

  get stopSignal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#abortedWith) this.#controller.abort(this.#abortedWith);
    return this.#controller.signal;
  }

  /** Never rejects. The end is reported to the host. */
  start(): Promise<void> {
    return inCleanContext(() => this.#execute());
  }

  async #execute(): Promise<void> {
    const { task, type, engine } = this;
    const run = openRun(task, this.#host.worker, engine.time.now());
    this.#run = run;
    this.#startedAt = performance.now();
    if (engine.telemetry.tracer) this.span = RunSpan.start(engine.telemetry.tracer, task, run);
    try {
      const refusal = admit(task, task.policy?.expiresAfter ?? type.expiresAfter, run.startedAt);
      if (refusal) return this.#end(refusal.outcome, { result: refusal.result });
    } catch (error) {
      // What is stored makes no sense, and trying again will not change that.
      return this.#end({ status: "failed", ends: "task" }, { error: captureError(error) });
    }
    const timeout = task.policy?.timeout ?? type.timeout;
    this.#cancelTimeout = after(timeout, () => this.#timeOut(timeout));
    let payload: unknown;
    try {
      payload = parsePayload(type.schema, task.payload);
      if (payload instanceof Promise) payload = await payload;
    } catch (error) {
      // During a deploy the next worker may know better. It certainly does if its code declared the task.
      const outcome: Outcome = engine.declarations.isForeign(task)
        ? { status: "failed", ends: "nothing" }
        : { status: "failed" };
      return this.#end(outcome, { error: captureError(error) });
    }
    if (this.isOver) return;
    engine.observer.started(task, run);
    const invocation = new Invocation(this);
    this.#invocation = invocation;
    let result: unknown;
    try {
      result = await (this.span
        ? this.span.around(() => invocation.call(payload))
        : invocation.call(payload));
    } catch (error) {
      return this.#threw(error);
    }
    // A handler that has looked at its signal may have returned early because of it.
    const interrupted = this.#stopping === "cancelled" || this.mayHaveHeeded || invocation.stoppedShort;
    if (interrupted) return this.abandon();
    if (invocation.snooze) return this.#end(invocation.snooze);
    try {
      const followUps = invocation.followUps && (await Promise.all(invocation.followUps));
      this.#end({ status: "succeeded" }, { result, followUps });
    } catch (error) {
      // The work is done and the mistake is in the code, so a retry would only repeat both.
      this.#end({ status: "failed", ends: "occurrence" }, { error: captureError(error) });
    }
  }

  /** Asks the handler to stop. The execution ends when it does, or at once if it has not begun or has no lease. */
  stop(reason: StopReason): void {
    this.#stopping = reason === "lost" ? reason : (this.#stopping ?? reason);
    this.#abort(STOPS[reason]);
    if (!this.#run || reason === "lost") this.abandon();
  }

  /** Ends without waiting for the handler. */
  abandon(): void {
    if (!this.#run) {
      this.#end({ status: "unstarted" });
      return;
    }
    const now = performance.now();
    const share = (now - this.#startedAt) / (now - this.#host.readyAt);
    const { outcome, error } = stopped(this.#stopping ?? "shutdown", this.task, share);
    this.#end(outcome, { error });
  }

  note(write: (notes: RunNotes) => void): void {
    if (this.isOver) return;
    this.notes ??= new RunNotes();
    write(this.notes);
    this.#host.noted(this);
  }

  log(message: string): void {
    this.note((notes) => notes.log(this.engine.time.now(), message, undefined));
  }

  #threw(thrown: unknown): void {
    const { snooze, steps } = this.#invocation ?? {};
    if (this.#stopping) this.abandon();
    else if (snooze) this.#end(snooze);
    else {
      const isLast = isPermanent(thrown) || steps?.stepBehind(thrown) !== undefined;
      this.#end(
        { status: "failed", ...(isLast && { ends: "occurrence" }) },
        { error: captureError(thrown), thrown },
      );
    }
  }

  #timeOut(timeout: number): void {
    if (this.#stopping) {
      this.abandon();
      return;
    }
    const error = {
      name: "TimeoutError",
      message: `The run took longer than its timeout of ${formatDuration(timeout)}.`,
    };
    this.#end({ status: "timed_out" }, { error });
    this.#abort(error);
  }

  #abort({ name, message }: RunError): void {
    this.#abortedWith ??= new DOMException(message, name === "TimeoutError" ? name : "AbortError");
    this.#controller?.abort(this.#abortedWith);
  }

  #end(
    outcome: Outcome,
    left?: { result?: unknown; error?: RunError; thrown?: unknown; followUps?: Draft[] | undefined },
  ): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#cancelTimeout?.();
    const run = this.#run ?? null;
    if (run && outcome.status !== "unstarted") {
      run.status = outcome.status;
      run.finishedAt = Math.max(this.engine.time.now(), run.startedAt);
      run.result = captureValue(left?.result, BOUNDS.resultBytes);
      run.error = left?.error ? JSON.stringify(left.error) : null;
      run.logs = this.notes?.logs ?? null;
      run.progress = this.notes?.progress ?? null;
      this.span?.end(run, left?.error);
    }
    const { task, lease, type } = this;
    this.#host.ended(this, {
      task,
      lease,
      defaults: type,
      outcome,
      run,
      followUps: left?.followUps ?? NO_FOLLOW_UPS,
      steps: this.#invocation?.steps?.close(outcome, left?.thrown),
    });
  }
}
