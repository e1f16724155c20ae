import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import pg from "pg";
import { closedError, DuelineError } from "../../errors";
import { asOurs, type Connection, type Route, type Routing } from "../sql/database";
import { sqlState, translate, unavailable } from "../sql/errors";
import { borrow, cancel, destroy, giveBack, hangUp, ignore, track } from "./clients";
import { inOneSession } from "./one-session";

/** The part of a `pg` Pool that Dueline uses. */
export interface PostgresPool {
  connect(): Promise<unknown>;
  end(): Promise<void>;
  readonly totalCount: number;
}

export interface PoolSource {
  connectionString?: string | undefined;
  pool?: PostgresPool | undefined;
  /** How long a connection or a statement may take. */
  deadline: number;
}

const SIZES: Record<Route | "listen", number> = { app: 10, engine: 4, lease: 1, listen: 1 };

/** A connection can die unheard while its process is suspended, and its server can stop being the primary. */
const CHECK_EVERY = 15_000;
const CHECK_DEADLINE = 1000;
export const IS_READ_ONLY = "select current_setting('transaction_read_only') as answer";

interface Lent extends Connection {
  /** Runs statements that may change the session's settings, and gives up the connection. */
  lastly(statements: string[]): Promise<void>;
}

type Work<T> = (connection: Lent, discard: () => void) => Promise<T>;

/** Dueline's connections. With the app's pool, the app's calls use that and workers use copies of it. */
export class Pools {
  readonly #source: PoolSource;
  readonly #own = new Map<string, pg.Pool>();
  readonly #open = new Set<pg.Client>();
  readonly #busy = new Set<() => void>();
  readonly #cancelling = new Set<Promise<void>>();
  /** When each client was last known to be good, by the wall clock, which goes on through a suspension. */
  #checkedAt = new WeakMap<pg.PoolClient, number>();
  #shared: pg.Pool | undefined;
  #users = 0;
  #onUnused: (() => void) | undefined;
  #closed = false;

  constructor(source: PoolSource) {
    this.#source = source;
  }

  /** Lends a connection to `work`. One that has failed or gone silent is destroyed, not reused. */
  async use<T>(routing: Routing, work: Work<T>): Promise<T> {
    this.#users++;
    try {
      return await this.#lend(routing, work);
    } finally {
      if (--this.#users === 0) this.#onUnused?.();
    }
  }

  async #lend<T>({ route, deadline = this.#source.deadline, urgent }: Routing, work: Work<T>): Promise<T> {
    const client = await this.#sound(route, Math.min(urgent ? deadline : Infinity, this.#source.deadline));
    let broken = false;
    let unanswered: Promise<unknown> | undefined;
    const discard = (): void => {
      broken = true;
    };
    const answerOf = async <R>(start: () => Promise<R>): Promise<R> => {
      if (broken) throw unavailable(new Error("the connection was lost"));
      const statement = start();
      try {
        return await this.#within(deadline, statement);
      } catch (cause) {
        const error = translate(cause);
        if (error.code === "UNAVAILABLE" || error.code === "CLOSED") discard();
        if (sqlState(cause) === undefined) unanswered = statement;
        throw error;
      }
    };
    // The app's pool may have a `query_timeout`, which is not meant for a migration.
    const longer = deadline > this.#source.deadline && { query_timeout: deadline };
    const query = (statement: string, values?: unknown[]): Promise<{ rows: unknown[] }> => {
      const text = asOurs(statement);
      return answerOf(() => client.query(longer ? { text, ...longer } : text, values));
    };
    const connection: Lent = {
      query,
      script: async (text) => void (await query(text)),
      lastly: (statements) => answerOf(() => inOneSession(client, statements, deadline)).finally(discard),
    };
    try {
      return await work(connection, discard);
    } finally {
      // What happened to this connection may have happened to them all.
      if (broken) this.#checkedAt = new WeakMap();
      if (unanswered) this.#cancel(route, client, unanswered);
      else if (broken) destroy(client);
      else giveBack(client);
    }
  }

