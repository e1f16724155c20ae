import { setTimeout as sleep } from "node:timers/promises";
import type { SessionOptions } from "../store";
import { type Ask, collect, OUR_STATEMENT } from "./database";

// PostgreSQL ends a transaction of ours that sits idle. That leaves a stopped process two ways to keep its locks:
// it can stop halfway through a long statement or answer, where no timeout of the server's applies, and it can stop
// inside the app's own transaction, after `step.save`. Other processes end those sessions.

/** Long enough for a live client to take the rest of an answer that was slow to begin. */
const SECOND_LOOK_AFTER = 500;
/** How long a session takes to let go of its locks, once it has been told to end. */
const TIME_TO_END = 100;
/** A worker that is merely late gets this long to renew its lease. */
const PAST_LEASE = "1 second";

const savesOf = (s: string): string => `hashtext('${s}.saves')`;

/** SQL for whether a role may read the list of the server's sessions, which some hosts hide. */
export const seesSessions = (role: string): string =>
  `has_table_privilege(${role}, 'pg_catalog.pg_stat_activity', 'select')`;

/** SQL for whether one role may end the sessions of another. Both are SQL for a name. */
function mayEnd(role: string, other: string): string {
  const isSuperuser = (name: string): string => `(select rolsuper from pg_roles where rolname = ${name})`;
  return `(pg_has_role(${role}, ${other}, 'usage') and (${isSuperuser(role)} or not ${isSuperuser(other)}))`;
}

/**
 * Marks the app's transaction as a run's, with an advisory lock that nobody waits for. Only if `role`, which is the
 * store's, could not find and end that transaction is the server asked to, once it has sat idle for the length of the lease.
 */
export async function tieToLease(
  ask: Ask,
  s: string,
  { id, duration, role }: NonNullable<SessionOptions["lease"]> & { role: string },
): Promise<void> {
  await ask(
    `select pg_advisory_xact_lock_shared(${savesOf(s)}, hashtext($1::text))::text as marked,
       case when not (${seesSessions("$3::text::name")} and ${mayEnd("$3::text::name", "session_user")}) then (
         select set_config(name, least(nullif(setting::bigint, 0), $2::text::bigint)::text, true)
         from pg_settings where name = 'idle_in_transaction_session_timeout'
       ) end as timeout`,
    [id, String(Math.min(Math.ceil(duration), 2 ** 31 - 1)), role],
  );
}

/**
 * Ends the sessions in which a stopped process holds locks, and returns their process ids. `single` runs one statement.
 * `longestStall` is how long one of our own may wait for its client.
 */
export async function endStalled(
  single: <T>(work: (ask: Ask) => Promise<T>) => Promise<T>,
  s: string,
  longestStall: string,
): Promise<number[]> {
  // Whoever has locked a row has a transaction id. Most of the time nobody has had one for a second.
  const stalled = `(
    select pid, concat(pid, ' ', backend_xid) as transaction from pg_stat_activity a
    where datname = current_database() and backend_xid is not null and xact_start < now() - interval '${PAST_LEASE}'
      and case
        when not ${mayEnd("current_user", "usename")} then false
        when starts_with(query, '${OUR_STATEMENT}') or starts_with(query, 'select ${OUR_STATEMENT}')
          then wait_event in ('ClientRead', 'ClientWrite') and state_change < now() - interval '${longestStall}'
        else exists (
          select from pg_locks mark
          where mark.pid = a.pid and locktype = 'advisory' and objsubid = 2 and classid = ${savesOf(s)}::oid and exists (
            select from ${s}.leases
            where hashtext(lease::text)::oid = mark.objid and lapses_at < ${s}.now() - interval '${PAST_LEASE}' offset 0
          )
        )
      end
    offset 0
  ) stalled`;
  const seen = await single((ask) => ask<string[]>(collect("transaction", stalled)));
  if (seen.length === 0) return [];
  await sleep(SECOND_LOOK_AFTER);
  // All are signalled before any is waited for. One that had to queue could commit, and be lent to someone else.
  const ended = await single((ask) =>
    ask<number[]>(
      collect(
        "pid",
        `${stalled} where case when $1::text::jsonb @> to_jsonb(transaction) then pg_terminate_backend(pid) end`,
      ),
      [JSON.stringify(seen)],
    ),
  );
  if (ended.length > 0) await sleep(TIME_TO_END);
  return ended;
}
