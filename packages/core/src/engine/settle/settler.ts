import { hasCode, isOutage } from "../../errors";
import type { TaskState } from "../../rules/record";
import { bytesOf } from "../../rules/text";
import { refusesContent } from "../../stores/failures";
import { signalFor } from "../../stores/signal";
import type { SessionOptions, Settlement } from "../../stores/store";
import { Batcher } from "../batcher";
import { alertFor, deletesTask, type Ending, mayAlert, standsAlone, stateAfter } from "../ending/ending";
import type { Engine } from "../engine";
import { pauseAfter, Wakeup } from "../timers";
import { fallbackEndings } from "./fallback-endings";
import { isAlerting } from "./needs-alerts";
import { type Settled, settleLocked } from "./settle-locked";

/** Claiming pauses while this many endings, or this much of their text, wait to be written. */
const MOST_PENDING = 3000;
const MOST_BYTES = 32_000_000;

/** Writes endings, and goes on trying until each is written or its lease is gone. */
export class Settler {
  /** Endings not yet written. */
  pending = 0;
  #bytes = 0;
  readonly #engine: Engine;
  readonly #settled: (ending: Ending, state: TaskState | null) => void;
  readonly #plain = this.#batcher((endings) => this.#writePlain(endings));
  readonly #locking = this.#batcher((endings) => this.#writeLocking(endings));
  readonly #closing = new Wakeup();
  #closed = false;

  /** `settled` gets the task's new state, or `null` if nothing was written. */
  constructor(engine: Engine, settled: (ending: Ending, state: TaskState | null) => void) {
    this.#engine = engine;
    this.#settled = settled;
  }

  get isFull(): boolean {
    return this.pending >= MOST_PENDING || this.#bytes >= MOST_BYTES;
  }

  add(ending: Ending): void {
    this.pending++;
    this.#bytes += weigh(ending);
    (ending.followUps.length === 0 ? this.#plain : this.#locking).add(ending);
  }

  /** Stops trying. What is unwritten will be recovered when its lease lapses. */
  close(): void {
    this.#closed = true;
    this.#closing.wake();
  }

  #batcher(send: (endings: Ending[]) => Promise<void>): Batcher<Ending> {
    return new Batcher<Ending>({ send, weigh, parallel: 2 });
  }

  /** One statement, for tasks that nobody has touched since their claim. */
  async #writePlain(endings: Ending[]): Promise<void> {
    const settlements = new Map<Ending, Settlement>();
    let left: Set<string> | undefined;
    try {
      let alerts: boolean | undefined;
      let hooked: Set<string> | undefined;
      for (const ending of endings) {
        const { task, lease, run } = ending;
        const state = stateAfter(ending, task, null);
        if (alertFor(ending, task, state)) {
          alerts ??= await isAlerting(this.#engine);
          if (alerts) continue;
          hooked ??= await this.#engine.store.hookedTypes(endings.map(({ task }) => task.type));
          if (hooked.has(task.type)) continue;
        }
        if (!standsAlone(ending, state)) continue;
        settlements.set(ending, {
          taskId: task.id,
          lease,
          state,
          run,
          deletes: deletesTask(ending, task, state),
        });
      }
      if (settlements.size > 0) left = new Set(await this.#engine.store.settle([...settlements.values()]));
    } catch (error) {
      this.#engine.observer.troubled(error, "recording runs");
    }
    for (const ending of endings) {
      const settlement = settlements.get(ending);
      if (settlement && left && !left.has(settlement.taskId)) this.#finish(ending, settlement.state);
      else this.#locking.add(ending);
    }
  }

  /** Whichever ending of a batch is locked or refused must not hold up the others, nor the next batch. */
  async #writeLocking(endings: Ending[]): Promise<void> {
    for (let failures = 1; !this.#closed; failures++) {
      const error = await this.#tryLocking(endings, { impatient: true });
      if (!error) return;
      if (!isOutage(error)) break;
      await this.#closing.wait(pauseAfter(failures));
    }
    for (const ending of endings) void this.#writeAlone(ending);
  }

  async #writeAlone(ending: Ending): Promise<void> {
    let forms = [ending];
    for (let failures = 1, refusals = 0; !this.#closed; failures++) {
      let error: unknown;
      for (const form of forms) {
        error = await this.#tryLocking([form], {});
        if (!error) {
          this.#bytes += weigh(form) - weigh(ending);
          return;
        }
        if (!refusesContent(error)) break;
      }
      refusals = refusesContent(error) ? refusals + 1 : 0;
      forms = refusals >= 2 ? await this.#rehearse(ending, error) : [ending];
      await this.#closing.wait(pauseAfter(failures));
    }
    this.#finish(ending, null);
  }

  /**
   * Tries ever smaller fallbacks of a refused ending, rolling each back, and lists them up to the first that passes.
   * The caller retries them fullest first, so a refusal that was only temporary loses no data.
   */
  async #rehearse(ending: Ending, refusal: unknown): Promise<Ending[]> {
    const forms = [ending];
    for (const form of fallbackEndings(ending, refusal)) {
      forms.push(form);
      const error = await write(this.#engine, [form], { rehearses: true }).catch((thrown) => thrown);
      if (error === WOULD_PASS) return forms;
      if (!refusesContent(error)) break;
    }
    return [ending];
  }

  /** Resolves to what went wrong, if anything did. */
  async #tryLocking(endings: Ending[], how: SessionOptions): Promise<unknown> {
    const { signals, observer } = this.#engine;
    try {
      const { tasks, others } = await write(this.#engine, endings, how);
      if (others.length > 0) signals.tell(signalFor(others));
      for (const ending of endings) this.#finish(ending, tasks.get(ending.task.id) ?? null);
      return undefined;
    } catch (error) {
      if (!hasCode(error, "CONFLICT") && !this.#closed) observer.troubled(error, "recording runs");
      return error ?? new Error("The store rejected with nothing");
    }
  }

  #finish(ending: Ending, state: TaskState | null): void {
    this.pending--;
    this.#bytes -= weigh(ending);
    this.#settled(ending, state);
  }
}

const WOULD_PASS = new Error("This write was only a rehearsal");

async function write(
  engine: Engine,
  endings: readonly Ending[],
  { rehearses, ...how }: SessionOptions & { rehearses?: boolean },
): Promise<Settled> {
  const alerts = endings.some(mayAlert) && (await isAlerting(engine));
  // Only a follow-up with its task's own key is compared with the stored payload.
  const payloads = endings.some(({ task, followUps }) =>
    followUps.some(({ key }) => key !== null && key === task.key),
  );
  const ids = endings.map(({ task }) => task.id);
  const askedAt = performance.now();
  return engine.store.transact(
    async (session) => {
      // What this makes due now must not seem to lie ahead, or a tick would end without running it.
      engine.time.observe(session.now, askedAt);
      const locked = await session.lock(ids, { payloads, logs: false });
      const settled = await settleLocked(session, endings, locked, { alerts });
      if (rehearses) throw WOULD_PASS;
      return settled;
    },
    { ...how, engine: true },
  );
}

function weigh({ task, run, followUps, steps }: Ending): number {
  let bytes = bytesOf(task.payload) + bytesOf(run?.result) + bytesOf(run?.logs) + bytesOf(run?.error);
  for (const draft of followUps) bytes += 1000 + bytesOf(draft.payload);
  for (const { value } of steps?.fatal ?? []) bytes += bytesOf(value);
  return bytes;
}
