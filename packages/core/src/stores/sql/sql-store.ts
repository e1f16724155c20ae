import { DuelineError } from "../../errors";
import type { NewTask } from "../../rules/record";
import { bytesOf } from "../../rules/text";
import { withKeyedWrites } from "../keyed-writes";
import { signalForNew } from "../signal";
import type { SessionOptions, Store, StoreSession, Transaction, Warn } from "../store";
import { sqlClaim } from "./claim";
import { type Ask, asker, type Database, type Read, type Routing } from "./database";
import { sqlState, translate } from "./errors";
import { PLANNER_SETTINGS, writeTime } from "./functions/planner";
import { sqlInsight } from "./insight";
import { sqlJournal } from "./journal";
import { sqlKeyedWrites } from "./keyed";
import { refund, renew, report, retire } from "./leases";
import { listLeased, listRuns, searchTasks } from "./listing";
import { hasOpenWrites, LockWaits } from "./lock-waits";
import { ensureSchema } from "./migrate";
import { inPieces } from "./pieces";
import { sqlPrune } from "./prune";
import { readTasks } from "./records";
import { sqlSession } from "./session";
import { endStalled, seesSessions, tieToLease } from "./stalled";
import { findStrain } from "./strain";
import { fleet, queueAt, tally } from "./tally";
import { readTypes, recordTypes } from "./type-settings";
import { findExpired, inspect, setTypePaused } from "./upkeep";
import { toMs } from "./values";
import { insertTasks, notify, settle } from "./writes";

const APP: Routing = { route: "app" };
const ENGINE: Routing = { route: "engine" };
/** For a statement that would have another effect if it were sent twice. */
const ONCE: Routing = { route: "engine", once: true };
const DUPLICATE = "23505";
/** A larger batch is stored by several statements in a transaction, which is slower than one. */
const LARGEST_INSERT = 16_000_000;

