import type { StepKey, StepRecord } from "../../rules/steps/record";
import type { JournalSession, JournalStore } from "../journal";
import { type Ask, collect } from "./database";
import { STEP_COLUMNS, writeSteps } from "./functions/checkpoint";
import { inPieces, ROW_BYTES, STATEMENT_BYTES } from "./pieces";
import { batch, fromMs, json, Parameters, toMs } from "./values";

const STEP_RECORD = `json_build_object(
  'taskId', task_id, 'journal', journal, 'name', name, 'kind', kind, 'status', status, 'position', position,
  'turn', turn, 'runNumber', run_number, 'startedAt', ${toMs("started_at")}, 'finishedAt', ${toMs("finished_at")},
  'wakeAt', ${toMs("wake_at")}, 'event', event, 'value', value, 'children', children, 'pending', pending, 'fatal', fatal)`;

const STEP = (Object.keys(STEP_COLUMNS) as (keyof typeof STEP_COLUMNS)[]).map(
  (field) => (step: StepRecord) => step[field],
);

/** A journal of about this many bytes is read by one statement, and waits for no other. */
const SHORT_JOURNAL = 1_000_000;

function inJournal({ taskId, journal }: Omit<StepKey, "name">, p: Parameters): string {
  return `task_id = ${p.uuid(taskId)} and journal = ${p.number(journal)}`;
}

/** `single` runs one statement, on a connection of the engine's or of the app's. */
export function sqlJournal(
  s: string,
  single: <T>(engine: boolean, work: (ask: Ask) => Promise<T>) => Promise<T>,
): JournalStore {
  function readPage(
    journal: Omit<StepKey, "name">,
    after: string,
    engine: boolean,
  ): Promise<{ steps: StepRecord[]; more: boolean }> {
    const p = new Parameters();
    const statement = `select json_build_object(
        'steps', coalesce(json_agg(${STEP_RECORD} order by name) filter (where before < bytes), '[]'),
        'more', coalesce(bool_or(before >= bytes), false))::text as answer
      from (
        select *, ${after === "" ? SHORT_JOURNAL : STATEMENT_BYTES} as bytes, coalesce(sum(${ROW_BYTES} + coalesce(octet_length(value), 0))
          over (order by name rows between unbounded preceding and 1 preceding), 0) as before
        from ${s}.steps where ${inJournal(journal, p)} and name > ${p.text(after)}
      ) t`;
    return single(engine, (ask) => ask(statement, p.values));
  }

  let readingLong: Promise<unknown> = Promise.resolve();

  return {
    async read(journal, { engine = false } = {}) {
      let { steps, more } = await readPage(journal, "", engine);
      if (!more) return steps;
      // Long journals are read one at a time. A run lets go of each result as it answers, so few are in memory at once.
      const reading = readingLong.then(async () => {
        while (more) {
          const page = await readPage(journal, steps.at(-1)?.name ?? "", engine);
          [steps, more] = [steps.concat(page.steps), page.more];
        }
      });
      readingLong = reading.catch(() => {});
      await reading;
      return steps;
    },

    checkpoint(checkpoints) {
      const tasks = checkpoints.map(({ taskId, lease, marks }) => ({
        id: taskId,
        lease,
        marks: json(marks),
      }));
      const values = [
        JSON.stringify(tasks),
        batch(
          checkpoints.flatMap(({ steps }) => steps),
          STEP,
        ),
      ];
      return single(true, (ask) =>
        ask(`select ${s}.checkpoint($1::text::json, $2::text)::text as answer`, values),
      );
    },

    children(join, { offset, limit, outcomeBytes }) {
      const p = new Parameters();
      const outcome =
        outcomeBytes === undefined ? "'result', null, 'error', null" : "'result', result, 'error', error";
      const statement = collect(
        `json_build_object('taskId', child_id, 'type', type, 'status', status, ${outcome}) order by position`,
        `(select *, sum(coalesce(octet_length(result), 0) + coalesce(octet_length(error), 0)) over (order by position) as bytes
          from ${s}.children where ${inJournal(join, p)} and step = ${p.text(join.name)}
            and position >= ${p.number(offset)} and position < ${p.number(offset + limit)}
         ) c where ${outcomeBytes === undefined ? "true" : `bytes <= ${p.number(outcomeBytes)}`}`,
      );
      return single(outcomeBytes !== undefined, (ask) => ask(statement, p.values));
    },
  };
}

