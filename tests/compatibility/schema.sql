-- The schema after all migrations, for reading. To regenerate it: pnpm update:schema

create unlogged table dueline.bookmarks (
  version bigint not null identity,
  since timestamp with time zone not null,
  moved_at timestamp with time zone not null,
  move_after timestamp with time zone not null,
  rebuild_after timestamp with time zone not null,
  open_xids xid8[] not null,
  open_since timestamp with time zone[] not null,
  lanes jsonb not null,
  claim_times timestamp with time zone[] not null,
  rebuilt_at timestamp with time zone not null,
  expiring jsonb not null,
  constraint bookmarks_pkey PRIMARY KEY (version)
);

create table dueline.children (
  task_id uuid not null,
  journal bigint not null,
  child_id uuid not null,
  position integer not null,
  step text collate "C" not null,
  type text collate "C" not null,
  status text,
  result text,
  error text,
  constraint children_child_id_key UNIQUE (child_id),
  constraint children_pkey PRIMARY KEY (task_id, journal, step, "position")
) with (fillfactor=70);

create table dueline.events (
  task_id uuid not null,
  number bigint not null identity,
  sent_at timestamp with time zone not null,
  journal bigint,
  refused boolean not null default false,
  name text collate "C" not null,
  id text collate "C",
  data text,
  constraint events_pkey PRIMARY KEY (task_id, number)
);

create table dueline.migrations (
  version integer not null,
  serves_from integer not null,
  applied_at timestamp with time zone not null default now(),
  constraint migrations_pkey PRIMARY KEY (version)
);

create table dueline.paused_types (
  type text collate "C" not null,
  paused_at timestamp with time zone not null,
  constraint paused_types_pkey PRIMARY KEY (type)
);

create table dueline.rate_starts (
  type text collate "C" not null,
  granted_at timestamp with time zone not null,
  lease uuid not null,
  count integer not null
);

create table dueline.rate_totals (
  type text collate "C" not null,
  version bigint not null,
  total bigint not null,
  oldest timestamp with time zone not null,
  constraint rate_totals_pkey PRIMARY KEY (type, version)
);

create table dueline.rounds (
  priority smallint not null,
  type text collate "C" not null,
  version bigint not null identity,
  round bigint not null,
  tenant text collate "C" not null,
  closed boolean not null,
  cutoff_at timestamp with time zone not null,
  cutoff_id uuid not null,
  constraint rounds_pkey PRIMARY KEY (priority, type, version)
);

create table dueline.runs (
  task_id uuid not null,
  number bigint not null,
  scheduled_for timestamp with time zone not null,
  started_at timestamp with time zone not null,
  finished_at timestamp with time zone not null,
  attempt integer not null,
  status text collate "C" not null,
  type text collate "C" not null,
  tenant text collate "C",
  worker text collate "C" not null,
  result json,
  error json,
  logs json,
  progress json,
  constraint runs_pkey PRIMARY KEY (task_id, number)
) with (autovacuum_vacuum_scale_factor=0.05, autovacuum_vacuum_cost_limit=2000);

create table dueline.steps (
  task_id uuid not null,
  journal bigint not null,
  run_number bigint not null,
  started_at timestamp with time zone not null,
  finished_at timestamp with time zone,
  wake_at timestamp with time zone,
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
  constraint steps_pkey PRIMARY KEY (task_id, journal, name)
) with (autovacuum_vacuum_scale_factor=0.05, autovacuum_vacuum_cost_limit=2000);

create table dueline.tasks (
  id uuid not null,
  created_at timestamp with time zone not null,
  updated_at timestamp with time zone not null,
  scheduled_for timestamp with time zone not null,
  next_run_at timestamp with time zone,
  last_run_at timestamp with time zone,
  claimed_at timestamp with time zone,
  lease_until timestamp with time zone,
  run_number bigint not null default 0,
  run_count bigint not null default 0,
  attempts integer not null default 0,
  retry_count integer not null default 0,
  lost_count smallint not null default 0,
  priority smallint not null,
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
  lease_progress json,
  constraint tasks_pkey PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_analyze_scale_factor=0.05, autovacuum_vacuum_cost_limit=2000);

create table dueline.turns (
  priority smallint not null,
  type text collate "C" not null,
  round bigint not null,
  tenant text collate "C" not null,
  constraint turns_pkey PRIMARY KEY (priority, type)
) with (fillfactor=30);

create table dueline.type_settings (
  type text collate "C" not null,
  retention jsonb,
  has_hook boolean not null,
  constraint type_settings_pkey PRIMARY KEY (type)
);

create table dueline.workers (
  id text collate "C" not null,
  kind text not null,
  types jsonb not null,
  concurrency integer not null,
  started_at timestamp with time zone not null,
  seen_at timestamp with time zone not null,
  stopped boolean not null default false,
  leases uuid[] not null,
  lease_until timestamp with time zone not null,
  declares jsonb,
  constraint workers_pkey PRIMARY KEY (id)
);

CREATE UNIQUE INDEX bookmarks_pkey ON dueline.bookmarks USING btree (version);

CREATE UNIQUE INDEX children_child_id_key ON dueline.children USING btree (child_id);

CREATE UNIQUE INDEX children_pkey ON dueline.children USING btree (task_id, journal, step, "position");

CREATE UNIQUE INDEX events_id ON dueline.events USING btree (task_id, id) WHERE (id IS NOT NULL);

CREATE UNIQUE INDEX events_pkey ON dueline.events USING btree (task_id, number);

CREATE INDEX events_taken ON dueline.events USING btree (task_id, journal) WHERE (journal IS NOT NULL);

CREATE INDEX events_unread ON dueline.events USING btree (task_id, number) WHERE (journal IS NULL);

CREATE UNIQUE INDEX migrations_pkey ON dueline.migrations USING btree (version);

CREATE UNIQUE INDEX paused_types_pkey ON dueline.paused_types USING btree (type);

CREATE INDEX rate_starts_by_type ON dueline.rate_starts USING btree (type, granted_at);

CREATE UNIQUE INDEX rate_totals_pkey ON dueline.rate_totals USING btree (type, version);

CREATE UNIQUE INDEX rounds_pkey ON dueline.rounds USING btree (priority, type, version);

CREATE INDEX runs_by_status ON dueline.runs USING btree (status, type, started_at);

CREATE INDEX runs_by_tenant ON dueline.runs USING btree (tenant, status, type, started_at) WHERE (tenant IS NOT NULL);

CREATE UNIQUE INDEX runs_pkey ON dueline.runs USING btree (task_id, number);

CREATE UNIQUE INDEX steps_pkey ON dueline.steps USING btree (task_id, journal, name);

CREATE INDEX tasks_backdated ON dueline.tasks USING btree (GREATEST(updated_at, claimed_at)) WHERE (next_run_at < GREATEST(updated_at, claimed_at));

CREATE INDEX tasks_by_status ON dueline.tasks USING btree (status, type, created_at);

CREATE INDEX tasks_by_tenant ON dueline.tasks USING btree (tenant, status, type, created_at) WHERE (tenant IS NOT NULL);

CREATE INDEX tasks_completed ON dueline.tasks USING btree (type, updated_at) WHERE (status = 'completed'::text);

CREATE INDEX tasks_due ON dueline.tasks USING btree (type, lane, next_run_at, id) WHERE (next_run_at IS NOT NULL);

CREATE INDEX tasks_due_by_tenant ON dueline.tasks USING btree (type, lane, tenant, next_run_at, id) WHERE ((next_run_at IS NOT NULL) AND (tenant IS NOT NULL));

CREATE INDEX tasks_expiring ON dueline.tasks USING btree ((
CASE
    WHEN (
    CASE
        WHEN ((policy ->> 'expiresAfter'::text) ~ '^[0-9]{1,15}$'::text) THEN ((policy ->> 'expiresAfter'::text))::bigint
        ELSE NULL::bigint
    END IS NULL) THEN type
    ELSE ''::text
END), ((((date_part('epoch'::text, (scheduled_for AT TIME ZONE 'UTC'::text)) * (1000)::double precision))::bigint + COALESCE(
CASE
    WHEN ((policy ->> 'expiresAfter'::text) ~ '^[0-9]{1,15}$'::text) THEN ((policy ->> 'expiresAfter'::text))::bigint
    ELSE NULL::bigint
END, (0)::bigint)))) WHERE ((next_run_at IS NOT NULL) AND ((attempts > 0) OR (
CASE
    WHEN ((policy ->> 'expiresAfter'::text) ~ '^[0-9]{1,15}$'::text) THEN ((policy ->> 'expiresAfter'::text))::bigint
    ELSE NULL::bigint
END IS NOT NULL)));

CREATE INDEX tasks_in_order ON dueline.tasks USING btree (((lane / 2)), next_run_at, id) WITH (deduplicate_items=off) WHERE (next_run_at IS NOT NULL);

CREATE UNIQUE INDEX tasks_key ON dueline.tasks USING btree (key, type, COALESCE(tenant, ''::text)) WHERE (key IS NOT NULL);

CREATE INDEX tasks_leased ON dueline.tasks USING btree (claimed_at) WITH (deduplicate_items=off) WHERE (lease_until IS NOT NULL);

CREATE UNIQUE INDEX tasks_pkey ON dueline.tasks USING btree (id) WITH (fillfactor='33');

CREATE INDEX tasks_recurring ON dueline.tasks USING btree (status, type, created_at) WHERE (recurrence IS NOT NULL);

CREATE INDEX tasks_seen_due ON dueline.tasks USING btree (type, lane, (
CASE
    WHEN (next_run_at <= GREATEST(updated_at, claimed_at)) THEN '-infinity'::timestamp with time zone
    ELSE next_run_at
END), tenant) WHERE ((next_run_at IS NOT NULL) AND (tenant IS NOT NULL));

CREATE INDEX tasks_unsuccessful ON dueline.tasks USING btree (type, updated_at) WHERE (status = ANY (ARRAY['failed'::text, 'cancelled'::text, 'expired'::text]));

CREATE INDEX tasks_winding_down ON dueline.tasks USING btree (type) WHERE ((lease IS NOT NULL) AND (status <> 'running'::text));

CREATE UNIQUE INDEX turns_pkey ON dueline.turns USING btree (priority, type);

CREATE UNIQUE INDEX type_settings_pkey ON dueline.type_settings USING btree (type);

CREATE UNIQUE INDEX workers_pkey ON dueline.workers USING btree (id) WITH (deduplicate_items=off);

create view dueline.leased_tasks as
 SELECT tasks.id,
    tasks.type,
    tasks.tenant,
    tasks.worker,
    tasks.lease,
    tasks.claimed_at,
    tasks.lease_until
   FROM dueline.tasks
  WHERE tasks.status = 'running'::text
UNION ALL
 SELECT tasks.id,
    tasks.type,
    tasks.tenant,
    tasks.worker,
    tasks.lease,
    tasks.claimed_at,
    tasks.lease_until
   FROM dueline.tasks
  WHERE tasks.lease IS NOT NULL AND tasks.status <> 'running'::text;

create view dueline.leases as
 SELECT id AS task_id,
    lease,
    GREATEST(lease_until, ( SELECT w.lease_until
           FROM dueline.workers w
          WHERE w.id = worker AND (lease = ANY (w.leases)))) AS lapses_at
   FROM dueline.leased_tasks t;

create type dueline.bookmark;

create sequence dueline.bookmarks_version_seq;

create type dueline.candidate;

create type dueline.claim_context;

create type dueline.claim_item;

create type dueline.claim_state;

create sequence dueline.events_number_seq;

create sequence dueline.rounds_version_seq;

CREATE OR REPLACE FUNCTION dueline.allowed(c dueline.claim_state, p_candidates dueline.candidate[])
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION dueline.bookmarked_lanes(p_lanes jsonb)
 RETURNS TABLE(type text, lane integer, places jsonb)
 LANGUAGE sql
 IMMUTABLE
AS $function$ select t.key, l.key::integer, l.value from jsonb_each(p_lanes) t, jsonb_each(t.value) l $function$;

CREATE OR REPLACE FUNCTION dueline.bookmarks_from_json(p_lanes jsonb)
 RETURNS dueline.bookmark[]
 LANGUAGE plpgsql
