/** The locks that version 2 takes, and what it adds to the tables. This text never changes. */
export function tablesOfVersion2(s: string): string {
  return `
do $$
declare
  v_usual constant text := current_setting('lock_timeout');
  v_give_up constant timestamptz := clock_timestamp() + interval '2 minutes';
begin
  -- This holds up no reader or writer. It ends any autovacuum, which gives way only to a long wait.
  perform set_config('lock_timeout', '2min', true);
  lock table ${s}.tasks, ${s}.runs, ${s}.workers, ${s}.rate_starts in share update exclusive mode;
  perform set_config('lock_timeout', '100ms', true);
  for attempt in 1 .. 1000000 loop
    begin
      lock table ${s}.tasks in access exclusive mode;
      -- Workers take these in either order with tasks, so to wait for one while holding that could deadlock.
      lock table ${s}.workers, ${s}.runs, ${s}.rate_starts, ${s}.leased_tasks, ${s}.leases
        in access exclusive mode nowait;
      exit;
    exception when lock_not_available or deadlock_detected then
      if clock_timestamp() > v_give_up then
        raise object_in_use using message = format(
          'Dueline''s tables have been in use by another transaction for two minutes (process %s). End it, and migrate again',
          (select string_agg(distinct pid::text, ', ') from pg_locks
           where relation in ('${s}.tasks'::regclass, '${s}.runs'::regclass, '${s}.workers'::regclass)
             and database = (select oid from pg_database where datname = current_database())
             and pid <> pg_backend_pid()));
      end if;
    end;
    perform pg_sleep(least(attempt * 0.05, 1) * (0.5 + random()));
  end loop;
  perform set_config('lock_timeout', v_usual, true);
end $$;

do $$
declare
  v_index regclass;
begin
  for v_index in
    select indexrelid from pg_index join pg_class on oid = indexrelid
    where indrelid = '${s}.tasks'::regclass and not indisvalid and relname = any('{tasks_expiring,tasks_recurring,tasks_in_order,tasks_seen_due}'::name[])
  loop
    execute format('drop index %s', v_index);
  end loop;
end $$;

create index if not exists tasks_expiring on ${s}.tasks ((case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end), ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0))) where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null);

-- For each type whose schedule the process's code declares: a digest of the declaration.
alter table ${s}.workers add column declares jsonb;

create index if not exists tasks_recurring on ${s}.tasks (status, type, created_at) where recurrence is not null;

-- The one queue of each priority, whatever the type. Most claims read nothing else.
create index if not exists tasks_in_order on ${s}.tasks ((lane / 2), next_run_at, id) with (deduplicate_items = off)
  where next_run_at is not null;
-- The tenants that have due tasks, apart from those that only have tasks for later.
create index if not exists tasks_seen_due on ${s}.tasks (type, lane, (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end), tenant)
  where next_run_at is not null and tenant is not null;

-- For each type that has taken turns at a priority: its latest round, and the last tenant served in it.
create table ${s}.turns (
  priority smallint not null,
  type text collate "C" not null,
  round bigint not null,
  tenant text collate "C" not null,
  primary key (priority, type)
) with (fillfactor = 30);

-- A task that a claim may take or, without the last four fields, a queue of such tasks.
create type ${s}.candidate as (
  type text collate "C",
  -- Empty for no tenant. A queue has null for the tasks of all tenants together.
  tenant text collate "C",
  -- When taking turns: the round in which it is served, and its queue's place in each round.
  round bigint,
  seat bigint,
  due timestamptz,
  id uuid,
  tuple tid,
  -- The payload's size, or null if it is compressed.
  bytes integer
);

-- What the parts of one claim hand to each other.
create type ${s}.claim_state as (
  -- For each type that may be claimed, whether it is slow. For each that has limits, those.
  types jsonb,
  limits jsonb,
  lost_below integer,
  -- How many more tasks it may take, and how many of those may be slow, or null if all may.
  slots integer,
  slow_slots integer,
  -- The priority in hand. Its due tasks lie between since and due.
  priority integer,
  since timestamptz,
  due timestamptz,
  -- The transactions whose row locks it has run into.
  lockers xid[],
  -- For each limited type in sight: how many more runs may start, and how many each tenant has.
  room jsonb,
  running jsonb,
  -- The last by name of the types that it has locked, and whether it had to leave one to another claim.
  last_locked text,
  contended boolean,
  picks ${s}.candidate[]
);

-- A task's journals. The values are text, because they may hold what json refuses, such as an escaped NUL.
create table ${s}.steps (
  task_id uuid not null,
  journal bigint not null,
  run_number bigint not null,
  started_at timestamptz not null,
  finished_at timestamptz,
  wake_at timestamptz,
  position integer not null,
  turn integer,
  children integer,
  pending integer,
  fatal boolean not null,
  name text collate "C" not null,
  kind text not null,
  status text not null,
  event text collate "C",
  value text,
  primary key (task_id, journal, name)
) with (autovacuum_vacuum_scale_factor = 0.05, autovacuum_vacuum_cost_limit = 2000);

-- Mailboxes. An event that has been taken stays, without its data, only if it has an id to remember.
create table ${s}.events (
  task_id uuid not null,
  number bigint generated always as identity,
  sent_at timestamptz not null,
  -- The journal that took it.
  journal bigint,
  refused boolean not null default false,
  name text collate "C" not null,
  id text collate "C",
  data text,
  primary key (task_id, number)
);

create index events_unread on ${s}.events (task_id, number) where journal is null;
create unique index events_id on ${s}.events (task_id, id) where id is not null;

-- The children of joins, with how each ended. task_id is the parent.
create table ${s}.children (
  task_id uuid not null,
  journal bigint not null,
  child_id uuid not null unique,
  position integer not null,
  step text collate "C" not null,
  type text collate "C" not null,
  status text,
  result text,
  error text,
  primary key (task_id, journal, step, position)
) with (fillfactor = 70);

-- A table that is published, as for change capture, refuses deletes unless it has a key or this.
alter table ${s}.rate_starts replica identity full;
`;
}
