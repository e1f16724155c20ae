import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Duration } from "../rules/duration";
import type { TaskFailure } from "./on-failure";
import type { Priority, RunOptions, TaskOptions, TaskSettings } from "./options";
import type { RetentionOption } from "./retention";
import type { ChildOutcome, StepContext, Stored, WaitForOptions } from "./steps";

/** A handler's view of its own run. Its methods can be destructured. */
export interface RunContext {
  readonly id: string;
  readonly taskId: string;
  readonly tenant: string | null;
  /** 1 for the first run of an occurrence. Retries, snoozes and lost runs all add to it. */
  readonly attempt: number;
  /** When this occurrence was due. */
  readonly scheduledFor: Date;
  /** The same for every attempt at one occurrence. Give it to services that deduplicate. */
  readonly idempotencyKey: string;
  /** Aborts on a timeout, a cancellation, a lost lease or a shutdown. */
  readonly signal: AbortSignal;
  /** Adds a line to the run's history. Lines past 1,000, or 256 KiB, are counted and dropped. */
  log(message: string, data?: unknown): void;
  /** Shows how far the run has got: a percentage, or a JSON object of up to 4 KiB. */
  progress(value: number | Readonly<Record<string, unknown>>): void;
  /** Schedules a task, for the same tenant, in the commit that records this run's success. */
  followUp<D extends TaskDefinition>(task: D, ...rest: PayloadAndOptions<PayloadOf<D>, TaskOptions>): void;
  /** Ends the run here, by throwing, and tries again after a duration or at a Date. It uses no retry. */
  snooze(until: Duration | Date): never;
}

/**
 * What a handler is given: its run, and durable steps. The handler is called from the top after each wait or
 * failure, and finished steps answer from the journal. A step is known by its name, which a run uses once.
 */
export interface DurableRun extends RunContext {
  /** Does `work` and stores its result, of up to 256 KiB. If it throws, the run ends under the task's `retry`. */
  step<Result>(name: string, work: (step: StepContext) => Result): Promise<Awaited<Result>>;
  /** Waits for a duration or until a Date, holding nothing meanwhile. `runNow` cuts it short. */
  sleep(name: string, until: Duration | Date): Promise<void>;
  /** Waits for an event from `send`, which may have come already. It gives `null` at the timeout. */
  waitFor<Data = unknown>(name: string, options?: WaitForOptions<Data>): Promise<{ data: Data } | null>;
  /** Stores up to 50,000 tasks as children, for the same tenant, and waits for all of them to end. */
  join<const Types extends readonly (TaskDefinition | string)[]>(
    name: string,
    children: { readonly [Index in keyof Types]: ChildItem<Types[Index]> },
  ): Promise<{ -readonly [Index in keyof Types]: ChildOutcome<ResultOf<Types[Index]>> }>;
  join<Type extends TaskDefinition | string>(
    name: string,
    children: readonly ChildItem<Type>[],
  ): Promise<ChildOutcome<ResultOf<Type>>[]>;
}

type ChildItem<Type> = ChildOptions & { type: Type } & ChildPayload<NoInfer<Type>>;

/** A child runs once, and has no key. */
type ChildOptions = Pick<
  TaskOptions,
  keyof RunOptions | "at" | "in" | "timezone" | "priority" | "name" | "description" | "createdBy" | "paused"
>;

type ChildPayload<Type> = Type extends TaskDefinition
  ? undefined extends PayloadOf<Type>
    ? { payload?: PayloadOf<Type> }
    : { payload: PayloadOf<Type> }
  : { payload?: unknown };

/**
 * The result of a contract or definition: the output of its `result` schema, or else what its handler returns.
 * It is typed as it is stored, so a Date is a string, and nothing is `null`.
 */
export type ResultOf<Type> = Type extends TaskDefinition
  ? Returned<Stored<unknown extends Declared<Type> ? HandlerResult<Type> : Declared<Type>>>
  : unknown;

type Declared<D extends TaskDefinition> = StandardSchemaV1.InferOutput<NonNullable<D["result"]>>;

type HandlerResult<D> = D extends { "~handler"?: (...given: never) => infer Result }
  ? Awaited<Result>
  : unknown;