AS $function$
begin
  return array(
    select row(type, lane, tenant, place ->> 0, place ->> 1)::"dueline".bookmark from "dueline".bookmarked_lanes(p_lanes), lateral (
      select * from jsonb_each(places -> 'tenants') union all select null, places -> 'rest'
    ) one(tenant, place) where place is not null
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.bookmarks_to_json(p_all dueline.bookmark[], p_since timestamp with time zone)
 RETURNS jsonb
 LANGUAGE plpgsql
AS $function$
declare
  v_most constant integer := greatest(400 / greatest((select count(*) from (select from unnest(p_all) group by type, lane) lanes), 1), 4);
begin
  return coalesce(jsonb_object_agg(type, lanes), '{}') from (
    select type, jsonb_object_agg(lane, places) as lanes from (
      select type, lane, jsonb_strip_nulls(jsonb_build_object(
        'first', jsonb_agg(place) filter (where nth = 1) -> 0,
        'tenants', jsonb_object_agg(tenant, place) filter (where nth < rest),
        'rest', jsonb_agg(place) filter (where nth = rest) -> 0
      )) as places from (
        select *, jsonb_build_array(due, id) as place,
          least(min(nth) filter (where tenant is null) over (partition by type, lane), v_most + 1) as rest
        from (
          select *, row_number() over (partition by type, lane order by due, id) as nth from (
            select distinct on (type, lane, tenant) * from unnest(p_all) where due < p_since order by type, lane, tenant, due, id
          ) earliest
        ) numbered
      ) placed group by type, lane
    ) of_lane group by type
  ) of_type;
end $function$;

CREATE OR REPLACE FUNCTION dueline.checkpoint(p_tasks json, p_steps text)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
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
    select lease, lease_edits, marks, retry_count, lost_count from "dueline".tasks
    where id = c.id limit 1 for no key update skip locked
  ) t on true;
  if v_stale is not null then
    update "dueline".tasks t set marks = c.marks::json, retry_count = 0, lost_count = 0
    from json_to_recordset(v_stale) c(id uuid, marks text) where t.id = c.id;
  end if;
  insert into "dueline".steps (task_id, journal, name, run_number, started_at, finished_at, wake_at, position, turn, children, pending, fatal, kind, status, event, value)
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
end $function$;

CREATE OR REPLACE FUNCTION dueline.claim(p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean)
 RETURNS text
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_due constant timestamptz := "dueline".now();
  v_now timestamptz := v_due;
  v_until timestamptz;
  v_left integer := p_limit;
  v_slow_left integer := p_slow_limit;
  -- So that a batch of large payloads stays a reasonable message.
  v_bytes_left bigint := 4000000;
  -- For each limited type that has due tasks: how many may start.
  v_room jsonb := '{}';
  v_limited text[];
  -- The lanes that have due tasks, by priority. v_first to v_last are those of one priority.
  v_types text[];
  v_lanes smallint[];
  v_heads timestamptz[];
  v_first integer := 1;
  v_last integer;
  v_shares integer[];
  v_dry boolean[];
  v_type text;
  v_limits jsonb;
  v_slow boolean;
  v_want integer;
  v_ids uuid[];
  v_rows tid[];
  v_bytes bigint;
  v_largest integer;
  v_took integer;
  v_claimed text := '';
  v_more boolean;
  v_next timestamptz;
  v_lapse timestamptz;
begin
  -- The head of each lane that has tasks: one index probe each.
  with recursive lanes as (
    select wanted.type, -1::smallint as lane, null::timestamptz as head
    from jsonb_object_keys(p_types) wanted(type)
    where not exists (select from "dueline".paused_types p where p.type = wanted.type)
    union all
    select lanes.type, n.lane, n.next_run_at from lanes, lateral (
      select lane, next_run_at from "dueline".tasks
      where type = lanes.type and lane > lanes.lane and next_run_at is not null
      order by lane, next_run_at limit 1
    ) n
  )
  select array_agg(type) filter (where due), array_agg(lane) filter (where due), array_agg(head) filter (where due),
    array_agg(type) filter (where due and p_types -> type -> 'limits' <> 'null'), min(head) filter (where not due)
  into v_types, v_lanes, v_heads, v_limited, v_next
  from (select *, head <= v_due as due from lanes where lane >= 0 order by lane / 2 desc, head) sorted;
  if v_limited is not null then
    v_limited := array(select distinct unnest(v_limited) order by 1);
  end if;

  -- Claims of a limited type take turns, locking in name order. One that is full needs no turn.
  foreach v_type in array coalesce(v_limited, '{}') loop
    v_want := "dueline".room(v_type, p_types -> v_type -> 'limits', v_now);
    if v_want > 0 then
      perform pg_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_type));
      v_now := "dueline".now();
      v_want := "dueline".room(v_type, p_types -> v_type -> 'limits', v_now);
    end if;
    v_room := jsonb_set(v_room, array[v_type], v_want::text::jsonb);
  end loop;
  v_until := v_now + p_duration * interval '1 ms';

  <<priorities>>
  while v_lanes[v_first] is not null loop
    v_last := v_first;
    while v_lanes[v_last + 1] / 2 = v_lanes[v_first] / 2 loop
      v_last := v_last + 1;
    end loop;
    if v_last > v_first then
      v_shares := "dueline".shares(p_types, v_room, v_types[v_first:v_last], v_lanes[v_first:v_last], v_due,
        v_left, v_slow_left, p_lost_below);
    end if;
    -- Each lane takes its share. Then each may take what is left, since a share can turn out locked.
    for pass in case when v_last > v_first then 1 else 2 end .. 2 loop
      for i in v_first .. v_last loop
        v_type := v_types[i];
        v_limits := nullif(p_types -> v_type -> 'limits', 'null');
        v_slow := p_types -> v_type -> 'slow' = 'true';
        v_want := least(case when pass = 1 then v_shares[i - v_first + 1] end, v_left,
          (v_room ->> v_type)::integer, case when v_slow then v_slow_left end);
        continue when v_want <= 0 or v_dry[i] is true;

        if v_limits -> 'concurrencyPerTenant' is null then
          select array_agg(ctid), sum(bytes), max(bytes) into v_rows, v_bytes, v_largest from (
            select ctid, pg_column_size(payload) * case when pg_column_compression(payload) is null then 1 else 30 end as bytes from "dueline".tasks
            where type = v_type and lane = v_lanes[i] and next_run_at between v_heads[i] and v_due
              and lost_count < p_lost_below
            order by next_run_at, id limit v_want for no key update skip locked
          ) picked;
        else
          v_ids := "dueline".within_tenant_limit(v_type, v_lanes[i],
            (v_limits ->> 'concurrencyPerTenant')::integer, v_want, v_due, p_lost_below);
          select array_agg(picked.ctid), sum(bytes), max(bytes) into v_rows, v_bytes, v_largest
          from unnest(v_ids) wanted(id), lateral (
            select ctid, pg_column_size(payload) * case when pg_column_compression(payload) is null then 1 else 30 end as bytes, next_run_at from "dueline".tasks
            where id = wanted.id limit 1 for no key update skip locked
          ) picked
          where picked.next_run_at <= v_due;
        end if;
        if v_bytes > v_bytes_left then
          v_rows := v_rows[1:greatest(v_bytes_left / v_largest, 1)];
        end if;
        v_took := coalesce(cardinality(v_rows), 0);
        v_dry[i] := v_took < v_want;
        continue when v_took = 0;

        with claimed as (
          update "dueline".tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
            lease = p_lease, worker = p_worker, lease_until = v_until
          where ctid = any(v_rows)
          returning concat(chr(31), id, chr(31), key, chr(31), tenant, chr(31), (date_part('epoch', scheduled_for) * 1000)::bigint,
            chr(31), payload, chr(31),
            case when run_number > 0 or recurrence is not null or policy is not null or marks is not null then
              json_build_array(recurrence, policy, marks, (date_part('epoch', last_run_at) * 1000)::bigint,
                run_count, retry_count, lost_count, attempts, run_number)
            end) as task
        )
        select v_claimed || chr(30) || json_build_array(v_type, v_lanes[i] / 2)::text || string_agg(task, '')
        into v_claimed from claimed;

        v_left := v_left - v_took;
        v_slow_left := v_slow_left - case when v_slow then v_took else 0 end;
        v_bytes_left := v_bytes_left - coalesce(v_bytes, 0);
        if v_limits is not null then
          v_room := jsonb_set(v_room, array[v_type], ((v_room ->> v_type)::integer - v_took)::text::jsonb);
          if v_limits -> 'rateLimit' is not null then
            delete from "dueline".rate_starts where type = v_type
              and granted_at <= v_now - (v_limits #>> '{rateLimit,per}')::float8 * interval '1 ms';
            insert into "dueline".rate_starts values (v_type, v_now, p_lease, v_took);
          end if;
        end if;
        exit priorities when v_left = 0 or v_bytes_left <= 0;
      end loop;
    end loop;
    v_first := v_last + 1;
  end loop;

  v_more := v_left = 0 or v_bytes_left <= 0 or (v_slow_left = 0 and p_slow_limit > 0);
  if v_more then
    v_next := null;
  elsif v_lanes is not null then
    select least(v_next, min((
      select next_run_at from "dueline".tasks where type = l.type and lane = l.lane and next_run_at > v_due
      order by next_run_at limit 1
    ))) into v_next from unnest(v_types, v_lanes) l(type, lane);
    if v_limited is not null then
      select least(v_next, min(period + (
        select granted_at from "dueline".rate_starts where type = r.type and granted_at > v_now - period
        order by granted_at limit 1
      ))) into v_next
      from jsonb_each_text(v_room) r(type, room),
        lateral (select (p_types -> r.type #>> '{limits,rateLimit,per}')::float8 * interval '1 ms' as period) p
      where r.room = '0';
    end if;
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from "dueline".leases where lease <> p_lease;
  end if;

  return json_build_array((date_part('epoch', "dueline".now()) * 1000)::bigint, v_more, (date_part('epoch', v_next) * 1000)::bigint, (date_part('epoch', v_lapse) * 1000)::bigint)::text || v_claimed;
end $function$;

CREATE OR REPLACE FUNCTION dueline.claim_tasks(p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limits jsonb, p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean, p_fair boolean)
 RETURNS text
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET enable_incremental_sort TO 'off'
AS $function$
declare
  c "dueline".claim_state;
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
  select p_types - array(select type from "dueline".paused_types order by type), p_limits, p_lost_below,
    p_limit, case when p_slow_limit < p_limit and p_types @? '$.* ? (@ == true)' then p_slow_limit end,
    "dueline".now(), '{}', false
  into c.types, c.limits, c.lost_below, c.slots, c.slow_slots, c.due, c.lockers, c.contended;

  for c.priority, c.since in
    select level, head.next_run_at from generate_series(9, 0, -1) level, lateral (
      select next_run_at from "dueline".tasks where lane / 2 = level and next_run_at <= c.due order by next_run_at limit 1
    ) head where c.slots > 0
  loop
    v_oldest := least(v_oldest, c.since);
    for look in 1 .. 1000 loop
      c := case when p_fair then "dueline".pick_in_turn(c) else "dueline".pick_in_order(c) end;
      v_picked := cardinality(c.picks);
      exit when v_picked = 0;
      c.picks := "dueline".fitting(c.picks, 4000000 - octet_length(v_claimed));
      c := "dueline".lock_picks(c);
      v_claimed := v_claimed || "dueline".lease_picks(c, p_worker, p_lease, p_duration);
      v_full := c.slots = 0 or octet_length(v_claimed) >= 4000000 or look = 1000;
      exit when v_full or cardinality(c.picks) = v_picked;
    end loop;
    exit when v_full;
  end loop;

  v_full := v_full or c.slots = 0 or c.contended or (c.slow_slots = 0 and p_slow_limit > 0) is true;
  if not v_full then
    select * into v_next, v_held_back from "dueline".next_due(c, v_oldest);
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from "dueline".leases where lease <> p_lease;
  end if;
  return json_build_array((date_part('epoch', "dueline".now()) * 1000)::bigint, v_full, (date_part('epoch', v_next) * 1000)::bigint, v_held_back, (date_part('epoch', v_lapse) * 1000)::bigint)::text
    || v_claimed;
end $function$;

CREATE OR REPLACE FUNCTION dueline.claim_tasks(p_worker text, p_lease uuid, p_duration bigint, p_types jsonb, p_limits jsonb, p_limit integer, p_slow_limit integer, p_lost_below integer, p_watch_leases boolean, p_fair boolean, p_lookahead bigint)
 RETURNS text
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET enable_incremental_sort TO 'off'
AS $function$
declare
  c "dueline".claim_context;
  v_dead bigint := (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass));
  b "dueline".bookmarks;
  v_bookmarked integer[];
  v_oldest timestamptz;
  v_picked integer;
  v_claimed text := '';
  v_full boolean := false;
  v_next timestamptz;
  v_held_back boolean;
  v_lapse timestamptz;
begin
  -- A claim that finds nothing writes nothing. Without this, an idle worker would not notice that it is on a standby.
  if current_setting('transaction_read_only') = 'on' then
    raise read_only_sql_transaction using message = 'the server is read-only';
  end if;
  select p_types - array(select type from "dueline".paused_types order by type), p_limits, p_lost_below,
    p_limit, case when p_slow_limit < p_limit and p_types @? '$.* ? (@ == true)' then p_slow_limit end,
    "dueline".now(), '{}', false, (select version from "dueline".bookmarks order by version desc limit 1)
  into c.types, c.limits, c.lost_below, c.slots, c.slow_slots, c.due, c.lockers, c.contended, b.version;
  if b.version is not null then
    b := "dueline".read_bookmarks(null);
    c.bookmarks := b.lanes;
    v_bookmarked := array(select lane / 2 from "dueline".bookmarked_lanes(b.lanes) where c.types ? type);
  end if;

  for c.priority, c.since in
    select level, coalesce(head.next_run_at, c.due) from generate_series(9, 0, -1) level left join lateral (
      select next_run_at from "dueline".tasks
      where lane / 2 = level and next_run_at between coalesce(b.since, '-infinity') and c.due
      order by next_run_at limit 1
    ) head on true
    where c.slots > 0 and (head.next_run_at is not null or level = any(v_bookmarked))
  loop
    v_oldest := least(v_oldest, c.since);
    for try in 1 .. 1000 loop
      c := case when p_fair then "dueline".pick_in_turn_order(c) else "dueline".pick_in_due_order(c) end;
      v_picked := cardinality(c.picks);
      exit when v_picked = 0;
      c.picks := "dueline".picks_that_fit(c.picks, 4000000 - octet_length(v_claimed));
      c := "dueline".lock_free_picks(c, try);
      v_claimed := v_claimed || "dueline".lease_locked_picks(c, p_worker, p_lease, p_duration);
      v_full := c.slots = 0 or octet_length(v_claimed) >= 4000000 or try = 1000;
      exit when v_full or cardinality(c.picks) = v_picked;
    end loop;
    exit when v_full;
  end loop;

  v_full := v_full or c.slots = 0 or c.contended or (c.slow_slots = 0 and p_slow_limit > 0) is true;
  if not v_full then
    c.since := coalesce(v_oldest - interval '1 ms', c.due);
    select * into v_next, v_held_back
    from "dueline".find_next_due(c, coalesce(c.due + p_lookahead * interval '1 ms', 'infinity'));
  end if;
  if p_watch_leases then
    select min(lapses_at) into v_lapse from "dueline".lease_lapses() where lease <> p_lease;
  end if;
  v_dead := (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass)) - v_dead;
  if (case when b.version is null then v_dead >= 500 + 6 * (p_limit - c.slots)
    else (p_limit - c.slots) >= 200 or v_dead >= 200 + pg_column_size(b.lanes) / 20 and clock_timestamp() >= b.move_after end) then
    perform "dueline".keep_bookmarks(c, b, p_fair);
  end if;

  -- PostgreSQL sends a long answer before it commits. If the worker has frozen, the server waits with the claim's locks
  -- held, and no timeout on statements or idle transactions ends that. This has the kernel drop the connection.
  if octet_length(v_claimed) > 4000 then
    perform set_config('tcp_user_timeout', '8000', true);
  end if;
  return json_build_array((date_part('epoch', "dueline".now()) * 1000)::bigint, v_full, (date_part('epoch', v_next) * 1000)::bigint, v_held_back, (date_part('epoch', v_lapse) * 1000)::bigint,
    b.rebuild_after <= clock_timestamp())::text || v_claimed;
end $function$;

CREATE OR REPLACE FUNCTION dueline.count_room(c dueline.claim_context, p_types text[], p_counted text[])
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_counted constant text[] := array(select type from unnest(p_types) type where c.limits -> type ?| p_counted);
  v_totals jsonb;
  v_by_tenant jsonb;
begin
  if v_counted <> '{}' then
    select jsonb_object_agg(type, total), jsonb_object_agg(type, by_tenant) into v_totals, v_by_tenant from (
      select type, sum(runs) as total, jsonb_object_agg(tenant, runs) as by_tenant from (
        select type, coalesce(tenant, '') as tenant, count(*) as runs from "dueline".leased_now(v_counted) group by 1, 2
      ) of_tenant group by type
    ) of_type;
    c.running := (coalesce(c.running, '{}') - v_counted) || coalesce(v_by_tenant, '{}');
  end if;
  select coalesce(c.room, '{}') || jsonb_object_agg(type,
    "dueline".room_beside(coalesce((v_totals ->> type)::bigint, 0), type, c.limits -> type, "dueline".now()))
  into c.room from unnest(p_types) type;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.due_lanes(c dueline.claim_state)
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
begin
  return array(
    select row(q.type, q.tenant, null, null, null, null, null, null)::"dueline".candidate from (
      select type, tenant from jsonb_object_keys(c.types) type, unnest(array['', null]) tenant
      where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0
    ) q, lateral (
      select from "dueline".tasks where type = q.type and lane = c.priority * 2 + (q.tenant is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
      order by next_run_at limit 1
    ) head
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.earliest_tenants(c dueline.claim_state, p_type text)
 RETURNS text[]
 LANGUAGE plpgsql
AS $function$
declare
  v_wanted constant integer := least(c.slots, (c.room ->> p_type)::integer, case when (c.slow_slots is not null and c.types -> p_type = 'true') then c.slow_slots end);
  v_steps integer := 10;
  v_tenants text[];
begin
  perform "dueline".mark_due(c, array[p_type]);
  loop
    v_tenants := array(with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", null::text collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from "dueline".tasks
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
          select tenant from "dueline".tasks where type = p_type and lane = c.priority * 2 + (null::text is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
          order by next_run_at, id limit v_steps * 20
        ) front
      ) placed group by tenant having ((c.limits -> p_type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[p_type, tenant])::integer, 0)) > 0 order by min(place) limit v_wanted
    );
    exit when cardinality(v_tenants) = v_wanted;
    v_steps := v_steps * 4;
  end loop;
  return v_tenants;
end $function$;

CREATE OR REPLACE FUNCTION dueline.expired(p_types jsonb, p_limit integer)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  -- Workers of earlier releases call this too, and would never remove bookmarks that a later one has left.
  b constant "dueline".bookmarks := case when (select rebuild_after from "dueline".bookmarks order by version desc limit 1) > clock_timestamp() - interval '10 min'
    then "dueline".read_bookmarks(null) end;
  v_now constant bigint := (date_part('epoch', "dueline".now()) * 1000)::bigint;
  v_horizon constant bigint := case when b.version is not null then v_now + 30000 end;
  v_until constant bigint := coalesce(v_horizon, 9e15);
begin
  -- Most apps let nothing expire, and the query below is slow to plan on a new connection, as a cold tick has.
  if p_types = '{}' and b.version is null then
    if (select id from "dueline".tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = '' order by ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) limit 1) is null then
      return '{"ids": [], "nextAt": null}';
    end if;
  end if;
  return (
    with recursive types as (
      select key collate "C" as type, value::bigint as after from jsonb_each_text(p_types)
    ), groups as (
      -- A task that is written behind this bound has expired already. The bookmarks' next whole scan finds it.
      select *, coalesce(least((b.expiring ->> type)::bigint, (date_part('epoch', b.rebuilt_at) * 1000)::bigint - after), -9e15::bigint) as start
      from (select * from types union all select '', 0) named
    ), stepped as (
      select type, after, -1::smallint as lane from types where b.version is null
      union all
      select g.type, g.after, n.lane from stepped g, lateral (
        select lane from "dueline".tasks where type = g.type and lane > g.lane and next_run_at is not null
        order by lane, next_run_at limit 1
      ) n
    ), lanes as (
      select *, to_timestamp((v_now - after)::float8 / 1000) as cutoff, coalesce((b.lanes #>> array[type, lane::text, 'first', '0'])::timestamptz, b.since, '-infinity') as first_due,
        coalesce((b.lanes #>> array[type, lane::text, 'first', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid) as first_id
      from (
        select * from stepped where lane >= 0
        union all
        select type, after, generate_series(0, 19) from types where b.version is not null
      ) listed
    ), fronts as (
      select t.id, t.since + g.after + 1 as at from groups g, lateral (
        (select id, ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) as since from "dueline".tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = g.type and ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) >= g.start and ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) < v_now - g.after order by 2 limit p_limit)
        union all
        (select id, ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) from "dueline".tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) = g.type and ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) between v_now - g.after and v_until - g.after order by 2 limit 1)
      ) t
      union all
      select t.id, (date_part('epoch', t.scheduled_for) * 1000)::bigint + g.after + 1 from lanes g, lateral (
        (select id, scheduled_for from "dueline".tasks where type = g.type and lane = g.lane and attempts = 0 and case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null
          and (next_run_at, id) >= (g.first_due, g.first_id) and next_run_at < g.cutoff order by next_run_at, id limit p_limit)
        union all
        (select id, scheduled_for from (
          select * from "dueline".tasks where type = g.type and lane = g.lane and next_run_at <= to_timestamp((v_until - g.after)::float8 / 1000) and (next_run_at, id)
            >= (greatest(g.first_due, g.cutoff), case when g.first_due >= g.cutoff then g.first_id else '00000000-0000-0000-0000-000000000000'::uuid end)
          order by next_run_at, id limit 1
        ) head where attempts = 0 and case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null)
      ) t
    )
    select json_build_object(
      'ids', coalesce((array_agg(id) filter (where at <= v_now))[1:p_limit], '{}'),
      'nextAt', least(min(at) filter (where at > v_now), v_horizon)
    ) from fronts
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.find_next_due(c dueline.claim_context, p_until timestamp with time zone, OUT o_next timestamp with time zone, OUT o_held_back boolean)
 RETURNS record
 LANGUAGE plpgsql
