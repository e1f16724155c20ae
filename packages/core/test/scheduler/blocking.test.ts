import { createScheduler, defineTask, memoryStore, type Store } from "@dueline/core";
import { expect, onTestFinished, test } from "vitest";

test.each([
  { blocks: 150, count: 12 },
  { blocks: 20, count: 60 },
])(
  "$count handlers that each block for $blocks ms are not claimed over and over",
  async ({ blocks, count }) => {
    const store = memoryStore();
    let claimed = 0;
    const claim: Store["claim"] = async (request) => {
      const answer = await store.claim(request);
      claimed += answer.tasks.length;
      return answer;
    };
    const handler = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, blocks);
    const job = defineTask("job", { handler });
    const scheduler = createScheduler({ store: { ...store, claim }, tasks: [job] });
    onTestFinished(() => scheduler.close());
    await scheduler.scheduleMany(Array(count).fill({ type: job }));

    expect((await scheduler.tick({ concurrency: count })).runs.succeeded).toBe(count);
    // The first claim takes them all, since nothing is known of the handler yet.
    expect(claimed).toBeLessThan(count * 2.5);
  },
);
