import type { App, Contender, Servers } from "./contender";
import { dueline } from "./dueline";
import { duelineApp } from "./dueline-app";
import { released } from "./release";

/** The last release, which no change may be slower than. */
export const LAST_RELEASE = "Dueline 0.2.0";

/** A peer is loaded only in the process that measures it. */
export const CONTENDERS = {
  Dueline: (servers, app) => (app ? duelineApp(servers, app) : dueline(servers)),
  async [LAST_RELEASE](servers, app) {
    const sdk = await released("0.2.0");
    return app ? duelineApp(servers, app, sdk) : dueline(servers, {}, sdk);
  },
  "graphile-worker": async (servers, app) => (await import("./graphile-worker")).graphileWorker(servers, app),
  "pg-boss": async (servers, _app) => (await import("./pg-boss")).pgBoss(servers),
  BullMQ: async (servers, app) => (await import("./bullmq")).bullmq(servers, app),
} satisfies Record<string, (servers: Servers, app: App | undefined) => Promise<Contender>>;

export type ContenderName = keyof typeof CONTENDERS;

/** Dueline and its peers. */
export const NAMES = (Object.keys(CONTENDERS) as ContenderName[]).filter((name) => name !== LAST_RELEASE);

/** Opens a contender for the length of `use`. */
export async function using<C extends Contender, T>(
  opening: Promise<C>,
  use: (contender: C) => Promise<T>,
): Promise<T> {
  const contender = await opening;
  try {
    return await use(contender);
  } finally {
    await contender.close();
  }
}
