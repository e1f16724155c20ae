import type { TaskType } from "../../input/registry";
import type { ClaimedTask } from "../../rules/record";
import type { Engine } from "../engine";
import type { RunSpan } from "../observe/run-span";

/** The run whose handler takes steps. */
export interface StepHost {
  readonly engine: Engine;
  readonly task: ClaimedTask;
  readonly type: TaskType;
  readonly lease: string;
  /** What aborts `run.signal`. Reading it does not count as the handler's look. */
  readonly stopSignal: AbortSignal;
  readonly span: RunSpan | undefined;
  /** Its end is decided, so nothing more may be written for it. */
  readonly isOver: boolean;
  /** It has been asked to stop, or has snoozed. */
  readonly isLeaving: boolean;
  /** It has been asked to stop, and the handler has looked at its signal, so work may have ended early. */
  readonly mayHaveHeeded: boolean;
  log(message: string): void;
}

/** For what must never answer a handler: a wait that goes on, or a step of a run that has ended. */
export function forEver(): Promise<never> {
  return new Promise(() => {});
}
