import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { CONTENDERS, type ContenderName, LAST_RELEASE, using } from "../contenders";
import type { App, Contender, Servers } from "../contenders/contender";
import type { Tenancy } from "../contenders/dueline-app";
import { type Figures, type Load, RATE, ratio, scaled, type Trial, trialOf } from "./load";
import { metered } from "./meter";
import { draining, inBatches, percentile } from "./steps";

const TASKS = scaled(300_000);
/** Scheduling waits while this many tasks have yet to start. */
const MOST_WAITING = 5000;
const SINGLES = 100;
const LATENCY = "then ms to the handler";

async function connected<T>({ databaseUrl }: Servers, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: databaseUrl });
  await client.connect();
  return use(client).finally(() => client.end());
}

/** Schedules and runs the tasks, and then times single ones from their scheduling to their handlers. */
async function flow(servers: Servers, worker: Contender, producer: Contender): Promise<Figures> {
  let started = 0;
  let awaited = { count: Infinity, resolve() {} };
  const startOf = (count: number) =>
    new Promise<void>((resolve) => {
      awaited = { count, resolve };
      if (started >= count) resolve();
    });
  await worker.work(() => ++started >= awaited.count && awaited.resolve());

  const figures = await metered(servers, async () => {
    await inBatches(TASKS, async (payloads) => {
      await startOf((payloads[0]?.n ?? 0) - MOST_WAITING);
      await producer.addMany(payloads);
    });
    await startOf(TASKS);
    while (!(await worker.committed())) await sleep(10);
    return TASKS;
  });

  const delays: number[] = [];
  for (let n = TASKS; n < TASKS + SINGLES; n++) {
    await sleep(10);
    const began = performance.now();
    await Promise.all([
      startOf(started + 1).then(() => delays.push(performance.now() - began)),
      producer.add({ n }),
    ]);
  }
  return { ...figures, [LATENCY]: percentile(delays, 0.5) };
}

function flowTrial(name: ContenderName, app: (App & Tenancy) | undefined, snapshot: boolean): Trial {
  const open = (servers: Servers): Promise<Contender> => CONTENDERS[name](servers, app);
  return {
    fill: (servers) => using(open(servers), async () => {}),
    measure: (servers) =>
      using(open(servers), (worker) =>
        using(open(servers), (producer) =>
          connected(servers, async (report) => {
            if (snapshot) await report.query("begin isolation level repeatable read; select from pg_class");
            return flow(servers, worker, producer);
          }),
        ),
      ),
  };
}

const FLOWS: { title: string; name: ContenderName; app?: App & Tenancy; keeps?: number }[] = [
  { title: "Dueline", name: "Dueline", keeps: 0.9 },
  { title: "Dueline, fair", name: "Dueline", app: { types: 40, fair: true }, keeps: 0.75 },
  {
    title: "Dueline, limits",
    name: "Dueline",
    app: { types: 1, concurrency: 100, concurrencyPerTenant: 2 },
    keeps: 0.75,
  },
  { title: LAST_RELEASE, name: LAST_RELEASE },
  { title: "graphile-worker", name: "graphile-worker" },
  { title: "pg-boss", name: "pg-boss" },
];
const underSnapshot = (title: string): string => `${title}, old snapshot`;

export const snapshotLoad: Load = {
  title: `Schedule and run ${TASKS.toLocaleString("en")} tasks, with and without an open repeatable-read transaction`,
  once: true,
  trials: Object.fromEntries(
    FLOWS.flatMap(({ title, name, app }) => [
      [title, flowTrial(name, app, false)],
      [underSnapshot(title), flowTrial(name, app, true)],
    ]),
  ),
  targets: FLOWS.flatMap(({ title, keeps }) =>
    keeps === undefined
      ? []
      : [
          { ...ratio(underSnapshot(title), title, RATE), atLeast: keeps },
          { ...ratio(underSnapshot(title), title, LATENCY), atMost: 2 },
        ],
  ),
};

const MOST_STARTS = scaled(500_000);
const CLAIMS = 100;
const IN_POSTGRES = "µs each in PostgreSQL";

/** `concurrency: 1` gives each task a claim of its own. The earlier starts are written in SQL, one for each claim. */
function lateInPeriod(name: ContenderName, starts: number): Trial {
  const app = { types: 1, concurrency: 1, rateLimit: { max: MOST_STARTS, per: "1d" } };
  const trial = trialOf(name, draining(CLAIMS), app);
  const earlier = `insert into dueline.rate_starts
    select 'app.task-0', now() - interval '20 h' * (1 - n / ${starts}.0), gen_random_uuid(), 1 from generate_series(1, ${starts}) n`;
  return {
    ...trial,
    async fill(servers) {
      await trial.fill?.(servers);
      await connected(servers, (client) => client.query(earlier));
    },
  };
}

export const rateLimitLoad: Load = {
  title: `${CLAIMS} claims of one task, early and late in a day's rate limit of ${MOST_STARTS.toLocaleString("en")}`,
  trials: Object.fromEntries(
    (["Dueline", LAST_RELEASE] as const).flatMap((name) => [
      [`${name}, early`, lateInPeriod(name, CLAIMS)],
      [`${name}, late`, lateInPeriod(name, MOST_STARTS - 2 * CLAIMS)],
    ]),
  ),
  targets: [{ ...ratio("Dueline, late", "Dueline, early", IN_POSTGRES), atMost: 1.1 }],
};
