import { roughDuration } from "../../rules/duration";
import type { StrainRecord } from "../../stores/reader";
import { toDate } from "./task";

/** Something that keeps PostgreSQL from removing dead rows, of which there are enough to cost time. */
export interface DatabaseStrain {
  /** `snapshot`: something still needs the dead rows. `vacuum`: nothing does, but vacuum is not getting to them. */
  cause: "snapshot" | "vacuum";
  /** The PostgreSQL process to blame, as in `pg_stat_activity`, or `null` if there is none. */
  pid: number | null;
  /** When its transaction began, or `null` if there is none or this role may not see it. */
  since: Date | null;
  /** About how many dead rows of tasks it has left. */
  deadRows: number;
  /** What is wrong and what to do about it, for people. Its wording may change. */
  message: string;
}

type Advice = (words: { process: string; name: string; open: string }) => [what: string, remedy: string];

const ADVICE: Record<StrainRecord["holder"], [DatabaseStrain["cause"], Advice]> = {
  transaction: [
    "snapshot",
    ({ process, open }) => [`${process} still has a transaction open${open}`, "Let it finish, or end it"],
  ],
  standby: [
    "snapshot",
    ({ process }) => [
      `${process} serves a standby that holds an old snapshot`,
      "End the long query on the standby",
    ],
  ],
  replication_slot: [
    "snapshot",
    ({ name }) => [
      `The replication slot ${name} holds an old snapshot`,
      "End the long query on its standby, or drop the slot if nothing uses it",
    ],
  ],
  prepared_transaction: [
    "snapshot",
    ({ name, open }) => [
      `The prepared transaction ${name} is still open${open}`,
      "Commit it or roll it back",
    ],
  ],
  table_lock: [
    "vacuum",
    ({ process }) => [
      `${process} holds a lock that keeps vacuum off Dueline's tasks`,
      "Let it finish, or end it",
    ],
  ],
  slow_vacuum: [
    "vacuum",
    ({ process, open }) => [
      `${process} is still vacuuming Dueline's tasks${open}`,
      "Give vacuum more memory or a higher cost limit",
    ],
  ],
  autovacuum_off: [
    "vacuum",
    () => ["Autovacuum is off for Dueline's tasks", "Turn it on, or vacuum the table"],
  ],
  autovacuum_busy: [
    "vacuum",
    ({ process }) => [
      `Every autovacuum worker is busy with another table, and ${process} has been so the longest`,
      "Vacuum Dueline's tasks, or raise autovacuum_max_workers",
    ],
  ],
};

export function toStrain({ holder, pid, name, since, deadRows }: StrainRecord, now: number): DatabaseStrain {
  const [cause, advise] = ADVICE[holder];
  const quoted = JSON.stringify(name);
  const [what, remedy] = advise({
    process: `PostgreSQL process ${pid}${name === null ? "" : ` (${quoted})`}`,
    name: quoted,
    open: since === null ? "" : `, after ${roughDuration(Math.max(now - since, 0))}`,
  });
  const cost = `So about ${deadRows.toLocaleString("en")} dead rows of tasks remain, which slow queries and fill the disk.`;
  return { cause, pid, since: toDate(since), deadRows, message: `${what}. ${cost} ${remedy}.` };
}
