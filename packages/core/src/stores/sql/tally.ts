import { groupBy, totalCount } from "../../rules/lists";
import type { TaskRecord } from "../../rules/record";
import {
  type Count,
  type Fleet,
  LATENESS_SAMPLE,
  type QueuePlace,
  type QueueQuery,
  type Tally,
  type TallyQuery,
} from "../reader";
import { type Ask, collect, type Read } from "./database";
import { startsAfter } from "./functions/claim/count-starts";
import { groups, IN_GROUP, IN_LANE, lanes, OVER_EXACT, sample, scoped } from "./scans";
import { turnsAhead } from "./turns-ahead";
import { Parameters, toMs } from "./values";

type Counted<Row> = Omit<Row, "estimated">;
type TaskCount = Tally["tasks"][number];
type Guess = Counted<TaskCount> & { due: boolean | null };
type DueCount = Tally["due"][number];
type RunCount = Tally["runs"][number] & { type: string };

/** Counts each group exactly up to a limit, and samples the table for the groups that pass it. */
export async function tally(read: Read, s: string, query: TallyQuery): Promise<Tally> {
  // Each half can go through a million entries, so they run side by side.
  const [tasks, runs] = await Promise.all([
    read((ask) => tallyTasks(ask, s, query)),
    read(async (ask) => ({
      runs: await tallyRuns(ask, s, query),
      lateness: await sampleLateness(ask, s, query),
    })),
  ]);
  return { ...tasks, ...runs };
}

async function tallyTasks(ask: Ask, s: string, query: TallyQuery): Promise<Pick<Tally, "tasks" | "due">> {
  const p = new Parameters();
  const scope = scoped(query, p);
  const isDue = `next_run_at <= ${p.instant(query.now)}`;
  const { tasks, due } = await ask<{ tasks: Counted<TaskCount>[]; due: Counted<DueCount>[] }>(
    `select json_build_object(
       'tasks', (select coalesce(json_agg(c), '[]') from (
         select g.type, g.status, (select count(*) from (
           select from ${s}.tasks where ${IN_GROUP} and ${scope.owner} order by created_at limit ${OVER_EXACT}
         ) t) as count from ${groups(`${s}.tasks`, scope)}
       ) c),
       'due', (select coalesce(json_agg(c), '[]') from (
         select g.type, count(*), ${toMs("min(t.next_run_at)")} as oldest from ${lanes(s)}, lateral (
           select next_run_at from ${s}.tasks where ${IN_LANE} and ${scope.owner} and ${isDue}
           order by next_run_at limit ${OVER_EXACT}
         ) t where ${scope.kind} group by g.type
       ) c)
     )::text as answer`,
    p.values,
  );
  const sampled = sample(`${s}.tasks`);
  const guesses = [...tasks, ...due].some(isOver)
    ? await ask<Guess[]>(
        collect(
          "c",
          `(select type, status, ${isDue} as due, ${sampled.count} as count from ${sampled.from}
            where ${scope.owner} and ${scope.kind} group by 1, 2, 3) c`,
        ),
        p.values,
      )
    : [];
  function estimate<Row extends Counted<Count> & { type: string }>(
    row: Row,
    fits: (guess: Guess) => boolean,
  ): Row & Count {
    const guess = totalCount(guesses.filter((one) => one.type === row.type && fits(one)));
    return { ...row, count: isOver(row) ? Math.max(row.count, guess) : row.count, estimated: isOver(row) };
  }
  return {
    tasks: tasks.map((row) => estimate(row, ({ status }) => status === row.status)),
    due: due.map((row) => estimate(row, (guess) => guess.due === true)),
  };
}

async function tallyRuns(ask: Ask, s: string, query: TallyQuery): Promise<Tally["runs"]> {
  const p = new Parameters();
  const scope = scoped(query, p);
  const recent = `${scope.owner} and started_at >= ${p.instant(query.since)}`;
  // Binning a timestamp costs a fraction of converting it, so only each bin's start is converted.
  const width = p.number(query.bucket);
  const bin = `date_bin((select ${width} * interval '1 ms'), started_at, 'epoch') as bin`;
  const bucket = `${toMs("bin")} / ${width} as bucket`;
  const counts = await ask<Counted<RunCount>[]>(
    collect(
      "c",
      `(select g.type, g.status, ${bucket}, count from ${groups(`${s}.runs`, scope)}, lateral (
          select ${bin}, count(*) from (
            select started_at from ${s}.runs where ${IN_GROUP} and ${recent} order by started_at desc limit ${OVER_EXACT}
          ) r group by 1
        ) b) c`,
    ),
    p.values,
  );
  const exact = byGroup(counts);
  const sampled = sample(`${s}.runs`);
  const large = [...exact.values()].flatMap((rows) =>
    totalCount(rows) >= OVER_EXACT ? (rows[0]?.type ?? []) : [],
  );
  const guesses = byGroup(
    large.length > 0
      ? await ask<Counted<RunCount>[]>(
          collect(
            "c",
            `(select type, status, ${bucket}, count from (
                select type, status, ${bin}, ${sampled.count} as count from ${sampled.from}
                where ${recent} and ${scope.kind} and type = any((select ${p.list(large)})::text[]) group by 1, 2, 3
              ) b) c`,
          ),
          p.values,
        )
      : [],
  );
  return [...exact].flatMap(([group, rows]) => {
    const estimated = totalCount(rows) >= OVER_EXACT;
    const guess = guesses.get(group) ?? [];
    const best = estimated && totalCount(guess) > totalCount(rows) ? guess : rows;
    return best.map(({ status, bucket, count }) => ({ status, bucket, count, estimated }));
  });
}

