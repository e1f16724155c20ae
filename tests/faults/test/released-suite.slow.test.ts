import { memoryStore, type Store } from "@dueline/core";
import { pgliteStore } from "@dueline/core/pglite";
import { migrationSql, postgresStore } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import pg from "pg";
import { afterAll, describe, test } from "vitest";
import { EMPTY_TABLES } from "../../../packages/core/test/stores/empty-tables";
import { FULL_MATRIX } from "../../compatibility/support/matrix";
import { RELEASED, type Released } from "./support/releases";

// The cases share one database of each kind, on today's schema.
const connectionString = await createDatabase();
const pool = new pg.Pool({ connectionString });
await pool.query(migrationSql());
const pglite = pgliteStore();
afterAll(() => Promise.all([pool.end(), pglite.close()]));

const STORES: Record<string, (core: Released["core"]) => Store | Promise<Store>> = {
  "today's memory store": () => memoryStore(),
  async "today's PostgreSQL store"() {
    await pool.query(EMPTY_TABLES);
    return postgresStore({ connectionString });
  },
  async "today's PGlite store"() {
    await (await pglite.database()).exec(EMPTY_TABLES);
    return { ...pglite, close: async () => {} };
  },
  async "its own PostgreSQL store, on today's schema"(core) {
    await pool.query(EMPTY_TABLES);
    return core.postgresStore({ connectionString, migrate: false });
  },
};

// PGlite runs the same SQL as PostgreSQL, and today's conformance suite always runs on it.
const CHOSEN = Object.entries(STORES).filter(([name]) => FULL_MATRIX || !name.includes("PGlite"));

describe.each(RELEASED)("the conformance suite of $release", ({ core }) => {
  describe.each(CHOSEN)("passes on %s", (_name, create) => {
    for (const { name, run } of core.storeConformance({ createStore: () => create(core) })) test(name, run);
  });
});
