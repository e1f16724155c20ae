import type { TaskRecord } from "../../rules/record";
import { byDue } from "./order";

const LONGEST_CHUNK = 256;

/** Waiting tasks in due order. They are kept in short chunks, so that adding or deleting one moves few others. */
export class Queue {
  /** None is empty. */
  readonly #chunks: TaskRecord[][] = [];

  get first(): TaskRecord | undefined {
    return this.#chunks[0]?.[0];
  }

  add(task: TaskRecord): void {
    const { at, chunk, place } = this.#find((other) => byDue(other, task) >= 0);
    chunk.splice(place, 0, task);
    if (this.#chunks.length === 0) this.#chunks.push(chunk);
    if (chunk.length > LONGEST_CHUNK) this.#chunks.splice(at + 1, 0, chunk.splice(LONGEST_CHUNK / 2));
  }

  /** The task must be in the queue. */
  delete(task: TaskRecord): void {
    const { at, chunk, place } = this.#find((other) => byDue(other, task) >= 0);
    chunk.splice(place, 1);
    if (chunk.length === 0) this.#chunks.splice(at, 1);
  }

  /** The first `count` tasks that are due at `now` and pass `test`. */
  due(now: number, count: number, test: (task: TaskRecord) => boolean): TaskRecord[] {
    const found: TaskRecord[] = [];
    for (const chunk of this.#chunks) {
      for (const task of chunk) {
        if (found.length >= count || Number(task.nextRunAt) > now) return found;
        if (test(task)) found.push(task);
      }
    }
    return found;
  }

  /** When the first task that is not due at `now` falls due. */
  nextDueAfter(now: number): number {
    const { chunk, place } = this.#find((task) => Number(task.nextRunAt) > now);
    return chunk[place]?.nextRunAt ?? Infinity;
  }

  /** The place of the first task that has `reached` some point in the order, or else the end. */
  #find(reached: (task: TaskRecord) => boolean): { at: number; chunk: TaskRecord[]; place: number } {
    const first = bisect(this.#chunks, (chunk) => reached(chunk.at(-1) as TaskRecord));
    const at = Math.min(first, this.#chunks.length - 1);
    const chunk = this.#chunks[at] ?? [];
    return { at, chunk, place: bisect(chunk, reached) };
  }
}

function bisect<Item>(items: readonly Item[], reached: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reached(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
