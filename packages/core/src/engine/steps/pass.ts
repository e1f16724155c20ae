import { setImmediate } from "node:timers";
import type { Outcome } from "../../rules/outcome";
import { NEVER } from "../../rules/record";
import { type Awaited, firstWakeAt, suspend } from "../../rules/steps/waits";
import { after } from "../timers";
import type { StepHost } from "./host";
import { recallStrayed } from "./strayed";
import { Turns } from "./turns";
import type { Wait, Waits } from "./waits";

/** How steps end a run whose handler has not returned. */
export interface Exits {
  fail(error: unknown): void;
  /** Without an outcome, the run was asked to stop or is over. */
  leave(outcome?: Outcome): void;
}

/** One pass of a handler over its steps. It decides when the run ends, which is never with a step in flight. */
export class Pass {
  readonly turns: Turns = new Turns(() => this.#changed());
  /** Set if the run ends in a wait for an event or children. */
  awaited: Awaited | undefined;
  readonly #host: StepHost;
  readonly #waits: Waits;
  readonly #exits: Exits;
  #inFlight = 0;
  #unreviewed = false;
  #reviewing = false;
  #planned = false;
  #cancelAlarm: (() => void) | undefined;
  #cancelPatience: (() => void) | undefined;
  /** The first reason to end, which waits for the steps in flight. */
  #exit: (() => void) | undefined;
  /** By the stopwatch: when a wait ended the run. */
  #leftAt: number | undefined;

  constructor(host: StepHost, waits: Waits, exits: Exits) {
    this.#host = host;
    this.#waits = waits;
    this.#exits = exits;
  }

  get isEnding(): boolean {
    return this.#exit !== undefined;
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
    this.#unreviewed = true;
  }

  /** `work` begins once `ready` has resolved. An error ends the run, unless it is the work's and `failed` takes it. */
  async inFlightWhile(
    work: () => Promise<void> | void,
    { ready, failed }: { ready?: Promise<void> | undefined; failed?(error: unknown): void } = {},
  ): Promise<void> {
    this.#inFlight++;
    this.#cancelPatience?.();
    let begun = false;
    try {
      if (ready) await ready;
      begun = true;
      await work();
    } catch (error) {
      if (begun && failed) failed(error);
      else this.end(() => this.#exits.fail(error));
    }
    this.#inFlight--;
    this.#changed();
  }

  /** Calls `exit` once no step is in flight, unless the run is ending already. */
  end(exit: () => void): void {
    this.#exit ??= exit;
    this.#changed();
  }

  /** The handler has taken a step, or has ended. After a wait has ended its run, that shows that it was not waiting. */
  noteActivity(): void {
    if (this.#leftAt !== undefined) void recallStrayed(this.#host, performance.now() - this.#leftAt);
    this.#leftAt = undefined;
  }

  close(): void {
    this.#cancelAlarm?.();
    this.#cancelPatience?.();
  }

  /** Looks at what is left once the handler has had its turn to go on. */
  #changed(): void {
    if (this.#exit && this.#inFlight === 0) this.#exit();
    else if (!this.#planned && this.#waits.size > 0) {
      this.#planned = true;
      setImmediate(() => this.#look());
    }
  }

  #look(): void {
    this.#planned = false;
    this.#cancelPatience?.();
    if (this.#host.isOver || this.#exit || this.#reviewing || !this.turns.isEmpty) return;
    const isIdle = this.#inFlight === 0;
    const { closed, patience } = this.#host.task.marks?.journal ?? {};
    if (this.#unreviewed || (isIdle && this.#waits.hasPutOff)) this.#review(isIdle ? 0 : this.turns.last);
    else if (!isIdle || this.#waits.size === 0) return;
    else if (patience && !closed) this.#cancelPatience = after(patience, () => this.#suspend());
    else this.#suspend();
  }

  #review(since: number): void {
    this.#unreviewed = false;
    this.#reviewing = true;
    void this.inFlightWhile(async () => {
      await this.#waits.review(since);
      this.#reviewing = false;
      this.#cancelAlarm?.();
      if (this.#waits.size === 0 || this.#waits.hasPutOff || this.#host.isOver) return;
      // A sleep or a timeout can run out while other steps keep the run going.
      this.#cancelAlarm = after(firstWakeAt(this.#waits.steps) - this.#host.engine.time.now(), () => {
        this.#unreviewed = true;
        this.#changed();
      });
    });
  }

  #suspend(): void {
    if (this.#exit) return;
    const { task, type, engine } = this.#host;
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
    this.end(() => this.#exits.leave(suspend(steps)));
  }
}
