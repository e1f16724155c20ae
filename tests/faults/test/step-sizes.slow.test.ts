import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { createDatabase } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { bundle } from "./support/bundle";

async function inSmallHeap(program: string, megabytes: number, given: string[]) {
  const args = [`--max-old-space-size=${megabytes}`, await bundle(program), await createDatabase(), ...given];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

// The journals are larger than the heap.
const [journals, heap] = [30, 400];

test(`${journals} full journals and mailboxes are written and read at once in a heap of ${heap} MB`, {
  timeout: 600_000,
}, async () => {
  expect(await inSmallHeap("heavy-steps-main", heap, [`${journals}`])).toEqual([
    { succeeded: journals, steps: Array(journals).fill(64) },
  ]);
});

const LIMITS = {
  steps: 10_000,
  failures: 10_000,
  saves: 10_000,
  waits: 10_000,
  events: 1000,
  schedules: 10_000,
  children: 50_000,
  joins: 10_000,
};

test("each thing that a handler can do many of at once works in a heap of 400 MB, and too many are refused by name", {
  timeout: 1_200_000,
}, async () => {
  const within = Object.entries(LIMITS);
  const past = {
    "steps=100000": /limit of 10000 steps/,
    "waits=100000": /limit of 10000 steps/,
    "children=50001": /a join takes 50000/,
  };
  const ends = await inSmallHeap("wide-steps-main", 400, [
    ...within.map((each) => each.join("=")),
    ...Object.keys(past),
  ]);
  expect(ends).toMatchObject([
    ...within.map(([kind, count]) => ({ [`${kind}=${count}`]: count })),
    ...Object.entries(past).map(([name, message]) => ({ [name]: expect.stringMatching(message) })),
  ]);
});
