import { Listeners } from "../listeners";
import type { CompleteStore } from "../stores/complete";
import { type Signal, SignalBuilder } from "../stores/signal";
import { after } from "./timers";

/** Changes are announced this often, not in each commit, since PostgreSQL serializes commits that NOTIFY. */
const ANNOUNCE_EVERY = 100;

/** Carries signals within this process, and through the store to others. */
export class Signals {
  readonly #store: CompleteStore;
  readonly #local = new Listeners<Signal>();
  #unsent: SignalBuilder | undefined;
  #cancel: (() => void) | undefined;
  #sending: Promise<void> = Promise.resolve();

  constructor(store: CompleteStore) {
    this.#store = store;
  }

  /** Hears what this process does. Returns a function that stops it. */
  subscribe(hear: (signal: Signal) => void): () => void {
    return this.#local.add(hear);
  }

  get hasSubscribers(): boolean {
    return this.#local.size > 0;
  }

  tell(signal: Signal): void {
    this.#local.tell(signal);
  }

  /** Adds a task to the next signal for everyone. */
  announce(task: { type: string; tenant: string | null }, dueAt: number | null): void {
    if (!this.#unsent) {
      this.#unsent = new SignalBuilder();
      this.#cancel = after(ANNOUNCE_EVERY, () => void this.flush());
    }
    this.#unsent.add(task, dueAt);
  }

  /** Sends what has been announced once the code that is running now has added to it. */
  hurry(): void {
    this.#cancel?.();
    this.#cancel = after(0, () => void this.flush());
  }

  /** Sends what has been announced. A signal is only a hint, so a failure is let go. */
  flush(): Promise<void> {
    this.#cancel?.();
    this.#sending = this.#sending.then(async () => {
      const signal = this.#unsent?.build();
      this.#cancel?.();
      this.#unsent = undefined;
      if (!signal) return;
      this.tell({ ...signal, dueAt: null });
      await this.#store.publish(signal).catch(() => {});
    });
    return this.#sending;
  }
}
