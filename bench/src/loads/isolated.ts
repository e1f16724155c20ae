import { createScheduler, defineTask } from "@dueline/core";
import { isolated } from "@dueline/core/isolated";
import { postgresStore } from "@dueline/core/postgres";
import { z } from "zod";
import type { ContenderName } from "../contenders";
import type { Servers } from "../contenders/contender";
import { type Figures, type Load, RATE, ratio, type Trial, trialOf } from "./load";
import { draining, rate } from "./steps";

const NOOP = new URL("./isolated-noop.js", import.meta.url);
const TASKS = 6000;
/** BullMQ starts a process for each slot, so both get this many of each. */
const PROCESSES = 4;

/** Starts a worker, which tells of each task whose result is stored. It gives a way to stop the worker. */
type Work = (servers: Servers, ended: (error?: unknown) => void) => Promise<() => Promise<void>>;

const duelineWork: Work = async ({ databaseUrl }, ended) => {
  const handler = isolated(NOOP, { maxProcesses: PROCESSES });
  const scheduler = createScheduler({
    store: postgresStore({ connectionString: databaseUrl }),
    tasks: [defineTask("noop", { payload: z.object({ n: z.number() }), handler })],
  });
  scheduler.on("run.finished", ({ run }) => ended(run.error ?? undefined));
  await scheduler.start({ concurrency: PROCESSES });
  return () => scheduler.close();
};

const bullmqWork: Work = async ({ redisUrl }, ended) => {
  const [{ Worker }, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]);
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: null });
  const worker = new Worker("noop", NOOP, { connection, concurrency: PROCESSES });
  worker.on("completed", () => ended()).on("failed", (_job, error) => ended(error));
  return async () => {
    await worker.close();
    await connection.quit();
  };
};

/** The clock starts at the 1,000th result, so that loading libraries and starting processes are not timed. */
async function drain(servers: Servers, work: Work): Promise<Figures> {
  // The module is JavaScript, so the children need not load tsx as this process has.
  process.execArgv = [];
  const untimed = 1000;
  let [count, began] = [0, 0];
  let stopping: ReturnType<Work> | undefined;
  const figures = await new Promise<Figures>((resolve, reject) => {
    stopping = work(servers, (error) => {
      if (error) reject(error);
      if (++count === untimed) began = performance.now();
      if (count === TASKS) resolve(rate(TASKS - untimed, began));
    });
    stopping.catch(reject);
  });
  await (await stopping)?.();
  return figures;
}

function trial(name: ContenderName, work: Work): Trial {
  return { ...trialOf(name, draining(TASKS)), measure: (servers) => drain(servers, work) };
}

export const isolatedLoad: Load = {
  title: "Drain 6,000 no-op tasks through four child processes",
  trials: { Dueline: trial("Dueline", duelineWork), BullMQ: trial("BullMQ", bullmqWork) },
  targets: [{ ...ratio("Dueline", "BullMQ", RATE), atLeast: 1 }],
};
