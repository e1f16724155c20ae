import type { PruneRequest, Store } from "../store";
import type { Ask, Read } from "./database";
import { DELETED_BYTES, DELETED_ROWS, deleteHistory, firstBytes, JOURNALS, RUNS, TASK_BYTES } from "./delete";
import { groups, IN_GROUP, typesIn } from "./scans";
import { FINISHED_AS } from "./schema/upkeep-3";
import { HORIZON_HOLDERS } from "./strain";
import { fromMs, Parameters, toMs } from "./values";

// Pruning reads each stretch of an index from its old end. A stretch holds the runs of one status and type, or the
// tasks of one type that completed, or those that ended in another way.

/** For each stretch: the time before which it has been pruned. */
type Pruned = Record<string, number>;

/** Where pruning can go on from, so that it need not step over the rows that it has deleted. */
interface Bookmark {
  pruned: Pruned;
  /** When pruning last began at the old end: by the stopwatch, and as the next transaction id. */
  began: { at: number; xid: string };
  /** The last batch left more to do. */
  midway: boolean;
}

/** A bookmark passes over rows that were locked or were written late, so it is kept no longer than this. */
const LONGEST_BOOKMARK = 3_600_000;

/** `atomic` runs a transaction. A task and its journals go in the same one, so a replay finds both or neither. */
export function sqlPrune(s: string, atomic: Read, canSeeSessions: () => boolean): Store["prune"] {
  let bookmark: Bookmark | undefined;

  return async (request) => {
    if (request.dryRun) return atomic((ask) => countOld(ask, s, request));
    const { began, runs, tasks, more, pruned } = await atomic(async (ask) => {
      const from = await goOnFrom(ask, request.resumes ? bookmark : undefined, canSeeSessions());
      const batch = await pruneBatch(ask, s, request, from.pruned);
      return { ...batch, began: from.began, pruned: { ...from.pruned, ...batch.pruned } };
    });
    bookmark = { began, pruned, midway: more || Math.max(runs, tasks) >= request.limit };
    return { runs, tasks, ...(more && { more }) };
  };
}

/**
 * Between one pruning and the next, a bookmark is used only while an older snapshot is open. Otherwise
 * PostgreSQL has dropped the deleted rows from its scans, and starting at the old end costs next to nothing.
 */
async function goOnFrom(
  ask: Ask,
  bookmark: Bookmark | undefined,
  canSeeSessions: boolean,
): Promise<Omit<Bookmark, "midway">> {
  const holders = canSeeSessions ? HORIZON_HOLDERS : "(select 0 as age) unknown";
  // An incremental sort would let the planner read a type's tasks from the index that lists them.
  const [xid, isHeldBack] = await ask<[string, boolean]>(
    `select json_build_array(
       pg_snapshot_xmax(pg_current_snapshot())::xid::text,
       exists (select from ${holders} where age > age(nullif($1::text, '')::xid))
     )::text as answer, set_config('enable_incremental_sort', 'off', true)`,
    [bookmark?.began.xid ?? ""],
  );
  const at = performance.now();
  const isUseful = bookmark && (bookmark.midway || isHeldBack) && at - bookmark.began.at < LONGEST_BOOKMARK;
  return isUseful ? bookmark : { pruned: {}, began: { at, xid } };
}

/** The `with` queries `due_runs` and `due_tasks`, and the stretches that they are read from. */
function oldRows(s: string, request: PruneRequest, pruned: Pruned, p: Parameters): string {
  const [succeeded, other] = [p.number(request.succeeded), p.number(request.other)];
  const [marks, ofTypes] = [pruned, request.ofTypes ?? {}].map(
    (map) => `(select ${p.text(JSON.stringify(map))}::jsonb)`,
  );
  const limit = request.dryRun ? "limit all" : `limit ${p.number(request.limit)}`;
  const lock = request.dryRun ? "" : "for update skip locked";
  /** `from` has each stretch's `name`, its `type`, and as `outcome` which of a retention's two ages it goes by. */
  const bounded = (from: string): string => `materialized (
    select g.*, coalesce(${fromMs(`${marks} ->> g.name`)}, '-infinity') as since,
      (select ${s}.now()) - interval '1 ms' * coalesce(
        (coalesce((select retention from ${s}.type_settings where type = g.type), ${ofTypes} -> g.type) ->> g.outcome)::bigint,
        case g.outcome when 'succeeded' then ${succeeded} else ${other} end
      ) as cutoff
    from (${from}) g
  )`;
  const outcomes = Object.entries(FINISHED_AS);
  const runStretches = `select status, type, concat('runs ', status, ' ', type) as name,
    case status when 'succeeded' then 'succeeded' else 'other' end as outcome from ${groups(`${s}.runs`)}`;
  const taskStretches = outcomes.map(
    ([outcome, isOfIt]) => `select type, concat('tasks ${outcome} ', type) as name, '${outcome}' as outcome
      from (${typesIn(`${s}.tasks`, isOfIt, "updated_at")}) types`,
  );
  const oldTasks = outcomes.map(
    ([outcome, isOfIt]) => `select t.*, g.name from task_stretches g, lateral (
        select ctid, id, updated_at as at, ${TASK_BYTES} as bytes, marks -> 'journal' is not null as has_journal
        from ${s}.tasks where ${isOfIt} and type = g.type and updated_at between g.since and g.cutoff and lease is null
        order by updated_at ${limit} ${lock}
      ) t where g.outcome = '${outcome}'`,
  );
  return `run_stretches as ${bounded(runStretches)}, task_stretches as ${bounded(taskStretches.join(" union all "))},
    due_runs as materialized (
      select r.*, g.name, row_number() over () as nth from run_stretches g, lateral (
        select ctid, task_id, number, started_at as at, ${RUNS.bytes} as bytes
        from ${s}.runs where ${IN_GROUP} and started_at between g.since and g.cutoff order by started_at ${limit} ${lock}
      ) r ${limit}
    ), due_tasks as materialized (
      select *, row_number() over () as nth from (${oldTasks.join(" union all ")}) t ${limit}
    )`;
}

