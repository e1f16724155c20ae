import { invalid, PermanentError, show } from "../../errors";
import { BOUNDS } from "../../rules/bounds";
import { captureError } from "../../rules/capture";
import { journalOf } from "../../rules/steps/progress";
import type { StepKind, StepRecord, StepStatus } from "../../rules/steps/record";
import { storable, storedJson } from "../../rules/text";
import type { JournalStore } from "../../stores/journal";
import { JournalWriter } from "./journal-writer";
import type { StepHost } from "./step-host";

/** One run's copy of its task's journal. It is read once, and then kept up by what the run writes. */
export class RunJournal {
  readonly id: number;
  readonly store: JournalStore;
  readonly writer: JournalWriter;
  /** Unset once the stored steps have been read. */
  reading: Promise<void> | undefined;
  readonly #host: StepHost;
  readonly #steps = new Map<string, StepRecord>();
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

  /** Notes a step that is now on record. */
  keep(step: StepRecord): void {
    this.#steps.set(step.name, step);
  }

  /** A step that the journal does not have. Nothing is written yet. */
  begin(name: string, kind: StepKind): StepRecord {
    const { task, engine } = this.#host;
    if (++this.#count > BOUNDS.journalSteps) {
      const message = `would pass the limit of ${BOUNDS.journalSteps} steps. Do more in each, or go on in a follow-up or in children`;
      throw invalid("name", message, "TOO_LARGE");
    }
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
    const bytes = Buffer.byteLength(end.value ?? "");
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

  /** The step with an error that stands. In a full journal the error is cut short, so that it stays bounded. */
  fail(step: StepRecord, thrown: unknown, permanent: boolean): StepRecord {
    const error = captureError(thrown);
    const kept = this.bytesLeft > 0 ? error : { name: error.name, message: storable(error.message, 300) };
    return this.finish(step, {
      status: "failed",
      value: storedJson({ ...kept, permanent: permanent || undefined }),
    });
  }

  async #read(): Promise<void> {
    const journal = { taskId: this.#host.task.id, journal: this.id };
    for (const step of await this.writer.persist(() => this.store.read(journal, { engine: true }))) {
      this.#position = Math.max(this.#position, step.position);
      this.#turn = Math.max(this.#turn, step.turn ?? 0);
      if (step.fatal) continue;
      this.#count++;
      this.#bytes += Buffer.byteLength(step.value ?? "");
      this.keep(step);
    }
    this.reading = undefined;
  }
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
