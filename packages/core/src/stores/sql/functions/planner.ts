/**
 * A queue fills and empties faster than it is analysed, so its statistics are usually wrong. Each
 * query here is written for one index, and these settings leave the planner no other choice.
 */
export const PLANNER_SETTINGS: readonly (readonly [name: string, value: string])[] = [
  ["enable_seqscan", "off"],
  ["enable_bitmapscan", "off"],
  ["enable_hashjoin", "off"],
  ["enable_mergejoin", "off"],
  ["enable_sort", "off"],
  ["jit", "off"],
  ["max_parallel_workers_per_gather", "0"],
];

/**
 * The hot statements live in functions because PL/pgSQL keeps their plans, which a named statement
 * cannot do behind PgBouncer.
 */
export const PLANNED_ONCE: string = [
  "language plpgsql volatile",
  ...PLANNER_SETTINGS.map(([name, value]) => `set ${name} = ${value}`),
  "set plan_cache_mode = force_generic_plan",
].join("\n");

/**
 * SQL for the time, for a statement that writes waiting or leased tasks. It takes a transaction id first, by
 * which bookmarks know to wait for it. See `claim/move-bookmarks.ts`.
 */
export const writeTime = (s: string): string =>
  `case when pg_current_xact_id() is not null then ${s}.now() end`;
