import type { Engine } from "../engine/engine";
import type { Intake } from "../engine/intake/intake";
import { DuelineError, invalid, show } from "../errors";
import { readFields } from "../input/fields";
import { readIdentifier } from "../input/options";
import { readTypeName } from "../input/registry";
import { isId } from "../rules/id";
import type { BriefRecord, TaskRecord } from "../rules/record";
import type { Session } from "../stores/complete";
import type { TaskLookup } from "../stores/reader";
import type { SessionOptions } from "../stores/store";

/** The scheduler as one caller sees it: whole, or confined to a tenant. Isolation is enforced here. */
export interface View {
  engine: Engine;
  intake: Intake;
  /** `undefined` sees every tenant, and schedules for none. */
  tenant: string | undefined;
  maxLiveTasks: number | undefined;
}

/** What a ref names, or `null` if it cannot name anything. */
export function readRef(view: View, ref: unknown): TaskLookup | null {
  if (typeof ref === "string") {
    const id = ref.slice(0, 100).trim().toLowerCase();
    return isId(id) ? { id, ...(view.tenant !== undefined && { within: view.tenant }) } : null;
  }
  if (typeof ref !== "object" || ref === null) {
    throw invalid("ref", `must be a task, its id, { type, id } or { type, key }, not ${show(ref)}`);
  }
  if ("id" in ref) {
    // It may be a whole task, so its other fields are passed over.
    if (typeof ref.id !== "string") throw invalid("ref.id", `must be a task's id, not ${show(ref.id)}`);
    if (!("type" in ref)) throw invalid("ref", "has an id and no type. Pass { type, id }, or the id alone");
    readTypeName(ref.type);
    return readRef(view, ref.id);
  }
  const { type, key } = readFields(ref, ["type", "key"], "ref");
  return { tenant: view.tenant ?? null, type: readTypeName(type), key: readIdentifier(key, "key") };
}

/** The task that a ref's lookup found, if the view can see it and it has the ref's type. */
export function named<Task extends BriefRecord>(
  view: View,
  ref: unknown,
  found: readonly Task[],
): Task | undefined {
  return visible(view, found).find(({ type }) => typeof ref === "string" || type === Object(ref).type);
}

export function visible<Task extends BriefRecord>(view: View, tasks: readonly Task[]): Task[] {
  return tasks.filter((task) => view.tenant === undefined || task.tenant === view.tenant);
}

export async function findTask(view: View, ref: unknown): Promise<TaskRecord | undefined> {
  const lookup = readRef(view, ref);
  return lookup ? named(view, ref, await view.engine.store.find([lookup])) : undefined;
}

export function describeRef(ref: unknown): string {
  if (typeof ref === "string") return `the id ${show(ref)}`;
  const { type, id, key } = Object(ref);
  return `the type ${show(type)} and the ${id === undefined ? `key ${show(key)}` : `id ${show(id)}`}`;
}

/**
 * Refuses a change that would add too many live tasks. Where the number is of keys that were free, and so
 * could not be locked, `recount` gives it afresh.
 */
export type Reserve = (added: number, recount?: () => Promise<number>) => Promise<void>;

/**
 * Runs a change that may add live tasks. `work` tells `reserve` how many before it writes any: inside the
 * app's transaction a write cannot be taken back, and the app may commit in spite of the refusal.
 *
 * Counting makes the tenant's other counts wait, so it is left until a change has its rows and adds a task.
 * The app's transactions count first, since they cannot be run again if two of them deadlock.
 */
export function transact<T>(
  view: View,
  options: SessionOptions,
  work: (session: Session, reserve: Reserve) => Promise<T>,
): Promise<T> {
  const { tenant, maxLiveTasks } = view;
  return view.engine.store.transact(async (session) => {
    if (tenant === undefined || maxLiveTasks === undefined) return work(session, async () => {});
    const counted = options.tx && (await session.countLive(tenant));
    return work(session, async (added, recount) => {
      if (added <= 0) return;
      const room = Math.max(maxLiveTasks - (counted ?? (await session.countLive(tenant))), 0);
      if (added <= room || (recount && (await recount()) <= room)) return;
      const message = `This would pass the limit of ${maxLiveTasks} unfinished tasks. Cancel or delete some first.`;
      throw new DuelineError("LIMIT_REACHED", message);
    });
  }, options);
}
