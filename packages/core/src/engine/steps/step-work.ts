import { hasCode, isPermanent } from "../../errors";
import type { StepAttempt } from "../../input/steps";
import { readTransaction, type Transaction } from "../../input/transaction";
import { type RetryPolicy, retryPolicy } from "../../rules/backoff";
import { captureError } from "../../rules/capture";
import { formatDuration } from "../../rules/duration";
import type { TaskPolicy } from "../../rules/record";
import { recordedError } from "../../rules/steps/checkpoints";
import type { StepRecord } from "../../rules/steps/record";
import { decodeValue, encodeValue } from "../../rules/steps/value";
import { after } from "../timers";
import { InsideStep } from "./inside-step";
import { Misuse, type RunJournal } from "./run-journal";
import { AttemptContext } from "./step-context";
import type { StepErrors } from "./step-errors";
import type { StepHost } from "./step-host";
import type { StepRetries } from "./step-retries";

export const insideStep: InsideStep<StepWork> = new InsideStep();

/** What the steps of one run share. */
export interface StepsOfRun {
  host: StepHost;
  journal: RunJournal;
  errors: StepErrors;
  retries: StepRetries;
  /** The steps whose work has been called and has not ended. */
  working: Set<StepWork>;
}

/** `dropped`: the work is no longer waited for, through no fault of its own. */
type WorkEnd = PromiseSettledResult<unknown> | { status: "dropped" };

/** One attempt at a `run.step`: it calls the work, and puts its end on record. */
export class StepWork {
  readonly host: StepHost;
  readonly step: StepRecord;
  readonly attempt: number;
  readonly #run: StepsOfRun;
  readonly #options: Pick<TaskPolicy, "retry" | "timeout">;
  readonly #policy: RetryPolicy;
  /** The step whose work took this one. */
  readonly #outer: StepWork | undefined;
  #inner: StepWork[] | undefined;
  #controller: AbortController | undefined;
  #abortedWith: Error | undefined;
  #endWork: (end: WorkEnd) => void = () => {};
  #cancelTimeout: (() => void) | undefined;
  #saving: Promise<unknown> | undefined;
  #isUnwanted = false;

