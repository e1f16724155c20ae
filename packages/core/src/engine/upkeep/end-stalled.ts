import { ANYTHING } from "../../stores/signal";
import type { Engine } from "../engine";

/** How often a worker looks. With this, a stopped process holds up the others for less than the lease plus ten seconds. */
export function stallPeriod({ lease }: Engine): number {
  return Math.min(Math.max(lease / 4, 500), 5000);
}

/** Has the store end the database sessions in which stopped processes hold locks. */
export async function endStalled({ store, logger, signals }: Engine): Promise<void> {
  const pids = await store.endStalled();
  if (pids.length === 0) return;
  logger.warn({ pids }, "Ended database sessions in which a stopped process held tasks locked");
  signals.tell(ANYTHING);
}
