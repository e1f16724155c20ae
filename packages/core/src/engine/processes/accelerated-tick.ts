import { inspect } from "node:util";
import { recordsOf } from "../../input/registry";
import { NEVER } from "../../rules/record";
import type { Engine } from "../engine";
import { handledBy } from "../pipeline/pipeline";
import type { Acceleration } from "./accelerator";
import { countRuns, startTick, type Tick, type TickSettings, type TickSummary } from "./tick";

/** A tick that first asks an accelerator whether it need touch the store at all. */
export function startAcceleratedTick(
  engine: Engine,
  settings: TickSettings,
  acceleration: Acceleration,
): Tick {
  const { budget, lookahead } = settings;
  const began = performance.now();
  const elapsed = (): number => performance.now() - began;
  let tick: Tick | undefined;
  let closed = false;

  async function run(): Promise<Omit<TickSummary, "duration">> {
    await acceleration.check();
    const admission = await acceleration.admit({
      types: handledBy(engine, settings.types),
      expiring: engine.registry.expiring(),
      declarations: declarationsOf(engine),
      lookahead,
      budget,
      lease: engine.lease,
    });
    const nothing = {
      ...(settings.queue && { dispatched: 0 }),
      runs: countRuns(new Map()),
      pruned: { runs: 0, tasks: 0 },
      // A tick that has not looked cannot say that nothing is due.
      nextDueAt: new Date(engine.time.now()),
    };
    if (admission.skip === "overlap") return { ended: "overlap", ...nothing };
    if (admission.skip) {
      const { skip, nextDueAt } = admission;
      return {
        ended: skip,
        ...nothing,
        nextDueAt: nextDueAt === null || nextDueAt >= NEVER ? null : new Date(nextDueAt),
      };
    }
    let idle = false;
    try {
      if (closed) return { ended: "closed", ...nothing };
      tick = startTick(engine, settings, began);
      const summary = await tick.summary;
      // Ticks must keep coming to the store until it agrees with what they declare.
      idle = summary.ended === "idle" && engine.declarations.agreesOn(settings.types);
      return summary;
    } finally {
      await admission.leave({ idle, limit: budget - elapsed() });
    }
  }

  const summary = run().then((done) => ({ ...done, duration: Math.round(elapsed()) }));
  return {
    summary,
    async stop(grace) {
      closed = true;
      await tick?.stop(grace);
      await summary.catch(() => {});
    },
  };
}

function declarationsOf({ registry }: Engine): string {
  const declared = registry.all().flatMap(({ type, recurring }) => (recurring ? [[type, recurring]] : []));
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true };
  // A tick with other settings for its types must reach the store too, to record them.
  const recorded = recordsOf(registry.all()).filter(({ retention, hasHook }) => retention || hasHook);
  return inspect(Object.fromEntries(declared), whole) + recorded.map((record) => inspect(record, whole));
}
