import assert from "node:assert/strict";
import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";

// As many runs as a worker has slots, each with a full journal and mailbox. The test gives this a small heap.

/** As JSON this is 256 KiB, and inside more JSON it is twice that. */
const QUOTES = '"'.repeat(128 * 1024 - 1);

const concurrency = Number(process.argv[3]);
const full = defineTask("full", {
  async handler(_, run) {
    for (let n = 0; n < 60; n++) assert.equal(await run.step(`step ${n}`, () => QUOTES), QUOTES);
    const waits = Array.from({ length: 4 }, (_, n) => run.waitFor(`wait ${n}`, { event: "mail" }));
    for (const event of await Promise.all(waits)) assert.equal(event?.data, QUOTES);
  },
});
const scheduler = createScheduler({
  store: postgresStore({ connectionString: process.argv[2], queryTimeout: "2m" }),
  tasks: [full],
  lease: "2m",
});

const tasks = await scheduler.scheduleMany(Array(concurrency).fill({ type: full }));
await scheduler.tick({ budget: "4m", concurrency });
for (const { id } of tasks) for (let n = 0; n < 16; n++) await scheduler.send(id, "mail", QUOTES);
const { succeeded } = (await scheduler.tick({ budget: "4m", concurrency })).runs;
const steps = await Promise.all(tasks.map(async ({ id }) => (await scheduler.steps(id)).length));
console.log(JSON.stringify({ succeeded, steps }));
await scheduler.close();
