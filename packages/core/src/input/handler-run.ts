import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { DurableRun, EventSchemas, EventsOf, PayloadOf, TaskDefinition } from "./definition";
import type { TaskOptions } from "./options";
import type { StepAttempt, StepOptions, WaitForOptions } from "./steps";

/** What a handler is given: its run, and durable steps. */
export interface HandlerRun extends DurableRun {
  /** Whether the task has no retry left, so that an error thrown by the handler now fails the occurrence. */
  readonly isLastAttempt: boolean;
  /** Does `work` and stores its result, of up to 256 KiB. If it throws, the run ends and the step is retried. */
  step<Result>(
    name: string,
    work: (step: StepAttempt) => Result,
    options?: StepOptions,
  ): Promise<Awaited<Result>>;
  /** A step that stores a task for the same tenant, exactly once, and gives its id. That task outlives this one. */
  schedule<D extends TaskDefinition>(
    name: string,
    task: D,
    // Naming `PayloadAndOptions` here would export it from a bundled chunk, and an app's declarations could not name it.
    ...rest: undefined extends PayloadOf<D>
      ? [payload?: PayloadOf<D>, options?: TaskOptions]
      : [payload: PayloadOf<D>, options?: TaskOptions]
  ): Promise<string>;
  /**
   * Calls `cleanUp` when this run ends, however it ends: at a wait too, where `finally` does not run. The last to be
   * given is called first. Each is waited for up to 5 seconds, and what they throw is only logged.
   */
  defer(cleanUp: () => unknown): void;
}

/** The same for a type that declares `events`. Its `waitFor` takes only those, and knows their data. */
export interface HandlerRunWithEvents<Events extends EventSchemas> extends HandlerRun {
  /** Waits for the event that the step is named after, which may have come already. It gives `null` at the timeout. */
  waitFor<Name extends keyof Events & string, Data = StandardSchemaV1.InferOutput<Events[Name]>>(
    name: Name,
    options?: WaitForOptions<Data> & { event?: undefined },
  ): Promise<{ data: NoInfer<Data> } | null>;
  /** Waits for `event`, under a step name of your own. */
  waitFor<Name extends keyof Events & string, Data = StandardSchemaV1.InferOutput<Events[Name]>>(
    name: string,
    options: Omit<WaitForOptions<Data>, "event"> & { event: Name },
  ): Promise<{ data: NoInfer<Data> } | null>;
}

export type RunWith<Events extends EventSchemas> = string extends keyof Events
  ? HandlerRun
  : HandlerRunWithEvents<Events>;

/** The `run` that the handler of a contract or definition is given, for code that is written apart from it. */
export type HandlerRunOf<D extends TaskDefinition> = RunWith<EventsOf<D>>;
