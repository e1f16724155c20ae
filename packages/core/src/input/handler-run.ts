import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { DurableRun, EventSchemas, EventsOf, TaskDefinition } from "./definition";
import type { WaitForOptions } from "./steps";

/** What a handler is given: its run, and durable steps. */
export interface HandlerRun extends DurableRun {}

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
