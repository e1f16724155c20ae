import { PLANNED_ONCE } from "../planner";
import { periodOf } from "./shared-sql";

// Counting the starts in a rate limit's period without reading them. Workers of every release add rows to
// `rate_starts` and delete the old ones, so triggers on that table keep each type's total. The count for a period
// is that total, less the few rows that have left the period and are not yet deleted.

/** The lock that a claim of any release holds on a limited type while it counts and uses the type's room. */
export const typeLock = (s: string, type: string): string => `hashtext('${s}.limits'), hashtext(${type})`;

const newestTotal = (s: string, type: string): string =>
  `${s}.rate_totals where type = ${type} order by version desc limit 1`;

/** SQL for a time before which a type has no starts. A scan from there passes over the deleted ones. */
const oldestStart = (s: string, type: string): string => `(select oldest from ${newestTotal(s, type)})`;

/** SQL for the number of a type's starts after a time. */
export function startsAfter(s: string, type: string, after: string): string {
  return `coalesce((
    select kept.total - (
      select coalesce(sum(count), 0) from ${s}.rate_starts where type = kept.type and granted_at between kept.oldest and ${after}
    ) from (select * from ${newestTotal(s, type)}) kept
  ), 0)`;
}

export function startCountFunctions(s: string): string {
  const trigger = (name: string, event: string, rows: string): string =>
    `create or replace trigger ${name} after ${event} on ${s}.rate_starts ${rows}
for each statement execute function ${s}.total_starts();`;
  return `
create or replace function ${s}.total_starts() returns trigger
${PLANNED_ONCE}
as $$
declare
  v_change record;
  v_old ${s}.rate_totals;
  v_oldest timestamptz;
begin
  if tg_op = 'TRUNCATE' then
    delete from ${s}.rate_totals;
    return null;
  end if;
  for v_change in
    select type collate "default" as type, sum(count) as count, min(granted_at) as oldest from changed group by 1 order by 1
  loop
    -- A claim already holds this lock, but refund_starts does not.
    perform pg_advisory_xact_lock(${typeLock(s, "v_change.type")});
    select * into v_old from ${newestTotal(s, "v_change.type")};
    v_oldest := least(v_old.oldest, v_change.oldest);
    if tg_op = 'DELETE' then
      v_change.count := -v_change.count;
      select granted_at into v_oldest from ${s}.rate_starts
      where type = v_change.type and granted_at >= v_oldest order by granted_at limit 1;
    end if;
    delete from ${s}.rate_totals where type = v_change.type and version = v_old.version;
    -- Versions follow the clock, so that one written while a dump is restored cannot clash with one in the dump.
    insert into ${s}.rate_totals values (
      v_change.type, greatest(v_old.version + 1, (date_part('epoch', clock_timestamp()) * 1e6)::bigint),
      coalesce(v_old.total, 0) + v_change.count, coalesce(v_oldest, 'infinity')
    );
  end loop;
  return null;
end $$;

${trigger("total_added", "insert", "referencing new table as changed")}
${trigger("total_deleted", "delete", "referencing old table as changed")}
${trigger("total_emptied", "truncate", "")}

-- Gives back starts that a claim did not use. That claim is usually recent, so it searches from the newest.
create or replace function ${s}.refund_starts(p_type text, p_lease uuid, p_count integer) returns void
${PLANNED_ONCE}
as $$
begin
  insert into ${s}.rate_starts (type, granted_at, lease, count)
  select type, granted_at, lease, -p_count from ${s}.rate_starts
  where type = p_type and granted_at >= ${oldestStart(s, "p_type")} and lease = p_lease order by granted_at desc limit 1;
end $$;

-- Deletes the starts that have left a type's period. The caller holds the type's lock.
create or replace function ${s}.forget_starts(p_type text, p_limits jsonb, p_now timestamptz) returns void
language plpgsql volatile
as $$
declare
  v_oldest constant timestamptz := ${oldestStart(s, "p_type")};
begin
  if v_oldest <= p_now - ${periodOf("p_limits")} then
    delete from ${s}.rate_starts where type = p_type and granted_at between v_oldest and p_now - ${periodOf("p_limits")};
  end if;
end $$;
`;
}