  constructor(
    run: StepsOfRun,
    begun: StepRecord,
    options: Pick<TaskPolicy, "retry" | "timeout">,
    outer?: StepWork,
  ) {
    const { task, type } = run.host;
    this.host = run.host;
    this.step = begun;
    this.attempt = run.journal.failuresOf(begun.name) + 1;
    this.#run = run;
    this.#options = options;
    this.#policy = retryPolicy(
      type.retry,
      options.retry ? { ...task.policy?.retry, ...options.retry } : task.policy?.retry,
    );
    this.#outer = outer;
    if (!outer) return;
    outer.#inner ??= [];
    outer.#inner.push(this);
  }

  get isLastAttempt(): boolean {
    return this.attempt > this.#policy.maxRetries;
  }

  /** Whether it has read its signal, or a step around it has, whose signal it may be using. */
  get isWatching(): boolean {
    return this.#controller !== undefined || this.#outer?.isWatching === true;
  }

  readSignal(): AbortSignal {
    this.#controller ??= this.host.end.signals.follower();
    if (this.#abortedWith) this.#controller.abort(this.#abortedWith);
    return this.#controller.signal;
  }

  /** Resolves to the step as it is recorded, or to nothing if it was dropped. It rejects if the run must end. */
  async perform(work: (step: StepAttempt) => unknown): Promise<StepRecord | undefined> {
    const { working } = this.#run;
    const span = this.host.span?.step(this.step);
    const context = new AttemptContext(this);
    const call = (): unknown => (span ? span.around(() => work(context)) : work(context));
    try {
      working.add(this);
      const ended = await this.#call(call);
      this.#cancelTimeout?.();
      working.delete(this);
      if (working.size === 0) this.host.end.releaseMiddleware();
      const step = ended.status === "dropped" ? undefined : await this.#record(ended);
      span?.endStep(
        step?.status ?? "failed",
        step?.status === "failed" ? recordedError(step) : this.#abortedWith,
      );
      return step;
    } catch (error) {
      span?.endStep("failed", error);
      throw error;
    }
  }

  async save<Value>(tx: unknown, value?: Value): Promise<Value> {
    const { name } = this.step;
    if (!this.#run.working.has(this))
      throw new Misuse(
        name,
        "save was called after the step had ended. Await the transaction inside the step",
      );
    const [transaction, step] = [readSavingTransaction(name, tx), this.#succeed(value)];
    this.#saving = this.#run.journal.writer.writeIn(transaction, { ...step, turn: null });
    await this.#saving;
    return decodeValue(step.value) as Value;
  }

  /** Stops waiting for the work, which is itself waiting for a step inside it that will never answer. */
  abandon(reason: unknown): void {
    // The failure is the inner step's, so this one keeps the count that it had.
    if (!this.#isUnwanted && !this.#saving && this.#run.working.has(this))
      this.#run.retries.add({ step: this.step, attempt: this.attempt - 1, policy: null }, true);
    this.#isUnwanted = true;
    this.#endWork({ status: "rejected", reason });
  }

  /** The handler has returned without it, as it does without the losers of a race. */
  handlerReturned(): void {
    this.#isUnwanted = true;
    this.#abort(new DOMException("The handler has returned.", "AbortError"));
  }

  /** The run has ended with this step still at work. */
  runEnded(hasTimedOut: boolean): void {
    this.#cancelTimeout?.();
    // Count the timeout as a failed attempt, unless `step.save` was called: the count could overwrite its result.
    if (hasTimedOut && !this.#saving)
      this.#run.retries.add({ step: this.step, attempt: this.attempt, policy: null }, true);
  }

  #call(work: () => unknown): Promise<WorkEnd> {
    const { timeout } = this.#options;
    return new Promise((resolve) => {
      this.#endWork = resolve;
      if (timeout !== undefined) this.#cancelTimeout = after(timeout, () => this.#timeOut(timeout));
      insideStep.call(this, work, resolve);
    });
  }

  #timeOut(timeout: number): void {
    const message = `Step "${this.step.name}" took longer than its timeout of ${formatDuration(timeout)}.`;
    const reason = Object.assign(new Error(message), { name: "TimeoutError" });
    this.#endWork({ status: "rejected", reason });
    this.#giveUp(reason);
  }

  /** Aborts this step and those inside it, and waits for none of them. */
  #giveUp(reason: Error): void {
    this.#endWork({ status: "dropped" });
    this.#abort(reason);
    for (const inner of this.#inner ?? []) inner.#giveUp(reason);
  }

  #abort(reason: Error): void {
    this.#abortedWith ??= reason;
    this.#controller?.abort(reason);
  }

  async #record(work: PromiseSettledResult<unknown>): Promise<StepRecord> {
    const { host, step: begun } = this;
    const { signals } = host.end;
    const [{ journal }, saving] = [this.#run, this.#saving];
    if (saving) await saving.catch(() => {});
    const saved =
      saving &&
      (await journal.writer.confirm(begun).catch((error) => Promise.reject(this.#stillOpen(error, work))));
    if (saved && work.status === "fulfilled") return journal.giveTurn(saved);
    let step: StepRecord;
    try {
      if (work.status === "rejected") throw work.reason;
      if (saving)
        throw new Error(
          `Step "${begun.name}" returned, but the transaction that it was saved in did not commit.`,
        );
      // Work that has seen its signal may have returned early because of it.
      if (signals.reason && (signals.isWatched || this.isWatching)) throw signals.reason;
      step = this.#succeed(work.value);
    } catch (error) {
      step = this.#fail(error, saved !== undefined);
    }
    await journal.writer.write({ steps: [step] });
    return step;
  }

  /** The step with its final error. It throws the error if it is not final. */
  #fail(error: unknown, isSaved: boolean): StepRecord {
    const { host, step, attempt } = this;
    const { journal, errors, retries } = this.#run;
    // What is ending the run may also be what made the work throw, so this is not held against the step.
    if (host.end.isOver || host.end.isLeaving || this.#isUnwanted || error instanceof Misuse) throw error;
    host.log(`Step "${step.name}" failed: ${captureError(error).message}`);
    // A step that was saved is finished whatever it throws afterwards, and the next run goes on from it.
    if (isSaved) throw error;
    const permanent = isPermanent(error);
    if (permanent || this.isLastAttempt || errors.stepBehind(error) !== undefined) {
      errors.noteOriginal(step.name, errors.restore(error));
      return journal.fail(step, error, permanent);
    }
    retries.add({ step, attempt, policy: this.#policy }, this.#options.retry !== undefined);
    host.end.retryStep(error);
    throw error;
  }

  #succeed(value: unknown): StepRecord {
    try {
      return this.#run.journal.finish(this.step, {
        status: "succeeded",
        value: encodeValue(value, "result"),
      });
    } catch (error) {
      throw new Misuse(this.step.name, error);
    }
  }

  #stillOpen(error: unknown, work: PromiseSettledResult<unknown>): unknown {
    if (!hasCode(error, "CONFLICT")) return error;
    if (work.status === "rejected" && work.reason === this.#abortedWith) return work.reason;
    return new Error(
      `Step "${this.step.name}" returned with its transaction still open. Begin and commit it inside the step.`,
    );
  }
}

function readSavingTransaction(name: string, tx: unknown): Transaction {
  try {
    return readTransaction(tx ?? null) as Transaction;
  } catch (error) {
    throw new Misuse(name, error);
  }
}
