import { invalid, show } from "../../errors";
import { readFields } from "../../input/fields";
import { TASK_FIELDS } from "../../input/options";
import type { StepAttempt } from "../../input/steps";
import { BOUNDS } from "../../rules/bounds";
import type { Outcome } from "../../rules/outcome";
import { type Checkpointed, fatalSteps } from "../../rules/steps/checkpoints";
import { LEAST_OUTCOME_BYTES } from "../../rules/steps/joins";
import type { StepKind, StepRecord } from "../../rules/steps/record";
import { encodeValue } from "../../rules/steps/value";
import { ranOutAt } from "../../rules/steps/waits";
import type { StepsEnding } from "../ending/ending";
import type { Wait } from "./open-waits";
import { journalFull, Misuse, RunJournal } from "./run-journal";
import {
  draftChildren,
  draftInRun,
  readChildren,
  readEnd,
  readStepOptions,
  readWaitFor,
} from "./step-arguments";
import { StepErrors } from "./step-errors";
import { forEver, type StepHost } from "./step-host";
import { StepRetries } from "./step-retries";
import { type Answer, METHODS, StepTaker } from "./step-taker";
import { insideStep, type StepsOfRun, StepWork } from "./step-work";
import type { WaitPromise } from "./wait-promise";
import { WaitWatcher } from "./wait-watcher";

type Request = Pick<Wait, "step" | "schema" | "children">;

/** The steps of one run: what each of the handler's durable methods does when its step is not finished. */
export class Steps {
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #shared: StepsOfRun;
  readonly #watcher: WaitWatcher;
  readonly #taker: StepTaker;
  readonly #stopTracking = insideStep.use();
  /** How long the latest step to finish took. */
  #lastTook = 0;
  #newChildren = 0;

