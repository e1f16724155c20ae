import assert from "node:assert/strict";
import { join } from "node:path";
// @ts-expect-error The root has no types for pg, which every install from git would then fetch.
import pg from "pg";
import pgManifest from "pg/package.json" with { type: "json" };
import { readManifest, root } from "./packages.js";

/** Fails the run on the lowest versions if they were not swapped in, since it would pass without them. */
export default async function setup() {
  const { devDependencies: pinned, config } = readManifest(join(root, "tests/lowest"));
  assert.equal(pgManifest.version, pinned.pg);
  const client = new pg.Client(process.env.DUELINE_TEST_POSTGRES_URL);
  await client.connect();
  const { rows } = await client.query("show server_version").finally(() => client.end());
  assert.equal(Number.parseInt(rows[0].server_version, 10), Number(config.postgresql));
}
