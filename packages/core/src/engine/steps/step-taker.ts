import { invalid } from "../../errors";
import { readIdentifier } from "../../input/options";
import { BOUNDS } from "../../rules/bounds";
import type { StepKind, StepRecord } from "../../rules/steps/record";
import { answerOf } from "../../rules/steps/value";
import { Misuse, type RunJournal, tooManySteps } from "./run-journal";
import { forEver, type StepHost } from "./step-host";
import { insideStep, type StepsOfRun, type StepWork } from "./step-work";
import { WaitPromise } from "./wait-promise";
import type { WaitWatcher } from "./wait-watcher";

export type Answer = (step: StepRecord) => void;
/** Takes a step that is not finished. What it throws is a mistake of the handler's. */
type Take = (name: string, stored: StepRecord | undefined, answer: Answer) => Promise<void> | void;

/** The method of `run` that takes each kind of step. */
export const METHODS: Record<StepKind, string> = {
  step: "step",
  sleep: "sleep",
  event: "waitFor",
  join: "join",
};

/** What every kind of step goes through: its name is checked, and it answers from the journal or else is taken. */
export class StepTaker {
  /** For each name that is in use: the `turn` of the latest answer when the handler came to it. */
  readonly reachedAt: Map<string, number> = new Map();
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #shared: StepsOfRun;
  readonly #watcher: WaitWatcher;

  constructor(shared: StepsOfRun, watcher: WaitWatcher) {
    this.#host = shared.host;
    this.#journal = shared.journal;
    this.#shared = shared;
    this.#watcher = watcher;
  }

  /** Gives the promise for the handler, which for a wait is a `WaitPromise`. */
  take(input: unknown, kind: StepKind, take: Take): Promise<unknown> {
    return this.#watcher.whileTaking(kind, () => this.#take(input, kind, take));
  }

  #take(input: unknown, kind: StepKind, take: Take): Promise<unknown> {
    const [{ end }, outer] = [this.#host, this.callingStep()];
    this.#watcher.noteActivity();
    if (end.isLeaving) end.leave();
    // A nested step may start even while the run is ending, as long as its outer step is still being waited for.
    if (end.isOver || (outer ? !this.#shared.working.has(outer) : end.isEnding)) return forEver();
    const pending: Promise<unknown> = new (kind === "step" ? Promise : WaitPromise)((resolve, reject) => {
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
        void this.inFlight(name, () => {
          const stored = this.#storedAs(name, kind);
          if (!stored || stored.status === "waiting") return take(name, stored, answer);
          if (stored.turn !== null) return answer(stored);
          return this.#journal.giveTurn(stored).then(answer, (error) => this.fail(error));
        });
      } catch (mistake) {
        this.fail(new Misuse(input, mistake));
      }
    });
    return pending;
  }

  /** Holds the run open while a step is taken, which begins once the journal has been read. */
  async inFlight(name: string, take: () => Promise<void> | void): Promise<void> {
    const { end } = this.#host;
    let hasBegun = false;
    end.stepBegan();
    try {
      if (this.#journal.reading) await this.#journal.reading;
      hasBegun = true;
      await take();
    } catch (error) {
      this.fail(hasBegun ? new Misuse(name, error) : error);
    }
    end.stepEnded();
    this.#watcher.lookSoon();
  }

  /** This refuses at once, so that a loop which starts a million steps is stopped at the first one too many. */
  #claimName(input: unknown): string {
    const name = readIdentifier(input, "name");
    if (this.reachedAt.has(name))
      throw invalid("name", "is used twice in one run. Give each step its own, as by adding an id in a loop");
    if (this.reachedAt.size >= BOUNDS.journalSteps) throw tooManySteps();
    this.reachedAt.set(name, this.#watcher.answers.last);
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
  callingStep(): StepWork | undefined {
    const step = insideStep.current;
    return step?.host === this.#host ? step : undefined;
  }

  /** Ends the run with an error that the handler cannot catch. */
  fail(error: unknown): void {
    this.#host.end.fail(error);
    this.callingStep()?.abandon(error);
  }
}
