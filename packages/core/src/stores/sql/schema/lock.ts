/** The tables beside `tasks` that the latest migration may alter or index. */
const OTHER_TABLES = ["workers", "runs", "rate_starts", "turns", "steps", "events", "children"];

/**
 * Takes every lock that the latest migration needs, while the previous release goes on working. A request for an
 * exclusive lock makes all later statements queue behind it, so it is made briefly and again, not once for long.
 */
export function lockTables(s: string): string {
  const others = OTHER_TABLES.map((name) => `${s}.${name}`).join(", ");
  return `
do $$
declare
  v_usual constant text := current_setting('lock_timeout');
  v_give_up constant timestamptz := clock_timestamp() + interval '2 minutes';
begin
  -- This holds up no reader or writer. It ends any autovacuum, which gives way only to a long wait.
  perform set_config('lock_timeout', '2min', true);
  lock table ${s}.tasks, ${others} in share update exclusive mode;
  perform set_config('lock_timeout', '100ms', true);
  for attempt in 1 .. 1000000 loop
    begin
      lock table ${s}.tasks in access exclusive mode;
      -- Workers take these in either order with tasks, so to wait for one while holding that could deadlock.
      lock table ${others}, ${s}.leased_tasks, ${s}.leases
        in access exclusive mode nowait;
      exit;
    exception when lock_not_available or deadlock_detected then
      if clock_timestamp() > v_give_up then
        raise object_in_use using message = format(
          'Dueline''s tables have been in use by another transaction for two minutes (process %s). End it, and migrate again',
          (select string_agg(distinct pid::text, ', ') from pg_locks
           where relation in (select oid from pg_class where relnamespace = '${s}'::regnamespace)
             and database = (select oid from pg_database where datname = current_database())
             and pid <> pg_backend_pid()));
      end if;
    end;
    perform pg_sleep(least(attempt * 0.05, 1) * (0.5 + random()));
  end loop;
  perform set_config('lock_timeout', v_usual, true);
end $$;
`;
}
