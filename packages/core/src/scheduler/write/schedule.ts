import { upsertWhole } from "../../engine/intake/upsert";
import { DuelineError, invalid, refusal, show } from "../../errors";
import { draftTask } from "../../input/draft";
import { readFields } from "../../input/fields";
import { TASK_FIELDS } from "../../input/options";
import { readTransaction } from "../../input/transaction";
import { BOUNDS } from "../../rules/bounds";
import type { Draft } from "../../rules/edits";
import { identityOf } from "../../rules/record";
import { isFinished } from "../../rules/status";
import { bytesOf } from "../../rules/text";
import type { Session } from "../../stores/complete";
import { BRIEF } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import type { Transaction } from "../../stores/store";
import { type Task, toTask } from "../read/task";
import { findTask, transact, type View } from "../view";

const SCHEDULE_FIELDS = [...TASK_FIELDS, "tx"];
const ITEM_FIELDS = ["type", "payload", ...TASK_FIELDS];
/**
 * An option for the router: a function that is shown the task which holds the key, and throws to refuse.
 * The router cannot look for itself, since the key can come from the payload and its holder can change.
 */
const APPROVE = Symbol.for("dueline.approveHolder");

export async function schedule(
  view: View,
  request: { type: unknown; payload: unknown; options: unknown },
): Promise<Task> {
  const type = view.engine.registry.require(request.type);
  const fields = readFields(request.options, SCHEDULE_FIELDS);
  const tx = readTransaction(fields.tx);
  const drafting = draftTask(type, { payload: request.payload, fields, tenant: view.tenant ?? null });
  const draft = drafting instanceof Promise ? await drafting : drafting;
  const approve = Reflect.get(fields, APPROVE);
  if (approve && draft.key !== null) return storeApproved(view, draft, approve);
  return storeOne(view, draft, tx);
}

function storeOne(view: View, draft: Draft, tx?: Transaction): Promise<Task> {
  if (!tx && view.maxLiveTasks === undefined) return view.intake.one(draft).then(toTask);
  return storeAll(view, [draft], { tx }).then(([task]) => task as Task);
}

/** Touches and returns only a task that is new or has been approved, whoever takes the key meanwhile. */
async function storeApproved(view: View, draft: Draft, approve: (holder: Task) => unknown): Promise<Task> {
  for (let tries = 0; tries < 5; tries++) {
    const holder = await findTask(view, { type: draft.type, key: draft.key });
    if (holder) {
      await approve(toTask(holder));
      const [task] = await storeAll(view, [draft], { onlyOver: holder.id });
      if (task) return task;
    } else {
      const task = await storeOne(view, { ...draft, keepExisting: true });
      if (task.id === draft.id) return task;
    }
  }
  throw new DuelineError(
    "CONFLICT",
    "Other calls keep making and deleting the task with this key. Try again.",
  );
}

export async function scheduleMany(view: View, items: unknown, options: unknown): Promise<Task[]> {
  const tx = readTransaction(readFields(options, ["tx"]).tx);
  if (!Array.isArray(items)) throw invalid("tasks", `must be an array, not ${show(items)}`);
  if (items.length > BOUNDS.batchTasks) {
    throw invalid("tasks", `has ${items.length} items, and one call takes ${BOUNDS.batchTasks}`, "TOO_LARGE");
  }
  const drafts: Draft[] = [];
  let bytes = 0;
  for (const item of items) {
    try {
      const fields = readFields(item, ITEM_FIELDS);
      const type = view.engine.registry.require(fields.type);
      const drafting = draftTask(type, { payload: fields.payload, fields, tenant: view.tenant ?? null });
      const draft = drafting instanceof Promise ? await drafting : drafting;
      bytes += bytesOf(draft.payload);
      drafts.push(draft);
    } catch (error) {
      if (!(error instanceof DuelineError)) throw error;
      throw refusal(
        error.issues.map(({ path, message }) => ({ path: [drafts.length, ...path], message })),
        error.code,
      );
    }
    if (bytes > BOUNDS.batchBytes)
      throw invalid("tasks", "hold more than 128 MiB of payloads. Split them", "TOO_LARGE");
  }
  return storeAll(view, drafts, { tx });
}

/** With `onlyOver`, it stores nothing unless the task with that id still exists. */
async function storeAll(
  view: View,
  drafts: Draft[],
  { tx, onlyOver }: { tx?: Transaction | undefined; onlyOver?: string },
): Promise<Task[]> {
  if (view.maxLiveTasks === undefined && !onlyOver) return view.intake.many(drafts, { tx }, toTask);
  const tasks = await transact(view, { tx }, async (session, reserve) => {
    if (onlyOver && (await session.lock([onlyOver], BRIEF)).length === 0) return [];
    const count = (): Promise<number> => countAdded(session, drafts);
    if (view.maxLiveTasks !== undefined) await reserve(await count(), count);
    return upsertWhole(session, drafts);
  });
  if (!tx) view.engine.signals.tell(signalFor(tasks));
  return tasks.map(toTask);
}

/** How many more live tasks there would be once these drafts were stored. */
async function countAdded(session: Session, drafts: readonly Draft[]): Promise<number> {
  const lookups = drafts.flatMap(({ tenant, type, key }) => (key === null ? [] : [{ tenant, type, key }]));
  const holders = lookups.length > 0 ? await session.lock(lookups, BRIEF) : [];
  const existing = new Map(holders.map((task) => [identityOf(task), task]));
  const added = drafts.flatMap((draft) => {
    if (draft.key === null) return draft.id;
    const holder = existing.get(identityOf(draft));
    return !holder || (isFinished(holder.status) && !draft.keepExisting) ? identityOf(draft) : [];
  });
  return new Set(added).size;
}
