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

/** For what must never answer a handler: a wait that goes on, or a step of a run that has ended. */
export function forEver(): Promise<never> {
  return new Promise(() => {});
}
