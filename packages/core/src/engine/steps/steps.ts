import { invalid, show } from "../../errors";
import { readIdentifier } from "../../input/options";
import type { StepContext } from "../../input/steps";
import { captureError } from "../../rules/capture";
import type { Outcome } from "../../rules/outcome";
import { fatalSteps, recordedError } from "../../rules/steps/journal";
import type { StepKind, StepRecord } from "../../rules/steps/record";
import { answerOf } from "../../rules/steps/value";
import type { StepsEnding } from "../ending/ending";
import { forEver, type StepHost } from "./host";
import { callingStep, inside, trackSteps } from "./inside-step";
import { type Journal, Misuse } from "./journal";
import { type Exits, Pass } from "./pass";
import { draftChildren, readEnd, readWaitFor } from "./requests";
import { type Wait, Waits } from "./waits";
import { doWork } from "./work";

type Answer = (step: StepRecord) => void;

const METHODS: Record<StepKind, string> = { step: "step", sleep: "sleep", event: "waitFor", join: "join" };

type Request = Pick<Wait, "step" | "schema" | "children">;

/** The steps of one run: each answers from the journal, or is taken. */
export class Steps {
  readonly #host: StepHost;
  readonly #exits: Exits;
  readonly #journal: Journal;
  readonly #pass: Pass;
  /** For each name that is in use: the last turn that had answered when the handler came to it. */
  readonly #reachedAt = new Map<string, number>();
  readonly #errors = new Map<Error, string>();
  readonly #untrack = trackSteps();
  /** Aborts the steps that are still at work when the handler returns, as the losers of a race are. */
  readonly #returned = new AbortController();
  #signal: AbortSignal | undefined;
  #working = 0;

  constructor(host: StepHost, journal: Journal, exits: Exits) {
    this.#host = host;
    this.#exits = exits;
    this.#journal = journal;
    this.#pass = new Pass(host, new Waits(host, journal), exits);
  }

  step(name: unknown, work: unknown): Promise<unknown> {
    const outer = callingStep(this);
    let hasLooked = false;
    const isWatching = (): boolean => hasLooked || outer?.isWatching() === true;
    return this.#take(name, "step", async (name, _stored, answer) => {
      if (typeof work !== "function") throw invalid("work", `must be a function, not ${show(work)}`);
      const begun = this.#journal.begin(name, "step");
      const span = this.#host.span?.step(begun);
      const call = (step: StepContext): unknown => (span ? span.around(() => work(step)) : work(step));
      try {
        const step = await doWork(this.#host, this.#journal, begun, {
          call: (step) => {
            this.#working++;
            return inside(this, { name, isWatching }, () => call(step));
          },
          ended: () => {
            this.#working--;
            this.#letGo();
          },
          signal: () => {
            hasLooked = true;
            this.#signal ??= AbortSignal.any([this.#host.stopSignal, this.#returned.signal]);
            return this.#signal;
          },
          mayHaveHeeded: () => this.#host.mayHaveHeeded || (isWatching() && this.#host.stopSignal.aborted),
          isEnding: () => this.#host.isLeaving || this.#pass.isEnding,
        });
        span?.endStep(step.status, step.status === "failed" ? recordedError(step) : undefined);
        answer(step);
      } catch (error) {
        span?.endStep("failed", error);
        this.#fail(error);
      }
    });
  }

  sleep(name: unknown, until: unknown): Promise<unknown> {
    return this.#wait(name, "sleep", (step, isStored) => ({
      step: isStored ? step : { ...step, wakeAt: readEnd(until, "sleep", step.startedAt) },
    }));
  }

  waitFor(name: unknown, options: unknown): Promise<unknown> {
    return this.#wait(name, "event", (step, isStored) => {
      const { event, timeout, schema } = readWaitFor(step.name, options);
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
    const outer = callingStep(this);
    const fix = "because a finished step is not called again. Move it out of the step";
    if (outer) this.#fail(new Misuse(outer.name, `${call} cannot be used inside a step, ${fix}`));
    return outer !== undefined;
  }

  /** The handler has returned or thrown. `exit` is called once no step is in flight. */
  end(exit: () => void, hasReturned: boolean): void {
    this.#pass.noteActivity();
    this.#pass.end(exit);
    if (hasReturned && this.#working > 0)
      this.#returned.abort(new DOMException("The handler has returned.", "AbortError"));
  }

  /** The step whose recorded error this is, or was caused by. Such an error has had its retries. */
  stepBehind(error: unknown): string | undefined {
    for (let at = error, depth = 0; at instanceof Error && depth < 10; at = at.cause, depth++) {
      if (this.#errors.has(at)) return this.#errors.get(at);
    }
    return undefined;
  }

  /** Called once, as the run ends. */
  close(outcome: Outcome, thrown: unknown): StepsEnding {
    this.#untrack();
    this.#pass.close();
    this.#letGo();
    const failed = outcome.status === "failed" || outcome.status === "timed_out";
    const fatal = failed
      ? fatalSteps(this.#journal.all(), this.#reachedAt, this.stepBehind(thrown) ?? this.#quotedIn(thrown))
      : [];
    return { progress: this.#journal.writer.progress, awaited: this.#pass.awaited, fatal };
  }

  /** The last failed step whose message an error repeats, as one does that wraps it without a `cause`. */
  #quotedIn(thrown: unknown): string | undefined {
    const { message } = captureError(thrown);
    return [...this.#errors].findLast(
      ([error]) => error.message !== "" && message.includes(error.message),
    )?.[1];
  }

  /** The steps of a run that is over never answer, so its middleware is told not to wait for the handler. */
  #letGo(): void {
    if (this.#host.isOver && this.#working === 0) this.#exits.leave();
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
      this.#pass.add({ ...wait, isStored, reachedAt: this.#reachedAt.get(name) ?? 0, answer: over });
    });
  }

  /** `go` is called for a step that is not finished. What it throws is a mistake of the handler's. */
  #take(
    input: unknown,
    kind: StepKind,
    go: (name: string, stored: StepRecord | undefined, answer: Answer) => Promise<void>,
  ): Promise<unknown> {
    const pass = this.#pass;
    const reachedAt = pass.turns.last;
    pass.noteActivity();
    if (this.#host.isLeaving) pass.end(() => this.#exits.leave());
    // A step inside another belongs to one that is in flight, and so is let finish.
    if (this.#host.isOver || (pass.isEnding && callingStep(this) === undefined)) return forEver();
    const pending: Promise<unknown> = new Promise((resolve, reject) => {
      const refuse = (error: Error): void => {
        // The handler may not have come to await it yet, and that must not end the process.
        pending.catch(() => {});
        reject(error);
      };
      const answer: Answer = (step) => {
        this.#journal.keep(step);
        pass.turns.add(step.turn ?? 0, () =>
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
      void pass.inFlightWhile(take, {
        ready: this.#journal.reading,
        failed: (mistake) => this.#fail(new Misuse(input, mistake)),
      });
    });
    return pending;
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
    this.#pass.end(() => this.#exits.fail(error));
    callingStep(this)?.abandon(error);
  }
}
