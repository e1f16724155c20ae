import { createHash } from "node:crypto";
import { DuelineError } from "../../errors";
import { BOUNDS } from "../../rules/bounds";
import { identityOf, type NewTask, type TaskRecord } from "../../rules/record";
import { bytesOf } from "../../rules/text";
import { UNREAD } from "../brief";
import { BRIEF, type Reading, type TaskLookup } from "../reader";
import { type Ask, collect } from "./database";
import { inPieces, readUpTo, STATEMENT_BYTES } from "./pieces";
import { lookedUp, taskRecord } from "./rows";
import { Parameters } from "./values";

// Reading whole tasks. Many are first read without their long values, and then those that are wanted follow.

/** This many tasks make a reasonable answer however large each is. */
const FEW = 4;
const MOST_LOOKUPS = 2000;

/** The tasks that `lookups` name. `locking` ends the statement that finds them. */
export async function readTasks(
  ask: Ask,
  s: string,
  lookups: readonly TaskLookup[],
  { locking = "", ...reading }: Reading & { locking?: string } = {},
): Promise<TaskRecord[]> {
  const item = taskRecord(lookups.length <= FEW ? reading : BRIEF);
  const tasks: TaskRecord[] = [];
  for (let from = 0; from < lookups.length; from += MOST_LOOKUPS) {
    const p = new Parameters();
    const found = `(${lookedUp(s, lookups.slice(from, from + MOST_LOOKUPS), p)} ${locking}) t`;
    tasks.push(...(await ask<TaskRecord[]>(collect(item, found), p.values)));
  }
  return complete(ask, s, tasks, reading);
}

/** Reads again those of `tasks` that lack what is wanted. With `firstOnly` it leaves out those that one answer cannot hold. */
export async function complete(
  ask: Ask,
  s: string,
  tasks: readonly TaskRecord[],
  { firstOnly, ...reading }: Reading & { firstOnly?: boolean },
): Promise<TaskRecord[]> {
  const lacks = ({ payload, lease }: TaskRecord): boolean =>
    (reading.payloads !== false && payload === UNREAD) || (reading.logs !== false && lease?.logs === UNREAD);
  const again = new Map<string, TaskRecord>();
  let ids = tasks.filter(lacks).map(({ id }) => id);
  for (let length = 0; ids.length > 0; ) {
    const p = new Parameters();
    const keys = `${p.list(ids.slice(0, MOST_LOOKUPS))}::uuid[]`;
    const some = {
      table: `${s}.tasks`,
      item: taskRecord(reading),
      column: "id",
      keys,
      values: p.values,
    } as const;
    const { rows, left } = await readUpTo<TaskRecord>(ask, some, STATEMENT_BYTES);
    for (const task of rows) again.set(task.id, task);
    ids = firstOnly ? [] : ids.slice(Math.min(ids.length, MOST_LOOKUPS) - left);
    for (const { payload } of rows) length += bytesOf(payload);
    if (length > BOUNDS.batchBytes) {
      throw new DuelineError(
        "TOO_LARGE",
        "These tasks hold more than 128 MiB of payloads. Ask for fewer at a time.",
      );
    }
  }
  return tasks.flatMap((task) => (lacks(task) ? (again.get(task.id) ?? []) : task));
}

/** Gives each holder of a key the new task's payload, if its own is unread and the server finds the two the same. */
export async function matchPayloads(
  ask: Ask,
  s: string,
  holders: readonly TaskRecord[],
  tasks: readonly NewTask[],
): Promise<TaskRecord[]> {
  const unread = holders.filter(({ payload }) => payload === UNREAD);
  if (unread.length === 0) return [...holders];
  const given = new Map(tasks.map((task) => [identityOf(task), task.payload]));
  const offered = (holder: TaskRecord): string => given.get(identityOf(holder)) ?? "";
  const same = new Set<string>();
  for (const piece of inPieces(unread, (holder) => [offered(holder)])) {
    const p = new Parameters();
    const digests = piece.map((holder) => createHash("sha256").update(offered(holder)).digest("hex"));
    // What is stored in more bytes than the new one has cannot be the same, and is not unpacked.
    const from = `unnest(
        ${p.list(piece.map(({ id }) => id))}::uuid[], ${p.list(digests)},
        ${p.list(piece.map((holder) => String(Buffer.byteLength(offered(holder)))))}::integer[]
      ) k(id, digest, bytes), lateral (select payload from ${s}.tasks where id = k.id limit 1) t
      where case when pg_column_size(payload) <= bytes + 4
        then encode(sha256(convert_to(payload::text, 'UTF8')), 'hex') = digest end`;
    for (const id of await ask<string[]>(collect("k.id", from), p.values)) same.add(id);
  }
  return holders.map((holder) => (same.has(holder.id) ? { ...holder, payload: offered(holder) } : holder));
}
