import { AsyncResource } from "node:async_hooks";
import { invalid, show } from "../../errors";
import { captureError } from "../../rules/capture";
import type { StepHost } from "../steps/step-host";
import { within } from "../timers";

/** One that hangs must not keep the rest from being called. */
const LONGEST = 5000;

/** The functions that one run's handler has given to `run.defer`. */
export class CleanUps {
  readonly #run: StepHost;
  readonly #waiting: (() => unknown)[] = [];

  constructor(run: StepHost) {
    this.#run = run;
  }

  add(cleanUp: unknown): void {
    const { end } = this.#run;
    if (typeof cleanUp !== "function") throw invalid("defer", `takes a function, not ${show(cleanUp)}`);
    this.#waiting.push(AsyncResource.bind(() => cleanUp()));
    // A handler can go on after its run has timed out, and must still let go of what it takes.
    if (end.isOver) void this.callAll();
  }

  /** The last first, and one after another. It never rejects. */
  async callAll(): Promise<void> {
    for (const cleanUp of this.#waiting.splice(0).reverse()) {
      const cleaning = Promise.resolve()
        .then(cleanUp)
        .catch((error) => this.#complain("threw", error));
      if (!(await within(LONGEST, cleaning))) this.#complain("has not ended, and is no longer waited for");
    }
  }

  #complain(what: string, err?: unknown): void {
    const { engine, task } = this.#run;
    const message = `A function given to run.defer ${what}`;
    this.#run.log(err === undefined ? message : `${message}: ${captureError(err).message}`);
    engine.logger.error({ err, taskId: task.id, type: task.type }, message);
  }
}
