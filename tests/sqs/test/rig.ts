import {
  CreateQueueCommand,
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  ReceiveMessageCommand,
  SQSClient,
} from "@aws-sdk/client-sqs";
import { createScheduler, type SchedulerOptions, type TaskClient, type TaskDefinition } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { type SqsDispatcherOptions, sqsDispatcher } from "@dueline/core/sqs";
import { createDatabase, until } from "@dueline/test-servers";
import { buildApp } from "fauxqs";
import { onTestFinished } from "vitest";
import { query } from "../../compatibility/support/database";

let database: Promise<string> | undefined;
let schemas = 0;

/** A schema, and a queue on a server of its own. Each `instance` is another of the app's processes. */
export async function rig(name = "tasks") {
  // fauxqs's own start function would listen on every interface.
  const server = buildApp({ logger: false });
  const endpoint = await server.listen({ host: "127.0.0.1", port: 0 });
  const credentials = { accessKeyId: "test", secretAccessKey: "test" };
  const settings = {
    endpoint,
    region: "us-east-1",
    credentials,
    maxAttempts: 1,
    useQueueUrlAsEndpoint: false,
  };
  const client = new SQSClient(settings);
  onTestFinished(async () => {
    client.destroy();
    await server.close();
  });
  const Attributes = name.endsWith(".fifo") ? { FifoQueue: "true" } : {};
  const created = await client.send(new CreateQueueCommand({ QueueName: name, Attributes }));
  // It is only a name here: every request goes to the endpoint.
  const QueueUrl = created.QueueUrl ?? "";
  database ??= createDatabase();
  const [connectionString, schema] = [await database, `sqs_${++schemas}`];
  const logged: string[] = [];
  const log = (_: unknown, message: string) => logged.push(message);
  const queue = { client, queueUrl: QueueUrl };

  return {
    queue,
    logged,
    /** Runs SQL with the schema on its search path. */
    sql: (text: string) => query(`${connectionString}?options=-csearch_path%3D${schema}`, text),
    store: () => postgresStore({ connectionString, schema }),
    dispatcher: (options?: Partial<SqsDispatcherOptions>) => sqsDispatcher({ ...queue, ...options }),
    instance<D extends TaskDefinition>(tasks: D[], options?: Partial<Omit<SchedulerOptions, "tasks">>) {
      const store = postgresStore({ connectionString, schema });
      const logger = { info() {}, warn: log, error: log };
      const scheduler = createScheduler({ store, tasks, logger, ...options });
      onTestFinished(() => scheduler.close({ grace: 0 }));
      return scheduler;
    },
    /** Takes messages off the queue, as the event that Lambda would make of them. */
    async event(count: number) {
      const Records: { messageId: string; body: string }[] = [];
      await until(async () => {
        const MaxNumberOfMessages = Math.min(count - Records.length, 10);
        const { Messages = [] } = await client.send(
          new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages }),
        );
        for (const { MessageId = "", Body = "", ReceiptHandle } of Messages) {
          Records.push({ messageId: MessageId, body: Body });
          await client.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
        }
        return Records.length === count;
      });
      return { Records };
    },
    async depth() {
      const { Attributes } = await client.send(
        new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ["All"] }),
      );
      return (
        Number(Attributes?.ApproximateNumberOfMessages) +
        Number(Attributes?.ApproximateNumberOfMessagesNotVisible)
      );
    },
  };
}

export const NO_FAILURES = { batchItemFailures: [] };

export async function statuses(client: TaskClient, taskId?: string) {
  return (await client.runs({ taskId, limit: 1000 })).runs.reverse().map(({ status }) => status);
}

export function completes(client: TaskClient, count: number) {
  return until(async () => (await client.stats()).byStatus.completed === count);
}
