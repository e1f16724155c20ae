import { PermanentError } from "../../errors";
import { parsePayload } from "../../input/payload";
import type { TaskType } from "../../input/registry";
import { admit } from "../../rules/admission";
import { extraArgument } from "../../rules/arguments";
import { BOUNDS } from "../../rules/bounds";
import { captureError, captureValue } from "../../rules/capture";
import type { Outcome } from "../../rules/outcome";
import type { ClaimedTask } from "../../rules/record";
import { openRun, type RunRecord } from "../../rules/run";
import { type Ending, NO_FOLLOW_UPS } from "../ending/ending";
import { RunEnd, type Verdict } from "../ending/run-end";
import type { Engine } from "../engine";
import { RunSpan } from "../observe/run-span";
import { Steps } from "../steps/steps";
import { inCleanContext } from "./clean-context";
import type { CleanUps } from "./clean-ups";
import type { FollowUps } from "./follow-ups";
import { type RunInProgress, RunOfHandler } from "./run-context";
import { RunNotes } from "./run-notes";
import { throughMiddleware } from "./through-middleware";

const ONE_PROGRESS = "progress takes one percentage or one object, and its other arguments are ignored.";

/** The worker or tick in which executions run. */
export interface Host {
  readonly engine: Engine;
  readonly worker: string;
  /** By the stopwatch: when it was ready for its first task. */
  readonly readyAt: number;
  /** How long it has left for handlers. Only a tick or an invocation has a limit. */
  timeLeft(): number;
  /** The execution has logs or progress to save. */
  noted(execution: Execution): void;
  /** Called once for each execution. */
  ended(execution: Execution, ending: Ending): void;
}

/** Runs one claimed task: admits it, parses its payload, calls its handler, and makes the record of its run. */
export class Execution implements RunInProgress {
  readonly task: ClaimedTask;
  readonly type: TaskType;
  readonly lease: string;
  readonly end: RunEnd = new RunEnd(this);
  notes: RunNotes | undefined;
  span: RunSpan | undefined;
  steps: Steps | undefined;
  followUps: FollowUps | undefined;
  cleanUps: CleanUps | undefined;
  readonly #host: Host;
  #run: RunRecord | null = null;
  #stepsEnding: Ending["steps"];
  #isRecorded = false;

  constructor(host: Host, claimed: { task: ClaimedTask; type: TaskType; lease: string }) {
    this.#host = host;
    this.task = claimed.task;
    this.type = claimed.type;
    this.lease = claimed.lease;
  }

  get engine(): Engine {
    return this.#host.engine;
  }

  get readyAt(): number {
    return this.#host.readyAt;
  }

  timeLeft(): number {
    return this.#host.timeLeft();
  }

  cleanUp({ outcome, thrown }: Verdict): Promise<void> | undefined {
    this.#stepsEnding = this.steps?.close(outcome, thrown);
    return this.cleanUps?.callAll();
  }

  /** Never rejects. The end is reported to the host. */
  start(): Promise<void> {
    return inCleanContext(() => this.#execute());
  }

  async #execute(): Promise<void> {
    const { task, type, engine, end } = this;
    const run = openRun(task, this.#host.worker, engine.time.now());
    this.#run = run;
    end.begin();
    if (engine.telemetry.tracer) this.span = RunSpan.start(engine.telemetry.tracer, task, run);
    try {
      const refusal = admit(task, task.policy?.expiresAfter ?? type.expiresAfter, run.startedAt);
      if (refusal) return end.decide(refusal);
    } catch (error) {
      // What is stored makes no sense, and trying again will not change that.
      return end.decide({ outcome: { status: "failed", ends: "task" }, error: captureError(error) });
    }
    end.timeOutAfter(task.policy?.timeout ?? type.timeout);
    let payload: unknown;
    try {
      payload = task.marks?.begunWith
        ? this.#earlierPayload(task.marks.begunWith.payload)
        : parsePayload(type.schema, task.payload);
      if (payload instanceof Promise) payload = await payload;
    } catch (error) {
      // The payload does not parse here, but during a deploy another worker's schema may accept it, so it can be
      // retried. If another version of the code declared the task, this failure never ends it.
      const outcome: Outcome = engine.declarations.isForeign(task)
        ? { status: "failed", ends: "nothing" }
        : { status: "failed" };
      return end.decide({ outcome, error: captureError(error) });
    }
    if (end.isOver) return;
    engine.observer.started(task, run);
    try {
      const result = await (this.span ? this.span.around(() => this.#call(payload)) : this.#call(payload));
      void end.returned(result, this.followUps?.drafts);
    } catch (error) {
      end.threw(error);
    }
  }

  /** The payload that the occurrence began with, unless the deploy that changed it has also made it unusable. */
  async #earlierPayload(text: string | null): Promise<unknown> {
    try {
      return await parsePayload(this.type.schema, text);
    } catch (error) {
      this.log(
        `Going on with the newly declared payload, since the earlier one no longer fits: ${captureError(error).message}`,
      );
      return parsePayload(this.type.schema, this.task.payload);
    }
  }

  #call(payload: unknown): Promise<unknown> {
    const { type, engine, end } = this;
    const run = new RunOfHandler(this);
    const handler = (): Promise<unknown> => end.call(() => type.handler(payload, run));
    if (engine.middleware.length === 0) return handler();
    return throughMiddleware(engine.middleware, { type: type.type, payload, run }, handler);
  }

  openSteps(): Steps | undefined {
    const { end } = this;
    if (this.steps) return this.steps;
    if (end.isOver) return void end.releaseMiddleware();
    if (!end.hasCalledHandler)
      throw new PermanentError("A middleware can take steps only once it has called next().");
    try {
      this.engine.store.requireSteps("run.step");
      this.steps = new Steps(this);
    } catch (error) {
      end.fail(new PermanentError(captureError(error).message));
    }
    return this.steps;
  }

  #note(write: (notes: RunNotes) => void): void {
    if (this.#isRecorded) return;
    this.notes ??= new RunNotes();
    write(this.notes);
    this.#host.noted(this);
  }

  /** A note must never fail a run, so extra arguments are logged, as console.log does, and not refused. */
  log(...given: [message: string, data?: unknown]): void {
    const data = extraArgument(given, 2) === undefined ? given[1] : given.slice(1);
    this.#note((notes) => notes.log(this.engine.time.now(), given[0], data));
  }

  progress(...given: [value: unknown]): void {
    if (!this.notes?.progress && extraArgument(given, 1) !== undefined) this.log(ONE_PROGRESS);
    this.#note((notes) => notes.setProgress(given[0]));
  }

  ended({ outcome, result, error, followUps }: Verdict): void {
    const { task, lease, type } = this;
    const run = this.#run;
    this.#isRecorded = true;
    if (run && outcome.status !== "unstarted") {
      run.status = outcome.status;
      run.finishedAt = Math.max(this.engine.time.now(), run.startedAt);
      run.result = captureValue(result, BOUNDS.resultBytes);
      run.error = error ? JSON.stringify(error) : null;
      run.logs = this.notes?.logs ?? null;
      run.progress = this.notes?.progress ?? null;
      this.span?.end(run, error);
    }
    this.#host.ended(this, {
      task,
      lease,
      defaults: type,
      outcome,
      run,
      followUps: followUps ?? NO_FOLLOW_UPS,
      steps: this.#stepsEnding,
    });
  }
}
