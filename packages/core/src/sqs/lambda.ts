import type { Engine } from "../engine/engine";
import { Receiver } from "../engine/external-queue/receiver";
import { type Activity, WIND_DOWN } from "../engine/processes/worker";
import { within } from "../engine/timers";
import { invalid } from "../errors";
import type { TaskDefinition } from "../input/definition";
import { readFields } from "../input/fields";
import { refuseExtra } from "../rules/arguments";
import { processesOf, readConcurrency } from "../scheduler/processes";
import type { Scheduler } from "../scheduler/scheduler";
import type { Held } from "../stores/store";
import { readMessage } from "./queue";

/** What `createSqsHandler` takes. */
export interface SqsHandlerOptions {
  /** Runs at once in one invocation, up to 10,000. Default 10. */
  concurrency?: number | undefined;
}

/** A Lambda handler for an SQS trigger that has `ReportBatchItemFailures` on. */
export type SqsHandler = (
  event: {
    Records: readonly {
      messageId: string;
      body: string;
      attributes?: { ApproximateReceiveCount?: string };
    }[];
  },
  context?: { getRemainingTimeInMillis(): number },
) => Promise<{ batchItemFailures: { itemIdentifier: string }[] }>;

/** Lambda's longest timeout, for a caller that gives no context. */
const LONGEST_INVOCATION = 15 * 60_000;
const MOST_AT_ONCE = 100;
/** Waiting is billed, so a longer outage is left to the next delivery. */
const LONGEST_WAIT = 30_000;
/**
 * Lambda goes on polling however many messages fail, so an outage would dead-letter them all. From this
 * delivery on, one is let go instead. Its task is still queued, and the dispatcher sends it again.
 */
const LAST_DELIVERY = 3;

/**
 * Runs the tasks that an invocation's messages name, and releases any that would outlast it. It reports
 * as failures only the messages that it could not take. A run that fails is retried by Dueline, not by SQS.
 */
export function createSqsHandler<D extends TaskDefinition>(
  scheduler: Scheduler<D>,
  options?: SqsHandlerOptions,
): SqsHandler {
  refuseExtra("createSqsHandler", arguments, 2);
  const processes = processesOf(scheduler);
  const concurrency = readConcurrency(readFields(options, ["concurrency"]).concurrency);
  return async (event, context) => {
    if (!Array.isArray(event?.Records))
      throw invalid("event", "has no Records. Is the trigger an SQS queue?");
    const budget = context?.getRemainingTimeInMillis() ?? LONGEST_INVOCATION;
    const references = event.Records.map(({ messageId: id, body }) =>
      readMessage({ id, body }, processes.logger),
    );
    const ours = references.filter((held) => held !== undefined);
    const longestWait = context ? LONGEST_WAIT : 0;
    const { done, isCutOff } = await processes.see((engine) =>
      invoke(engine, ours, { concurrency, budget, longestWait }),
    );
    const failed = event.Records.filter(({ attributes }, index) => {
      const held = references[index];
      const isLetGo = isCutOff && Number(attributes?.ApproximateReceiveCount) >= LAST_DELIVERY;
      return !held || !(done.has(held) || isLetGo);
    });
    return { batchItemFailures: failed.map(({ messageId }) => ({ itemIdentifier: messageId })) };
  };
}

interface Summary {
  /** The references that need not be delivered again. */
  done: Set<Held>;
  /** The rest are left because of an outage. */
  isCutOff: boolean;
}

function invoke(
  engine: Engine,
  references: readonly Held[],
  { concurrency, budget, longestWait }: { concurrency: number; budget: number; longestWait: number },
): Activity & { summary: Promise<Summary> } {
  const end = performance.now() + budget;
  // The end of the invocation is kept for aborting handlers and recording them.
  const reserve = Math.min(Math.max(budget / 10, 500), budget / 2, 3000);
  const workLeft = (): number => end - reserve - performance.now();
  // A run that starts after the wait must still have most of the time, or the outage would be what cut it short.
  const patience = () => ({ lasts: Math.min(workLeft() / 4, longestWait) });
  const receiver = new Receiver(engine, concurrency);
  const { pipeline } = receiver;
  pipeline.timeLeft = workLeft;
  const done = new Set<Held>();
  let closedWith: number | undefined;

  async function takeAll(): Promise<void> {
    const waiting = [...references];
    // A task that is left in the queue loses nothing, and one that is cut short loses a run.
    const fits = (): boolean => pipeline.types.every((type) => pipeline.hasTimeFor(type));
    while (waiting.length > 0 && !receiver.stopped) {
      await receiver.withSlots(MOST_AT_ONCE, async (slots) => {
        if (!fits() || receiver.isCutOff) return void waiting.splice(0);
        const batch = waiting.splice(0, slots);
        const again = await receiver.accept(batch, patience());
        for (const held of batch) if (!again.has(held)) done.add(held);
      });
    }
  }

  async function run(): Promise<Summary> {
    if (references.length === 0) return { done, isCutOff: false };
    const opening = receiver.open({ listen: false }, patience());
    let isSilent = false;
    try {
      isSilent = !(await within(workLeft(), opening));
      if (isSilent) throw new Error("The database did not answer in time");
    } catch (error) {
      receiver.stop();
      opening.then(() => pipeline.leases.close()).catch(() => {});
      engine.observer.troubled(error, "taking tasks from the queue");
      return { done, isCutOff: isSilent || receiver.isCutOff };
    }
    const taking = takeAll();
    await within(workLeft(), taking);
    await pipeline.wakeup.until(() => pipeline.isIdle || receiver.stopped, workLeft());
    const { isCutOff } = receiver;
    await receiver.close(taking, {
      reason: closedWith === undefined ? "budget" : WIND_DOWN.reason,
      grace: Math.min(closedWith ?? 0, workLeft()),
      abort: reserve / 5,
      writes: reserve * 0.7,
    });
    return { done, isCutOff };
  }

  const summary = run();
  return {
    summary,
    async stop(grace) {
      closedWith = grace;
      receiver.stop();
      await summary;
    },
  };
}