  /** A client that is new, or has lately shown that it is alive and on a server that takes writes. */
  async #sound(route: Route, deadline: number): Promise<pg.PoolClient> {
    for (;;) {
      const client = await this.#vetted(route, deadline);
      if (client) return client;
      // After one failure the rest are asked together, since each could take as long to say nothing.
      const rest = Array.from({ length: this.#pool(route).idleCount }, () => this.#vetted(route, deadline));
      await Promise.allSettled(rest.map((vetting) => vetting.then((good) => good && giveBack(good))));
    }
  }

  /** The pool's next client, unless that fails its check and is destroyed. */
  async #vetted(route: Route, deadline: number): Promise<pg.PoolClient | undefined> {
    const reused = this.#pool(route).idleCount > 0;
    const client = await this.connect(route, deadline);
    const checkedAt = this.#checkedAt.get(client);
    if (checkedAt !== undefined && Math.abs(Date.now() - checkedAt) < CHECK_EVERY) return client;
    const isNew = !reused && checkedAt === undefined;
    if (!isNew && !(await this.#check(client, deadline))) return void destroy(client);
    this.#checkedAt.set(client, Date.now());
    return client;
  }

  #check(client: pg.PoolClient, deadline: number): Promise<boolean> {
    return this.#within(Math.min(deadline, CHECK_DEADLINE), client.query(IS_READ_ONLY)).then(
      ({ rows }) => rows[0]?.answer === "off",
      () => false,
    );
  }

  #cancel(route: Route, client: pg.PoolClient, statement: Promise<unknown>): void {
    const cancelling = cancel(this.#pool(route), client, statement);
    this.#cancelling.add(cancelling);
    void cancelling.finally(() => this.#cancelling.delete(cancelling));
  }

  async connect(route: Route | "listen", deadline: number = this.#source.deadline): Promise<pg.PoolClient> {
    if (this.#closed) throw closedError("store");
    if (!this.#source.pool && !this.#source.connectionString) {
      const message =
        "connectionString: is missing. Give a postgres:// URL (is DATABASE_URL set?), or give pool";
      throw new DuelineError("UNAVAILABLE", message);
    }
    const pool = this.#pool(route);
    // An attempt that outlived its caller would keep the only place in this pool from the next.
    if (route === "lease") pool.options.connectionTimeoutMillis = deadline;
    const connecting = borrow(pool);
    try {
      return await this.#within(deadline, connecting);
    } catch (error) {
      connecting.then(giveBack, ignore);
      throw unavailable(error);
    }
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    const unused = new Promise<void>((resolve) => {
      this.#onUnused = resolve;
    });
    // Calls under way get a moment to finish, but a silent server must not hold up a shutdown.
    if (this.#users > 0) await this.#within(2000, unused).catch(ignore);
    for (const abandon of this.#busy) abandon();
    const ending = [...this.#own.values()].map((pool) => pool.end());
    const cancelled = this.#users > 0 ? unused.then(() => Promise.all(this.#cancelling)) : undefined;
    await this.#within(1000, Promise.all([...ending, ...this.#cancelling, cancelled])).catch(ignore);
    // One that is still connecting would keep the process alive for as long as that may take.
    for (const client of this.#open) hangUp(client);
    this.#shared?.off("error", ignore);
  }

  #pool(route: Route | "listen"): pg.Pool {
    const shared = this.#source.pool as pg.Pool | undefined;
    if (shared && route === "app") {
      // Dueline's calls leave idle connections in it, and their loss must not end the app.
      if (!this.#closed) this.#shared ??= shared.on("error", ignore);
      return shared;
    }
    let pool = this.#own.get(route);
    if (!pool) {
      const settings: pg.PoolConfig = {
        max: SIZES[route],
        min: 0,
        idleTimeoutMillis: 30_000,
        connectionTimeoutMillis: this.#source.deadline,
        allowExitOnIdle: true,
        keepAlive: true,
      };
      const { connectionString } = this.#source;
      pool = shared
        ? copyOf(shared, settings)
        : new pg.Pool({ connectionString, fallback_application_name: "dueline", ...settings });
      // An idle connection that fails is dropped, and the next statement makes a new one.
      pool.on("error", ignore);
      track(pool, this.#open);
      this.#own.set(route, pool);
    }
    return pool;
  }

  #within<T>(deadline: number, pending: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const end =
        <V>(settle: (value: V) => void) =>
        (value: V) => {
          clearTimeout(timer);
          this.#busy.delete(abandon);
          settle(value);
        };
      const abandon = (): void => end(reject)(closedError("store"));
      // After a blocked event loop the answer may be waiting to be read, so I/O gets a turn first.
      const timer = setTimeout(
        () => setImmediate(end(reject), new Error(`no answer within ${deadline} ms`)),
        deadline,
      );
      this.#busy.add(abandon);
      pending.then(end(resolve), end(reject));
    });
  }
}

function copyOf(pool: pg.Pool, settings: pg.PoolConfig): pg.Pool {
  const Pool = pool.constructor as typeof pg.Pool;
  // `pg` hides the password from a spread.
  const options = { ...pool.options, password: pool.options.password, ...settings };
  // In pipeline mode, `pg` refuses what `inOneSession` sends.
  const copy = new Pool({ ...options, pipeline: false } as pg.PoolConfig);
  for (const listener of pool.listeners("connect")) copy.on("connect", listener as () => void);
  return copy;
}
