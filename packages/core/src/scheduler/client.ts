import type { PayloadAndOptions, PayloadOf, TaskDefinition } from "../input/definition";
import type { TaskOptions, TaskSettings } from "../input/options";
import type { WhenOptions } from "../input/when";
import type { Transaction } from "../stores/store";
import type { Explanation } from "./explain/explanation";
import type { Operations } from "./operations";
import type { ScopeFilter } from "./read/filters";
import type { TaskFilter, TaskPage } from "./read/list";
import type { RunFilter, RunPage } from "./read/runs";
import type { Stats, StatsFilter } from "./read/stats";
import type { Task } from "./read/task";
import type { SendOptions, SendResult } from "./steps/send";
import type { Child, ChildFilter, Step } from "./steps/steps";
import type { ReplayFilter, ReplayResult } from "./write/replay";

type ByName<D extends TaskDefinition> = { [Each in D as Each["type"]]: Each };

/** It does without `keyof Table`, which the compiler would work out afresh at each call. */
type LookUp<Table extends Record<string, unknown>, Type> = [Type] extends [string]
  ? Extract<Table[Type], TaskDefinition>
  : never;

/** The definition among `D` that is named `Type`. A search of `D` at each call would make a large app slow to compile. */
export type Named<D extends TaskDefinition, Type> = LookUp<ByName<D>, Type>;

/**
 * Any `this` at all, as `unknown` would be. The compiler goes over every definition that a signature mentions
 * at each call, so `schedule`, which an app calls from many places, infers them from its owner instead.
 */
type AnyOwner<D> = { readonly "~definitions"?: readonly D[] } | NonNullable<unknown> | null | NoOwner;
// biome-ignore lint/suspicious/noConfusingVoidType: the `this` of a destructured method
type NoOwner = undefined | void;

/** A task's id, or its type and key. On the scheduler itself, a key names a task that has no tenant. */
export type TaskRef<Type extends string = string> = string | { type: Type; key: string };

/** Makes a change part of the app's own transaction. */
export interface TransactionOption {
  /** The change commits or rolls back with this: a `pg` client after BEGIN, or an ORM adapter's result. */
  tx?: Transaction | undefined;
}

/** The options of `schedule`. */
export interface ScheduleOptions extends TaskOptions, TransactionOption {}

/** A plain `undefined` would make the compiler tell items apart by their payloads, and then blame their `type`. */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
type Omissible<Payload> = [Payload] extends [undefined] ? void : Payload;

/** One task for `scheduleMany`. */
export type ScheduleItem<D extends TaskDefinition = TaskDefinition> = D extends TaskDefinition
  ? TaskOptions & { type: D["type"] | D } & (undefined extends PayloadOf<D>
        ? { payload?: Omissible<PayloadOf<D>> }
        : { payload: PayloadOf<D> })
  : never;

/**
 * No value has this type. Beside a union of items, it makes the compiler explain a wrong payload by the
 * item's own `type`, where it would otherwise pick any of the payloads and name a field of that.
 */
export type NoItem = TaskOptions & {
  type: "";
  payload?: unknown;
  typeOfNoTask: never;
};

/** What `update` changes. What is left out stays as it is, and `null` puts a setting back to its default. */
export type TaskChanges<Payload = unknown> = Omit<WhenOptions, "until"> &
  TransactionOption &
  Pick<TaskSettings, "priority"> & { payload?: Payload; until?: WhenOptions["until"] | null } & {
    [Setting in Exclude<keyof TaskSettings, "priority">]?: TaskSettings[Setting] | null;
  };

/**
 * Schedules, reads and edits tasks: those of every tenant, or with `forTenant`, of one. Methods that
 * take a `ref` reject with `NOT_FOUND` if there is no such task, unless they say otherwise.
 */
export interface TaskClient<D extends TaskDefinition = TaskDefinition> {
  /** Never set. It lets the compiler infer `D` from a subtype, such as `DuelineClient`. */
  readonly "~definitions"?: readonly D[];

