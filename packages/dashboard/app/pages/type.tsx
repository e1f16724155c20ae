import type { Stats } from "@dueline/core";
import { buttonClass } from "@dueline/ui/button";
import { Card } from "@dueline/ui/card";
import { count } from "@dueline/ui/format";
import { Link } from "wouter";
import { useRead, useTypes } from "../api/queries";
import { useReader } from "../api/session";
import { address } from "../labels";
import { FailureList } from "../list/failure-list";
import { FilterChip, usePeriod } from "../list/filters";
import { useUrlFilter } from "../list/url-filter";
import { NewTaskLink } from "../new-task-link";
import { Counts } from "../overview/counts";
import { Figures, Lateness } from "../overview/health";
import { RunsCard } from "../overview/runs-card";
import { Header, Loaded } from "../shell/page";
import { ContractCard } from "../type/contract";
import { Limits } from "../type/limits";
import { PauseTypeButton, TypeState } from "../type/state";

export function TypePage({ type }: { type: string }) {
  const { seesAllTenants } = useReader();
  const { period, picker } = usePeriod("activity");
  const scope = { type, tenant: useUrlFilter().get("tenant") };
  const stats = useRead("stats", { ...scope, period });
  const usage = useRead("usage", { ...scope, period });
  const failures = useRead("failures", { ...scope, period, limit: 5 });
  const own = stats.data?.byType.find((other) => other.type === type);
  const defined = useTypes().data?.find((other) => other.type === type);
  const lead = (
    <div className="flex min-h-5.5 flex-wrap items-center gap-2">
      {stats.data && <TypeState stats={own} />} {defined?.description}
      <FilterChip name="tenant">{`The tenant is ${scope.tenant}`}</FilterChip>
    </div>
  );
  return (
    <>
      <Header title={type} lead={lead} back={{ to: "/types", label: "Types" }}>
        {picker}
        <Link to={address("/tasks", scope)} className={buttonClass()}>
          Its tasks
        </Link>
        {stats.data && <PauseTypeButton type={type} paused={own?.paused ?? false} />}
        <NewTaskLink type={type} />
      </Header>
      <div className="space-y-4">
        <Loaded query={stats} className="h-96">
          {(stats) => (
            <>
              <Counts stats={stats} scope={scope} />
              <div className="grid grid-cols-1 gap-4 md:grid-cols-5 xl:grid-cols-3">
                <RunsCard stats={stats} className="md:col-span-3 xl:col-span-2" />
                <div className="flex flex-col gap-4 md:col-span-2 xl:col-span-1">
                  <Rate stats={stats} />
                  <Lateness stats={stats} />
                </div>
              </div>
            </>
          )}
        </Loaded>
        <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-5 xl:grid-cols-3">
          <div className="md:col-span-3 xl:col-span-2">
            <Loaded query={failures}>
              {(failures) => (
                <Card
                  title="Failures"
                  aside={
                    <Link to={address("/failures", { ...scope, period })} className="link">
                      {failures.totalGroups > 5 ? `All ${count(failures.totalGroups, "group")}` : "Open"}
                    </Link>
                  }
                >
                  <FailureList failures={failures} />
                </Card>
              )}
            </Loaded>
          </div>
          <div className="space-y-4 md:col-span-2 xl:col-span-1">
            <Loaded query={usage}>
              {(usage) => {
                const { runs, median, p95, p99, longest } = usage.durations;
                return (
                  <>
                    <Figures
                      title="Durations"
                      aside={`The latest ${count(runs, "run")}`}
                      figures={{ Median: median, "95th": p95, "99th": p99, Longest: longest }}
                    />
                    <Limits usage={usage} ofOneTenant={!seesAllTenants || scope.tenant !== undefined} />
                  </>
                );
              }}
            </Loaded>
          </div>
        </div>
        {defined && <ContractCard type={defined} />}
      </div>
    </>
  );
}

function Rate({ stats: { recentRuns, timeline } }: { stats: Stats }) {
  const [first, second] = timeline.map(({ at }) => at.getTime()) as [number, number];
  const minutes = ((second - first) * (timeline.length - 1)) / 60_000;
  const perMinute = recentRuns.total / minutes;
  const [unit, rate] =
    perMinute >= 1
      ? ["minute", perMinute]
      : perMinute >= 1 / 60
        ? ["hour", 60 * perMinute]
        : ["day", 1440 * perMinute];
  const share = (part: number) =>
    recentRuns.total > 0
      ? (part / recentRuns.total).toLocaleString("en", { style: "percent", maximumSignificantDigits: 3 })
      : null;
  const figures = {
    [`Runs per ${unit}`]: rate.toLocaleString("en", { maximumSignificantDigits: 3 }),
    Succeeded: share(recentRuns.succeeded),
    Failed: share(recentRuns.failed),
  };
  return <Figures title="Rate" aside="Over the period" figures={figures} />;
}
