import type { BulkFilter, DuelineClient, Task } from "@dueline/core";
import { invalid } from "../errors/trpc-error";
import { type Access, confine, demand, extended, visibleDefinition } from "./access";
import { sparingHiddenKeys } from "./hidden-keys";
import type { ActionTarget } from "./mount";
import type { OperationSignatures } from "./operation-signatures";
import { presentFailures, presentWorkers } from "./present";
import type { TaskAction } from "./procedures";

type Operation<Signature extends [unknown, unknown]> = (
  access: Access,
  input: Extract<Signature[0], object>,
) => Promise<Signature[1]>;

/** Each read also needs the older one that shows the same facts, so refusing `runs` still hides every run. */
export const OPERATIONS: { [Name in keyof OperationSignatures]: Operation<OperationSignatures[Name]> } = {
  async failures(access, filter) {
    const client = await open(access, "failures", "runs");
    return presentFailures(access.mount, await client.failures(confine(access.mount, filter)));
  },

  outcomes: async (access, filter) =>
    (await open(access, "outcomes", "runs")).outcomes(confine(access.mount, filter)),

  async usage(access, filter) {
    const client = await open(access, "usage", "stats", { type: filter.type });
    if (access.mount.allowed) visibleDefinition(access.mount, filter.type);
    return client.usage(filter);
  },

  async workers(access, filter) {
    const client = await open(access, "workers", "runs");
    return presentWorkers(access.mount, await client.workers(confine(access.mount, filter)));
  },

  cancelMany: many("cancelMany", "cancel"),
  deleteMany: many("deleteMany", "delete"),
  pauseMany: many("pauseMany", "disable"),
  resumeMany: many("resumeMany", "enable"),
  runMany: many("runMany", "runNow"),
};

async function open(
  access: Access,
  action: keyof OperationSignatures,
  also?: TaskAction,
  target?: ActionTarget,
): Promise<DuelineClient> {
  await demand(access, action, target);
  if (also) await demand(access, also);
  return extended(access, action);
}

/** A bulk action changes only the tasks that the caller could have changed one by one. */
function many(
  action: keyof OperationSignatures & `${string}Many`,
  single: TaskAction,
): Operation<OperationSignatures["cancelMany"]> {
  return async (access, filter) => {
    const { mount } = access;
    const client = await open(access, action, mount.asksPerTask ? undefined : single);
    // The scheduler would take the mount's own list of types for a filter.
    if (mount.tenant === "all" && isEmpty(filter)) {
      throw invalid(
        "filter",
        `is empty, so ${action} would take every task. Name a type, a status or a tenant`,
      );
    }
    const only = mount.asksPerTask
      ? (task: Task) => access.permits(single, { type: task.type, task })
      : undefined;
    return client[action](await narrowed(access, filter), { only });
  };
}

function isEmpty({ dryRun: _dryRun, order: _order, text, ...rest }: BulkFilter): boolean {
  return String(text ?? "").trim() === "" && Object.values(rest).every((value) => value === undefined);
}

/** A bulk action's filter within the mount's rules. A count of matches tells as much as a search, so it is one. */
export async function narrowed<Filter extends BulkFilter>(access: Access, filter: Filter): Promise<Filter> {
  if (filter.text !== undefined || filter.key !== undefined) await demand(access, "list");
  return sparingHiddenKeys(access.mount, confine(access.mount, filter));
}
