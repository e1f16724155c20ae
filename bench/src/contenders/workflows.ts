import { z } from "zod";
import { CONCURRENCY, type Servers } from "./contender";
import { LAST_RELEASE } from "./index";
import { CURRENT, released, type Sdk } from "./release";

/** One engine for durable steps, with a task that takes as many no-op steps as it is told. */
export interface Workflows {
  /** Stores `count` tasks. */
  add(count: number, steps: number): Promise<unknown>;
  /** Runs them, 100 at a time. An engine that stores a task as it starts it does that here. */
  work(): Promise<unknown>;
  /** SQL that counts the tasks whose success is committed. */
  finished: string;
  close(): Promise<unknown>;
}

/** Called in each step, and at each task's end. */
export interface Marks {
  step(): void;
  end(): void;
}

async function inTurn(
  steps: number,
  marks: Marks,
  take: (name: string, work: () => Promise<number>) => Promise<unknown>,
): Promise<void> {
  for (let n = 0; n < steps; n++) {
    await take(`step ${n}`, async () => {
      marks.step();
      return n;
    });
  }
  marks.end();
}

function dueline(
  { databaseUrl }: Servers,
  marks: Marks,
  { createScheduler, defineTask, postgresStore }: Sdk,
): Workflows {
  const flow = defineTask("flow", {
    payload: z.number(),
    handler: (steps, run) => inTurn(steps, marks, run.step),
  });
  const scheduler = createScheduler({
    store: postgresStore({ connectionString: databaseUrl }),
    tasks: [flow],
  });
  return {
    add: (count, steps) => scheduler.scheduleMany(Array(count).fill({ type: flow, payload: steps })),
    work: () => scheduler.start({ concurrency: CONCURRENCY }),
    finished: "select count(*) from dueline.tasks where status = 'completed'",
    close: () => scheduler.close(),
  };
}

/** A peer is loaded only in the process that measures it. */
export const WORKFLOWS = {
  Dueline: async (servers, marks) => dueline(servers, marks, CURRENT),
  [LAST_RELEASE]: async (servers, marks) => dueline(servers, marks, await released("0.2.0")),

  async OpenWorkflow({ databaseUrl }, marks) {
    const [{ OpenWorkflow }, { BackendPostgres }] = [
      await import("openworkflow"),
      await import("openworkflow/postgres"),
    ];
    const backend = await BackendPostgres.connect(databaseUrl);
    const client = new OpenWorkflow({ backend });
    const flow = client.defineWorkflow<number, void>({ name: "flow" }, ({ input, step }) =>
      inTurn(input, marks, (name, work) => step.run({ name }, work)),
    );
    const worker = client.newWorker({ concurrency: CONCURRENCY });
    return {
      add: (count, steps) => Promise.all(Array.from({ length: count }, () => flow.run(steps))),
      work: () => worker.start(),
      finished: "select count(*) from openworkflow.workflow_runs where status in ('completed', 'succeeded')",
      close: () => worker.stop().then(() => backend.stop()),
    };
  },

  // Its queues poll, so its tasks are started directly, which is its quickest way.
  async DBOS({ databaseUrl }, marks) {
    const { DBOS } = await import("@dbos-inc/dbos-sdk");
    const flow = DBOS.registerWorkflow(
      (steps: number) => inTurn(steps, marks, (name, work) => DBOS.runStep(work, { name })),
      { name: "flow" },
    );
    const quiet = { runAdminServer: false, enableOTLP: false, logLevel: "error" };
    DBOS.setConfig({ name: "bench", systemDatabaseUrl: databaseUrl, ...quiet });
    await DBOS.launch();
    const left = { count: 0, steps: 0 };
    const slot = async (): Promise<void> => {
      while (left.count-- > 0) await flow(left.steps);
    };
    return {
      add: async (count, steps) => Object.assign(left, { count, steps }),
      work: () => Promise.all(Array.from({ length: CONCURRENCY }, slot)),
      finished: "select count(*) from dbos.workflow_status where status = 'SUCCESS'",
      close: () => DBOS.shutdown(),
    };
  },
} satisfies Record<string, (servers: Servers, marks: Marks) => Promise<Workflows>>;
