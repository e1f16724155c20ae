import { isDate } from "node:util/types";
import type { DurableRun, RunContext } from "../../input/definition";
import { exact, extraArgument } from "../../rules/arguments";
import { parseDuration } from "../../rules/duration";
import { parseInstant } from "../../rules/instant";
import { occurrenceOf, tenantOfRun } from "../../rules/record";
import { runId } from "../../rules/run";
import type { Engine } from "../engine";
import { forEver, type StepHost } from "../steps/step-host";
import type { Steps } from "../steps/steps";
import { FollowUps } from "./follow-ups";
import type { RunNotes } from "./run-notes";

const ENGINE: unique symbol = Symbol.for("dueline.engine");

/** For the ready-made tasks, which work on the store itself. */
export function engineOf(run: RunContext): Engine {
  return Reflect.get(run, ENGINE);
}

const ONE_PROGRESS = "progress takes one percentage or one object, and its other arguments are ignored.";

/** What `run.snooze` throws to leave the handler. */
class Snoozed extends Error {
  override readonly name = "Snoozed";
}

/** What a handler's `run` acts on. */
export interface RunInProgress extends StepHost {
  readonly steps: Steps | undefined;
  followUps: FollowUps | undefined;
  note(write: (notes: RunNotes) => void): void;
  /** Unset if the run can take no steps, and so is ending. */
  openSteps(): Steps | undefined;
}

/** The handler's `run`. Most handlers use little of it, so each part is made when it is asked for. */
export class HandlerRun implements DurableRun {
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

  get scheduledFor(): Date {
    return new Date(this.#execution.task.scheduledFor);
  }

  get idempotencyKey(): string {
    return runId(this.taskId, occurrenceOf(this.#execution.task));
  }

  get signal(): AbortSignal {
    return this.#execution.end.readSignal();
  }

  get log(): RunContext["log"] {
    // A note must never fail a run, so further arguments are kept, as console.log would keep them.
    return (...given) =>
      this.#execution.log(given[0], extraArgument(given, 2) === undefined ? given[1] : given.slice(1));
  }

  get progress(): RunContext["progress"] {
    return (...given) =>
      this.#execution.note((notes) => {
        if (notes.progress === null && extraArgument(given, 1) !== undefined) this.log(ONE_PROGRESS);
        notes.setProgress(given[0]);
      });
  }

  get followUp(): RunContext["followUp"] {
    const execution = this.#execution;
    return exact("run.followUp", (task: unknown, payload?: unknown, options?: unknown) => {
      if (execution.steps?.refuseInside("run.followUp")) return;
      execution.followUps ??= new FollowUps(execution);
      execution.followUps.add(task, payload, options);
    });
  }

  get snooze(): RunContext["snooze"] {
    return exact("run.snooze", (until) => {
      this.#execution.end.snooze(
        isDate(until)
          ? { status: "snoozed", until: parseInstant(until, { field: "snooze" }) }
          : { status: "snoozed", delay: parseDuration(until, "snooze") },
      );
      throw new Snoozed("The run is snoozed. This leaves the handler; there is no need to catch it.");
    });
  }

  get step(): DurableRun["step"] {
    return this.#durable("step");
  }

  get sleep(): DurableRun["sleep"] {
    return exact("run.sleep", this.#durable("sleep"));
  }

  get waitFor(): DurableRun["waitFor"] {
    return exact("run.waitFor", this.#durable("waitFor"));
  }

  get join(): DurableRun["join"] {
    return exact("run.join", this.#durable("join"));
  }

  #durable(method: "step" | "sleep" | "waitFor" | "join"): (name: string, given?: unknown) => Promise<never> {
    return (name, given) =>
      (this.#execution.openSteps()?.[method](name, given) as Promise<never> | undefined) ?? forEver();
  }

  get [ENGINE](): Engine {
    return this.#execution.engine;
  }
}
