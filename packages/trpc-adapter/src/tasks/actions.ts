import { DuelineError, type Task } from "@dueline/core";
import { parse } from "../errors/parse";
import { refusal, toTRPCError } from "../errors/trpc-error";
import {
  type Access,
  confine,
  demand,
  demandTask,
  forbidden,
  noSuchTask,
  openAccess,
  visibleDefinition,
} from "./access";
import { changeStream } from "./changes";
import { createTask } from "./create";
import { describeType, validateCron, validateSchedule } from "./describe";
import { sparingHiddenKeys } from "./hidden-keys";
import { inputSchema } from "./inputs";
import type { Mount } from "./mount";
import { narrowed, OPERATIONS } from "./operations";
import { notOptedIn } from "./opt-in";
import { presentExplanation, presentRun, presentStats, presentTask } from "./present";
import type { Signatures, TaskAction } from "./procedures";
import { checkRestrictions } from "./restrictions";
import type { RunView } from "./run-views";
import { STEP_ACTIONS } from "./steps";

type Action<Signature extends [unknown, unknown]> = (
  access: Access,
  input: Extract<Signature[0], object>,
  signal: AbortSignal | undefined,
) => Promise<Signature[1]>;

/** One call, from the router or the REST handler. */
export interface Call<Context> {
  action: TaskAction;
  ctx: Context;
  input: unknown;
  signal?: AbortSignal | undefined;
}

/** Runs a procedure under a mount's rules. It rejects only with a `TRPCError` that is fit to send. */
export async function perform<Context>(mount: Mount<Context>, call: Call<Context>): Promise<unknown> {
  try {
    if (mount.off.includes(call.action)) throw notOptedIn(call.action);
    const access = await openAccess(mount, call.ctx);
    const input = parse(inputSchema(mount, call.action), call.input);
    // The fields are the right ones, and the scheduler checks their values.
    return await ACTIONS[call.action](access, input as never, call.signal);
  } catch (error) {
    throw toTRPCError(error);
  }
}

export const ACTIONS: { [Name in TaskAction]: Action<Signatures[Name]> } = {
  async list(access, filter) {
    await demand(access, "list");
    const { mount, client } = access;
    const page = await client.list(sparingHiddenKeys(mount, confine(mount, withoutDirection(filter))));
    return { ...page, tasks: page.tasks.map((task) => presentTask(mount, task)) };
  },

  async byId(access, { id, includeRuns, runsLimit = 10 }) {
    const task = await demandTask(access, "byId", { id });
    const target = { type: task.type, task };
    if (includeRuns) await demand(access, "runs", target);
    const withRuns = includeRuns ?? (await access.permits("runs", target));
    return {
      ...presentTask(access.mount, task),
      runs: withRuns ? await latestRuns(access, task, runsLimit) : [],
    };
  },

  create: async (access, input) => presentTask(access.mount, await createTask(access, input)),

  async update(access, { id, ...changes }) {
    const task = await demandTask(access, "update", { id, input: changes });
    checkRestrictions(access.mount, task.type, changes);
    return presentTask(access.mount, await access.client.update(task.id, changes));
  },

  enable: edit("enable", "resume"),
  disable: edit("disable", "pause"),
  cancel: edit("cancel", "cancel"),
  runNow: edit("runNow", "runNow"),
  resetRetries: edit("resetRetries", "resetRetries"),
  delete: edit("delete", "delete"),

  async replay(access, filter) {
    await demand(access, "replay");
    return access.client.replay(await narrowed(access, filter));
  },

  async runs(access, filter) {
    await (filter.taskId === undefined
      ? demand(access, "runs")
      : demandTask(access, "runs", { id: filter.taskId }));
    const page = await access.client.runs(confine(access.mount, withoutDirection(filter)));
    return { ...page, runs: page.runs.map((run) => presentRun(access.mount, run)) };
  },

  async explain(access, { id }) {
    const task = await demandTask(access, "explain", { id });
    const explanation = await access.client.explain(task.id);
    if (explanation.reason === "not_found") throw noSuchTask();
    // An explanation quotes the last run's error, which is not for a caller who may not read runs.
    const { mount } = access;
    const errors =
      mount.show.errors && (!explanation.error || (await access.permits("runs", { type: task.type, task })));
    return presentExplanation({ ...mount, show: { ...mount.show, errors } }, explanation);
  },

  async stats(access, filter) {
    await demand(access, "stats");
    return presentStats(access.mount, await access.client.stats(confine(access.mount, filter)));
  },

  async validateCron(access, input) {
    await demand(access, "validateCron");
    return validateCron(access.mount, input);
  },

  async previewSchedule(access, input) {
    await demand(access, "previewSchedule");
    return validateSchedule(access.mount, input);
  },

  async types(access) {
    await demand(access, "types");
    return access.mount.definitions.map(describeType);
  },

  async onChange(access, filter, signal) {
    await demand(access, "onChange");
    return changeStream(
      (listener, onClose) => access.client.watch(listener, confine(access.mount, filter), { onClose }),
      signal,
    );
  },

  pauseType: switchType("pauseType"),
  resumeType: switchType("resumeType"),
  ...OPERATIONS,
  ...STEP_ACTIONS,
};

function edit(
  action: TaskAction,
  method: "resume" | "pause" | "cancel" | "runNow" | "resetRetries" | "delete",
): Action<Signatures["cancel"]> {
  return async (access, { id }) => {
    const task = await demandTask(access, action, { id });
    const edited = await access.client[method](task.id);
    if (!edited) throw noSuchTask();
    return presentTask(access.mount, edited);
  };
}

function switchType(action: "pauseType" | "resumeType"): Action<Signatures["pauseType"]> {
  return async (access, { type }) => {
    if (access.mount.tenant !== "all") throw forbidden(action);
    // A scheduler with no definitions is an operator's, and has no types to hide or to check a name against.
    if (access.mount.scheduler.tasks.length > 0) visibleDefinition(access.mount, type);
    await demand(access, action, { type });
    await access.mount.scheduler[action](type);
    return { type, paused: action === "pauseType" };
  };
}

async function latestRuns({ client, mount }: Access, task: Task, limit: number): Promise<RunView[]> {
  try {
    const { runs } = await client.runs({ taskId: task.id, limit });
    return runs.map((run) => presentRun(mount, run));
  } catch (error) {
    if (!(error instanceof DuelineError) || error.code !== "INVALID_INPUT") throw error;
    throw refusal(error.issues.map(({ message }) => ({ path: ["runsLimit"], message })));
  }
}

function withoutDirection<Filter extends object>(filter: Filter): Filter {
  return { ...filter, direction: undefined };
}
