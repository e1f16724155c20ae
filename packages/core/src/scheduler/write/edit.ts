import { save } from "../../engine/save-changes";
import { DuelineError } from "../../errors";
import type { Eventually } from "../../input/schema";
import type { BriefRecord, TaskRecord } from "../../rules/record";
import { isFinished } from "../../rules/status";
import type { Session } from "../../stores/complete";
import { type Signal, signalFor } from "../../stores/signal";
import type { Transaction } from "../../stores/store";
import { type Task, toTask } from "../read/task";
import { describeRef, named, type Reserve, readRef, transact, type View } from "../view";

export interface Target {
  ref: unknown;
  tx?: Transaction | undefined;
}

/** Applies a rule to one task while it is locked. Resolves to `null` if there is no such task. */
export function editTask(
  view: View,
  target: Target,
  rule: (task: TaskRecord, now: number) => Eventually<BriefRecord>,
): Promise<Task | null> {
  return change(view, target, async (session, task, reserve) => {
    const next = await rule(task, session.now);
    if (next === task) return { task };
    if (isFinished(task.status) && !isFinished(next.status)) await reserve(1);
    return {
      task: { ...task, ...next },
      signal: signalFor(await save(session, [{ before: task, after: next }])),
    };
  });
}

export function deleteTask(view: View, target: Target): Promise<Task | null> {
  return change(view, target, async (session, task) => {
    return { task, signal: signalFor(await save(session, [{ before: task, after: null }]), [task]) };
  });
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

async function change(
  view: View,
  { ref, tx }: Target,
  write: (
    session: Session,
    task: TaskRecord,
    reserve: Reserve,
  ) => Promise<{ task: TaskRecord; signal?: Signal }>,
): Promise<Task | null> {
  const lookup = readRef(view, ref);
  if (!lookup) return null;
  const written = await transact(view, { tx }, async (session, reserve) => {
    const task = named(view, ref, await session.lock([lookup]));
    const result = task && (await write(session, task, reserve));
    if (result?.signal) await session.signal(result.signal);
    return result;
  });
  if (written?.signal && !tx) view.engine.signals.tell(written.signal);
  return written ? toTask(written.task) : null;
}
