import type { TaskRecord } from "../../rules/record";
import type { Allowance } from "./allowance";
import { byDue, type Lane, tenantOf } from "./queue";
import { SortedSet } from "./sorted-set";
import { bySeat, roundOf, type Standing } from "./turns";

/** One type's due tasks at the priority in hand. */
export interface Source {
  lane: Lane;
  allowance: Allowance;
  /** Takes a task out of the lane for the rest of this claim if the claim must leave it, and says so. */
  setsAside(task: TaskRecord): boolean;
}

export interface Pick {
  source: Source;
  task: TaskRecord;
  /** If it was picked by turns. */
  round?: number;
}

/** Takes the tasks that were due first. */
export function pickInOrder(sources: readonly Source[]): Pick[] {
  const offer = (source: Source): Pick | undefined => {
    const task = source.lane.heads.find((head) => source.allowance.hasRoomFor(head));
    return task && { source, task };
  };
  return merge(sources, { offer, compare: (a, b) => byDue(a.task, b.task) });
}

/** Takes up to `most` tasks by turns, and moves the standings on. */
export function pickInTurn(
  sources: readonly Source[],
  standings: Map<string, Standing>,
  most: number = Infinity,
): Pick[] {
  const standingOf = ({ allowance }: Source): Standing => standings.get(allowance.handled.type) as Standing;
  return merge(sources, {
    most,
    offer(source) {
      const standing = standingOf(source);
      const task = firstAfter(source, standing.last) ?? firstAfter(source, null);
      return task && { source, task, round: roundOf(standing, tenantOf(task)) };
    },
    compare: (a, b) =>
      Number(a.round) - Number(b.round) || bySeat(standingOf(a.source), standingOf(b.source)),
    taken: ({ source, task, round }) => Object.assign(standingOf(source), { round, last: tenantOf(task) }),
  });
}

export function giveBack({ source, task }: Pick): void {
  source.lane.add(task);
  source.allowance.count(task, -1);
}

/** The first task of the next tenant in turn that has room. */
function firstAfter({ lane, allowance }: Source, tenant: string | null): TaskRecord | undefined {
  const after = (name: string) => lane.byTenant.first((task) => tenantOf(task) < name);
  let task = tenant === null ? lane.byTenant.first() : after(tenant);
  while (task && !allowance.hasRoomFor(task)) task = after(tenantOf(task));
  return task;
}

interface Order {
  /** The task that a source would give next. */
  offer(source: Source): Pick | undefined;
  compare(a: Pick, b: Pick): number;
  taken?(pick: Pick): void;
  most?: number;
}

function merge(sources: readonly Source[], { offer, compare, taken, most = Infinity }: Order): Pick[] {
  const offers = new SortedSet(compare);
  const ask = (source: Source): void => {
    let next = source.allowance.hasRoom ? offer(source) : undefined;
    while (next && source.setsAside(next.task)) next = offer(source);
    if (next) offers.add(next);
  };
  sources.forEach(ask);
  const picks: Pick[] = [];
  for (let pick = offers.first(); pick && picks.length < most; pick = offers.first()) {
    const { source, task } = pick;
    offers.delete(pick);
    if (!source.allowance.hasRoom) continue;
    source.lane.delete(task);
    source.allowance.count(task, 1);
    picks.push(pick);
    taken?.(pick);
    ask(source);
  }
  return picks;
}
