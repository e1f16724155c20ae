import { setImmediate } from "node:timers";

const RESOLVED = Promise.resolve();

/**
 * Gives a handler its steps' answers in the order in which it first got them, which each step's `turn` records,
 * and lets it react to each before the next. So `Promise.race` has the same winner on every run.
 */
export class AnswerOrder {
  readonly #emptied: () => void;
  /** The next is last, once it has been sorted. */
  readonly #queue: { turn: number; answer(): void }[] = [];
  #sorted = true;
  #last = 0;
  #busy = false;

  constructor(emptied: () => void) {
    this.#emptied = emptied;
  }

  /** The `turn` of the latest answer. */
  get last(): number {
    return this.#last;
  }

  get isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  add(turn: number, answer: () => void): void {
    this.#queue.push({ turn, answer });
    this.#sorted = false;
    if (this.#busy) return;
    this.#busy = true;
    // Steps that come one after another have nothing to race, and need not wait for the event loop.
    void RESOLVED.then(() =>
      this.#queue.length === 1 && turn === this.#last + 1 ? this.#next() : this.#later(),
    );
  }

  #later(): void {
    setImmediate(() => this.#next());
  }

  #next(): void {
    if (!this.#sorted) this.#queue.sort((a, b) => b.turn - a.turn);
    this.#sorted = true;
    const next = this.#queue.pop();
    this.#last = Math.max(next?.turn ?? 0, this.#last);
    next?.answer();
    this.#busy = !this.isEmpty;
    if (this.#busy) this.#later();
    else this.#emptied();
  }
}
