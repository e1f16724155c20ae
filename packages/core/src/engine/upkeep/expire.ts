import { admit } from "../../rules/admission";
import { BOUNDS } from "../../rules/bounds";
import { captureValue } from "../../rules/capture";
import type { BriefRecord } from "../../rules/record";
import { openRun } from "../../rules/run";
import { aroundLocks } from "../around-locks";
import { type Ending, NO_FOLLOW_UPS, NO_LEASE } from "../ending/ending";
import type { Engine } from "../engine";
import type { Pipeline } from "../pipeline/pipeline";
import { isAlerting } from "../settle/needs-alerts";
import { settleUnattended, unlockedOf } from "../settle/settle-unattended";

const BATCH = 200;

/**
 * Records the expiry of tasks that no claim reaches, because a limit, a paused type or a backlog holds
 * them. Returns when the next waiting task will expire.
 */
export async function expireOverdue(pipeline: Pipeline, goOn: () => boolean): Promise<number> {
  const { engine, worker } = pipeline;
  const { store, registry } = engine;
  const types = registry.expiring();
  while (goOn()) {
    const { ids, nextAt } = await store.findExpired({ types, limit: BATCH });
    if (ids.length === 0) return nextAt ?? Infinity;
    const alerts = await isAlerting(engine);
    const end = (task: BriefRecord, now: number): Ending[] => expire(engine, task, { worker, now });
    const parts = await aroundLocks(ids, (ids) =>
      settleUnattended(engine, { lock: unlockedOf(ids), end, alerts }),
    );
    const recorded = parts.flatMap((part) => part.recorded);
    for (const each of recorded) pipeline.record(each);
    if (recorded.length === 0) return nextAt ?? Infinity;
  }
  return Infinity;
}

function expire(
  { registry }: Engine,
  task: BriefRecord,
  { worker, now }: { worker: string; now: number },
): Ending[] {
  if (task.nextRunAt === null) return [];
  const defaults = registry.find(task.type);
  try {
    const refusal = admit(task, task.policy?.expiresAfter ?? defaults?.expiresAfter, now);
    if (!refusal || refusal.outcome.status === "unstarted") return [];
    const { outcome } = refusal;
    const result = captureValue(refusal.result, BOUNDS.resultBytes);
    const run = { ...openRun(task, worker, now), status: refusal.outcome.status, finishedAt: now, result };
    return [{ task, lease: NO_LEASE, defaults: defaults ?? {}, outcome, run, followUps: NO_FOLLOW_UPS }];
  } catch {
    // What is stored is unusable, which the claim that reaches it will record.
    return [];
  }
}
