import { createHash } from "node:crypto";
import type { StepAttempt } from "../../input/steps";
import { refuseExtra } from "../../rules/arguments";
import type { StepRecord } from "../../rules/steps/record";
import type { StepHost } from "./step-host";

interface Work {
  readonly host: StepHost;
  readonly step: StepRecord;
  readonly attempt: number;
  readonly isLastAttempt: boolean;
  readSignal(): AbortSignal;
  save: StepAttempt["save"];
}

/**
 * The `step` argument that the function given to `run.step` receives. It is a class because V8 puts an object literal's
 * getters in its old space, where they keep each run in memory.
 */
export class AttemptContext implements StepAttempt {
  /** Each context has these as its own, so that `{ ...step }` copies them. */
  static readonly #GETTERS: Record<"idempotencyKey" | "signal", PropertyDescriptor> = {
    idempotencyKey: {
      enumerable: true,
      // A digest keeps it short and ASCII, as the services that take such keys in a header require.
      get(this: AttemptContext) {
        const { taskId, journal, name } = this.#work.step;
        return `${taskId}.${journal}.${createHash("sha256").update(name).digest("hex").slice(0, 16)}`;
      },
    },
    signal: {
      enumerable: true,
      get(this: AttemptContext) {
        return this.#work.readSignal();
      },
    },
  };

  declare readonly idempotencyKey: string;
  declare readonly signal: AbortSignal;
  readonly attempt: number;
  readonly isLastAttempt: boolean;
  readonly save: StepAttempt["save"] = async (...given) => {
    refuseExtra("step.save", given, 2);
    return this.#work.save(...given);
  };
  readonly log: StepAttempt["log"] = (...given) => this.#work.host.log(...given);
  readonly progress: StepAttempt["progress"] = (...given) => this.#work.host.progress(...given);
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
    this.attempt = work.attempt;
    this.isLastAttempt = work.isLastAttempt;
    Object.defineProperty(this, "idempotencyKey", AttemptContext.#GETTERS.idempotencyKey);
    Object.defineProperty(this, "signal", AttemptContext.#GETTERS.signal);
  }
}
