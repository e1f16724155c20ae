import { DuelineError, isOutage } from "../../errors";
import { isSimple, toNewTask } from "../../input/draft";
import type { Draft } from "../../rules/edits";
import { newRecord, type TaskRecord } from "../../rules/record";
import { bytesOf } from "../../rules/text";
import type { KeyedWrites } from "../../stores/keyed-writes";
import { signalFor, signalForNew } from "../../stores/signal";
import type { SessionOptions } from "../../stores/store";
import { Batcher } from "../batcher";
import type { Engine } from "../engine";
import { Wakeup } from "../timers";
import { identify, upsertWhole } from "./upsert";
import { needsNoLock, upsertUnlocked } from "./upsert-unlocked";

interface Call {
  draft: Draft;
  resolve(task: TaskRecord): void;
  reject(error: unknown): void;
}

/** Stores new tasks, merging calls that come at the same time into one commit. */
export class Intake {
  readonly #engine: Engine;
  // Keys can wait on other transactions' locks, so tasks with none have a queue of their own.
  readonly #simple = this.#batcher(2);
  // With two batchers for keyed tasks, this process prepares one batch while the database writes the other.
  readonly #keyed = [this.#batcher(1), this.#batcher(1)] as const;
  /** For each key whose calls are being sent by themselves, as when it is locked: those that come next. */
  readonly #apart = new Map<string, Call[]>();
  readonly #answered = new Wakeup();
  #unanswered = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  one(draft: Draft): Promise<TaskRecord> {
    this.#unanswered++;
    return new Promise((resolve, reject) => {
      (isSimple(draft) ? this.#simple : this.#keyed[sideOf(draft)]).add({ draft, resolve, reject });
    });
  }

  /** Stores all drafts or none. `shown` converts each record at once, so thousands need not stay in memory. */
  async many<Shown>(
    drafts: readonly Draft[],
    options: SessionOptions,
    shown: (task: TaskRecord) => Shown,
  ): Promise<Shown[]> {
    const { store, signals } = this.#engine;
    const tells = (): boolean => !options.tx && signals.hasSubscribers;
    if (drafts.every(isSimple)) {
      const fresh = drafts.map((draft) => toNewTask(draft));
      const now = fresh.length > 0 ? await store.insert(fresh, options.tx) : 0;
      if (tells()) signals.tell(signalForNew(fresh, now));
      return fresh.map((task) => shown(newRecord(task, now)));
    }
    const tasks = await store.transact((session) => upsertWhole(session, drafts), options);
    if (tells()) signals.tell(signalFor(tasks));
    return tasks.map(shown);
  }

  async drain(): Promise<void> {
    await this.#answered.until(() => this.#unanswered === 0);
  }

  #batcher(parallel: number): Batcher<Call> {
    return new Batcher<Call>({
      parallel,
      weigh: ({ draft }) => bytesOf(draft.payload),
      send: (calls) => this.#sendMerged(calls),
    });
  }

  /** Merged calls do not wait for a lock, since most of them have no need of it. */
  async #sendMerged(all: Call[]): Promise<void> {
    const isApart = ({ draft }: Call): boolean => this.#apart.size > 0 && this.#apart.has(identify(draft));
    const left = new Set(all.filter((call) => !isApart(call)));
    this.#separate(all.filter(isApart));
    const writes = this.#engine.store.keyedWrites;
    try {
      const unlocked = writes && all.every(({ draft }) => !isSimple(draft) && needsNoLock(draft));
      if (unlocked && left.size > 0) await this.#storeUnlocked(writes, left);
      if (left.size > 0) await this.#store([...left], { impatient: true });
    } catch (error) {
      // One locked key or one bad row must not fail or hold up the other callers.
      if (storedNothing(error)) this.#separate([...left]);
      else this.#reject([...left], error);
    }
  }

  /** Takes the calls that it answers out of `left`. */
  async #storeUnlocked(writes: KeyedWrites, left: Set<Call>): Promise<void> {
    const { signals } = this.#engine;
    const calls = [...left];
    await upsertUnlocked(
      writes,
      calls.map(({ draft }) => draft),
      (index, task) => {
        const call = calls[index] as Call;
        left.delete(call);
        call.resolve(task);
        this.#count(1);
        if (signals.hasSubscribers) signals.tell(signalFor([task]));
      },
    );
  }

  async #store(calls: readonly Call[], options: SessionOptions = {}): Promise<void> {
    const tasks = await this.many(
      calls.map(({ draft }) => draft),
      options,
      (task) => task,
    );
    for (const [index, call] of calls.entries()) call.resolve(tasks[index] as TaskRecord);
    this.#count(calls.length);
  }

  /** Waits for a lock if it must. If the store refuses a row, it finds out whose. */
  async #storePatiently(calls: readonly Call[]): Promise<void> {
    try {
      await this.#store(calls);
    } catch (error) {
      if (!storedNothing(error) || error.code === "CONFLICT" || calls.length === 1)
        this.#reject(calls, error);
      else for (const call of calls) await this.#storePatiently([call]);
    }
  }

  #reject(calls: readonly Call[], error: unknown): void {
    for (const call of calls) call.reject(error);
    this.#count(calls.length);
  }

  #count(answered: number): void {
    this.#unanswered -= answered;
    if (this.#unanswered === 0) this.#answered.wake();
  }

  /** Calls for one key stay together and in order, so that the last of them still wins. */
  #separate(calls: readonly Call[]): void {
    const begun = new Map<string, Call[]>();
    for (const call of calls) {
      const group = identify(call.draft);
      const queue = this.#apart.get(group) ?? [];
      if (!this.#apart.has(group)) begun.set(group, queue);
      this.#apart.set(group, queue);
      queue.push(call);
    }
    for (const [group, queue] of begun) void this.#sendApart(group, queue);
  }

  async #sendApart(group: string, queue: Call[]): Promise<void> {
    while (queue.length > 0) await this.#storePatiently(queue.splice(0));
    this.#apart.delete(group);
  }
}

function storedNothing(error: unknown): error is DuelineError {
  return error instanceof DuelineError && !isOutage(error);
}

/** Which of the two keyed queues a draft joins. One key's calls always share one, and so stay in order. */
function sideOf({ key }: Draft): 0 | 1 {
  let sum = 0;
  for (let index = 0; key !== null && index < key.length; index++) sum += key.charCodeAt(index);
  return sum % 2 === 0 ? 0 : 1;
}
