/** Whether to run every size and version of a check, as `.ci/release` does, and not only one case of it. */
export const FULL_MATRIX = process.env.DUELINE_FULL_MATRIX === "1";
