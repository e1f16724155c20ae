import { BOUNDS } from "../../rules/bounds";
import type { Scope, Span } from "../reader";
import type { Parameters } from "./values";

// Pieces of the reading queries. Each reads a bounded stretch of one index for every combination of
// status and type, so its cost follows the number of types and not the size of the table.

/** One more than is counted exactly. */
export const OVER_EXACT: number = BOUNDS.exactCount + 1;

export function all(conditions: readonly (string | false | undefined)[]): string {
  return conditions.filter(Boolean).join(" and ") || "true";
}

export function within(column: string, span: Span | undefined, p: Parameters): string {
  return all([
    span?.from !== undefined && `${column} >= ${p.instant(span.from)}`,
    span?.to !== undefined && `${column} < ${p.instant(span.to)}`,
  ]);
}

/** SQL for a scope. `owner` is a condition on each row, `kind` is one on its status and type, and the rest are arrays. */
interface Scoped {
  owner: string;
  kind: string;
  statuses?: string | undefined;
  types?: string | undefined;
}

export function scoped(scope: Scope & { statuses?: readonly string[] | undefined }, p: Parameters): Scoped {
  const [types, statuses] = [scope.types, scope.statuses].map((list) => list && p.list([...new Set(list)]));
  return {
    types,
    statuses,
    owner: all([scope.tenant !== undefined && `tenant = ${p.text(scope.tenant)}`]),
    kind: all([types && `type = any(${types})`, statuses && `status = any(${statuses})`]),
  };
}

/**
 * The distinct values of an index's first columns, found by stepping from each to the next. It steps backwards,
 * because dead rows gather at the old end of each. `next` is a further column, which holds the planner to one index.
 */
function distinct(table: string, columns: string[], condition: string, next?: string): string {
  const order = [...columns, ...(next ? [next] : [])].map((column) => `${column} desc`).join(", ");
  const last = (before: string): string =>
    `select ${columns} from ${table} where ${condition} and ${before} order by ${order} limit 1`;
  return `with recursive found as (
    (${last("true")})
    union all
    select n.* from found, lateral (${last(`(${columns}) < (${columns.map((column) => `found.${column}`)})`)}) n
  ) select * from found`;
}

/** A query for the types of the rows that meet `condition`, by an index on the type and then `next`. */
export function typesIn(table: string, condition: string, next: string): string {
  return distinct(table, ["type"], condition, next);
}

/**
 * A `from` item, `g`, with each status and type that `table` holds. Join its rows on `IN_GROUP`. It does not
 * look at the statuses that a scope leaves out, and if the scope names types too, a group may be empty.
 */
export function groups(table: string, scope: Scoped = { owner: "true", kind: "true" }): string {
  const { owner, kind, statuses, types } = scope;
  if (!statuses) return `(select * from (${distinct(table, ["status", "type"], owner)}) p where ${kind}) g`;
  const ofStatus = types
    ? `select unnest(${types}) as type`
    : distinct(table, ["type"], `${owner} and status = wanted.status`);
  return `(select * from unnest(${statuses}) wanted(status), lateral (${ofStatus}) its) g`;
}

export const IN_GROUP = "status = g.status and type = g.type";

/** A `from` item, `g`, with each lane that has waiting tasks. Join its tasks on `IN_LANE`. */
export function lanes(s: string): string {
  return `(${distinct(`${s}.tasks`, ["type", "lane"], "next_run_at is not null")}) g`;
}

export const IN_LANE = "type = g.type and lane = g.lane and next_run_at is not null";

const SAMPLED_BYTES = 1000 * 8192;

/** A sample of about 1,000 pages, and SQL for a count scaled up from it. It needs no statistics. */
export function sample(table: string): { from: string; count: string } {
  const share = `least(1, ${SAMPLED_BYTES}::float8 / greatest(pg_relation_size('${table}'), 1))`;
  return {
    from: `${table} tablesample system (100 * ${share}) repeatable (0)`,
    count: `round(count(*) / (select ${share}))::bigint`,
  };
}
