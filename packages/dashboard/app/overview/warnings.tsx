import type { Stats } from "@dueline/core";
import { buttonClass } from "@dueline/ui/button";
import { count } from "@dueline/ui/format";
import { Notice } from "@dueline/ui/notice";
import { CirclePause, CircleX, Database, Timer, TriangleAlert } from "lucide-react";
import { Link } from "wouter";
import { about } from "../labels";
import { useTaskSearch } from "../list/use-search";

function some(types: readonly string[]): string {
  return types.length <= 4
    ? types.join(", ")
    : `${types.slice(0, 3).join(", ")} and ${types.length - 3} more`;
}

/** A failure never ends a recurring task, so the counts by status cannot show one that keeps failing. */
export function FailingSchedules() {
  const { data } = useTaskSearch({
    status: ["scheduled", "retrying"],
    recurring: true,
    failing: true,
    limit: 1,
  });
  if (!data?.total) return null;
  const { total, estimated } = data;
  return (
    <Notice
      tone="bad"
      icon={CircleX}
      title={`${about(total, estimated, "recurring task")} ${total === 1 ? "is" : "are"} failing`}
      action={
        <Link to="/recurring" className={buttonClass()}>
          See which
        </Link>
      }
    >
      A recurring task goes on after a failed run, so it is not counted as failed below.
    </Notice>
  );
}

/** Says plainly when tasks are not going to run by themselves, or the database is under strain. */
export function Warnings({ stats }: { stats: Stats }) {
  const stranded = stats.byType.filter(({ type }) => stats.unhandledTypes.includes(type));
  const due = stranded.reduce((total, type) => total + type.due, 0);
  const paused = stats.byType.filter((type) => type.paused).map(({ type }) => type);
  const seeTypes = (
    <Link to="/types" className={buttonClass()}>
      See types
    </Link>
  );
  return (
    <>
      {due > 0 && (
        <Notice
          tone="bad"
          icon={TriangleAlert}
          title={`Nobody is running ${count(due, "due task")}`}
          action={seeTypes}
        >
          No worker or recent tick handles {some(stats.unhandledTypes)}. Start a worker, or call the tick
          endpoint on a schedule.
        </Notice>
      )}
      {/* An app that only ticks has no worker, and nothing is wrong while its ticks come. */}
      {due === 0 && stats.workers.length === 0 && !stats.byType.some(({ handled }) => handled) && (
        <Notice tone="warn" icon={Timer} title="No worker is running">
          No tick has come lately either, so tasks will not run when they fall due.
        </Notice>
      )}
      {stats.strain && (
        <Notice
          tone="warn"
          icon={Database}
          title={
            stats.strain.cause === "snapshot"
              ? "An old snapshot is slowing the database"
              : "Vacuum is not keeping up"
          }
        >
          {stats.strain.message}
        </Notice>
      )}
      {paused.length > 0 && (
        <Notice
          tone="warn"
          icon={CirclePause}
          title={`${count(paused.length, "type")} paused`}
          action={seeTypes}
        >
          No task of {some(paused)} starts until an operator resumes it.
        </Notice>
      )}
    </>
  );
}
