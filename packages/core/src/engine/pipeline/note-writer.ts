import type { Engine } from "../engine";
import type { Execution } from "../execute/execution";
import { after } from "../timers";

/** A run that ends sooner than this writes its logs and progress once, with its record. */
const REPORT_AFTER = 250;

/** Saves the logs and progress of runs that are still going, so that they can be watched and survive a crash. */
export class NoteWriter {
  readonly #engine: Engine;
  readonly #noted = new Set<Execution>();
  #cancel: (() => void) | undefined;
  #closed = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(execution: Execution): void {
    this.#noted.add(execution);
    this.#plan();
  }

  forget(execution: Execution): void {
    this.#noted.delete(execution);
  }

  close(): void {
    this.#closed = true;
    this.#cancel?.();
  }

  #plan(): void {
    if (!this.#closed && this.#noted.size > 0) this.#cancel ??= after(REPORT_AFTER, () => void this.#send());
  }

  async #send(): Promise<void> {
    const executions = [...this.#noted];
    this.#noted.clear();
    const reports = executions.map(({ task, lease, notes }) => ({
      taskId: task.id,
      lease,
      logs: notes?.logs ?? null,
      progress: notes?.progress ?? null,
    }));
    // If this fails, the next report or the run's own record has it all.
    if (reports.length > 0) await this.#engine.store.report(reports).catch(() => {});
    if (!this.#closed) for (const { task } of executions) this.#engine.signals.announce(task, null);
    this.#cancel = undefined;
    this.#plan();
  }
}
