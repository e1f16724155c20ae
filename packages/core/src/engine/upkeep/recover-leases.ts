import { hasCode } from "../../errors";
import { isQueued } from "../../rules/external-queue";
import type { BriefRecord } from "../../rules/record";
import { leasedRun } from "../../rules/run";
import { bytesOf } from "../../rules/text";
import { aroundLocks } from "../around-locks";
import { type Ending, LOST, NO_FOLLOW_UPS } from "../ending/ending";
import type { Engine } from "../engine";
import type { Recorded } from "../observe/observer";
import { isAlerting } from "../settle/needs-alerts";
import { settleUnattended } from "../settle/settle-unattended";

const BATCH = 500;
/** Recovery stops after this many bytes of lost runs' logs, to bound memory. The next call does the rest. */
const MOST_LOGS = 8_000_000;

/**
 * Records a lost run for each lapsed lease, and makes its task due again. It needs no definitions,
 * so any process recovers any type. It leaves the leases that `isOwn`, which are being settled.
 * A task that only waited in a queue never began, so it is freed with no run.
 */
export async function recoverLapsed(
  engine: Engine,
  isOwn: (lease: string) => boolean,
): Promise<{ recovered: Recorded[]; freed: number }> {
  const recovered: Recorded[] = [];
  const alerts = await isAlerting(engine);
  let [freed, logs] = [0, 0];
  let seen: string[] = [];

  async function recover(only?: readonly string[]): Promise<void> {
    const { held, recorded } = await settleUnattended(engine, {
      async lock(session) {
        const lapsed = await session.lockLapsed(BATCH, { payloads: false });
        seen = lapsed.map(({ id }) => id);
        return only ? lapsed.filter(({ id }) => only.includes(id)) : lapsed;
      },
      end: (task, now) =>
        (isQueued(task.lease) ? giveBack(task) : lose(task, now)).filter(({ lease }) => !isOwn(lease)),
      alerts,
    });
    const queued = held.filter(({ lease }) => isQueued(lease));
    freed += held.length;
    if (queued.length > 0) {
      engine.logger.warn(
        { tasks: queued.length },
        "No consumer took some queued tasks in time, so they are due again",
      );
      await refundUnstarted(engine, queued);
    }
    recovered.push(...recorded);
    for (const { run } of recorded) logs += bytesOf(run.logs);
  }

  for (let before = -1; freed > before && logs <= MOST_LOGS; ) {
    before = freed;
    await recover().catch((error) =>
      hasCode(error, "CONFLICT") ? aroundLocks(seen, recover) : Promise.reject(error),
    );
  }
  return { recovered, freed };
}

/** The end of a lease under which nothing began. */
export function giveBack(task: BriefRecord): Ending[] {
  if (!task.lease) return [];
  const outcome = { status: "unstarted" } as const;
  return [{ task, lease: task.lease.id, defaults: {}, outcome, run: null, followUps: NO_FOLLOW_UPS }];
}

/** Gives their rate limits back the starts that these tasks' leases took. A refund that fails only costs time. */
export async function refundUnstarted(
  { store, registry }: Engine,
  tasks: readonly BriefRecord[],
): Promise<void> {
  for (const { type, lease } of tasks) {
    if (!lease || !registry.find(type)?.limits?.rateLimit) continue;
    await store.refund({ type, lease: lease.id, count: 1 }).catch(() => {});
  }
}

/** The end of a lease whose run began, and was never heard of again. */
function lose(task: BriefRecord, now: number): Ending[] {
  if (!task.lease) return [];
  const outcome = { status: "lost" } as const;
  const run = { ...leasedRun(task, task.lease), ...outcome, finishedAt: now, error: JSON.stringify(LOST) };
  return giveBack(task).map((ending) => ({ ...ending, outcome, run }));
}
