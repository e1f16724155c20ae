import { createScheduler, DuelineError, defineTask, type HandlerRun, type Store } from "@dueline/core";
import { expect } from "vitest";
import { z } from "zod";

// A small app whose handlers are made from seeds, and which notes all that the model needs to check.

/** A seeded source of whole numbers below `limit`. */
export function dice(seed: number) {
  let state = seed >>> 0;
  return (limit: number) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

const PAYLOAD = z.object({ program: z.number(), version: z.number(), depth: z.number() });
type Payload = z.infer<typeof PAYLOAD>;

export class World {
  /** Failures that depend on the outside world stop when this is false. */
  isBroken = true;
  /** Called in the middle of some steps, so that edits also meet runs in progress. */
  interfere = async (_taskId: string) => {};
  declaration = { version: 0, every: 40 };
  readonly faults: string[] = [];
  /** By task and due time: the occurrences that ended badly, and what `onFailure` was told. */
  readonly ended: string[] = [];
  readonly told: string[] = [];
  /** The occurrences that have waited or expired. */
  readonly wentOn = new Set<string>();
  readonly #store: Store;
  readonly #unit: number;
  readonly #finished = new Set<string>();
  readonly #keys = new Map<string, string>();
  readonly #payloads = new Map<string, number>();
  readonly #takers = new Map<number, string>();
  readonly #scheduled = new Map<string, string>();

  /** `unit` is the milliseconds in one unit of time. */
  constructor(store: Store, unit: number) {
    this.#store = { ...store, close: async () => {} };
    this.#unit = unit;
  }

  /** A new process, with the code that is deployed now. */
  open() {
    const unit = this.#unit;
    const settings = { payload: PAYLOAD, retry: { maxRetries: 1, delay: unit } };
    const handler = (payload: Payload, run: HandlerRun) => this.#handle(payload, run, `v${payload.version}`);
    const { version, every } = this.declaration;
    const nightly = defineTask("nightly", {
      ...settings,
      recurring: { every: every * unit, payload: { program: 7, version, depth: 1 } },
      handler: (payload, run) => this.#handle(payload, run, `at ${+run.scheduledFor}`),
    });
    const scheduler = createScheduler({
      store: this.#store,
      tasks: [
        defineTask("flow", { ...settings, handler }),
        defineTask("part", { ...settings, handler }),
        nightly,
        note,
      ],
      retention: false,
      logger: {
        info() {},
        warn() {},
        error: ({ err }, message) => message === "Run failed" || this.faults.push(`${message}: ${err}`),
      },
      onFailure: ({ task, scheduledFor }) => this.told.push(`${task.id} ${+scheduledFor}`),
    });
    const end = ({ run }: { run: { taskId: string; scheduledFor: Date } }) =>
      this.ended.push(`${run.taskId} ${+run.scheduledFor}`);
    scheduler.on("task.failed", end);
    scheduler.on("run.finished", (event) => ["expired", "skipped"].includes(event.run.status) && end(event));
    scheduler.on("run.finished", ({ run }) => {
      if (["snoozed", "expired"].includes(run.status)) this.wentOn.add(`${run.taskId} ${+run.scheduledFor}`);
    });
    return scheduler;
  }

  #same<Key, Value>(seen: Map<Key, Value>, key: Key, value: Value, what: string) {
    if (seen.has(key) && seen.get(key) !== value)
      this.faults.push(`${what} of ${key}: ${seen.get(key)}, then ${value}`);
    seen.set(key, value);
  }

  async #handle({ program, version, depth }: Payload, run: HandlerRun, generation: string) {
    const occurrence = `${run.taskId} ${generation}`;
    const recurs = generation.startsWith("at");
    this.#same(this.#payloads, occurrence, version, "the payload");
    const step = (name: string, kind: number) =>
      run.step(
        name,
        async ({ idempotencyKey, attempt }) => {
          const id = `${occurrence} ${name}`;
          this.#same(this.#keys, id, idempotencyKey, "the idempotency key");
          if (this.#finished.has(id)) this.faults.push(`${id} ran again`);
          if (kind % 3 === 0) await this.interfere(run.taskId);
          if ((kind === 1 && this.isBroken) || (kind === 2 && attempt === 1) || (kind === 3 && attempt < 3))
            throw new Error("down");
          this.#finished.add(id);
        },
        kind === 3 ? { retry: { maxRetries: 3, delay: 2 * this.#unit } } : undefined,
      );

    const act = async (name: string, seed: number, nesting: number): Promise<unknown> => {
      const roll = dice(seed);
      const several = <T>(each: (name: string, seed: number) => T) =>
        Array.from({ length: 2 + roll(2) }, (_, n) => [`${name}.${n}`, roll(1e9)] as const).map((part) =>
          each(...part),
        );
      switch (roll(nesting === 0 ? 10 : 8)) {
        case 0:
          return run.sleep(name, (1 + roll(6)) * this.#unit);
        case 1:
        case 2: {
          const timeout = recurs || roll(3) === 0 ? 10 * this.#unit : undefined;
          const event = await run.waitFor<{ number: number; version: number }>(name, { event: "e", timeout });
          if (!event) return;
          this.#same(this.#takers, event.data.number, `${occurrence} ${name}`, "the taker");
          if (event.data.version > version)
            this.faults.push(`${occurrence} took an event for v${event.data.version}`);
          return;
        }
        case 3: {
          if (depth === 2) return;
          const children = several((_, program) => ({
            type: "part",
            payload: { program, version: 0, depth: depth + 1 },
          }));
          const outcomes = await run.join(name, children);
          if (outcomes.some(({ status }) => status !== "completed"))
            throw new Error("A part did not complete");
          return;
        }
        case 4:
          return this.#same(
            this.#scheduled,
            `${occurrence} ${name}`,
            await run.schedule(name, note),
            "the scheduled task",
          );
        case 5:
          return step(name, roll(8)).catch(() => step(`undo ${name}`, 4));
        case 8:
        case 9:
          return Promise.all(several((part, seed) => act(part, seed, 1)));
        default:
          return step(name, roll(8));
      }
    };
    const roll = dice(program);
    for (let n = 0; n < 4 - depth; n++) await act(`${n}`, roll(1e9), 0);
  }

  /** Call it when no run is going on. */
  async checkWaits(client: ReturnType<World["open"]>) {
    for (const { id, status } of (await client.list({ status: ["scheduled", "paused"], limit: 1000 }))
      .tasks) {
      const [task] = await this.#store.find([{ id }]);
      if (!task?.marks?.waiting) continue;
      for (const { name, event, children } of (await client.steps(id)).filter(
        ({ status }) => status === "waiting",
      )) {
        const mail = event ? await this.#store.transact(({ journal }) => journal!.unread([id], [])) : [];
        const parts = children ? await client.children(id, name) : [{ status: "scheduled" }];
        const isLeft = parts.some(({ status }) => ["scheduled", "retrying", "paused"].includes(status));
        expect([mail.length, isLeft], `${status} task ${id} waits at ${name}`).toEqual([0, true]);
      }
    }
  }
}

const note = defineTask("note", { handler() {} });

/** An act can find its task finished, running or pruned. */
export function unlessTooLate(error: unknown) {
  if (!(error instanceof DuelineError && ["CONFLICT", "NOT_FOUND"].includes(error.code))) throw error;
}
