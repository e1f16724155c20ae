import type { Signal } from "../signal";
import type { Transaction } from "../store";

/**
 * Whose connection a statement uses. Workers have their own, so that they never queue behind
 * handlers, and renewals have one to themselves.
 */
export type Route = "app" | "engine" | "lease";

/** Is near the start of each statement on Dueline's own connections to a server, so that its sessions can be told from the app's. */
export const OUR_STATEMENT = "/* dueline */";

/** Adds that to a statement. A query still begins with `select`, which is what monitoring tools sort statements by. */
export const asOurs = (statement: string): string => statement.replace(/^(select )?/, `$1${OUR_STATEMENT} `);

export interface Connection extends Transaction {
  /** Runs statements that have no parameters. */
  script(text: string): Promise<void>;
}

export interface Routing {
  route: Route;
  /** How long each statement may take, if not the default. */
  deadline?: number | undefined;
  /** Connecting may take no longer than `deadline` either. */
  urgent?: boolean | undefined;
  /** It is not sent again when its connection fails. Without this, work that has committed nothing may be. */
  once?: boolean | undefined;
}

/** What the SQL store needs of a driver. Its errors are `DuelineError`s. */
export interface Database {
  /** How long the server lets a transaction sit idle, so that a frozen process cannot keep tasks locked. */
  readonly longestIdle: string;
  /** Other processes use it too, and it vacuums itself. */
  readonly isShared: boolean;
  use<T>(routing: Routing, work: (connection: Transaction) => Promise<T>): Promise<T>;
  /** Runs `work` in a transaction at the read committed level. */
  transaction<T>(routing: Routing, work: (connection: Connection) => Promise<T>): Promise<T>;
  /**
   * Runs statements outside any transaction, in a session that ends with them. A database that has only one
   * connection lacks it.
   */
  alone?: ((statements: string[], deadline: number) => Promise<void>) | undefined;
  /** Hears the channel that is named after the schema. */
  listen(listener: (signal: Signal) => void): (() => void) | null;
  close(): Promise<void>;
}

export interface Ask {
  /** Runs a statement, and parses the JSON in its one column, `answer`. */
  <T>(statement: string, values?: readonly string[]): Promise<T>;
  /** The same, unparsed. */
  text(statement: string, values?: readonly string[]): Promise<string>;
}

/** Runs `work` in a transaction of its own, with the planner pinned to the indexes. */
export type Read = <T>(work: (ask: Ask) => Promise<T>) => Promise<T>;

export function asker(connection: Transaction): Ask {
  async function text(statement: string, values: readonly string[] = []): Promise<string> {
    const { rows } = await connection.query(statement, [...values]);
    return (rows[0] as { answer?: string | null } | undefined)?.answer ?? "null";
  }
  const parsed = async (statement: string, values?: readonly string[]) =>
    JSON.parse(await text(statement, values));
  return Object.assign(parsed, { text });
}

/** A statement whose answer is an array with `item` for each row of `from`, in its order. */
export function collect(item: string, from: string): string {
  return `select coalesce(json_agg(${item}), '[]')::text as answer from ${from}`;
}