function countOld(ask: Ask, s: string, request: PruneRequest): ReturnType<Store["prune"]> {
  const p = new Parameters();
  return ask(
    `with ${oldRows(s, request, {}, p)} select json_build_object(
       'runs', (select count(*) from due_runs), 'tasks', (select count(*) from due_tasks)
     )::text as answer`,
    p.values,
  );
}

/**
 * SQL for the last of a task's journals that nothing can go back to, or null if it has none. The current one stays
 * until its occurrence is over, and that of a task that runs once stays for as long as the task.
 */
const LAST_DEAD_JOURNAL = `(marks #>> '{journal,id}')::bigint
  - (recurrence is null or marks #> '{journal,closed}' is null)::integer`;

/**
 * The first of `rows` that one batch may take: those up to the one whose journals take it past a statement's worth.
 * `ofRow` picks the journal rows of the row `d`. A long value counts as several rows.
 */
function withinBudget(s: string, rows: string, { when, ofRow }: { when: string; ofRow: string }): string {
  const journalRows = JOURNALS.map(
    ({ table, bytes }) =>
      `select from ${s}.${table}, generate_series(0, (${bytes}) / ${DELETED_BYTES / DELETED_ROWS}) where ${ofRow}`,
  );
  return firstBytes(`${rows} where nth <= coalesce((
    select nth from ${rows} d, lateral (${journalRows.join(" union all ")} offset 0) j
    where ${when} offset ${DELETED_ROWS} limit 1
  ), nth)`);
}

interface Batch {
  runs: number;
  tasks: number;
  /** It left rows that it had found. */
  more: boolean;
  pruned: Pruned;
}

/** Deletes old runs and tasks, and then the journals that those runs began, and all that those tasks had. */
async function pruneBatch(ask: Ask, s: string, request: PruneRequest, pruned: Pruned): Promise<Batch> {
  const p = new Parameters();
  const isCut = (rows: string): string =>
    `(select count(*) from old_${rows}) < (select count(*) from due_${rows})`;
  // A batch with room to spare has been through every stretch up to its cutoff.
  const reached = (rows: string, stretches: string): string => `select name, max(at) as at from (
      select name, at from old_${rows} union all
      select name, cutoff from ${stretches} where not ${isCut(rows)} and (select count(*) from due_${rows}) < ${p.number(request.limit)}
    ) each group by name`;
  const { ofTasks, ofRuns, ...batch } = await ask<
    Batch & { ofTasks: string[]; ofRuns: Record<string, number> }
  >(
    `with ${oldRows(s, request, pruned, p)}, runs_and_journals as materialized (
       select *, (select ${LAST_DEAD_JOURNAL} from ${s}.tasks where id = task_id) as last_dead from due_runs
     ), old_runs as ${withinBudget(s, "runs_and_journals", { when: "number <= last_dead", ofRow: "task_id = d.task_id and journal = d.number" })},
     old_tasks as ${withinBudget(s, "due_tasks", { when: "has_journal", ofRow: "task_id = d.id" })},
     gone_runs as (delete from ${s}.runs where ctid = any(array(select ctid from old_runs))),
     gone_tasks as (delete from ${s}.tasks where ctid = any(array(select ctid from old_tasks))),
     gone_workers as (${forgetWorkers(s)})
     select json_build_object(
       'runs', (select count(*) from old_runs), 'tasks', (select count(*) from old_tasks),
       'more', ${isCut("runs")} or ${isCut("tasks")},
       'ofTasks', array(select id from old_tasks),
       'ofRuns', (select coalesce(json_object_agg(task_id, last), '{}') from (
         select task_id, max(least(number, last_dead)) as last from old_runs where last_dead > 0 group by task_id
       ) r),
       'pruned', (select coalesce(json_object_agg(name, ${toMs("date_trunc('milliseconds', at)")}), '{}') from (
         ${reached("runs", "run_stretches")} union all ${reached("tasks", "task_stretches")}
       ) reached where at > 'epoch')
     )::text as answer`,
    p.values,
  );
  await deleteHistory(ask, s, { tables: JOURNALS, ids: ofTasks });
  await deleteHistory(ask, s, {
    tables: JOURNALS.map((part) => ({ ...part, place: "journal" })),
    ids: Object.keys(ofRuns),
    upTo: Object.values(ofRuns),
  });
  return batch;
}

/** SQL that deletes the workers and ticks that have been silent for a day, but for the latest tick. */
function forgetWorkers(s: string): string {
  return `delete from ${s}.workers where id in (
    select id from ${s}.workers
    where greatest(seen_at + interval '24 hours', lease_until) < (select ${s}.now())
      and (kind = 'worker' or seen_at < (select max(seen_at) from ${s}.workers where kind = 'tick'))
    for update skip locked
  )`;
}
