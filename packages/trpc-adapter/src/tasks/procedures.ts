import type {
  Explanation,
  PayloadOf,
  ReplayFilter,
  ReplayResult,
  ResultOf,
  RunFilter,
  RunPage,
  Stats,
  StatsFilter,
  TaskChanges,
  TaskDefinition,
  TaskFilter,
  TaskOf,
  TaskOptions,
  TaskPage,
} from "@dueline/core";
import type { TRPCMutationProcedure, TRPCQueryProcedure, TRPCSubscriptionProcedure } from "@trpc/server";
import type { NoInput, WithHostInput } from "../host";
import type { OperationSignatures, Optional, Scoped } from "./operation-signatures";
import type { HasResult, OtherRunView, RunView, RunViews, SucceededRunView } from "./run-views";
import type { StepSignatures } from "./step-signatures";

/** The name of a procedure, as `authorize` gets it. Later releases may add more. */
export type TaskAction = keyof Signatures;

/** No payload is `null`. JSON drops a field that is `undefined`, and then a union of tasks has no `payload`. */
type Sent<Payload> = [Payload] extends [undefined] ? null : Payload;

// tRPC works out what JSON makes of each member of these unions. A member is an interface that does not
// mention the other definitions, or that work would grow with the square of their number. Its payload goes
// through `infer`, or the member would hold its whole definition, for the compiler to go over at each use.

/** A task of one type, as the router answers with it. */
export interface TaskViewOf<Type extends string, Payload> extends TaskOf<Type, Payload> {
  scheduleDescription: string;
}

/** What `byId` answers with. */
export interface TaskDetailOf<Type extends string, Payload, RunType extends string>
  extends TaskViewOf<Type, Payload> {
  runs: RunView<RunType>[];
}

/** The same for a type that declares its `result`. */
export interface TaskDetailWithResult<Type extends string, Payload, Result, RunType extends string>
  extends TaskViewOf<Type, Payload> {
  runs: (SucceededRunView<Type, Result> | OtherRunView<RunType>)[];
}

type Shown<D extends TaskDefinition, Payloads extends boolean> = Payloads extends true
  ? Sent<PayloadOf<D>>
  : null;

type TaskView<D extends TaskDefinition, Payloads extends boolean> = D extends TaskDefinition
  ? Shown<D, Payloads> extends infer Payload
    ? TaskViewOf<D["type"], Payload>
    : never
  : never;

type TaskDetail<
  D extends TaskDefinition,
  Payloads extends boolean,
  RunType extends string,
> = D extends TaskDefinition
  ? Shown<D, Payloads> extends infer Payload
    ? HasResult<D> extends false
      ? TaskDetailOf<D["type"], Payload, RunType>
      : ResultOf<D> extends infer Result
        ? TaskDetailWithResult<D["type"], Payload, Result, RunType>
        : never
    : never
  : never;

/** A plain `undefined` would make the compiler tell inputs apart by their payloads, and then blame their `type`. */
type Omissible<Payload> = [Payload] extends [undefined] ? NoInput : Payload;

type CreateInput<D extends TaskDefinition> = D extends TaskDefinition
  ? Omit<TaskOptions, "createdBy"> & OfType<D["type"]> & WithPayload<PayloadOf<D>>
  : never;

type OfType<Type> = { type: Type };
type WithPayload<Payload> = undefined extends Payload
  ? { payload?: Omissible<Payload> }
  : { payload: Payload };

/**
 * No value has this type. Beside the union above, it makes the compiler explain a wrong payload by its own
 * `type`, where it would otherwise pick any of the payloads and name a field of that. Its own `type`
 * is an index signature, so that `Extract` and narrowing pass it by.
 */
type NoCreateInput = Omit<TaskOptions, "createdBy"> & {
  [type: `type${string}`]: never;
  payload?: unknown;
  typeOfNoTask: never;
};

type TaskViewPage<View> = Omit<TaskPage, "tasks"> & { tasks: View[] };
type RunViewPage<View> = Omit<RunPage, "runs"> & { runs: View[] };

type ById = { id: string };

export type ScheduleInput = Pick<
  TaskOptions,
  "at" | "in" | "maxWait" | "cron" | "every" | "timezone" | "until" | "maxRuns"
>;

