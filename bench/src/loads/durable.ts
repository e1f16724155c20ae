import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler, type DurableRun, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { z } from "zod";
import { LAST_RELEASE } from "../contenders";
import { CONCURRENCY, type Payload, type Servers } from "../contenders/contender";
import { WORKFLOWS } from "../contenders/workflows";
import { type Load, RATE, ratio, type Target, type Trial, trialOf } from "./load";
import { draining, inBatches, percentile } from "./steps";

type Name = keyof typeof WORKFLOWS;

const NAMES = Object.keys(WORKFLOWS) as Name[];
const STEP_RATE = "steps per second";
const EACH = "ms a step";

/** Runs tasks of no-op steps. It gives the time from the worker's start to the last commit, and when each step ran. */
async function takeSteps(
  name: Name,
  servers: Servers,
  { count, steps }: { count: number; steps: number },
): Promise<{ took: number; times: number[] }> {
  const times: number[] = [];
  let ended = 0;
  const engine = await WORKFLOWS[name](servers, {
    step: () => times.push(performance.now()),
    end: () => ended++,
  });
  const observer = new pg.Client(servers.databaseUrl);
  await Promise.all([observer.connect(), engine.add(count, steps)]);
  const began = performance.now();
  await engine.work();
  while (ended < count || Number((await observer.query(engine.finished)).rows[0].count) < count)
    await sleep(2);
  const took = performance.now() - began;
  await Promise.all([observer.end(), engine.close()]);
  return { took, times };
}

function againstTheFaster(
  figure: string,
  pick: (...values: number[]) => number,
): Pick<Target, "what" | "value"> {
  return {
    what: `${figure}: Dueline ÷ the faster peer`,
    value: (median) =>
      median("Dueline", figure) / pick(median("OpenWorkflow", figure), median("DBOS", figure)),
  };
}

function forEach(
  measure: (name: Name, servers: Servers) => ReturnType<Trial["measure"]>,
): Record<string, Trial> {
  return Object.fromEntries(
    NAMES.map((name) => [name, { measure: (servers: Servers) => measure(name, servers) }]),
  );
}

export const stepsLoad: Load = {
  title: "2,000 tasks of five no-op steps",
  trials: forEach(async (name, servers) => {
    const { took } = await takeSteps(name, servers, { count: 2000, steps: 5 });
    return { [STEP_RATE]: 10_000 / (took / 1000) };
  }),
  targets: [
    { ...againstTheFaster(STEP_RATE, Math.max), atLeast: 8 },
    { ...ratio("Dueline", LAST_RELEASE, STEP_RATE), atLeast: 0.95 },
  ],
};

export const chainLoad: Load = {
  title: "One task of 1,000 steps in a row",
  trials: forEach(async (name, servers) => {
    const { times } = await takeSteps(name, servers, { count: 1, steps: 1000 });
    return { [EACH]: ((times.at(-1) ?? 0) - (times[0] ?? 0)) / (times.length - 1) };
  }),
  targets: [
    { ...againstTheFaster(EACH, Math.min), atMost: 1 },
    { ...ratio("Dueline", LAST_RELEASE, EACH), atMost: 1.05 },
  ],
};

const [EARLY, LATE] = ["ms a step, 10th to 210th", "ms a step, last 200"];

export const longChainLoad: Load = {
  title: "One task of 10,000 steps in a row",
  trials: {
    Dueline: {
      async measure(servers) {
        const { times } = await takeSteps("Dueline", servers, { count: 1, steps: 10_000 });
        const gaps = times.slice(1).map((time, index) => time - (times[index] ?? 0));
        return { [EARLY]: percentile(gaps.slice(10, 210), 0.5), [LATE]: percentile(gaps.slice(-200), 0.5) };
      },
    },
  },
  targets: [
    {
      what: "late ÷ early",
      value: (median) => median("Dueline", LATE) / median("Dueline", EARLY),
      atMost: 1.1,
    },
  ],
};

function joining(children: number): Trial {
  return {
    async measure({ databaseUrl }) {
      const child = defineTask("child", { payload: z.number(), handler: (n) => n });
      const items = Array.from({ length: children }, (_, payload) => ({ type: child, payload }));
      const parent = defineTask("parent", {
        handler: async (_, run) => (await run.join("all", items)).length,
      });
      const scheduler = createScheduler({
        store: postgresStore({ connectionString: databaseUrl }),
        tasks: [parent, child],
      });
      await scheduler.schedule(parent);
      const began = performance.now();
      await new Promise((resolve) => {
        scheduler.on("run.succeeded", ({ task }) => task.type === "parent" && resolve(null));
        void scheduler.start({ concurrency: CONCURRENCY });
      });
      const took = performance.now() - began;
      await scheduler.close();
      return { [RATE]: children / (took / 1000) };
    },
  };
}

export const joinLoad: Load = {
  title: "One join, in children a second",
  trials: { "1,000 children": joining(1000), "10,000 children": joining(10_000) },
  targets: [{ ...ratio("10,000 children", "1,000 children", RATE), atLeast: 0.85 }],
};

/** Runs a million tasks of the measured type as far as this handler lets them go. */
async function runMillion(
  { databaseUrl }: Servers,
  handler: (payload: Payload, run: DurableRun) => unknown,
): Promise<void> {
  const count = 1_000_000;
  const noop = defineTask("noop", { payload: z.object({ n: z.number() }), handler });
  const scheduler = createScheduler({
    store: postgresStore({ connectionString: databaseUrl }),
    tasks: [noop],
  });
  await inBatches(count, (payloads) =>
    scheduler.scheduleMany(payloads.map((payload) => ({ type: noop, payload }))),
  );
  while ((await scheduler.tick({ concurrency: 1000, budget: "10m" })).ended !== "idle");
  await scheduler.close();
}

const ALONE = "Dueline, in an empty database";
const ENDED = "Dueline, with 1,000,000 that took a step and ended";
const ASLEEP = "Dueline, with 1,000,000 asleep or waiting";

function beside(seed: (servers: Servers) => Promise<void>): Trial {
  return { ...trialOf("Dueline", draining(100_000)), seed };
}

/** Tasks that have ended leave the table as worn as those that wait, so they show what the waiting itself costs. */
export const sleepersLoad: Load = {
  title: "Drain 100,000 no-op tasks beside tasks that wait",
  trials: {
    [ALONE]: beside(async () => {}),
    [ENDED]: beside((servers) => runMillion(servers, (_, run) => run.step("work", () => {}))),
    [ASLEEP]: beside((servers) =>
      runMillion(servers, ({ n }, run) =>
        n % 2 === 0 ? run.sleep("nap", 86_400_000 + n) : run.waitFor("go"),
      ),
    ),
  },
  targets: [
    { ...ratio(ASLEEP, ALONE, RATE), atLeast: 0.85 },
    { ...ratio(ASLEEP, ENDED, RATE), atLeast: 0.85 },
  ],
};
