import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Engine } from "../../engine/engine";
import { engineOf } from "../../engine/execute/run-context";
import { DuelineError, PermanentError } from "../../errors";
import { defineTask } from "../../input/define";
import type { RecurringOptions, RunContext, TaskDefinition } from "../../input/definition";
import { readBoolean, readFields } from "../../input/fields";
import { refuseExtra } from "../../rules/arguments";
import { stats } from "../read/stats";
import { type PruneOptions, pruneNow, readPruneOptions } from "./prune";

/** What a ready-made task takes. */
export interface ReadyMadeOptions<Payload> {
  /** Declares a schedule for it. Default: none, so it runs when it is scheduled. */
  recurring?: RecurringOptions<Payload> | undefined;
}

type PrunePayload = PruneOptions | undefined;
type StatsPayload = { detailed?: boolean | undefined } | undefined;

/** A task that prunes history, as `scheduler.prune` does, and keeps the counts as its result. */
export function pruneHistoryTask(
  options?: ReadyMadeOptions<PrunePayload>,
): TaskDefinition<"dueline.prune-history", PrunePayload, PrunePayload> {
  refuseExtra("pruneHistoryTask", arguments, 1);
  readFields(options, ["recurring"]);
  return defineTask("dueline.prune-history", {
    description: "Deletes old runs and finished tasks.",
    payload: optionsSchema<PrunePayload>(readPruneOptions, {
      olderThan: { type: "string", description: 'Such as "30d". By default, the scheduler\'s retention.' },
      dryRun: { type: "boolean", description: "Only count what would be deleted." },
    }),
    recurring: options?.recurring,
    handler: (payload, run) => pruneNow(wholeEngine(run), payload, run.signal),
  });
}

/** A task whose result is the database's size and connections and the task counts. `detailed` adds the largest tables. */
export function databaseStatsTask(
  options?: ReadyMadeOptions<StatsPayload>,
): TaskDefinition<"dueline.database-stats", StatsPayload, StatsPayload> {
  refuseExtra("databaseStatsTask", arguments, 1);
  readFields(options, ["recurring"]);
  const check = (input: unknown): unknown =>
    readBoolean(readFields(input, ["detailed"]).detailed, "detailed");
  return defineTask("dueline.database-stats", {
    description: "Records the size and health of the database.",
    payload: optionsSchema<StatsPayload>(check, {
      detailed: { type: "boolean", description: "Include each type and the 50 largest tables." },
    }),
    recurring: options?.recurring,
    async handler(payload, run) {
      const engine = wholeEngine(run);
      const detailed = payload?.detailed ?? false;
      const { totalTasks, dueTasksCount, byStatus, byType, recentRuns } = await stats(
        { engine, tenant: undefined },
        {},
      );
      const database = await engine.store.inspect(detailed);
      return { database, totalTasks, dueTasksCount, byStatus, recentRuns, ...(detailed && { byType }) };
    },
  });
}

/** These tasks reach every tenant's data, so a tenant that is allowed to schedule one must still not run it. */
function wholeEngine(run: RunContext): Engine {
  if (run.tenant !== null)
    throw new PermanentError("This task works on the whole database, so it cannot belong to a tenant.");
  return engineOf(run);
}

/** A Standard Schema made from one of our own readers, so that core needs no schema library. */
function optionsSchema<T>(
  check: (input: unknown) => unknown,
  properties: Record<string, object>,
): StandardSchemaV1<T> & StandardJSONSchemaV1<T> {
  const describe = (): Record<string, unknown> => ({
    type: "object",
    properties,
    additionalProperties: false,
  });
  return {
    "~standard": {
      version: 1,
      vendor: "dueline",
      jsonSchema: { input: describe, output: describe },
      validate(input) {
        try {
          check(input);
          return { value: input as T };
        } catch (error) {
          if (error instanceof DuelineError) return { issues: error.issues };
          throw error;
        }
      },
    },
  };
}
