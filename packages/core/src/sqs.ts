export type { Dispatcher } from "./engine/external-queue/dispatching-pipeline";
export { type SqsConsumerOptions, startSqsConsumer } from "./sqs/consumer";
export { type SqsDispatcherOptions, sqsDispatcher } from "./sqs/dispatcher";
export { createSqsHandler, type SqsHandler, type SqsHandlerOptions } from "./sqs/lambda";
