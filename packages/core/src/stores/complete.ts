import { DuelineError, invalid } from "../errors";
import type { BriefRecord, NewTask, TaskRecord } from "../rules/record";
import { fromStore, toStore } from "./brief";
import type { StoreInsight, TaskSearch } from "./insight";
import type { JournalSession, JournalStore } from "./journal";
import { type KeyedWrites, keyedWritesOf } from "./keyed-writes";
import { overlay } from "./overlay";
import { type Caller, FOR_ENGINE, type Page, type Reading, type TaskLookup } from "./reader";
import type { SessionOptions, Store, StoreSession } from "./store";

// A store written for an earlier release lacks the members that came later. Each is filled in here, with
// something that does without it or refuses by name, so that the rest of core can call them all. A record that
// was read without its payload also gets its own type here.

/** What a read gives: whole records, unless it said anything about payloads. */
type Read<Options> = "payloads" extends keyof Options ? BriefRecord : TaskRecord;

export interface CompleteStore
  extends Omit<Store, keyof StoreInsight | "transact" | "find" | "listTasks" | "listLeased">,
    Omit<StoreInsight, "searchTasks"> {
  find<Options extends Reading & Caller = Caller>(
    lookups: readonly TaskLookup[],
    options?: Options,
  ): Promise<Read<Options>[]>;
  searchTasks<Query extends TaskSearch>(query: Query): Promise<Page<Read<Query>> & { stopped?: boolean }>;
  listLeased(...query: Parameters<Store["listLeased"]>): Promise<BriefRecord[]>;
  readonly journal: JournalStore;
  /** A quicker way to schedule keys, which only the SQL stores have. */
  readonly keyedWrites: KeyedWrites | undefined;
  findExpired: NonNullable<Store["findExpired"]>;
  hasOpenWrites(): Promise<boolean>;
  recordTypes: NonNullable<Store["recordTypes"]>;
  readTypes: NonNullable<Store["readTypes"]>;
  endStalled: NonNullable<Store["endStalled"]>;
  findStrain: NonNullable<Store["findStrain"]>;
  /** Those of these types whose definitions have an `onFailure`, in this process or on record. */
  hookedTypes(types: readonly string[]): Promise<Set<string>>;
  transact<T>(work: (session: Session) => Promise<T>, options?: SessionOptions): Promise<T>;
  /** Throws, naming `feature`, if the store has no durable steps. */
  requireSteps(feature: string): void;
  /** Throws, naming `feature`, if the store keeps no record of types. */
  requireTypeRecords(feature: string): void;
}

/** A session of a `CompleteStore`. */
export interface Session extends Pick<StoreSession, "now" | "addRuns" | "countLive" | "signal"> {
  readonly journal: JournalSession;
  /** A string is a task's id. */
  lock<Options extends Reading & { skipLocked?: boolean } = { logs?: boolean }>(
    lookups: readonly (TaskLookup | string)[],
    options?: Options,
  ): Promise<Read<Options>[]>;
  lockLapsed(limit: number, reading: Reading): Promise<BriefRecord[]>;
  insert(tasks: readonly NewTask[], reading: Reading): Promise<BriefRecord[]>;
  update(tasks: readonly BriefRecord[]): Promise<void>;
  /** Takes any number of ids. */
  deleteAll(ids: readonly string[]): Promise<void>;
  /** Resolves to false if the store cannot. */
  reopenJoin(...call: Parameters<NonNullable<JournalSession["reopen"]>>): Promise<boolean>;
  deleteSettled: NonNullable<StoreSession["deleteSettled"]>;
  hookedTypes: CompleteStore["hookedTypes"];
}

