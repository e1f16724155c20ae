import type { StandardSchemaV1 } from "@standard-schema/spec";
import { invalid } from "../errors";
import { refuseExtra } from "../rules/arguments";
import type { EventSchemas, Handler, TaskDefinition, TypeSettings } from "./definition";
import { readFields } from "./fields";
import type { HandlerRun, RunWith } from "./handler-run";
import type { TaskFailure } from "./on-failure";
import type { Priority } from "./options";
import { CODE_FIELDS, CONTRACT_FIELDS, readDefinition, unimplemented } from "./registry";
import type { RetentionOption } from "./retention";

// A payload has two types: `Input` is what callers pass, and `Output` what its schema makes of that.
// So has a result: `Returned` is what the handler returns, and `Result` what its schema makes of that.
// An `Implementation` is always taken with `NoInfer`: to infer from its functions, the compiler would work out
// what they return, which is circular for one that names its own definition.

/** What `defineContract` takes: all of a task type but its code. */
export interface ContractConfig<
  Input = unknown,
  Output = Input,
  Returned = unknown,
  Result = Returned,
  Events extends EventSchemas = EventSchemas,
> extends TypeSettings<Input, Output> {
  /** Checks what the handler returns, and its output is kept. A mismatch fails the run for good. Default: no check. */
  result?: StandardSchemaV1<Returned, Result> | undefined;
  /** The only events that its tasks can be sent, each with a schema for its data. Default: any event, with any data. */
  events?: Events | undefined;
  /** The priority of a task that is given none. Default `medium`. */
  priority?: Priority | undefined;
  /**
   * How long its history is kept. With `{ succeeded: 0 }`, a task that runs once is deleted as it succeeds, and no
   * run is recorded. Default, also for an age that is left out: the scheduler's.
   */
  retention?: RetentionOption | undefined;
}

/** What `implement` takes: the code of a task type. */
export interface Implementation<
  Type extends string = string,
  Output = unknown,
  Returned = unknown,
  Events extends EventSchemas = EventSchemas,
> {
  /** Does the work. What it returns is kept as the run's result, and throwing fails the run. */
  handler: unknown extends Returned
    ? Handler<Output, RunWith<Events>>
    : (payload: Output, run: RunWith<Events>) => Returned | Promise<Returned>;
  /**
   * Told when a task of this type fails for good, expires, is missed or is cancelled. It runs as a task of its own,
   * stored in the same commit, and is retried 8 times. Default: none.
   */
  onFailure?: Handler<TaskFailure<Type, Output>, HandlerRun> | undefined;
}

/** A task type without its code. It stands wherever a definition can, and its tasks are left to other processes to run. */
export interface TaskContract<
  Type extends string = string,
  Input = unknown,
  Output = unknown,
  Returned = unknown,
  Result = unknown,
  Events extends EventSchemas = EventSchemas,
> extends TaskDefinition<Type, Input, Output, never, Result, Events> {
  readonly result?: StandardSchemaV1<Returned, Result> | undefined;
  /** Gives the definition that has this code, for the processes that run the type. The contract stays as it is. */
  implement<Given = unknown>(
    code: NoInfer<Implementation<Type, Output, Returned, Events>> & { handler: Given },
  ): TaskDefinition<Type, Input, Output, Given, Result, Events>;
}

/**
 * Defines a task type. By default a run times out after 15 minutes and is retried 3 times, after
 * about 10, 20 and 40 seconds. Throws a `DuelineError` if a setting is wrong.
 */
export function defineTask<
  const Type extends string,
  Input = undefined,
  Output = Input,
  Given = unknown,
  Returned = unknown,
  Result = Returned,
  Events extends EventSchemas = EventSchemas,
>(
  type: Type,
  config: ContractConfig<Input, Output, Returned, Result, Events> &
    NoInfer<Implementation<Type, Output, Returned, Events>> & { handler: Given },
): TaskDefinition<Type, Input, Output, Given, Result, Events>;
export function defineTask(type: string, config: object): object {
  refuseExtra("defineTask", arguments, 2);
  return checked({ ...config, type });
}

/**
 * Defines a task type without its code, so that a process can schedule it without importing what the handler
 * needs. It has the defaults of `defineTask`. Throws a `DuelineError` if a setting is wrong.
 */
export function defineContract<
  const Type extends string,
  Input = undefined,
  Output = Input,
  Returned = unknown,
  Result = Returned,
  Events extends EventSchemas = EventSchemas,
>(
  type: Type,
  config?: ContractConfig<Input, Output, Returned, Result, Events>,
): TaskContract<Type, Input, Output, Returned, Result, Events>;
export function defineContract(type: string, config?: object): object {
  refuseExtra("defineContract", arguments, 2);
  const settings = { ...readFields(config, [...CONTRACT_FIELDS, ...CODE_FIELDS]), type };
  const misplaced = CODE_FIELDS.find((field) => Reflect.get(settings, field) !== undefined);
  if (misplaced) throw invalid(misplaced, "is code, which a contract does not hold. Give it to implement()");
  return checked({
    ...settings,
    handler: unimplemented(type),
    implement(code: unknown): object {
      refuseExtra("implement", arguments, 1);
      const setting = Object.keys(Object(code)).find((field) => CONTRACT_FIELDS.includes(field));
      if (setting) throw invalid(setting, "is a setting, not code. Give it to defineContract()");
      return checked({ ...settings, ...readFields(code, CODE_FIELDS) });
    },
  });
}

function checked(definition: object): object {
  readDefinition(Object.freeze(definition));
  return definition;
}
