import { setTimeout as sleep } from "node:timers/promises";
import type { Ask } from "./database";
import { sqlState } from "./errors";

/** How long a change goes on trying for a row that another transaction has locked. */
const PATIENCE = 10_000;
/** One attempt's wait. It is shorter than the second after which PostgreSQL looks for a deadlock. */
const LONGEST_WAIT = 500;
const FIRST_WAIT = 50;
const SHORTEST_WAIT = 10;

/**
 * Lets changes wait for locked rows without taking every connection from the callers who need no lock.
 * A change first waits only briefly. After that, all that are held up share a few connections.
 */
export class LockWaits {
  readonly #queue: (() => void)[] = [];
  #free: number;
  #heldUp = 0;

  constructor(connections: number) {
    this.#free = connections;
  }

  /** `attempt` is a whole transaction. Once it has a connection, it asks how many milliseconds it may wait. */
  async run<T>(attempt: (lockTimeout: () => number) => Promise<T>): Promise<T> {
    try {
      return await attempt(() => (this.#heldUp > 0 ? SHORTEST_WAIT : FIRST_WAIT));
    } catch (error) {
      if (!metLock(error)) throw error;
    }
    this.#heldUp++;
    return this.#persist(attempt).finally(() => this.#heldUp--);
  }

  async #persist<T>(attempt: (lockTimeout: () => number) => Promise<T>): Promise<T> {
    const giveUpAt = performance.now() + PATIENCE;
    for (let failures = 0; ; failures++) {
      await this.#takeConnection();
      try {
        return await attempt(() =>
          Math.max(Math.round(LONGEST_WAIT / (1 + this.#queue.length)), SHORTEST_WAIT),
        );
      } catch (error) {
        if (!metLock(error) || performance.now() >= giveUpAt) throw error;
      } finally {
        this.#freeConnection();
      }
      await sleep(Math.min(failures * 50, LONGEST_WAIT) * Math.random());
    }
  }

  async #takeConnection(): Promise<void> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
  }

  #freeConnection(): void {
    const next = this.#queue.shift();
    if (next) next();
    else this.#free++;
  }
}

function metLock(error: unknown): boolean {
  const state = sqlState(error);
  return state === "55P03" || state === "40P01";
}

/** A transaction that writes to a table holds this lock on it until it ends. */
export function hasOpenWrites(ask: Ask, s: string): Promise<boolean> {
  return ask(
    `select exists (
       select from pg_locks where relation = '${s}.tasks'::regclass and mode = 'RowExclusiveLock'
         and database = (select oid from pg_database where datname = current_database())
     )::text as answer`,
  );
}
