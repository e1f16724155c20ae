import type { Message } from "@aws-sdk/client-sqs";
import type { Engine } from "../engine/engine";
import { Receiver } from "../engine/external-queue/receiver";
import { type Activity, WIND_DOWN } from "../engine/processes/worker";
import { pauseAfter } from "../engine/timers";
import type { TaskDefinition } from "../input/definition";
import { readFields } from "../input/fields";
import { refuseExtra } from "../rules/arguments";
import { processesOf, readConcurrency, type Worker } from "../scheduler/processes";
import type { Scheduler } from "../scheduler/scheduler";
import { BATCH, CALL_TIMEOUT, loadSdk, readMessage, readQueue, type SqsQueueOptions } from "./queue";

/** What `startSqsConsumer` takes. */
export interface SqsConsumerOptions extends SqsQueueOptions {
  /** Runs at once, up to 10,000. Default 10. */
  concurrency?: number | undefined;
}

/** The longest poll that SQS allows, in seconds. */
const LONG_POLL = 20;
/** A message is deleted as its run starts, so it need stay hidden only until then. In seconds. */
const VISIBILITY = 15;
const MOST_POLLS = 8;

/**
 * Starts a worker that long-polls SQS and runs the tasks that a dispatcher sent. It rejects if the
 * database cannot be reached now, and outlives outages of either. `scheduler.close()` stops it.
 */
export async function startSqsConsumer<D extends TaskDefinition>(
  scheduler: Scheduler<D>,
  options: SqsConsumerOptions,
): Promise<Worker> {
  refuseExtra("startSqsConsumer", arguments, 2);
  const processes = processesOf(scheduler);
  const fields = readFields(options, ["client", "queueUrl", "concurrency"]);
  const settings = { ...readQueue(fields), concurrency: readConcurrency(fields.concurrency) };
  return processes.launch((engine) => consume(engine, settings));
}

async function consume(
  engine: Engine,
  { client, QueueUrl, concurrency }: ReturnType<typeof readQueue> & { concurrency: number },
): Promise<Activity & { id: string }> {
  const { ReceiveMessageCommand, DeleteMessageBatchCommand, ChangeMessageVisibilityBatchCommand } =
    await loadSdk();
  const receiver = new Receiver(engine, concurrency);
  const polls = new Set<AbortController>();
  await receiver.open({ listen: true });

  async function receive(MaxNumberOfMessages: number): Promise<Message[]> {
    const poll = new AbortController();
    const timer = setTimeout(() => poll.abort(), LONG_POLL * 1000 + CALL_TIMEOUT);
    polls.add(poll);
    try {
      const request = {
        QueueUrl,
        MaxNumberOfMessages,
        WaitTimeSeconds: LONG_POLL,
        VisibilityTimeout: VISIBILITY,
      };
      return (
        (await client.send(new ReceiveMessageCommand(request), { abortSignal: poll.signal })).Messages ?? []
      );
    } finally {
      clearTimeout(timer);
      polls.delete(poll);
    }
  }

  async function deal(messages: Message[]): Promise<void> {
    const ours = messages.flatMap(({ MessageId: id, Body: body, ReceiptHandle }, index) => {
      const held = readMessage({ id, body }, engine.logger);
      return held ? { held, entry: { Id: String(index), ReceiptHandle } } : [];
    });
    let hideAt = 0;
    async function keepHidden(): Promise<void> {
      if (performance.now() < hideAt) return;
      hideAt = performance.now() + (VISIBILITY * 1000) / 3;
      const Entries = ours.map(({ entry }) => ({ ...entry, VisibilityTimeout: 2 * VISIBILITY }));
      // Without the right to do this, another consumer may be given the same messages, which does no harm.
      await client
        .send(new ChangeMessageVisibilityBatchCommand({ QueueUrl, Entries }), {
          abortSignal: AbortSignal.timeout(CALL_TIMEOUT),
        })
        .catch(() => {});
    }
    const again = await receiver.accept(
      ours.map(({ held }) => held),
      { lasts: Infinity, hold: keepHidden },
    );
    // From here the lease answers for each task. A message that fails to be deleted comes back stale.
    const Entries = ours.filter(({ held }) => !again.has(held)).map(({ entry }) => entry);
    if (Entries.length === 0) return;
    await client.send(new DeleteMessageBatchCommand({ QueueUrl, Entries }), {
      abortSignal: AbortSignal.timeout(CALL_TIMEOUT),
    });
  }

  async function keepPolling(): Promise<void> {
    for (let failures = 0; !receiver.stopped; ) {
      try {
        await receiver.withSlots(BATCH, async (slots) => deal(await receive(slots)));
        failures = 0;
      } catch (error) {
        if (!receiver.stopped) engine.observer.troubled(error, "reading the queue");
        await receiver.pipeline.wakeup.until(() => receiver.stopped, pauseAfter(++failures));
      }
    }
  }

  const count = Math.min(Math.ceil(concurrency / BATCH), MOST_POLLS);
  const polling = Promise.all(Array.from({ length: count }, keepPolling));
  let stopping: Promise<void> | undefined;
  return {
    id: receiver.pipeline.worker,
    stop(grace) {
      stopping ??= receiver.close(polling, { ...WIND_DOWN, grace });
      for (const poll of polls) poll.abort();
      return stopping;
    },
  };
}
