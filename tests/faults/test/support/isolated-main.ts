// isolated-main MODULE ACT: runs one isolated task, and prints what happens as lines of JSON.
import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { isolated } from "@dueline/core/isolated";

const [module = "", act] = process.argv.slice(2);
const print = (line: object) => console.log(JSON.stringify(line));
const work = isolated(module);
const task = defineTask("work", { handler: async (_, run) => print({ result: await work(act, run) }) });
const scheduler = createScheduler({ store: memoryStore(), tasks: [task] });

process.once("SIGINT", () => {
  print({ stopping: true });
  void scheduler.close();
});
await scheduler.schedule(task);
await (act === "return" ? scheduler.tick() : scheduler.start());
