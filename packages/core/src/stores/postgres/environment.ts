/** Each of these says which database is meant. One such as PGPASSWORD alone does not. */
const NAMING = ["PGHOST", "PGHOSTADDR", "PGPORT", "PGDATABASE", "PGUSER", "PGSERVICE"];
/** `pg` reads these files when a URL names them, but not when the environment does. */
const CERTIFICATES = ["PGSSLROOTCERT", "PGSSLCERT", "PGSSLKEY"];

/**
 * A URL for the database that libpq's variables name, or why they cannot be used, or neither if none is set.
 * The URL holds only what `pg` would miss, since `pg` fills a URL's gaps from the same variables.
 */
export function readEnvironment(): { url?: string; problem?: string } {
  const { env } = process;
  if (!NAMING.some((name) => env[name])) return {};
  // Each of these would otherwise lead to another server than the one that psql reaches.
  if (env.PGSERVICE)
    return { problem: "PGSERVICE is set, and service files are not read. Set DATABASE_URL." };
  const host = env.PGHOSTADDR ? "PGHOSTADDR" : "PGHOST";
  if (env[host]?.includes(",")) return { problem: `${host} lists several hosts. Give only the primary.` };
  if (env.PGPORT && !/^\s*\d+\s*$/.test(env.PGPORT)) return { problem: "PGPORT must be one port's number." };

  const query = new URLSearchParams(env.PGHOSTADDR ? { host: env.PGHOSTADDR } : {});
  for (const name of env.PGSSLMODE === "disable" ? [] : CERTIFICATES) {
    const file = env[name];
    if (file && file !== "system") query.set(name.slice("PG".length).toLowerCase(), file);
  }
  // Once a URL names a certificate, `pg` no longer looks at PGSSLMODE.
  if (env.PGSSLMODE === "no-verify") query.set("sslmode", "no-verify");
  return { url: `postgres:///?${query}` };
}
