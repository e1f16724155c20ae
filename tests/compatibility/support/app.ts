import { createScheduler, defineTask, type RunContext, type SchedulerOptions } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { z } from "zod";
import { fulfil, type Work } from "./flow";

const payload = z.object({ text: z.string(), tags: z.array(z.string()).optional() });
const ignore = () => {};

interface AppOptions extends Pick<SchedulerOptions, "fair" | "onFailure"> {
  /** An earlier version of the app, which declares other schedules. */
  earlier?: boolean;
}

/** The app that writes each fixture and later opens it. Frozen fixtures need these types to stay as they are. */
export function openApp(connectionString: string, work: Work, { earlier, ...options }: AppOptions = {}) {
  const handler = async ({ text }: z.infer<typeof payload>, run: RunContext) => work(text, run);
  const daily = (time: string) => ({
    cron: `${time} * * *`,
    timezone: "Europe/Berlin",
    payload: { text: "declared" },
  });
  return createScheduler({
    ...options,
    store: postgresStore({ connectionString }),
    retention: false,
    logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    tasks: [
      defineTask("email.send", { payload, handler }),
      defineTask("report.export", { payload, handler, concurrency: 10, concurrencyPerTenant: 5 }),
      defineTask("sms.send", { payload, handler, rateLimit: { max: 100, per: "1h" } }),
      defineTask("cache.sweep", { payload, handler, recurring: daily(earlier ? "0 3" : "30 3") }),
      defineTask("feed.sync", { payload, handler, recurring: earlier ? daily("0 4") : undefined }),
      defineTask("invoice.send", {
        payload,
        handler,
        retention: { succeeded: 0 },
        // The hook is put off, so that a fixture has one that is still owed.
        onFailure: (_failure, run) => run.snooze("1d"),
      }),
      defineTask("order.fulfil", { payload, handler: ({ text }, run) => fulfil(text, run, work) }),
    ],
  });
}

export type App = ReturnType<typeof openApp>;

/** Every task, run and step as the public API shows them, as JSON and in a fixed order. */
export async function readContents(app: App) {
  const [{ tasks, nextCursor }, { runs, nextCursor: nextRuns }] = [
    await app.list({ limit: 100 }),
    await app.runs({ limit: 100 }),
  ];
  if (nextCursor || nextRuns) throw new Error("A fixture must fit on one page");
  const sorted = <T extends { id: string }>(items: T[]) => items.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const orders = sorted(tasks).filter(({ type }) => type === "order.fulfil");
  const steps = Object.fromEntries(
    await Promise.all(orders.map(async ({ id }) => [id, await app.steps(id)])),
  );
  return JSON.parse(JSON.stringify({ tasks: sorted(tasks), runs: sorted(runs), steps }));
}
