import type { Middleware } from "../input/middleware";
import type { Registry } from "../input/registry";
import type { Retention } from "../rules/retention";
import type { CompleteStore } from "../stores/complete";
import type { checkpointBatcher } from "./checkpoint-batcher";
import type { Declarations } from "./declarations";
import type { mailboxBatcher } from "./mailbox-batcher";
import type { Logger } from "./observe/logger";
import type { Observer } from "./observe/observer";
import type { Telemetry } from "./observe/telemetry";
import type { Signals } from "./signals";
import type { StoreTime } from "./store-time";

/** What every part of one scheduler shares. */
export interface Engine {
  store: CompleteStore;
  registry: Registry;
  declarations: Declarations;
  middleware: readonly Middleware[];
  writeCheckpoint: ReturnType<typeof checkpointBatcher>;
  mailboxEmptyAt: ReturnType<typeof mailboxBatcher>;
  signals: Signals;
  time: StoreTime;
  logger: Logger;
  observer: Observer;
  telemetry: Telemetry;
  /** How long a lease lasts without renewal. */
  lease: number;
  retention: Retention | null;
  /** Whether claims rotate among pairs of task type and tenant, so that one backlog cannot hold up the rest. */
  fair: boolean;
}
