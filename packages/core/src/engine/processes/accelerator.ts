import type { HandledType } from "../../rules/type-limits";
import type { ExpiryRequest, Store } from "../../stores/store";
import type { Logger } from "../observe/logger";
import type { TickSummary } from "./tick";

/** A string, not a symbol, so that the types of the ESM and the CJS build agree. */
export const ATTACH = "~attach";

/** In a fleet, the id of a tick that never reached the store begins with this. */
export const SKIPPED_TICK = "skipped/";

/** What `redisAccelerator` returns, for `createScheduler({ redis })`. */
export interface Accelerator {
  [ATTACH](store: Store, logger: Logger): Acceleration;
}

/** An accelerator at work for one scheduler. */
export interface Acceleration {
  /** Stands in for the scheduler's store. Closing it closes the acceleration too. */
  store: Store;
  /** Rejects only if the accelerator can never work, as when its package is missing. */
  check(): Promise<void>;
  admit(tick: TickRequest): Promise<Admission>;
}

export interface TickRequest {
  types: readonly HandledType[];
  expiring: ExpiryRequest["types"];
  /** Differs whenever the schedules declared in code do. */
  declarations: string;
  lookahead: number;
  budget: number;
  /** How long a tick that has stopped reporting, as after a crash, may keep other ticks from running. */
  lease: number;
}

/** Either the tick skips, or it runs and then calls `leave`, which never rejects and takes at most `limit`. */
export type Admission =
  | { skip: Extract<TickSummary["ended"], "nothing_due" | "overlap">; nextDueAt: number | null }
  | { skip?: undefined; leave(how: { idle: boolean; limit: number }): Promise<void> };
