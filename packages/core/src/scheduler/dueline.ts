import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { EventsOf, PayloadOf, TaskDefinition } from "../input/definition";
import type { DuelineClient, Named, TaskChanges, TaskRef, TransactionOption } from "./client";
import type { Explanation } from "./explain/explanation";
import type { RunPageOf } from "./read/run-of";
import type { RunFilter } from "./read/runs";
import type { Task } from "./read/task";
import type { SchedulerMembers, TenantOptions } from "./scheduler";
import type { SendOptions, SendResult } from "./steps/send";
import type { Child, ChildFilter, Step } from "./steps/steps";

// The scheduler's types as they are today. Users have made their own values of the types that these extend,
// so those stay as they were released.

/** A task itself, or its type and id. It names nothing if the task with that id has another type. */
export interface TaskHandle<Type extends string = string> {
  type: Type;
  id: string;
}

/**
 * `Handle` is `never` unless a call passes a handle, so for any other use a method has its released signature. A plain
 * union would keep a view from passing for a `TaskClient`. For that, `get` and `update`, which were generic already,
 * need a second signature as well. All have the same type parameters, or `scheduler[action](id)` would not compile.
 */
type Ref<Type extends string, Handle extends string> =
  TaskRef<Type> | ([Handle] extends [never] ? never : TaskHandle<Handle>);

type Either<Type, Handle> = [Handle] extends [never] ? Type : Handle;

type Edited<D extends TaskDefinition, Handle> = [Handle] extends [never] ? Task<D> : Task<Named<D, Handle>>;

type EventsFor<D extends TaskDefinition, Type> = EventsOf<Named<D, Type>>;

type TypesWithoutEvents<D extends TaskDefinition> = D extends TaskDefinition
  ? string extends keyof EventsOf<D>
    ? D["type"]
    : never
  : never;

type DataAndOptions<Data> = undefined extends Data
  ? [data?: Data, options?: SendOptions]
  : [data: Data, options?: SendOptions];

/**
 * What `forTenant` returns. It schedules, reads and edits one tenant's tasks. A `ref` is a task, its id,
 * `{ type, id }` or `{ type, key }`. A method rejects with `NOT_FOUND` if there is no such task, unless it says otherwise.
 */
export interface DuelineView<D extends TaskDefinition = TaskDefinition> extends DuelineClient<D> {
  runs<Type extends D["type"] = D["type"]>(filter?: RunFilter<Type>): Promise<RunPageOf<Named<D, Type>>>;
  /**
   * Puts an event in a task's mailbox, for a `run.waitFor` now or later. If its type declares `events`, another
   * name or data that does not fit is refused. A finished task is a `CONFLICT`.
   */
  send<Type extends D["type"], Name extends keyof EventsFor<D, Type> & string>(
    ref: TaskRef<Type> | TaskHandle<Type>,
    event: Name,
    ...rest: DataAndOptions<NoInfer<StandardSchemaV1.InferInput<EventsFor<D, Type>[Name]>>>
  ): Promise<SendResult>;
  /** With a bare id, or a type that declares no `events`, the compiler takes any event. */
  send(
    ref: TaskRef<TypesWithoutEvents<D>>,
    event: string,
    data?: unknown,
    options?: SendOptions,
  ): Promise<SendResult>;

  get<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Task<Named<D, Either<Type, NoInfer<Handle>>>> | null>;
  get(ref: TaskRef<D["type"]>): Promise<Task<D> | null>;
  update<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
    changes: TaskChanges<PayloadOf<Named<D, NoInfer<Either<Type, Handle>>>>>,
  ): Promise<Task<Named<D, Either<Type, NoInfer<Handle>>>>>;
  update<Type extends D["type"] = D["type"]>(
    ref: TaskRef<Type>,
    changes: TaskChanges<PayloadOf<Named<D, NoInfer<Type>>>>,
  ): Promise<Task<Named<D, Type>>>;
  explain<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Explanation>;
  steps<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Step[]>;
  children<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
    step: string,
    filter?: ChildFilter,
  ): Promise<Child[]>;
  pause<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Edited<D, NoInfer<Handle>>>;
  resume<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Edited<D, NoInfer<Handle>>>;
  runNow<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Edited<D, NoInfer<Handle>>>;
  resetRetries<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
  ): Promise<Edited<D, NoInfer<Handle>>>;
  cancel<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
    options?: TransactionOption,
  ): Promise<Edited<D, NoInfer<Handle>> | null>;
  delete<Type extends D["type"] = D["type"], Handle extends D["type"] = never>(
    ref: Ref<Type, Handle>,
    options?: TransactionOption,
  ): Promise<Edited<D, NoInfer<Handle>>>;
}

/** What `createScheduler` returns. It has a view's methods for every tenant's tasks, and the means to run them. */
export interface Dueline<D extends TaskDefinition = TaskDefinition>
  extends DuelineView<D>,
    SchedulerMembers<D> {
  /** The same methods, confined to one tenant. Other tenants' tasks do not exist for it. */
  forTenant(tenant: string, options?: TenantOptions): DuelineView<D>;
}
