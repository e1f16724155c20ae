import { bytesOf } from "../rules/text";
import type { Checkpoint, JournalStore } from "../stores/journal";
import { batched } from "./batcher";

/** Merges the checkpoints of all of a scheduler's runs into shared commits. */
export class CheckpointBatcher {
  /** Resolves to whether it is known to be written. If it is not, the caller writes it under a lock, and learns why. */
  readonly write: (checkpoint: Checkpoint) => Promise<boolean>;

  constructor(store: JournalStore) {
    this.write = batched({ parallel: 2, weigh }, async (checkpoints) => {
      // A run that has lost its lease may have a checkpoint here beside that of the run that took over.
      const latest = new Map(checkpoints.map((checkpoint) => [checkpoint.taskId, checkpoint]));
      const unwritten = await store.checkpoint([...latest.values()]).catch(() => [...latest.keys()]);
      for (const taskId of unwritten) latest.delete(taskId);
      return checkpoints.map((checkpoint) => latest.get(checkpoint.taskId) === checkpoint);
    });
  }
}

function weigh({ steps }: Checkpoint): number {
  return steps.reduce((bytes, { value }) => bytes + 400 + bytesOf(value), 0);
}
