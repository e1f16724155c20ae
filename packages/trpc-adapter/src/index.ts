export type { AsRouter, RouterMembers } from "./as-router";
export { toTRPCError } from "./errors/trpc-error";
export type { ActionTarget, ShowOptions } from "./tasks/mount";
export type { OptInAction } from "./tasks/opt-in";
export type {
  ScheduledTasksRouter,
  TaskAction,
  TaskDetailOf,
  TaskDetailWithResult,
  TaskViewOf,
  TypeDescription,
} from "./tasks/procedures";
export { createScheduledTasksRouter } from "./tasks/router";
export type { OtherRunView, RunView, SucceededRunView } from "./tasks/run-views";
