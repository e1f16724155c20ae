import { invalid, show } from "../../errors";
import { readIdentifier } from "../../input/options";
import type { StepContext } from "../../input/steps";
import { captureError } from "../../rules/capture";
import type { Outcome } from "../../rules/outcome";
import { fatalSteps, recordedError } from "../../rules/steps/progress";
import type { StepKind, StepRecord } from "../../rules/steps/record";
import { answerOf } from "../../rules/steps/value";
import type { StepsEnding } from "../ending/ending";
import { AnswerOrder } from "./answer-order";
import { OpenWaits, type Wait } from "./open-waits";
import { Misuse, RunJournal } from "./run-journal";
import { forEver, type StepHost } from "./step-host";
import { insideStep, StepWork } from "./step-work";
import { draftChildren, readEnd, readWaitFor } from "./wait-options";
import { WaitWatcher } from "./wait-watcher";
import { WorkUnderWay } from "./work-under-way";

type Answer = (step: StepRecord) => void;

const METHODS: Record<StepKind, string> = { step: "step", sleep: "sleep", event: "waitFor", join: "join" };

type Request = Pick<Wait, "step" | "schema" | "children">;

/** The steps of one run: each answers from the journal, or is taken. */
export class Steps {
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #working: WorkUnderWay;
  readonly #answers = new AnswerOrder(() => this.#watcher.lookSoon());
  readonly #watcher: WaitWatcher;
  /** For each name that is in use: the `turn` of the latest answer when the handler came to it. */
  readonly #reachedAt = new Map<string, number>();
  /** The errors that failed steps have thrown to the handler, with the steps' names. */
  readonly #errors = new Map<Error, string>();
  readonly #stopTracking = insideStep.use();

  constructor(host: StepHost) {
    this.#host = host;
    this.#journal = new RunJournal(host);
    this.#working = new WorkUnderWay(host.end);
    this.#watcher = new WaitWatcher(host, new OpenWaits(host, this.#journal), this.#answers);
  }

  step(name: unknown, work: unknown): Promise<unknown> {
    const outer = this.#callingStep();
    return this.#take(name, "step", async (name, _stored, answer) => {
      if (typeof work !== "function") throw invalid("work", `must be a function, not ${show(work)}`);
      const run = { host: this.#host, journal: this.#journal, working: this.#working };
      await new StepWork(run, this.#journal.begin(name, "step"), outer)
        .perform(work as (step: StepContext) => unknown)
        .then(answer, (error) => this.#fail(error));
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

  join(name: unknown, items: unknown): Promise<unknown> {
    return this.#wait(name, "join", async (step, isStored) => {
      if (isStored) return { step };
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

  handlerEnded(hasReturned: boolean): void {
    this.#watcher.noteActivity();
    if (hasReturned) this.#working.handlerReturned();
  }

  stepBehind(error: unknown): string | undefined {
    for (let at = error, depth = 0; at instanceof Error && depth < 10; at = at.cause, depth++) {
      if (this.#errors.has(at)) return this.#errors.get(at);
    }
    return undefined;
  }

  /** Called once, as the run ends. */
  close(outcome: Outcome, thrown: unknown): StepsEnding {
    this.#stopTracking();
    this.#watcher.close();
    this.#working.releaseIfDone();
    const failed = outcome.status === "failed" || outcome.status === "timed_out";
    const fatal = failed
      ? fatalSteps(this.#journal.all(), this.#reachedAt, this.stepBehind(thrown) ?? this.#quotedIn(thrown))
      : [];
    return { progress: this.#journal.writer.progress, awaited: this.#watcher.awaited, fatal };
  }

  /** The last failed step whose message an error repeats, as one does that wraps it without a `cause`. */
  #quotedIn(thrown: unknown): string | undefined {
    const { message } = captureError(thrown);
    return [...this.#errors].findLast(
      ([error]) => error.message !== "" && message.includes(error.message),
    )?.[1];
  }

  #wait(
    name: unknown,
    kind: StepKind,
    read: (step: StepRecord, isStored: boolean) => Request | Promise<Request>,
  ): Promise<unknown> {
    if (this.refuseInside(`run.${METHODS[kind]}(${show(name)})`)) return forEver();
    return this.#take(name, kind, async (name, stored, answer) => {
      const isStored = stored !== undefined;
      const wait = await read(stored ?? this.#journal.begin(name, kind), isStored);
      const over: Answer = (step) => {
        this.#host.span?.step(step)?.endStep(step.status);
        answer(step);
      };
      this.#watcher.add({ ...wait, isStored, reachedAt: this.#reachedAt.get(name) ?? 0, answer: over });
    });
  }

  /** `go` is called for a step that is not finished. What it throws is a mistake of the handler's. */
  #take(
    input: unknown,
    kind: StepKind,
    go: (name: string, stored: StepRecord | undefined, answer: Answer) => Promise<void>,
  ): Promise<unknown> {
    const { end } = this.#host;
    const reachedAt = this.#answers.last;
    this.#watcher.noteActivity();
    if (end.isLeaving) end.leave();
    // A step inside another belongs to one that is in flight, and so is let finish.
    if (end.isOver || (end.isEnding && !this.#callingStep())) return forEver();
    const pending: Promise<unknown> = new Promise((resolve, reject) => {
      const refuse = (error: Error): void => {
        // The handler may not have come to await it yet, and that must not end the process.
        pending.catch(() => {});
        reject(error);
      };
      const answer: Answer = (step) => {
        this.#journal.keep(step);
        this.#answers.add(step.turn ?? 0, () =>
          step.status === "failed" ? refuse(this.#errorOf(step)) : resolve(answerOf(step)),
        );
      };
      const take = (): Promise<void> | void => {
        const name = this.#claimName(input, kind);
        this.#reachedAt.set(name, reachedAt);
        const stored = this.#journal.get(name);
        if (!stored || stored.status === "waiting") return go(name, stored, answer);
        if (stored.turn !== null) return answer(stored);
        return this.#journal.giveTurn(stored).then(answer, (error) => this.#fail(error));
      };
      void this.#inFlight(input, take);
    });
    return pending;
  }

  /** Holds the run open while a step is taken, which begins once the journal has been read. */
  async #inFlight(name: unknown, take: () => Promise<void> | void): Promise<void> {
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

  /** The step of this run whose work is calling. */
  #callingStep(): StepWork | undefined {
    const step = insideStep.current;
    return step?.host === this.#host ? step : undefined;
  }

  #claimName(input: unknown, kind: StepKind): string {
    const name = readIdentifier(input, "name");
    if (this.#reachedAt.has(name))
      throw invalid("name", "is used twice in one run. Give each step its own, as by adding an id in a loop");
    const was = this.#journal.get(name)?.kind ?? kind;
    if (was !== kind)
      throw invalid(
        "name",
        `was a ${METHODS[was]} in an earlier run, and is now a ${METHODS[kind]}. Give it a new name`,
      );
    return name;
  }

  #errorOf(step: StepRecord): Error {
    const error = recordedError(step);
    this.#errors.set(error, step.name);
    return error;
  }

  #fail(error: unknown): void {
    this.#host.end.fail(error);
    this.#callingStep()?.abandon(error);
  }
}
