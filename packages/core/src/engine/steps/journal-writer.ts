import { isDeepStrictEqual } from "node:util";
import { DuelineError, hasCode } from "../../errors";
import type { Transaction } from "../../input/transaction";
import type { Draft } from "../../rules/edits";
import type { BriefRecord } from "../../rules/record";
import { type Checkpointed, checkpointed } from "../../rules/steps/checkpoints";
import type { StepRecord } from "../../rules/steps/record";
import { encodeValue } from "../../rules/steps/value";
import { isOutdated } from "../../rules/steps/waits";
import { bytesOf } from "../../rules/text";
import type { Session } from "../../stores/complete";
import type { JournalSession } from "../../stores/journal";
import { portableJson } from "../../stores/portable";
import { BRIEF, FOR_ENGINE } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import { weighSteps } from "../checkpoint-batcher";
import { upsert } from "../intake/upsert";
import { after, pauseAfter } from "../timers";
import { forEver, type StepHost } from "./step-host";

/** What goes into a journal in one commit. */
export interface Entry {
  steps: StepRecord[];
  /** The numbers of events that waits took, and of those that their schemas refused. */
  taken?: number[];
  refused?: number[];
  /** New joins, each stored with its children. */
  joins?: { step: StepRecord; children: Draft[] }[];
  /** Steps that store a task. Once written, each `step` has the id of the task, which for a key may not be its draft's. */
  scheduled?: { step: StepRecord; draft: Draft }[];
}

type Work<T> = (locked: { session: Session; journal: JournalSession; task: BriefRecord }) => Promise<T>;

const MOST_BYTES = 4_000_000;
const MOST_REFUSALS = 3;

/** One run's writes to its journal: in order, fenced by its lease, and tried until the run is over. */
export class JournalWriter {
  /** What the checkpoints so far have changed in the task's state. */
  checkpointed: Checkpointed | undefined;
  readonly #host: StepHost;
  readonly #journal: number;
  readonly #queue: { entry: Entry; resolve(written: Promise<void>): void }[] = [];
  #writing = false;
  /** How many steps have been written in the app's transactions. */
  #saves = 0;

  constructor(host: StepHost, journal: number) {
    this.#host = host;
    this.#journal = journal;
  }

