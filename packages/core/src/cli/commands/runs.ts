import { readChoice } from "../../input/fields";
import { RUN_STATUSES } from "../../rules/run";
import type { Run } from "../../scheduler/read/run";
import { misuse, SCOPE_FLAGS } from "../arguments";
import type { Command } from "../command";
import { readTask, requireTask } from "../one-task";
import { PAGE_FLAGS, pageLines } from "../paging";
import type { Cell } from "../text";
import { readTime } from "../time";

export const runs: Command = {
  summary: "List runs, newest first: those of one task, or of all",
  operand: "[ID]",
  flags: {
    ...SCOPE_FLAGS,
    key: { value: "KEY", help: "With one --type, in place of an id" },
    status: { value: "STATUS,...", list: true, help: RUN_STATUSES.join(", ") },
    since: { value: "TIME", help: "Started at or after this: 2h (ago), or 2026-03-08T09:00Z" },
    until: { value: "TIME", help: "Started before this" },
    ...PAGE_FLAGS,
  },
  async run(args, open) {
    const status = args.list("status")?.map((word) => readChoice(word, "status", RUN_STATUSES));
    const type = args.list("type");
    if (args.has("key") && type?.length !== 1) throw misuse("--key needs one --type.");
    const keyed = args.has("key") ? await requireTask(readTask(args, open)) : undefined;
    const { scheduler, store } = open();
    const { now } = await store.fleet();
    const page = await scheduler.runs({
      // An id is not looked up, because runs can outlive their task.
      taskId: keyed?.id ?? args.operands[0],
      type,
      tenant: args.text("tenant"),
      status,
      since: readTime(args, "since", now),
      until: readTime(args, "until", now),
      limit: args.integer("limit"),
      cursor: args.text("cursor"),
    });
    const heading = ["STARTED", "STATUS", "TYPE", "TASK", "ATTEMPT", "TOOK", "ERROR"];
    return { json: page, lines: pageLines(page, { noun: "run", heading, rows: page.runs.map(row) }) };
  },
};

function row({ startedAt, finishedAt, status, type, taskId, attempt, error }: Run): Cell[] {
  const took = finishedAt && `${((finishedAt.getTime() - startedAt.getTime()) / 1000).toFixed(3)}s`;
  return [
    startedAt,
    status,
    type,
    taskId,
    attempt,
    took,
    error && `${error.name}: ${error.message}`.slice(0, 120),
  ];
}
