import type { ResultOf, TaskDefinition } from "../../input/definition";
import type { RunStatus } from "../../rules/run";
import type { Run } from "./run";

/** A run of any of the definitions `D`. Checking its `type` and its `status` narrows its `result`. */
export type RunOf<D extends TaskDefinition = TaskDefinition> =
  (D extends TaskDefinition ? SucceededRun<D> : never) | OtherRun<D["type"]>;

// It takes the definition and not its result, which the compiler then works out only for code that reads it.
/** A successful run of one definition. */
export interface SucceededRun<D extends TaskDefinition> extends Run<D["type"]> {
  status: "succeeded";
  result: ResultOf<D>;
}

/** A run that has not succeeded. */
export interface OtherRun<Type extends string> extends Run<Type> {
  status: Exclude<RunStatus, "succeeded">;
  result: RunNote | null;
}

/** What an expired or skipped run has for a result. It has no other field, so `run.result?.text` compiles. */
type RunNote = {
  expiredAt?: string;
  /** How many occurrences were passed over, or with `orMore`, at least how many. */
  skipped?: number;
  orMore?: true;
  resumesAt?: string;
} & { [other: string]: undefined };
