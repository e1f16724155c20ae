import { memoryStore, type Store } from "@dueline/core";
import { pgliteStore } from "@dueline/core/pglite";
import { migrationSql, postgresStore } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import { afterAll, describe, test } from "vitest";
import { RELEASED, type Released } from "./support/releases";

const connectionString = await createDatabase();
let schemas = 0;

// It takes seconds to start, so the cases share one.
const pglite = pgliteStore();
afterAll(() => pglite.close());

const STORES: Record<string, (core: Released["core"]) => Store | Promise<Store>> = {
  "today's memory store": () => memoryStore(),
  "today's PostgreSQL store": () => postgresStore({ connectionString, schema: `case_${++schemas}` }),
  async "today's PGlite store"() {
    await (await pglite.database()).exec(`drop schema dueline cascade; ${migrationSql()}`);
    return { ...pglite, close: async () => {} };
  },
  async "its own PostgreSQL store, on today's schema"(core) {
    const options = { connectionString, schema: `case_${++schemas}` };
    const current = postgresStore(options);
    await current.migrate();
    await current.close();
    return core.postgresStore({ ...options, migrate: false });
  },
};

describe.each(RELEASED)("the conformance suite of $release", ({ core }) => {
  describe.each(Object.entries(STORES))("passes on %s", (_name, create) => {
    for (const { name, run } of core.storeConformance({ createStore: () => create(core) })) test(name, run);
  });
});
