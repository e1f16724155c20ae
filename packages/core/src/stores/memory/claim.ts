import type { TaskRecord } from "../../rules/record";
import type { Claim, ClaimRequest } from "../store";
import { byDue, tenantOf } from "./order";
import type { Queue } from "./queue";
import type { Tables } from "./tables";
import { inTurnOrder, type Placed, recordTurn } from "./turns";

// The rule of a claim, stated plainly: filter the waiting tasks, sort them, and take each one that the limits
// allow. The SQL claim must take the same tasks, and a model test compares the two.

type Handled = ClaimRequest["types"][number];

export function claim(tables: Tables, asked: ClaimRequest, now: number): Claim {
  const request = { ...asked, types: asked.types.filter(({ type }) => !tables.pausedTypes.has(type)) };
  const lapses = request.watchLeases ? [...tables.leased.values()].map((task) => tables.lapsesAt(task)) : [];
  const { picks, room } = chooseFromFronts(tables, request, now);
  const tasks = lease(tables, picks, { request, now });
  const more = room.slots === 0 || (room.slowSlots === 0 && request.slowLimit > 0);
  const next = more ? { nextDueAt: null, heldBack: false } : nextDue(tables, request.types, now);
  return { now, tasks, more, ...next, nextLapseAt: earliest(lapses) };
}

/** The rule: which of these due tasks a claim takes. */
function choose(
  tables: Tables,
  due: TaskRecord[],
  { request, room }: { request: ClaimRequest; room: Room },
): Placed[] {
  const names = request.types.map(({ type }) => type);
  const priorities = [...new Set(due.map((task) => task.priority))].sort((a, b) => b - a);
  return priorities.flatMap((priority) => {
    const equals = due.filter((task) => task.priority === priority);
    if (request.fair) return room.take(inTurnOrder(tables, equals, names));
    let picks = room.take(equals.sort(byDue).map((task) => ({ task })));
    // `concurrencyPerTenant` bounds a tenant's share of a type's slots, but not of its rate limit. So where a
    // type has both, due order decides how many of its tasks start, and turns decide whose.
    for (const { type, limits } of request.types) {
      if (!limits?.rateLimit || limits.concurrencyPerTenant === undefined) continue;
      const own = picks.filter(({ task }) => task.type === type);
      for (const { task } of own) room.count(task, -1);
      const inTurn = inTurnOrder(
        tables,
        equals.filter((task) => task.type === type),
        [type],
      );
      picks = [...room.take(inTurn, own.length), ...picks.filter(({ task }) => task.type !== type)];
    }
    return picks;
  });
}

/**
 * Gives `choose` only the front of each queue, so that a claim does not sort a whole backlog. Where it takes all
 * of a front, that front is made longer, and it chooses again.
 */
function chooseFromFronts(
  tables: Tables,
  request: ClaimRequest,
  now: number,
): { picks: Placed[]; room: Room } {
  const read = (queue: Queue, length: number) => ({
    queue,
    length,
    tasks: queue.due(now, length, (task) => task.lostCount < request.lostBelow),
  });
  const fronts = request.types.flatMap(({ type, limits }) =>
    tables
      .queuesOf(type)
      .map((queue) => read(queue, Math.min(limits?.concurrencyPerTenant ?? 2, request.limit) + 1)),
  );
  for (;;) {
    const room = new Room(tables, request, now);
    const picks = choose(
      tables,
      fronts.flatMap(({ tasks }) => tasks),
      { request, room },
    );
    const picked = new Set<TaskRecord | undefined>(picks.map(({ task }) => task));
    const usedUp = fronts.filter(({ tasks, length }) => picked.has(tasks[length - 1]));
    if (usedUp.length === 0) return { picks, room };
    for (const front of usedUp)
      Object.assign(front, read(front.queue, Math.min(front.length * 8, request.limit + 1)));
  }
}

