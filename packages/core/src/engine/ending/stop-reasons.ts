import { BOUNDS } from "../../rules/bounds";
import type { RunError } from "../../rules/capture";
import { type Outcome, outlastsTicks } from "../../rules/outcome";
import type { TaskState } from "../../rules/record";
import { LOST } from "./ending";

/** Why a handler is asked to stop. */
export type StopReason = "cancelled" | "shutdown" | "budget" | "lost";

export const STOPS: Record<StopReason, RunError> = {
  cancelled: { name: "Cancelled", message: "The task was cancelled." },
  shutdown: { name: "Released", message: "Its worker shut down before the handler finished." },
  budget: { name: "Released", message: "Its tick ran out of budget before the handler finished." },
  lost: LOST,
};

const OUTLASTS_TICKS: RunError = {
  name: "TimeoutError",
  message: `It outlasted ${BOUNDS.interruptions} ticks in a row. Raise the tick's budget or the function's timeout, split the work, or run a worker.`,
};

/** A run that had less of its tick than this was cut short by the work ahead of it, not by its own length. */
export function hadMostOfTick(share: number): boolean {
  return share >= 0.75;
}

/** How a run ends when it is stopped. `share` is how much of its process's working time it had. */
export function stopped(
  reason: StopReason,
  task: TaskState,
  share: number,
): { outcome: Outcome; error: RunError } {
  if (reason === "lost" || reason === "cancelled")
    return { outcome: { status: reason }, error: STOPS[reason] };
  const byTick = reason === "budget" && hadMostOfTick(share);
  if (byTick && outlastsTicks(task))
    return { outcome: { status: "timed_out", ends: "occurrence" }, error: OUTLASTS_TICKS };
  return { outcome: { status: "released", byTick }, error: STOPS[reason] };
}