export function sqlJournalSession(ask: Ask, s: string, now: number): JournalSession {
  return {
    find: (keys) =>
      ask(
        collect(
          STEP_RECORD,
          `(select t.* from json_to_recordset($1::text::json) k("taskId" uuid, journal bigint, name text), lateral (
              select * from ${s}.steps where task_id = k."taskId" and journal = k.journal and name = k.name limit 1
            ) t) found`,
        ),
        [JSON.stringify(keys.map(({ taskId, journal, name }) => ({ taskId, journal, name })))],
      ),

    async write(steps) {
      for (const piece of inPieces(steps, ({ value }) => [value])) {
        await ask(writeSteps(s, "select string_to_array($1::text, chr(30))"), [batch(piece, STEP)]);
      }
    },

    unread(taskIds, withData) {
      const p = new Parameters();
      const event = `json_build_object(
        'taskId', task_id, 'number', number, 'name', name, 'data', case when name = any(${p.list(withData)}) then data end,
        'bytes', octet_length(data), 'sentAt', ${toMs("sent_at")}, 'refused', refused) order by number`;
      return ask(
        collect(event, `${s}.events where task_id = any(${p.list(taskIds)}::uuid[]) and journal is null`),
        p.values,
      );
    },

    wasSent: (taskId, id) =>
      ask(
        `select exists (select from ${s}.events where task_id = $1::text::uuid and id = $2::text)::text as answer`,
        [taskId, id],
      ),

    async addEvent({ taskId, name, id, data }) {
      await ask(
        `insert into ${s}.events (task_id, sent_at, name, id, data)
         values ($1::text::uuid, ${fromMs("$2::text")}, $3::text, nullif($4::text, ''), $5::text)`,
        [taskId, String(now), name, id ?? "", data],
      );
    },

    async markEvents({ taskId, journal }, { taken, refused }) {
      const p = new Parameters();
      const task = `task_id = ${p.uuid(taskId)}`;
      const among = (numbers: readonly number[]): string =>
        `${task} and number = any(${p.list(numbers.map(String))}::bigint[])`;
      const isTaken = among(taken);
      await ask(
        `with gone as (delete from ${s}.events where ${isTaken} and id is null),
           remembered as (update ${s}.events set journal = ${p.number(journal)}, data = null where ${isTaken} and id is not null)
         update ${s}.events set refused = true where ${among(refused)} and not (${isTaken})`,
        p.values,
      );
    },

    async addChildren({ taskId, journal, name }, children) {
      const p = new Parameters();
      await ask(
        `insert into ${s}.children (task_id, journal, step, position, child_id, type)
         select ${p.uuid(taskId)}, ${p.number(journal)}, ${p.text(name)}, place - 1, id, type
         from unnest(${p.list(children.map(({ id }) => id))}::uuid[], ${p.list(children.map(({ type }) => type))})
           with ordinality c(id, type, place)`,
        p.values,
      );
    },

    liveChildren(taskIds) {
      const p = new Parameters();
      return ask(
        collect(
          "child_id",
          `${s}.children where task_id = any(${p.list(taskIds)}::uuid[]) and status is null`,
        ),
        p.values,
      );
    },

    async reopen(join, { ended, again }) {
      const p = new Parameters();
      await ask(
        `with succeeded as (
           update ${s}.children set status = 'completed', error = null
           where child_id = any(${p.list(ended)}::uuid[]) and result is not null
         ), reopened as (
           update ${s}.children set status = null, error = null
           where child_id = any(${p.list(again)}::uuid[]) and status <> 'completed' and result is null returning 1
         )
         update ${s}.steps set status = 'waiting', value = null, turn = null, pending = pending + r.count,
           finished_at = case when r.count = 0 then finished_at end
         from (select count(*) from reopened) r where ${inJournal(join, p)} and name = ${p.text(join.name)}`,
        p.values,
      );
    },

    // The joins are locked in order, so that two batches of children cannot deadlock on them.
    endChildren: (ends) =>
      ask(
        `with ends as (
           select * from json_to_recordset($1::text::json) e("taskId" uuid, status text, result text, error text)
         ), ended as (
           update ${s}.children c set status = e.status, result = e.result, error = e.error
           from ends e where c.child_id = e."taskId" and c.status is null
           returning c.task_id, c.journal, c.step
         ), succeeded_later as (
           update ${s}.children c set result = coalesce(e.result, 'null')
           from ends e where c.child_id = e."taskId" and e.status = 'completed' and c.status <> 'completed'
         ), joins as materialized (
           select g.* from (select task_id, journal, step, count(*) from ended group by 1, 2, 3 order by 1, 2, 3) g, lateral (
             select from ${s}.steps where task_id = g.task_id and journal = g.journal and name = g.step limit 1 for no key update
           ) locked
         ), lowered as (
           update ${s}.steps t set pending = t.pending - j.count,
             finished_at = case when t.pending = j.count then ${fromMs("$2::text")} end
           from joins j where t.task_id = j.task_id and t.journal = j.journal and t.name = j.step
           returning t.task_id, t.journal, t.name, t.pending
         ) ${collect("json_build_object('taskId', task_id, 'journal', journal, 'name', name)", "lowered where pending = 0")}`,
        [JSON.stringify(ends), String(now)],
      ),
  };
}
