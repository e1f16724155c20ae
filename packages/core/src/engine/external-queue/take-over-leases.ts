import { hasCode } from "../../errors";
import { isQueued } from "../../rules/external-queue";
import { newId } from "../../rules/id";
import type { TaskRecord } from "../../rules/record";
import { RUN_STATUSES } from "../../rules/run";
import type { Session } from "../../stores/complete";
import { BRIEF, FOR_ENGINE } from "../../stores/reader";
import type { Held } from "../../stores/store";
import type { Engine } from "../engine";
import { HOWEVER_LOST } from "../pipeline/pipeline";
import { settleLocked } from "../settle/settle-locked";
import { pauseAfter } from "../timers";
import { giveBack, refundUnstarted } from "../upkeep/recover-leases";
import type { ConsumingPipeline } from "./consuming-pipeline";

/** The messages that must be tried again. All others were started or are stale, and can be deleted. */
export interface LeftInQueue {
  /** Their types are unknown here, or their tasks are locked. */
  refused: Held[];
  /** Starting them now would break a rate limit. */
  early: Held[];
}

const STARTED = RUN_STATUSES.filter((status) => status !== "expired" && status !== "skipped");

/**
 * Swaps the dispatcher's lease on each task for the pipeline's own, and starts it. A message whose lease
 * is no longer the task's does nothing. The pipeline must have a free slot for each.
 */
export async function takeOverLeases(
  pipeline: ConsumingPipeline,
  references: readonly Held[],
): Promise<LeftInQueue> {
  const lease = newId();
  pipeline.leases.expect(lease, performance.now());
  try {
    return await takeOverTogether(pipeline, references, lease);
  } catch (error) {
    if (!hasCode(error, "CONFLICT")) throw error;
    if (references.length === 1) return { refused: [...references], early: [] };
    // One task that the app has locked must not hold up the others.
    const each = await Promise.all(references.map((reference) => takeOverLeases(pipeline, [reference])));
    return { refused: each.flatMap(({ refused }) => refused), early: each.flatMap(({ early }) => early) };
  } finally {
    pipeline.leases.stopExpecting(lease);
  }
}

async function takeOverTogether(
  pipeline: ConsumingPipeline,
  references: readonly Held[],
  lease: string,
): Promise<LeftInQueue> {
  const { engine, worker } = pipeline;
  const { store, registry, signals, time } = engine;
  const { pausedTypes } = await store.fleet(FOR_ENGINE);
  const askedAt = performance.now();
  const naming = (task: TaskRecord): Held[] =>
    references.filter(({ taskId, lease }) => taskId === task.id && lease === task.lease?.id);

  let taken: TaskRecord[] = [];
  const swapping = store.transact(
    async (session) => {
      const { now } = session;
      time.observe(now, askedAt);
      const locked = await session.lock([...new Set(references.map(({ taskId }) => taskId))]);
      const queued = locked.filter((task) => isQueued(task.lease) && naming(task).length > 0);
      // What was paused, cancelled or moved while it waited has not begun, so the edit decides when it does.
      const returned = queued.filter((task) => task.lease?.edits || pausedTypes.includes(task.type));
      const wanted = queued.filter((task) => !returned.includes(task));
      taken = wanted.filter((task) => registry.find(task.type)?.isImplemented);
      if (returned.length > 0) await settleLocked(session, returned.flatMap(giveBack), returned);
      const own = { id: lease, worker, claimedAt: now, until: now + engine.lease };
      const fresh = { ...own, edits: null, logs: null, progress: null };
      await session.update(taken.map((task) => ({ ...task, lease: fresh, updatedAt: now })));
      return { now, returned, unknown: wanted.filter((task) => !taken.includes(task)) };
    },
    { engine: true, impatient: true },
  );
  const { now, unknown, returned } = await swapping.catch(async (error) => {
    // The commit may have happened, and then the messages would be taken for stale and the tasks for lost.
    if (hasCode(error, "UNAVAILABLE")) await requeue(pipeline, taken, lease);
    throw error;
  });
  await refundUnstarted(engine, returned);
  for (const task of returned) signals.announce(task, 0);
  if (unknown.length > 0) {
    const types = [...new Set(unknown.map(({ type }) => type))];
    engine.logger.warn(
      { types },
      "Left messages in the queue, because this process does not know their types",
    );
  }

  // Without a count the limit cannot be vouched for.
  const early = await overRate(engine, taken, { lease, now }).catch(() =>
    taken.filter(({ type }) => registry.find(type)?.limits?.rateLimit),
  );
  const tasks = taken.filter((task) => !early.includes(task));
  // The new lease lapses sooner than the dispatcher's. Announce when, or ticks that ask only Redis would miss it.
  for (const task of tasks) signals.announce(task, now + engine.lease);
  for (const task of tasks) if (task.lease) pipeline.grants.set(task, task.lease.id);
  if (tasks.length > 0) await pipeline.take({ tasks, lease, askedAt, lostBelow: HOWEVER_LOST });
  await requeue(pipeline, early, lease);
  return { refused: unknown.flatMap(naming), early: early.flatMap(naming) };
}

/**
 * A rate limit spaces out the sending, but a queue that was held up delivers all at once. So starts are
 * counted again here, after the commit: of two consumers that race, at least one sees the other.
 */
async function overRate(
  { store, registry }: Engine,
  taken: readonly TaskRecord[],
  own: { lease: string; now: number },
): Promise<TaskRecord[]> {
  const over: TaskRecord[] = [];
  for (const type of new Set(taken.map((task) => task.type))) {
    const rate = registry.find(type)?.limits?.rateLimit;
    if (!rate) continue;
    const [types, from] = [[type], own.now - rate.per];
    // In this order, a run that ends between the two reads is counted twice rather than missed.
    const running = (await store.listLeased({ types }, BRIEF)).filter(
      ({ lease }) => lease && lease.id !== own.lease && !isQueued(lease) && lease.claimedAt >= from,
    );
    const ended = await store.listRuns({
      types,
      statuses: STARTED,
      started: { from },
      limit: 1,
      count: true,
    });
    const room = Math.max(rate.max - running.length - ended.count, 0);
    over.push(...taken.filter((task) => task.type === type).slice(room));
  }
  return over;
}

/** Puts back the dispatcher's leases, which `queued` still holds, so that their messages work again. It outlasts an outage. */
async function requeue(
  { engine, leases, wakeup }: ConsumingPipeline,
  queued: readonly TaskRecord[],
  lease: string,
): Promise<void> {
  const ids = queued.map(({ id }) => id);
  async function restore(session: Session): Promise<void> {
    const locked = await session.lock(ids, BRIEF);
    await session.update(
      locked.flatMap((task) => {
        const earlier = queued.find(({ id }) => id === task.id)?.lease;
        if (!earlier || task.lease?.id !== lease) return [];
        // The time of a lease never goes back, or it could fall behind the store's bookmarks.
        return { ...task, lease: { ...earlier, claimedAt: task.lease.claimedAt, edits: task.lease.edits } };
      }),
    );
  }
  for (let failures = 1; queued.length > 0; failures++) {
    try {
      return await engine.store.transact(restore, FOR_ENGINE);
    } catch (error) {
      if (leases.isClosed || !hasCode(error, "UNAVAILABLE", "CONFLICT")) throw error;
      await wakeup.until(() => leases.isClosed, pauseAfter(failures));
    }
  }
}
