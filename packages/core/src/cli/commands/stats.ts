import { formatDuration, roughDuration, toMilliseconds } from "../../rules/duration";
import { TASK_STATUSES } from "../../rules/status";
import type { Stats, TypeStats } from "../../scheduler/read/stats";
import { SCOPE_FLAGS } from "../arguments";
import type { Command } from "../command";
import { table } from "../text";

export const stats: Command = {
  summary: "Count tasks and runs, and show what is late and who is working",
  flags: { ...SCOPE_FLAGS, period: { value: "DURATION", help: "How far back to count runs. Default 24h" } },
  async run(args, open) {
    const period = args.text("period") ?? "24h";
    const found = await open().scheduler.stats({
      type: args.list("type"),
      tenant: args.text("tenant"),
      period,
    });
    const lines = [...totals(found, toMilliseconds(period)), ...types(found.byType)];
    if (found.estimated) lines.push("", "Counts past 10,000 are estimates.");
    if (found.strain) lines.push("", found.strain.message);
    return { json: found, lines };
  },
};

function totals(found: Stats, period: number): string[] {
  const { recentRuns: runs, lastTickAt } = found;
  const { oldestDue } = found.lateness;
  const late = oldestDue === null ? "" : `, the oldest for ${roughDuration(oldestDue)}`;
  const sinceTick = lastTickAt && Math.max(found.now.getTime() - lastTickAt.getTime(), 0);
  return table([
    ["Tasks", `${found.totalTasks}, ${found.enabledTasks} enabled`],
    ["Due", `${found.dueTasksCount}${late}`],
    [
      "Runs",
      `${runs.total} in ${formatDuration(period)}: ${runs.succeeded} succeeded, ${runs.failed} failed`,
    ],
    ["Workers", found.workers.length],
    ["Last tick", sinceTick === null ? "never" : `${roughDuration(sinceTick)} ago`],
  ]);
}

function types(byType: readonly TypeStats[]): string[] {
  if (byType.length === 0) return [];
  const statuses = TASK_STATUSES.filter((status) => byType.some(({ byStatus }) => byStatus[status] > 0));
  const heading = ["type", "due", ...statuses, "note"].map((word) => word.toUpperCase());
  const rows = byType.map(({ type, due, byStatus, paused, handled }) => [
    type,
    due,
    ...statuses.map((status) => byStatus[status]),
    paused ? "the type is paused" : due > 0 && !handled ? "no worker or tick handles it" : null,
  ]);
  return ["", ...table([heading, ...rows])];
}
