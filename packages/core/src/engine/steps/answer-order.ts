import { setImmediate } from "node:timers";

const RESOLVED = Promise.resolve();

interface Listener {
  /** Set while the handler has a wait pending. Answers go through it, so it sees what the handler awaits next. */
  readonly answerer: { watch(answer: () => void): void } | undefined;
  /** Told when no answer is left to give. */
  lookSoon(): void;
}

/**
 * Gives a handler its steps' answers in the order in which it first got them, which each step's `turn` records,
 * and lets it react to each before the next. So `Promise.race` has the same winner on every run.
 */
export class AnswerOrder {
  /** The `turn` of the latest answer. */
  last = 0;
  readonly #listener: Listener;
  /** The next is last. */
  readonly #queue: { turn: number; answer(): void }[] = [];
  #busy = false;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  get isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  add(turn: number, answer: () => void): void {
    let [low, high] = [0, this.#queue.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#queue[middle]?.turn ?? 0) > turn) low = middle + 1;
      else high = middle;
    }
    this.#queue.splice(low, 0, { turn, answer });
    if (this.#busy) return;
    this.#busy = true;
    void RESOLVED.then(() => {
      // Steps that come one after another have nothing to race, and need not wait for the event loop.
      if (this.#queue.length === 1 && turn === this.last + 1 && !this.#listener.answerer) this.#next();
      else this.#later();
    });
  }

  #later(): void {
    const { answerer } = this.#listener;
    if (answerer) answerer.watch(() => this.#next());
    else setImmediate(() => this.#next());
  }

  #next(): void {
    const next = this.#queue.pop();
    this.last = Math.max(next?.turn ?? 0, this.last);
    next?.answer();
    this.#busy = !this.isEmpty;
    if (this.#busy) this.#later();
    else this.#listener.lookSoon();
  }
}
