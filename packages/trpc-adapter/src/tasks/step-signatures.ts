import type {
  Child,
  ChildFilter,
  EventSchemas,
  EventsOf,
  SendResult,
  Step,
  TaskDefinition,
} from "@dueline/core";

/** The inputs and outputs of the procedures for durable steps. */
export interface StepSignatures<D extends TaskDefinition = TaskDefinition> {
  steps: [{ id: string }, Step[]];
  children: [{ id: string; step: string } & ChildFilter, Child[]];
  /** `id` is the task's, and so is `type`, by which the compiler checks the event. `eventId` drops a repeat of it. */
  send: [{ id: string; eventId?: string | undefined } & (DeclaredEvent<D> | UndeclaredEvent<D>), SendResult];
}

type DeclaredEvent<D extends TaskDefinition> = D extends TaskDefinition
  ? string extends keyof EventsOf<D>
    ? never
    : OneOf<D["type"], EventsOf<D>, keyof EventsOf<D>>
  : never;

type OneOf<Type, Events extends EventSchemas, Name> = Name extends keyof Events
  ? { type?: Type | undefined; event: Name } & WithData<
      NonNullable<Events[Name]["~standard"]["types"]>["input"]
    >
  : never;

type WithData<Data> = undefined extends Data ? { data?: Data } : { data: Data };

type TypesWithoutEvents<D extends TaskDefinition> = D extends TaskDefinition
  ? string extends keyof EventsOf<D>
    ? D["type"]
    : never
  : never;

/** It is allowed unless every type declares its events. A scheduler with no definitions can send any event. */
type UndeclaredEvent<D extends TaskDefinition, Type = TypesWithoutEvents<D>> = [D] extends [never]
  ? AnyEvent<string>
  : [Type] extends [never]
    ? never
    : AnyEvent<Type>;

type AnyEvent<Type> = { type?: Type | undefined; event: string; data?: unknown };
