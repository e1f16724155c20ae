import type { Duration, Scheduler, Task, TaskDefinition, TaskOptions } from "@dueline/core";
import { z } from "zod/v4";
import { callback, objectWith, parseDuration } from "../errors/parse";
import { invalid } from "../errors/trpc-error";
import type { Resolver } from "../host";
import { OPT_IN, type OptInAction } from "./opt-in";
import type { TaskAction } from "./procedures";

/** What callers may see. Whatever is hidden is hidden in every answer. */
export interface ShowOptions<Payloads extends boolean = boolean> {
  /** Payloads, and keys that a definition makes from them. Hidden keys cannot be searched. Default true. */
  payloads?: Payloads | undefined;
  /** A run's result and progress, which often repeat the payload. Default: as `payloads`. */
  results?: boolean | undefined;
  /** Default true. */
  logs?: boolean | undefined;
  /** What a run threw. Default true. */
  errors?: boolean | undefined;
  /** Default: only when `tenant` is `"all"`. */
  stacks?: boolean | undefined;
  /** Workers' ids, which hold host names, and `strain` in `stats`. Default: only when `tenant` is `"all"`. */
  workers?: boolean | undefined;
}

/** What an action is about, as far as that is known. */
export interface ActionTarget<D extends TaskDefinition = TaskDefinition> {
  /** Present when the action is about one task or one type. */
  type?: D["type"] | undefined;
  /** The stored task, with nothing hidden. */
  task?: Task<D> | undefined;
  /** What `create`, `update` or `send` was given. Its values have not been checked yet. */
  input?: { readonly [Field in keyof TaskOptions | "payload" | "event" | "data"]?: unknown } | undefined;
}

/** The rules of one mount, whether of the router or of the REST handler. */
export interface MountOptions<
  Context,
  D extends TaskDefinition = TaskDefinition,
  Type extends string = string,
  Payloads extends boolean = boolean,
> {
  scheduler: Scheduler<D>;
  /** Who is creating a task. Default: nobody is recorded. */
  createdBy?: Resolver<Context> | undefined;
  /** The only types that can be seen and created, by name or definition. Default: all. */
  types?: readonly (Type | TaskDefinition<Type>)[] | undefined;
  /** The shortest time between a recurring task's runs, for `every` and for `cron`. Default: none. */
  minPeriod?: Duration | undefined;
  /** The most unfinished tasks that a tenant can have. Default: no limit. */
  maxLiveTasks?: number | Resolver<Context, number> | undefined;
  /** The most for a task's `retry.maxRetries`. Default 10 with `types`, `minPeriod` or `maxLiveTasks`; otherwise no limit. */
  maxRetries?: number | undefined;
  /** The most for a task's `timeout`. Default: its type's with `types`, `minPeriod` or `maxLiveTasks`; otherwise no limit. */
  maxTimeout?: Duration | undefined;
  show?: ShowOptions<Payloads> | undefined;
  /** Turns on actions that are off unless they are named here. `authorize` is still asked. Default none. */
  allow?: readonly OptInAction[] | undefined;
}

interface AccessOptions<Context> extends MountOptions<Context> {
  tenant: "all" | Resolver<Context>;
  authorize?: ((ctx: Context, action: TaskAction, target: ActionTarget) => unknown) | undefined;
}

/** A mount's options, checked and with their defaults. */
export interface Mount<Context = never>
  extends Pick<AccessOptions<Context>, "scheduler" | "tenant" | "createdBy" | "authorize" | "maxLiveTasks"> {
  /** The allow-list. Without one, tasks of types that this process does not define are seen too. */
  allowed: readonly string[] | undefined;
  definitions: readonly TaskDefinition[];
  /** The actions that `allow` could have turned on, and did not. */
  off: readonly string[];
  /** Whether `authorize` is told which task an action is about, so that its answer can differ between tasks. */
  asksPerTask: boolean;
  minPeriod: number | undefined;
  maxRetries: number;
  maxTimeout(type: string): number;
  show: Record<keyof ShowOptions, boolean>;
}

const RESTRICTED_RETRIES = 10;
const USUAL_TIMEOUT = "15m";

const flag = z.boolean().optional();
const count = z.int().min(0);

/** Strict, because a misspelt limit would otherwise be no limit. */
export const mountOptions: z.ZodObject = z.strictObject({
  scheduler: objectWith("forTenant", "what createScheduler returns"),
  tenant: z.custom(
    (value) => value === "all" || typeof value === "function",
    'must be a function that gives the caller\'s tenant, or "all" for an admin mount',
  ),
  createdBy: callback("a function that gives the caller's id").optional(),
  authorize: callback("a function that returns true or false").optional(),
  types: z.array(z.unknown()).optional(),
  minPeriod: z.unknown().optional(),
  maxLiveTasks: z
    .union([count, callback("a function")], "must be a whole number, or a function that gives one")
    .optional(),
  maxRetries: count.optional(),
  maxTimeout: z.unknown().optional(),
  allow: z.array(z.enum(OPT_IN)).optional(),
  show: z
    .strictObject({ payloads: flag, results: flag, logs: flag, errors: flag, stacks: flag, workers: flag })
    .optional(),
});

export function createMount<Context>(options: AccessOptions<Context>): Mount<Context> {
  const { scheduler, tenant, createdBy, authorize, types, minPeriod, maxLiveTasks, show = {} } = options;
  const admin = tenant === "all";
  if (admin && maxLiveTasks !== undefined)
    throw invalid("maxLiveTasks", 'is for each tenant, so it cannot go with tenant "all"');
  const allowed = types?.map((type, index) => findDefinition(scheduler, type, `types.${index}`).type);
  const definitions = scheduler.tasks.filter(({ type }) => allowed?.includes(type) ?? true);
  const restricted = [types, minPeriod, maxLiveTasks].some((rule) => rule !== undefined);
  const longest =
    options.maxTimeout === undefined ? undefined : parseDuration(options.maxTimeout, "maxTimeout");
  const ownTimeout = (type: string): number =>
    parseDuration(definitions.find((other) => other.type === type)?.timeout ?? USUAL_TIMEOUT, "timeout");
  const {
    payloads = true,
    results = payloads,
    logs = true,
    errors = true,
    stacks = admin,
    workers = admin,
  } = show;
  return {
    scheduler,
    tenant,
    createdBy,
    authorize,
    maxLiveTasks,
    allowed,
    definitions,
    asksPerTask: authorize !== undefined,
    off: OPT_IN.filter((action) => !options.allow?.includes(action)),
    minPeriod: minPeriod === undefined ? undefined : parseDuration(minPeriod, "minPeriod"),
    maxRetries: options.maxRetries ?? (restricted ? RESTRICTED_RETRIES : Infinity),
    maxTimeout: (type) => longest ?? (restricted ? ownTimeout(type) : Infinity),
    show: { payloads, results, logs, errors, stacks, workers },
  };
}

/** The registered definition that an option names. */
export function findDefinition(
  scheduler: Scheduler,
  named: string | TaskDefinition,
  option: string,
): TaskDefinition {
  const type = typeof named === "string" ? named : named?.type;
  const definition = scheduler.tasks.find((other) => other.type === type);
  if (definition) return definition;
  throw invalid(
    option,
    `${JSON.stringify(type)} is not a known task type. Add its definition to createScheduler({ tasks })`,
  );
}