  /** Resolves once it is committed. It rejects only if the store refuses it. */
  write(entry: Entry): Promise<void> {
    if (!this.#writing) return this.#send(entry);
    return new Promise((resolve) => this.#queue.push({ entry, resolve }));
  }

  /** Writes a step in the app's own transaction. Only `confirm` can tell whether that committed. */
  async writeIn(tx: Transaction, step: StepRecord): Promise<void> {
    this.#expect();
    const written = await this.#host.engine.store.transact(
      this.#fenced(async (locked) => {
        if ((await locked.journal.find([step])).some(({ fatal }) => !fatal)) {
          throw new DuelineError(
            "CONFLICT",
            `Step "${step.name}" is saved already. Call save once in a step.`,
          );
        }
        await this.#writeLocked(locked, { steps: [step] });
      }),
      { tx, lease: { id: this.#host.lease, duration: this.#host.engine.lease } },
    );
    this.#saves++;
    if (!written)
      throw new DuelineError(
        "CONFLICT",
        `Step "${step.name}" was not saved, because its run is over. Roll back.`,
      );
  }

  /** The step as `writeIn` left it, if its transaction committed. It rejects if that stays open. */
  async confirm(step: StepRecord): Promise<StepRecord | undefined> {
    const { store } = this.#host.engine;
    const find = async ({ journal }: Pick<Session, "journal">): Promise<StepRecord | undefined> =>
      (await journal.find([step])).find(({ fatal }) => !fatal);
    // First look without the task's lock: a committed step is visible anyway, and other saves may hold the lock.
    let saved = await this.persist(() => store.transact(find, FOR_ENGINE));
    for (let saves = this.#saves; !saved; saves = this.#saves) {
      try {
        saved = await this.locked(find, { patient: false });
        break;
      } catch (error) {
        // If another step has had the lock meanwhile, it is not this one's transaction that holds it.
        if (!hasCode(error, "CONFLICT") || saves === this.#saves) throw error;
      }
    }
    if (saved) this.#achieve();
    return saved;
  }

  /** Commits `work`, which gives the task children to wait for, as a checkpoint. Nothing else may be being written. */
  async checkpointWith<T>(work: (session: Session, task: BriefRecord) => Promise<T>): Promise<T> {
    this.#expect(true);
    const result = await this.locked(async ({ session, task }) => {
      const done = await work(session, task);
      await session.update([{ ...task, ...checkpointed(task, this.#journal, !isOutdated(task)) }]);
      return done;
    });
    this.#achieve();
    return result;
  }

  /** Runs `work` with the task locked. `patient` outlasts any lock that the app holds on it. */
  async locked<T>(work: Work<T>, { patient = true } = {}): Promise<T> {
    const { store } = this.#host.engine;
    const how = { engine: true, impatient: patient };
    const done = await this.persist(() => store.transact(this.#fenced(work), how), patient);
    // The lease is gone, which the worker learns at its next renewal.
    return done ? done.value : forEver();
  }

  /** Outlasts an outage, which is no fault of the task's. */
  async persist<T>(attempt: () => Promise<T>, outlastsLocks: boolean = true): Promise<T> {
    for (let failures = 1, refusals = 0; !this.#host.end.isOver; failures++) {
      try {
        return await attempt();
      } catch (error) {
        const code = error instanceof DuelineError ? error.code : "INTERNAL";
        if (code === "CONFLICT" ? !outlastsLocks : code !== "UNAVAILABLE" && ++refusals >= MOST_REFUSALS)
          throw error;
        if (code !== "CONFLICT") this.#host.engine.observer.troubled(error, "recording steps");
        await new Promise<void>((resolve) => after(pauseAfter(failures), resolve));
      }
    }
    return forEver();
  }

  #fenced<T>(work: Work<T>): (session: Session) => Promise<{ value: T } | null> {
    return async (session) => {
      const { journal } = session;
      const [task] = await session.lock([this.#host.task.id], BRIEF);
      if (task?.lease?.id !== this.#host.lease || this.#host.end.isOver) return null;
      return { value: await work({ session, journal, task }) };
    };
  }

  /** Commits an entry, and then sends whatever has gathered behind it. */
  async #send(entry: Entry): Promise<void> {
    const { engine, task, lease, end } = this.#host;
    this.#writing = true;
    if (end.isOver) return forEver();
    try {
      const { steps, taken, refused, joins, scheduled } = entry;
      if (steps.length === 0 && !joins?.length && !scheduled?.length) {
        // Only refusing an event is not progress, so unlike a checkpoint it resets no retry or lost-run count.
        const events = { taken: taken ?? [], refused: refused ?? [] };
        return await this.locked(({ journal }) =>
          journal.markEvents({ taskId: task.id, journal: this.#journal }, events),
        );
      }
      const { marks } = this.#expect(Boolean(joins?.length));
      const plain = !taken?.length && !refused?.length && !joins?.length && !scheduled?.length;
      if (!plain || !(await engine.writeCheckpoint({ taskId: task.id, lease, marks, steps })))
        await this.#commitLocked(entry);
      this.#achieve();
      engine.signals.announce(task, null);
    } finally {
      this.#writing = false;
      if (this.#queue.length > 0) this.#sendQueued();
    }
  }

  #sendQueued(): void {
    let bytes = 0;
    const full = this.#queue.findIndex(({ entry }) => {
      bytes += weighSteps(entry);
      for (const { draft } of entry.scheduled ?? []) bytes += 1000 + bytesOf(draft.payload);
      return bytes > MOST_BYTES;
    });
    const calls = this.#queue.splice(0, full < 0 ? Infinity : full + 1);
    const sending = this.#send(merged(calls.map(({ entry }) => entry)));
    for (const { resolve } of calls) resolve(sending);
  }

  async #commitLocked(entry: Entry): Promise<void> {
    const commit = (entry: Entry) => this.locked((locked) => this.#writeLocked(locked, entry));
    const stored = await commit(entry).catch((error) => {
      const steps = entry.steps.map((step) => ({ ...step, value: portableJson(step.value) }));
      if (isDeepStrictEqual(steps, entry.steps)) throw error;
      return commit({ ...entry, steps });
    });
    if (stored.length > 0) this.#host.engine.signals.tell(signalFor(stored));
  }

  /** Returns the tasks that it stored. It can be repeated, as it is when the answer to its commit is lost. */
  async #writeLocked(
    { session, journal, task }: Parameters<Work<unknown>>[0],
    entry: Entry,
  ): Promise<BriefRecord[]> {
    const { taken = [], refused = [], joins = [], scheduled = [] } = entry;
    const makers = [...joins, ...scheduled].map(({ step }) => step);
    const found = makers.length > 0 ? await journal.find(makers) : [];
    const stored = new Map(found.flatMap((step) => (step.fatal ? [] : [[step.name, step]])));
    // A task that has been cancelled or replaced gets no more children. Its run ends as if it waited for them.
    const fresh = isOutdated(task) ? [] : joins.filter(({ step }) => !stored.has(step.name));
    await journal.write([...entry.steps, ...fresh.map(({ step }) => step)]);
    if (taken.length + refused.length > 0)
      await journal.markEvents({ taskId: task.id, journal: this.#journal }, { taken, refused });
    for (const { step, children } of fresh) await journal.addChildren(step, children);
    const next = { ...task, ...checkpointed(task, this.#journal, fresh.length > 0) };
    if (!isDeepStrictEqual(next, task)) await session.update([next]);
    const wanted = scheduled.filter(({ step }) => !stored.has(step.name));
    const drafts = [...wanted.map(({ draft }) => draft), ...fresh.flatMap(({ children }) => children)];
    const tasks = await upsert(session, drafts);
    for (const { step } of scheduled) step.value = stored.get(step.name)?.value ?? step.value;
    for (const [index, { step }] of wanted.entries()) step.value = encodeValue(tasks[index]?.id, "result");
    await journal.write(wanted.map(({ step }) => step));
    return tasks;
  }

  /** Notes that the task has a journal before writing, so the next run reads it even if the write's reply is lost. */
  #expect(hasChildren: boolean = false): Checkpointed {
    if (this.checkpointed && !hasChildren) return this.checkpointed;
    const task = { ...this.#host.task, ...this.checkpointed };
    const { marks } = checkpointed(task, this.#journal, hasChildren);
    this.checkpointed = { marks, retryCount: task.retryCount, lostCount: task.lostCount };
    return this.checkpointed;
  }

  #achieve(): void {
    this.checkpointed = { marks: this.#expect().marks, retryCount: 0, lostCount: 0 };
  }
}

function merged(entries: readonly Entry[]): Entry {
  const all: Required<Entry> = { steps: [], taken: [], refused: [], joins: [], scheduled: [] };
  for (const { steps, taken = [], refused = [], joins = [], scheduled = [] } of entries) {
    all.steps.push(...steps);
    all.taken.push(...taken);
    all.refused.push(...refused);
    all.joins.push(...joins);
    all.scheduled.push(...scheduled);
  }
  return all;
}
