export type { Logger } from "./engine/observe/logger";
export type { TickSummary } from "./engine/processes/tick";
export { DuelineError, type DuelineErrorCode, type FieldIssue, PermanentError } from "./errors";
export {
  type ContractConfig,
  defineContract,
  defineTask,
  type Implementation,
  type TaskContract,
} from "./input/define";
export type {
  DurableRun,
  EventSchemas,
  EventsOf,
  Handler,
  PayloadOf,
  RecurringOptions,
  ResultOf,
  RunContext,
  TaskConfig,
  TaskDefinition,
} from "./input/definition";
export type { HandlerRun, HandlerRunOf, HandlerRunWithEvents } from "./input/handler-run";
export type { HandlerCall, Middleware } from "./input/middleware";
export type { Failure, TaskFailure } from "./input/on-failure";
export type { Priority, RetryOptions, TaskOptions } from "./input/options";
export {
  type CronPreview,
  type PreviewCronOptions,
  type PreviewScheduleOptions,
  previewCron,
  previewSchedule,
  type SchedulePreview,
} from "./input/preview";
export type { RetentionOption } from "./input/retention";
export type { ChildOutcome, StepAttempt, StepContext, StepOptions, WaitForOptions } from "./input/steps";
export type { RetryPolicy } from "./rules/backoff";
export type { RunError } from "./rules/capture";
export { type Duration, formatDuration, toMilliseconds } from "./rules/duration";
export type { FailureReason } from "./rules/outcome";
export type { MissedPolicy } from "./rules/recurrence";
export { RUN_STATUSES, type RunStatus } from "./rules/run";
export { describeSchedule, type Schedule } from "./rules/schedule";
export { TASK_STATUSES, type TaskStatus } from "./rules/status";
export type { StepKind, StepStatus } from "./rules/steps/record";
export type {
  DuelineClient,
  ScheduleItem,
  ScheduleOptions,
  TaskChanges,
  TaskClient,
  TaskRef,
  TransactionOption,
} from "./scheduler/client";
export { createScheduler } from "./scheduler/create-scheduler";
export type { Dueline, DuelineView, TaskHandle } from "./scheduler/dueline";
export type { Explanation, ExplanationReason } from "./scheduler/explain/explanation";
export type { RunEvent, SchedulerEvents } from "./scheduler/observe/events";
export type { StopOptions, TickOptions, Worker, WorkerOptions } from "./scheduler/processes";
export type { FailureFilter, FailureGroup, Failures } from "./scheduler/read/failures";
export type { ScopeFilter } from "./scheduler/read/filters";
export type { TaskFilter, TaskPage } from "./scheduler/read/list";
export type { OutcomeFilter, TaskOutcomes } from "./scheduler/read/outcomes";
export type { LogLine, Run } from "./scheduler/read/run";
export type { OtherRun, RunOf, RunPageOf, SucceededRun } from "./scheduler/read/run-of";
export type { RunFilter, RunPage } from "./scheduler/read/runs";
export type { RunCounts, Stats, StatsFilter, TypeStats, WorkerStats } from "./scheduler/read/stats";
export type { DatabaseStrain } from "./scheduler/read/strain";
export type { Task, TaskOf } from "./scheduler/read/task";
export type { LimitUsage, TypeUsage, UsageFilter } from "./scheduler/read/usage";
export type { WorkerActivity } from "./scheduler/read/workers";
export type { DuelineScheduler, Scheduler, SchedulerOptions, TenantOptions } from "./scheduler/scheduler";
export type { SendOptions, SendResult } from "./scheduler/steps/send";
export type { Child, ChildFilter, Step } from "./scheduler/steps/steps";
export type { PruneOptions, PruneResult } from "./scheduler/upkeep/prune";
export { databaseStatsTask, pruneHistoryTask } from "./scheduler/upkeep/ready-made";
export type { BulkFilter, BulkOptions } from "./scheduler/write/bulk";
export type { BulkResult } from "./scheduler/write/many";
export type { ReplayFilter, ReplayResult } from "./scheduler/write/replay";
export { type MemoryStoreOptions, memoryStore } from "./stores/memory/memory-store";
export type { Clock, Store, Transaction } from "./stores/store";
