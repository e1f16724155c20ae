import type { TaskRecord } from "../../rules/record";
import { fromStore, toStore, UNREAD } from "../brief";
import type { KeyedWrites } from "../keyed-writes";
import type { Ask, Routing } from "./database";
import { byIdentity, NEW_TASKS, newTasks } from "./writes";

type Offered = [
  now: number,
  ids: string[],
  versions: string[] | null,
  holders: [task: TaskRecord, version: string, samePayloadAs: string | null][] | null,
];

/** `single` runs one statement. `s` is the quoted schema. */
export function sqlKeyedWrites(
  s: string,
  single: <T>(routing: Routing, work: (ask: Ask) => Promise<T>) => Promise<T>,
): KeyedWrites {
  return {
    async offer(tasks) {
      // Sent again after a lost answer, it finds its own tasks holding their keys.
      const [now, ids, versions, holders] = await single({ route: "app" }, (ask) =>
        ask<Offered>(`select ${s}.offer_tasks(${NEW_TASKS})::text as answer`, newTasks(byIdentity(tasks))),
      );
      return {
        now,
        stored: new Map(ids.map((id, index) => [id, versions?.[index] ?? ""])),
        holders: (holders ?? []).map(([task, version, same]) => {
          const offered = task.payload === UNREAD && tasks.find(({ id }) => id === same);
          return { task: offered ? { ...task, payload: offered.payload } : fromStore(task), version };
        }),
      };
    },

    async rewrite(tasks, signal) {
      const records = JSON.stringify(tasks.map(({ task, version }) => ({ ...toStore(task), version })));
      const written = new Set(
        await single({ route: "app", once: true }, (ask) =>
          ask<string[]>(`select ${s}.rewrite_tasks($1::text::json, $2::text)::text as answer`, [
            records,
            JSON.stringify(signal),
          ]),
        ),
      );
      return tasks.flatMap(({ task }) => (written.has(task.id) ? [] : task.id));
    },
  };
}
