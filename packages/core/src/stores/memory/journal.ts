import type { TaskRecord } from "../../rules/record";
import type { ChildRecord, EventRecord, StepKey, StepRecord } from "../../rules/steps/record";
import { bytesOf } from "../../rules/text";
import type { Checkpoint, JournalSession, JournalStore } from "../journal";

type EventRow = EventRecord & { id: string | null; journal: number | null };
type ChildRow = ChildRecord & { join: StepKey };
/** Takes the step that undoes a write. */
type Undo = (step: () => void) => void;

/** Rows by task, and then by a key of their own, in the order of their first writing. */
class ByTask<Row> {
  readonly #tasks = new Map<string, Map<string, Row>>();

  all(taskId: string): [key: string, row: Row][] {
    return [...(this.#tasks.get(taskId) ?? [])];
  }

  rows(taskId: string): Row[] {
    return [...(this.#tasks.get(taskId)?.values() ?? [])];
  }

  get(taskId: string, key: string): Row | undefined {
    return this.#tasks.get(taskId)?.get(key);
  }

  set(taskId: string, key: string, row: Row | undefined, undo?: Undo): void {
    const rows = this.#tasks.get(taskId) ?? new Map<string, Row>();
    const before = rows.get(key);
    undo?.(() => this.set(taskId, key, before));
    if (row) rows.set(key, row);
    else rows.delete(key);
    if (rows.size > 0) this.#tasks.set(taskId, rows);
    else this.#tasks.delete(taskId);
  }

  remove(taskId: string, picks: (row: Row) => boolean, undo?: Undo): void {
    // Undoing runs backwards, so this order puts the rows back in theirs.
    for (const [key, row] of this.all(taskId).reverse())
      if (picks(row)) this.set(taskId, key, undefined, undo);
  }
}

const keyOf = ({ journal, name }: Omit<StepKey, "taskId">): string => `${journal} ${name}`;

/** The memory store's steps, events and joins. */
export class Journals {
  readonly #steps = new ByTask<StepRecord>();
  readonly #events = new ByTask<EventRow>();
  readonly #children = new ByTask<ChildRow>();
  /** Each child's parent. */
  readonly #parents = new Map<string, string>();
  #sent = 0;

  /** Removes the journals that `picks` chooses. Unread events are of the journal `null`. */
  remove(taskId: string, picks: (journal: number | null) => boolean, undo?: Undo): void {
    this.#steps.remove(taskId, ({ journal }) => picks(journal), undo);
    this.#events.remove(taskId, ({ journal }) => picks(journal), undo);
    for (const { taskId: child, join } of this.#children.rows(taskId)) {
      if (picks(join.journal) && this.#parents.delete(child)) undo?.(() => this.#parents.set(child, taskId));
    }
    this.#children.remove(taskId, ({ join }) => picks(join.journal), undo);
  }

  store(
    exclusively: <T>(work: () => T) => Promise<T>,
    tasks: { held(checkpoint: Checkpoint): TaskRecord | undefined; put(task: TaskRecord): void },
  ): JournalStore {
    return {
      read: ({ taskId, journal }) =>
        exclusively(() => this.#steps.rows(taskId).filter((step) => step.journal === journal)),
      checkpoint: (checkpoints) =>
        exclusively(() =>
          checkpoints.flatMap((checkpoint) => {
            const task = tasks.held(checkpoint);
            if (!task || task.lease?.edits) return [checkpoint.taskId];
            tasks.put({ ...task, marks: checkpoint.marks, retryCount: 0, lostCount: 0 });
            for (const step of checkpoint.steps) this.#steps.set(step.taskId, keyOf(step), step);
            return [];
          }),
        ),
      children: (join, { offset, limit, outcomeBytes }) =>
        exclusively(() => {
          const rows = this.#children.rows(join.taskId).filter((child) => keyOf(child.join) === keyOf(join));
          let bytes = 0;
          return rows.slice(offset, offset + limit).flatMap(({ join: _, ...child }) => {
            if (outcomeBytes === undefined) return { ...child, result: null, error: null };
            bytes += bytesOf(child.result) + bytesOf(child.error);
            return bytes <= outcomeBytes ? child : [];
          });
        }),
    };
  }

  session(now: number, undo: Undo): JournalSession {
    const [steps, events, children] = [this.#steps, this.#events, this.#children];
    return {
      find: async (keys) => keys.flatMap((key) => steps.get(key.taskId, keyOf(key)) ?? []),
      async write(written) {
        for (const step of written) steps.set(step.taskId, keyOf(step), step, undo);
      },
      unread: async (taskIds, withData) =>
        taskIds
          .flatMap((taskId) => events.rows(taskId))
          .filter(({ journal }) => journal === null)
          .sort((a, b) => a.number - b.number)
          .map(({ id, journal, ...event }) =>
            withData.includes(event.name) ? event : { ...event, data: null },
          ),
      wasSent: async (taskId, id) => events.rows(taskId).some((event) => event.id === id),
      addEvent: async (event) => {
        const row = { ...event, number: ++this.#sent, bytes: Buffer.byteLength(event.data), sentAt: now };
        events.set(event.taskId, String(row.number), { ...row, refused: false, journal: null }, undo);
      },
      async markEvents({ taskId, journal }, { taken, refused }) {
        for (const number of new Set([...taken, ...refused])) {
          const event = events.get(taskId, String(number));
          if (!event) continue;
          const remembered = event.id === null ? undefined : { ...event, journal, data: null };
          events.set(
            taskId,
            String(number),
            taken.includes(number) ? remembered : { ...event, refused: true },
            undo,
          );
        }
      },
      addChildren: async (join, added) => {
        for (const { id, type } of added) {
          children.set(
            join.taskId,
            id,
            { join, taskId: id, type, status: null, result: null, error: null },
            undo,
          );
          this.#parents.set(id, join.taskId);
        }
      },
      liveChildren: async (taskIds) =>
        taskIds
          .flatMap((taskId) => children.rows(taskId))
          .flatMap(({ taskId, status }) => (status ? [] : taskId)),
      async reopen(key, { ended, again }) {
        const join = steps.get(key.taskId, keyOf(key));
        let pending = join?.pending ?? 0;
        for (const child of ended.flatMap((id) => children.get(key.taskId, id) ?? [])) {
          const status = child.result === null ? null : "completed";
          if (!status && !(again.includes(child.taskId) && child.status && child.status !== "completed"))
            continue;
          children.set(key.taskId, child.taskId, { ...child, status, error: null }, undo);
          if (!status) pending++;
        }
        if (!join) return;
        const finishedAt = pending > 0 ? null : join.finishedAt;
        steps.set(
          key.taskId,
          keyOf(key),
          { ...join, pending, finishedAt, status: "waiting", value: null, turn: null },
          undo,
        );
      },
      endChildren: async (ends) =>
        ends.flatMap((end) => {
          const parent = this.#parents.get(end.taskId) ?? "";
          const child = children.get(parent, end.taskId);
          const join = child && steps.get(parent, keyOf(child.join));
          if (!child || !join) return [];
          if (child.status) {
            if (end.status === "completed" && child.status !== "completed")
              children.set(parent, end.taskId, { ...child, result: end.result ?? "null" }, undo);
            return [];
          }
          children.set(parent, end.taskId, { ...child, ...end }, undo);
          const pending = (join.pending ?? 0) - 1;
          steps.set(parent, keyOf(join), { ...join, pending, finishedAt: pending === 0 ? now : null }, undo);
          return pending === 0 ? { taskId: parent, journal: join.journal, name: join.name } : [];
        }),
    };
  }
}
