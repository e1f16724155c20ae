import type { Held, Report, Revoked, WorkerReport } from "../store";
import type { Ask } from "./database";
import { column, json, Parameters, split } from "./values";

// The statements with which a worker renews its leases, saves its runs' logs and progress, gives back unused starts,
// and leaves the fleet. `s` is the quoted schema.

function heldColumns(held: readonly Held[], p: Parameters): string {
  return `${p.list(held.map(({ taskId }) => taskId))}::uuid[], ${p.list(held.map(({ lease }) => lease))}::uuid[]`;
}

export function renew(
  ask: Ask,
  s: string,
  beat: { worker: WorkerReport; running: readonly Held[] },
): Promise<Revoked[]> {
  const { worker, running } = beat;
  const p = new Parameters();
  return ask(
    `with beat as materialized (
       select ${p.text(worker.id)} as id, now, ${p.list(worker.leases)}::uuid[] as leases,
         now + ${p.number(worker.duration)} * interval '1 ms' as until
       from ${s}.now() now
     ), renewed as (
       update ${s}.workers set seen_at = beat.now, leases = beat.leases, lease_until = beat.until from beat
       where ctid = (select ${s}.worker_row(${p.text(worker.id)})) returning 1
     ), registered as (
       insert into ${s}.workers (id, kind, types, concurrency, started_at, seen_at, leases, lease_until, declares)
       select id, ${p.text(worker.kind)}, ${p.text(JSON.stringify(worker.types))}::jsonb,
         ${p.number(worker.concurrency)}, now, now, leases, until, nullif(${p.text(json(worker.declares) ?? "")}, '')::jsonb
       from beat where not exists (select from renewed)
       on conflict (id) do update
       set seen_at = excluded.seen_at, leases = excluded.leases, lease_until = excluded.lease_until
     )
     select coalesce(json_agg(json_build_object(
       'taskId', h.id, 'lease', h.lease, 'reason', case when t.lease = h.lease then 'cancelled' else 'lost' end
     )), '[]')::text as answer
     from unnest(${heldColumns(running, p)}) h(id, lease)
     left join lateral (select lease, lease_edits from ${s}.tasks where id = h.id limit 1) t on true
     where t.lease is distinct from h.lease or t.lease_edits -> 'abort' is not null`,
    p.values,
  );
}

export async function report(ask: Ask, s: string, reports: readonly Report[]): Promise<void> {
  const p = new Parameters();
  await ask(
    `with reported as materialized (
       select r.* from unnest(
         ${heldColumns(reports, p)}, ${split(p.text(column(reports, ({ logs }) => logs)))},
         ${split(p.text(column(reports, ({ progress }) => progress)))}
       ) r(id, lease, logs, progress),
       lateral (select lease from ${s}.tasks where id = r.id limit 1 for no key update skip locked) t
       where t.lease = r.lease
     )
     update ${s}.tasks t set lease_logs = r.logs::json, lease_progress = r.progress::json
     from reported r where t.id = r.id`,
    p.values,
  );
}

export async function refund(
  ask: Ask,
  s: string,
  unused: { type: string; lease: string; count: number },
): Promise<void> {
  const { type, lease, count } = unused;
  await ask.text(`select ${s}.refund_starts($1::text, $2::text::uuid, $3::text::integer)::text as answer`, [
    type,
    lease,
    String(count),
  ]);
}

export async function retire(ask: Ask, s: string, workerId: string): Promise<void> {
  await ask(
    `with last as (
       update ${s}.workers set stopped = true, leases = '{}', seen_at = ${s}.now()
       where id = $1::text and kind = 'tick' returning types, declares
     )
     delete from ${s}.workers where id in (
       select id from ${s}.workers w
       where case when id = $1::text then kind = 'worker'
         else stopped and exists (select from last where (types, declares) is not distinct from (w.types, w.declares)) end
       for update skip locked
     )`,
    [workerId],
  );
}
