import { invalid, show } from "../../errors";
import { readFields } from "../../input/fields";
import { readIdentifier, TASK_FIELDS } from "../../input/options";
import type { StepAttempt } from "../../input/steps";
import { BOUNDS } from "../../rules/bounds";
import type { Outcome } from "../../rules/outcome";
import { type Checkpointed, fatalSteps } from "../../rules/steps/checkpoints";
import { LEAST_OUTCOME_BYTES } from "../../rules/steps/joins";
import type { StepKind, StepRecord } from "../../rules/steps/record";
import { answerOf, encodeValue } from "../../rules/steps/value";
import { ranOutAt } from "../../rules/steps/waits";
import type { StepsEnding } from "../ending/ending";
import { OpenWaits, type Wait } from "./open-waits";
import { journalFull, Misuse, RunJournal, tooManySteps } from "./run-journal";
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
import { insideStep, type StepsOfRun, StepWork } from "./step-work";
import { WaitPromise } from "./wait-promise";
import { WaitWatcher } from "./wait-watcher";

type Answer = (step: StepRecord) => void;
type Request = Pick<Wait, "step" | "schema" | "children">;
/** Takes a step that is not finished. What it throws is a mistake of the handler's. */
type Take = (name: string, stored: StepRecord | undefined, answer: Answer) => Promise<void> | void;

const METHODS: Record<StepKind, string> = { step: "step", sleep: "sleep", event: "waitFor", join: "join" };

/** The steps of one run: each answers from the journal, or is taken. */
export class Steps {
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #shared: StepsOfRun;
  readonly #watcher: WaitWatcher;
  /** For each name that is in use: the `turn` of the latest answer when the handler came to it. */
  readonly #reachedAt = new Map<string, number>();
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
    this.#watcher = new WaitWatcher(host, new OpenWaits(host, journal));
  }

  /** What the checkpoints so far have changed in the task's state. */
  get checkpointed(): Checkpointed | undefined {
    return this.#journal.writer.checkpointed;
  }

  step(name: unknown, work: unknown, given: unknown): Promise<unknown> {
    const [host, outer] = [this.#host, this.#callingStep()];
    return this.#take(name, "step", Promise, (name, _stored, answer) => {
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
      const due = (): void => {
        if (!host.end.isEnding && notDue.delete(retry)) void this.#inFlight(name, perform);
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
    return this.#take(name, "step", Promise, async (name, _stored, answer) => {
      const type = host.engine.registry.resolve(definition, "task");
      const draft = await draftInRun(host, type, payload, readFields(options, TASK_FIELDS));
      const value = encodeValue(draft.id, "result");
      const scheduled = {
        step: journal.finish(journal.begin(name, "step"), { status: "succeeded", value }),
        draft,
      };
      await journal.writer.write({ steps: [], scheduled: [scheduled] }).then(
        () => answer(scheduled.step),
        (error) => this.#fail(error),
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
    const outer = this.#callingStep();
    const fix = "because a finished step is not called again. Move it out of the step";
    if (outer) this.#fail(new Misuse(outer.step.name, `${call} cannot be used inside a step, ${fix}`));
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
    return this.#shared.retries.outcome();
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
            this.#reachedAt,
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
      this.#fail(error);
    }
  }

  #wait(
    name: unknown,
    kind: StepKind,
    read: (step: StepRecord, isStored: boolean) => Request | Promise<Request>,
  ): Promise<unknown> {
    if (this.refuseInside(`run.${METHODS[kind]}(${show(name)})`)) return forEver();
    let isAwaited = false;
    const promise = this.#take(name, kind, WaitPromise, async (name, stored, answer) => {
      const [isStored, isOver] = [stored !== undefined, this.#watcher.expect()];
      const wait = await read(stored ?? this.#journal.begin(name, kind), isStored);
      const over: Answer = (step) => {
        isOver();
        this.#host.span?.step(step)?.endStep(step.status);
        answer(step);
      };
      const reachedAt = this.#reachedAt.get(name) ?? 0;
      this.#watcher.add({ ...wait, isStored, reachedAt, isAwaited: () => isAwaited, answer: over });
    });
    (promise as WaitPromise).onAwaited = () => {
      isAwaited = true;
      this.#watcher.lookSoon();
    };
    return promise;
  }

  #take(
    input: unknown,
    kind: StepKind,
    Answering: typeof WaitPromise | PromiseConstructor,
    take: Take,
  ): Promise<unknown> {
    const [{ end }, outer] = [this.#host, this.#callingStep()];
    this.#watcher.noteActivity();
    if (end.isLeaving) end.leave();
    // A nested step may start even while the run is ending, as long as its outer step is still being waited for.
    if (end.isOver || (outer ? !this.#shared.working.has(outer) : end.isEnding)) return forEver();
    const pending: Promise<unknown> = new Answering((resolve, reject) => {
      const answer: Answer = (step) => {
        this.#journal.answered(step);
        this.#watcher.answers.add(step.turn ?? 0, () => {
          if (step.status !== "failed") return resolve(answerOf(step));
          // The handler may not have come to await it yet, and that must not end the process.
          pending.catch(() => {});
          reject(this.#shared.errors.copyFor(step));
        });
      };
      try {
        const name = this.#claimName(input);
        void this.#inFlight(name, () => {
          const stored = this.#storedAs(name, kind);
          if (!stored || stored.status === "waiting") return take(name, stored, answer);
          if (stored.turn !== null) return answer(stored);
          return this.#journal.giveTurn(stored).then(answer, (error) => this.#fail(error));
        });
      } catch (mistake) {
        this.#fail(new Misuse(input, mistake));
      }
    });
    return pending;
  }

  /** Holds the run open while a step is taken, which begins once the journal has been read. */
  async #inFlight(name: string, take: () => Promise<void> | void): Promise<void> {
    const { end } = this.#host;
    let hasBegun = false;
    end.stepBegan();
    try {
      if (this.#journal.reading) await this.#journal.reading;
      hasBegun = true;
      await take();
    } catch (error) {
      this.#fail(hasBegun ? new Misuse(name, error) : error);
    }
    end.stepEnded();
    this.#watcher.lookSoon();
  }

  /** This refuses at once, so that a loop which starts a million steps is stopped at the first one too many. */
  #claimName(input: unknown): string {
    const name = readIdentifier(input, "name");
    if (this.#reachedAt.has(name))
      throw invalid("name", "is used twice in one run. Give each step its own, as by adding an id in a loop");
    if (this.#reachedAt.size >= BOUNDS.journalSteps) throw tooManySteps();
    this.#reachedAt.set(name, this.#watcher.answers.last);
    return name;
  }

  #storedAs(name: string, kind: StepKind): StepRecord | undefined {
    const stored = this.#journal.get(name);
    if (!stored || stored.kind === kind) return stored;
    throw invalid(
      "name",
      `was a ${METHODS[stored.kind]} in an earlier run, and is now a ${METHODS[kind]}. Give it a new name`,
    );
  }

  /** The step of this run whose work is calling. */
  #callingStep(): StepWork | undefined {
    const step = insideStep.current;
    return step?.host === this.#host ? step : undefined;
  }

  #fail(error: unknown): void {
    this.#host.end.fail(error);
    this.#callingStep()?.abandon(error);
  }
}
