import { setTimeout as sleep } from "node:timers/promises";
import { LAST_RELEASE } from "../contenders";
import { later } from "../contenders/contender";
import { type Load, RATE, ratio, trialOf } from "./load";
import { calling, draining } from "./steps";

const USUAL = { types: 40 };
const drain = draining(60_000);

export const appLoad: Load = {
  title: "Drain 60,000 keyed tasks of 40 types, 500 tenants and two priorities, with 400 bytes and a result",
  trials: {
    Dueline: trialOf("Dueline", drain, USUAL),
    "Dueline, fair": trialOf("Dueline", drain, { ...USUAL, fair: true }),
    "Dueline, no history": trialOf("Dueline", drain, { ...USUAL, retention: { succeeded: 0 } }),
    [LAST_RELEASE]: trialOf(LAST_RELEASE, drain, USUAL),
    [`${LAST_RELEASE}, fair`]: trialOf(LAST_RELEASE, drain, { ...USUAL, fair: true }),
    "graphile-worker": trialOf("graphile-worker", drain, USUAL),
  },
  targets: [
    { ...ratio("Dueline", LAST_RELEASE, RATE), atLeast: 1 },
    { ...ratio("Dueline", "graphile-worker", RATE), atLeast: 0.7 },
    { ...ratio("Dueline, no history", "graphile-worker", RATE), atLeast: 1.1 },
    { ...ratio("Dueline, fair", "Dueline", RATE), atLeast: 0.7 },
  ],
};

export const manyTypesLoad: Load = {
  title: "Drain the same tasks, of fewer and more types",
  trials: Object.fromEntries(
    (["Dueline", "graphile-worker"] as const).flatMap((name) =>
      [1, 200, 1000].map((types) => [`${name}, ${types}`, trialOf(name, drain, { types })]),
    ),
  ),
  targets: [{ ...ratio("Dueline, 200", "Dueline, 1", RATE), atLeast: 0.85 }],
};

const waiting = draining(60_000, () => sleep(20));

export const waitsLoad: Load = {
  title: "Drain the same tasks, with handlers that wait 20 ms",
  trials: {
    Dueline: trialOf("Dueline", waiting, USUAL),
    "graphile-worker": trialOf("graphile-worker", waiting, USUAL),
  },
  targets: [{ ...ratio("Dueline", "graphile-worker", RATE), atLeast: 0.9 }],
};

const alone = calling(1, (contender, n) => contender.add({ n }));

export const keyedLoad: Load = {
  title: "Schedule with keys, one call at a time, for three seconds",
  trials: {
    Dueline: trialOf("Dueline", alone, USUAL),
    "graphile-worker": trialOf("graphile-worker", alone, USUAL),
  },
  targets: [{ ...ratio("Dueline", "graphile-worker", RATE), atLeast: 1 }],
};

/** Three calls in ten have the key of a call from half as far into the run. */
const replacing = calling(100, (contender, n) =>
  contender.add({ n: n % 10 < 7 ? n : Math.floor(n / 20) * 10 + (n % 7) }, later({ n })),
);

export const replacingLoad: Load = {
  title: "Schedule with keys from 100 callers, 30% of them replacing, for three seconds",
  trials: {
    Dueline: trialOf("Dueline", replacing, USUAL),
    "graphile-worker": trialOf("graphile-worker", replacing, USUAL),
    BullMQ: trialOf("BullMQ", replacing, USUAL),
  },
  targets: [{ ...ratio("Dueline", "BullMQ", RATE), atLeast: 0.7 }],
};
