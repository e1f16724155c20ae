// Pieces of SQL that the parts of a claim share. `c` is always the claim's `claim_state`.

/** The parts run under the planner settings of `claim_tasks`, which calls them. */
export const PART = "language plpgsql volatile";

export const HIGHEST_PRIORITY = 9;

/** Whether a row of `tasks` can be taken once it is due. */
export const FREE = "lost_count < c.lost_below and xmax <> all(c.lockers)";
export const DUE = "next_run_at between c.since and c.due";

/** The fields of a `candidate` that come from its row of `tasks`. */
export const OF_TASK = `next_run_at as due, id, ctid as tuple,
  case when pg_column_compression(payload) is null then coalesce(pg_column_size(payload), 0) end as bytes`;

/** The `candidate` that stands for a queue. */
export function queue(
  s: string,
  fields: { type: string; tenant: string; round?: string; seat?: string },
): string {
  const { type, tenant, round = "null", seat = "null" } = fields;
  return `row(${type}, ${tenant}, ${round}, ${seat}, null, null, null, null)::${s}.candidate`;
}

/** The lane in which a queue's tasks are. */
export const laneOf = (tenant: string): string => `c.priority * 2 + (${tenant} is distinct from '')::integer`;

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
