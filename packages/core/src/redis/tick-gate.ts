import { randomBytes } from "node:crypto";
import { type Admission, SKIPPED_TICK, type TickRequest } from "../engine/processes/accelerator";
import { firstDue } from "../engine/processes/first-due";
import { within } from "../engine/timers";
import { newId } from "../rules/id";
import type { CompleteStore } from "../stores/complete";
import type { Caller, Fleet, WorkerRecord } from "../stores/reader";
import { digest, type Keys } from "./keys";
import { type Link, RETRY_AFTER } from "./link";
import type { Outbox } from "./outbox";
import { ADMIT, HOLD, NOTE, SKIPPED, STAMP } from "./scripts";

export interface GateSettings {
  store: CompleteStore;
  link: Link;
  outbox: Outbox;
  keys: Keys;
  maxStaleness: number;
  tickLock: boolean;
}

/** Lets a tick reach the database unless nothing is due or another tick is at work. In doubt, it lets it. */
export class TickGate {
  readonly #settings: GateSettings;

  constructor(settings: GateSettings) {
    this.#settings = settings;
  }

  async admit(tick: TickRequest): Promise<Admission> {
    const { link, outbox, keys, tickLock } = this.#settings;
    const handled = tick.types.toSorted((a, b) => (a.type < b.type ? -1 : 1));
    const types = handled.map(({ type }) => type);
    const declarations = digest(tick.declarations);
    const [lock, owner] = [keys.lock(types), newId()];
    const life = tickLock ? Math.ceil(Math.min(tick.lease, tick.budget)) : 0;
    const hold = async (span: number): Promise<unknown> =>
      tickLock && link.ask((redis) => redis.eval(HOLD, 1, lock, owner, span));

    // A lock left behind by an outage would make ticks skip until it expired.
    const release = async (giveUpAt: number): Promise<void> => {
      if ((await hold(0)) !== undefined || performance.now() >= giveUpAt) return;
      setTimeout(release, RETRY_AFTER, giveUpAt).unref();
    };

    const names = [keys.stamps, keys.note(types), lock, keys.skipped()];
    const facts = [declarations, tick.lookahead, owner, life, JSON.stringify(handled)];
    // This process's own writes go first, so that it never skips what it has just scheduled.
    const asking = outbox
      .flush()
      .then(() =>
        link.ask((redis) => redis.eval(ADMIT, 4, ...names, ...facts, ...types) as Promise<string[]>),
      );
    const [verdict, nextDueAt] = ((await within(tick.budget / 4, asking)) && (await asking)) || [];
    if (verdict === "nothing_due" || verdict === "overlap") {
      return { skip: verdict, nextDueAt: nextDueAt ? Number(nextDueAt) : null };
    }

    const renewing = tickLock ? setInterval(hold, life / 3, life).unref() : undefined;
    return {
      leave: async ({ idle, limit }) => {
        clearInterval(renewing);
        // An answer that came too late may still have taken the lock.
        const released = asking.then(() => release(performance.now() + life));
        const noted = idle && verdict ? this.#noteIdle(types, declarations, tick.expiring) : outbox.flush();
        await within(verdict ? limit : 0, Promise.allSettled([released, noted]));
      },
    };
  }

  /** The fleet with the ticks that skipped, of which the database knows nothing. */
  async fleet(caller?: Caller): Promise<Fleet> {
    const { store, link, keys } = this.#settings;
    if (link.failing) {
      // A queue's consumers read the fleet before each batch, and must not wait out a timeout each time.
      link.warm();
      return store.fleet(caller);
    }
    const [fleet, skipped] = await Promise.all([
      store.fleet(caller),
      link.ask(async (redis) => readSkipped((await redis.eval(SKIPPED, 1, keys.skipped())) as SkippedAnswer)),
    ]);
    const ticks = (skipped ?? []).map(({ types, age }): WorkerRecord => {
      const [id, at] = [`${SKIPPED_TICK}${digest(types)}`, fleet.now - age];
      return { id, kind: "tick", types, concurrency: 0, startedAt: at, seenAt: at, stopped: true };
    });
    return { ...fleet, workers: [...fleet.workers, ...ticks] };
  }

  async #noteIdle(types: string[], declarations: string, expiring: TickRequest["expiring"]): Promise<void> {
    const { store, link, outbox, keys, maxStaleness } = this.#settings;
    await outbox.flush();
    const stamp = randomBytes(8).toString("hex");
    const [stampedAt, stamps] =
      (await link.ask(
        (redis) =>
          redis.eval(STAMP, 2, keys.stamps, keys.uncommitted, stamp, maxStaleness, ...types) as Promise<
            string[]
          >,
      )) ?? [];
    // Redis may have lost its word of an open transaction, or never had it, so the database is asked too.
    if (!stamps || (await store.hasOpenWrites())) return;
    const { quietFor, nextDueAt } = await lookAhead(store, types, expiring);
    if (quietFor <= 0) return;
    // Counting from before the database was read, by Redis's clock, no delay can make the note last too long.
    const from = Number(stampedAt);
    const facts = [from + quietFor, nextDueAt ?? "", from + Math.min(quietFor, maxStaleness)];
    await link.ask((redis) => redis.eval(NOTE, 1, keys.note(types), stamps, declarations, ...facts));
  }
}

type SkippedAnswer = [now: string, fields: string[]];

function readSkipped([now, fields]: SkippedAnswer): { types: WorkerRecord["types"]; age: number }[] {
  return fields.flatMap((types, at) =>
    at % 2 === 0 ? { types: JSON.parse(types), age: Math.max(Number(now) - Number(fields[at + 1]), 0) } : [],
  );
}

const FOR_EVER = 1e14;

/**
 * How long until a task of these types is due or any lease lapses. The tick's last claim cannot say: it
 * passes over tasks that are locked or held back by a limit.
 */
async function lookAhead(
  store: CompleteStore,
  types: string[],
  expiring: TickRequest["expiring"],
): Promise<{ quietFor: number; nextDueAt: number | null }> {
  const { dueAt: nextDueAt, pausedTypes } = await firstDue(store, types);
  // Any other task falls due before it expires, but one of a paused type is passed over above.
  const held = pausedTypes.length > 0 ? await store.findExpired({ types: expiring, limit: 1 }) : undefined;
  const expiresAt = held?.ids.length ? 0 : (held?.nextAt ?? FOR_EVER);
  // A claim of nothing. It comes second, so that a task claimed meanwhile is seen by one of the two.
  const { now, nextLapseAt } = await store.claim({
    worker: "",
    lease: newId(),
    duration: 0,
    types: [],
    limit: 0,
    slowLimit: 0,
    lostBelow: 0,
    watchLeases: true,
  });
  return {
    quietFor: Math.floor(Math.min(nextDueAt ?? FOR_EVER, nextLapseAt ?? FOR_EVER, expiresAt) - now),
    nextDueAt,
  };
}
