import { createHash } from "node:crypto";
import { hasCode, isPermanent } from "../../errors";
import type { StepContext } from "../../input/steps";
import { readTransaction, type Transaction } from "../../input/transaction";
import { exact } from "../../rules/arguments";
import { captureError } from "../../rules/capture";
import { hasRetryLeft } from "../../rules/outcome";
import { recordedError } from "../../rules/steps/progress";
import type { StepRecord } from "../../rules/steps/record";
import { decodeValue, encodeValue } from "../../rules/steps/value";
import { InsideStep } from "./inside-step";
import { Misuse, type RunJournal } from "./run-journal";
import type { StepHost } from "./step-host";
import type { WorkUnderWay } from "./work-under-way";

export const insideStep: InsideStep<StepWork> = new InsideStep();

/** One attempt at a `run.step`: it calls the work, and puts its end on record. */
export class StepWork {
  readonly host: StepHost;
  readonly step: StepRecord;
  /** Stops waiting for the work, which is itself waiting for something that will never answer. */
  abandon: (error: unknown) => void = () => {};
  readonly #journal: RunJournal;
  readonly #working: WorkUnderWay;
  /** The step whose work took this one. */
  readonly #outer: StepWork | undefined;
  #hasReadSignal = false;
  #saving: Promise<unknown> | undefined;

  constructor(
    run: { host: StepHost; journal: RunJournal; working: WorkUnderWay },
    begun: StepRecord,
    outer?: StepWork,
  ) {
    this.host = run.host;
    this.step = begun;
    this.#journal = run.journal;
    this.#working = run.working;
    this.#outer = outer;
  }

  readSignal(): AbortSignal {
    this.#hasReadSignal = true;
    return this.#working.signal;
  }

  /** Resolves to the step as it is recorded. It rejects with the error of a step that is to be tried again. */
  async perform(work: (step: StepContext) => unknown): Promise<StepRecord> {
    const span = this.host.span?.step(this.step);
    const context = new WorkContext(this);
    const call = (): unknown => (span ? span.around(() => work(context)) : work(context));
    try {
      const step = await this.#record(await this.#call(call));
      span?.endStep(step.status, step.status === "failed" ? recordedError(step) : undefined);
      return step;
    } catch (error) {
      span?.endStep("failed", error);
      throw error;
    }
  }

  async save<Value>(tx: unknown, value?: Value): Promise<Value> {
    const { name } = this.step;
    if (!this.#working.has(this))
      throw new Misuse(
        name,
        "save was called after the step had returned. Await the transaction inside the step",
      );
    const [transaction, step] = [readSavingTransaction(name, tx), this.#succeed(value)];
    this.#saving = this.#journal.writer.writeIn(transaction, { ...step, turn: null });
    await this.#saving;
    return decodeValue(step.value) as Value;
  }

  async #call(work: () => unknown): Promise<PromiseSettledResult<unknown>> {
    this.#working.add(this);
    const end = await new Promise<PromiseSettledResult<unknown>>((resolve) => {
      this.abandon = (reason) => resolve({ status: "rejected", reason });
      insideStep.call(this, work).then((value) => resolve({ status: "fulfilled", value }), this.abandon);
    });
    this.#working.remove(this);
    return end;
  }

  async #record(work: PromiseSettledResult<unknown>): Promise<StepRecord> {
    const { host, step: begun } = this;
    const { end } = host;
    const [journal, saving] = [this.#journal, this.#saving];
    const { writer } = journal;
    if (saving) await saving.catch(() => {});
    const saved =
      saving && (await writer.confirm(begun).catch((error) => Promise.reject(stillOpen(begun.name, error))));
    if (saved && work.status === "fulfilled") return journal.giveTurn(saved);
    let step: StepRecord;
    try {
      if (work.status === "rejected") throw work.reason;
      if (saving)
        throw new Error(
          `Step "${begun.name}" returned, but the transaction that it was saved in did not commit.`,
        );
      // Work that has seen its signal may have returned early because of it.
      if (end.mayHaveHeeded || (this.isWatching && end.signal.aborted)) throw end.signal.reason;
      step = this.#succeed(work.value);
    } catch (error) {
      // If the run is ending for another reason, that may be what made the work throw.
      if (end.isLeaving || end.isEnding || error instanceof Misuse) throw error;
      host.log(`Step "${begun.name}" failed: ${captureError(error).message}`);
      const permanent = isPermanent(error);
      // A step that was saved is finished whatever it throws afterwards, and the next run goes on from it.
      if (saved || (!permanent && hasRetryLeft({ ...host.task, ...writer.progress }, host.type))) throw error;
      step = journal.fail(begun, error, permanent);
    }
    await writer.write({ steps: [step] });
    return step;
  }

  /** Whether it has read its signal, or a step around it has, whose signal it may be using. */
  get isWatching(): boolean {
    return this.#hasReadSignal || this.#outer?.isWatching === true;
  }

  #succeed(value: unknown): StepRecord {
    try {
      return this.#journal.finish(this.step, { status: "succeeded", value: encodeValue(value, "result") });
    } catch (error) {
      throw new Misuse(this.step.name, error);
    }
  }
}

/** A class, because V8 puts a literal's getters in its old space, from where they would keep each run alive. */
class WorkContext implements StepContext {
  /** Each context has these as its own, so that `{ ...step }` copies them. */
  static readonly #GETTERS: PropertyDescriptorMap = {
    idempotencyKey: {
      enumerable: true,
      // A digest keeps it short and ASCII, as the services that take such keys in a header require.
      get(this: WorkContext) {
        const { taskId, journal, name } = this.#work.step;
        return `${taskId}.${journal}.${createHash("sha256").update(name).digest("hex").slice(0, 16)}`;
      },
    },
    signal: {
      enumerable: true,
      get(this: WorkContext) {
        return this.#work.readSignal();
      },
    },
  };

  declare readonly idempotencyKey: string;
  declare readonly signal: AbortSignal;
  readonly save: StepContext["save"];
  readonly #work: StepWork;

  constructor(work: StepWork) {
    this.save = exact("step.save", async (tx, value) => work.save(tx, value));
    this.#work = work;
    Object.defineProperties(this, WorkContext.#GETTERS);
  }
}

function readSavingTransaction(name: string, tx: unknown): Transaction {
  try {
    return readTransaction(tx ?? null) as Transaction;
  } catch (error) {
    throw new Misuse(name, error);
  }
}

function stillOpen(name: string, error: unknown): unknown {
  if (!hasCode(error, "CONFLICT")) return error;
  return new Error(
    `Step "${name}" returned with its transaction still open. Begin and commit it inside the step.`,
  );
}
