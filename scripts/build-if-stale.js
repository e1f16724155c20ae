// Builds the packages, unless nothing that they are made from has changed since they were last built.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, packages, root } from "./packages.js";

const NOT_INPUTS = ["node_modules", "dist", "build", "test", "api"];

/**
 * When a file, or anything in a folder, last changed. A folder's own time shows that a file was removed.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

const inputs = [
  ...["scripts", "pnpm-lock.yaml", "tsconfig.base.json"].map((name) => join(root, name)),
  ...[join(root, "ui"), ...packages.map(({ folder }) => folder)].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (NOT_INPUTS.includes(name) ? [] : join(folder, name))),
  ),
];
// The types are written last, so they exist only after a whole build. The code is written first.
const builtAt = entryPoints
  .flatMap(({ types, built }) => [types, `${built}.js`])
  .map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);

if (Math.max(...inputs.map(changedAt)) < Math.min(...builtAt)) console.log("The packages are up to date.");
else execSync("pnpm run build", { cwd: root, stdio: "inherit" });
