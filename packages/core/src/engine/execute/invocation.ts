import { invalid, PermanentError } from "../../errors";
import { draftTask } from "../../input/draft";
import { readFields } from "../../input/fields";
import { TASK_FIELDS } from "../../input/options";
import { andThen } from "../../input/schema";
import { BOUNDS } from "../../rules/bounds";
import type { Draft } from "../../rules/edits";
import type { Outcome } from "../../rules/outcome";
import type { StepHost } from "../steps/host";
import { Journal } from "../steps/journal";
import { Steps } from "../steps/steps";
import { HandlerRun, type RunInProgress } from "./run-context";
import { throughMiddleware } from "./through-middleware";

type Host = StepHost & RunInProgress["execution"];

/** One call of a handler, inside its middleware, and what the handler asks for through its `run`. */
export class Invocation implements RunInProgress {
  readonly execution: Host;
  /** Set once the handler has snoozed or come to a wait. */
  snooze: Outcome | undefined;
  /** Its steps stopped short, because the run was asked to stop. */
  stoppedShort = false;
  followUps: Promise<Draft>[] | undefined;
  steps: Steps | undefined;
  #resolve: ((result: unknown) => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  #followUpBytes = 0;

  constructor(execution: Host) {
    this.execution = execution;
  }

  /** Settles when the handler does, or when its steps end the run without it. */
  call(payload: unknown): Promise<unknown> {
    const { type, engine } = this.execution;
    const run = new HandlerRun(this);
    if (engine.middleware.length === 0) return this.#handle(payload, run);
    return throughMiddleware(engine.middleware, { type: type.type, payload, run }, () =>
      this.#handle(payload, run),
    );
  }

  openSteps(): Steps | undefined {
    const { execution } = this;
    const { store } = execution.engine;
    if (this.steps) return this.steps;
    if (execution.isOver) return void this.#resolve?.(undefined);
    if (!this.#reject)
      throw new PermanentError("A middleware can take steps only once it has called next().");
    try {
      store.requireSteps("run.step");
    } catch (error) {
      return void this.#reject(new PermanentError(Object(error).message));
    }
    this.steps = new Steps(execution, new Journal(execution, store.journal), {
      fail: (error) => this.#fail(error),
      leave: (outcome) => {
        this.snooze ??= outcome;
        this.stoppedShort = !this.snooze;
        this.#resolve?.(undefined);
      },
    });
    return this.steps;
  }

  followUp(request: { task: unknown; payload: unknown; options: unknown }): void {
    const { execution } = this;
    if (this.steps?.refuseInside("run.followUp")) return;
    if (execution.isOver) {
      const fields = { taskId: execution.task.id, type: execution.task.type };
      execution.engine.logger.warn(fields, "A follow-up was dropped because its run had already ended");
      return;
    }
    this.followUps ??= [];
    if (this.followUps.length >= BOUNDS.followUps) {
      throw invalid("followUp", `a run can have at most ${BOUNDS.followUps}. Use scheduleMany`, "TOO_LARGE");
    }
    const draft = (async () => {
      const fields = readFields(request.options, TASK_FIELDS);
      const type = execution.engine.registry.require(request.task, "followUp");
      const drafting = draftTask(type, {
        payload: request.payload,
        fields,
        tenant: execution.task.tenant,
        span: execution.span?.span,
      });
      return andThen(drafting, (made) => {
        this.#followUpBytes += made.payload?.length ?? 0;
        if (this.#followUpBytes <= BOUNDS.batchBytes) return made;
        throw invalid("followUp", "a run's follow-ups can hold at most 128 MiB of payloads", "TOO_LARGE");
      });
    })();
    // It is awaited only if the handler succeeds.
    draft.catch(() => {});
    this.followUps.push(draft);
  }

  #handle(payload: unknown, run: HandlerRun): Promise<unknown> {
    return new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
      const threw = (error: unknown): void =>
        this.steps ? this.steps.end(() => this.#fail(error), false) : this.#fail(error);
      try {
        Promise.resolve(this.execution.type.handler(payload, run)).then(
          (result) => (this.steps ? this.steps.end(() => resolve(result), true) : resolve(result)),
          threw,
        );
      } catch (error) {
        threw(error);
      }
    });
  }

  /** A snooze leaves the handler by throwing, which is no error for a middleware to report. */
  #fail(error: unknown): void {
    if (this.snooze) this.#resolve?.(undefined);
    else this.#reject?.(error);
  }
}