type Returned<Result> = unknown extends Result ? unknown : Result extends undefined ? null : Result;

/** A Standard Schema for the data of each event, by the event's name. */
export type EventSchemas = { readonly [name: string]: StandardSchemaV1 };

/** The `events` of a contract or definition. One that declares none takes any name. */
export type EventsOf<D extends TaskDefinition> = NonNullable<D["events"]>;

/** A schedule declared in code. Give `cron` or `every`. */
export type RecurringOptions<Payload = unknown> = Omit<TaskSettings, keyof RunOptions> & {
  cron?: string | undefined;
  every?: Duration | undefined;
  timezone?: string | undefined;
  /** With `every`, the first occurrence. With `cron`, none comes before it. Give a fixed time. */
  at?: Date | string | undefined;
  /** No occurrence comes after this, and then the task completes. */
  until?: Date | string | undefined;
} & (undefined extends Payload ? { payload?: Payload } : { payload: Payload });

/** A task type's payload, key, schedule and limits. */
export interface TypeSettings<Input, Output> extends RunOptions {
  /** Any Standard Schema. Without one the task takes no payload. */
  payload?: StandardSchemaV1<Input, Output> | undefined;
  /** What tasks of this type do, for people. */
  description?: string | undefined;
  /** Gives each task a key, so that scheduling it again edits the same task. */
  key?: ((payload: NoInfer<Output>) => string) | undefined;
  /** Keeps exactly one task of this type on this schedule. */
  recurring?: RecurringOptions<NoInfer<Input>> | undefined;
  /** The most runs of this type at once, across all workers. */
  concurrency?: number | undefined;
  /** The same for each tenant. Tasks with no tenant count as one tenant. */
  concurrencyPerTenant?: number | undefined;
  /** At most `max` runs start in any period of `per`, across all workers. */
  rateLimit?: { max: number; per: Duration } | undefined;
}

/** Settings and a handler, for `defineTask`. `Input` is what callers pass, and `Output` what the schema makes of it. */
export interface TaskConfig<Input = unknown, Output = Input, Run extends RunContext = RunContext>
  extends TypeSettings<Input, Output> {
  /** Does the work. What it returns is kept as the run's result, and throwing fails the run. */
  handler: Handler<NoInfer<Output>, Run>;
}

/**
 * A handler may return anything. `void` says so without making the compiler work out what it does
 * return, which is circular for `(payload, run) => run.followUp(itself)`. The second form tells linters
 * that a promise is awaited.
 */
export type Handler<Payload, Run> =
  ((payload: Payload, run: Run) => void) | ((payload: Payload, run: Run) => Promise<unknown>);

/** A task type: its name, payload schema, handler and settings. */
export interface TaskDefinition<
  Type extends string = string,
  Input = unknown,
  Output = unknown,
  Given = unknown,
  Result = unknown,
  Events extends EventSchemas = EventSchemas,
> extends Readonly<Omit<TaskConfig, "payload" | "recurring" | "key" | "handler">> {
  readonly type: Type;
  /** Any Standard Schema. Without one the task takes no payload. */
  readonly payload?: StandardSchemaV1<Input, Output> | undefined;
  // As methods, these let a definition with any payload stand where a plain `TaskDefinition` is wanted.
  key?(payload: Output): string;
  handler(payload: Output, run: RunContext): unknown;
  onFailure?(failure: TaskFailure<Type, Output>, run: RunContext): unknown;
  readonly recurring?: RecurringOptions | undefined;
  readonly result?: StandardSchemaV1<unknown, Result> | undefined;
  readonly events?: Events | undefined;
  readonly priority?: Priority | undefined;
  readonly retention?: RetentionOption | undefined;
  /** Never set. It keeps the type of the handler as it was written, from which a join works out its result. */
  readonly "~handler"?: Given;
}

/** The payload that callers pass for a definition, and that its tasks show. */
export type PayloadOf<D extends TaskDefinition> =
  D extends TaskDefinition<string, infer Input, infer _Output> ? Input : never;

/** The arguments after the type. A payload that may be `undefined` can be left out. */
export type PayloadAndOptions<Payload, Options> = undefined extends Payload
  ? [payload?: Payload, options?: Options]
  : [payload: Payload, options?: Options];
