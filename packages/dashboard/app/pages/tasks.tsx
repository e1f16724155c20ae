import { Card, Empty } from "@dueline/ui/card";
import { SearchX } from "lucide-react";
import { Link, Redirect } from "wouter";
import { useTaskCounts } from "../api/queries";
import { useReader } from "../api/session";
import type { Input } from "../api/types";
import { FilterBar, FilterChip, FilterSelect, ScopeFilters, SearchBox, StatusTabs } from "../list/filters";
import { Pager } from "../list/pager";
import { ReplayButton } from "../list/replay";
import { SelectionBar, useSelection } from "../list/selection";
import { TaskTable } from "../list/task-table";
import { useUrlFilter } from "../list/url-filter";
import { isId, SearchStopped, useTaskSearch } from "../list/use-search";
import { NewTaskLink } from "../new-task-link";
import { Header, Loaded } from "../shell/page";

export function TasksPage() {
  const { may, shows } = useReader();
  const { get, pick } = useUrlFilter();
  const filter = {
    ...pick<Input<"cancelMany">>("type", "tenant", "text", "key", "status", "order"),
    recurring: get("recurring") === "true" || undefined,
    failing: get("failing") === "true" || undefined,
  };
  const cursor = get("cursor");
  const selection = useSelection(JSON.stringify([filter, cursor]));
  // The rows hold still while some are selected, however busy the queue is.
  const list = useTaskSearch({ ...filter, cursor, limit: 20 }, !selection.isEmpty);
  const counts = useTaskCounts(filter.tenant);
  // A search for an id may stop before it gets there, and the task's own page needs none.
  if (list.data?.stopped && !list.isPlaceholderData && isId(filter.text) && may("byId"))
    return <Redirect replace to={`/tasks/${filter.text}`} />;

  return (
    <>
      <Header title="Tasks" lead="A task is a type, a payload and a schedule.">
        <ReplayButton type={get("type")} tenant={filter.tenant} />
        <NewTaskLink />
      </Header>
      <Card>
        <StatusTabs stats={counts.data} />
        {list.data && !selection.isEmpty ? (
          <SelectionBar selection={selection} page={list.data} filter={filter} />
        ) : (
          <FilterBar>
            <SearchBox
              label="Search tasks"
              placeholder={shows.payloads ? "Search by name, type, key or id" : "Search by name"}
            />
            <ScopeFilters />
            <FilterSelect
              name="order"
              label="Order"
              any="Newest first"
              options={[["due", "Waiting, by due time"]]}
            />
            <FilterChip name="key">{`The key is ${filter.key}`}</FilterChip>
            <FilterChip name="recurring">Recurring</FilterChip>
            <FilterChip name="failing">Its last run failed</FilterChip>
          </FilterBar>
        )}
        <Loaded query={list} className="m-4 mt-0 h-96">
          {(page) => (
            // The last filter's rows stay until the new ones come, and must not be selected in their place.
            <fieldset disabled={list.isPlaceholderData} className="disabled:opacity-60">
              {page.stopped && <SearchStopped offersKey={shows.payloads} />}
              {page.tasks.length > 0 && <TaskTable tasks={page.tasks} selection={selection} />}
              {!page.stopped &&
                (page.tasks.length > 0 ? (
                  <Pager page={page} rows={page.tasks.length} />
                ) : (
                  <NoTasks filtered={Object.values({ ...filter, cursor }).some(Boolean)} />
                ))}
            </fieldset>
          )}
        </Loaded>
      </Card>
    </>
  );
}

function NoTasks({ filtered }: { filtered: boolean }) {
  return (
    <Empty icon={SearchX} title="No tasks here">
      {filtered ? (
        <Link to="/tasks" className="text-accent underline">
          Clear the filters
        </Link>
      ) : (
        "A task appears as soon as it is scheduled."
      )}
    </Empty>
  );
}
