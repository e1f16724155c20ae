import { relative } from "node:path";
import { BaseSequencer } from "vitest/node";
import { root } from "./packages.js";

/** The files that take longest. */
const LONG = /\.slow\.test\.|\/(demo|frameworks|connections|conformance-elsewhere|upgrade|released)\.test\./;
const LISTED = 10;

/** Starts the long files first, so that none is left running alone at the end. A fresh clone has no times to go by. */
class LongFirst extends BaseSequencer {
  /**
   * @override
   * @param {import("vitest/node").TestSpecification[]} files
   */
  async sort(files) {
    const sorted = await super.sort(files);
    return sorted.sort((a, b) => Number(LONG.test(b.moduleId)) - Number(LONG.test(a.moduleId)));
  }
}

/** @type {import("vitest/node").Reporter} */
const slowestFiles = {
  onTestRunEnd(files) {
    if (files.length <= LISTED) return;
    const times = files.map((file) => {
      const { collectDuration, duration } = file.diagnostic();
      return { name: relative(root, file.moduleId), seconds: (collectDuration + duration) / 1000 };
    });
    console.log("The slowest files, with their imports:");
    for (const { name, seconds } of times.sort((a, b) => b.seconds - a.seconds).slice(0, LISTED))
      console.log(`${seconds.toFixed(0).padStart(5)} s  ${name}`);
  },
};

/** Vitest's settings for the order of the files, and for a report of their times. */
export const TIMING = { sequence: { sequencer: LongFirst }, reporters: ["default", slowestFiles] };
