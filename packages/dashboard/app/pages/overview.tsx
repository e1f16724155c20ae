import { useRead } from "../api/queries";
import { usePeriod } from "../list/filters";
import { NewTaskLink } from "../new-task-link";
import { Counts } from "../overview/counts";
import { DueLine } from "../overview/due-line";
import { Lateness, Workers } from "../overview/health";
import { ComingUp, LatestRuns } from "../overview/lists";
import { RunsCard } from "../overview/runs-card";
import { FailingSchedules, Warnings } from "../overview/warnings";
import { Header, Loaded } from "../shell/page";

export function OverviewPage() {
  const { period, picker } = usePeriod("activity");
  const stats = useRead("stats", { period });
  const upcoming = useRead("list", { order: "due", limit: 50 });
  const recent = useRead("runs", { limit: 100 });
  return (
    <>
      <Header title="Overview" lead="What is running, late and coming up.">
        {picker}
        <div className="empty:hidden max-sm:hidden">
          <NewTaskLink />
        </div>
      </Header>
      <div className="space-y-4">
        <Loaded query={stats} className="h-160">
          {(stats) => (
            <>
              <Warnings stats={stats} />
              <FailingSchedules />
              <Counts stats={stats} />
              <DueLine
                types={stats.byType.map(({ type }) => type)}
                recent={recent.data}
                upcoming={upcoming.data?.tasks ?? []}
              />
              <div className="grid grid-cols-1 gap-4 md:grid-cols-5 xl:grid-cols-3">
                <RunsCard stats={stats} className="md:col-span-3 xl:col-span-2" />
                <div className="flex flex-col gap-4 md:col-span-2 xl:col-span-1">
                  <Lateness stats={stats} />
                  <Workers stats={stats} />
                </div>
              </div>
            </>
          )}
        </Loaded>
        <div className="grid grid-cols-1 gap-4 xl:auto-cols-fr xl:grid-flow-col xl:grid-cols-none">
          <Loaded query={upcoming}>{({ tasks }) => <ComingUp tasks={tasks} />}</Loaded>
          <Loaded query={recent}>{({ runs }) => <LatestRuns runs={runs} />}</Loaded>
        </div>
      </div>
    </>
  );
}
