import { invalid } from "../../errors";
import { readFields } from "../../input/fields";
import { TASK_FIELDS } from "../../input/options";
import { BOUNDS } from "../../rules/bounds";
import type { Draft } from "../../rules/edits";
import { bytesOf } from "../../rules/text";
import { draftInRun } from "../steps/step-arguments";
import type { StepHost } from "../steps/step-host";

/** The tasks that one run has asked for with `run.followUp`. */
export class FollowUps {
  /** The follow-ups being validated. An invalid one is reported only if the handler succeeds. */
  readonly drafts: Promise<Draft>[] = [];
  readonly #run: StepHost;
  #bytes = 0;

  constructor(run: StepHost) {
    this.#run = run;
  }

  add(definition: unknown, payload: unknown, options: unknown): void {
    const { engine, task, end } = this.#run;
    if (end.isOver) {
      const fields = { taskId: task.id, type: task.type };
      engine.logger.warn(fields, "A follow-up was dropped because its run had already ended");
      return;
    }
    if (this.drafts.length >= BOUNDS.followUps) {
      throw invalid("followUp", `a run can have at most ${BOUNDS.followUps}. Use scheduleMany`, "TOO_LARGE");
    }
    const draft = this.#draft(definition, payload, options);
    draft.catch(() => {});
    this.drafts.push(draft);
  }

  async #draft(definition: unknown, payload: unknown, options: unknown): Promise<Draft> {
    const type = this.#run.engine.registry.resolve(definition, "followUp");
    const draft = await draftInRun(this.#run, type, payload, readFields(options, TASK_FIELDS));
    this.#bytes += bytesOf(draft.payload);
    if (this.#bytes <= BOUNDS.batchBytes) return draft;
    throw invalid("followUp", "a run's follow-ups can hold at most 128 MiB of payloads", "TOO_LARGE");
  }
}
