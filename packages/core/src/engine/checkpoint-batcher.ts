import { bytesOf } from "../rules/text";
import type { Checkpoint, JournalStore } from "../stores/journal";
import { Batcher } from "./batcher";

interface Call {
  checkpoint: Checkpoint;
  answer(written: boolean): void;
}

/** Merges the checkpoints of all of a scheduler's runs into shared commits. */
export class CheckpointBatcher {
  readonly #batcher: Batcher<Call>;

  constructor(store: JournalStore) {
    this.#batcher = new Batcher<Call>({
      parallel: 2,
      weigh: ({ checkpoint }) =>
        checkpoint.steps.reduce((bytes, { value }) => bytes + 400 + bytesOf(value), 0),
      async send(calls) {
        // A run that has lost its lease may have a checkpoint here beside that of the run that took over.
        const latest = new Map(calls.map(({ checkpoint }) => [checkpoint.taskId, checkpoint]));
        const left = await store.checkpoint([...latest.values()]).then(
          (ids) => new Set(ids),
          () => undefined,
        );
        for (const { checkpoint, answer } of calls) {
          answer(left?.has(checkpoint.taskId) === false && latest.get(checkpoint.taskId) === checkpoint);
        }
      },
    });
  }

  /** Resolves to whether it is known to be written. If it is not, the caller writes it under a lock, and learns why. */
  write(checkpoint: Checkpoint): Promise<boolean> {
    return new Promise((answer) => this.#batcher.add({ checkpoint, answer }));
  }
}
