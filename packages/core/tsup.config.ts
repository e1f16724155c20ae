import { defineConfig } from "tsup";
import { BUILD } from "../../scripts/build-options.js";

export default defineConfig({
  ...BUILD,
  entry: [
    "src/index.ts",
    "src/postgres.ts",
    "src/pglite.ts",
    "src/http.ts",
    "src/redis.ts",
    "src/sqs.ts",
    "src/isolated.ts",
    "src/cli.ts",
    "src/store.ts",
    "src/testing.ts",
  ],
});