AS $function$
declare
  v_used_up text[];
begin
  o_next := "dueline".first_due(c.types, c.since, p_until);
  o_held_back := o_next <= c.due or c.bookmarks <> '{}' and "dueline".is_due_at_bookmarks(c, c.types);
  if o_held_back is not true then
    return;
  end if;
  o_next := null;
  if c.limits @? '$.*.rateLimit' then
    select array_agg(l.type), min(((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms') + (
      select granted_at from "dueline".rate_starts where type = l.type and granted_at > c.due - ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms') order by granted_at limit 1
    )) into v_used_up, o_next
    from jsonb_each(c.limits) l(type, limits)
    where l.limits ? 'rateLimit' and c.types ? l.type
      and case when ("dueline".first_due(jsonb_build_object(l.type, false), c.since, c.due) is not null or "dueline".is_due_at_bookmarks(c, jsonb_build_object(l.type, false)))
        then coalesce((
    select kept.total - (
      select coalesce(sum(count), 0) from "dueline".rate_starts where type = kept.type and granted_at between kept.oldest and c.due - ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms')
    ) from (select * from "dueline".rate_totals where type = l.type order by version desc limit 1) kept
  ), 0) >= (l.limits #>> '{rateLimit,max}')::bigint end;
  end if;
  o_next := least(o_next, "dueline".first_due(c.types, c.due, p_until));
  o_held_back := v_used_up is null or ("dueline".first_due(c.types - v_used_up, c.since, c.due) is not null or "dueline".is_due_at_bookmarks(c, c.types - v_used_up));
end $function$;

CREATE OR REPLACE FUNCTION dueline.find_places(b dueline.bookmarks, p_until timestamp with time zone, p_tenants jsonb)
 RETURNS dueline.bookmark[]
 LANGUAGE plpgsql
AS $function$
declare
  v_old constant "dueline".bookmark[] := "dueline".bookmarks_from_json(b.lanes);
  v_places "dueline".bookmark[];
  v_place "dueline".bookmark;
  v_lane record;
  v_tenants text[];
begin
  v_places := array(
    select row(old.type, old.lane, old.tenant, t.next_run_at, t.id)::"dueline".bookmark from unnest(v_old) old, lateral (
      select next_run_at, id from "dueline".tasks
      where type = old.type and lane = old.lane and tenant is not null and next_run_at is not null
        and (tenant, next_run_at, id) >= (old.tenant, old.due, old.id) and (tenant, next_run_at) < (old.tenant, p_until)
      order by tenant, next_run_at, id limit 1
    ) t where old.tenant is not null
  );
  for v_lane in
    select *, greatest(400 / greatest(count(*) over (), 1), 4) as most from (
      select distinct on (type, lane) * from (
        select type, lane, due, id from unnest(v_old) where tenant is null
        union all
        select t.type, t.lane, min(t.next_run_at), '00000000-0000-0000-0000-000000000000'::uuid from generate_series(0, 9) level, lateral (
          select type, lane, next_run_at from "dueline".tasks
          where lane / 2 = level and next_run_at >= b.since and next_run_at < p_until order by next_run_at offset 0
        ) t where b.since > '-infinity' group by 1, 2
        union all
        -- With no old bookmarks to start from, it jumps from each lane's first task to the next lane's.
        (with recursive heads as (
          (select type, lane, next_run_at, id from "dueline".tasks where next_run_at is not null and b.since = '-infinity'
            order by type, lane, next_run_at, id limit 1)
          union all
          select following.* from heads, lateral (select type, lane, next_run_at, id from "dueline".tasks where next_run_at is not null and (type, lane) > (heads.type, heads.lane)
            order by type, lane, next_run_at, id limit 1) following
        ) select * from heads)
      ) starts order by type, lane, due, id
    ) lanes
  loop
    if v_lane.lane % 2 = 0 or not p_tenants ? v_lane.type then
      v_places := v_places || array(select row(type, lane, null, next_run_at, id)::"dueline".bookmark from (select type, lane, tenant, next_run_at, id from "dueline".tasks
        where type = v_lane.type and lane = v_lane.lane and (next_run_at, id) >= (v_lane.due, v_lane.id) and next_run_at < p_until
        order by next_run_at, id limit 1) t);
      continue;
    end if;
    v_tenants := array(select tenant from unnest(v_places) where type = v_lane.type and lane = v_lane.lane);
    for v_place in select type, lane, tenant, next_run_at, id from "dueline".tasks
        where type = v_lane.type and lane = v_lane.lane and (next_run_at, id) >= (v_lane.due, v_lane.id) and next_run_at < p_until
        order by next_run_at, id loop
      continue when v_place.tenant = any(v_tenants);
      if cardinality(v_tenants) >= least(v_lane.most, (p_tenants ->> v_lane.type)::integer) then
        v_place.tenant := null;
      end if;
      v_places := v_places || v_place;
      exit when v_place.tenant is null;
      v_tenants := v_tenants || v_place.tenant;
    end loop;
  end loop;
  return v_places;
end $function$;

CREATE OR REPLACE FUNCTION dueline.first_due(p_types jsonb, p_after timestamp with time zone, p_until timestamp with time zone)
 RETURNS timestamp with time zone
 LANGUAGE plpgsql
AS $function$
begin
  return min(coalesce(
    (select next_run_at from (select type, next_run_at from "dueline".tasks where lane / 2 = level and next_run_at > p_after and next_run_at <= p_until order by next_run_at limit 25) front where p_types ? type limit 1),
    case when (select true from (select type, next_run_at from "dueline".tasks where lane / 2 = level and next_run_at > p_after and next_run_at <= p_until order by next_run_at offset 25 limit 1) beyond) then (
      select min((select next_run_at from "dueline".tasks where type = wanted and lane = level * 2 + tenanted and next_run_at > p_after and next_run_at <= p_until order by next_run_at limit 1))
      from jsonb_object_keys(p_types) wanted, generate_series(0, 1) tenanted
    ) end
  )) from generate_series(0, 9) level;
end $function$;

CREATE OR REPLACE FUNCTION dueline.first_of_queues(c dueline.claim_context, p_queues dueline.claim_item[])
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
declare
  v_each integer := least(c.slots / greatest(cardinality(p_queues), 1) + 2, c.slots);
  v_open bigint[];
  v_best "dueline".claim_item[] := '{}';
begin
  loop
    v_best := "dueline".within_limits(c, array(
      select row(merged.*)::"dueline".claim_item from (
        select * from unnest(v_best) where rank not in (select unnest(v_open))
        union all
        select q.type, t.tenant, q.round + t.nth - 1, q.rank, q.same_round and t.nth = 1, t.due, t.arrived, t.id, t.tuple, t.bytes
        from (
          select type, tenant, round, ordinality as rank, same_round, greatest(least(v_each, least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end), ((c.limits -> type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[type, tenant])::integer, 0))), 0) as most from unnest(p_queues) with ordinality
          where v_best = '{}' or ordinality in (select unnest(v_open)) offset 0
        ) q, lateral (
          select *, row_number() over () as nth from (
            (select coalesce(tenant, '') as tenant, next_run_at as due, greatest(next_run_at, created_at) as arrived, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks where type = q.type and lane = (c.priority * 2 + (q.tenant is distinct from '')::integer)
    and (next_run_at, id) >= (coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid)) and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
              order by next_run_at, id limit case when q.tenant <> '' then 0 else q.most end)
            union all
            (select tenant, next_run_at as due, greatest(next_run_at, created_at) as arrived, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks where type = q.type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null
    and (tenant, next_run_at, id) >= (q.tenant, coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + 1)::text, 'tenants', q.tenant, '0'])::timestamptz, (c.bookmarks #>> array[q.type, (c.priority * 2 + 1)::text, 'rest', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + 1)::text, 'tenants', q.tenant, '1'])::uuid, (c.bookmarks #>> array[q.type, (c.priority * 2 + 1)::text, 'rest', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid))
    and (tenant, next_run_at) <= (q.tenant, c.due) and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
    order by tenant, next_run_at, id limit case when q.tenant <> '' then q.most else 0 end)
          ) front
        ) t
      ) merged
      -- One number sorts much faster than several columns.
      order by coalesce(round * cardinality(p_queues) + rank, date_part('epoch', due)), id
    ));
    v_open := array(select rank from unnest(v_best) group by rank having count(*) = v_each);
    exit when v_open = '{}' or v_each = c.slots;
    v_each := least(v_each * 4, c.slots);
  end loop;
  return v_best;
