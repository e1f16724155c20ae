import { LAST_RELEASE, using } from "../contenders";
import type { Payload } from "../contenders/contender";
import { dueline } from "../contenders/dueline";
import { forEveryone, type Load, RATE, ratio, type Steps, type Trial, trialOf } from "./load";
import { metered } from "./meter";
import { calling, draining, inBatches } from "./steps";

export const drainLoad: Load = {
  title: "Drain 100,000 no-op tasks",
  trials: { ...forEveryone(draining(100_000)), [LAST_RELEASE]: trialOf(LAST_RELEASE, draining(100_000)) },
  targets: [
    { ...ratio("Dueline", LAST_RELEASE, RATE), atLeast: 1 },
    { ...ratio("Dueline", "graphile-worker", RATE), atLeast: 1.3 },
  ],
};

const behindFuture: Steps = {
  ...draining(30_000),
  seed: (contender) => inBatches(1_000_000, (payloads) => contender.addMany(payloads, { ahead: true })),
};

function behindDue(type: string, count: number, tenant?: string): Trial {
  const items = (payloads: Payload[]) => payloads.map((payload) => ({ type, payload }));
  return {
    ...trialOf("Dueline", draining(30_000)),
    seed: (servers) =>
      using(dueline(servers), ({ scheduler }) => {
        const client = tenant ? scheduler.forTenant(tenant) : scheduler;
        return inBatches(count, (payloads) => client.scheduleMany(items(payloads)));
      }),
  };
}

const ALONE = "Dueline, behind nothing";
const FUTURE = "Dueline, behind 1,000,000 future";
const OTHER = "Dueline, behind 1,000,000 due of another type";
const TYPE_LIMIT = "Dueline, behind 100,000 of a type at its limit";
const TENANT_LIMIT = "Dueline, behind 100,000 of a tenant at its limit";
const GRAPHILE = "graphile-worker, behind 1,000,000 future";

export const backlogLoad: Load = {
  title: "Drain 30,000 behind tasks that cannot be run",
  trials: {
    [ALONE]: { ...trialOf("Dueline", draining(30_000)), seed: async () => {} },
    [FUTURE]: trialOf("Dueline", behindFuture),
    [GRAPHILE]: trialOf("graphile-worker", behindFuture),
    "pg-boss, behind 1,000,000 future": trialOf("pg-boss", behindFuture),
    [OTHER]: behindDue("other", 1_000_000),
    [TYPE_LIMIT]: behindDue("limited", 100_000),
    [TENANT_LIMIT]: behindDue("limited-per-tenant", 100_000, "busy"),
  },
  targets: [
    { ...ratio(FUTURE, GRAPHILE, RATE), atLeast: 2.5 },
    { ...ratio(FUTURE, ALONE, RATE), atLeast: 0.85 },
    { ...ratio(OTHER, ALONE, RATE), atLeast: 0.85 },
    { ...ratio(TYPE_LIMIT, ALONE, RATE), atLeast: 0.8 },
    { ...ratio(TENANT_LIMIT, ALONE, RATE), atLeast: 0.8 },
  ],
};

export const batchesLoad: Load = {
  title: "Schedule 100,000 in batches of 5,000",
  trials: forEveryone({
    measure: (contender, servers) =>
      metered(servers, async () => {
        await inBatches(100_000, (payloads) => contender.addMany(payloads));
        return 100_000;
      }),
  }),
  targets: [{ ...ratio("Dueline", "graphile-worker", RATE), atLeast: 1.3 }],
};

export const singlesLoad: Load = {
  title: "Schedule singly from 100 callers, for three seconds",
  trials: forEveryone(calling(100, (contender, n) => contender.add({ n }))),
  targets: [{ ...ratio("Dueline", "BullMQ", RATE), atLeast: 1 }],
};