  /** Stores a task, by default to run now. Once this resolves it is committed, unless `tx` is still open. */
  schedule<Type extends D["type"], Own extends TaskDefinition = D>(
    this: AnyOwner<Own>,
    type: Type | TaskDefinition<Type>,
    ...rest: PayloadAndOptions<PayloadOf<NoInfer<Named<Own, Type>>>, ScheduleOptions>
  ): Promise<NoInfer<Task<Named<Own, Type>>>>;
  /** Stores up to 100,000 tasks, all or none, and returns them in order. */
  scheduleMany(tasks: readonly (ScheduleItem<D> | NoItem)[], options?: TransactionOption): Promise<Task<D>[]>;

  /** The task, or `null`. */
  get<Type extends D["type"] = D["type"]>(ref: TaskRef<Type>): Promise<Task<Named<D, Type>> | null>;
  list<Type extends D["type"] = D["type"]>(filter?: TaskFilter<Type>): Promise<TaskPage<Named<D, Type>>>;
  /** The history, newest first, including runs in progress. */
  runs(filter?: RunFilter<D["type"]>): Promise<RunPage<D["type"]>>;
  /** Why a task has not run, or what became of it. A missing task is an answer, not an error. */
  explain(ref: TaskRef<D["type"]>): Promise<Explanation>;
  stats(filter?: StatsFilter<D["type"]>): Promise<Stats>;
  /** Calls `listener`, at most five times a second, when tasks may have changed in any process. Returns a function that stops it. `onClose` is called if the scheduler closes first. */
  watch(
    listener: () => void,
    filter?: ScopeFilter<D["type"]>,
    options?: { onClose?: (() => void) | undefined },
  ): () => void;

  /** A new time brings a finished task back. A run in progress finishes first, and then the new version runs. */
  update<Type extends D["type"] = D["type"]>(
    ref: TaskRef<Type>,
    changes: TaskChanges<PayloadOf<Named<D, NoInfer<Type>>>>,
  ): Promise<Task<Named<D, Type>>>;
  /** No run starts until `resume`. One in progress finishes. A finished task is a `CONFLICT`. */
  pause(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  /** A recurring task goes on from now, without making up the pause. A finished task is a `CONFLICT`. */
  resume(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  /** Ends a task, and aborts its run wherever that is. A finished task stays as it is, and a missing one gives `null`. */
  cancel(ref: TaskRef<D["type"]>, options?: TransactionOption): Promise<Task<D> | null>;
  /** Makes it due now. For a recurring task that has not failed this is an extra run. A running task is a `CONFLICT`. */
  runNow(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  /** Gives it all its retries back. One that is waiting for a retry, or has failed, is due at once. */
  resetRetries(ref: TaskRef<D["type"]>): Promise<Task<D>>;
  /** Removes a task and its history, and aborts its run. Returns it as it was. */
  delete(ref: TaskRef<D["type"]>, options?: TransactionOption): Promise<Task<D>>;
  /** Makes failed and expired tasks due again, with all their retries. */
  replay(filter?: ReplayFilter<D["type"]>): Promise<ReplayResult>;
}

/** A `TaskClient` with the methods that came after 0.1, which a hand-made one need not have. */
export interface DuelineClient<D extends TaskDefinition = TaskDefinition>
  extends TaskClient<D>,
    Operations<D> {
  /** Puts an event in a task's mailbox, for a `run.waitFor` now or later. A finished task is a `CONFLICT`. */
  send(ref: TaskRef<D["type"]>, event: string, data?: unknown, options?: SendOptions): Promise<SendResult>;
  /** The steps of the current or last occurrence, in the order in which they began. */
  steps(ref: TaskRef<D["type"]>): Promise<Step[]>;
  /** The children of one of those steps, in order. */
  children(ref: TaskRef<D["type"]>, step: string, filter?: ChildFilter): Promise<Child[]>;
}
