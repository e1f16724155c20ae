import { pgliteStore } from "@dueline/core/pglite";
import { postgresStore } from "@dueline/core/postgres";
import { available, createDatabase, type PgBouncerServer, startPgBouncer } from "@dueline/test-servers";
import { afterAll, beforeAll, describe } from "vitest";
import { conforms } from "./conforms";
import { EMPTY_TABLES } from "./empty-tables";

let schemas = 0;

describe.skipIf(!available("pgbouncer"))("PgBouncer in transaction mode", () => {
  let bouncer: PgBouncerServer;
  beforeAll(async () => {
    bouncer = await startPgBouncer(await createDatabase());
  });
  afterAll(() => bouncer?.stop());
  conforms(() =>
    postgresStore({ connectionString: bouncer.url, schema: `case_${++schemas}`, listen: false }),
  );
});

describe("PGlite", () => {
  // It takes seconds to start, so the cases share one.
  const store = pgliteStore();
  beforeAll(() => store.migrate());
  afterAll(() => store.close());
  conforms(async () => {
    await (await store.database()).exec(EMPTY_TABLES);
    return { ...store, close: async () => {} };
  });
});
