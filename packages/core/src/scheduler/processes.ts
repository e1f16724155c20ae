import type { Engine } from "../engine/engine";
import { type Dispatcher, QUEUE, type Queue } from "../engine/external-queue/dispatching-pipeline";
import type { Logger } from "../engine/observe/logger";
import { startAcceleratedTick } from "../engine/processes/accelerated-tick";
import type { Acceleration } from "../engine/processes/accelerator";
import { startTick, type TickSettings, type TickSummary } from "../engine/processes/tick";
import { type Activity, startWorker } from "../engine/processes/worker";
import { prunePeriod } from "../engine/upkeep/prune";
import { closedError, invalid, show } from "../errors";
import { type Fields, optional, readFields, readInteger, readList, readPeriod } from "../input/fields";
import { ON_FAILURE } from "../input/on-failure";
import { readIdentifier } from "../input/options";
import type { TaskType } from "../input/registry";
import { guarded } from "../rules/arguments";
import { type Duration, formatDuration, parseDuration } from "../rules/duration";

interface CapacityOptions<Type extends string> {
  /** Runs at once, up to 10,000. Default 10. */
  concurrency?: number | undefined;
  /** Run only these types. Default: all that the scheduler implements. */
  types?: readonly Type[] | undefined;
  /** What `sqsDispatcher` returns: due tasks go to its queue, and are not run here. Default: none. */
  dispatcher?: Dispatcher | undefined;
}

/** What `start` takes. */
export interface WorkerOptions<Type extends string = string> extends CapacityOptions<Type> {
  /** How often to look for work that no signal announced. Default 2 seconds. */
  pollInterval?: Duration | undefined;
  /** Stops any worker in this process that has the same name, such as the one from before a hot reload. */
  singleton?: string | undefined;
}

/** What `tick` takes. */
export interface TickOptions<Type extends string = string> extends CapacityOptions<Type> {
  /** It returns within this, releasing runs that have not finished. At least 100 ms. Default 25 seconds. */
  budget?: Duration | undefined;
  /** It stays for tasks that fall due this long after it began, and starts them on time. Default 0. */
  lookahead?: Duration | undefined;
}

/** How a worker stops. */
export interface StopOptions {
  /** How long runs may go on before they are aborted and released to run again. Default 10 seconds. */
  grace?: Duration | undefined;
}

/** A running worker. */
export interface Worker {
  /** The name under which it appears in runs and stats. */
  readonly id: string;
  /** Stops claiming, and resolves once its runs have ended or been released. */
  stop(options?: StopOptions): Promise<void>;
}

export function readGrace(options: unknown): number {
  return parseDuration(readFields(options, ["grace"]).grace ?? "10s", "grace");
}

export function readConcurrency(input: unknown): number {
  return readInteger(input ?? 10, "concurrency", { min: 1, max: 10_000 });
}

/** Where a scheduler keeps its `Processes`, for the entry points that add kinds of worker. */
export const PROCESSES: unique symbol = Symbol.for("dueline.workers");

export function processesOf(scheduler: unknown): Processes {
  const processes = Object(scheduler)[PROCESSES];
  if (processes) return processes;
  throw invalid("scheduler", `must be what createScheduler() returns, not ${show(scheduler)}`);
}

/** On `globalThis`, because a hot reload makes a new copy of this module. */
const SINGLETONS = Symbol.for("dueline.singletons");

/** The workers and ticks of one scheduler. */
export class Processes {
  readonly #engine: Engine;
  readonly #acceleration: Acceleration | undefined;
  readonly #active = new Set<Activity>();
  #prunedAt = -Infinity;
  #stopped = false;

  constructor(engine: Engine, acceleration: Acceleration | undefined) {
    this.#acceleration = acceleration;
    this.#engine = engine;
  }

  get logger(): Logger {
    return this.#engine.logger;
  }

  async start(options: unknown): Promise<Worker> {
    const fields = readFields(options, ["concurrency", "types", "dispatcher", "pollInterval", "singleton"]);
    const settings = {
      ...this.#readCapacity(fields),
      pollInterval: readPeriod(fields.pollInterval ?? "2s", "pollInterval", 10),
    };
    const singleton = optional(fields.singleton, (name) => readIdentifier(name, "singleton"));
    return this.launch(
      (engine) => this.#prepare(settings.queue).then(() => startWorker(engine, settings)),
      singleton,
    );
  }

