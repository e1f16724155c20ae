import type { TaskType } from "../../input/registry";
import { idPrefix } from "../../rules/external-queue";
import type { BriefTask } from "../../rules/record";
import type { Ending } from "../ending/ending";
import type { Engine } from "../engine";
import { Pipeline } from "../pipeline/pipeline";
import { keepingStarts } from "./keeping-starts";

/** A pipeline for tasks that a dispatcher claimed and a queue delivered. */
export class ConsumingPipeline extends Pipeline {
  /** For each task: the dispatcher's lease. */
  readonly grants: WeakMap<BriefTask, string> = new WeakMap();

  constructor(engine: Engine, concurrency: number) {
    super(engine, {
      kind: "worker",
      idPrefix: idPrefix("consumer"),
      types: engine.registry.all(),
      concurrency,
    });
  }

  protected override typeNamed(name: string): TaskType {
    return keepingStarts(super.typeNamed(name));
  }

  /** The dispatcher's `maxInFlight` limits every type, so the end of any run may let another task be sent. */
  protected override isLimited(): boolean {
    return true;
  }

  protected override grantOf({ task, lease }: Ending): string {
    return this.grants.get(task) ?? lease;
  }
}
