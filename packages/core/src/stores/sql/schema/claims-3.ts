/**
 * When a waiting task may turn out to be due, or `-infinity` once that is known: it was due when it
 * was written, or a claim has flagged it as due since. Any writer keeps this true without knowing of it.
 * The index `tasks_seen_due` is on this very expression.
 */
export const UNSEEN_UNTIL =
  "(case when next_run_at <= greatest(updated_at, claimed_at) then '-infinity' else next_run_at end)";

/** When a waiting task's row was written. An edit puts that in `claimed_at` too, where `updated_at` may be earlier. */
export const WRITTEN_AT = "greatest(updated_at, claimed_at)";

/** What version 3 adds for claims. */
export function claimsOfVersion3(s: string): string {
  return bookmarkTables(s) + newestFirstTables(s) + claimTypes(s);
}

function bookmarkTables(s: string): string {
  return `
-- The waiting tasks that were written with a due time in the past, and so may lie behind a bookmark.
create index tasks_backdated on ${s}.tasks ((${WRITTEN_AT})) where next_run_at < ${WRITTEN_AT};
-- The leased tasks, in an order that a bookmark can follow. The condition names lease_until and not lease, so
-- that the planner never takes this index for tasks_winding_down.
create index tasks_leased on ${s}.tasks (claimed_at) with (deduplicate_items = off) where lease_until is not null;

-- Where scans of tasks can start, to pass over rows that an old snapshot keeps from being vacuumed. It has one
-- row while that is needed, and otherwise none. It can be worked out again, so it need not survive a crash.
create unlogged table ${s}.bookmarks (
  version bigint generated always as identity primary key,
  -- A task that fell due and was written before this time is covered by lanes. One that was claimed before it is
  -- covered by claim_times. Others are found by scanning from here.
  since timestamptz not null,
  -- The time at which open_xids was read.
  moved_at timestamptz not null,
  -- By the server's own clock: when it is worth moving the bookmarks again, and checking them against a whole scan.
  move_after timestamptz not null,
  rebuild_after timestamptz not null,
  -- The transactions that were open, and the earliest time at which each can have written a task.
  open_xids xid8[] not null,
  open_since timestamptz[] not null,
  lanes jsonb not null,
  claim_times timestamptz[] not null,
  -- For the search for expired tasks: the time of the last whole scan, and the first entry of each part of tasks_expiring then.
  rebuilt_at timestamptz not null,
  expiring jsonb not null
);

-- The place of the first waiting task of one tenant in a lane or, with no tenant, of all the lane's other tasks.
create type ${s}.bookmark as (type text collate "C", lane integer, tenant text collate "C", due timestamptz, id uuid);
`;
}

/**
 * Under an old snapshot, finding a row that is updated over and over means reading all its old versions. So
 * these tables get a new row in place of an update, and are read from the highest `version`.
 */
function newestFirstTables(s: string): string {
  return `
-- For each type that has taken turns at a priority: its latest round, and the last tenant served in it.
-- Release 0.2 keeps the same in turns.
create table ${s}.rounds (
  priority smallint not null,
  type text collate "C" not null,
  version bigint generated always as identity,
  round bigint not null,
  tenant text collate "C" not null,
  -- Whether the round takes no more latecomers, and the time and lease of the claim that began or closed it.
  closed boolean not null,
  cutoff_at timestamptz not null,
  cutoff_id uuid not null,
  primary key (priority, type, version)
);
insert into ${s}.rounds (priority, type, round, tenant, closed, cutoff_at, cutoff_id)
select priority, type, round, tenant, false, 'infinity', gen_random_uuid() from ${s}.turns;

-- For each type: the sum of its rows in rate_starts, and the time of the oldest. Triggers keep it.
create table ${s}.rate_totals (
  type text collate "C" not null,
  version bigint not null,
  total bigint not null,
  oldest timestamptz not null,
  primary key (type, version)
);
insert into ${s}.rate_totals select type, 0, sum(count), min(granted_at) from ${s}.rate_starts group by type;

-- A worker's row is updated in place, as every release reads it. This lets a backward scan meet its newest version first.
alter index ${s}.workers_pkey set (deduplicate_items = off);
`;
}

function claimTypes(s: string): string {
  return `
-- A task that a claim may take or, without the last five fields, a queue of such tasks.
create type ${s}.claim_item as (
  type text collate "C",
  -- Empty for no tenant. A queue has null to stand for a whole lane of tenants.
  tenant text collate "C",
  -- When taking turns: the round in which it is served, its queue's place within each round, and whether
  -- that is the round in which its type was last served.
  round bigint,
  rank bigint,
  same_round boolean,
  due timestamptz,
  -- When it fell due or, if that is later, when it was created.
  arrived timestamptz,
  id uuid,
  tuple tid,
  -- The payload's size, or null if it is compressed.
  bytes integer
);

-- What the parts of one claim hand to each other.
create type ${s}.claim_context as (
  -- For each type that may be claimed, whether it is slow. For each that has limits, those.
  types jsonb,
  limits jsonb,
  lost_below integer,
  -- How many more tasks it may take, and how many of those may be slow, or null if all may.
  slots integer,
  slow_slots integer,
  -- The priority in hand. Its due tasks lie between since and due, apart from those that bookmarks point to.
  priority integer,
  since timestamptz,
  due timestamptz,
  -- The lanes of the bookmarks, or null when there are none.
  bookmarks jsonb,
  -- As keys: the transactions whose row locks it has run into.
  lockers jsonb,
  -- For each limited type in sight: how many more runs may start, and how many each tenant has.
  room jsonb,
  running jsonb,
  -- The last by name of the types that it has locked, and whether it had to leave one to another claim.
  last_locked text,
  contended boolean,
  picks ${s}.claim_item[]
);
`;
}
