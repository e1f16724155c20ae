import { until } from "@dueline/test-servers";
import type pg from "pg";
import { expect } from "vitest";
import type { Release } from "../../../compatibility/support/releases";
import { bundle } from "./bundle";
import { PATIENT, type Rig } from "./rig";

/** Two workers and a producer of a release, all busy. The short lease makes the workers renew often. */
export async function busyRelease(rig: Rig, release: Release) {
  const [worker, producer] = await Promise.all([
    bundle("worker-main", release),
    bundle("producer-main", release),
  ]);
  rig.spawn(PATIENT, producer);
  await rig.seen({ event: "ready" });
  for (const lease of [8000, 8000]) rig.spawn({ ...PATIENT, lease, pollInterval: 20 }, worker);
  const goesOn = () => rig.seen({ event: "end" }, rig.ledger.count({ event: "end" }) + 20);
  await goesOn();
  async function stop() {
    await goesOn();
    rig.ledger.open("stop");
    await rig.seen({ event: "closed" });
  }
  async function verify() {
    await rig.verify();
    expect(rig.ledger.read({ event: "trouble" })).toEqual([]);
    expect(rig.ledger.count({ event: "start" }), "runs that began").toBe(
      new Set(rig.ledger.read({ event: "end" }).map(({ idempotencyKey }) => idempotencyKey)).size,
    );
  }
  return { goesOn, stop, verify };
}

/** Resolves once some statement waits in one of these ways. A migration that cannot have the tables is in `PgSleep`. */
export async function waitsIn(observer: pg.Client, events: string[]): Promise<void> {
  const waiting = "select from pg_stat_activity where datname = current_database() and wait_event = any($1)";
  await until(async () => (await observer.query(waiting, [events])).rowCount, { timeout: 120_000 });
}
