import type { TaskRecord } from "../../rules/record";
import { SortedSet } from "./sorted-set";

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The order in which the waiting tasks of one priority are claimed. */
export function byDue(a: TaskRecord, b: TaskRecord): number {
  return (a.nextRunAt ?? 0) - (b.nextRunAt ?? 0) || compareText(a.id, b.id);
}

export const tenantOf = (task: TaskRecord): string => task.tenant ?? "";

/** The due tasks of one type and priority. */
export class Lane {
  /** In the order of their turns: by tenant, from the last name to the first. */
  readonly byTenant: SortedSet<TaskRecord> = new SortedSet(
    (a, b) => compareText(tenantOf(b), tenantOf(a)) || byDue(a, b),
  );
  /** The first task of each tenant. */
  readonly heads: SortedSet<TaskRecord> = new SortedSet(byDue);

  add(task: TaskRecord): void {
    const head = this.#headOf(tenantOf(task));
    this.byTenant.add(task);
    if (head && byDue(head, task) < 0) return;
    if (head) this.heads.delete(head);
    this.heads.add(task);
  }

  delete(task: TaskRecord): void {
    const next = this.byTenant.delete(task) && this.heads.delete(task) && this.#headOf(tenantOf(task));
    if (next) this.heads.add(next);
  }

  #headOf(tenant: string): TaskRecord | undefined {
    const first = this.byTenant.first((task) => tenantOf(task) <= tenant);
    return first && tenantOf(first) === tenant ? first : undefined;
  }
}

/** The waiting tasks of one type, arranged so that a claim reads only those that it takes. */
export class Queue {
  /** The tasks that no claim has yet seen due. */
  readonly coming: SortedSet<TaskRecord> = new SortedSet(byDue);
  readonly #lanes = new Map<number, Lane>();

  delete(task: TaskRecord): void {
    if (!this.coming.delete(task)) this.#lanes.get(task.priority)?.delete(task);
  }

  /** The lanes that have due tasks, with their priorities. */
  dueLanes(now: number): [priority: number, lane: Lane][] {
    for (let task = this.coming.first(); task && Number(task.nextRunAt) <= now; task = this.coming.first()) {
      this.coming.delete(task);
      const lane = this.#lanes.get(task.priority) ?? new Lane();
      this.#lanes.set(task.priority, lane);
      lane.add(task);
    }
    return [...this.#lanes].filter(([, lane]) => lane.heads.first());
  }
}
