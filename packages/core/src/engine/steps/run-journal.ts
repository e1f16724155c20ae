import { invalid, PermanentError, show } from "../../errors";
import { BOUNDS } from "../../rules/bounds";
import { captureError } from "../../rules/capture";
import { codeOf } from "../../rules/causes";
import { journalOf } from "../../rules/steps/checkpoints";
import type { StepKind, StepRecord, StepStatus } from "../../rules/steps/record";
import { awaitsRetry } from "../../rules/steps/retries";
import { bytesOf, storable, storedJson } from "../../rules/text";
import type { JournalStore } from "../../stores/journal";
import { JournalWriter } from "./journal-writer";
import { reopenJoins } from "./reopen-joins";
import type { StepHost } from "./step-host";

/** One run's copy of its task's journal. It is read once, and then kept up by what the run writes. */
export class RunJournal {
  readonly id: number;
  readonly store: JournalStore;
  readonly writer: JournalWriter;
  /** Unset once the stored steps have been read. */
  reading: Promise<void> | undefined;
  /** When the latest of the steps that have answered in this run finished. */
  lastAnsweredAt = 0;
  readonly #host: StepHost;
  readonly #steps = new Map<string, StepRecord>();
  /** The steps that wait for a retry. */
  readonly #retries = new Map<string, StepRecord>();
  #count = 0;
  #bytes = 0;
  #position = 0;
  #turn = 0;

  constructor(host: StepHost) {
    const { id, isEmpty } = journalOf(host.task);
    this.id = id;
    this.store = host.engine.store.journal;
    this.writer = new JournalWriter(host, id);
    this.#host = host;
    if (!isEmpty) this.reading = this.#read();
  }

  get bytesLeft(): number {
    return BOUNDS.journalBytes - this.#bytes;
  }

  get(name: string): StepRecord | undefined {
    return this.#steps.get(name);
  }

  all(): StepRecord[] {
    return [...this.#steps.values()];
  }

  retryOf(name: string): StepRecord | undefined {
    return this.#retries.get(name);
  }

  /** How often a step has failed. One with a new name, or under a new payload, must not begin again from 0 for ever. */
  failuresOf(name: string): number {
    return (
      this.#retries.get(name)?.pending ??
      (this.writer.checkpointed ?? this.#host.task).marks?.stepFailures ??
      0
    );
  }

  /** Notes a step that has answered. A name answers once in a run, so a long result is not kept in memory. */
  answered(step: StepRecord): void {
    this.lastAnsweredAt = Math.max(this.lastAnsweredAt, step.finishedAt ?? 0);
    const isLong = step.status !== "failed" && (step.value?.length ?? 0) > 100;
    this.#steps.set(step.name, isLong ? { ...step, value: null } : step);
  }

  /** A step that the journal does not have. Nothing is written yet. */
  begin(name: string, kind: StepKind): StepRecord {
    const { task, engine } = this.#host;
    if (++this.#count > BOUNDS.journalSteps) throw tooManySteps();
    return {
      taskId: task.id,
      journal: this.id,
      name,
      kind,
      status: "waiting",
      position: ++this.#position,
      turn: null,
      runNumber: task.runNumber + 1,
      startedAt: engine.time.now(),
      finishedAt: null,
      wakeAt: null,
      event: null,
      value: null,
      children: null,
      pending: null,
      fatal: false,
    };
  }

  /** The step with its answer, which takes the next turn. Throws if the journal has no room for a result. */
  finish(step: StepRecord, end: { status: StepStatus; value: string | null; at?: number }): StepRecord {
    const bytes = bytesOf(end.value);
    if (end.status === "succeeded" && bytes > Math.max(this.bytesLeft, 0)) throw journalFull();
    this.#bytes += bytes;
    const finishedAt = Math.max(end.at ?? this.#host.engine.time.now(), step.startedAt);
    return { ...step, status: end.status, value: end.value, finishedAt, turn: ++this.#turn };
  }

  /**
   * Puts a saved step's turn on record, just before it answers. It is saved without one, because its work goes on
   * after the commit, and other steps can answer in that time.
   */
  async giveTurn(saved: StepRecord): Promise<StepRecord> {
    const step = { ...saved, turn: ++this.#turn };
    await this.writer.write({ steps: [step] });
    return step;
  }

  /** The step with an error that stands. Once the journal is half full it is cut short, to leave room for results. */
  fail(step: StepRecord, thrown: unknown, permanent: boolean): StepRecord {
    const error = captureError(thrown);
    const code = error.code !== undefined && Number.isFinite(codeOf(thrown)) ? codeOf(thrown) : error.code;
    const isRoomy = this.bytesLeft > BOUNDS.journalBytes / 2;
    const kept = isRoomy
      ? { ...error, code }
      : { name: error.name, message: storable(error.message, 200), code };
    return this.finish(step, {
      status: "failed",
      value: storedJson({ ...kept, permanent: permanent || undefined }),
    });
  }

  async #read(): Promise<void> {
    const journal = { taskId: this.#host.task.id, journal: this.id };
    const { reopen, forgiven = 0 } = this.#host.task.marks?.journal ?? {};
    const read = (): Promise<StepRecord[]> =>
      this.writer.persist(() => this.store.read(journal, { engine: true }));
    let steps = await read();
    if (reopen && (await reopenJoins(this.#host, this.writer, steps))) steps = await read();
    for (const step of steps) {
      this.#position = Math.max(this.#position, step.position);
      this.#turn = Math.max(this.#turn, step.turn ?? 0);
      if (awaitsRetry(step) && step.runNumber > forgiven) this.#retries.set(step.name, step);
      if (step.fatal) continue;
      this.#count++;
      this.#bytes += bytesOf(step.value);
      this.#steps.set(step.name, step);
    }
    this.reading = undefined;
  }
}

export function tooManySteps(): Error {
  const message = `would pass the limit of ${BOUNDS.journalSteps} steps. Do more in each, or go on in a follow-up or in children`;
  return invalid("name", message, "TOO_LARGE");
}

export function journalFull(): Error {
  return invalid(
    "result",
    "would take the task's steps past 16 MiB in all. Store the data elsewhere and keep a reference",
    "TOO_LARGE",
  );
}

/** A mistake in the use of a step, which a retry would only repeat. It is never recorded, so no `catch` sees it. */
export class Misuse extends PermanentError {
  constructor(name: unknown, mistake: unknown) {
    super(`Step ${show(name)}: ${typeof mistake === "string" ? mistake : captureError(mistake).message}`);
  }
}
