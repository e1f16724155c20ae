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

type Ref<Type extends string> = TaskRef<Type> | TaskHandle<Type>;

type EventsFor<D extends TaskDefinition, Type> = EventsOf<Named<D, Type>>;

type ChangesOf<D extends TaskDefinition, Type> = TaskChanges<PayloadOf<Named<D, NoInfer<Type>>>>;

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
    ref: Ref<Type>,
    event: Name,
    ...rest: DataAndOptions<NoInfer<StandardSchemaV1.InferInput<EventsFor<D, Type>[Name]>>>
  ): Promise<SendResult>;
  /** A bare id says nothing of the task's type, so its event is checked only when it is sent. */
  send(id: string, event: string, data?: unknown, options?: SendOptions): Promise<SendResult>;

  // Each of these repeats its released signature first. Without that, a view would not pass for a plain `TaskClient`.
  get<Type extends D["type"] = D["type"]>(ref: TaskRef<Type>): Promise<Task<Named<D, Type>> | null>;
  get<Type extends D["type"] = D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>> | null>;
  update<Type extends D["type"] = D["type"]>(
    ref: TaskRef<Type>,
    changes: ChangesOf<D, Type>,
  ): Promise<Task<Named<D, Type>>>;
  update<Type extends D["type"] = D["type"]>(
    ref: Ref<Type>,
    changes: ChangesOf<D, Type>,
  ): Promise<Task<Named<D, Type>>>;
  explain(ref: TaskRef<D["type"]>): Promise<Explanation>;
  explain(ref: Ref<D["type"]>): Promise<Explanation>;
  steps(ref: TaskRef<D["type"]>): Promise<Step[]>;
  steps(ref: Ref<D["type"]>): Promise<Step[]>;
  children(ref: TaskRef<D["type"]>, step: string, filter?: ChildFilter): Promise<Child[]>;
  children(ref: Ref<D["type"]>, step: string, filter?: ChildFilter): Promise<Child[]>;
  pause(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  pause<Type extends D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>>>;
  resume(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  resume<Type extends D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>>>;
  runNow(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  runNow<Type extends D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>>>;
  resetRetries(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  resetRetries<Type extends D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>>>;
  cancel(ref: TaskRef<D["type"]>, options?: TransactionOption): Promise<Task<D> | null>;
  cancel<Type extends D["type"]>(
    ref: Ref<Type>,
    options?: TransactionOption,
  ): Promise<Task<Named<D, Type>> | null>;
  delete(ref: TaskRef<D["type"]>, options?: TransactionOption): Promise<Task<D>>;
  delete<Type extends D["type"]>(ref: Ref<Type>, options?: TransactionOption): Promise<Task<Named<D, Type>>>;
}

/** What `createScheduler` returns. It has a view's methods for every tenant's tasks, and the means to run them. */
export interface Dueline<D extends TaskDefinition = TaskDefinition>
  extends DuelineView<D>,
    SchedulerMembers<D> {
  /** The same methods, confined to one tenant. Other tenants' tasks do not exist for it. */
  forTenant(tenant: string, options?: TenantOptions): DuelineView<D>;
}
