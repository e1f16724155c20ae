import { isDate } from "node:util/types";
import type { RunContext } from "../../input/definition";
import type { HandlerRun } from "../../input/handler-run";
import { refuseExtra, refuseMisleading } from "../../rules/arguments";
import { hasRetryLeft } from "../../rules/outcome";
import { occurrenceOf, tenantOfRun } from "../../rules/record";
import { runId } from "../../rules/run";
import type { Engine } from "../engine";
import { readEnd } from "../steps/step-arguments";
import { forEver, type StepHost } from "../steps/step-host";
import type { Steps } from "../steps/steps";
import { CleanUps } from "./clean-ups";
import { FollowUps } from "./follow-ups";

const ENGINE: unique symbol = Symbol.for("dueline.engine");

/** For the ready-made tasks, which work on the store itself. */
export function engineOf(run: RunContext): Engine {
  return Reflect.get(run, ENGINE);
}

/** What `run.snooze` throws to leave the handler. */
class Snoozed extends Error {
  override readonly name = "Snoozed";
}

/** What a handler's `run` acts on. */
export interface RunInProgress extends StepHost {
  readonly steps: Steps | undefined;
  followUps: FollowUps | undefined;
  cleanUps: CleanUps | undefined;
  /** Unset if the run can take no steps, and so is ending. */
  openSteps(): Steps | undefined;
}

/** The handler's `run`. Most handlers use little of it, so each part is made when it is asked for. */
export class RunOfHandler implements HandlerRun {
  readonly #execution: RunInProgress;

  constructor(execution: RunInProgress) {
    this.#execution = execution;
  }

  get id(): string {
    return runId(this.taskId, this.#execution.task.runNumber + 1);
  }

  get taskId(): string {
    return this.#execution.task.id;
  }

  get tenant(): string | null {
    return tenantOfRun(this.#execution.task);
  }

  get attempt(): number {
    return this.#execution.task.attempts + 1;
  }

  get isLastAttempt(): boolean {
    const { task, type, steps } = this.#execution;
    return !hasRetryLeft({ ...task, ...steps?.checkpointed }, type);
  }

  get scheduledFor(): Date {
    return new Date(this.#execution.task.scheduledFor);
  }

  get idempotencyKey(): string {
    return runId(this.taskId, occurrenceOf(this.#execution.task));
  }

  get signal(): AbortSignal {
    return this.#execution.end.signals.read();
  }

  get log(): RunContext["log"] {
    return (...given) => this.#execution.log(...given);
  }

  get progress(): RunContext["progress"] {
    return (...given) => this.#execution.progress(...given);
  }

  get followUp(): RunContext["followUp"] {
    const execution = this.#execution;
    return this.#method("followUp", 3, (task, payload, options) => {
      if (execution.steps?.refuseInside("run.followUp")) return;
      execution.followUps ??= new FollowUps(execution);
      execution.followUps.add(task, payload, options);
    });
  }

  get snooze(): RunContext["snooze"] {
    const snooze = this.#method("snooze", 1, (until) => {
      const at = readEnd(until, "snooze", 0);
      this.#execution.end.snooze({ status: "snoozed", ...(isDate(until) ? { until: at } : { delay: at }) });
    });
    return (...given) => {
      snooze(...given);
      throw new Snoozed("The run is snoozed. This leaves the handler; there is no need to catch it.");
    };
  }

  get defer(): HandlerRun["defer"] {
    const execution = this.#execution;
    return this.#method("defer", 1, (cleanUp) => {
      execution.cleanUps ??= new CleanUps(execution);
      execution.cleanUps.add(cleanUp);
    });
  }

  get step(): HandlerRun["step"] {
    return this.#durable("step", 3);
  }

  get schedule(): HandlerRun["schedule"] {
    return this.#durable("schedule", 4);
  }

  get sleep(): HandlerRun["sleep"] {
    return this.#durable("sleep", 2);
  }

  get waitFor(): HandlerRun["waitFor"] {
    return this.#durable("waitFor", 2);
  }

  get join(): HandlerRun["join"] {
    return this.#durable("join", 2);
  }

  #durable(
    method: "step" | "schedule" | "sleep" | "waitFor" | "join",
    most: number,
  ): (...given: unknown[]) => Promise<never> {
    return this.#method(
      method,
      most,
      (name, first, second, third) =>
        (this.#execution.openSteps()?.[method](name, first, second, third) as Promise<never> | undefined) ??
        forEver(),
    );
  }

  /** A method that reads `most` arguments. What it throws is a mistake in the handler's code, which no retry would mend. */
  #method<Result>(
    name: string,
    most: number,
    call: (...given: unknown[]) => Result,
  ): (...given: unknown[]) => Result {
    return (...given) => {
      try {
        // Only a method with one argument is likely to be a callback.
        (most === 1 ? refuseMisleading : refuseExtra)(`run.${name}`, given, most);
        return call(...given);
      } catch (error) {
        throw this.#execution.end.mistake(error);
      }
    };
  }

  get [ENGINE](): Engine {
    return this.#execution.engine;
  }
}
