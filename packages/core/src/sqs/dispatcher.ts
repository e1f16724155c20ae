import { type Dispatcher, QUEUE, type Queue } from "../engine/external-queue/dispatching-pipeline";
import { readFields, readInteger, readPeriod } from "../input/fields";
import { refuseExtra } from "../rules/arguments";
import type { Duration } from "../rules/duration";
import type { Held } from "../stores/store";
import { BATCH, CALL_TIMEOUT, loadSdk, readQueue, type SqsQueueOptions, writeMessage } from "./queue";

/** What `sqsDispatcher` takes. */
export interface SqsDispatcherOptions extends SqsQueueOptions {
  /** A task that no consumer has taken after this long is sent again. At least 500 ms. Default 5 minutes. */
  resendAfter?: Duration | undefined;
  /** For each type, across all dispatchers: the most tasks queued or running, up to 10,000. Default 1,000. */
  maxInFlight?: number | undefined;
}

/** For the `dispatcher` option of `start` and `tick`: due tasks are sent to SQS, by reference, and not run here. */
export function sqsDispatcher(options: SqsDispatcherOptions): Dispatcher {
  refuseExtra("sqsDispatcher", arguments, 1);
  const fields = readFields(options, ["client", "queueUrl", "resendAfter", "maxInFlight"]);
  const { client, QueueUrl } = readQueue(fields);
  const fifo = QueueUrl.endsWith(".fifo");

  async function sendBatch(references: readonly Held[]): ReturnType<Queue["send"]> {
    const Entries = references.map((held) => {
      const name = `${held.taskId}.${held.lease}`;
      return {
        Id: held.taskId,
        MessageBody: writeMessage(held),
        // A group for each message, so that none waits for another, not even for its own task's dead one.
        ...(fifo && { MessageGroupId: name, MessageDeduplicationId: name }),
      };
    });
    try {
      const { SendMessageBatchCommand } = await loadSdk();
      // SQS answers 200 even when it rejects entries.
      const { Failed = [] } = await client.send(new SendMessageBatchCommand({ QueueUrl, Entries }), {
        abortSignal: AbortSignal.timeout(CALL_TIMEOUT),
      });
      return Failed.map(({ Id = "", Code, Message }) => ({
        taskId: Id,
        error: new Error(`${Code}: ${Message}`),
      }));
    } catch (error) {
      return references.map(({ taskId }) => ({ taskId, error }));
    }
  }

  return {
    [QUEUE]: {
      resendAfter: readPeriod(fields.resendAfter ?? "5m", "resendAfter", 500),
      maxInFlight: readInteger(fields.maxInFlight ?? 1000, "maxInFlight", { min: 1, max: 10_000 }),
      check: async () => void (await loadSdk()),
      async send(references) {
        const batches = Array.from({ length: Math.ceil(references.length / BATCH) }, (_, index) =>
          sendBatch(references.slice(index * BATCH, (index + 1) * BATCH)),
        );
        return (await Promise.all(batches)).flat();
      },
    },
  };
}
