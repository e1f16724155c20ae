// Pieces of SQL that several parts of a claim use. In all of them, `c` is the claim's `claim_context`.

/** How a part of the claim is declared. It runs under the planner settings of the function that calls it. */
export const PART = "language plpgsql volatile";

export const HIGHEST_PRIORITY = 9;
export const LOWEST_ID = "'00000000-0000-0000-0000-000000000000'::uuid";

/** Whether a row of `tasks` can be taken once it is due: it has not lost too many runs, and is not known to be locked. */
export const TAKEABLE = "lost_count < c.lost_below and (xmax = '0' or not c.lockers ? xmax::text)";

/** The fields of a `claim_item` that come from its row of `tasks`. */
export const TASK_FIELDS = `next_run_at as due, greatest(next_run_at, created_at) as arrived, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes`;

/** SQL for the item that stands for a queue. `turn` is SQL for its three fields `round`, `rank` and `same_round`. */
export function queueItem(s: string, { type, tenant }: Queue, turn: string = "null, null, null"): string {
  return `row(${type}, ${tenant}, ${turn}, null, null, null, null, null)::${s}.claim_item`;
}

/** SQL for a queue's type and tenant, at `c.priority`. The tenant is `''` for none, and null for a lane of tenants. */
export interface Queue {
  type: string;
  tenant: string;
}

/** The lane in which a queue's tasks are. */
export const laneOf = (tenant: string): string =>
  `(c.priority * 2 + (${tenant} is distinct from '')::integer)`;
export const TENANTS_LANE = "(c.priority * 2 + 1)";

/**
 * The due time and id from which to scan a lane: the first of these bookmarks of it that exists, or else `c.since`.
 * `read-bookmarks.ts` gives their names.
 */
function startOf(type: string, lane: string, ...names: string[]): string {
  const read = (index: number, cast: string): string =>
    names
      .map((name) => `(c.bookmarks #>> array[${type}, ${lane}::text, ${name}, '${index}'])::${cast}`)
      .join(", ");
  return `coalesce(${read(0, "timestamptz")}, c.since), coalesce(${read(1, "uuid")}, ${LOWEST_ID})`;
}

/** The `from` and `where` for a lane's due tasks, from one of its bookmarks. Order them by `next_run_at, id`. */
export function dueInLane(
  s: string,
  type: string,
  lane: string,
  bookmark: "first" | "rest" = "first",
): string {
  return `${s}.tasks where type = ${type} and lane = ${lane}
    and (next_run_at, id) >= (${startOf(type, lane, `'${bookmark}'`)}) and next_run_at <= c.due and ${TAKEABLE}`;
}

/** The `from`, `where` and `order by` for a tenant's due tasks. A range, not `=`, forces `tasks_due_by_tenant`. */
export function dueOfTenant(s: string, { type, tenant }: Queue): string {
  return `${s}.tasks where type = ${type} and lane = ${TENANTS_LANE} and tenant is not null and next_run_at is not null
    and (tenant, next_run_at, id) >= (${tenant}, ${startOf(type, TENANTS_LANE, `'tenants', ${tenant}`, "'rest'")})
    and (tenant, next_run_at) <= (${tenant}, c.due) and ${TAKEABLE}
    order by tenant, next_run_at, id`;
}

export const isSlow = (type: string): string => `(c.slow_slots is not null and c.types -> ${type} = 'true')`;

/** How many more tasks of a type the claim may take. */
export const typeRoom = (type: string): string =>
  `least(c.slots, (c.room ->> ${type})::integer, case when ${isSlow(type)} then c.slow_slots end)`;

/** How many more runs of a type one tenant may have, or null for any number. */
export const tenantRoom = (type: string, tenant: string): string =>
  `((c.limits -> ${type} ->> 'concurrencyPerTenant')::bigint
    - coalesce((c.running #>> array[${type}, ${tenant}])::integer, 0))`;

export const HAS_RATE_LIMITS = "c.limits @? '$.*.rateLimit'";

/** The length of a type's rate limit's period, from its limits. */
export const periodOf = (limits: string): string =>
  `((${limits} #>> '{rateLimit,per}')::float8 * interval '1 ms')`;
