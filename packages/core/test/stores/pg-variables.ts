import { onTestFinished, vi } from "vitest";

/** For one test, hides the PG* variables of the developer's shell, which could name a database of theirs. */
export function withoutPgVariables() {
  for (const name of Object.keys(process.env)) if (name.startsWith("PG")) vi.stubEnv(name, undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
}
