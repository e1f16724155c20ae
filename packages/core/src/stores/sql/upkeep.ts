import type { Expired, ExpiryRequest } from "../store";
import type { Ask } from "./database";

export async function setTypePaused(
  ask: Ask,
  s: string,
  change: { type: string; paused: boolean },
): Promise<void> {
  await ask(
    change.paused
      ? `insert into ${s}.paused_types values ($1::text, ${s}.now()) on conflict do nothing`
      : `delete from ${s}.paused_types where type = $1::text`,
    [change.type],
  );
}

/** An old open transaction is reported because it stops vacuum, and so slows every claim. */
export function inspect(ask: Ask, detailed: boolean): Promise<Record<string, unknown>> {
  const tables = `, 'tables', (select coalesce(json_agg(t), '[]') from (
    select schemaname as schema, relname as name, pg_total_relation_size(relid) as bytes, n_live_tup as rows,
      n_dead_tup as "deadRows", greatest(last_vacuum, last_autovacuum) as "vacuumedAt"
    from pg_stat_user_tables order by 3 desc limit 50
  ) t)`;
  return ask(
    `select json_build_object(
       'version', current_setting('server_version'),
       'databaseBytes', pg_database_size(current_database()),
       'connections', count(*),
       'oldestTransactionSeconds', round(coalesce(date_part('epoch', now() - min(xact_start)), 0))
       ${detailed ? tables : ""}
     )::text as answer from pg_stat_activity where datname = current_database()`,
  );
}

export function findExpired(ask: Ask, s: string, { types, limit }: ExpiryRequest): Promise<Expired> {
  const periods = Object.fromEntries(types.map(({ type, expiresAfter }) => [type, expiresAfter]));
  return ask(`select ${s}.expired($1::text::jsonb, $2::text::integer)::text as answer`, [
    JSON.stringify(periods),
    String(limit),
  ]);
}
