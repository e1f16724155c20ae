import { mkdir, realpath } from "node:fs/promises";
import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { PGlite } from "@electric-sql/pglite";
import { closedError, invalid } from "../../errors";
import { optional, readFields, readText } from "../../input/fields";
import { Listeners } from "../../listeners";
import { loadPeer, tooOld } from "../../optional-peer";
import { refuseExtra } from "../../rules/arguments";
import { parseSignal, type Signal } from "../signal";
import type { Connection, Database } from "../sql/database";
import { translate } from "../sql/errors";
import { readSchemaName } from "../sql/schema/migrations";
import { sqlStore } from "../sql/sql-store";
import type { Store } from "../store";
import { lockFolder } from "./folder-lock";
import { vacuuming } from "./vacuum";

/** Where `pgliteStore` keeps its data. */
export interface PgliteStoreOptions {
  /** A folder, made if need be, that only one process can have open. Default: none, so data lives in memory. */
  directory?: string | undefined;
  /** Default `dueline`. */
  schema?: string | undefined;
}

/** A store that the app can keep its own tables in too. */
export interface PgliteStore extends Store {
  /** The open, migrated database. Inside its `transaction`, pass `tx` to every Dueline call, or the call waits for ever. */
  database(): Promise<PGlite>;
}

/** A store on PGlite, a PostgreSQL inside this process. It opens on first use. */
export function pgliteStore(options?: PgliteStoreOptions): PgliteStore {
  refuseExtra("pgliteStore", arguments, 1);
  const fields = readFields(options, ["directory", "schema"]);
  const schema = readSchemaName(fields.schema);
  const directory = optional(fields.directory, readDirectory);
  const listeners = new Listeners<Signal>();
  let opening: Promise<Opened> | undefined;
  let closed = false;

  async function open(): Promise<PGlite> {
    // PGlite answers without leaving the current turn, so a busy worker would starve every timer.
    await nextTurn();
    if (closed) throw closedError("store");
    opening ??= openDatabase(directory, schema, (signal) => listeners.tell(signal)).catch((error) => {
      opening = undefined;
      throw translate(error);
    });
    return (await opening).db;
  }

  const database: Database = {
    // Ending PGlite's only session would hang this process, and there is no other to be held up.
    longestIdle: "0",
    isShared: false,
    use: async (_routing, work) => work(connectionOf(await open())),
    transaction: async (_routing, work) => (await open()).transaction((tx) => work(connectionOf(tx))),
    listen: (hear) => listeners.add(hear),
    async close() {
      if (closed) return;
      closed = true;
      await (await opening?.catch(() => undefined))?.close();
    },
  };
  const { store, ready } = sqlStore(database, { schema, migrate: true });
  const vacuum = async (): Promise<unknown> => (await open()).exec("vacuum");
  return { ...store, ...vacuuming(store, vacuum), database: () => ready().then(open) };
}

function readDirectory(input: unknown): string {
  const directory = readText(input, "directory", { length: 4096 });
  // A URL would make a folder named after its scheme. It is not shown, because it may hold a password.
  if (/^[a-z]{2,}:\/\//i.test(directory)) {
    throw invalid("directory", "must be a folder's path, not a URL. Leave it out to keep data in memory");
  }
  return resolve(directory);
}

interface Opened {
  db: PGlite;
  close(): Promise<void>;
}

async function openDatabase(
  directory: string | undefined,
  channel: string,
  hear: (signal: Signal) => void,
): Promise<Opened> {
  const { PGlite } = await loadPeer("@electric-sql/pglite", () => import("@electric-sql/pglite"));
  if (!PGlite.create) throw tooOld("@electric-sql/pglite", "0.2");
  if (directory) await mkdir(directory, { recursive: true });
  const unlock = directory ? await lockFolder(directory) : undefined;
  try {
    // PGlite cannot open a folder through a symbolic link.
    const db = await PGlite.create(directory && (await realpath(directory)));
    await db.listen(`"${channel}"`, (payload) => hear(parseSignal(payload)));
    // No process may live long enough for its own writes to call for this.
    if (directory) await db.exec("vacuum");
    // An empty transaction waits its turn behind whatever is still running.
    return {
      db,
      close: () =>
        db
          .transaction(async () => {})
          .then(() => db.close())
          .finally(unlock),
    };
  } catch (error) {
    await unlock?.();
    throw error;
  }
}

function connectionOf(db: Pick<PGlite, "query" | "exec">): Connection {
  const fail = (error: unknown): Promise<never> => Promise.reject(translate(error));
  return {
    query: (text, values) => db.query(text, values).catch(fail),
    script: async (text) => void (await db.exec(text).catch(fail)),
  };
}
