import type { Logger } from "../engine/observe/logger";
import type { Accelerator } from "../engine/processes/accelerator";
import type { TickSummary } from "../engine/processes/tick";
import type { RunContext, TaskDefinition } from "../input/definition";
import type { Middleware } from "../input/middleware";
import type { Failure } from "../input/on-failure";
import type { RetentionOption } from "../input/retention";
import type { Duration } from "../rules/duration";
import type { Store } from "../stores/store";
import type { DuelineClient, TaskClient } from "./client";
import type { SchedulerEvents } from "./observe/events";
import type { StopOptions, TickOptions, Worker, WorkerOptions } from "./processes";
import type { PruneOptions, PruneResult } from "./upkeep/prune";

/** What `createScheduler` takes. */
export interface SchedulerOptions<D extends TaskDefinition = TaskDefinition> {
  store: Store;
  /** The types that this process can schedule. It runs those that are definitions, and not those that are contracts. */
  tasks: readonly D[];
  /** How long a silent worker keeps its tasks. At least 500 ms. Default 20 seconds. */
  lease?: Duration | undefined;
  /** How long history is kept. Default: successes for 30 days and the rest for 90. `false` keeps it all. */
  retention?: RetentionOption | undefined;
  /** Default: warnings and errors go to stderr as JSON lines. */
  logger?: Logger | undefined;
  /** What `redisAccelerator` from `@dueline/core/redis` returns. Default: no Redis. */
  redis?: Accelerator | undefined;
  /**
   * Within a priority, each pair of type and tenant that has due tasks takes turns, so that no backlog holds
   * up the others. Default false: the earliest due goes first.
   */
  fair?: boolean | undefined;
  /** Wraps every handler, the first outermost. Default: none. */
  middleware?: readonly Middleware[] | undefined;
  /**
   * Told when an occurrence fails for good, expires or is missed. It runs as a task of its own, stored in the
   * commit that ends the occurrence, and is retried 8 times. Default: none.
   */
  onFailure?: ((failure: Failure<NoInfer<D["type"]>>, run: RunContext) => unknown) | undefined;
}

/** What `forTenant` takes. */
export interface TenantOptions {
  /** Calls through this view that would leave the tenant with more unfinished tasks fail with `LIMIT_REACHED`. */
  maxLiveTasks?: number | undefined;
}

/** One app's tasks, and the means to run them. */
export interface Scheduler<D extends TaskDefinition = TaskDefinition>
  extends TaskClient<D>,
    SchedulerMembers<D> {
  /** The same methods, confined to one tenant. Other tenants' tasks do not exist for it. */
  forTenant(tenant: string, options?: TenantOptions): TaskClient<D>;
}

/** What a scheduler has and a tenant's view has not. */
export interface SchedulerMembers<D extends TaskDefinition> {
  /** The contracts and definitions that it was made with. */
  readonly tasks: readonly D[];

  /** Starts a worker in this process. It rejects if the database cannot be reached now, and outlives later outages. */
  start(options?: WorkerOptions<D["type"]>): Promise<Worker>;
  /** Recovers, runs and prunes for a bounded time, for hosts with no long-lived process. Ticks may overlap. */
  tick(options?: TickOptions<D["type"]>): Promise<TickSummary>;

  /**
   * Stops every worker and tick from starting tasks of a type, until `resumeType`. Runs in progress finish.
   * The type must be one of `tasks`, unless there are none.
   */
  pauseType(type: NoInfer<D["type"] | D>): Promise<void>;
  resumeType(type: NoInfer<D["type"] | D>): Promise<void>;

  /** Listens to what this process does. Returns a function that stops it. */
  on<Event extends keyof SchedulerEvents>(
    event: Event,
    listener: (event: SchedulerEvents<D["type"]>[Event]) => void,
  ): () => void;
  /** Deletes old runs and finished tasks now. Workers and ticks also do this by themselves. */
  prune(options?: PruneOptions): Promise<PruneResult>;
  /** Creates or upgrades the schema, even if the store was told not to on first use. */
  migrate(): Promise<void>;
  /** Stops workers and ticks gracefully, then closes what Dueline opened. A pool that the app gave stays open. */
  close(options?: StopOptions): Promise<void>;
}

/** A `Scheduler` with the methods that came in 0.2. What `createScheduler` returns is a `Dueline`, which is one of these too. */
export interface DuelineScheduler<D extends TaskDefinition = TaskDefinition>
  extends Scheduler<D>,
    DuelineClient<D> {
  forTenant(tenant: string, options?: TenantOptions): DuelineClient<D>;
}
