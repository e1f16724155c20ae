import type { Ask } from "./database";
import { Parameters } from "./values";

/** A long value is deleted two kilobytes at a time, so a batch of them could outlast every deadline. */
export const DELETED_BYTES = 32_000_000;
export const DELETED_ROWS = 10_000;

/** SQL for the room that a row's long values take. */
function storedBytes(...columns: string[]): string {
  return columns.map((column) => `coalesce(pg_column_size(${column}), 0)`).join(" + ");
}

/** The body of a `with` query: as many of `rows` as one statement may delete, by their column `bytes`. */
export function firstBytes(rows: string): string {
  return `materialized (
    select * from (select *, sum(bytes) over (rows unbounded preceding) - bytes as earlier from ${rows}) weighed
    where earlier < ${DELETED_BYTES}
  )`;
}

/** A table of tasks' history. It has an index on `task_id` and then `place`, and `bytes` is SQL for a row's size. */
export interface HistoryTable {
  table: string;
  place: string;
  bytes: string;
}

export const TASK_BYTES: string = storedBytes("payload");
export const RUNS: HistoryTable = {
  table: "runs",
  place: "number",
  bytes: storedBytes("result", "error", "logs"),
};

/** The tables of journals. Each has the column `journal`, which is null for an event that no journal has taken. */
export const JOURNALS: readonly HistoryTable[] = [
  { table: "steps", place: "journal", bytes: storedBytes("value") },
  { table: "events", place: "number", bytes: storedBytes("data") },
  { table: "children", place: "journal", bytes: storedBytes("result", "error") },
];

/** Deletes tasks, and their rows of `tables`. The tasks go in the first statement, so none is ever left without its journal. */
export async function deleteTasks(
  ask: Ask,
  s: string,
  ids: readonly string[],
  tables: readonly HistoryTable[] = [RUNS, ...JOURNALS],
): Promise<void> {
  await deleteHistory(ask, s, { tables, ids, withTasks: true });
}

interface Deletion {
  tables: readonly HistoryTable[];
  ids: readonly string[];
  /** For each task, the last place to delete. Default: all. */
  upTo?: readonly number[];
  withTasks?: boolean;
}

/** Where a table's deletion has got to: which task, counting from 1, and the place in its history. */
type Progress = [nth: number, place: number];

/** Takes one statement, unless the history is too long for one. */
export async function deleteHistory(ask: Ask, s: string, deletion: Deletion): Promise<void> {
  const { ids, upTo = [], withTasks } = deletion;
  if (ids.length === 0) return;
  // Each statement goes on from where the last one ended, or it would step over all that has been deleted.
  for (let left = deletion.tables.map((part) => ({ ...part, from: [1, 0] as Progress })); left.length > 0; ) {
    const p = new Parameters();
    const [tasks, lasts] = [`${p.list(ids)}::uuid[]`, `${p.list(upTo.map(String))}::bigint[]`];
    const deletions = left.map(
      ({ table, place, bytes, from }) => `next_${table} as materialized (
        select its.*, nth from unnest(${tasks}, ${lasts}) with ordinality task(id, last, nth), lateral (
          select ctid, ${place} as place, ${bytes} as bytes from ${s}.${table}
          where task_id = task.id and ${place} >= case when nth = ${p.number(from[0])} then ${p.number(from[1])} else 0 end
            and ${place} <= coalesce(task.last, ${Number.MAX_SAFE_INTEGER})
          order by ${place} limit ${DELETED_ROWS}
        ) its where nth >= ${p.number(from[0])} limit ${DELETED_ROWS}
      ), first_${table} as ${firstBytes(`next_${table}`)}, gone_${table} as (
        delete from ${s}.${table} where ctid = any(array(select ctid from first_${table}))
      )`,
    );
    if (withTasks) deletions.push(`gone as (delete from ${s}.tasks where id = any(${tasks}))`);
    const ends = left.map(
      ({ table }) => `(select max(array[nth, place]) from first_${table}
        having count(*) = ${DELETED_ROWS} or sum(bytes) >= ${DELETED_BYTES})`,
    );
    const goOnFrom = await ask<(Progress | null)[]>(
      `with ${deletions.join(", ")} select json_build_array(${ends.join(", ")})::text as answer`,
      p.values,
    );
    left = left.flatMap((part, index) => {
      const from = goOnFrom[index] ?? null;
      return from === null ? [] : { ...part, from };
    });
  }
}
