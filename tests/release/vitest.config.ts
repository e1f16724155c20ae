import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { TIMING } from "../../scripts/timing.js";
import { FULL_MATRIX } from "../compatibility/support/matrix";

export default defineConfig({
  test: {
    ...TIMING,
    root: fileURLToPath(new URL(".", import.meta.url)),
    env: { AWS_EC2_METADATA_DISABLED: "true" },
    testTimeout: 600_000,
    hookTimeout: 1_200_000,
    maxWorkers: 2,
    maxConcurrency: 3,
    projects: [
      { extends: true, test: { name: "checks", include: ["checks/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "install",
          include: ["install/*.test.ts"],
          exclude: FULL_MATRIX ? [] : ["install/{git,t3,workspace}.test.ts"],
          globalSetup: "support/pack.ts",
        },
      },
    ],
  },
});
