import { createHash } from "node:crypto";
import { hasCode, isPermanent } from "../../errors";
import type { StepContext } from "../../input/steps";
import { readTransaction, type Transaction } from "../../input/transaction";
import { captureError } from "../../rules/capture";
import { hasRetryLeft } from "../../rules/outcome";
import type { StepRecord } from "../../rules/steps/record";
import { decodeValue, encodeValue } from "../../rules/steps/value";
import type { StepHost } from "./host";
import { type Journal, Misuse } from "./journal";

interface Work {
  call(step: StepContext): Promise<unknown>;
  /** Told when the call has returned or thrown. */
  ended(): void;
  /** Whether the run is ending for some other reason, which may be what made the work throw. */
  isEnding(): boolean;
  signal(): AbortSignal;
  /** Whether the run has been asked to stop, and the work may have returned early because of that. */
  mayHaveHeeded(): boolean;
}

/** A class, because V8 puts a literal's getters in its old space, from where they would keep each run alive. */
class WorkContext implements StepContext {
  /** Each context has these as its own, so that `{ ...step }` copies them. */
  static readonly #GETTERS: PropertyDescriptorMap = {
    idempotencyKey: {
      enumerable: true,
      // A digest keeps it short and ASCII, as the services that take such keys in a header require.
      get(this: WorkContext) {
        const { taskId, journal, name } = this.#step;
        return `${taskId}.${journal}.${createHash("sha256").update(name).digest("hex").slice(0, 16)}`;
      },
    },
    signal: {
      enumerable: true,
      get(this: WorkContext) {
        return this.#work.signal();
      },
    },
  };

  declare readonly idempotencyKey: string;
  declare readonly signal: AbortSignal;
  readonly save: StepContext["save"];
  readonly #step: StepRecord;
  readonly #work: Work;

  constructor(step: StepRecord, work: Work, save: StepContext["save"]) {
    this.save = save;
    this.#step = step;
    this.#work = work;
    Object.defineProperties(this, WorkContext.#GETTERS);
  }
}

/** Does a step's work and puts its end on record. It throws the error of a step that is to be tried again. */
export async function doWork(
  host: StepHost,
  journal: Journal,
  begun: StepRecord,
  work: Work,
): Promise<StepRecord> {
  const { writer } = journal;
  const succeed = (value: unknown): StepRecord => {
    try {
      return journal.finish(begun, { status: "succeeded", value: encodeValue(value, "result") });
    } catch (error) {
      throw new Misuse(begun.name, error);
    }
  };
  let saving: Promise<unknown> | undefined;
  let working = true;
  const context = new WorkContext(begun, work, async <T>(tx: unknown, value?: T) => {
    if (!working)
      throw new Misuse(
        begun.name,
        "save was called after the step had returned. Await the transaction inside the step",
      );
    const [transaction, step] = [readSavingTransaction(begun.name, tx), succeed(value)];
    saving = writer.writeIn(transaction, { ...step, turn: null });
    await saving;
    return decodeValue(step.value) as T;
  });

  let end: PromiseSettledResult<unknown>;
  try {
    end = { status: "fulfilled", value: await work.call(context) };
  } catch (reason) {
    end = { status: "rejected", reason };
  }
  working = false;
  work.ended();
  if (saving) await saving.catch(() => {});
  const saved =
    saving && (await writer.confirm(begun).catch((error) => Promise.reject(stillOpen(begun.name, error))));
  if (saved && end.status === "fulfilled") return journal.giveTurn(saved);
  let step: StepRecord;
  try {
    if (end.status === "rejected") throw end.reason;
    if (saving)
      throw new Error(
        `Step "${begun.name}" returned, but the transaction that it was saved in did not commit.`,
      );
    if (work.mayHaveHeeded()) throw host.stopSignal.reason;
    step = succeed(end.value);
  } catch (error) {
    if (work.isEnding() || error instanceof Misuse) throw error;
    host.log(`Step "${begun.name}" failed: ${captureError(error).message}`);
    const permanent = isPermanent(error);
    // A step that was saved is finished whatever it throws afterwards, and the next pass goes on from it.
    if (saved || (!permanent && hasRetryLeft({ ...host.task, ...writer.progress }, host.type))) throw error;
    step = journal.fail(begun, error, permanent);
  }
  await writer.write({ steps: [step] });
  return step;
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
