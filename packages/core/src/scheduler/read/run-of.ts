import type { ResultOf, TaskDefinition } from "../../input/definition";
import type { RunStatus } from "../../rules/run";
import type { Run } from "./run";
import type { RunPage } from "./runs";

/** A run of any of the definitions `D`. Checking its `type` and its `status` narrows its `result`. */
export type RunOf<D extends TaskDefinition = TaskDefinition> = RunPageOf<D>["runs"][number];

// The compiler must work out a handler's result only for code that reads it, or the type of a handler that returns
// something made from `runs` would be circular. So the definition is passed whole, under `NoInfer`, and the union
// has no name of its own, whose arguments the compiler would look into.

/** A page of runs, newest first, of the definitions `D`. */
export interface RunPageOf<D extends TaskDefinition = TaskDefinition> extends RunPage<D["type"]> {
  runs: (Succeeded<D> | OtherRun<D["type"]> | Unchecked<D["type"]>)[];
}

/**
 * Among runs of several types, a `result` is `unknown` until the run's `type` has been checked, so it can be cast to
 * anything. No run is of this member of the union, and any check of `type` rules it out.
 */
type Unchecked<Type, All = Type> = Type extends string ? ([All] extends [Type] ? never : Run<never>) : never;

type Succeeded<D> = D extends TaskDefinition ? SucceededRun<NoInfer<D>> : never;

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
  /** Only a successful run has this note, in place of a result that was too large. It lets a cast to that note compile. */
  omitted?: string;
} & { [other: string]: undefined };
