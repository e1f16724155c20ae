import type { StrainRecord } from "../reader";
import type { Ask } from "./database";
import { toMs } from "./values";

/**
 * A `from` item with all that keeps PostgreSQL from removing this database's dead rows, and its `age` in
 * transactions. A snapshot counts in its own database or from a standby, and a transaction that has written counts
 * in any. `since` is null for a role that may not see it.
 */
export const HORIZON_HOLDERS = `(
  select case when datid is null then 'standby' else 'transaction' end as holder, pid, application_name as name,
    xact_start as since, backend_xid is not null as has_written, greatest(
      age(backend_xid), case when datid is null or datname = current_database() then age(backend_xmin) end
    ) as age
  from pg_stat_activity where pid <> pg_backend_pid() and pid not in (select pid from pg_stat_progress_vacuum)
  union all
  select 'replication_slot', active_pid, slot_name, null, false, age(xmin) from pg_replication_slots
  union all
  select 'prepared_transaction', null, gid, prepared, true, age(transaction) from pg_prepared_xacts
) holders`;

/** Fewer dead rows than this cost a read about a millisecond, which is not worth anyone's attention. */
const COSTLY_ROWS = 5000;
/** An ordinary transaction is over sooner. One whose start cannot be seen must be this many transactions old. */
const OLD = { time: "5 seconds", transactions: 100 };
const LONG_VACUUM = "10 minutes";

type Cause = Omit<StrainRecord, "deadRows">;

const CAUSE = `json_build_object('holder', holder, 'pid', pid, 'name', nullif(name, ''), 'since', ${toMs("since")})`;

/** `ask` runs in a transaction. When all is well this takes one statement, which reads none of Dueline's tables. */
export async function findStrain(ask: Ask, s: string): Promise<StrainRecord | null> {
  const [snapshot, vacuum] = await ask<[Cause | null, StrainRecord | null]>(
    `select json_build_array((${OLDEST_SNAPSHOT}), (${stalledVacuum(s)}))::text as answer`,
  );
  if (!snapshot) return vacuum;
  // The first pass lets PostgreSQL drop from its scans the dead rows that no snapshot needs.
  await countDeadRunning(ask, s);
  const deadRows = await countDeadRunning(ask, s);
  return deadRows >= COSTLY_ROWS ? { ...snapshot, deadRows } : vacuum;
}

/** Every later snapshot is as old as a transaction that has written, so among equals that one is to blame. */
const OLDEST_SNAPSHOT = `select ${CAUSE} from ${HORIZON_HOLDERS}
  where age > 0 and coalesce(since < now() - interval '${OLD.time}', age >= ${OLD.transactions})
  order by age desc, has_written desc, since limit 1`;

/** Each run leaves one dead row that says "running". This counts those that a scan still has to step over. */
async function countDeadRunning(ask: Ask, s: string): Promise<number> {
  const entriesRead = (): Promise<number> =>
    ask(`select sum(pg_stat_get_xact_tuples_returned(indexrelid))::text as answer
      from pg_index where indrelid = '${s}.tasks'::regclass`);
  const before = await entriesRead();
  const live = await ask<number>(`select count(*)::text as answer from (
    select from ${s}.tasks where status = 'running' order by type, created_at offset 0
  ) running`);
  return (await entriesRead()) - before - live;
}

/** SQL for why a table of tasks that is long overdue for vacuum is not getting one. It has no row if nothing stops it. */
function stalledVacuum(s: string): string {
  const session = "pid, application_name as name, xact_start as since";
  return `select ${CAUSE}::jsonb || jsonb_build_object('deadRows', pg_stat_get_dead_tuples(t.oid))
    from pg_class t, lateral (
      select case when v.pid is null then 'table_lock' else 'slow_vacuum' end as holder, ${session}
      from pg_locks l join pg_stat_activity using (pid) left join pg_stat_progress_vacuum v using (pid)
      where l.relation = t.oid and l.database = (select oid from pg_database where datname = current_database())
        and granted and mode not in ('AccessShareLock', 'RowShareLock', 'RowExclusiveLock', 'SIReadLock')
        and coalesce(
          xact_start < now() - case when v.pid is null then interval '${OLD.time}' else interval '${LONG_VACUUM}' end,
          v.pid is null and usesysid is not null
        )
      union all
      select 'autovacuum_off', null, null, null where not current_setting('autovacuum')::boolean or exists (
        select from pg_options_to_table(t.reloptions)
        where case when option_name = 'autovacuum_enabled' then not option_value::boolean end
      )
      union all
      (select 'autovacuum_busy', pid, name, since from (
        select ${session}, count(*) over () as busy, bool_or(relid = t.oid) over () as has_ours
        from pg_stat_progress_vacuum join pg_stat_activity using (pid) where usesysid is null
      ) workers where busy >= current_setting('autovacuum_max_workers')::integer and has_ours is not true
      order by since limit 1)
      limit 1
    ) cause
    where t.oid = '${s}.tasks'::regclass
      and pg_stat_get_dead_tuples(t.oid) >= greatest(${2 * COSTLY_ROWS}, pg_stat_get_live_tuples(t.oid) / 5)`;
}
