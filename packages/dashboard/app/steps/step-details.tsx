import type { Step } from "@dueline/core";
import { isLive } from "@dueline/ui/status";
import { Instant, Relative } from "@dueline/ui/time";
import type { Task } from "../api/types";
import { Json } from "../task/code";
import { ErrorPart, Part } from "../task/run-details";
import { Children } from "./children";
import { SendButton } from "./send";

export function StepDetails({ task, step }: { task: Task; step: Step }) {
  const { kind, event, wakeAt, error, result, children } = step;
  const waits = step.status === "waiting" && isLive(task.status);
  return (
    <div className="space-y-3 pt-1 pb-3">
      {waits && kind === "sleep" && wakeAt && (
        <p>
          It wakes <Relative at={wakeAt} />. Running the task now ends the sleep.
        </p>
      )}
      {waits && event !== null && (
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 rounded-md bg-accent/7 px-3 py-2">
          <p className="wrap-anywhere">
            It waits for the event <code className="font-medium text-xs">{event}</code>, and times out{" "}
            {wakeAt ? <Relative at={wakeAt} /> : "never"}.
          </p>
          <SendButton task={task} event={event} />
        </div>
      )}
      {step.status === "timed_out" && (
        <p className="wrap-anywhere">
          The event <code className="text-xs">{event}</code> did not come in time.
        </p>
      )}
      {children && <Children id={task.id} step={step.name} {...children} />}
      {error && <ErrorPart error={error} />}
      {result !== null && result !== undefined && (
        <Part label={kind === "event" ? "The event's data" : "Result"}>
          <Json value={result} />
        </Part>
      )}
      <p className="text-muted text-xs">
        Began <Instant at={step.startedAt} />
      </p>
    </div>
  );
}