export type Validation<Field> =
  | { isValid: true; description: string; next: Date[]; error: null; field: null }
  | { isValid: false; description: null; next: Date[]; error: string; field: Field };

/** A task type, as `types` describes it. */
export interface TypeDescription<Type extends string = string> {
  type: Type;
  description: string | null;
  /** False if the type takes no payload. */
  hasPayload: boolean;
  /** The payload's JSON Schema (draft 2020-12), or `null` if there is none or its library cannot give one. */
  payloadSchema: Record<string, unknown> | null;
  /** Only if the type declares a `result`: the same for what a successful run keeps. */
  resultSchema?: Record<string, unknown> | null;
  /** Only if the type declares `events`: the only ones that its tasks take, with the same for their data. */
  events?: { name: string; dataSchema: Record<string, unknown> | null }[];
}

/** Each procedure's input and output. */
export interface Signatures<
  D extends TaskDefinition = TaskDefinition,
  Admin extends boolean = true,
  Payloads extends boolean = true,
> extends OperationSignatures<D["type"], Admin>,
    StepSignatures<D> {
  list: [Optional<Scoped<TaskFilter<D["type"]>, Admin>>, TaskViewPage<TaskView<D, Payloads>>];
  byId: [
    ById & { includeRuns?: boolean | undefined; runsLimit?: number | undefined },
    TaskDetail<D, Payloads, D["type"]>,
  ];
  create: [CreateInput<D> | NoCreateInput, TaskView<D, Payloads>];
  update: [ById & Omit<TaskChanges<PayloadOf<D>>, "tx">, TaskView<D, Payloads>];
  enable: [ById, TaskView<D, Payloads>];
  disable: [ById, TaskView<D, Payloads>];
  cancel: [ById, TaskView<D, Payloads>];
  runNow: [ById, TaskView<D, Payloads>];
  resetRetries: [ById, TaskView<D, Payloads>];
  delete: [ById, TaskView<D, Payloads>];
  replay: [Optional<Scoped<ReplayFilter<D["type"]>, Admin>>, ReplayResult];
  runs: [Optional<Scoped<RunFilter<D["type"]>, Admin>>, RunViewPage<RunViews<D>>];
  explain: [ById, Explanation];
  stats: [Optional<Scoped<StatsFilter<D["type"]>, Admin>>, Stats];
  validateCron: [
    { expression: string; timezone?: string | undefined },
    Validation<"expression" | "timezone">,
  ];
  previewSchedule: [ScheduleInput, Validation<keyof ScheduleInput>];
  types: [Optional<undefined>, TypeDescription<D["type"]>[]];
  onChange: [Optional<Scoped<Omit<StatsFilter<D["type"]>, "period">, Admin>>, AsyncIterable<{ at: Date }>];
  pauseType: [{ type: D["type"] }, { type: D["type"]; paused: boolean }];
  resumeType: [{ type: D["type"] }, { type: D["type"]; paused: boolean }];
}

export const QUERIES = [
  "list",
  "byId",
  "runs",
  "explain",
  "stats",
  "validateCron",
  "previewSchedule",
  "types",
  "failures",
  "outcomes",
  "usage",
  "workers",
  "steps",
  "children",
] as const;
export const ADMIN_ONLY = ["pauseType", "resumeType"] as const;

type Procedure<Action, Input, Output, Meta> = Action extends "onChange"
  ? TRPCSubscriptionProcedure<{ input: Input; output: Output; meta: Meta }>
  : Action extends (typeof QUERIES)[number]
    ? TRPCQueryProcedure<{ input: Input; output: Output; meta: Meta }>
    : TRPCMutationProcedure<{ input: Input; output: Output; meta: Meta }>;

/** The procedures that `createScheduledTasksRouter` makes. `HostInput` is the input of your own procedure. */
export type ScheduledTasksRouter<
  D extends TaskDefinition = TaskDefinition,
  Admin extends boolean = false,
  Payloads extends boolean = true,
  Meta = object,
  HostInput = NoInput,
> = {
  [Action in Exclude<TaskAction, Admin extends true ? never : (typeof ADMIN_ONLY)[number]>]: Procedure<
    Action,
    WithHostInput<Signatures<D, Admin, Payloads>[Action][0], HostInput>,
    Signatures<D, Admin, Payloads>[Action][1],
    Meta
  >;
};
