import { setImmediate } from "node:timers";
import { NEVER } from "../../rules/record";
import { type Awaited, firstWakeAt, suspend } from "../../rules/steps/waits";
import { after } from "../timers";
import type { AnswerOrder } from "./answer-order";
import type { OpenWaits, Wait } from "./open-waits";
import type { StepHost } from "./step-host";
import { wakeUnfinishedHandler } from "./wake-unfinished-handler";

/** Decides when a run's open waits are reviewed, and reports when the handler has nothing left but to wait. */
export class WaitWatcher {
  /** Set if the run ends in a wait for an event or children. */
  awaited: Awaited | undefined;
  readonly #host: StepHost;
  readonly #waits: OpenWaits;
  readonly #answers: AnswerOrder;
  #unreviewed = false;
  #reviewing = false;
  #planned = false;
  #cancelAlarm: (() => void) | undefined;
  #cancelPatience: (() => void) | undefined;
  /** By the stopwatch: when a wait ended the run. */
  #leftAt: number | undefined;

  constructor(host: StepHost, waits: OpenWaits, answers: AnswerOrder) {
    this.#host = host;
    this.#waits = waits;
    this.#answers = answers;
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
    this.#unreviewed = true;
  }

  /** The handler has taken a step, or has ended. After a wait has ended its run, that shows that it was not waiting. */
  noteActivity(): void {
    this.#cancelPatience?.();
    if (this.#leftAt !== undefined) void wakeUnfinishedHandler(this.#host, performance.now() - this.#leftAt);
    this.#leftAt = undefined;
  }

  /** Looks at what is left, once the handler has had its chance to go on. */
  lookSoon(): void {
    if (this.#planned || this.#waits.size === 0) return;
    this.#planned = true;
    setImmediate(() => this.#look());
  }

  close(): void {
    this.#cancelAlarm?.();
    this.#cancelPatience?.();
  }

  #look(): void {
    const { end, task } = this.#host;
    this.#planned = false;
    this.#cancelPatience?.();
    if (end.isOver || end.isEnding || this.#reviewing || !this.#answers.isEmpty) return;
    const isIdle = !end.hasStepsInFlight;
    const { closed, patience } = task.marks?.journal ?? {};
    if (this.#unreviewed || (isIdle && this.#waits.hasPutOff))
      void this.#review(isIdle ? 0 : this.#answers.last);
    else if (!isIdle || this.#waits.size === 0) return;
    else if (patience && !closed) this.#cancelPatience = after(patience, () => this.#suspend());
    else this.#suspend();
  }

  async #review(since: number): Promise<void> {
    const { end, engine } = this.#host;
    this.#unreviewed = false;
    this.#reviewing = true;
    end.stepBegan();
    await this.#waits.review(since).catch((error) => end.fail(error));
    this.#reviewing = false;
    this.#cancelAlarm?.();
    // A sleep or a timeout can run out while other steps keep the run going.
    if (this.#waits.size > 0 && !this.#waits.hasPutOff && !end.isOver) {
      this.#cancelAlarm = after(firstWakeAt(this.#waits.steps) - engine.time.now(), () => {
        this.#unreviewed = true;
        this.lookSoon();
      });
    }
    end.stepEnded();
    this.lookSoon();
  }

  #suspend(): void {
    const { task, type, engine, end } = this.#host;
    if (end.isEnding) return;
    const { steps, awaited } = this.#waits;
    const expires = (task.policy?.expiresAfter ?? type.expiresAfter) !== undefined;
    if (task.recurrence && !expires && awaited?.events.length && firstWakeAt(steps) === NEVER) {
      engine.logger.warn(
        { taskId: task.id, type: task.type, step: steps[0]?.name },
        "A recurring task waits for an event with no timeout, and none of its occurrences starts until that comes",
      );
    }
    this.awaited = awaited;
    this.#leftAt = performance.now();
    end.leave(suspend(steps));
  }
}
