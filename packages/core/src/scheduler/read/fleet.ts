import { isLive } from "../../engine/pipeline/leases";
import { MINUTE } from "../../rules/duration";
import { hasRole } from "../../rules/external-queue";
import type { Fleet, WorkerRecord } from "../../stores/reader";

/** Ticks come and go, so a type counts as handled for this long after one that knew it. */
const TICKS_REMEMBERED = 15 * MINUTE;

/** The workers, and the ticks in progress, that have been heard from lately. */
export function liveProcesses({ workers, now }: Fleet): WorkerRecord[] {
  return workers.filter((process) => isLive(process, now));
}

/** Whether a process claims a type. A queue's consumer does not: it needs a dispatcher to. */
export function handles(process: WorkerRecord, type: string): boolean {
  return !hasRole(process.id, "consumer") && process.types.some((handled) => handled.type === type);
}

/** When the latest tick began: of any, or of those that knew `type`. */
export function lastTickAt({ workers }: Fleet, type?: string): number | null {
  const ticks = workers.filter(
    (process) => process.kind === "tick" && (type === undefined || handles(process, type)),
  );
  return ticks.length > 0 ? Math.max(...ticks.map(({ startedAt }) => startedAt)) : null;
}

export function isHandled(fleet: Fleet, type: string): boolean {
  const ticked = fleet.now - (lastTickAt(fleet, type) ?? -Infinity) <= TICKS_REMEMBERED;
  return ticked || liveProcesses(fleet).some((process) => handles(process, type));
}
