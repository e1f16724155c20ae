import type { TaskDefinition } from "@dueline/core";
import { type AsRouter, asRouter } from "../as-router";
import { buildOn } from "../build-on";
import { parse, refuseExtra } from "../errors/parse";
import { type HostProcedure, type NoInput, procedureOption, type Resolver } from "../host";
import { ACTIONS, perform } from "./actions";
import { inputSchema } from "./inputs";
import { type ActionTarget, createMount, type MountOptions, mountOptions } from "./mount";
import { ADMIN_ONLY, QUERIES, type ScheduledTasksRouter, type TaskAction } from "./procedures";

type Allowed<D extends TaskDefinition, Type> = string extends D["type"] ? D : Extract<D, { type: Type }>;

/** What `createScheduledTasksRouter` takes, beside `procedure` and `tenant`. */
interface RouterOptions<Context, D extends TaskDefinition, Type extends string, Payloads extends boolean>
  extends MountOptions<Context, D, Type, Payloads> {
  /** Asked before every action. Anything but `true` is `FORBIDDEN`. Default: everything is allowed. */
  authorize?:
    | ((ctx: Context, action: TaskAction, target: ActionTarget<D>) => boolean | Promise<boolean>)
    | undefined;
}

/**
 * Procedures that list, create, edit and watch a scheduler's tasks, built on your own procedure so that
 * its authentication, context and input apply. Throws a `DuelineError` if an option is wrong.
 */
export function createScheduledTasksRouter<
  D extends TaskDefinition,
  Base,
  Meta,
  Context,
  Tenant extends "all" | Resolver<Context>,
  const Type extends D["type"] = D["type"],
  Payloads extends boolean = true,
  Input = NoInput,
>(
  options: {
    procedure: HostProcedure<Base, Meta, Context, Input>;
    /** Gives the caller's tenant; a call without one is refused. Or the literal `"all"`, for an admin mount. */
    tenant: Tenant;
  } & RouterOptions<NoInfer<Context>, D, Type, Payloads>,
): AsRouter<
  ScheduledTasksRouter<Allowed<D, Type>, [Tenant] extends ["all"] ? true : false, Payloads, Meta, Input>,
  Base,
  Meta
>;
export function createScheduledTasksRouter(options: object): object {
  refuseExtra("createScheduledTasksRouter", arguments, 1);
  parse(mountOptions.extend({ procedure: procedureOption }), options);
  const { procedure, ...rules } = options as Parameters<typeof createMount<object>>[0] & {
    procedure: unknown;
  };
  const mount = createMount({ ...rules, allow: [...(rules.allow ?? []), ...ADMIN_ONLY] });
  const among = (names: readonly TaskAction[], action: TaskAction): boolean => names.includes(action);

  const actions = (Object.keys(ACTIONS) as TaskAction[]).filter(
    (action) => mount.tenant === "all" || !among(ADMIN_ONLY, action),
  );
  const procedures = actions.map((action) => [
    action,
    buildOn(procedure, {
      type: action === "onChange" ? "subscription" : among(QUERIES, action) ? "query" : "mutation",
      schema: inputSchema(mount, action),
      resolve: ({ ctx, input, signal }) => perform(mount, { action, ctx, input, signal }),
    }),
  ]);
  return asRouter(Object.fromEntries(procedures), procedure);
}
