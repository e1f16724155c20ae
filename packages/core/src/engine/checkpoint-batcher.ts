import { bytesOf } from "../rules/text";
import type { Checkpoint, JournalStore } from "../stores/journal";
import { batched } from "./batcher";

/**
 * Merges the checkpoints of all of a scheduler's runs into shared commits. Each call resolves to whether its
 * checkpoint is known to be written. If it is not, the caller writes it under a lock, and learns why.
 */
export function checkpointBatcher(store: JournalStore): (checkpoint: Checkpoint) => Promise<boolean> {
  return batched({ parallel: 2, weigh: weighSteps }, async (checkpoints: Checkpoint[]) => {
    // A run that has lost its lease may have a checkpoint here beside that of the run that took over.
    const latest = new Map(checkpoints.map((checkpoint) => [checkpoint.taskId, checkpoint]));
    const unwritten = await store.checkpoint([...latest.values()]).catch(() => [...latest.keys()]);
    for (const taskId of unwritten) latest.delete(taskId);
    return checkpoints.map((checkpoint) => latest.get(checkpoint.taskId) === checkpoint);
  });
}

/** About how many bytes these steps add to a statement. */
export function weighSteps({ steps }: Pick<Checkpoint, "steps">): number {
  return steps.reduce((bytes, { value }) => bytes + 400 + bytesOf(value), 0);
}
