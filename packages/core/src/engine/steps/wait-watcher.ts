import { setImmediate } from "node:timers";
import { NEVER } from "../../rules/record";
import type { StepKind } from "../../rules/steps/record";
import { type Awaited, firstWakeAt, suspend } from "../../rules/steps/waits";
import { after } from "../timers";
import { AnswerOrder } from "./answer-order";
import { OpenWaits, type Wait } from "./open-waits";
import { OtherWork } from "./other-work";
import type { RunJournal } from "./run-journal";
import type { StepHost } from "./step-host";
import { wakeUnfinishedHandler } from "./wake-unfinished-handler";

/** What looks like other work may be a promise that never settles, so a worker keeps a run open for it no longer than this. */
const LONGEST_OTHER_WORK = 15_000;
const LEAST_PATIENCE = 1000;
const LEAST_RECHECK = 5000;

/** Decides when a run's open waits are reviewed, and reports when the handler has nothing left but to wait. */
export class WaitWatcher {
  readonly answers: AnswerOrder = new AnswerOrder(this);
  /** Set if the run ends in a wait for an event or children. */
  awaited: Awaited | undefined;
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #waits: OpenWaits;
  #otherWork: OtherWork | undefined;
  /** Waits that the handler has asked for and that are not over, whether or not they are open yet. */
  asked = 0;
  #unreviewed = false;
  #reviewing = false;
  #planned = false;
  #cancelAlarm: (() => void) | undefined;
  #cancelLinger: (() => void) | undefined;
  /** By the stopwatch: since when only waits have been left. */
  #idleSince: number | undefined;
  #hasGoneOn = false;
  #hasLeft = false;

  constructor(host: StepHost, journal: RunJournal) {
    this.#host = host;
    this.#journal = journal;
    this.#waits = new OpenWaits(host, journal);
  }

  get answerer(): OtherWork | undefined {
    if (this.asked === 0 || this.#host.end.isOver) return undefined;
    this.#otherWork ??= new OtherWork(() => this.lookSoon());
    return this.#otherWork;
  }

  /** The handler has asked for a wait. Returns a function to call when that is over. */
  expect(): () => void {
    this.asked++;
    return () => void this.asked--;
  }

  /** Takes a step or a wait. What the handler was doing before a wait no longer matters, since it has come to that. */
  whileTaking<T>(kind: StepKind, take: () => T): T {
    if (kind !== "step") this.#otherWork?.forget();
    return this.#otherWork ? this.#otherWork.unwatched(take) : take();
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
    this.#unreviewed = true;
  }

  /** The handler has taken a step, or has ended. After a wait has ended its run, that shows that it was not waiting. */
  noteActivity(): void {
    if (this.#idleSince === undefined) return;
    this.#cancelLinger?.();
    if (this.#hasLeft) void wakeUnfinishedHandler(this.#host, performance.now() - this.#idleSince);
    this.#idleSince = undefined;
    this.#hasGoneOn = true;
  }

  /** Looks at what is left, once the handler has had its chance to go on. */
  lookSoon(): void {
    if (this.#planned || this.#waits.size === 0) return;
    this.#planned = true;
    setImmediate(() => this.#look());
  }

  close(): void {
    this.#cancelAlarm?.();
    this.#cancelLinger?.();
    this.#otherWork?.forget();
  }

  #look(): void {
    const { end } = this.#host;
    this.#planned = false;
    this.#cancelLinger?.();
    if (end.isOver || end.isEnding || this.#reviewing || !this.answers.isEmpty) return;
    const isIdle = !end.hasStepsInFlight;
    if (this.#unreviewed || (isIdle && this.#waits.hasPutOff))
      void this.#review(isIdle ? 0 : this.answers.last);
    else if (isIdle && this.#waits.isAwaited) {
      const linger = this.#timeToLinger();
      if (linger > 0) this.#cancelLinger = after(linger, () => this.#suspend());
      else this.#suspend();
    }
  }

  /** How much longer the run stays open for work that its handler does outside steps. */
  #timeToLinger(): number {
    const { task, type, end } = this.#host;
    const now = performance.now();
    const { closed, patience = 0 } = task.marks?.journal ?? {};
    this.#idleSince ??= now;
    const learnt = patience && !closed ? Math.max(patience, LEAST_PATIENCE) : 0;
    // Work outside steps has outlasted the timeout before. Stay open and time out, or the task would rerun for ever.
    if (learnt && patience / 2 >= (task.policy?.timeout ?? type.timeout) && !this.#hasGoneOn) return Infinity;
    // A tick may not outlive the work, and could not wake the task when that ends. So it stays for as long as it can.
    const longest = this.#host.timeLeft() === Infinity ? LONGEST_OTHER_WORK : Infinity;
    const wanted = Math.max(learnt, this.#otherWork?.isUnderWay ? longest : 0);
    return Math.min(this.#idleSince + wanted - now, end.timeToSpare);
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
    const fields = { taskId: task.id, type: task.type, step: steps[0]?.name };
    const expires = (task.policy?.expiresAfter ?? type.expiresAfter) !== undefined;
    if (task.recurrence && !expires && awaited?.events.length && firstWakeAt(steps) === NEVER) {
      engine.logger.warn(
        fields,
        "A recurring task waits for an event with no timeout, and none of its occurrences starts until that comes",
      );
    }
    let latest = NEVER;
    if (this.#otherWork?.isUnderWay) {
      // It may be blocked after all, so it is looked at again ever more rarely, and is never failed for this.
      const now = engine.time.now();
      latest = now + Math.max(3 * (now - this.#journal.lastAnsweredAt), LEAST_RECHECK);
      const message =
        "A wait is ending a run whose handler may still be at other work. Do that work inside a step";
      engine.logger.warn(fields, message);
      this.#host.log(message);
    }
    this.awaited = awaited;
    this.#hasLeft = true;
    end.leave(suspend(steps, latest));
  }
}
