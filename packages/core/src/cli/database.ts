import { createScheduler } from "../scheduler/create-scheduler";
import { readEnvironment } from "../stores/postgres/environment";
import { postgresStore } from "../stores/postgres/postgres-store";
import { misuse } from "./arguments";
import type { Database } from "./command";

const NOT_SET =
  "DATABASE_URL is not set. Set it to the database's postgres:// URL, or set PGHOST and its kin.";
const POSTGRES_URL = /^postgres(ql)?:\/\//i;
/** An @ after the point at which a URL's host ends, other than in a parameter's value. */
const EARLY_END = /^[^/]*\/\/[^/?#]*([/#][^?]*|\?[^=]*)@/;

/** The database that DATABASE_URL names, or else the PG* variables. Nothing but `migrate()` changes its schema. */
export function openDatabase(schema: string | undefined, listen: boolean): Database {
  const store = postgresStore({ connectionString: readUrl(), schema, migrate: false, listen });
  // With no definitions it can run nothing, but it can read and replay every type.
  return { store, scheduler: createScheduler({ store, tasks: [] }) };
}

// No message here shows the URL, because it holds a password.
function readUrl(): string {
  const url = process.env.DATABASE_URL?.trim();
  if (!url) {
    const { url: named, problem = NOT_SET } = readEnvironment();
    if (named) return named;
    throw misuse(problem);
  }
  if (!POSTGRES_URL.test(url)) throw misuse("DATABASE_URL must start with postgres:// or postgresql://.");
  // The driver would take part of such a password for the database's name, and the server would repeat it.
  // The driver allows a URL with a user and no host, which the standard does not.
  if (EARLY_END.test(url) || !URL.canParse(url.replace("@/", "@localhost/"))) {
    throw misuse("DATABASE_URL is not a valid URL. In a password, write / as %2F, ? as %3F and # as %23.");
  }
  return url;
}

/** Error messages repeat arguments, so one that may hold a password is refused before any is read. */
export function refuseUrls(argv: readonly string[]): void {
  if (argv.some((argument) => /postgres(ql)?:\/\//i.test(argument))) {
    throw misuse("Give the database's URL in the environment variable DATABASE_URL, not as an argument.");
  }
}
