import type { TaskOutcomes } from "@dueline/core";
import { count, instant } from "@dueline/ui/format";
import { RUN_LOOKS } from "@dueline/ui/status";
import clsx from "clsx";
import { markOf } from "../overview/marks";

export const OUTCOMES_SHOWN = 20;

// A failure is taller as well as red, so that no meaning rests on colour alone.
const BARS = {
  succeeded: "h-3 bg-good-mark",
  failed: "h-5 bg-bad-mark",
  running: "h-3 bg-accent",
  other: "h-1.5 bg-muted",
};

/** A task's latest runs, with the newest at the right. */
export function OutcomeStrip({ runs }: Pick<TaskOutcomes, "runs">) {
  const marks = runs.map(({ status }) => markOf(status));
  const failed = marks.filter((mark) => mark === "failed").length;
  // Only a success ends a streak: a run that was skipped or is still going says nothing of the handler.
  const success = marks.indexOf("succeeded");
  const streak = success < 0 ? failed : marks.slice(0, success).filter((mark) => mark === "failed").length;
  const mayBeLonger = success < 0 && runs.length === OUTCOMES_SHOWN;
  const summary =
    streak > 1
      ? `Failed ${streak}${mayBeLonger ? " or more" : ""} times in a row`
      : runs.length === 0
        ? "No runs yet"
        : failed > 0
          ? `${failed} of ${count(runs.length, "run")} failed`
          : `${count(runs.length, "run")}, no failure`;
  return (
    <div>
      <div aria-hidden className="flex h-5 w-fit items-end gap-0.5">
        {Array.from({ length: OUTCOMES_SHOWN }, (_, place) => OUTCOMES_SHOWN - 1 - place).map((age) => {
          const run = runs[age];
          return (
            <span
              key={age}
              title={run && `${RUN_LOOKS[run.status].label}, ${instant(run.startedAt)}`}
              className={clsx("w-1.75 rounded-[2px]", run ? BARS[markOf(run.status)] : "h-3 bg-ink/7")}
            />
          );
        })}
      </div>
      <p className={clsx("mt-1 text-xs", streak > 0 ? "font-medium text-bad" : "text-muted")}>{summary}</p>
    </div>
  );
}