/** `ownHooks` are the types whose `onFailure` this process has. It knows of those before any worker has recorded them. */
export function completeStore(store: Store, ownHooks: readonly string[] = []): CompleteStore {
  const orRefuse = <Method extends keyof StoreInsight>(method: Method, feature: string) =>
    (store[method]?.bind(store) ?? (() => Promise.reject(lacking(method, feature)))) as StoreInsight[Method];

  return overlay<object, Partial<CompleteStore>>(store, {
    journal: store.journal ?? NO_JOURNAL,
    keyedWrites: keyedWritesOf(store),
    transact: (work, options) =>
      store.transact((session) => work(completeSession(session, ownHooks)), options),
    requireSteps: (feature) => void (store.journal ?? refuseSteps(feature)),
    findExpired: async (request) => store.findExpired?.(request) ?? { ids: [], nextAt: null },
    hasOpenWrites: async () => store.hasOpenWrites?.() ?? false,
    requireTypeRecords(feature) {
      if (!store.recordTypes) throw lacking("recordTypes", feature);
    },
    recordTypes: async (settings) => store.recordTypes?.(settings),
    readTypes: async (types, caller) => store.readTypes?.(types, caller) ?? [],
    hookedTypes: finderOfHooks(ownHooks, (types) => store.readTypes?.(types, FOR_ENGINE)),
    endStalled: async () => store.endStalled?.() ?? [],
    findStrain: async () => store.findStrain?.() ?? null,
    listOutcomes: orRefuse("listOutcomes", "outcomes"),
    tallyErrors: orRefuse("tallyErrors", "failures"),
    tallyLeases: orRefuse("tallyLeases", "workers"),
    sampleType: orRefuse("sampleType", "usage"),
    find: async (lookups, options) => read(await store.find(lookups, options)),
    listLeased: async (scope, reading) => read(await store.listLeased(scope, reading)),
    async searchTasks(query) {
      // `listTasks` would ignore these filters, and so answer with too much.
      const newer = (["recurring", "failing", "timeLimit"] as const).find(
        (name) => query[name] !== undefined,
      );
      const page = await (newer
        ? orRefuse("searchTasks", `The filter ${newer}`)(query)
        : store.listTasks(query));
      return { ...page, rows: read(page.rows) };
    },
  }) as CompleteStore;
}

function completeSession(session: StoreSession, ownHooks: readonly string[]): Session {
  return overlay<object, Partial<Session>>(session, {
    journal: session.journal ?? NO_JOURNAL,
    lock: async (lookups, options) =>
      read(
        await session.lock(
          lookups.map((id) => (typeof id === "string" ? { id } : id)),
          options,
        ),
      ),
    lockLapsed: async (limit, reading) => read(await session.lockLapsed(limit, reading)),
    insert: async (tasks, reading) => read(await session.insert(tasks, reading)),
    update: (tasks) => session.update(tasks.map(toStore)),
    async reopenJoin(join, children) {
      await session.journal?.reopen?.(join, children);
      return session.journal?.reopen !== undefined;
    },
    deleteSettled: async (ids) => (ids.length > 0 ? session.deleteSettled?.(ids) : undefined),
    hookedTypes: finderOfHooks(ownHooks, (types) => session.readTypes?.(types)),
    async deleteAll(ids) {
      if (session.deleteAll && ids.length > 1) await session.deleteAll(ids);
      else for (const id of ids) await session.delete(id);
    },
  }) as Session;
}

function finderOfHooks(
  own: readonly string[],
  readTypes: (types: string[]) => ReturnType<CompleteStore["readTypes"]> | undefined,
): CompleteStore["hookedTypes"] {
  return async (types) => {
    const others = [...new Set(types)].filter((type) => !own.includes(type));
    const recorded = (others.length > 0 && (await readTypes(others))) || [];
    return new Set([...own, ...recorded.flatMap(({ type, hasHook }) => (hasHook ? type : []))]);
  };
}

function read<Task extends BriefRecord>(tasks: TaskRecord[]): Task[] {
  return tasks.map(fromStore) as Task[];
}

/** Steps are refused before any is taken, so this is only ever asked about tasks that have none. */
const NO_JOURNAL = new Proxy({}, { get: () => async () => [] }) as JournalStore & JournalSession;

function refuseSteps(feature: string): never {
  throw invalid(
    feature,
    "needs a store with durable steps, and this one has no `journal`. Use postgresStore, pgliteStore or memoryStore",
  );
}

function lacking(method: string, feature: string): DuelineError {
  return new DuelineError(
    "INVALID_INPUT",
    `${feature} needs a store with the method ${method}, and this one has none. Dueline's own stores have it.`,
  );
}
