import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { z } from "zod";

const LEASE = 3000;

/** An app whose one job does what its payload says. `saved` is called between `step.save` and the commit. */
export function openApp(url: string, { declares = false, saved = () => {} } = {}) {
  const sequel = defineTask("sequel", { handler() {} });
  const job = defineTask("job", {
    payload: z.string(),
    concurrency: 1,
    async handler(what, run) {
      if (what === "follow") run.followUp(sequel);
      if (what === "join") await run.join("children", [{ type: sequel }]);
      if (what !== "save") return;
      await run.step("book", async (step) => {
        const tx = new pg.Client(url);
        await tx.connect();
        await tx.query("begin");
        await step.save(tx, 1);
        saved();
        await tx.query("commit").finally(() => tx.end());
      });
    },
  });
  const nightly = defineTask("nightly", { recurring: declares ? { every: "1d" } : undefined, handler() {} });
  const store = postgresStore({ connectionString: url });
  const logger = { info() {}, warn() {}, error() {} };
  return {
    store,
    scheduler: createScheduler({ store, tasks: [job, sequel, nightly], lease: LEASE, logger }),
  };
}
