import type { ResultOf, Run, RunStatus, TaskDefinition } from "@dueline/core";

/** A run as the router answers with it. */
export type RunView<Type extends string = string> = Omit<Run<Type>, "worker"> & { worker: string | null };

/** A successful run of a type that declares its `result`, which is `null` if the mount hides results. */
export interface SucceededRunView<Type extends string, Result> extends RunView<Type> {
  status: "succeeded";
  result: Result | null;
}

/** Any other run of such a type. Its `result` is `null`, or a note on why it expired or was skipped. */
export interface OtherRunView<Type extends string> extends RunView<Type> {
  status: Exclude<RunStatus, "succeeded">;
}

/** Whether a definition has a `result` schema. The runs of one that has none keep the `unknown` that they always had. */
export type HasResult<D extends TaskDefinition> = unknown extends NonNullable<
  NonNullable<D["result"]>["~standard"]["types"]
>["output"]
  ? false
  : true;

type Types<D extends TaskDefinition, Declared> = D extends TaskDefinition
  ? HasResult<D> extends Declared
    ? D["type"]
    : never
  : never;

type Succeeded<D extends TaskDefinition> = D extends TaskDefinition
  ? HasResult<D> extends true
    ? ResultOf<D> extends infer Result
      ? SucceededRunView<D["type"], Result>
      : never
    : never
  : never;

type Unless<Type, View> = [Type] extends [never] ? never : View;

/** A run of any of `D`. Types share a member where they can, since tRPC works out what JSON makes of each. */
export type RunViews<D extends TaskDefinition> = [Types<D, true>] extends [never]
  ? RunView<D["type"]>
  : Succeeded<D> | OtherRunView<Types<D, true>> | Unless<Types<D, false>, RunView<Types<D, false>>>;