  /** Starts something that goes on until it is stopped or the scheduler closes. */
  async launch(
    begin: (engine: Engine) => Promise<Activity & { id: string }>,
    singleton?: string,
  ): Promise<Worker> {
    this.#refuseClosed();
    const starting = begin(this.#engine);
    const activity: Activity = {
      stop: async (grace) => {
        await (await starting.catch(() => undefined))?.stop(grace);
        this.#active.delete(activity);
      },
    };
    this.#active.add(activity);
    if (singleton !== undefined) supersede(singleton, activity);
    const { id } = await starting.catch((error) => activity.stop(0).then(() => Promise.reject(error)));
    return { id, stop: guarded("stop", async (how) => activity.stop(readGrace(how))) };
  }

  /** Checks the options of a tick, and starts nothing. */
  readTick(options: unknown): TickSettings {
    const fields = readFields(options, ["concurrency", "types", "dispatcher", "budget", "lookahead"]);
    const budget = readPeriod(fields.budget ?? "25s", "budget", 100);
    const lookahead = parseDuration(fields.lookahead ?? 0, "lookahead");
    if (lookahead > budget)
      throw invalid("lookahead", `is longer than the budget of ${formatDuration(budget)}. Raise the budget`);
    const capacity = this.#readCapacity(fields);
    return {
      ...capacity,
      budget,
      lookahead,
      prepare: () => this.#prepare(capacity.queue),
      shouldPrune: () => this.#isTimeToPrune(),
    };
  }

  async tick(options: unknown): Promise<TickSummary> {
    const settings = this.readTick(options);
    const acceleration = this.#acceleration;
    return this.see((engine) =>
      acceleration ? startAcceleratedTick(engine, settings, acceleration) : startTick(engine, settings),
    );
  }

  /** Sees through something that ends by itself, unless the scheduler closes first. */
  see<T>(begin: (engine: Engine) => Activity & { summary: Promise<T> }): Promise<T> {
    this.#refuseClosed();
    const activity = begin(this.#engine);
    this.#active.add(activity);
    return activity.summary.finally(() => this.#active.delete(activity));
  }

  async stop(grace: number): Promise<void> {
    this.#stopped = true;
    await Promise.all([...this.#active].map((activity) => activity.stop(grace)));
  }

  #refuseClosed(): void {
    if (this.#stopped) throw closedError("scheduler");
  }

  #readCapacity(fields: Fields): { concurrency: number; types: TaskType[]; queue: Queue | undefined } {
    this.#refuseClosed();
    const { registry } = this.#engine;
    const types = readList(fields.types, (type) => registry.requireImplemented(type, "types"));
    if (types?.length === 0)
      throw invalid("types", "is empty, so nothing would run. Leave it out to run every type");
    // Whoever can end an occurrence must be able to tell of it.
    const alerts = [registry.find(ON_FAILURE), ...(types ?? []).map(({ hook }) => hook)].filter(
      (type) => type !== undefined,
    );
    const queue = optional(fields.dispatcher, readDispatcher);
    if (queue && fields.concurrency !== undefined) {
      throw invalid(
        "concurrency",
        "cannot be combined with dispatcher, which runs nothing. Set its maxInFlight",
      );
    }
    return {
      concurrency: readConcurrency(fields.concurrency),
      types: types ? [...new Set([...types, ...alerts])] : registry.all(),
      queue,
    };
  }

  async #prepare(queue: Queue | undefined): Promise<void> {
    await Promise.all([this.#engine.declarations.load(), this.#acceleration?.check(), queue?.check()]);
  }

  #isTimeToPrune(): boolean {
    const { time } = this.#engine;
    const period = prunePeriod(this.#engine);
    if (period === null || Math.abs(time.now() - this.#prunedAt) < period) return false;
    this.#prunedAt = time.now();
    return true;
  }
}

function readDispatcher(input: unknown): Queue {
  const queue = Object(input)[QUEUE];
  if (queue) return queue;
  throw invalid(
    "dispatcher",
    `must be what sqsDispatcher() from @dueline/core/sqs returns, not ${show(input)}`,
  );
}

function supersede(name: string, activity: Activity): void {
  const host = globalThis as { [SINGLETONS]?: Map<string, Activity> };
  host[SINGLETONS] ??= new Map();
  // Not awaited: it stops claiming at once, and its runs can finish beside the new worker's.
  void host[SINGLETONS].get(name)?.stop(readGrace(undefined));
  host[SINGLETONS].set(name, activity);
}
