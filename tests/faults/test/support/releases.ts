import { migrationSql } from "@dueline/core/postgres";
import { releases, schemaOf } from "../../../compatibility/support/releases";
import { importRelease } from "./bundle";

/** Each release with its core, its schema's version, and the SQL that today's code adds to that schema, if any. */
export const RELEASED = await Promise.all(
  releases.map(async (release) => {
    const schema = schemaOf(release);
    return { release, schema, core: await importRelease(release), upgrade: migrationSql({ from: schema }) };
  }),
);

export type Released = (typeof RELEASED)[number];
