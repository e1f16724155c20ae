import { checkpointBatcher } from "../engine/checkpoint-batcher";
import { Declarations } from "../engine/declarations";
import type { Engine } from "../engine/engine";
import { Intake } from "../engine/intake/intake";
import { mailboxBatcher } from "../engine/mailbox-batcher";
import { readLogger } from "../engine/observe/logger";
import { Telemetry } from "../engine/observe/telemetry";
import { type Accelerator, ATTACH } from "../engine/processes/accelerator";
import { Signals } from "../engine/signals";
import { StoreTime } from "../engine/store-time";
import { within } from "../engine/timers";
import { closedError, invalid, show } from "../errors";
import type { TaskDefinition } from "../input/definition";
import { optional, readBoolean, readFields, readInteger, readPeriod } from "../input/fields";
import { readMiddleware } from "../input/middleware";
import { onFailureTask } from "../input/on-failure";
import { readIdentifier } from "../input/options";
import { Registry, readTypeName } from "../input/registry";
import { readRetention } from "../input/retention";
import { refuseExtra, withGuardedMethods } from "../rules/arguments";
import { type CompleteStore, completeStore } from "../stores/complete";
import type { Store } from "../stores/store";
import { createClient } from "./create-client";
import type { Dueline, DuelineView } from "./dueline";
import { Events } from "./observe/events";
import { Watchers } from "./observe/watchers";
import { PROCESSES, Processes, readGrace } from "./processes";
import type { SchedulerOptions } from "./scheduler";
import { pruneNow } from "./upkeep/prune";
import type { View } from "./view";

/** Makes a scheduler for some task definitions. It connects to nothing and runs nothing until it is used. */
export function createScheduler<D extends TaskDefinition>(options: SchedulerOptions<D>): Dueline<D> {
  refuseExtra("createScheduler", arguments, 1);
  const fields = readFields(options, [
    "store",
    "tasks",
    "lease",
    "retention",
    "logger",
    "redis",
    "fair",
    "middleware",
    "onFailure",
  ]);
  const given = readStore(fields.store);
  const logger = readLogger(fields.logger);
  given.warnBy?.(logger.warn);
  const acceleration = optional(fields.redis, readAccelerator)?.[ATTACH](given, logger);
  const registry = new Registry(fields.tasks, optional(fields.onFailure, onFailureTask));
  const ownHooks = registry.all().flatMap(({ type, hook }) => (hook ? type : []));
  const store = completeStore(acceleration?.store ?? given, ownHooks);
  if (ownHooks.length > 0) store.requireTypeRecords("A definition's onFailure");
  const events = new Events(logger);
  if (Object.keys(registry.retentions()).length > 0) store.requireTypeRecords("A definition's retention");
  const time = new StoreTime(store.clock);
  const engine: Engine = {
    store,
    registry,
    declarations: new Declarations(registry),
    middleware: readMiddleware(fields.middleware),
    writeCheckpoint: checkpointBatcher(store.journal),
    mailboxEmptyAt: mailboxBatcher(store),
    signals: new Signals(store),
    time,
    logger,
    observer: events,
    telemetry: new Telemetry({ store, registry, time }),
    lease: readPeriod(fields.lease ?? "20s", "lease", 500),
    retention: readRetention(fields.retention),
    fair: readFair(fields.fair, store),
  };
  const whole: View = { engine, intake: new Intake(engine), tenant: undefined, maxLiveTasks: undefined };
  const watchers = new Watchers(engine);
  const processes = new Processes(engine, acceleration);
  let closing: Promise<void> | undefined;
  let closed = false;
  const warnedOf = new Set<string>();

  function warnOfIgnored(method: string): void {
    if (warnedOf.has(method)) return;
    warnedOf.add(method);
    logger.warn({ method }, "A method was given an object after its last argument, and ignores it");
  }

  function open(view: View = whole): View {
    if (closed) throw closedError("scheduler");
    return view;
  }

  async function setTypePaused(input: unknown, paused: boolean): Promise<void> {
    open();
    // A scheduler with no definitions, such as the command's, has none to check a name against.
    const type = scheduler.tasks.length === 0 ? readTypeName(input) : registry.require(input).type;
    await store.setTypePaused(type, paused);
    engine.signals.tell({ types: [type], tenants: null, dueAt: paused ? null : 0, abort: false });
  }

  async function close(grace: number): Promise<void> {
    // Handlers that are finishing can still schedule.
    await processes.stop(grace);
    closed = true;
    watchers.close();
    engine.telemetry.close();
    // A signal is only a hint, and is not worth a long wait on a silent database.
    await within(5000, Promise.all([whole.intake.drain(), within(500, engine.signals.flush())]));
    await store.close();
  }

  const own: Omit<Dueline, keyof DuelineView> = {
    tasks: [...options.tasks],
    forTenant(tenant, how) {
      const cap = readFields(how, ["maxLiveTasks"]).maxLiveTasks;
      const maxLiveTasks = optional(cap, (input) => readInteger(input, "maxLiveTasks", { min: 0 }));
      const view = { ...whole, tenant: readIdentifier(tenant, "tenant"), maxLiveTasks };
      return createClient(() => open(view), watchers, warnOfIgnored);
    },
    start: async (how) => processes.start(how),
    tick: async (how) => processes.tick(how),
    pauseType: async (type) => setTypePaused(type, true),
    resumeType: async (type) => setTypePaused(type, false),
    on: (event, listener) => events.on(event, listener),
    prune: async (how) => pruneNow(open().engine, how),
    migrate: async () => open().engine.store.migrate(),
    async close(how) {
      const grace = readGrace(how);
      closing ??= close(grace);
      return closing;
    },
  };
  const scheduler = {
    ...createClient(open, watchers, warnOfIgnored),
    ...withGuardedMethods(own, warnOfIgnored),
    [PROCESSES]: processes,
  };
  // Types are checked against the registry at run time; `D` only lets the compiler check them sooner.
  return scheduler as unknown as Dueline<D>;
}

function readFair(input: unknown, store: CompleteStore): boolean {
  const fair = readBoolean(input ?? false, "fair");
  if (!fair || store.takesTurns) return fair;
  throw invalid("fair", "needs a store whose claims take turns, and this one does not set takesTurns");
}

function readAccelerator(input: unknown): Accelerator {
  if (typeof Object(input)[ATTACH] === "function") return input as Accelerator;
  throw invalid(
    "redis",
    `must be what redisAccelerator() from @dueline/core/redis returns, not ${show(input)}`,
  );
}

function readStore(input: unknown): Store {
  if (typeof Object(input).claim === "function") return input as Store;
  throw invalid(
    "store",
    `must be what postgresStore(), pgliteStore() or memoryStore() returns, not ${show(input)}`,
  );
}