/** A `Store` on any PostgreSQL driver. `ready` resolves once the schema can be used. */
export function sqlStore(
  database: Database,
  options: { schema: string; migrate: boolean },
): { store: Store; ready(): Promise<void> } {
  const { schema } = options;
  const s = `"${schema}"`;
  const waits = { app: new LockWaits(2), engine: new LockWaits(1) };
  let checked: Promise<void> | undefined;
  let strictByDefault = false;
  let role = "";
  let canSeeSessions = false;
  let warn: Warn = (_fields, message) => process.emitWarning(message);

  async function prepare(migrate: boolean): Promise<void> {
    await ensureSchema(database, { schema, apply: migrate, warn });
    const [level, user, sees] = await database.use(ENGINE, (connection) =>
      asker(connection)<[string, string, boolean]>(
        `select json_build_array(
           current_setting('default_transaction_isolation'), current_user, ${seesSessions("current_user")}
         )::text as answer`,
      ),
    );
    role = user;
    canSeeSessions = sees;
    strictByDefault = level === "repeatable read" || level === "serializable";
  }

  function ready(): Promise<void> {
    checked ??= prepare(options.migrate).catch((error) => {
      checked = undefined;
      throw error;
    });
    return checked;
  }

  async function single<T>(routing: Routing, work: (ask: Ask) => Promise<T>): Promise<T> {
    await ready();
    if (!strictByDefault || routing.route === "app") {
      return database.use(routing, (connection) => work(asker(connection)));
    }
    // A claim must see what was committed while it waited for a lock, or it would exceed a limit.
    return database.transaction(routing, async (connection) => {
      await connection.script(`set local idle_in_transaction_session_timeout = '${database.longestIdle}'`);
      return work(asker(connection));
    });
  }

  async function atomic<T>(
    how: SessionOptions & { writes?: true },
    work: (ask: Ask, now: number) => Promise<T>,
    lockTimeout = (): number => 10_000,
  ): Promise<T> {
    await ready();
    const now = `${toMs(how.writes ? writeTime(s) : `${s}.now()`)}::text as answer`;
    if (how.tx) {
      const ask = askerOfApp(how.tx);
      return oneAtATime(how.tx, async () => {
        if (how.lease && database.isShared) await tieToLease(ask, s, { ...how.lease, role });
        return work(ask, await ask(`select ${now}`));
      });
    }
    return database.transaction(how.engine ? ENGINE : APP, async (connection) => {
      const settings = [
        ...PLANNER_SETTINGS,
        ["lock_timeout", `${lockTimeout()}ms`],
        ["idle_in_transaction_session_timeout", database.longestIdle],
      ].map(([name, value]) => `set_config('${name}', '${value}', true)`);
      const ask = asker(connection);
      return work(ask, await ask(`select ${now}, ${settings.join(", ")}`));
    });
  }

  async function transact<T>(
    work: (session: StoreSession) => Promise<T>,
    how: SessionOptions = {},
  ): Promise<T> {
    const attempt = (lockTimeout?: () => number): Promise<T> =>
      atomic({ ...how, writes: true }, (ask, now) => work(sqlSession(ask, schema, now)), lockTimeout);
    if (how.tx) return attempt();
    await ready();
    return how.impatient ? attempt(() => 200) : waits[how.engine ? "engine" : "app"].run(attempt);
  }

  const find: Store["find"] = (lookups, reading) =>
    single(reading?.engine ? ENGINE : APP, (ask) => readTasks(ask, s, lookups, reading));

  async function insert(tasks: readonly NewTask[], tx?: Transaction): Promise<number> {
    await ready();
    const isLarge =
      tasks.reduce((sum, task) => sum + bytesOf(task.payload) + bytesOf(task.description), 0) >
      LARGEST_INSERT;
    let sent = false;
    async function inParts(session: StoreSession): Promise<number> {
      sent = true;
      await session.insert(tasks);
      await session.signal(signalForNew(tasks, session.now));
      return session.now;
    }
    function whole(ask: Ask): Promise<number> {
      sent = true;
      return insertTasks(ask, schema, tasks);
    }
    if (tx) return isLarge ? transact(inParts, { tx }) : oneAtATime(tx, () => whole(askerOfApp(tx)));
    const send = (): Promise<number> => (isLarge ? transact(inParts) : single({ ...APP, once: true }, whole));
    try {
      return await send();
    } catch (error) {
      if (!sent || translate(error).code !== "UNAVAILABLE") throw error;
      // The commit may have happened. The ids are ours, so sending it again finds out and cannot double it.
      return send().catch(async (again) => {
        const [stored] =
          sqlState(again) === DUPLICATE ? await find(tasks.slice(0, 1).map(({ id }) => ({ id }))) : [];
        if (stored) return stored.createdAt;
        const advice = "The task may have been stored. Give it a key to make trying again safe.";
        throw new DuelineError("UNAVAILABLE", `${translate(error).message}. ${advice}`, { cause: error });
      });
    }
  }

  const read: Read = (work) => atomic({}, work);
  const store: Store = {
    takesTurns: true,
    async migrate() {
      await prepare(true);
      checked = Promise.resolve();
    },
    warnBy(given) {
      warn = given;
    },
    close: () => database.close(),
    journal: sqlJournal(s, (engine, work) => single(engine ? ENGINE : APP, work)),
    insert,
    transact: withKeyedWrites(transact, sqlKeyedWrites(s, single)),
    claim: sqlClaim(s, (work) => single(ONCE, work)),
    renew(worker, running) {
      // A renewal that hangs must leave time for another before the lease lapses.
      const deadline = Math.min(Math.max(worker.duration / 3, 1000), 10_000);
      const routing = { route: "lease", deadline, urgent: worker.leases.length > 0 } as const;
      return single(routing, (ask) => renew(ask, s, { worker, running }));
    },
    report: (reports) =>
      single(ENGINE, async (ask) => {
        for (const piece of inPieces(reports, ({ logs, progress }) => [logs, progress]))
          await report(ask, s, piece);
      }),
    settle: (settlements) => single(ONCE, (ask) => settle(ask, schema, settlements)),
    refund: (unused) => single(ONCE, (ask) => refund(ask, s, unused)),
    retire: (workerId) => single(ENGINE, (ask) => retire(ask, s, workerId)),
    findExpired: (request) => single(ENGINE, (ask) => findExpired(ask, s, request)),
    setTypePaused: (type, paused) =>
      atomic({}, async (ask, now) => {
        await setTypePaused(ask, s, { type, paused });
        await notify(ask, schema, { types: [type], tenants: null, dueAt: paused ? null : now, abort: false });
      }),
    recordTypes: (settings) => single(ENGINE, (ask) => recordTypes(ask, s, settings)),
    readTypes: (types, caller) => single(caller?.engine ? ENGINE : APP, (ask) => readTypes(ask, s, types)),
    prune: sqlPrune(
      s,
      (work) => atomic({ engine: true }, work),
      () => canSeeSessions,
    ),
    publish: (signal) => single(ENGINE, (ask) => notify(ask, schema, signal)),
    listen: (listener) => database.listen(listener),
    ...sqlInsight(s, read),
    find,
    listTasks: (query) => atomic({}, (ask) => searchTasks(ask, s, query)),
    listRuns: (query) => atomic({}, (ask) => listRuns(ask, s, query)),
    listLeased: (scope, reading) =>
      atomic({ engine: reading?.engine }, (ask) => listLeased(ask, s, scope, reading)),
    fleet: (caller) => single(caller?.engine ? ENGINE : APP, (ask) => fleet(ask, s)),
    tally: (query) => tally(read, s, query),
    queueAt: (task, among) => atomic({}, (ask) => queueAt(ask, s, { task, ...among })),
    inspect: (detailed) => single(APP, (ask) => inspect(ask, detailed)),
    ...(database.isShared && {
      async endStalled() {
        await ready();
        return canSeeSessions ? endStalled((work) => single(ENGINE, work), s, database.longestIdle) : [];
      },
      findStrain: () => read((ask) => findStrain(ask, s)),
    }),
    hasOpenWrites: () => single(ENGINE, (ask) => hasOpenWrites(ask, s)),
  };
  return { store, ready };
}

function askerOfApp(tx: Transaction): Ask {
  return asker({
    query: (text, values) =>
      Promise.resolve()
        .then(() => tx.query(text, values))
        .catch((error) => Promise.reject(translate(error))),
  });
}

const lastChanges = new WeakMap<Transaction, Promise<unknown>>();

/** Row locks do not keep apart two changes in one transaction, so each waits for the one before. */
function oneAtATime<T>(tx: Transaction, work: () => Promise<T>): Promise<T> {
  const result = (lastChanges.get(tx) ?? Promise.resolve()).then(work, work);
  lastChanges.set(tx, result);
  return result;
}
