import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { OutcomeStrip } from "../app/list/outcome-strip";

test.each([
  ["failed failed skipped failed timed_out succeeded failed", "Failed 4 times in a row"],
  ["running failed failed", "Failed 2 times in a row"],
  ["succeeded failed failed", "2 of 3 runs failed"],
  [`skipped${" failed".repeat(19)}`, "Failed 19 or more times in a row"],
])("the runs %j, newest first, are summed up as %j", (statuses, summary) => {
  const runs = statuses.split(" ").map((status) => ({ status, startedAt: new Date(0) }));
  expect(renderToStaticMarkup(createElement(OutcomeStrip, { runs: runs as never }))).toContain(
    `>${summary}<`,
  );
});
