import { appLoad, keyedLoad, manyTypesLoad, replacingLoad, waitsLoad } from "./app";
import { dashboardLoad } from "./dashboard";
import { chainLoad, joinLoad, longChainLoad, sleepersLoad, stepsLoad } from "./durable";
import { idleLoad, memoryLoad, readsLoad, steadyLoad } from "./endurance";
import { isolatedLoad } from "./isolated";
import type { Load } from "./load";
import { redisLoad } from "./redis";
import { scaleLoad } from "./scale";
import { rateLimitLoad, snapshotLoad } from "./strain";
import { tenantsLoad } from "./tenants";
import { backlogLoad, batchesLoad, drainLoad, singlesLoad } from "./throughput";
import { cronLoad, latencyLoad, latenessLoad } from "./timeliness";
import { typesLoad } from "./types";
import { upgradeLoad } from "./upgrade";

export const LOADS: Record<string, Load> = {
  app: appLoad,
  "app-types": manyTypesLoad,
  "app-waits": waitsLoad,
  tenants: tenantsLoad,
  keyed: keyedLoad,
  replacing: replacingLoad,
  steps: stepsLoad,
  chain: chainLoad,
  "long-chain": longChainLoad,
  join: joinLoad,
  sleepers: sleepersLoad,
  drain: drainLoad,
  backlog: backlogLoad,
  snapshot: snapshotLoad,
  "rate-limit": rateLimitLoad,
  batches: batchesLoad,
  singles: singlesLoad,
  isolated: isolatedLoad,
  lateness: latenessLoad,
  latency: latencyLoad,
  cron: cronLoad,
  reads: readsLoad,
  dashboard: dashboardLoad,
  memory: memoryLoad,
  scale: scaleLoad,
  redis: redisLoad,
  idle: idleLoad,
  steady: steadyLoad,
  types: typesLoad,
  upgrade: upgradeLoad,
};
