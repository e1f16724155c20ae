/**
 * The tables of version 1. Names and keys use the "C" collation: they are compared byte for byte,
 * quickly, and an upgrade of the system's locale data cannot corrupt their indexes.
 */
export function tablesOfVersion1(s: string): string {
  return `
-- The one clock that decides what is due. Whole milliseconds, like a JavaScript Date.
create function ${s}.now() returns timestamptz language sql volatile
as $$ select date_trunc('milliseconds', clock_timestamp()) $$;

create table ${s}.tasks (
  -- A task is written three times, and room for all three entries saves splitting every page.
  id uuid primary key with (fillfactor = 33),
  created_at timestamptz not null,
  updated_at timestamptz not null,
  scheduled_for timestamptz not null,
  next_run_at timestamptz,
  last_run_at timestamptz,
  claimed_at timestamptz,
  lease_until timestamptz,
  run_number bigint not null default 0,
  run_count bigint not null default 0,
  attempts integer not null default 0,
  retry_count integer not null default 0,
  lost_count smallint not null default 0,
  priority smallint not null,
  -- A queue within a type: one for each priority, split by whether the task has a tenant, so that
  -- tasks without one can be reached behind a tenant that is at its limit.
  -- It is priority * 2, plus 1 with a tenant. A generated column would double the cost of an update.
  lane smallint not null,
  lease uuid,
  status text collate "C" not null,
  type text collate "C" not null,
  tenant text collate "C",
  key text collate "C",
  worker text collate "C",
  payload json,
  recurrence json,
  policy json,
  marks json,
  name text,
  description text,
  created_by text,
  lease_edits json,
  lease_logs json,
  lease_progress json
) with (
  -- Every run leaves dead rows at the head of the queue, however large the rest of the table is.
  autovacuum_vacuum_scale_factor = 0.02,
  autovacuum_analyze_scale_factor = 0.05,
  -- At its default pace, vacuum cannot keep up with a busy queue.
  autovacuum_vacuum_cost_limit = 2000
);

-- A claim probes this once for each lane, so it never walks past tasks that it cannot take.
create index tasks_due on ${s}.tasks (type, lane, next_run_at, id) where next_run_at is not null;
create index tasks_due_by_tenant on ${s}.tasks (type, lane, tenant, next_run_at, id)
  where next_run_at is not null and tenant is not null;
create unique index tasks_key on ${s}.tasks (key, type, coalesce(tenant, '')) where key is not null;
-- One index serves listing, counting, pruning and finding what runs, since each further one would
-- cost every task three more writes. Without the id, the tasks of one batch share an entry.
create index tasks_by_status on ${s}.tasks (status, type, created_at);
create index tasks_by_tenant on ${s}.tasks (tenant, status, type, created_at) where tenant is not null;
-- Paused or cancelled in mid-run.
create index tasks_winding_down on ${s}.tasks (type) where lease is not null and status <> 'running';

-- A run is written once, as it ends. It has no foreign key, as it may outlive its task.
create table ${s}.runs (
  task_id uuid not null,
  number bigint not null,
  scheduled_for timestamptz not null,
  started_at timestamptz not null,
  finished_at timestamptz not null,
  attempt integer not null,
  status text collate "C" not null,
  type text collate "C" not null,
  tenant text collate "C",
  worker text collate "C" not null,
  result json,
  error json,
  logs json,
  progress json,
  primary key (task_id, number)
) with (autovacuum_vacuum_scale_factor = 0.05, autovacuum_vacuum_cost_limit = 2000);

create index runs_by_status on ${s}.runs (status, type, started_at);
create index runs_by_tenant on ${s}.runs (tenant, status, type, started_at) where tenant is not null;

-- Workers and ticks. A worker renews all its leases by writing its own row, so a renewal costs the
-- same for any number of tasks and never waits for a task that the app has locked.
create table ${s}.workers (
  id text collate "C" primary key,
  kind text not null,
  types jsonb not null,
  concurrency integer not null,
  started_at timestamptz not null,
  seen_at timestamptz not null,
  stopped boolean not null default false,
  leases uuid[] not null,
  lease_until timestamptz not null
);

create table ${s}.paused_types (
  type text collate "C" primary key,
  paused_at timestamptz not null
);

-- The starts that rate limits have granted in their current periods. A refund is a negative count.
create table ${s}.rate_starts (
  type text collate "C" not null,
  granted_at timestamptz not null,
  lease uuid not null,
  count integer not null
);

create index rate_starts_by_type on ${s}.rate_starts (type, granted_at);

create view ${s}.leased_tasks as
select id, type, tenant, worker, lease, claimed_at, lease_until from ${s}.tasks where status = 'running'
union all
select id, type, tenant, worker, lease, claimed_at, lease_until from ${s}.tasks
where lease is not null and status <> 'running';

create view ${s}.leases as
select t.id as task_id, t.lease, greatest(t.lease_until, (
  select w.lease_until from ${s}.workers w where w.id = t.worker and t.lease = any(w.leases)
)) as lapses_at
from ${s}.leased_tasks t;
`;
}