function sampleLateness(ask: Ask, s: string, query: TallyQuery): Promise<number[]> {
  const p = new Parameters();
  const scope = scoped(query, p);
  const latest = (columns: string, from: string): string =>
    `select r.* from g, lateral (
       select ${columns} from ${s}.runs where ${IN_GROUP} and ${scope.owner} and started_at >= ${from}
       order by started_at desc limit ${LATENESS_SAMPLE}
     ) r order by started_at desc limit ${LATENESS_SAMPLE}`;
  // The index alone says when the sample begins, so that only the sample's own rows are read.
  const begins = `(select min(started_at) from (${latest("started_at", p.instant(query.since))}) times)`;
  return ask(
    `with g as materialized (select * from ${groups(`${s}.runs`, scope)} where status not in ('expired', 'skipped'))
     ${collect(
       `${toMs("started_at")} - ${toMs("scheduled_for")}`,
       `(${latest("started_at, scheduled_for, attempt", begins)}) latest where attempt = 1`,
     )}`,
    p.values,
  );
}

const isOver = ({ count }: { count: number }): boolean => count >= OVER_EXACT;
const byGroup = (rows: Counted<RunCount>[]): Map<string, Counted<RunCount>[]> =>
  groupBy(rows, ({ status, type }) => `${status} ${type}`);

export function fleet(ask: Ask, s: string): Promise<Fleet> {
  return ask(
    `select json_build_object(
       'now', ${toMs(`${s}.now()`)},
       'pausedTypes', (select coalesce(json_agg(type), '[]') from ${s}.paused_types),
       'workers', (select coalesce(json_agg(jsonb_build_object(
         'id', id, 'kind', kind, 'types', types, 'concurrency', concurrency,
         'startedAt', ${toMs("started_at")}, 'seenAt', ${toMs("seen_at")}, 'stopped', stopped
       ) || jsonb_strip_nulls(jsonb_build_object('declares', declares))), '[]') from ${s}.workers)
     )::text as answer`,
  );
}

export async function queueAt(
  ask: Ask,
  s: string,
  { task, types, ratePeriod, fair }: QueueQuery & { task: TaskRecord },
): Promise<QueuePlace> {
  const p = new Parameters();
  const [type, priority] = [p.text(task.type), p.number(task.priority)];
  const now = `(select ${s}.now())`;
  const last = `case when g.lane / 2 > ${priority} then ${now} else ${p.instant(task.nextRunAt ?? 0)} end`;
  const place = await ask<QueuePlace>(
    `select json_build_object(
       'ahead', (select count(*) from (
         select from ${lanes(s)}, lateral (
           select from ${s}.tasks where ${IN_LANE} and next_run_at <= ${last}
             and (lane / 2 > ${priority} or (next_run_at, id) < (${p.instant(task.nextRunAt ?? 0)}, ${p.uuid(task.id)}))
           order by next_run_at limit ${OVER_EXACT - 1}
         ) t where g.lane / 2 ${fair ? ">" : ">="} ${priority} and g.type = any(${p.list(types)}) limit ${OVER_EXACT - 1}
       ) ahead),
       'running', count(*),
       'runningForTenant', count(*) filter (where coalesce(tenant, '') = ${p.text(task.tenant ?? "")}),
       'recentStarts', ${startsAfter(s, type, `${now} - ${p.number(ratePeriod)} * interval '1 ms'`)}
     )::text as answer from ${s}.leased_tasks where type = ${type}`,
    p.values,
  );
  if (!fair) return place;
  return {
    ...place,
    ahead: Math.min(place.ahead + (await turnsAhead(ask, s, { task, types })), OVER_EXACT - 1),
  };
}