  constructor(host: StepHost) {
    const journal = new RunJournal(host);
    this.#host = host;
    this.#journal = journal;
    this.#shared = {
      host,
      journal,
      errors: new StepErrors(),
      retries: new StepRetries(host),
      working: new Set(),
    };
    this.#watcher = new WaitWatcher(host, journal);
    this.#taker = new StepTaker(this.#shared, this.#watcher);
  }

  /** What the checkpoints so far have changed in the task's state. */
  get checkpointed(): Checkpointed | undefined {
    return this.#journal.writer.checkpointed;
  }

  step(name: unknown, work: unknown, given: unknown): Promise<unknown> {
    const [host, outer] = [this.#host, this.#taker.callingStep()];
    return this.#taker.take(name, "step", (name, _stored, answer) => {
      if (typeof work !== "function") throw invalid("work", `must be a function, not ${show(work)}`);
      const attempt = new StepWork(
        this.#shared,
        this.#journal.begin(name, "step"),
        readStepOptions(given),
        outer,
      );
      const perform = (): Promise<void> =>
        this.#perform(attempt, work as () => unknown, answer, outer !== undefined);
      // A step inside another is retried when that one is.
      const retry = outer ? undefined : this.#journal.retryOf(name);
      if (!retry?.wakeAt || ranOutAt(retry, host.task, host.engine.time.now()) !== null) return perform();
      const { notDue } = this.#shared.retries;
      notDue.add(retry);
      const isOver = this.#watcher.expect();
      const due = (): void => {
        if (host.end.isEnding) return;
        notDue.delete(retry);
        isOver();
        void this.#taker.inFlight(name, perform);
      };
      return this.#watcher.add({
        step: retry,
        isStored: true,
        reachedAt: 0,
        isAwaited: () => true,
        answer: due,
      });
    });
  }

  schedule(name: unknown, definition: unknown, payload: unknown, options: unknown): Promise<unknown> {
    const [host, journal] = [this.#host, this.#journal];
    return this.#taker.take(name, "step", async (name, _stored, answer) => {
      const type = host.engine.registry.resolve(definition, "task");
      const draft = await draftInRun(host, type, payload, readFields(options, TASK_FIELDS));
      const value = encodeValue(draft.id, "result");
      const scheduled = {
        step: journal.finish(journal.begin(name, "step"), { status: "succeeded", value }),
        draft,
      };
      await journal.writer.write({ steps: [], scheduled: [scheduled] }).then(
        () => answer(scheduled.step),
        (error) => this.#taker.fail(error),
      );
    });
  }

  sleep(name: unknown, until: unknown): Promise<unknown> {
    return this.#wait(name, "sleep", (step, isStored) => ({
      step: isStored ? step : { ...step, wakeAt: readEnd(until, "sleep", step.startedAt) },
    }));
  }

  waitFor(name: unknown, options: unknown): Promise<unknown> {
    return this.#wait(name, "event", (step, isStored) => {
      const { event, timeout, schema } = readWaitFor(this.#host.type, step.name, options);
      const wakeAt =
        isStored || timeout === undefined ? step.wakeAt : readEnd(timeout, "timeout", step.startedAt);
      return { step: { ...step, event, wakeAt }, schema };
    });
  }

  join(name: unknown, given: unknown): Promise<unknown> {
    return this.#wait(name, "join", async (step, isStored) => {
      if (isStored) return { step };
      const items = readChildren(given);
      this.#newChildren += items.length;
      if (this.#newChildren * LEAST_OUTCOME_BYTES > BOUNDS.journalBytes) throw journalFull();
      const children = await draftChildren(this.#host, step, items);
      return { step: { ...step, children: children.length, pending: children.length }, children };
    });
  }

  /** Ends the run for good if the caller is inside a step's work, where `call` cannot be used. */
  refuseInside(call: string): boolean {
    const outer = this.#taker.callingStep();
    const fix = "because a finished step is not called again. Move it out of the step";
    if (outer) this.#taker.fail(new Misuse(outer.step.name, `${call} cannot be used inside a step, ${fix}`));
    return outer !== undefined;
  }

  handlerEnded(hasReturned: boolean, thrown?: unknown): unknown {
    this.#watcher.noteActivity();
    if (hasReturned) for (const step of this.#shared.working) step.handlerReturned();
    return this.#shared.errors.restore(thrown);
  }

  isFinal(error: unknown): boolean {
    return this.#shared.errors.stepBehind(error) !== undefined;
  }

  retryOutcome(): Outcome {
    const { retries } = this.#shared;
    return retries.outcome(this.#watcher.asked > retries.notDue.size);
  }

  /** Called once, as the run ends. */
  close({ status }: Outcome, thrown: unknown): StepsEnding {
    const { errors, retries, working } = this.#shared;
    this.#stopTracking();
    this.#watcher.close();
    for (const step of working) step.runEnded(status === "timed_out");
    if (working.size === 0) this.#host.end.releaseMiddleware();
    const fatal =
      status === "failed" || status === "timed_out"
        ? fatalSteps(
            this.#journal.all(),
            this.#taker.reachedAt,
            errors.stepBehind(thrown) ?? errors.stepQuotedIn(thrown),
          )
        : [];
    return {
      checkpointed: this.checkpointed,
      awaited: this.#watcher.awaited,
      fatal,
      retries: retries.records(),
    };
  }

  async #perform(
    attempt: StepWork,
    work: (step: StepAttempt) => unknown,
    answer: Answer,
    isInner: boolean,
  ): Promise<void> {
    const host = this.#host;
    if (!isInner && host.timeLeft() < this.#lastTook) {
      if (!host.end.isEnding)
        host.log(
          `Step "${attempt.step.name}" is left for later, since less time is left than the last one took.`,
        );
      return host.end.leave({ status: "released", byTick: false });
    }
    try {
      const began = performance.now();
      const step = await attempt.perform(work);
      this.#lastTook = performance.now() - began;
      if (step) answer(step);
    } catch (error) {
      this.#taker.fail(error);
    }
  }

  #wait(
    name: unknown,
    kind: StepKind,
    read: (step: StepRecord, isStored: boolean) => Request | Promise<Request>,
  ): Promise<unknown> {
    if (this.refuseInside(`run.${METHODS[kind]}(${show(name)})`)) return forEver();
    let isAwaited = false;
    const promise = this.#taker.take(name, kind, async (name, stored, answer) => {
      const [isStored, isOver] = [stored !== undefined, this.#watcher.expect()];
      const wait = await read(stored ?? this.#journal.begin(name, kind), isStored);
      const over: Answer = (step) => {
        isOver();
        this.#host.span?.step(step)?.endStep(step.status);
        answer(step);
      };
      const reachedAt = this.#taker.reachedAt.get(name) ?? 0;
      this.#watcher.add({ ...wait, isStored, reachedAt, isAwaited: () => isAwaited, answer: over });
    });
    (promise as WaitPromise).onAwaited = () => {
      isAwaited = true;
      this.#watcher.lookSoon();
    };
    return promise;
  }
}
