import { isAlertOrHook } from "../../input/on-failure";
import type { TaskType } from "../../input/registry";
import type { Claim } from "../../stores/store";

const SHARE = 1 / 5;

/**
 * Keeps the calls of `onFailure` to a fifth of a worker's slots, or to one. They are urgent, so after an outage they
 * would otherwise take every slot, while more tasks expired behind them and raised more.
 *
 * A claim cannot limit some types apart from the rest. So while alerts are due, they get claims of their own.
 */
export class AlertShare {
  readonly #most: number;
  /** With under five slots, one slot is more than the share. An alert is then followed by this many times its length of other work. */
  readonly #rest: number;
  /** Each alert that holds a slot, with when it was claimed by the stopwatch. */
  readonly #held = new Map<object, number>();
  #restUntil = 0;
  #areDue = false;
  #othersAreDue = false;
  #lastClaim: { of: "all" | "alerts" | "others"; limit: number } = { of: "all", limit: 0 };

  /** `concurrency` is infinite where nothing needs protecting. */
  constructor(concurrency: number) {
    this.#most = Math.max(Math.floor(concurrency * SHARE), 1);
    this.#rest = Math.max(1 / (concurrency * SHARE) - 1, 0);
  }

  /** Narrows the next claim. */
  narrow(types: readonly TaskType[], limit: number): { types: readonly TaskType[]; limit: number } {
    const room = this.#most - this.#held.size;
    const isResting = this.#othersAreDue && performance.now() < this.#restUntil;
    const areNext = room > 0 && this.#lastClaim.of !== "alerts" && !isResting;
    const of = this.#areDue ? (areNext ? "alerts" : "others") : "all";
    this.#lastClaim = { of, limit: of === "alerts" ? Math.min(limit, room) : limit };
    const chosen =
      of === "all" ? types : types.filter(({ type }) => isAlertOrHook(type) === (of === "alerts"));
    return { types: chosen, limit: this.#lastClaim.limit };
  }

  /** Returns whether the types that this claim left out should be claimed at once. */
  claimed({ tasks, more }: Claim): boolean {
    const { of, limit } = this.#lastClaim;
    if (of === "others") this.#othersAreDue = more;
    if (of === "alerts") this.#areDue = tasks.length === limit;
    return of === "alerts" || (of === "others" && this.#held.size < this.#most);
  }

  /** Whether a claimed task may have a slot. */
  admit(execution: { type: TaskType }): boolean {
    if (this.#most === Infinity || !isAlertOrHook(execution.type.type)) return true;
    this.#areDue = true;
    if (this.#held.size >= this.#most) return false;
    this.#held.set(execution, performance.now());
    return true;
  }

  /** Returns whether this was an alert, whose slot another can now have. */
  release(execution: object): boolean {
    const since = this.#held.get(execution);
    if (since !== undefined) this.#restUntil = performance.now() + (performance.now() - since) * this.#rest;
    return this.#held.delete(execution);
  }
}
