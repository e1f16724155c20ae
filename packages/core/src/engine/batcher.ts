import { setImmediate } from "node:timers";

export interface BatcherOptions<Item> {
  /** Must deal with its own failures. */
  send(items: Item[]): Promise<void>;
  /** About how many bytes an item adds to a statement. */
  weigh(item: Item): number;
  /** How many batches may be in flight. Any but the first must be full. */
  parallel: number;
}

const MOST_ITEMS = 1500;
const MOST_BYTES = 4_000_000;

/** Merges writes with no timer: whatever gathers while one statement is in flight goes into the next. */
export class Batcher<Item> {
  readonly #options: BatcherOptions<Item>;
  readonly #waiting: Item[] = [];
  #inFlight = 0;
  #planned = false;

  constructor(options: BatcherOptions<Item>) {
    this.#options = options;
  }

  add(item: Item): void {
    this.#waiting.push(item);
    this.#plan();
  }

  #plan(): void {
    if (this.#planned || !this.#canSend()) return;
    this.#planned = true;
    // Callers that the last batch has just answered resume first, and join the next. A test's fake timers
    // would hold back `process.nextTick` and the global `setImmediate`.
    setImmediate(this.#flush);
  }

  readonly #flush = (): void => {
    this.#planned = false;
    while (this.#canSend()) this.#send();
  };

  #canSend(): boolean {
    const needed = this.#inFlight === 0 ? 1 : MOST_ITEMS;
    return this.#waiting.length >= needed && this.#inFlight < this.#options.parallel;
  }

  #send(): void {
    let [count, bytes] = [0, 0];
    for (const item of this.#waiting) {
      bytes += this.#options.weigh(item);
      if (++count === MOST_ITEMS || bytes > MOST_BYTES) break;
    }
    this.#inFlight++;
    this.#options.send(this.#waiting.splice(0, count)).finally(() => {
      this.#inFlight--;
      this.#plan();
    });
  }
}

/** A function whose calls are merged by a `Batcher`. `answer` gives one answer for each item, and must not reject. */
export function batched<Item, Answer>(
  { parallel, weigh }: Omit<BatcherOptions<Item>, "send">,
  answer: (items: Item[]) => Promise<Answer[]>,
): (item: Item) => Promise<Answer> {
  const batcher = new Batcher<{ item: Item; resolve(answer: Answer): void }>({
    parallel,
    weigh: ({ item }) => weigh(item),
    async send(calls) {
      const answers = await answer(calls.map(({ item }) => item));
      for (const [index, { resolve }] of calls.entries()) resolve(answers[index] as Answer);
    },
  });
  return (item) => new Promise((resolve) => batcher.add({ item, resolve }));
}
