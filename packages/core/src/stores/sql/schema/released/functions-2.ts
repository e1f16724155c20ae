/** The functions as version 2 made them, which the processes of 0.2 call, and its grants. This text never changes. */
export function functionsOfVersion2(s: string): string {
  return `
-- For tasks with no key. Returns the time of storing. It sends p_signal, made due no later than
-- p_delay from now, on the channel that is named after the schema.
create or replace function ${s}.insert_tasks(p_batch text, p_signal jsonb, p_delay bigint) returns bigint
language plpgsql volatile
set plan_cache_mode = force_generic_plan
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := ${s}.now();
  v_now_ms constant bigint := (date_part('epoch', v_now) * 1000)::bigint;
begin
  insert into ${s}.tasks (
      id, created_at, updated_at, scheduled_for, next_run_at, status, priority, lane, type, tenant, key,
      payload, recurrence, policy, name, description, created_by
    )
    select n.id::uuid, v_now, v_now, to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000),
      case when n.paused is null then to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000) end,
      case when n.paused is null then 'scheduled' else 'paused' end, n.priority::smallint,
      n.priority::smallint * 2 + (n.tenant is not null)::integer, n.type, n.tenant, n.key,
      n.payload::json, n.recurrence::json, n.policy::json, n.name, n.description, n.created_by
    from (
      select unnest(string_to_array(v_columns[1], chr(31), '')) as id,
        unnest(string_to_array(v_columns[2], chr(31), '')) as type,
        unnest(string_to_array(v_columns[3], chr(31), '')) as tenant,
        unnest(string_to_array(v_columns[4], chr(31), '')) as key,
        unnest(string_to_array(v_columns[5], chr(31), '')) as priority,
        unnest(string_to_array(v_columns[6], chr(31), '')) as due_at,
        unnest(string_to_array(v_columns[7], chr(31), '')) as delay,
        unnest(string_to_array(v_columns[8], chr(31), '')) as paused,
        unnest(string_to_array(v_columns[9], chr(31), '')) as payload,
        unnest(string_to_array(v_columns[10], chr(31), '')) as recurrence,
        unnest(string_to_array(v_columns[11], chr(31), '')) as policy,
        unnest(string_to_array(v_columns[12], chr(31), '')) as name,
        unnest(string_to_array(v_columns[13], chr(31), '')) as description,
        unnest(string_to_array(v_columns[14], chr(31), '')) as created_by
    ) n;
  if p_delay is not null then
    p_signal := jsonb_set(p_signal, '{dueAt}', least((p_signal ->> 'dueAt')::bigint, v_now_ms + p_delay)::text::jsonb);
  end if;
  perform pg_notify('${s.slice(1, -1)}', p_signal::text);
  return v_now_ms;
end $$;

-- Returns the ids that it stored. A task whose key is taken is not stored, and the one that holds the
-- key is locked. Callers sort by key, so that two batches cannot deadlock.
create or replace function ${s}.insert_or_lock_tasks(p_batch text, v_now_ms bigint) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := to_timestamp((v_now_ms)::float8 / 1000);
  v_stored json;
begin
  with stored as (
    insert into ${s}.tasks (
      id, created_at, updated_at, scheduled_for, next_run_at, status, priority, lane, type, tenant, key,
      payload, recurrence, policy, name, description, created_by
    )
    select n.id::uuid, v_now, v_now, to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000),
      case when n.paused is null then to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000) end,
      case when n.paused is null then 'scheduled' else 'paused' end, n.priority::smallint,
      n.priority::smallint * 2 + (n.tenant is not null)::integer, n.type, n.tenant, n.key,
      n.payload::json, n.recurrence::json, n.policy::json, n.name, n.description, n.created_by
    from (
      select unnest(string_to_array(v_columns[1], chr(31), '')) as id,
        unnest(string_to_array(v_columns[2], chr(31), '')) as type,
        unnest(string_to_array(v_columns[3], chr(31), '')) as tenant,
        unnest(string_to_array(v_columns[4], chr(31), '')) as key,
        unnest(string_to_array(v_columns[5], chr(31), '')) as priority,
        unnest(string_to_array(v_columns[6], chr(31), '')) as due_at,
        unnest(string_to_array(v_columns[7], chr(31), '')) as delay,
        unnest(string_to_array(v_columns[8], chr(31), '')) as paused,
        unnest(string_to_array(v_columns[9], chr(31), '')) as payload,
        unnest(string_to_array(v_columns[10], chr(31), '')) as recurrence,
        unnest(string_to_array(v_columns[11], chr(31), '')) as policy,
        unnest(string_to_array(v_columns[12], chr(31), '')) as name,
        unnest(string_to_array(v_columns[13], chr(31), '')) as description,
        unnest(string_to_array(v_columns[14], chr(31), '')) as created_by
    ) n
    on conflict (key, type, coalesce(tenant, '')) where key is not null
    do update set updated_at = excluded.updated_at where false
    returning id
  )
  select coalesce(json_agg(id), '[]') into v_stored from stored;
  return v_stored;
end $$;

-- Returns the time, the version of each task that it stored, and for each holder its record, its version,
-- and the id of the task that was offered if that has the very payload which the record leaves unread.
create or replace function ${s}.offer_tasks(p_batch text, p_signal jsonb, p_delay bigint) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
set lock_timeout = '200ms'
as $$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := ${s}.now();
  v_now_ms constant bigint := (date_part('epoch', v_now) * 1000)::bigint;
  v_ids text[];
  v_versions text[];
  v_holders json;
begin
  with stored as (
    insert into ${s}.tasks (
      id, created_at, updated_at, scheduled_for, next_run_at, status, priority, lane, type, tenant, key,
      payload, recurrence, policy, name, description, created_by
    )
    select n.id::uuid, v_now, v_now, to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000),
      case when n.paused is null then to_timestamp((coalesce(n.due_at::bigint, v_now_ms + coalesce(n.delay::bigint, 0)))::float8 / 1000) end,
      case when n.paused is null then 'scheduled' else 'paused' end, n.priority::smallint,
      n.priority::smallint * 2 + (n.tenant is not null)::integer, n.type, n.tenant, n.key,
      n.payload::json, n.recurrence::json, n.policy::json, n.name, n.description, n.created_by
    from (
      select unnest(string_to_array(v_columns[1], chr(31), '')) as id,
        unnest(string_to_array(v_columns[2], chr(31), '')) as type,
        unnest(string_to_array(v_columns[3], chr(31), '')) as tenant,
        unnest(string_to_array(v_columns[4], chr(31), '')) as key,
        unnest(string_to_array(v_columns[5], chr(31), '')) as priority,
        unnest(string_to_array(v_columns[6], chr(31), '')) as due_at,
        unnest(string_to_array(v_columns[7], chr(31), '')) as delay,
        unnest(string_to_array(v_columns[8], chr(31), '')) as paused,
        unnest(string_to_array(v_columns[9], chr(31), '')) as payload,
        unnest(string_to_array(v_columns[10], chr(31), '')) as recurrence,
        unnest(string_to_array(v_columns[11], chr(31), '')) as policy,
        unnest(string_to_array(v_columns[12], chr(31), '')) as name,
        unnest(string_to_array(v_columns[13], chr(31), '')) as description,
        unnest(string_to_array(v_columns[14], chr(31), '')) as created_by
    ) n
    on conflict (key, type, coalesce(tenant, '')) where key is not null do nothing
    returning id, ctid, xmin
  )
  select coalesce(array_agg(id::text), '{}'), array_agg(concat(t.ctid, ' ', t.xmin)) into v_ids, v_versions from stored t;
  if v_ids <> '{}' then
    if p_delay is not null then
    p_signal := jsonb_set(p_signal, '{dueAt}', least((p_signal ->> 'dueAt')::bigint, v_now_ms + p_delay)::text::jsonb);
  end if;
  perform pg_notify('${s.slice(1, -1)}', p_signal::text);
  end if;
  if cardinality(v_ids) < cardinality(string_to_array(v_columns[1], chr(31))) then
    select json_agg(json_build_array(json_build_object(
  'id', t.id, 'type', t.type, 'key', t.key, 'tenant', t.tenant, 'payload', case when pg_column_size(t.payload) > 1000 or pg_column_compression(t.payload) is not null
    then '' else t.payload::text end, 'priority', t.priority,
  'recurrence', t.recurrence, 'policy', t.policy, 'name', t.name, 'description', t.description,
  'createdBy', t.created_by, 'status', t.status, 'nextRunAt', (date_part('epoch', t.next_run_at) * 1000)::bigint,
  'scheduledFor', (date_part('epoch', t.scheduled_for) * 1000)::bigint, 'lastRunAt', (date_part('epoch', t.last_run_at) * 1000)::bigint, 'runCount', t.run_count,
  'retryCount', t.retry_count, 'lostCount', t.lost_count, 'attempts', t.attempts, 'runNumber', t.run_number,
  'marks', t.marks, 'createdAt', (date_part('epoch', t.created_at) * 1000)::bigint, 'updatedAt', (date_part('epoch', t.updated_at) * 1000)::bigint,
  'lease', case when t.lease is not null then json_build_object(
    'id', t.lease, 'worker', t.worker, 'claimedAt', (date_part('epoch', t.claimed_at) * 1000)::bigint, 'until', (date_part('epoch', t.lease_until) * 1000)::bigint,
    'edits', t.lease_edits, 'logs', case when pg_column_size(t.lease_logs) > 1000 or pg_column_compression(t.lease_logs) is not null
    then '' else t.lease_logs::text end, 'progress', t.lease_progress::text
  ) end), concat(t.ctid, ' ', t.xmin),
      case when pg_column_size(t.payload) <= octet_length(n.payload) + 4 then
        case when t.payload::text = n.payload then n.id end
      end
    )) into v_holders
    from (select * from (
      select unnest(string_to_array(v_columns[1], chr(31), '')) as id,
        unnest(string_to_array(v_columns[2], chr(31), '')) as type,
        unnest(string_to_array(v_columns[3], chr(31), '')) as tenant,
        unnest(string_to_array(v_columns[4], chr(31), '')) as key,
        unnest(string_to_array(v_columns[5], chr(31), '')) as priority,
        unnest(string_to_array(v_columns[6], chr(31), '')) as due_at,
        unnest(string_to_array(v_columns[7], chr(31), '')) as delay,
        unnest(string_to_array(v_columns[8], chr(31), '')) as paused,
        unnest(string_to_array(v_columns[9], chr(31), '')) as payload,
        unnest(string_to_array(v_columns[10], chr(31), '')) as recurrence,
        unnest(string_to_array(v_columns[11], chr(31), '')) as policy,
        unnest(string_to_array(v_columns[12], chr(31), '')) as name,
        unnest(string_to_array(v_columns[13], chr(31), '')) as description,
        unnest(string_to_array(v_columns[14], chr(31), '')) as created_by
    ) n where id not in (select unnest(v_ids))) n, lateral (
      select ctid, xmin, * from ${s}.tasks
      where key = n.key and type = n.type and coalesce(tenant, '') = coalesce(n.tenant, '')
      order by key, type, coalesce(tenant, '') limit 1
    ) t;
  end if;
  return json_build_array(v_now_ms, v_ids, v_versions, v_holders);
end $$;

-- Returns the ids that it wrote.
create or replace function ${s}.rewrite_tasks(p_tasks json, p_signal text) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
set lock_timeout = '200ms'
as $$
declare
  v_written json;
begin
  with written as (
    update ${s}.tasks t set payload = case when n.payload = '' then t.payload else n.payload::json end, priority = n.priority,
    lane = n.priority * 2 + t.lane % 2, recurrence = n.recurrence,
    policy = n.policy, name = n.name, description = n.description, created_by = n."createdBy",
    status = n.status, next_run_at = to_timestamp((n."nextRunAt")::float8 / 1000), scheduled_for = to_timestamp((n."scheduledFor")::float8 / 1000),
    last_run_at = to_timestamp((n."lastRunAt")::float8 / 1000), run_count = n."runCount", retry_count = n."retryCount",
    lost_count = n."lostCount", attempts = n.attempts, run_number = n."runNumber", marks = n.marks,
    updated_at = to_timestamp((n."updatedAt")::float8 / 1000), lease = l.id, worker = l.worker,
    claimed_at = to_timestamp((l."claimedAt")::float8 / 1000), lease_until = to_timestamp((l.until)::float8 / 1000), lease_edits = l.edits,
    lease_logs = case when l.logs = '' then t.lease_logs else l.logs::json end, lease_progress = l.progress::json
  from json_to_recordset(p_tasks) n(
    id uuid, payload text, priority smallint, recurrence json, policy json, name text, description text,
    "createdBy" text, status text, "nextRunAt" bigint, "scheduledFor" bigint, "lastRunAt" bigint,
    "runCount" bigint, "retryCount" integer, "lostCount" smallint, attempts integer, "runNumber" bigint,
    marks json, "updatedAt" bigint, lease json, version text
  ), json_to_record(coalesce(n.lease, '{}')) l(
    id uuid, worker text, "claimedAt" bigint, until bigint, edits json, logs text, progress text
  )
  where t.ctid = (
        select ctid from ${s}.tasks t where ctid = split_part(n.version, ' ', 1)::tid and concat(t.ctid, ' ', t.xmin) = n.version
          and id::text = n.id::text for no key update skip locked
      )
    returning t.id
  )
  select coalesce(json_agg(id), '[]') into v_written from written;
  perform pg_notify('${s.slice(1, -1)}', p_signal);
  return v_written;
end $$;

-- How many more runs of a type may start. Slots are counted from leases, so a crashed worker's come
-- back when its leases do.
create or replace function ${s}.room(p_type text, p_limits jsonb, p_now timestamptz) returns integer
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
as $$
declare
  v_room bigint := 1000000000;
begin
  if p_limits -> 'concurrency' is not null then
    select (p_limits ->> 'concurrency')::bigint - count(*) into v_room from ${s}.leased_tasks where type = p_type;
  end if;
  if p_limits -> 'rateLimit' is not null then
    select least(v_room, (p_limits #>> '{rateLimit,max}')::bigint - coalesce(sum(count), 0)) into v_room
    from ${s}.rate_starts where type = p_type and granted_at > p_now - ((p_limits #>> '{rateLimit,per}')::float8 * interval '1 ms');
  end if;
  return greatest(v_room, 0);
end $$;

-- Locks the limited types among these candidates, and counts their room. One that is full needs no lock.
-- Claims of every release wait for these locks in the order of the names, so one that comes out of
-- order is only tried.
create or replace function ${s}.with_room(c ${s}.claim_state, p_candidates ${s}.candidate[]) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_type text;
  v_room integer;
begin
  if c.limits = '{}' then
    return c;
  end if;
  for v_type in
    select distinct type collate "default" from unnest(p_candidates)
    where c.limits ? type and c.types ? type and (c.room ? type) is not true order by 1
  loop
    v_room := ${s}.room(v_type, c.limits -> v_type, ${s}.now());
    if v_room > 0 and (v_type <= c.last_locked) is not true then
      perform pg_advisory_xact_lock(hashtext('${s}.limits'), hashtext(v_type));
      c.last_locked := v_type;
    elsif v_room > 0 and not pg_try_advisory_xact_lock(hashtext('${s}.limits'), hashtext(v_type)) then
      c.contended := true;
      v_room := 0;
    end if;
    if v_room > 0 then
      v_room := ${s}.room(v_type, c.limits -> v_type, ${s}.now());
    end if;
    c.room := jsonb_set(coalesce(c.room, '{}'), array[v_type], v_room::text::jsonb);
    if v_room > 0 and c.limits -> v_type ? 'concurrencyPerTenant' then
      select jsonb_set(coalesce(c.running, '{}'), array[v_type], coalesce(jsonb_object_agg(tenant, runs), '{}'))
      into c.running from (
        select coalesce(tenant, '') as tenant, count(*) as runs from ${s}.leased_tasks where type = v_type group by 1
      ) counted;
    end if;
  end loop;
  return c;
end $$;

-- The candidates that the claim would take if it went through them in this order. Each limit lies
-- within the next: a tenant's, its type's, that of slow types, and the claim's own.
create or replace function ${s}.allowed(c ${s}.claim_state, p_candidates ${s}.candidate[]) returns ${s}.candidate[]
language plpgsql volatile
as $$
begin
  if c.room is not null then
    p_candidates := array(
      select one from (
        select one, place, row_number() over (partition by (one).type order by place) as nth from (
          select *, row_number() over (partition by (one).type, (one).tenant order by place) as nth
          from (select unnest(p_candidates) as one, generate_series(1, cardinality(p_candidates)) as place) placed
          where least(c.slots, (c.room ->> (one).type)::integer, case when (c.slow_slots is not null and c.types -> (one).type = 'true') then c.slow_slots end) > 0 and (((c.limits -> (one).type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[(one).type, (one).tenant])::integer, 0)) > 0) is not false
        ) of_tenant where (nth <= ((c.limits -> (one).type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[(one).type, (one).tenant])::integer, 0))) is not false
      ) of_type where nth <= least(c.slots, (c.room ->> (one).type)::integer, case when (c.slow_slots is not null and c.types -> (one).type = 'true') then c.slow_slots end) order by place
    );
  end if;
  if c.slow_slots is not null then
    p_candidates := array(
      select one from (
        select one, count(*) filter (where (c.slow_slots is not null and c.types -> (one).type = 'true')) over (rows unbounded preceding) as slow
        from (select unnest(p_candidates) as one) given
      ) counted where slow <= c.slow_slots or (c.slow_slots is not null and c.types -> (one).type = 'true') is not true
    );
  end if;
  return array(select one from (select unnest(p_candidates) as one) given where c.types ? (one).type limit c.slots);
end $$;

-- The lanes that have tasks to take, as queues.
create or replace function ${s}.due_lanes(c ${s}.claim_state) returns ${s}.candidate[]
language plpgsql volatile
as $$
begin
  return array(
    select row(q.type, q.tenant, null, null, null, null, null, null)::${s}.candidate from (
      select type, tenant from jsonb_object_keys(c.types) type, unnest(array['', null]) tenant
      where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0
    ) q, lateral (
      select from ${s}.tasks where type = q.type and lane = c.priority * 2 + (q.tenant is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
      order by next_run_at limit 1
    ) head
  );
end $$;

-- The first tasks of these queues together, as far as limits allow. It reads an equal share of each,
-- and then goes further only into the queues whose whole share got in.
create or replace function ${s}.merge_queues(c ${s}.claim_state, p_queues ${s}.candidate[]) returns ${s}.candidate[]
language plpgsql volatile
as $$
declare
  v_each integer := least(c.slots / greatest(cardinality(p_queues), 1) + 2, c.slots);
  v_open bigint[];
  v_best ${s}.candidate[] := '{}';
begin
  loop
    v_best := ${s}.allowed(c, array(
      select row(merged.*)::${s}.candidate from (
        select * from unnest(v_best) where seat not in (select unnest(v_open))
        union all
        select q.type, t.tenant, q.round + t.nth - 1, q.seat, t.due, t.id, t.tuple, t.bytes from (
          select type, tenant, round, ordinality as seat, greatest(least(v_each, least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end), ((c.limits -> type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[type, tenant])::integer, 0))), 0) as most from unnest(p_queues) with ordinality
          where v_best = '{}' or ordinality in (select unnest(v_open)) offset 0
        ) q, lateral (
          select *, row_number() over () as nth from (
            (select coalesce(tenant, '') as tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from ${s}.tasks
              where coalesce(q.tenant, '') = '' and type = q.type and lane = c.priority * 2 + (q.tenant is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
              order by next_run_at, id limit q.most)
            union all
            -- Asked for as a range, a tenant's tasks can come in order from no index but the right one.
            (select tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from ${s}.tasks
              where q.tenant <> '' and type = q.type and lane = c.priority * 2 + (q.tenant is distinct from '')::integer
                and tenant between q.tenant and q.tenant and next_run_at is not null and lost_count < c.lost_below and xmax <> all(c.lockers)
              order by tenant, next_run_at, id limit q.most)
          ) front
        ) t where t.due <= c.due
      ) merged
      -- By turn, or else by due time. One number sorts much faster than several columns.
      order by coalesce(round * cardinality(p_queues) + seat, date_part('epoch', due)), id
    ));
    v_open := array(select seat from unnest(v_best) group by seat having count(*) = v_each);
    exit when v_open = '{}' or v_each = c.slots;
    v_each := least(v_each * 4, c.slots);
  end loop;
  return v_best;
end $$;

-- Marks the tasks in these lanes that have fallen due, so that their tenants are found. In a flood,
-- one task of each tenant goes first, and later claims mark the rest.
create or replace function ${s}.mark_due(c ${s}.claim_state, p_types text[]) returns void
language plpgsql volatile
as $$
begin
  update ${s}.tasks set claimed_at = c.due where ctid = any(array(
    with fallen as materialized (
      select wanted.type, t.* from unnest(p_types) wanted(type), lateral (select ctid, tenant from ${s}.tasks
    where type = wanted.type and lane = c.priority * 2 + (null::text is distinct from '')::integer and tenant is not null and next_run_at is not null and (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) > '-infinity' and (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) <= c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
    order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) limit 200000) t
    )
    select ctid from ${s}.tasks where coalesce(next_run_at <= c.due, false) and ctid = any(array(
      (select min(ctid) from fallen group by type, tenant limit 5000)
      union all
      (select ctid from fallen limit 5000)
    )) for no key update skip locked
  ));
end $$;

-- Tenants of a type that have room, among them those whose tasks were due first. Stepping through
-- them is slow when they are many, and reading the lane in order is slow behind a full tenant's backlog,
-- so it tries both, a little further each time.
create or replace function ${s}.earliest_tenants(c ${s}.claim_state, p_type text) returns text[]
language plpgsql volatile
as $$
declare
  v_wanted constant integer := least(c.slots, (c.room ->> p_type)::integer, case when (c.slow_slots is not null and c.types -> p_type = 'true') then c.slow_slots end);
  v_steps integer := 10;
  v_tenants text[];
begin
  perform ${s}.mark_due(c, array[p_type]);
  loop
    v_tenants := array(with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", null::text collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from ${s}.tasks
          where type = p_type and lane = c.priority * 2 + (null::text is distinct from '')::integer and tenant is not null and next_run_at is not null and ((case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end), tenant) < (case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end, coalesce(steps.last, ''))
            and next_run_at <= c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
          order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, 200)
        ) stretch
      ) step where steps.tenants is not null and true
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where true and (((c.limits -> p_type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[p_type, tenant])::integer, 0)) > 0) is not false limit v_steps);
    exit when cardinality(v_tenants) < v_steps;
    v_tenants := array(
      select tenant from (
        select tenant, row_number() over () as place from (
          select tenant from ${s}.tasks where type = p_type and lane = c.priority * 2 + (null::text is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
          order by next_run_at, id limit v_steps * 20
        ) front
      ) placed group by tenant having ((c.limits -> p_type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[p_type, tenant])::integer, 0)) > 0 order by min(place) limit v_wanted
    );
    exit when cardinality(v_tenants) = v_wanted;
    v_steps := v_steps * 4;
  end loop;
  return v_tenants;
end $$;

-- The pairs of these lanes that are next in turn, as queues, with their types' ranks for seats. It finds
-- no more than the claim has slots for.
create or replace function ${s}.next_pairs(c ${s}.claim_state, p_lanes ${s}.candidate[]) returns ${s}.candidate[]
language plpgsql volatile
as $$
declare
  v_tenanted constant text[] := array(select type from unnest(p_lanes) where tenant is null);
  v_bare constant text[] := array(select type from unnest(p_lanes) where tenant = '');
  v_count integer := c.slots;
  v_found ${s}.candidate[];
  v_pairs ${s}.candidate[];
begin
  perform ${s}.mark_due(c, v_tenanted);
  loop
    v_found := array(
      select row(stretch.type, pair.tenant, stretch.round, stretch.rank, null, null, null, null)::${s}.candidate
      from (
        -- A type's tenants below its last one come in its present round, and the others in the next.
        select type, rank, round + part.later as round, part.bare, part.below, part.down_to
        from (select type, last, greatest(served, latest - (served is not null)::integer) as round,
      case when served is null then -2 else least(served, latest - 1) end as rank
    from (
      select wanted.type collate "C" as type, t.round as served, t.tenant as last, coalesce(max(t.round) over (), 0) as latest
      from jsonb_object_keys(c.types) wanted(type)
      left join lateral (select * from ${s}.turns where priority = c.priority and type = wanted.type limit 1) t on true
    ) stored) standing, lateral (
          values (0, false, last, null), ((last = '' is true)::integer, true, null, null), (1, false, null, last)
        ) part(later, bare, below, down_to)
        where case when part.bare then type in (select unnest(v_bare))
          else type in (select unnest(v_tenanted)) and case part.later when 0 then last is distinct from '' else last is not null end end
        order by 3, rank, type, part.bare offset 0
      ) stretch, lateral (
        select '' collate "C" as tenant where stretch.bare
        union all
        (select * from (with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", stretch.below collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from ${s}.tasks
          where type = stretch.type and lane = c.priority * 2 + (null::text is distinct from '')::integer and tenant is not null and next_run_at is not null and ((case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end), tenant) < (case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end, coalesce(steps.last, ''))
            and next_run_at <= c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
          order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, 200)
        ) stretch
      ) step where steps.tenants is not null and (steps.last >= stretch.down_to) is not false
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where (tenant >= stretch.down_to) is not false and (((c.limits -> stretch.type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[stretch.type, tenant])::integer, 0)) > 0) is not false) due
          where not stretch.bare
          limit least(c.slots, (c.room ->> stretch.type)::integer, case when (c.slow_slots is not null and c.types -> stretch.type = 'true') then c.slow_slots end))
      ) pair limit v_count
    );
    v_pairs := ${s}.allowed(c, v_found);
    exit when cardinality(v_found) < v_count or cardinality(v_pairs) = c.slots;
    v_count := v_count * 2;
  end loop;
  return v_pairs;
end $$;

-- The tasks of these lanes that are next in turn. The pairs of slow types are found apart, or the search for
-- quick ones would step through them all.
create or replace function ${s}.next_in_turn(c ${s}.claim_state, p_lanes ${s}.candidate[]) returns ${s}.candidate[]
language plpgsql volatile
as $$
declare
  v_part ${s}.claim_state := c;
  v_lanes ${s}.candidate[];
  v_pairs ${s}.candidate[] := '{}';
begin
  for v_part.slots, v_lanes in
    select case when slow then least(c.slots, c.slow_slots) else c.slots end, array_agg(lane)
    from (select lane, (c.slow_slots is not null and c.types -> type = 'true') as slow from unnest(p_lanes) lane where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0) paced group by slow
  loop
    v_pairs := v_pairs || ${s}.next_pairs(v_part, v_lanes);
  end loop;
  return ${s}.merge_queues(c, array(select pair from unnest(v_pairs) pair order by seat, type, tenant desc));
end $$;

-- Claims that take turns go one at a time, so that each starts where the last one ended.
create or replace function ${s}.pick_in_turn(c ${s}.claim_state) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_lanes ${s}.candidate[];
begin
  perform pg_advisory_xact_lock(hashtext('${s}.turns'), 0);
  c.room := null;
  v_lanes := ${s}.due_lanes(c);
  c := ${s}.with_room(c, v_lanes);
  c.picks := ${s}.next_in_turn(c, v_lanes);
  return c;
end $$;

-- concurrencyPerTenant bounds a tenant's share of a type's slots, but not of its rate limit. So where a
-- type has both, the due order decides how many of its tasks start, and turns decide whose.
create or replace function ${s}.share_starts(c ${s}.claim_state) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_type text;
  v_alone ${s}.claim_state := c;
begin
  for v_type, v_alone.slots in
    select type, count(*) from unnest(c.picks)
    where c.limits -> type ?& array['concurrencyPerTenant', 'rateLimit'] group by type
  loop
    v_alone.types := jsonb_build_object(v_type, c.types -> v_type);
    c.picks := ${s}.next_in_turn(v_alone, ${s}.due_lanes(v_alone))
      || array(select pick from unnest(c.picks) pick where type <> v_type);
  end loop;
  return c;
end $$;

-- The front of the priority's one queue usually has all that a claim wants. It looks at a little of it
-- first, in case that is filled by a backlog that it cannot take.
create or replace function ${s}.pick_in_order(c ${s}.claim_state) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_wanted integer := least(c.slots, 25);
  v_seen ${s}.candidate[];
begin
  c.room := null;
  loop
    v_seen := array(
      select row(type, tenant, null, null, due, id, tuple, bytes)::${s}.candidate from (
        select type, coalesce(tenant, '') as tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from ${s}.tasks
        where lane / 2 = c.priority and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers) order by next_run_at, id limit v_wanted + 25
      ) front
    );
    c := ${s}.with_room(c, v_seen);
    c.picks := ${s}.allowed(c, v_seen);
    exit when cardinality(c.picks) = c.slots or cardinality(v_seen) < v_wanted + 25;
    if cardinality(c.picks) < v_wanted then
      c := ${s}.pick_by_type(c);
      exit;
    end if;
    v_wanted := c.slots;
  end loop;
  return case when c.room is not null and c.limits @? '$.*.rateLimit' then ${s}.share_starts(c) else c end;
end $$;

-- The same picks, from a queue for each lane or, under concurrencyPerTenant, for each tenant.
create or replace function ${s}.pick_by_type(c ${s}.claim_state) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_lanes constant ${s}.candidate[] := ${s}.due_lanes(c);
begin
  c := ${s}.with_room(c, v_lanes);
  c.picks := ${s}.merge_queues(c, array(
    select row(lane.type, one.tenant, null, null, null, null, null, null)::${s}.candidate from unnest(v_lanes) lane, unnest(
      case when lane.tenant is null and c.limits -> lane.type ? 'concurrencyPerTenant'
        then ${s}.earliest_tenants(c, lane.type) else array[lane.tenant] end
    ) one(tenant) where least(c.slots, (c.room ->> lane.type)::integer, case when (c.slow_slots is not null and c.types -> lane.type = 'true') then c.slow_slots end) > 0
  ));
  return c;
end $$;

-- The first picks, up to the one whose payload passes p_bytes. Only reading a compressed one tells its size.
create or replace function ${s}.fitting(p_picks ${s}.candidate[], p_bytes bigint) returns ${s}.candidate[]
language plpgsql volatile
as $$
declare
  v_pick ${s}.candidate;
  v_count integer := 0;
begin
  if (select sum(coalesce(bytes, p_bytes)) from (select (unnest(p_picks)).bytes) sizes) < p_bytes then
    return p_picks;
  end if;
  foreach v_pick in array p_picks loop
    if v_pick.bytes is null then
      v_pick.bytes := (select octet_length(payload::text) from ${s}.tasks where ctid = v_pick.tuple);
    end if;
    p_bytes := p_bytes - coalesce(v_pick.bytes, 0);
    v_count := v_count + 1;
    exit when p_bytes <= 0;
  end loop;
  return p_picks[1:v_count];
end $$;

-- Keeps the picks that it can lock, and gives them slots. It notes who holds the others, so that the next
-- look passes over all that those transactions hold, however much that is.
create or replace function ${s}.lock_picks(c ${s}.claim_state) returns ${s}.claim_state
language plpgsql volatile
as $$
declare
  v_locked tid[];
begin
  v_locked := array(
    select ctid from ${s}.tasks
    where ctid = any(array(select (unnest(c.picks)).tuple)) and coalesce(next_run_at <= c.due, false)
    for no key update skip locked
  );
  if cardinality(v_locked) < cardinality(c.picks) then
    c.lockers := c.lockers || array(
      select distinct xmax::text from ${s}.tasks
      where ctid = any(array(select tuple from unnest(c.picks) except select unnest(v_locked))) and xmax <> '0'
    )::xid[];
    c.picks := array(select pick from unnest(c.picks) pick where tuple in (select unnest(v_locked)) is true);
  end if;
  c.slots := c.slots - cardinality(c.picks);
  if c.slow_slots is not null then
    c.slow_slots := c.slow_slots - (select count(*) from unnest(c.picks) where (c.slow_slots is not null and c.types -> type = 'true'));
  end if;
  return c;
end $$;

-- Leases the locked picks, and records the starts and turns that they use. It returns their priority and
-- seven values for each, split at control characters, which no value can hold, because building JSON for
-- each task would be a fifth of the work.
create or replace function ${s}.lease_picks(c ${s}.claim_state, p_worker text, p_lease uuid, p_duration bigint)
returns text
language plpgsql volatile
as $$
declare
  v_now constant timestamptz := ${s}.now();
  v_until constant timestamptz := v_now + p_duration * interval '1 ms';
  v_tasks text;
begin
  with leased as (
    update ${s}.tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
      lease = p_lease, worker = p_worker, lease_until = v_until
    from (select (unnest(c.picks)).tuple) pick where ctid = pick.tuple
    returning concat_ws(chr(31), '', id, type, coalesce(key, ''), coalesce(tenant, ''), (date_part('epoch', scheduled_for) * 1000)::bigint,
      coalesce(payload::text, ''),
      case when run_number > 0 or recurrence is not null or policy is not null or marks is not null then
        json_build_array(recurrence, policy, marks, (date_part('epoch', last_run_at) * 1000)::bigint,
          run_count, retry_count, lost_count, attempts, run_number)::text
      else '' end) as task
  )
  select concat(chr(30), c.priority, string_agg(task, '')) into v_tasks from leased;

  if c.room is not null and c.limits @? '$.*.rateLimit' then
    with started as (
      select type, count(*) from unnest(c.picks) where c.limits -> type ? 'rateLimit' group by type
    ), forgotten as (
      delete from ${s}.rate_starts where ctid = any(array(
        select old.ctid from started, lateral (
          select ctid from ${s}.rate_starts
          where type = started.type and granted_at <= c.due - ((c.limits -> started.type #>> '{rateLimit,per}')::float8 * interval '1 ms') order by granted_at
        ) old
      ))
    )
    insert into ${s}.rate_starts (type, granted_at, lease, count) select type, v_now, p_lease, count from started;
  end if;
  -- Picks that were made by turns come first.
  if (c.picks[1]).round is not null then
    insert into ${s}.turns (priority, type, round, tenant)
    select distinct on (type) c.priority, type, round, tenant from (
      select *, lead(type) over () as next_type from unnest(c.picks) where round is not null
    ) served where type is distinct from next_type order by type, round desc, tenant
    on conflict (priority, type) do update set round = excluded.round, tenant = excluded.tenant;
  end if;
  return v_tasks;
end $$;

-- The earliest time in a span at which a task of these types is due. It asks each type apart only where
-- the front of a priority is filled by other types.
create or replace function ${s}.first_due(p_types jsonb, p_after timestamptz, p_until timestamptz) returns timestamptz
language plpgsql volatile
as $$
begin
  return min(coalesce(
    (select next_run_at from (select type, next_run_at from ${s}.tasks where lane / 2 = level and next_run_at > p_after and next_run_at <= p_until order by next_run_at limit 25) front where p_types ? type limit 1),
    case when (select true from (select type, next_run_at from ${s}.tasks where lane / 2 = level and next_run_at > p_after and next_run_at <= p_until order by next_run_at offset 25 limit 1) beyond) then (
      select min((select next_run_at from ${s}.tasks where type = wanted and lane = level * 2 + tenanted and next_run_at > p_after and next_run_at <= p_until order by next_run_at limit 1))
      from jsonb_object_keys(p_types) wanted, generate_series(0, 1) tenanted
    ) end
  )) from generate_series(0, 9) level;
end $$;

-- When a task next falls due or a rate limit next frees one, and whether due tasks are left that wait
-- for something else. p_oldest is when the first task of any type fell due, if one has.
create or replace function ${s}.next_due(
  c ${s}.claim_state, p_oldest timestamptz, out o_next timestamptz, out o_held_back boolean
)
language plpgsql volatile
as $$
declare
  v_before constant timestamptz := coalesce(p_oldest - interval '1 ms', c.due);
  v_used_up text[];
begin
  o_next := ${s}.first_due(c.types, v_before, 'infinity');
  o_held_back := o_next <= c.due;
  if o_held_back is not true then
    return;
  end if;
  o_next := null;
  if c.limits @? '$.*.rateLimit' then
    select array_agg(l.type), min(starts.first + ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms')) into v_used_up, o_next
    from jsonb_each(c.limits) l(type, limits), lateral (
      select sum(count) as used, min(granted_at) as first from ${s}.rate_starts
      where type = l.type and granted_at > c.due - ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms')
    ) starts
    where l.limits ? 'rateLimit' and c.types ? l.type
      and case when starts.used >= (l.limits #>> '{rateLimit,max}')::bigint
        then ${s}.first_due(jsonb_build_object(l.type, false), v_before, c.due) is not null end;
  end if;
  o_next := least(o_next, ${s}.first_due(c.types, c.due, 'infinity'));
  o_held_back := v_used_up is null or ${s}.first_due(c.types - v_used_up, v_before, c.due) is not null;
end $$;

create or replace function ${s}.claim_tasks(
  p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limits jsonb,
  p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean, p_fair boolean
) returns text
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
set enable_incremental_sort = off
as $$
declare
  c ${s}.claim_state;
  v_oldest timestamptz;
  v_picked integer;
  v_claimed text := '';
  v_full boolean := false;
  v_next timestamptz;
  v_held_back boolean;
  v_lapse timestamptz;
begin
  -- An idle worker writes nothing, and so would never notice that its server is no longer the primary.
  if current_setting('transaction_read_only') = 'on' then
    raise read_only_sql_transaction using message = 'the server is read-only';
  end if;
  select p_types - array(select type from ${s}.paused_types order by type), p_limits, p_lost_below,
    p_limit, case when p_slow_limit < p_limit and p_types @? '$.* ? (@ == true)' then p_slow_limit end,
    ${s}.now(), '{}', false
  into c.types, c.limits, c.lost_below, c.slots, c.slow_slots, c.due, c.lockers, c.contended;

  for c.priority, c.since in
    select level, head.next_run_at from generate_series(9, 0, -1) level, lateral (
      select next_run_at from ${s}.tasks where lane / 2 = level and next_run_at <= c.due order by next_run_at limit 1
    ) head where c.slots > 0
  loop
    v_oldest := least(v_oldest, c.since);
    for look in 1 .. 1000 loop
      c := case when p_fair then ${s}.pick_in_turn(c) else ${s}.pick_in_order(c) end;
      v_picked := cardinality(c.picks);
      exit when v_picked = 0;
      c.picks := ${s}.fitting(c.picks, 4000000 - octet_length(v_claimed));
      c := ${s}.lock_picks(c);
      v_claimed := v_claimed || ${s}.lease_picks(c, p_worker, p_lease, p_duration);
      v_full := c.slots = 0 or octet_length(v_claimed) >= 4000000 or look = 1000;
      exit when v_full or cardinality(c.picks) = v_picked;
    end loop;
    exit when v_full;
  end loop;

  v_full := v_full or c.slots = 0 or c.contended or (c.slow_slots = 0 and p_slow_limit > 0) is true;
  if not v_full then
    select * into v_next, v_held_back from ${s}.next_due(c, v_oldest);
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from ${s}.leases where lease <> p_lease;
  end if;
  return json_build_array((date_part('epoch', ${s}.now()) * 1000)::bigint, v_full, (date_part('epoch', v_next) * 1000)::bigint, v_held_back, (date_part('epoch', v_lapse) * 1000)::bigint)::text
    || v_claimed;
end $$;

create or replace function ${s}.settle(p_id text, p_lease text, p_status text, p_next_run_at text, p_scheduled_for text, p_last_run_at text, p_run_count text, p_retry_count text, p_lost_count text, p_attempts text, p_run_number text, p_marks text, p_run_status text, p_attempt text, p_run_scheduled_for text, p_started_at text, p_duration text, p_worker text, p_result text, p_error text, p_logs text, p_progress text) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
set lock_timeout = '25ms'
as $$
declare
  v_now constant timestamptz := ${s}.now();
  v_all constant uuid[] := string_to_array(p_id, chr(31), '');
  v_ids uuid[] := v_all;
  v_settled uuid[];
  same_lease constant uuid := case when p_lease ^@ '=' then substr(p_lease, 2) end;
  same_status constant text := case when p_status ^@ '=' then substr(p_status, 2) end;
  same_next_run_at constant bigint := case when p_next_run_at ^@ '=' then substr(p_next_run_at, 2) end;
  same_scheduled_for constant bigint := case when p_scheduled_for ^@ '=' then substr(p_scheduled_for, 2) end;
  same_last_run_at constant bigint := case when p_last_run_at ^@ '=' then substr(p_last_run_at, 2) end;
  same_run_count constant bigint := case when p_run_count ^@ '=' then substr(p_run_count, 2) end;
  same_retry_count constant integer := case when p_retry_count ^@ '=' then substr(p_retry_count, 2) end;
  same_lost_count constant smallint := case when p_lost_count ^@ '=' then substr(p_lost_count, 2) end;
  same_attempts constant integer := case when p_attempts ^@ '=' then substr(p_attempts, 2) end;
  same_run_number constant bigint := case when p_run_number ^@ '=' then substr(p_run_number, 2) end;
  same_marks constant json := case when p_marks ^@ '=' then substr(p_marks, 2) end;
  same_run_status constant text := case when p_run_status ^@ '=' then substr(p_run_status, 2) end;
  same_attempt constant integer := case when p_attempt ^@ '=' then substr(p_attempt, 2) end;
  same_run_scheduled_for constant bigint := case when p_run_scheduled_for ^@ '=' then substr(p_run_scheduled_for, 2) end;
  same_started_at constant bigint := case when p_started_at ^@ '=' then substr(p_started_at, 2) end;
  same_duration constant bigint := case when p_duration ^@ '=' then substr(p_duration, 2) end;
  same_worker constant text := case when p_worker ^@ '=' then substr(p_worker, 2) end;
  same_result constant json := case when p_result ^@ '=' then substr(p_result, 2) end;
  same_error constant json := case when p_error ^@ '=' then substr(p_error, 2) end;
  same_logs constant json := case when p_logs ^@ '=' then substr(p_logs, 2) end;
  same_progress constant json := case when p_progress ^@ '=' then substr(p_progress, 2) end;
begin
  for attempt in 1 .. 2 loop
    begin
      with moved as (
        update ${s}.tasks t set status = coalesce(same_status, e.status::text), updated_at = v_now,
          next_run_at = to_timestamp((coalesce(same_next_run_at, e.next_run_at::bigint))::float8 / 1000),
          scheduled_for = to_timestamp((coalesce(same_scheduled_for, e.scheduled_for::bigint))::float8 / 1000),
          last_run_at = to_timestamp((nullif(coalesce(coalesce(same_last_run_at, e.last_run_at::bigint), coalesce(same_started_at, e.started_at::bigint)), -1))::float8 / 1000),
          run_count = coalesce(same_run_count, e.run_count::bigint), retry_count = coalesce(same_retry_count, e.retry_count::integer),
          lost_count = coalesce(same_lost_count, e.lost_count::smallint), attempts = coalesce(same_attempts, e.attempts::integer),
          run_number = coalesce(same_run_number, e.run_number::bigint), marks = coalesce(same_marks, e.marks::json),
          lease = null, worker = null, claimed_at = null, lease_until = null, lease_logs = null, lease_progress = null
        from (
          select unnest(v_ids) as id,
            unnest(case when same_lease is null then string_to_array(p_lease, chr(31), '') end) as lease,
            unnest(case when same_status is null then string_to_array(p_status, chr(31), '') end) as status,
            unnest(case when same_next_run_at is null then string_to_array(p_next_run_at, chr(31), '') end) as next_run_at,
            unnest(case when same_scheduled_for is null then string_to_array(p_scheduled_for, chr(31), '') end) as scheduled_for,
            unnest(case when same_last_run_at is null then string_to_array(p_last_run_at, chr(31), '') end) as last_run_at,
            unnest(case when same_run_count is null then string_to_array(p_run_count, chr(31), '') end) as run_count,
            unnest(case when same_retry_count is null then string_to_array(p_retry_count, chr(31), '') end) as retry_count,
            unnest(case when same_lost_count is null then string_to_array(p_lost_count, chr(31), '') end) as lost_count,
            unnest(case when same_attempts is null then string_to_array(p_attempts, chr(31), '') end) as attempts,
            unnest(case when same_run_number is null then string_to_array(p_run_number, chr(31), '') end) as run_number,
            unnest(case when same_marks is null then string_to_array(p_marks, chr(31), '') end) as marks,
            unnest(case when same_run_status is null then string_to_array(p_run_status, chr(31), '') end) as run_status,
            unnest(case when same_attempt is null then string_to_array(p_attempt, chr(31), '') end) as attempt,
            unnest(case when same_run_scheduled_for is null then string_to_array(p_run_scheduled_for, chr(31), '') end) as run_scheduled_for,
            unnest(case when same_started_at is null then string_to_array(p_started_at, chr(31), '') end) as started_at,
            unnest(case when same_duration is null then string_to_array(p_duration, chr(31), '') end) as duration,
            unnest(case when same_worker is null then string_to_array(p_worker, chr(31), '') end) as worker,
            unnest(case when same_result is null then string_to_array(p_result, chr(31), '') end) as result,
            unnest(case when same_error is null then string_to_array(p_error, chr(31), '') end) as error,
            unnest(case when same_logs is null then string_to_array(p_logs, chr(31), '') end) as logs,
            unnest(case when same_progress is null then string_to_array(p_progress, chr(31), '') end) as progress
        ) e
        where t.id = e.id and t.lease = coalesce(same_lease, e.lease::uuid) and t.lease_edits is null
        returning t.id, t.run_number, t.scheduled_for, t.type, t.tenant, e.run_status, e.attempt, e.run_scheduled_for,
          e.started_at, e.duration, e.worker, e.result, e.error, e.logs, e.progress
      ), recorded as (
        insert into ${s}.runs (
          task_id, number, scheduled_for, started_at, finished_at, attempt, status, type, tenant, worker,
          result, error, logs, progress
        )
        select id, run_number, coalesce(to_timestamp((coalesce(same_run_scheduled_for, e.run_scheduled_for::bigint))::float8 / 1000), scheduled_for),
          to_timestamp((coalesce(same_started_at, e.started_at::bigint))::float8 / 1000),
          to_timestamp((coalesce(same_started_at, e.started_at::bigint) + coalesce(coalesce(same_duration, e.duration::bigint), 0))::float8 / 1000),
          coalesce(same_attempt, e.attempt::integer), coalesce(same_run_status, e.run_status::text), type, tenant, coalesce(same_worker, e.worker::text),
          coalesce(same_result, e.result::json), coalesce(same_error, e.error::json),
          coalesce(same_logs, e.logs::json), coalesce(same_progress, e.progress::json)
        from moved e where coalesce(same_run_status, e.run_status::text) is not null
      )
      select array_agg(id) into v_settled from moved;
      exit;
    exception when lock_not_available or deadlock_detected then
      if attempt = 2 then
        raise;
      end if;
      -- The lock may have been the table's, which vacuum takes briefly. That one is worth waiting for.
      perform set_config('lock_timeout', '10s', true);
      v_ids := array(
        select (select t.id from ${s}.tasks t where t.id = wanted.id for no key update skip locked)
        from unnest(v_all) wanted(id)
      );
    end;
  end loop;
  if cardinality(v_settled) = cardinality(v_all) then
    return '[]';
  end if;
  return to_json(array(select unnest(v_all) except select unnest(v_settled)));
end $$;

create or replace function ${s}.checkpoint(p_tasks json, p_steps text) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
as $$
declare
  v_steps constant text[] := string_to_array(p_steps, chr(30));
  v_left uuid[];
  v_stale json;
begin
  select coalesce(array_agg(c.id) filter (where t.lease is distinct from c.lease or t.lease_edits is not null), '{}'),
    json_agg(c) filter (where t.lease = c.lease and t.lease_edits is null
      and (t.marks::text is distinct from c.marks or t.retry_count > 0 or t.lost_count > 0))
  into v_left, v_stale
  from json_to_recordset(p_tasks) c(id uuid, lease uuid, marks text) left join lateral (
    select lease, lease_edits, marks, retry_count, lost_count from ${s}.tasks
    where id = c.id limit 1 for no key update skip locked
  ) t on true;
  if v_stale is not null then
    update ${s}.tasks t set marks = c.marks::json, retry_count = 0, lost_count = 0
    from json_to_recordset(v_stale) c(id uuid, marks text) where t.id = c.id;
  end if;
  insert into ${s}.steps (task_id, journal, name, run_number, started_at, finished_at, wake_at, position, turn, children, pending, fatal, kind, status, event, value)
    select task_id::uuid, journal::bigint, name::text, run_number::bigint, to_timestamp((started_at)::float8 / 1000), to_timestamp((finished_at)::float8 / 1000), to_timestamp((wake_at)::float8 / 1000), position::integer, turn::integer, children::integer, pending::integer, fatal::boolean, kind::text, status::text, event::text, value::text
    from (
      select unnest(string_to_array((v_steps)[1], chr(31), '')) as task_id,
        unnest(string_to_array((v_steps)[2], chr(31), '')) as journal,
        unnest(string_to_array((v_steps)[3], chr(31), '')) as name,
        unnest(string_to_array((v_steps)[4], chr(31), '')) as run_number,
        unnest(string_to_array((v_steps)[5], chr(31), '')) as started_at,
        unnest(string_to_array((v_steps)[6], chr(31), '')) as finished_at,
        unnest(string_to_array((v_steps)[7], chr(31), '')) as wake_at,
        unnest(string_to_array((v_steps)[8], chr(31), '')) as position,
        unnest(string_to_array((v_steps)[9], chr(31), '')) as turn,
        unnest(string_to_array((v_steps)[10], chr(31), '')) as children,
        unnest(string_to_array((v_steps)[11], chr(31), '')) as pending,
        unnest(string_to_array((v_steps)[12], chr(31), '')) as fatal,
        unnest(string_to_array((v_steps)[13], chr(31), '')) as kind,
        unnest(string_to_array((v_steps)[14], chr(31), '')) as status,
        unnest(string_to_array((v_steps)[15], chr(31), '')) as event,
        unnest(string_to_array((v_steps)[16], chr(31), '')) as value
    ) n where task_id::uuid <> all(v_left)
    on conflict (task_id, journal, name) do update set
      run_number = excluded.run_number, started_at = excluded.started_at, finished_at = excluded.finished_at, wake_at = excluded.wake_at, position = excluded.position, turn = excluded.turn, children = excluded.children, pending = excluded.pending, fatal = excluded.fatal, kind = excluded.kind, status = excluded.status, event = excluded.event, value = excluded.value;
  return to_json(v_left);
end $$;

create or replace function ${s}.expired(p_types jsonb, p_limit integer) returns json
language plpgsql volatile
set enable_seqscan = off
set enable_bitmapscan = off
set enable_hashjoin = off
set enable_mergejoin = off
set enable_sort = off
set jit = off
set max_parallel_workers_per_gather = 0
set plan_cache_mode = force_generic_plan
as $$
declare
  v_now constant bigint := (date_part('epoch', ${s}.now()) * 1000)::bigint;
begin
  -- Most apps let nothing expire, and the query below is slow to plan on a new connection, as a cold tick has.
  if p_types = '{}' and (
    select id from ${s}.tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = '' order by ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) limit 1
  ) is null then
    return '{"ids": [], "nextAt": null}';
  end if;
  return (
    with recursive types as (
      select key collate "C" as type, value::bigint as after from jsonb_each_text(p_types)
    ), lanes as (
      select type, after, -1::smallint as lane from types
      union all
      select g.type, g.after, n.lane from lanes g, lateral (
        select lane from ${s}.tasks where type = g.type and lane > g.lane and next_run_at is not null
        order by lane, next_run_at limit 1
      ) n
    ), fronts as (
      select t.id, t.since + g.after + 1 as at from (select * from types union all select '', 0) g, lateral (
        (select id, ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) as since from ${s}.tasks
          where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = g.type and ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) < v_now - g.after order by 2 limit p_limit)
        union all
        (select id, ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) from ${s}.tasks
          where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = g.type and ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) >= v_now - g.after order by 2 limit 1)
      ) t
      union all
      select t.id, (date_part('epoch', t.scheduled_for) * 1000)::bigint + g.after + 1 from lanes g, lateral (
        (select id, scheduled_for from ${s}.tasks where type = g.type and lane = g.lane and attempts = 0 and case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null and next_run_at < to_timestamp((v_now - g.after)::float8 / 1000)
          order by next_run_at limit p_limit)
        union all
        (select id, scheduled_for from (
          select * from ${s}.tasks where type = g.type and lane = g.lane and next_run_at >= to_timestamp((v_now - g.after)::float8 / 1000)
          order by next_run_at limit 1
        ) head where attempts = 0 and case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null)
      ) t where g.lane >= 0
    )
    select json_build_object(
      'ids', coalesce((array_agg(id) filter (where at <= v_now))[1:p_limit], '{}'),
      'nextAt', min(at) filter (where at > v_now)
    ) from fronts
  );
end $$;

do $$
declare
  v_grant text;
begin
  for v_grant in
    with writers as (
      select distinct coalesce(nullif(grantee, 0)::regrole::text, 'public') as who
      from pg_class, aclexplode(coalesce(relacl, acldefault('r', relowner)))
      where oid = '${s}.tasks'::regclass and privilege_type in ('INSERT', 'UPDATE')
        and grantee <> (select oid from pg_roles where rolname = current_user)
    )
    select format('grant select, insert, update, delete on %s to %s', oid::regclass, who) from writers, pg_class
    where relnamespace = '${s}'::regnamespace
      and relname = any('{turns,steps,events,children}'::name[])
    union all
    select format('grant execute on function %s to %s', oid::regprocedure, who) from writers, pg_proc
    where pronamespace = '${s}'::regnamespace and proname = any('{insert_tasks,insert_or_lock_tasks,offer_tasks,rewrite_tasks,room,with_room,allowed,due_lanes,merge_queues,mark_due,earliest_tenants,next_pairs,next_in_turn,pick_in_turn,share_starts,pick_in_order,pick_by_type,fitting,lock_picks,lease_picks,first_due,next_due,claim_tasks,settle,checkpoint,expired}'::name[])
  loop
    execute v_grant;
  end loop;
end $$;
`;
}
