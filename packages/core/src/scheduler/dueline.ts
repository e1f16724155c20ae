import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { EventsOf, PayloadOf, TaskDefinition } from "../input/definition";
import type { DuelineClient, Named, TaskChanges, TaskRef, TransactionOption } from "./client";
import type { Explanation } from "./explain/explanation";
import type { RunOf } from "./read/run-of";
import type { RunFilter, RunPage } from "./read/runs";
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

/** A page of runs, newest first, of the definitions `D`. */
export interface RunPageOf<D extends TaskDefinition = TaskDefinition> extends RunPage<D["type"]> {
  runs: RunOf<D>[];
}

type Ref<Type extends string> = TaskRef<Type> | TaskHandle<Type>;

/** The events of the type that a ref names. A bare id names no type, so its event is checked only when it is sent. */
type EventName<D extends TaskDefinition, Type> = [Type] extends [never] ? string : NamesIn<Named<D, Type>>;

type NamesIn<D> = D extends TaskDefinition ? keyof EventsOf<D> & string : never;

type EventData<D extends TaskDefinition, Type, Name> = [Type] extends [never]
  ? unknown
  : DataIn<Named<D, Type>, Name>;

type DataIn<D, Name> = D extends TaskDefinition
  ? Name extends keyof EventsOf<D>
    ? StandardSchemaV1.InferInput<EventsOf<D>[Name]>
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
  /** The task, or `null`. */
  get<Type extends D["type"] = D["type"]>(ref: Ref<Type>): Promise<Task<Named<D, Type>> | null>;
  /** The history, newest first, including runs in progress. */
  runs<Type extends D["type"] = D["type"]>(filter?: RunFilter<Type>): Promise<RunPageOf<Named<D, Type>>>;
  /** Why a task has not run, or what became of it. A missing task is an answer, not an error. */
  explain(ref: Ref<D["type"]>): Promise<Explanation>;
  /** The steps of the current or last occurrence, in the order in which they began. */
  steps(ref: Ref<D["type"]>): Promise<Step[]>;
  /** The children of one of those steps, in order. */
  children(ref: Ref<D["type"]>, step: string, filter?: ChildFilter): Promise<Child[]>;

  /**
   * Puts an event in a task's mailbox, for a `run.waitFor` now or later. If its type declares `events`, another
   * name or data that does not fit is refused. A finished task is a `CONFLICT`.
   */
  send<Type extends D["type"] = never, Name extends EventName<D, Type> = EventName<D, Type>>(
    ref: Ref<Type>,
    event: Name,
    ...rest: DataAndOptions<NoInfer<EventData<D, Type, Name>>>
  ): Promise<SendResult>;
  /** A new time brings a finished task back. A run in progress finishes first, and then the new version runs. */
  update<Type extends D["type"] = D["type"]>(
    ref: Ref<Type>,
    changes: TaskChanges<PayloadOf<Named<D, NoInfer<Type>>>>,
  ): Promise<Task<Named<D, Type>>>;
  /** No run starts until `resume`. One in progress finishes. A finished task is a `CONFLICT`. */
  pause<Type extends D["type"]>(task: TaskHandle<Type>): Promise<Task<Named<D, Type>>>;
  /** No run starts until `resume`. One in progress finishes. A finished task is a `CONFLICT`. */
  pause(ref: Ref<D["type"]>): Promise<Task<D>>;
  /** A recurring task goes on from now, without making up the pause. A finished task is a `CONFLICT`. */
  resume<Type extends D["type"]>(task: TaskHandle<Type>): Promise<Task<Named<D, Type>>>;
  /** A recurring task goes on from now, without making up the pause. A finished task is a `CONFLICT`. */
  resume(ref: Ref<D["type"]>): Promise<Task<D>>;
  /** Makes it due now. For a recurring task that has not failed this is an extra run. A running task is a `CONFLICT`. */
  runNow<Type extends D["type"]>(task: TaskHandle<Type>): Promise<Task<Named<D, Type>>>;
  /** Makes it due now. For a recurring task that has not failed this is an extra run. A running task is a `CONFLICT`. */
  runNow(ref: Ref<D["type"]>): Promise<Task<D>>;
  /** Gives it all its retries back. One that is waiting for a retry, or has failed, is due at once. */
  resetRetries<Type extends D["type"]>(task: TaskHandle<Type>): Promise<Task<Named<D, Type>>>;
  /** Gives it all its retries back. One that is waiting for a retry, or has failed, is due at once. */
  resetRetries(ref: Ref<D["type"]>): Promise<Task<D>>;
  /** Ends a task, and aborts its run wherever that is. A finished task stays as it is, and a missing one gives `null`. */
  cancel<Type extends D["type"]>(
    task: TaskHandle<Type>,
    options?: TransactionOption,
  ): Promise<Task<Named<D, Type>> | null>;
  /** Ends a task, and aborts its run wherever that is. A finished task stays as it is, and a missing one gives `null`. */
  cancel(ref: Ref<D["type"]>, options?: TransactionOption): Promise<Task<D> | null>;
  /** Removes a task and its history, and aborts its run. Returns it as it was. */
  delete<Type extends D["type"]>(
    task: TaskHandle<Type>,
    options?: TransactionOption,
  ): Promise<Task<Named<D, Type>>>;
  /** Removes a task and its history, and aborts its run. Returns it as it was. */
  delete(ref: Ref<D["type"]>, options?: TransactionOption): Promise<Task<D>>;
}

/** What `createScheduler` returns. It has a view's methods for every tenant's tasks, and the means to run them. */
export interface Dueline<D extends TaskDefinition = TaskDefinition>
  extends DuelineView<D>,
    SchedulerMembers<D> {
  /** The same methods, confined to one tenant. Other tenants' tasks do not exist for it. */
  forTenant(tenant: string, options?: TenantOptions): DuelineView<D>;
}
