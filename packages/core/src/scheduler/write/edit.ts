import { DuelineError } from "../../errors";
import type { Eventually } from "../../input/schema";
import type { BriefRecord, TaskRecord } from "../../rules/record";
import type { Transaction } from "../../stores/store";
import { type Task, toTask } from "../read/task";
import { describeRef, named, readRef, type View } from "../view";
import { changeTasks } from "./change-tasks";

export interface Target {
  ref: unknown;
  tx?: Transaction | undefined;
}

/** Applies a rule to one task while it is locked, or deletes it if the rule gives `null`. A missing task gives `null`. */
export async function editTask(
  view: View,
  { ref, tx }: Target,
  rule: (task: TaskRecord, now: number) => Eventually<BriefRecord | null>,
): Promise<Task | null> {
  const lookup = readRef(view, ref);
  if (!lookup) return null;
  const task = await changeTasks(view, { tx }, async (session, apply) => {
    const before = named(view, ref, await session.lock([lookup]));
    if (!before) return null;
    const after = await rule(before, session.now);
    if (after !== before) await apply([{ before, after }]);
    return { ...before, ...after };
  });
  return task && toTask(task);
}

export function deleteTask(view: View, target: Target): Promise<Task | null> {
  return editTask(view, target, () => null);
}

export function noSuchTask(ref: unknown): DuelineError {
  return new DuelineError(
    "NOT_FOUND",
    `No task has ${describeRef(ref)}. It may have been deleted or pruned.`,
  );
}

export async function mustExist(ref: unknown, pending: Promise<Task | null>): Promise<Task> {
  const task = await pending;
  if (!task) throw noSuchTask(ref);
  return task;
}
