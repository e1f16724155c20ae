import { BOUNDS } from "../../rules/bounds";
import { FAILURE_STATUSES } from "../../rules/run";
import {
  DURATION_SAMPLE,
  ERROR_LENGTH,
  type ErrorTally,
  type LeaseTally,
  type OutcomeQuery,
  type OutcomeRecord,
  type StoreInsight,
  TIMED_STATUSES,
  type TypeQuery,
  type TypeSample,
} from "../insight";
import type { Scope } from "../reader";
import { type Ask, collect, type Read } from "./database";
import { startsAfter } from "./functions/claim/count-starts";
import { searchTasks } from "./listing";
import { groups, IN_GROUP, scoped } from "./scans";
import { Parameters, toMs } from "./values";

export function sqlInsight(s: string, read: Read): StoreInsight {
  return {
    searchTasks: (query) => read((ask) => searchTasks(ask, s, query)),
    listOutcomes: (query) => read((ask) => listOutcomes(ask, s, query)),
    tallyErrors: (query) => read((ask) => tallyErrors(ask, s, query)),
    tallyLeases: (scope) => read((ask) => tallyLeases(ask, s, scope)),
    sampleType: (query) => read((ask) => sampleType(ask, s, query)),
  };
}

/** SQL for the `id` of the row that has the least or the greatest `time`, without sorting the rows. */
function idAt(extreme: "min" | "max", time: string, id: string): string {
  return `right(${extreme}((lpad(${toMs(time)}::text, 16, '0') || ${id}::text) collate "C"), 36)`;
}

function listOutcomes(ask: Ask, s: string, query: OutcomeQuery): Promise<OutcomeRecord[]> {
  const p = new Parameters();
  const { owner, kind } = scoped(query, p);
  // The scope is checked afterwards, or a task outside it would have its whole history read.
  return ask(
    collect(
      `json_build_object('taskId', k.id, 'number', number, 'status', status, 'startedAt', ${toMs("started_at")})`,
      `unnest(${p.list(query.taskIds)}::uuid[]) k(id), lateral (
         select number, status, started_at, type, tenant from ${s}.runs where task_id = k.id
         order by number desc limit ${p.number(query.limit)}
       ) r where ${owner} and ${kind}`,
    ),
    p.values,
  );
}

/** The most failed runs of one type and status that are counted. */
const MOST_COUNTED = 1_000_000;

interface FailedGroup {
  status: string;
  type: string;
  count: number;
}

/**
 * Counting takes only the index, but an error must be read from its row. So small groups are read whole,
 * and large ones at even steps, which keeps each error's share and its first and last times about right.
 */
async function tallyErrors(ask: Ask, s: string, query: Scope & { since: number }): Promise<ErrorTally[]> {
  const p = new Parameters();
  const scope = scoped({ ...query, statuses: FAILURE_STATUSES }, p);
  const recent = `${s}.runs where ${IN_GROUP} and ${scope.owner} and started_at >= ${p.instant(query.since)}`;
  const latest = `select started_at from ${recent} order by started_at desc limit ${MOST_COUNTED}`;
  const counted = await ask<FailedGroup[]>(
    collect("c", `(select g.*, (select count(*) from (${latest}) r) from ${groups(`${s}.runs`, scope)}) c`),
    p.values,
  );
  const share = fairShare(counted.map(({ count }) => count));
  const plan = counted.map((group) => ({ ...group, step: Math.ceil(group.count / share) }));
  const columns = "task_id, started_at, error";
  return ask(
    collect(
      "c",
      `(select g.type, coalesce(e.name, 'Error') as name, ${shortened("coalesce(e.message, '')", p)} as message,
          sum(r.weight) as count, bool_or(g.step > 1) as estimated,
          ${toMs("min(r.started_at)")} as "firstAt", ${toMs("max(r.started_at)")} as "lastAt",
          ${idAt("max", "r.started_at", "r.task_id")} as "taskId"
        from json_to_recordset(${p.text(JSON.stringify(plan))}::json)
          g(status text collate "C", type text collate "C", count bigint, step bigint),
        lateral (
          (select ${columns}, 1 as weight from ${recent} and g.step = 1 order by started_at desc limit g.count)
          union all
          select picked.*, least(g.step, g.count - k.place) from (
            select started_at as at, row_number() over (order by started_at desc) - 1 as place
            from (${latest}) l where g.step > 1
          ) k, lateral (select ${columns} from ${recent} and started_at = k.at limit 1) picked
          where k.place % greatest(g.step, 1) = 0 and k.place < g.count
        ) r, json_to_record(coalesce(r.error, '{}')) e(name text, message text)
        where ${scope.kind} group by 1, 2, 3) c`,
    ),
    p.values,
  );
}

/** SQL for the start of a message. A SQL_ASCII database counts bytes, and cannot send half a character. */
function shortened(message: string, p: Parameters): string {
  const start = `left(${message}, ${ERROR_LENGTH})`;
  return `case when getdatabaseencoding() = 'SQL_ASCII' and length(${message}) > ${ERROR_LENGTH}
    then regexp_replace(${start}, ${p.text("[\\xc0-\\xff][\\x80-\\xbf]*$")}, '') else ${start} end`;
}

/** The most rows that any group may read, so that all of them together read about 10,000. */
function fairShare(counts: readonly number[]): number {
  let budget: number = BOUNDS.exactCount;
  for (const [index, count] of counts.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(budget / (counts.length - index));
    if (count > share) return Math.max(share, 1);
    budget -= count;
  }
  return BOUNDS.exactCount;
}

function tallyLeases(ask: Ask, s: string, scope: Scope): Promise<LeaseTally[]> {
  const p = new Parameters();
  const { owner, kind } = scoped(scope, p);
  return ask(
    collect(
      "c",
      `(select worker, type, count(*), ${toMs("min(claimed_at)")} as "claimedAt",
          ${idAt("min", "claimed_at", "id")} as "taskId"
        from ${s}.leased_tasks where ${owner} and ${kind} group by 1, 2) c`,
    ),
    p.values,
  );
}

function sampleType(ask: Ask, s: string, query: TypeQuery): Promise<TypeSample> {
  const p = new Parameters();
  const [type, { owner }] = [p.text(query.type), scoped(query, p)];
  return ask(
    `select json_build_object(
       'durations', (select coalesce(json_agg(${toMs("finished_at")} - ${toMs("started_at")}), '[]') from (
         select r.* from unnest(${p.list(TIMED_STATUSES)}) g(status), lateral (
           select started_at, finished_at from ${s}.runs
           where status = g.status and type = ${type} and ${owner} and started_at >= ${p.instant(query.since)}
           order by started_at desc limit ${DURATION_SAMPLE}
         ) r order by started_at desc limit ${DURATION_SAMPLE}
       ) latest),
       'running', coalesce(sum(count), 0),
       'runningForTenant', coalesce(max(count) filter (where ${owner}), 0),
       'recentStarts', ${startsAfter(s, type, `(select ${s}.now()) - ${p.number(query.ratePeriod)} * interval '1 ms'`)}
     )::text as answer from (select tenant, count(*) from ${s}.leased_tasks where type = ${type} group by 1) t`,
    p.values,
  );
}
