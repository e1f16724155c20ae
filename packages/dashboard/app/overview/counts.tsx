import type { Stats } from "@dueline/core";
import { TONES } from "@dueline/ui/badge";
import { type Look, TASK_LOOKS } from "@dueline/ui/status";
import clsx from "clsx";
import { AlarmClock } from "lucide-react";
import { Link } from "wouter";
import { about, address } from "../labels";

const DUE: Look = { label: "Due now", tone: "warn", icon: AlarmClock };
/** The type of the tasks that call the scheduler's `onFailure`. Each one that completes is a failure that was reported. */
const ON_FAILURE = "dueline.on-failure";
/** Six digits do not fit a phone. */
const COMPACT = { notation: "compact", maximumSignificantDigits: 3 } as const;

export function Counts({
  stats,
  scope,
}: {
  stats: Stats;
  scope?: { type: string; tenant: string | undefined };
}) {
  const of = (status: keyof Stats["byStatus"]) => ({
    ...TASK_LOOKS[status],
    value: stats.byStatus[status],
    to: address("/tasks", { ...scope, status }),
  });
  const alerts = stats.byType.find(({ type }) => type === ON_FAILURE)?.byStatus.completed ?? 0;
  const cells = [
    of("scheduled"),
    { ...DUE, value: stats.dueTasksCount, to: address("/tasks", { ...scope, order: "due" }) },
    ...(["running", "retrying", "completed", "failed"] as const).map(of),
  ];
  return (
    <ul
      aria-label="Tasks by status"
      className="grid grid-cols-3 gap-px overflow-hidden rounded-lg border bg-line shadow-card md:grid-cols-6"
    >
      {cells.map(({ label, tone, icon: Icon, value, to }) => (
        <li key={label} className="bg-surface">
          <Link to={to} className="block px-3 py-3 -outline-offset-2 hover:bg-sunken/60 sm:px-4">
            <span className="flex items-center gap-1.5 font-medium text-muted text-xs">
              <Icon size={14} className={clsx(value > 0 && TONES[tone])} /> {label}
            </span>
            <span
              className={clsx(
                "mt-1 block font-semibold text-xl sm:text-2xl tabular-nums tracking-tight",
                value === 0 && "text-muted",
              )}
            >
              {value < 100_000
                ? about(value, stats.estimated && value > 10_000)
                : `${stats.estimated ? "≈" : ""}${value.toLocaleString("en", COMPACT)}`}
            </span>
            {label === TASK_LOOKS.completed.label && alerts > 0 && (
              <span className="block text-muted text-xs">
                including {about(alerts, stats.estimated && alerts > 10_000, "alert")}
              </span>
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}
