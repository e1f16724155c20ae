import { isTransient, refusesContent } from "../../stores/failures";
import type { Held } from "../../stores/store";
import type { Engine } from "../engine";
import type { Shutdown } from "../pipeline/pipeline";
import { after, pauseAfter } from "../timers";
import { ConsumingPipeline } from "./consuming-pipeline";
import { takeOverLeases } from "./take-over-leases";

/** How often a message that is early for its rate limit is tried, over about two seconds, before it is left. */
const MOST_TRIES = 6;

/** A store that has not answered for this long is waited for like one that has failed. */
const SILENCE = 3000;

/** How to wait for a failing store. Giving the message back would bring it nearer its dead-letter queue. */
interface Patience {
  /** In milliseconds. */
  lasts: number;
  /** Called repeatedly while the store is down, to keep the queue from delivering the messages again. */
  hold?(): Promise<void>;
}

/** The receiving end of an outside queue: it runs the tasks that messages name, as any worker would. */
export class Receiver {
  readonly pipeline: ConsumingPipeline;
  readonly #concurrency: number;
  #reserved = 0;
  /** Batches that are waiting for the store to come back. */
  #held = 0;
  #gaveUp = false;
  #stopped = false;
  #unsubscribe: (() => void) | undefined;

  constructor(engine: Engine, concurrency: number) {
    this.#concurrency = concurrency;
    this.pipeline = new ConsumingPipeline(engine, concurrency);
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** Whether the store is being waited for, or has been given up on in an outage that may pass. */
  get isCutOff(): boolean {
    return this.#held > 0 || this.#gaveUp;
  }

  /** Registers as a worker. It rejects if the store cannot be reached. Without `listen`, a cancellation is learnt at a renewal. */
  async open({ listen }: { listen: boolean }, patience: Patience = { lasts: 0 }): Promise<void> {
    const { leases, engine } = this.pipeline;
    await this.#outwait(() => leases.open(), patience);
    if (listen) this.#unsubscribe = engine.store.listen(({ abort }) => abort && leases.check()) ?? undefined;
  }

  /** Waits for a free slot and a working store, and keeps up to `most` for `work`. Once stopped, it does nothing. */
  async withSlots(most: number, work: (slots: number) => Promise<void>): Promise<void> {
    const { wakeup, slots } = this.pipeline;
    const free = (): number => this.#concurrency - slots.all().length - this.#reserved;
    while (!this.#stopped && (free() <= 0 || this.#held > 0)) await wakeup.wait();
    if (this.#stopped) return;
    const count = Math.min(free(), most);
    this.#reserved += count;
    try {
      await work(count);
    } finally {
      this.#reserved -= count;
      wakeup.wake();
    }
  }

  /** Starts the tasks, in slots that are being kept. Returns the references that should be delivered again. */
  async accept(references: readonly Held[], patience: Patience): Promise<Set<Held>> {
    const { pipeline } = this;
    pipeline.engine.telemetry.refresh();
    const left: Held[] = [];
    let waiting = references;
    try {
      for (let tries = 1; waiting.length > 0 && !this.#stopped; tries++) {
        const { refused, early } = await this.#outwait(() => takeOverLeases(pipeline, waiting), patience);
        left.push(...refused);
        waiting = early;
        if (tries === MOST_TRIES) break;
        if (early.length > 0) await pipeline.wakeup.until(() => this.#stopped, pauseAfter(tries));
      }
    } catch (error) {
      pipeline.engine.observer.troubled(error, "taking tasks from the queue");
    }
    return new Set([...left, ...waiting]);
  }

  async #outwait<T>(attempt: () => Promise<T>, patience: Patience): Promise<T> {
    const { pipeline } = this;
    const giveUpAt = performance.now() + patience.lasts;
    let isHeld = false;
    let cancelWatch: (() => void) | undefined;
    const hold = async (): Promise<void> => {
      if (!isHeld) this.#held++;
      isHeld = true;
      await patience.hold?.();
    };
    const watch = (): void => {
      cancelWatch = after(SILENCE, () => {
        watch();
        void hold();
      });
    };
    watch();
    try {
      for (let failures = 1; ; failures++) {
        try {
          return await attempt();
        } catch (error) {
          if (!refusesContent(error) && performance.now() < giveUpAt) {
            pipeline.engine.observer.troubled(error, "taking tasks from the queue");
            await hold();
            if (!(await pipeline.wakeup.until(() => this.#stopped, pauseAfter(failures)))) continue;
          }
          this.#gaveUp ||= isTransient(error);
          throw error;
        }
      }
    } finally {
      cancelWatch?.();
      if (isHeld) this.#held--;
      pipeline.wakeup.wake();
    }
  }

  /** Takes no more. */
  stop(): void {
    this.#stopped = true;
    this.pipeline.wakeup.wake();
  }

  /** `receiving` ends when no message is being dealt with. */
  async close(receiving: Promise<unknown>, shutdown: Shutdown): Promise<void> {
    this.stop();
    await this.pipeline.close(receiving, shutdown);
    this.#unsubscribe?.();
  }
}
