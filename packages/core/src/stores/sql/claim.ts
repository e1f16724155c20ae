import type { ClaimedTask } from "../../rules/record";
import type { Claim, Store } from "../store";
import type { Ask } from "./database";
import { GROUP_SEPARATOR, SEPARATOR } from "./values";

// Calls the claim that `functions/claim/` defines, and reads its answer.

type C = ClaimedTask;
/** The answer omits this for a task on its first run that has no recurrence, policy or marks, as most tasks are. */
type History = [
  C["recurrence"],
  C["policy"],
  C["marks"],
  C["lastRunAt"],
  number,
  number,
  number,
  number,
  number,
];

const FIRST_RUN: History = [null, null, null, null, 0, 0, 0, 0, 0];

/** `single` runs one statement, and never sends it twice. `s` is the quoted schema. */
export function sqlClaim(
  s: string,
  single: <T>(work: (ask: Ask) => Promise<T>) => Promise<T>,
): Store["claim"] {
  let isRebuilding = false;

  /** Rebuilds the bookmarks in the background. If it fails, the next claim's answer asks for it again. */
  async function rebuild(values: string[]): Promise<void> {
    const call = `${s}.rebuild_bookmarks($1::text::jsonb, $2::text::jsonb, $3::text::boolean)`;
    isRebuilding = true;
    await single((ask) => ask.text(`select ${call}::text as answer`, values)).catch(() => {});
    isRebuilding = false;
  }

  return async (request): Promise<Claim> => {
    const { worker, lease, duration, limit, slowLimit, lostBelow, watchLeases, lookahead = "" } = request;
    const types = `{${request.types.map(({ type, slow }) => `${JSON.stringify(type)}:${slow}`)}}`;
    const limited = request.types.flatMap(({ type, limits }) => (limits ? [[type, limits]] : []));
    const [limits, fair] = [JSON.stringify(Object.fromEntries(limited)), String(request.fair === true)];
    const answer = await single((ask) =>
      ask.text(
        `select ${s}.claim_tasks($1::text, $2::text::uuid, $3::text::bigint, $4::text::jsonb, $5::text::jsonb, $6::text::integer,
           $7::text::integer, $8::text::integer, $9::text::boolean, $10::text::boolean, nullif($11::text, '')::bigint) as answer`,
        [
          worker,
          lease,
          duration,
          types,
          limits,
          limit,
          slowLimit,
          lostBelow,
          watchLeases,
          fair,
          lookahead,
        ].map(String),
      ),
    );
    const [heading = "", ...groups] = answer.split(GROUP_SEPARATOR);
    const [now, more, nextDueAt, heldBack, nextLapseAt, shouldRebuild] = JSON.parse(heading);
    if (shouldRebuild && !isRebuilding) void rebuild([types, limits, fair]);
    const tasks: ClaimedTask[] = [];
    for (const group of groups) readLeased(group.split(SEPARATOR), tasks);
    return { now, more, nextDueAt, heldBack: heldBack === true, nextLapseAt, tasks };
  };
}

function readLeased(values: string[], tasks: ClaimedTask[]): void {
  const priority = Number(values[0]);
  for (let at = 1; at < values.length; at += 7) {
    const history: History = values[at + 6] ? JSON.parse(values[at + 6] ?? "") : FIRST_RUN;
    tasks.push({
      id: values[at] ?? "",
      type: values[at + 1] ?? "",
      key: values[at + 2] || null,
      tenant: values[at + 3] || null,
      priority,
      scheduledFor: Number(values[at + 4]),
      payload: values[at + 5] || null,
      status: "running",
      nextRunAt: null,
      recurrence: history[0],
      policy: history[1],
      marks: history[2],
      lastRunAt: history[3],
      runCount: history[4],
      retryCount: history[5],
      lostCount: history[6],
      attempts: history[7],
      runNumber: history[8],
    });
  }
}