/** How many more tasks one claim may take: in all, of slow types, of each type, and of each tenant of a type. */
class Room {
  slots: number;
  slowSlots: number;
  readonly #types = new Map<string, Handled & { left: number; running: Map<string, number> }>();

  constructor(tables: Tables, request: ClaimRequest, now: number) {
    this.slots = request.limit;
    this.slowSlots = request.slowLimit;
    for (const handled of request.types) {
      const { concurrency = Infinity, rateLimit } = handled.limits ?? {};
      const leased = handled.limits ? tables.leasedOf(handled.type) : [];
      const running = new Map<string, number>();
      for (const task of leased) running.set(tenantOf(task), (running.get(tenantOf(task)) ?? 0) + 1);
      const starts = rateLimit
        ? rateLimit.max - tables.countStarts(handled.type, now - rateLimit.per)
        : Infinity;
      this.#types.set(handled.type, {
        ...handled,
        left: Math.min(concurrency - leased.length, starts),
        running,
      });
    }
  }

  /** Goes through these in order, and takes each that there is room for, up to `most`. */
  take(ordered: readonly Placed[], most: number = Infinity): Placed[] {
    const last = Math.max(this.slots - most, 0);
    return ordered.filter(({ task }) => {
      const type = this.slots > last && this.#types.get(task.type);
      if (!type || type.left <= 0 || (type.slow && this.slowSlots <= 0)) return false;
      if ((type.running.get(tenantOf(task)) ?? 0) >= (type.limits?.concurrencyPerTenant ?? Infinity))
        return false;
      this.count(task, 1);
      return true;
    });
  }

  /** Counts a task as taken or, with -1, as given back. */
  count(task: TaskRecord, change: 1 | -1): void {
    const type = this.#types.get(task.type);
    if (!type) return;
    type.running.set(tenantOf(task), (type.running.get(tenantOf(task)) ?? 0) + change);
    type.left -= change;
    this.slots -= change;
    if (type.slow) this.slowSlots -= change;
  }
}

/** Leases the tasks, and records the starts and turns that they use. */
function lease(
  tables: Tables,
  taken: Placed[],
  { request, now }: { request: ClaimRequest; now: number },
): TaskRecord[] {
  const { lease: id, worker, duration } = request;
  const held = { id, worker, claimedAt: now, until: now + duration, edits: null, logs: null, progress: null };
  for (const { type, limits } of request.types) {
    if (!limits?.rateLimit) continue;
    const count = taken.filter(({ task }) => task.type === type).length;
    if (count === 0) continue;
    const since = now - limits.rateLimit.per;
    tables.rateStarts = tables.rateStarts.filter((start) => start.type !== type || start.at > since);
    tables.rateStarts.push({ type, at: now, lease: id, count });
  }
  for (const pick of taken) recordTurn(tables, pick, { at: now, id });
  return taken.map(({ task }) => {
    const claimed: TaskRecord = { ...task, status: "running", nextRunAt: null, updatedAt: now, lease: held };
    tables.put(claimed);
    return claimed;
  });
}

/** When a task next falls due or a rate limit next frees one, and whether due tasks wait for anything else. */
function nextDue(
  tables: Tables,
  types: readonly Handled[],
  now: number,
): Pick<Claim, "nextDueAt" | "heldBack"> {
  const times: number[] = [];
  let heldBack = false;
  for (const { type, limits } of types) {
    const queues = tables.queuesOf(type);
    for (const queue of queues) times.push(queue.nextDueAfter(now));
    if (!queues.some((queue) => Number(queue.first?.nextRunAt) <= now)) continue;
    const { max = Infinity, per = 0 } = limits?.rateLimit ?? {};
    if (tables.countStarts(type, now - per) < max) heldBack = true;
    else for (const { at } of tables.startsSince(type, now - per)) times.push(at + per);
  }
  return { nextDueAt: earliest(times), heldBack };
}

function earliest(times: number[]): number | null {
  const first = times.reduce((a, b) => Math.min(a, b), Infinity);
  return first === Infinity ? null : first;
}
