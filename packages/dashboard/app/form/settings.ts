import { exactSpan } from "@dueline/ui/format";
import type { Task } from "../api/types";
import { toNumber } from "./payload";

export type Settings = ReturnType<typeof toSettings>;

const duration = (ms: number | null | undefined): string => (typeof ms === "number" ? exactSpan(ms) : "");

/** A task's settings as a form's text. Empty text means the default. */
export function toSettings(task: Task | undefined) {
  return {
    name: task?.name ?? "",
    description: task?.description ?? "",
    key: "",
    missed: task?.missed ?? "once",
    priority: String(task?.priority ?? ""),
    maxRuns: String(task?.maxRuns ?? ""),
    maxRetries: String(task?.retry?.maxRetries ?? ""),
    retryDelay: duration(task?.retry?.delay),
    timeout: duration(task?.timeout),
    expiresAfter: duration(task?.expiresAfter),
  };
}

export function fromSettings(
  settings: Settings,
  { task, recurs }: { task: Task | undefined; recurs: boolean },
) {
  // `update` takes null to put a setting back to its default, and `create` takes nothing.
  const unset = task ? null : undefined;
  const text = (value: string): string | undefined => value.trim() || undefined;
  const retry = {
    ...task?.retry,
    maxRetries: toNumber(settings.maxRetries),
    delay: text(settings.retryDelay),
  };
  return {
    name: text(settings.name) ?? unset,
    description: text(settings.description) ?? unset,
    key: text(settings.key),
    missed: recurs && (task || settings.missed !== "once") ? settings.missed : undefined,
    priority: toNumber(settings.priority),
    maxRuns: recurs ? (toNumber(settings.maxRuns) ?? unset) : undefined,
    retry: Object.values(retry).some((value) => value !== undefined) ? retry : unset,
    timeout: text(settings.timeout) ?? unset,
    expiresAfter: text(settings.expiresAfter) ?? unset,
  };
}

/** A mount may refuse a setting that the app itself gave the task, so one that was not touched is not sent. */
export function changedSettings(settings: Settings, task: Task, recurs: boolean): object {
  const before: Record<string, unknown> = fromSettings(toSettings(task), { task, recurs });
  const after = Object.entries(fromSettings(settings, { task, recurs }));
  return Object.fromEntries(
    after.filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name])),
  );
}
