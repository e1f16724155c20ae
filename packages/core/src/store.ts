export type { RetryPolicy } from "./rules/backoff";
export type { JournalMark, OccurrenceMarks, WaitMark } from "./rules/marks";
export type {
  ClaimedTask,
  Lease,
  LeaseEdits,
  NewTask,
  TaskLabels,
  TaskPolicy,
  TaskRecord,
  TaskSpec,
  TaskState,
} from "./rules/record";
export type { MissedPolicy, Recurrence } from "./rules/recurrence";
export type { Retention, TypeRecord } from "./rules/retention";
export type { RunRecord, RunStatus } from "./rules/run";
export type { TaskStatus } from "./rules/status";
export type { ChildEnd, ChildRecord, EventRecord, StepKey, StepRecord } from "./rules/steps/record";
export type { HandledType, TypeLimits } from "./rules/type-limits";
export type {
  ErrorTally,
  LeaseTally,
  OutcomeQuery,
  OutcomeRecord,
  StoreInsight,
  TaskSearch,
  TypeQuery,
  TypeSample,
} from "./stores/insight";
export type { Checkpoint, ChildQuery, JournalSession, JournalStore } from "./stores/journal";
export type {
  Caller,
  Count,
  Fleet,
  Page,
  QueuePlace,
  QueueQuery,
  Reading,
  RunQuery,
  Scope,
  Span,
  StoreReader,
  StrainRecord,
  Tally,
  TallyQuery,
  TaskLookup,
  TaskQuery,
  WorkerRecord,
} from "./stores/reader";
export type { Signal } from "./stores/signal";
export type {
  Claim,
  ClaimRequest,
  Clock,
  Expired,
  ExpiryRequest,
  Held,
  PruneRequest,
  Report,
  Revoked,
  SessionOptions,
  Settlement,
  Store,
  StoreSession,
  Transaction,
  Warn,
  WorkerReport,
} from "./stores/store";
