import type { TaskType } from "../../input/registry";
import type { ClaimedTask } from "../../rules/record";
import type { RunEnd } from "../ending/run-end";
import type { Engine } from "../engine";
import type { RunSpan } from "../observe/run-span";

/** The run whose handler takes steps. */
export interface StepHost {
  readonly engine: Engine;
  readonly task: ClaimedTask;
  readonly type: TaskType;
  readonly lease: string;
  readonly span: RunSpan | undefined;
  readonly end: RunEnd;
  /** How long its tick or invocation has left for handlers. */
  timeLeft(): number;
  log(message: string, data?: unknown): void;
  progress(value: unknown): void;
}

/** A promise that never settles. It halts a handler at a wait that is not over, or at a step after its run ended. */
export function forEver(): Promise<never> {
  return new Promise(() => {});
}