end $function$;

CREATE OR REPLACE FUNCTION dueline.fitting(p_picks dueline.candidate[], p_bytes bigint)
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
declare
  v_pick "dueline".candidate;
  v_count integer := 0;
begin
  if (select sum(coalesce(bytes, p_bytes)) from (select (unnest(p_picks)).bytes) sizes) < p_bytes then
    return p_picks;
  end if;
  foreach v_pick in array p_picks loop
    if v_pick.bytes is null then
      v_pick.bytes := (select octet_length(payload::text) from "dueline".tasks where ctid = v_pick.tuple);
    end if;
    p_bytes := p_bytes - coalesce(v_pick.bytes, 0);
    v_count := v_count + 1;
    exit when p_bytes <= 0;
  end loop;
  return p_picks[1:v_count];
end $function$;

CREATE OR REPLACE FUNCTION dueline.flag_due(c dueline.claim_context, p_types text[])
 RETURNS void
 LANGUAGE plpgsql
AS $function$
begin
  update "dueline".tasks set claimed_at = next_run_at where ctid = any(array(
    with fallen as materialized (
      select wanted.type, t.* from unnest(p_types) wanted(type), lateral (select ctid, tenant from "dueline".tasks
    where type = wanted.type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null and (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) between coalesce((c.bookmarks #>> array[wanted.type, (c.priority * 2 + 1)::text, 'first', '0'])::timestamptz, c.since) and c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
    order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) limit 200000) t
    )
    select ctid from "dueline".tasks where coalesce(next_run_at <= c.due, false) and ctid = any(array(
      (select min(ctid) from fallen group by type, tenant limit 5000)
      union all
      (select ctid from fallen limit 5000)
    )) for no key update skip locked
  ));
end $function$;

CREATE OR REPLACE FUNCTION dueline.forget_starts(p_type text, p_limits jsonb, p_now timestamp with time zone)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
declare
  v_oldest constant timestamptz := (select oldest from "dueline".rate_totals where type = p_type order by version desc limit 1);
begin
  if v_oldest <= p_now - ((p_limits #>> '{rateLimit,per}')::float8 * interval '1 ms') then
    delete from "dueline".rate_starts where type = p_type and granted_at between v_oldest and p_now - ((p_limits #>> '{rateLimit,per}')::float8 * interval '1 ms');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION dueline.insert_or_lock_tasks(p_batch text, v_now_ms bigint)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := to_timestamp((v_now_ms)::float8 / 1000);
  v_stored json;
begin
  with stored as (
    insert into "dueline".tasks (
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
end $function$;

CREATE OR REPLACE FUNCTION dueline.insert_tasks(p_batch text, p_signal jsonb, p_delay bigint)
 RETURNS bigint
 LANGUAGE plpgsql
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := case when pg_current_xact_id() is not null then "dueline".now() end;
  v_now_ms constant bigint := (date_part('epoch', v_now) * 1000)::bigint;
begin
  insert into "dueline".tasks (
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
  perform pg_notify('dueline', p_signal::text);
  return v_now_ms;
end $function$;

CREATE OR REPLACE FUNCTION dueline.is_due_at_bookmarks(c dueline.claim_context, p_types jsonb)
 RETURNS boolean
 LANGUAGE plpgsql
AS $function$
begin
  return exists (
    select from (select * from "dueline".bookmarked_lanes(c.bookmarks) where p_types ? type) b, lateral (
      select from "dueline".tasks where type = b.type and lane = b.lane and next_run_at <= c.due
        and (next_run_at, id) >= ((b.places #>> '{first,0}')::timestamptz, (b.places #>> '{first,1}')::uuid)
      order by next_run_at, id limit 1
    ) head
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.keep_bookmarks(c dueline.claim_context, b dueline.bookmarks, p_fair boolean)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
declare
  v_before bigint;
  v_leased bigint;
begin
  if b.version is null then
    -- The first scan marks the dead rows that no snapshot needs, so any that the second meets are kept by a snapshot.
    -- Statements in progress always keep a few, so the threshold rises with the number of leased tasks.
    for scan in 1 .. 2 loop
      v_before := (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass));
      select count(*) into v_leased from (select from "dueline".tasks where lease_until is not null order by claimed_at) leased;
      perform from generate_series(0, 9) level, lateral (
        select from "dueline".tasks where lane / 2 = level and next_run_at <= c.due order by next_run_at limit 1
      ) head;
      if (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass)) - v_before < 500 + 3 * v_leased then
        return;
      end if;
    end loop;
  end if;
  if pg_try_advisory_xact_lock(hashtext('"dueline".bookmarks'), 0) then
    -- Another claim may have written them since this one began.
    if b.version is not distinct from (select version from "dueline".bookmarks order by version desc limit 1) then
      perform "dueline".write_bookmarks(c.due, "dueline".tenants_to_bookmark(c.types, c.limits, p_fair), b.version is null);
    end if;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lanes_with_work(c dueline.claim_context)
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
begin
  return array(
    select row(q.type, q.tenant, null, null, null, null, null, null, null, null)::"dueline".claim_item from (
      select type, tenant from jsonb_object_keys(c.types) type, unnest(array['', null]) tenant
      where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0
    ) q, lateral (select from "dueline".tasks where type = q.type and lane = (c.priority * 2 + (q.tenant is distinct from '')::integer)
    and (next_run_at, id) >= (coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid)) and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text) order by next_run_at, id limit 1) head
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.lease_lapses()
 RETURNS TABLE(lease uuid, lapses_at timestamp with time zone, task_ids uuid[])
 LANGUAGE plpgsql
 STABLE
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
begin
  return query
  select l.lease, greatest(l.lease_until, case when l.lease = any(w.leases) then w.lease_until end), l.ids from (
    select t.worker, t.lease, t.lease_until, array_agg(t.id) as ids from "dueline".leased_now(null) t group by 1, 2, 3
  ) l left join lateral (select * from "dueline".workers where id between l.worker and l.worker order by id desc limit 1) w on true;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lease_locked_picks(c dueline.claim_context, p_worker text, p_lease uuid, p_duration bigint)
 RETURNS text
 LANGUAGE plpgsql
AS $function$
declare
  v_now constant timestamptz := "dueline".now();
  v_until constant timestamptz := v_now + p_duration * interval '1 ms';
  v_tasks text;
begin
  -- If any picks have a round, the first does. The join returns those in turn order. Otherwise one scan is quicker.
  if (c.picks[1]).round is null then
    with leased as (
      update "dueline".tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
        lease = p_lease, worker = p_worker, lease_until = v_until
      where ctid = any(array(select (unnest(c.picks)).tuple))
      returning concat_ws(chr(31), '', id, type, coalesce(key, ''), coalesce(tenant, ''), (date_part('epoch', scheduled_for) * 1000)::bigint,
        coalesce(payload::text, ''),
        case when run_number > 0 or recurrence is not null or policy is not null or marks is not null then
          json_build_array(recurrence, policy, marks, (date_part('epoch', last_run_at) * 1000)::bigint,
            run_count, retry_count, lost_count, attempts, run_number)::text
        else '' end) as task
    )
    select concat(chr(30), c.priority, string_agg(task, '')) into v_tasks from leased;
  else
    with leased as (
      update "dueline".tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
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
    perform "dueline".record_turns(c, p_lease);
  end if;

  if c.room is not null and c.limits @? '$.*.rateLimit' then
    insert into "dueline".rate_starts (type, granted_at, lease, count)
    select type, v_now, p_lease, count(*) from unnest(c.picks) where c.limits -> type ? 'rateLimit' group by type;
  end if;
  return v_tasks;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lease_picks(c dueline.claim_state, p_worker text, p_lease uuid, p_duration bigint)
 RETURNS text
 LANGUAGE plpgsql
AS $function$
declare
  v_now constant timestamptz := "dueline".now();
  v_until constant timestamptz := v_now + p_duration * interval '1 ms';
  v_tasks text;
begin
  with leased as (
    update "dueline".tasks set status = 'running', next_run_at = null, updated_at = v_now, claimed_at = v_now,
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
      delete from "dueline".rate_starts where ctid = any(array(
        select old.ctid from started, lateral (
          select ctid from "dueline".rate_starts
          where type = started.type and granted_at <= c.due - ((c.limits -> started.type #>> '{rateLimit,per}')::float8 * interval '1 ms') order by granted_at
        ) old
      ))
    )
    insert into "dueline".rate_starts (type, granted_at, lease, count) select type, v_now, p_lease, count from started;
  end if;
  -- Picks that were made by turns come first.
  if (c.picks[1]).round is not null then
    insert into "dueline".turns (priority, type, round, tenant)
    select distinct on (type) c.priority, type, round, tenant from (
      select *, lead(type) over () as next_type from unnest(c.picks) where round is not null
    ) served where type is distinct from next_type order by type, round desc, tenant
    on conflict (priority, type) do update set round = excluded.round, tenant = excluded.tenant;
  end if;
  return v_tasks;
end $function$;

CREATE OR REPLACE FUNCTION dueline.leased_now(p_types text[])
 RETURNS SETOF dueline.leased_tasks
 LANGUAGE plpgsql
 STABLE
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_since timestamptz;
  v_times timestamptz[];
begin
  select case when "dueline".now() < b.moved_at then '-infinity' else least(b.since, (
    select min(open.since) from unnest(b.open_xids, b.open_since) open(xid, since)
    where pg_visible_in_snapshot(open.xid, pg_current_snapshot())
  )) end, claim_times
  into v_since, v_times from (select * from "dueline".bookmarks order by version desc limit 1) b;
  if found then
    return query select t.id, t.type, t.tenant, t.worker, t.lease, t.claimed_at, t.lease_until from (
      (select * from "dueline".tasks where lease_until is not null and claimed_at >= v_since order by claimed_at)
      union all
      select t.* from unnest(v_times) kept(at), lateral (
        select * from "dueline".tasks where lease_until is not null and claimed_at = kept.at offset 0
      ) t where kept.at < v_since
    ) t where p_types is null or t.type in (select unnest(p_types));
  elsif p_types is null then
    return query select * from "dueline".leased_tasks;
  else
    return query select t.id, t.type, t.tenant, t.worker, t.lease, t.claimed_at, t.lease_until from unnest(p_types) wanted(type), lateral (
      select * from "dueline".leased_tasks l where l.type = wanted.type offset 0
    ) t;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lock_due_rows(p_rows tid[], p_due timestamp with time zone)
 RETURNS tid[]
 LANGUAGE plpgsql
AS $function$
begin
  return array(
    select ctid from "dueline".tasks where ctid = any(p_rows) and coalesce(next_run_at <= p_due, false) for no key update skip locked
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.lock_free_picks(c dueline.claim_context, p_try integer)
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_rows tid[] := array(select (unnest(c.picks)).tuple);
  v_locked tid[] := "dueline".lock_due_rows(v_rows, c.due);
  v_touched tid[] := '{}';
begin
  if cardinality(v_locked) < cardinality(v_rows) then
    -- Each savepoint has its own transaction id, so one transaction can hold thousands of rows under as many ids. To
    -- learn them in a few tries, it also tries to lock the rows in the same lanes that have an xmax, more each time.
    if p_try > 2 then
      v_touched := array(
        select t.ctid from (
          select distinct type, nullif(tenant, nullif(tenant, '')) as tenant from unnest(c.picks)
          where tuple in (select unnest(v_locked)) is false
        ) q, lateral (
          select ctid, xmax from "dueline".tasks where type = q.type and lane = (c.priority * 2 + (q.tenant is distinct from '')::integer)
    and (next_run_at, id) >= (coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[q.type, (c.priority * 2 + (q.tenant is distinct from '')::integer)::text, 'first', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid)) and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
          order by next_run_at, id limit least(25 * 4 ^ least(p_try - 2, 10), 1000000)
        ) t where t.xmax <> '0'
      );
    end if;
    v_rows := array(select unnest(v_rows || v_touched) except select unnest(v_locked || "dueline".lock_due_rows(v_touched, c.due)));
    select c.lockers || coalesce(jsonb_object_agg(xmax::text, true), '{}') into c.lockers
    from "dueline".tasks where ctid = any(v_rows);
    c.picks := array(select pick from unnest(c.picks) pick where tuple in (select unnest(v_locked)) is true);
  end if;
  c.slots := c.slots - cardinality(c.picks);
  if c.slow_slots is not null then
    c.slow_slots := c.slow_slots - (select count(*) from unnest(c.picks) where (c.slow_slots is not null and c.types -> type = 'true'));
  end if;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lock_limited_types(c dueline.claim_context, p_items dueline.claim_item[])
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_types text[];
  v_type text;
  v_locked text[] := '{}';
begin
  if c.limits = '{}' then
    return c;
  end if;
  v_types := array(
    select distinct type collate "default" from unnest(p_items)
    where c.limits ? type and (c.room ? type) is not true order by 1
  );
  if v_types = '{}' then
    return c;
  end if;
  c := "dueline".count_room(c, v_types, '{concurrency}');
  foreach v_type in array v_types loop
    continue when c.room -> v_type = '0';
    if (v_type <= c.last_locked) is not true then
      perform pg_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_type));
      c.last_locked := v_type;
    elsif not pg_try_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_type)) then
      c.contended := true;
      c.room := c.room || jsonb_build_object(v_type, 0);
      continue;
    end if;
    v_locked := v_locked || v_type;
    if c.limits -> v_type ? 'rateLimit' then
      perform "dueline".forget_starts(v_type, c.limits -> v_type, c.due);
    end if;
  end loop;
  return case when v_locked = '{}' then c else "dueline".count_room(c, v_locked, '{concurrency,concurrencyPerTenant}') end;
end $function$;

CREATE OR REPLACE FUNCTION dueline.lock_picks(c dueline.claim_state)
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
declare
  v_locked tid[];
begin
  v_locked := array(
    select ctid from "dueline".tasks
    where ctid = any(array(select (unnest(c.picks)).tuple)) and coalesce(next_run_at <= c.due, false)
    for no key update skip locked
  );
  if cardinality(v_locked) < cardinality(c.picks) then
    c.lockers := c.lockers || array(
      select distinct xmax::text from "dueline".tasks
      where ctid = any(array(select tuple from unnest(c.picks) except select unnest(v_locked))) and xmax <> '0'
    )::xid[];
    c.picks := array(select pick from unnest(c.picks) pick where tuple in (select unnest(v_locked)) is true);
  end if;
  c.slots := c.slots - cardinality(c.picks);
  if c.slow_slots is not null then
    c.slow_slots := c.slow_slots - (select count(*) from unnest(c.picks) where (c.slow_slots is not null and c.types -> type = 'true'));
  end if;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.mark_due(c dueline.claim_state, p_types text[])
 RETURNS void
 LANGUAGE plpgsql
AS $function$
begin
  update "dueline".tasks set claimed_at = c.due where ctid = any(array(
    with fallen as materialized (
      select wanted.type, t.* from unnest(p_types) wanted(type), lateral (select ctid, tenant from "dueline".tasks
    where type = wanted.type and lane = c.priority * 2 + (null::text is distinct from '')::integer and tenant is not null and next_run_at is not null and (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) > '-infinity' and (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) <= c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
    order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) limit 200000) t
    )
    select ctid from "dueline".tasks where coalesce(next_run_at <= c.due, false) and ctid = any(array(
      (select min(ctid) from fallen group by type, tenant limit 5000)
      union all
      (select ctid from fallen limit 5000)
    )) for no key update skip locked
  ));
end $function$;

CREATE OR REPLACE FUNCTION dueline.merge_queues(c dueline.claim_state, p_queues dueline.candidate[])
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
declare
  v_each integer := least(c.slots / greatest(cardinality(p_queues), 1) + 2, c.slots);
  v_open bigint[];
  v_best "dueline".candidate[] := '{}';
begin
  loop
    v_best := "dueline".allowed(c, array(
      select row(merged.*)::"dueline".candidate from (
        select * from unnest(v_best) where seat not in (select unnest(v_open))
        union all
        select q.type, t.tenant, q.round + t.nth - 1, q.seat, t.due, t.id, t.tuple, t.bytes from (
          select type, tenant, round, ordinality as seat, greatest(least(v_each, least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end), ((c.limits -> type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[type, tenant])::integer, 0))), 0) as most from unnest(p_queues) with ordinality
          where v_best = '{}' or ordinality in (select unnest(v_open)) offset 0
        ) q, lateral (
          select *, row_number() over () as nth from (
            (select coalesce(tenant, '') as tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks
              where coalesce(q.tenant, '') = '' and type = q.type and lane = c.priority * 2 + (q.tenant is distinct from '')::integer and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers)
              order by next_run_at, id limit q.most)
            union all
            -- Asked for as a range, a tenant's tasks can come in order from no index but the right one.
            (select tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks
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
end $function$;

CREATE OR REPLACE FUNCTION dueline.next_due(c dueline.claim_state, p_oldest timestamp with time zone, OUT o_next timestamp with time zone, OUT o_held_back boolean)
 RETURNS record
 LANGUAGE plpgsql
AS $function$
declare
  v_before constant timestamptz := coalesce(p_oldest - interval '1 ms', c.due);
  v_used_up text[];
begin
  o_next := "dueline".first_due(c.types, v_before, 'infinity');
  o_held_back := o_next <= c.due;
  if o_held_back is not true then
    return;
  end if;
  o_next := null;
  if c.limits @? '$.*.rateLimit' then
    select array_agg(l.type), min(starts.first + ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms')) into v_used_up, o_next
    from jsonb_each(c.limits) l(type, limits), lateral (
      select sum(count) as used, min(granted_at) as first from "dueline".rate_starts
      where type = l.type and granted_at > c.due - ((l.limits #>> '{rateLimit,per}')::float8 * interval '1 ms')
    ) starts
    where l.limits ? 'rateLimit' and c.types ? l.type
      and case when starts.used >= (l.limits #>> '{rateLimit,max}')::bigint
        then "dueline".first_due(jsonb_build_object(l.type, false), v_before, c.due) is not null end;
  end if;
  o_next := least(o_next, "dueline".first_due(c.types, c.due, 'infinity'));
  o_held_back := v_used_up is null or "dueline".first_due(c.types - v_used_up, v_before, c.due) is not null;
end $function$;

CREATE OR REPLACE FUNCTION dueline.next_in_turn(c dueline.claim_state, p_lanes dueline.candidate[])
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
declare
  v_part "dueline".claim_state := c;
  v_lanes "dueline".candidate[];
  v_pairs "dueline".candidate[] := '{}';
begin
  for v_part.slots, v_lanes in
    select case when slow then least(c.slots, c.slow_slots) else c.slots end, array_agg(lane)
    from (select lane, (c.slow_slots is not null and c.types -> type = 'true') as slow from unnest(p_lanes) lane where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0) paced group by slow
  loop
    v_pairs := v_pairs || "dueline".next_pairs(v_part, v_lanes);
  end loop;
  return "dueline".merge_queues(c, array(select pair from unnest(v_pairs) pair order by seat, type, tenant desc));
end $function$;

CREATE OR REPLACE FUNCTION dueline.next_pairs(c dueline.claim_state, p_lanes dueline.candidate[])
 RETURNS dueline.candidate[]
 LANGUAGE plpgsql
AS $function$
declare
  v_tenanted constant text[] := array(select type from unnest(p_lanes) where tenant is null);
  v_bare constant text[] := array(select type from unnest(p_lanes) where tenant = '');
  v_count integer := c.slots;
  v_found "dueline".candidate[];
  v_pairs "dueline".candidate[];
begin
  perform "dueline".mark_due(c, v_tenanted);
  loop
    v_found := array(
      select row(stretch.type, pair.tenant, stretch.round, stretch.rank, null, null, null, null)::"dueline".candidate
      from (
        -- A type's tenants below its last one come in its present round, and the others in the next.
        select type, rank, round + part.later as round, part.bare, part.below, part.down_to
        from (select type, last, greatest(served, latest - (served is not null)::integer) as round,
      case when served is null then -2 else least(served, latest - 1) end as rank
    from (
      select wanted.type collate "C" as type, t.round as served, t.tenant as last, coalesce(max(t.round) over (), 0) as latest
      from jsonb_object_keys(c.types) wanted(type)
      left join lateral (select * from "dueline".turns where priority = c.priority and type = wanted.type limit 1) t on true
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
          select tenant from "dueline".tasks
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
    v_pairs := "dueline".allowed(c, v_found);
    exit when cardinality(v_found) < v_count or cardinality(v_pairs) = c.slots;
    v_count := v_count * 2;
  end loop;
  return v_pairs;
end $function$;

CREATE OR REPLACE FUNCTION dueline.next_queues(c dueline.claim_context, p_lanes dueline.claim_item[])
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
declare
  v_with_tenants constant text[] := array(select type from unnest(p_lanes) where tenant is null);
  v_without constant text[] := array(select type from unnest(p_lanes) where tenant = '');
  v_known constant jsonb := case when c.bookmarks is null then '{}' else "dueline".tenants_by_bookmarks(c, v_with_tenants) end;
  v_count integer := c.slots;
  v_found "dueline".claim_item[];
  v_queues "dueline".claim_item[];
begin
  perform "dueline".flag_due(c, array(select type from unnest(v_with_tenants) type where not v_known ? type));
  loop
    v_found := array(
      select row(part.type, one.tenant, part.round, part.rank, not part.later and part.last is not null, null, null, null, null, null)::"dueline".claim_item
      from (
        -- Each type's queues come in three parts: the tenants that are left in its present round, the queue that
        -- has no tenant, and the tenants that wait for its next round.
        select type, rank, round + three.later::integer as round, last, closed, cutoff_at, cutoff_id, three.*
        from (select type, last, greatest(served, latest - (served is not null)::integer) as round,
      case when served is null then -2 else least(served, latest - 1) end as rank, closed, cutoff_at, cutoff_id
    from (
      select wanted.type collate "C" as type, r.round as served, r.tenant as last, coalesce(max(r.round) over (), 0) as latest,
        r.closed, r.cutoff_at, r.cutoff_id
      from jsonb_object_keys(c.types) wanted(type) left join lateral (select * from "dueline".rounds where priority = c.priority and type = wanted.type order by version desc limit 1) r on true
    ) stored) standing, lateral (values
          (false, false, last, null), (last = '' is true, true, null, null), (true, false, null, case when not closed then last end)
        ) three(later, no_tenant, below, down_to)
        where case when three.no_tenant then type in (select unnest(v_without))
          else type in (select unnest(v_with_tenants)) and case when three.later then last is not null else last is distinct from '' end end
        order by 3, rank, type, three.no_tenant offset 0
      ) part, lateral (
        select '' collate "C" as tenant where part.no_tenant
        union all
        (select tenant from (
          (select * from (with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", part.below collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from "dueline".tasks
          where type = part.type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null and ((case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end), tenant) < (case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end, coalesce(steps.last, ''))
            and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
          order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, 200)
        ) stretch
      ) step where steps.tenants is not null and (steps.last >= part.down_to) is not false
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where (tenant >= part.down_to) is not false and (((c.limits -> part.type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[part.type, tenant])::integer, 0)) > 0) is not false) stepped
            where not v_known ? part.type)
          union all
          select tenant from (select jsonb_array_elements_text(v_known -> part.type) collate "C" as tenant) named
          -- A tenant that has a bookmark may have run out of tasks since.
          where case when tenant >= part.below or tenant < part.down_to or ((c.limits -> part.type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[part.type, tenant])::integer, 0)) <= 0 then false
            when c.bookmarks #> array[part.type, (c.priority * 2 + 1)::text, 'tenants', tenant] is null then true
            else (select true from "dueline".tasks where type = part.type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null
    and (tenant, next_run_at, id) >= (named.tenant, coalesce((c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'tenants', named.tenant, '0'])::timestamptz, (c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'rest', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'tenants', named.tenant, '1'])::uuid, (c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'rest', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid))
    and (tenant, next_run_at) <= (named.tenant, c.due) and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
    order by tenant, next_run_at, id limit 1) end
          offset 0
        ) named
        where not part.no_tenant and part.later = case when named.tenant >= part.last then true when part.closed and named.tenant <> '' then (
      select (greatest(next_run_at, created_at), id) > (part.cutoff_at, part.cutoff_id)
      from "dueline".tasks where type = part.type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null
    and (tenant, next_run_at, id) >= (named.tenant, coalesce((c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'tenants', named.tenant, '0'])::timestamptz, (c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'rest', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'tenants', named.tenant, '1'])::uuid, (c.bookmarks #>> array[part.type, (c.priority * 2 + 1)::text, 'rest', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid))
    and (tenant, next_run_at) <= (named.tenant, c.due) and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
    order by tenant, next_run_at, id limit 1
    ) else false end
        limit least(c.slots, (c.room ->> part.type)::integer, case when (c.slow_slots is not null and c.types -> part.type = 'true') then c.slow_slots end))
      ) one limit v_count
    );
    v_queues := "dueline".within_limits(c, v_found);
    exit when cardinality(v_found) < v_count or cardinality(v_queues) = c.slots;
    v_count := v_count * 2;
  end loop;
  return v_queues;
end $function$;

CREATE OR REPLACE FUNCTION dueline.next_tasks(c dueline.claim_context, p_lanes dueline.claim_item[])
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
declare
  v_part "dueline".claim_context := c;
  v_lanes "dueline".claim_item[];
  v_queues "dueline".claim_item[] := '{}';
begin
  for v_part.slots, v_lanes in
    select case when slow then least(c.slots, c.slow_slots) else c.slots end, array_agg(lane)
    from (select lane, (c.slow_slots is not null and c.types -> type = 'true') as slow from unnest(p_lanes) lane where least(c.slots, (c.room ->> type)::integer, case when (c.slow_slots is not null and c.types -> type = 'true') then c.slow_slots end) > 0) paced group by slow
  loop
    v_queues := v_queues || "dueline".next_queues(v_part, v_lanes);
  end loop;
  return "dueline".first_of_queues(c, array(select queue from unnest(v_queues) queue order by rank, type, tenant desc));
end $function$;

CREATE OR REPLACE FUNCTION dueline.now()
 RETURNS timestamp with time zone
 LANGUAGE sql
AS $function$ select date_trunc('milliseconds', clock_timestamp()) $function$;

CREATE OR REPLACE FUNCTION dueline.offer_tasks(p_batch text, p_signal jsonb, p_delay bigint)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET lock_timeout TO '200ms'
AS $function$
declare
  v_columns constant text[] := string_to_array(p_batch, chr(30));
  v_now constant timestamptz := case when pg_current_xact_id() is not null then "dueline".now() end;
  v_now_ms constant bigint := (date_part('epoch', v_now) * 1000)::bigint;
  v_ids text[];
  v_versions text[];
  v_holders json;
begin
  with stored as (
    insert into "dueline".tasks (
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
  perform pg_notify('dueline', p_signal::text);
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
      select ctid, xmin, * from "dueline".tasks
      where key = n.key and type = n.type and coalesce(tenant, '') = coalesce(n.tenant, '')
      order by key, type, coalesce(tenant, '') limit 1
    ) t;
  end if;
  return json_build_array(v_now_ms, v_ids, v_versions, v_holders);
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_by_lane(c dueline.claim_context)
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_lanes constant "dueline".claim_item[] := "dueline".lanes_with_work(c);
begin
  c := "dueline".lock_limited_types(c, v_lanes);
  c.picks := "dueline".first_of_queues(c, array(
    select row(lane.type, one.tenant, null, null, null, null, null, null, null, null)::"dueline".claim_item from unnest(v_lanes) lane, unnest(
      case when lane.tenant is null and c.limits -> lane.type ? 'concurrencyPerTenant'
        then "dueline".tenants_due_first(c, lane.type) else array[lane.tenant] end
    ) one(tenant) where least(c.slots, (c.room ->> lane.type)::integer, case when (c.slow_slots is not null and c.types -> lane.type = 'true') then c.slow_slots end) > 0
  ));
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_by_type(c dueline.claim_state)
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
declare
  v_lanes constant "dueline".candidate[] := "dueline".due_lanes(c);
begin
  c := "dueline".with_room(c, v_lanes);
  c.picks := "dueline".merge_queues(c, array(
    select row(lane.type, one.tenant, null, null, null, null, null, null)::"dueline".candidate from unnest(v_lanes) lane, unnest(
      case when lane.tenant is null and c.limits -> lane.type ? 'concurrencyPerTenant'
        then "dueline".earliest_tenants(c, lane.type) else array[lane.tenant] end
    ) one(tenant) where least(c.slots, (c.room ->> lane.type)::integer, case when (c.slow_slots is not null and c.types -> lane.type = 'true') then c.slow_slots end) > 0
  ));
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_in_due_order(c dueline.claim_context)
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_wanted integer := least(c.slots, 25);
  v_due timestamptz;
  v_id uuid;
  v_lagging boolean;
  v_read integer;
  v_front "dueline".claim_item[];
begin
  c.room := null;
  if c.bookmarks <> '{}' then
    -- A limited or slow type's bookmark can lie far before the others, and one scan would read all the dead rows
    -- between. So if such a type has one, it goes straight to pick_by_lane.
    select (places #>> '{first,0}')::timestamptz, (places #>> '{first,1}')::uuid,
      bool_or(c.limits ? type or (c.slow_slots is not null and c.types -> type = 'true')) over ()
    into v_due, v_id, v_lagging
    from "dueline".bookmarked_lanes(c.bookmarks) where lane / 2 = c.priority and c.types ? type order by 1, 2 limit 1;
  end if;
  while v_lagging is not true loop
    select count(*), coalesce(array_agg(row(type, tenant, null, null, null, due, arrived, id, tuple, bytes)::"dueline".claim_item)
      filter (where c.types ? type), '{}')
    into v_read, v_front from (
      select type, coalesce(tenant, '') as tenant, next_run_at as due, greatest(next_run_at, created_at) as arrived, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks
      where lane / 2 = c.priority and (next_run_at, id) >= (coalesce(v_due, c.since), coalesce(v_id, '00000000-0000-0000-0000-000000000000'::uuid))
        and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
      order by next_run_at, id limit v_wanted + 25
    ) front;
    c := "dueline".lock_limited_types(c, v_front);
    c.picks := "dueline".within_limits(c, v_front);
    exit when cardinality(c.picks) = c.slots or v_read < v_wanted + 25;
    v_lagging := cardinality(c.picks) < v_wanted;
    v_wanted := c.slots;
  end loop;
  if v_lagging then
    c := "dueline".pick_by_lane(c);
  end if;
  return case when c.room is not null and c.limits @? '$.*.rateLimit' then "dueline".share_rate_among_tenants(c) else c end;
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_in_order(c dueline.claim_state)
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
declare
  v_wanted integer := least(c.slots, 25);
  v_seen "dueline".candidate[];
begin
  c.room := null;
  loop
    v_seen := array(
      select row(type, tenant, null, null, due, id, tuple, bytes)::"dueline".candidate from (
        select type, coalesce(tenant, '') as tenant, next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes from "dueline".tasks
        where lane / 2 = c.priority and next_run_at between c.since and c.due and lost_count < c.lost_below and xmax <> all(c.lockers) order by next_run_at, id limit v_wanted + 25
      ) front
    );
    c := "dueline".with_room(c, v_seen);
    c.picks := "dueline".allowed(c, v_seen);
    exit when cardinality(c.picks) = c.slots or cardinality(v_seen) < v_wanted + 25;
    if cardinality(c.picks) < v_wanted then
      c := "dueline".pick_by_type(c);
      exit;
    end if;
    v_wanted := c.slots;
  end loop;
  return case when c.room is not null and c.limits @? '$.*.rateLimit' then "dueline".share_starts(c) else c end;
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_in_turn(c dueline.claim_state)
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
declare
  v_lanes "dueline".candidate[];
begin
  perform pg_advisory_xact_lock(hashtext('"dueline".turns'), 0);
  c.room := null;
  v_lanes := "dueline".due_lanes(c);
  c := "dueline".with_room(c, v_lanes);
  c.picks := "dueline".next_in_turn(c, v_lanes);
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.pick_in_turn_order(c dueline.claim_context)
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_lanes "dueline".claim_item[];
begin
  perform pg_advisory_xact_lock(hashtext('"dueline".rounds'), 0);
  c.room := null;
  v_lanes := "dueline".lanes_with_work(c);
  c := "dueline".lock_limited_types(c, v_lanes);
  c.picks := "dueline".next_tasks(c, v_lanes);
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.picks_that_fit(p_picks dueline.claim_item[], p_bytes bigint)
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
declare
  v_pick "dueline".claim_item;
  v_count integer := 0;
begin
  if (select sum(coalesce(bytes, p_bytes)) from (select (unnest(p_picks)).bytes) sizes) < p_bytes then
    return p_picks;
  end if;
  foreach v_pick in array p_picks loop
    if v_pick.bytes is null then
      v_pick.bytes := (select octet_length(payload::text) from "dueline".tasks where ctid = v_pick.tuple);
    end if;
    p_bytes := p_bytes - coalesce(v_pick.bytes, 0);
    v_count := v_count + 1;
    exit when p_bytes <= 0;
  end loop;
  return p_picks[1:v_count];
end $function$;

CREATE OR REPLACE FUNCTION dueline.read_bookmarks(p_snapshot pg_snapshot)
 RETURNS dueline.bookmarks
 LANGUAGE plpgsql
AS $function$
declare
  b "dueline".bookmarks;
  v_since timestamptz;
  v_backdated "dueline".bookmark[];
begin
  select * into b from "dueline".bookmarks order by version desc limit 1;
  if not found then
    return b;
  end if;
  -- If the clock has been set back, new tasks can be anywhere.
  select case when "dueline".now() < b.moved_at then '-infinity'
    else least(b.since, (
    select min(open.since) from unnest(b.open_xids, b.open_since) open(xid, since)
    where pg_visible_in_snapshot(open.xid, coalesce(p_snapshot, pg_current_snapshot()))
  )) end into v_since;
  v_backdated := array(
    select distinct on (type, lane, tenant) row(type, lane, tenant, next_run_at, id)::"dueline".bookmark from (
      select type, lane, tenant, next_run_at, id from "dueline".tasks
      where next_run_at < greatest(updated_at, claimed_at) and greatest(updated_at, claimed_at) >= v_since and v_since > '-infinity' order by greatest(updated_at, claimed_at) offset 0
    ) backdated where next_run_at < v_since order by type, lane, tenant, next_run_at, id
  );
  if v_since < b.since or v_backdated <> '{}' then
    b.since := v_since;
    b.lanes := "dueline".bookmarks_to_json(v_backdated || "dueline".bookmarks_from_json(b.lanes), v_since);
  else
    -- Appending nothing decompresses the JSON here, once, and not at each use in the claim.
    b.lanes := b.lanes || '{}';
  end if;
  return b;
end $function$;

CREATE OR REPLACE FUNCTION dueline.rebuild_bookmarks(p_types jsonb, p_limits jsonb, p_fair boolean)
 RETURNS void
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_now constant timestamptz := "dueline".now();
  v_before constant bigint := (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass));
begin
  if pg_try_advisory_xact_lock(hashtext('"dueline".bookmarks'), 0) then
    if (select rebuild_after <= clock_timestamp() from "dueline".bookmarks order by version desc limit 1) then
      perform "dueline".write_bookmarks(v_now, "dueline".tenants_to_bookmark(p_types, p_limits, p_fair), true);
      if (pg_stat_get_xact_tuples_returned('"dueline".tasks_in_order'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_in_order'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_due_by_tenant'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_due_by_tenant'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_seen_due'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_seen_due'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_by_status'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_by_status'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_leased'::regclass) - pg_stat_get_xact_tuples_fetched('"dueline".tasks_leased'::regclass)
    + pg_stat_get_xact_tuples_returned('"dueline".tasks_backdated'::regclass)) - v_before < 500 then
        delete from "dueline".bookmarks;
      end if;
    end if;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION dueline.record_turns(c dueline.claim_context, p_lease uuid)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
begin
  with served as materialized (
    select last.*, old.version, old.cutoff_at, old.cutoff_id, last.same_round and old.closed as was_closed,
      case when last.same_round and not old.closed and last.arrived >= old.cutoff_at then exists (
        select from unnest(c.picks) pick where pick.type = last.type and (pick.arrived, pick.id) > (old.cutoff_at, old.cutoff_id)
      ) else false end as closes
    from (
      select distinct on (type) type, round, min(tenant) as tenant, bool_and(same_round) as same_round, max(arrived) as arrived
      from unnest(c.picks) where round is not null group by type, round order by type, round desc
    ) last left join lateral (select * from "dueline".rounds where priority = c.priority and type = last.type order by version desc limit 1) old on true
  ), replaced as (
    delete from "dueline".rounds where ctid = any(array(
      select (select ctid from "dueline".rounds where priority = c.priority and type = served.type and version = served.version) from served
    ))
  )
  insert into "dueline".rounds (priority, type, round, tenant, closed, cutoff_at, cutoff_id)
  select c.priority, type, round, tenant, was_closed or closes,
    case when same_round and not closes then cutoff_at else c.due end,
    case when same_round and not closes then cutoff_id else p_lease end
  from served;
end $function$;

CREATE OR REPLACE FUNCTION dueline.refund_starts(p_type text, p_lease uuid, p_count integer)
 RETURNS void
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
begin
  insert into "dueline".rate_starts (type, granted_at, lease, count)
  select type, granted_at, lease, -p_count from "dueline".rate_starts
  where type = p_type and granted_at >= (select oldest from "dueline".rate_totals where type = p_type order by version desc limit 1) and lease = p_lease order by granted_at desc limit 1;
end $function$;

CREATE OR REPLACE FUNCTION dueline.rewrite_tasks(p_tasks json, p_signal text)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET lock_timeout TO '200ms'
AS $function$
declare
  v_written json;
begin
  with written as (
    update "dueline".tasks t set payload = case when n.payload = '' then t.payload else n.payload::json end, priority = n.priority,
    lane = n.priority * 2 + t.lane % 2, recurrence = n.recurrence,
    policy = n.policy, name = n.name, description = n.description, created_by = n."createdBy",
    status = n.status, next_run_at = to_timestamp((n."nextRunAt")::float8 / 1000), scheduled_for = to_timestamp((n."scheduledFor")::float8 / 1000),
    last_run_at = to_timestamp((n."lastRunAt")::float8 / 1000), run_count = n."runCount", retry_count = n."retryCount",
    lost_count = n."lostCount", attempts = n.attempts, run_number = n."runNumber", marks = n.marks,
    updated_at = to_timestamp((n."updatedAt")::float8 / 1000), lease = l.id, worker = l.worker,
    claimed_at = coalesce(to_timestamp((l."claimedAt")::float8 / 1000), case when to_timestamp((n."nextRunAt")::float8 / 1000) < (select case when pg_current_xact_id() is not null then "dueline".now() end) then (select case when pg_current_xact_id() is not null then "dueline".now() end) end),
    lease_until = to_timestamp((l.until)::float8 / 1000), lease_edits = l.edits,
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
        select ctid from "dueline".tasks t where ctid = split_part(n.version, ' ', 1)::tid and concat(t.ctid, ' ', t.xmin) = n.version
          and id::text = n.id::text for no key update skip locked
      )
    returning t.id
  )
  select coalesce(json_agg(id), '[]') into v_written from written;
  perform pg_notify('dueline', p_signal);
  return v_written;
end $function$;

CREATE OR REPLACE FUNCTION dueline.room(p_type text, p_limits jsonb, p_now timestamp with time zone)
 RETURNS integer
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_running constant bigint := case when p_limits ? 'concurrency' then (select count(*) from "dueline".leased_now(array[p_type])) end;
  v_room constant integer := "dueline".room_beside(v_running, p_type, p_limits, p_now);
begin
  if v_room > 0 then
    perform pg_current_xact_id();
  end if;
  return v_room;
end $function$;

CREATE OR REPLACE FUNCTION dueline.room_beside(p_running bigint, p_type text, p_limits jsonb, p_now timestamp with time zone)
 RETURNS integer
 LANGUAGE plpgsql
AS $function$
declare
  v_room bigint := least((p_limits ->> 'concurrency')::bigint - p_running, 1000000000);
begin
  if v_room > 0 and p_limits -> 'rateLimit' is not null then
    v_room := least(v_room,
      (p_limits #>> '{rateLimit,max}')::bigint - coalesce((
    select kept.total - (
      select coalesce(sum(count), 0) from "dueline".rate_starts where type = kept.type and granted_at between kept.oldest and p_now - ((p_limits #>> '{rateLimit,per}')::float8 * interval '1 ms')
    ) from (select * from "dueline".rate_totals where type = p_type order by version desc limit 1) kept
  ), 0));
  end if;
  return greatest(v_room, 0);
end $function$;

CREATE OR REPLACE FUNCTION dueline.settle(p_id text, p_lease text, p_status text, p_next_run_at text, p_scheduled_for text, p_last_run_at text, p_run_count text, p_retry_count text, p_lost_count text, p_attempts text, p_run_number text, p_marks text, p_run_status text, p_attempt text, p_run_scheduled_for text, p_started_at text, p_duration text, p_worker text, p_result text, p_error text, p_logs text, p_progress text)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET lock_timeout TO '25ms'
AS $function$
declare
  v_now constant timestamptz := case when pg_current_xact_id() is not null then "dueline".now() end;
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
        update "dueline".tasks t set status = coalesce(same_status, e.status::text), updated_at = v_now,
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
        insert into "dueline".runs (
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
        select (select t.id from "dueline".tasks t where t.id = wanted.id for no key update skip locked)
        from unnest(v_all) wanted(id)
      );
    end;
  end loop;
  if cardinality(v_settled) = cardinality(v_all) then
    return '[]';
  end if;
  return to_json(array(select unnest(v_all) except select unnest(v_settled)));
end $function$;

CREATE OR REPLACE FUNCTION dueline.settle_by_deleting(p_id text, p_lease text)
 RETURNS json
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
 SET lock_timeout TO '25ms'
AS $function$
declare
  v_all constant uuid[] := string_to_array(p_id, chr(31), '');
  v_leases constant uuid[] := string_to_array(p_lease, chr(31), '');
  v_ids uuid[] := v_all;
  v_settled uuid[];
begin
  for attempt in 1 .. 2 loop
    begin
      with gone as (
        delete from "dueline".tasks t using (select unnest(v_ids) as id, unnest(v_leases) as lease) e
        where t.id = e.id and t.lease = e.lease and t.lease_edits is null
        returning t.id
      )
      select array_agg(id) into v_settled from gone;
      exit;
    exception when lock_not_available or deadlock_detected then
      if attempt = 2 then
        raise;
      end if;
      -- The lock may have been the table's, which vacuum takes briefly. That one is worth waiting for.
      perform set_config('lock_timeout', '10s', true);
      v_ids := array(
        select (select t.id from "dueline".tasks t where t.id = wanted.id for update skip locked)
        from unnest(v_all) wanted(id)
      );
    end;
  end loop;
  -- An event can be sent to a task that never waits for one.
  delete from "dueline".events where task_id = any(v_settled);
  if cardinality(v_settled) = cardinality(v_all) then
    return '[]';
  end if;
  return to_json(array(select unnest(v_all) except select unnest(v_settled)));
end $function$;

CREATE OR REPLACE FUNCTION dueline.share_rate_among_tenants(c dueline.claim_context)
 RETURNS dueline.claim_context
 LANGUAGE plpgsql
AS $function$
declare
  v_type text;
  v_alone "dueline".claim_context := c;
begin
  for v_type, v_alone.slots in
    select type, count(*) from unnest(c.picks)
    where c.limits -> type ?& array['concurrencyPerTenant', 'rateLimit'] group by type
  loop
    v_alone.types := jsonb_build_object(v_type, c.types -> v_type);
    c.picks := "dueline".next_tasks(v_alone, "dueline".lanes_with_work(v_alone))
      || array(select pick from unnest(c.picks) pick where type <> v_type);
  end loop;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.share_starts(c dueline.claim_state)
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
declare
  v_type text;
  v_alone "dueline".claim_state := c;
begin
  for v_type, v_alone.slots in
    select type, count(*) from unnest(c.picks)
    where c.limits -> type ?& array['concurrencyPerTenant', 'rateLimit'] group by type
  loop
    v_alone.types := jsonb_build_object(v_type, c.types -> v_type);
    c.picks := "dueline".next_in_turn(v_alone, "dueline".due_lanes(v_alone))
      || array(select pick from unnest(c.picks) pick where type <> v_type);
  end loop;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.shares(p_types jsonb, p_room jsonb, p_lane_types text[], p_lanes smallint[], p_due timestamp with time zone, p_limit integer, p_slow_limit integer, p_lost_below integer)
 RETURNS integer[]
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
begin
  return array(
    with lanes as materialized (
      select l.*, slow, least(p_limit, (p_room ->> type)::integer, case when slow then p_slow_limit end) as most,
        (p_types -> type #>> '{limits,concurrencyPerTenant}')::integer as per_tenant
      from unnest(p_lane_types, p_lanes) with ordinality l(type, lane, place),
        lateral (select (p_types -> type ->> 'slow')::boolean as slow) pace
    ), allowed as (
      select l.* from (select type, max(most) as most from lanes group by type) k, lateral (
        select lanes.place, lanes.slow, front.* from lanes, lateral (
          (select next_run_at, id from "dueline".tasks
            where lanes.per_tenant is null and type = lanes.type and lane = lanes.lane and next_run_at <= p_due
              and lost_count < p_lost_below
            order by next_run_at, id limit lanes.most)
          union all
          select (select next_run_at from "dueline".tasks where id = free.id), free.id
          from unnest(case when lanes.per_tenant is not null and lanes.most > 0 then
            "dueline".within_tenant_limit(lanes.type, lanes.lane, lanes.per_tenant, lanes.most, p_due, p_lost_below)
          end) free(id)
        ) front
        where lanes.type = k.type order by front.next_run_at, front.id limit k.most
      ) l
    ), earliest as materialized (
      select place from (
        (select * from allowed where slow order by next_run_at, id limit p_slow_limit)
        union all
        select * from allowed where not slow
      ) both_paces order by next_run_at, id limit p_limit
    )
    select sum(taken) from (
      select place, 1 as taken from earliest union all select place, 0 from lanes
    ) counted group by place order by place
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.tenants_by_bookmarks(c dueline.claim_context, p_types text[])
 RETURNS jsonb
 LANGUAGE plpgsql
AS $function$
declare
  v_most constant integer := 200 + (2000 + 10 * c.slots) / greatest(cardinality(p_types), 1);
begin
  return coalesce(jsonb_object_agg(wanted.type, (
    select coalesce(jsonb_agg(tenant order by tenant desc), '[]') from (select jsonb_object_keys(c.bookmarks #> array[wanted.type, (c.priority * 2 + 1)::text, 'tenants']) collate "C" as tenant union select unnest(later.tenants)) names
  )), '{}')
  from unnest(p_types) wanted(type), lateral (select array(select tenant from "dueline".tasks where type = wanted.type and lane = (c.priority * 2 + 1)
    and (next_run_at, id) >= (coalesce((c.bookmarks #>> array[wanted.type, (c.priority * 2 + 1)::text, 'rest', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[wanted.type, (c.priority * 2 + 1)::text, 'rest', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid)) and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text) order by next_run_at, id limit v_most) as tenants offset 0) later
  where cardinality(later.tenants) < v_most;
end $function$;

CREATE OR REPLACE FUNCTION dueline.tenants_due_first(c dueline.claim_context, p_type text)
 RETURNS text[]
 LANGUAGE plpgsql
AS $function$
declare
  v_wanted constant integer := least(c.slots, (c.room ->> p_type)::integer, case when (c.slow_slots is not null and c.types -> p_type = 'true') then c.slow_slots end);
  v_first_step constant integer := case when c.bookmarks is null then 10 else 640 end;
  v_steps integer := 10;
  v_front text[];
  v_tenants text[];
begin
  loop
    if v_steps = v_first_step then
      perform "dueline".flag_due(c, array[p_type]);
    end if;
    if v_steps >= v_first_step then
      v_tenants := array(with recursive steps(tenants, last) as (
      select '{}'::text[] collate "C", null::text collate "C"
      union all
      select step.* from steps, lateral (
        select array_agg(distinct tenant order by tenant desc), min(tenant) from (
          select tenant from "dueline".tasks
          where type = p_type and lane = (c.priority * 2 + 1) and tenant is not null and next_run_at is not null and ((case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end), tenant) < (case when steps.last is null then timestamptz '4713-01-01 BC' else '-infinity' end, coalesce(steps.last, ''))
            and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)
          order by (case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end) desc, tenant desc limit least(6 * cardinality(steps.tenants) + 2, 200)
        ) stretch
      ) step where steps.tenants is not null and true
    )
    select tenant from (select unnest(tenants) as tenant from steps) stepped
    where true and (((c.limits -> p_type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[p_type, tenant])::integer, 0)) > 0) is not false limit v_steps);
      if cardinality(v_tenants) < v_steps then
        return v_tenants;
      end if;
    end if;
    v_front := array(select tenant from "dueline".tasks where type = p_type and lane = (c.priority * 2 + 1)
    and (next_run_at, id) >= (coalesce((c.bookmarks #>> array[p_type, (c.priority * 2 + 1)::text, 'rest', '0'])::timestamptz, c.since), coalesce((c.bookmarks #>> array[p_type, (c.priority * 2 + 1)::text, 'rest', '1'])::uuid, '00000000-0000-0000-0000-000000000000'::uuid)) and next_run_at <= c.due and lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text) order by next_run_at, id limit v_steps * 20);
    v_tenants := array(
      select tenant from unnest(v_front) with ordinality front(tenant, place)
      group by tenant having ((c.limits -> p_type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[p_type, tenant])::integer, 0)) > 0 order by min(place) limit v_wanted
    );
    exit when cardinality(v_tenants) = v_wanted or cardinality(v_front) < v_steps * 20;
    v_steps := v_steps * 4;
  end loop;
  return array(select jsonb_object_keys(c.bookmarks #> array[p_type, (c.priority * 2 + 1)::text, 'tenants']) collate "C" as tenant union select unnest(v_tenants));
end $function$;

CREATE OR REPLACE FUNCTION dueline.tenants_to_bookmark(p_types jsonb, p_limits jsonb, p_fair boolean)
 RETURNS jsonb
 LANGUAGE plpgsql
AS $function$
declare
  v_types constant text[] := array(
    select type from jsonb_object_keys(p_types) type where p_fair or p_limits -> type ? 'concurrencyPerTenant'
  );
  v_full jsonb;
begin
  if not p_fair and v_types <> '{}' then
    select coalesce(jsonb_object_agg(type, tenants), '{}') into v_full from (
      select type, count(*) as tenants from (
        select type from "dueline".leased_now(v_types) group by type, tenant
        having count(*) >= (p_limits -> type ->> 'concurrencyPerTenant')::bigint
      ) at_limit group by type
    ) of_type;
  end if;
  return coalesce(jsonb_object_agg(type, case when not p_fair then coalesce((v_full ->> type)::integer, 0) + 4 end), '{}')
  from unnest(v_types) type;
end $function$;

CREATE OR REPLACE FUNCTION dueline.total_starts()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_change record;
  v_old "dueline".rate_totals;
  v_oldest timestamptz;
begin
  if tg_op = 'TRUNCATE' then
    delete from "dueline".rate_totals;
    return null;
  end if;
  for v_change in
    select type collate "default" as type, sum(count) as count, min(granted_at) as oldest from changed group by 1 order by 1
  loop
    -- A claim already holds this lock, but refund_starts does not.
    perform pg_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_change.type));
    select * into v_old from "dueline".rate_totals where type = v_change.type order by version desc limit 1;
    v_oldest := least(v_old.oldest, v_change.oldest);
    if tg_op = 'DELETE' then
      v_change.count := -v_change.count;
      select granted_at into v_oldest from "dueline".rate_starts
      where type = v_change.type and granted_at >= v_oldest order by granted_at limit 1;
    end if;
    delete from "dueline".rate_totals where type = v_change.type and version = v_old.version;
    -- Versions follow the clock, so that one written while a dump is restored cannot clash with one in the dump.
    insert into "dueline".rate_totals values (
      v_change.type, greatest(v_old.version + 1, (date_part('epoch', clock_timestamp()) * 1e6)::bigint),
      coalesce(v_old.total, 0) + v_change.count, coalesce(v_oldest, 'infinity')
    );
  end loop;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION dueline.with_room(c dueline.claim_state, p_candidates dueline.candidate[])
 RETURNS dueline.claim_state
 LANGUAGE plpgsql
AS $function$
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
    v_room := "dueline".room(v_type, c.limits -> v_type, "dueline".now());
    if v_room > 0 and (v_type <= c.last_locked) is not true then
      perform pg_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_type));
      c.last_locked := v_type;
    elsif v_room > 0 and not pg_try_advisory_xact_lock(hashtext('"dueline".limits'), hashtext(v_type)) then
      c.contended := true;
      v_room := 0;
    end if;
    if v_room > 0 then
      v_room := "dueline".room(v_type, c.limits -> v_type, "dueline".now());
    end if;
    c.room := jsonb_set(coalesce(c.room, '{}'), array[v_type], v_room::text::jsonb);
    if v_room > 0 and c.limits -> v_type ? 'concurrencyPerTenant' then
      select jsonb_set(coalesce(c.running, '{}'), array[v_type], coalesce(jsonb_object_agg(tenant, runs), '{}'))
      into c.running from (
        select coalesce(tenant, '') as tenant, count(*) as runs from "dueline".leased_tasks where type = v_type group by 1
      ) counted;
    end if;
  end loop;
  return c;
end $function$;

CREATE OR REPLACE FUNCTION dueline.within_limits(c dueline.claim_context, p_items dueline.claim_item[])
 RETURNS dueline.claim_item[]
 LANGUAGE plpgsql
AS $function$
begin
  if c.room is not null then
    p_items := array(
      select one from (
        select one, place, row_number() over (partition by (one).type order by place) as nth from (
          select *, row_number() over (partition by (one).type, (one).tenant order by place) as nth
          from (select unnest(p_items) as one, generate_series(1, cardinality(p_items)) as place) placed
          where least(c.slots, (c.room ->> (one).type)::integer, case when (c.slow_slots is not null and c.types -> (one).type = 'true') then c.slow_slots end) > 0 and (((c.limits -> (one).type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[(one).type, (one).tenant])::integer, 0)) > 0) is not false
        ) of_tenant where (nth <= ((c.limits -> (one).type ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[(one).type, (one).tenant])::integer, 0))) is not false
      ) of_type where nth <= least(c.slots, (c.room ->> (one).type)::integer, case when (c.slow_slots is not null and c.types -> (one).type = 'true') then c.slow_slots end) order by place
    );
  end if;
  if c.slow_slots is not null then
    p_items := array(
      select one from (
        select one, count(*) filter (where (c.slow_slots is not null and c.types -> (one).type = 'true')) over (rows unbounded preceding) as slow
        from (select unnest(p_items) as one) given
      ) counted where slow <= c.slow_slots or (c.slow_slots is not null and c.types -> (one).type = 'true') is not true
    );
  end if;
  return p_items[1:c.slots];
end $function$;

CREATE OR REPLACE FUNCTION dueline.within_tenant_limit(p_type text, p_lane smallint, p_each integer, p_count integer, p_due timestamp with time zone, p_lost_below integer)
 RETURNS uuid[]
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  v_front constant integer := p_count + 100;
  v_running jsonb;
  v_ids uuid[];
  v_seen integer;
begin
  select coalesce(jsonb_object_agg(tenant, running), '{}') into v_running from (
    select coalesce(tenant, '') as tenant, count(*) as running from "dueline".leased_tasks where type = p_type group by 1
  ) r;

  select array_agg(id order by next_run_at, id) filter (where place <= p_each), count(*) into v_ids, v_seen
  from (
    select id, next_run_at, coalesce((v_running ->> coalesce(tenant, ''))::integer, 0)
      + row_number() over (partition by tenant order by next_run_at, id) as place
    from (
      select id, tenant, next_run_at from "dueline".tasks
      where type = p_type and lane = p_lane and next_run_at <= p_due and lost_count < p_lost_below
      order by next_run_at, id limit v_front
    ) front
  ) placed;
  if cardinality(v_ids) >= p_count or v_seen < v_front or p_lane % 2 = 0 then
    return v_ids[1:p_count];
  end if;

  return array(
    with recursive tenants as (
      select '' collate "C" as tenant
      union all
      select n.tenant from tenants, lateral (
        select tenant from "dueline".tasks
        where type = p_type and lane = p_lane and tenant > tenants.tenant and next_run_at is not null
        order by tenant limit 1
      ) n
    )
    select t.id from tenants, lateral (
      select id, next_run_at from "dueline".tasks
      where type = p_type and lane = p_lane and tenant = tenants.tenant and next_run_at <= p_due
        and lost_count < p_lost_below
      order by tenant, next_run_at, id
      limit greatest(least(p_count, p_each - coalesce((v_running ->> tenants.tenant)::integer, 0)), 0)
    ) t
    where tenants.tenant <> ''
    order by t.next_run_at, t.id limit p_count
  );
end $function$;

CREATE OR REPLACE FUNCTION dueline.worker_row(p_id text)
 RETURNS tid
 LANGUAGE plpgsql
 STABLE
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
 SET enable_sort TO 'off'
 SET jit TO 'off'
 SET max_parallel_workers_per_gather TO '0'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
begin
  return (select ctid from "dueline".workers where id between p_id and p_id order by id desc limit 1);
end $function$;

CREATE OR REPLACE FUNCTION dueline.write_bookmarks(p_now timestamp with time zone, p_tenants jsonb, p_whole boolean)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
declare
  v_began constant timestamptz := clock_timestamp();
  v_own constant xid8 := pg_current_xact_id();
  v_snapshot pg_snapshot;
  b "dueline".bookmarks;
  n "dueline".bookmarks;
begin
  select pg_current_snapshot() into v_snapshot;
  b := "dueline".read_bookmarks(v_snapshot);
  n := b;
  -- since only advances to the time of the previous move. So a transaction that began to write after that move does not
  -- make claims scan from further back when it commits.
  n.since := least(b.moved_at, p_now);
  n.moved_at := p_now;
  select coalesce(array_agg(xid), '{}'),
    coalesce(array_agg(coalesce(b.open_since[array_position(b.open_xids, xid)], b.moved_at, '-infinity')), '{}')
  into n.open_xids, n.open_since from (
    select pg_snapshot_xip(v_snapshot)
    union all
    select generate_series(pg_snapshot_xmax(v_snapshot)::text::bigint, v_own::text::bigint - 1)::text::xid8
  ) open(xid);

  if p_whole then
    b.since := '-infinity';
    b.lanes := '{}';
    b.claim_times := '{}';
    n.rebuilt_at := p_now;
    n.expiring := (with recursive firsts(name, since) as (
      (select (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end), ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) from "dueline".tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and true order by 1, 2 limit 1)
      union all
      select following.* from firsts, lateral (select (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end), ((date_part('epoch', scheduled_for at time zone 'UTC') * 1000)::bigint + coalesce(case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end, 0)) from "dueline".tasks where next_run_at is not null and (attempts > 0 or case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is not null) and (case when case when policy ->> 'expiresAfter' ~ '^[0-9]{1,15}$' then (policy ->> 'expiresAfter')::bigint end is null then type else '' end) > firsts.name order by 1, 2 limit 1) following
    ) select coalesce(jsonb_object_agg(name, since), '{}') from firsts);
  end if;
  n.lanes := "dueline".bookmarks_to_json("dueline".find_places(b, n.since, p_tenants), n.since);
  n.claim_times := array(
    select claimed_at from unnest(b.claim_times) kept(claimed_at) where claimed_at < b.since and (
      select true from "dueline".tasks t where lease_until is not null and t.claimed_at = kept.claimed_at limit 1
    )
    union
    (select claimed_at from "dueline".tasks
      where lease_until is not null and claimed_at >= b.since and claimed_at < n.since order by claimed_at)
  );

  -- The next whole scan waits 100 times as long as this one took. The next move waits 20 times as long, up to 0.2 s.
  if p_whole then
    n.rebuild_after := clock_timestamp() + greatest((clock_timestamp() - v_began) * 100, interval '1 s');
  end if;
  n.move_after := clock_timestamp() + case when p_whole then '0' else least((clock_timestamp() - v_began) * 20, '0.2 s') end;
  delete from "dueline".bookmarks where version = b.version;
  insert into "dueline".bookmarks (
    since, moved_at, move_after, rebuild_after, open_xids, open_since, lanes, claim_times, rebuilt_at, expiring
  ) values (
    n.since, n.moved_at, n.move_after, n.rebuild_after, n.open_xids, n.open_since, n.lanes, n.claim_times, n.rebuilt_at, n.expiring
  );
end $function$;

CREATE TRIGGER total_added AFTER INSERT ON dueline.rate_starts REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION dueline.total_starts();

CREATE TRIGGER total_deleted AFTER DELETE ON dueline.rate_starts REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION dueline.total_starts();

CREATE TRIGGER total_emptied AFTER TRUNCATE ON dueline.rate_starts FOR EACH STATEMENT EXECUTE FUNCTION dueline.total_starts();
