import type { Redis } from "ioredis";
import type { Logger } from "../engine/observe/logger";
import { type Acceleration, type Accelerator, ATTACH } from "../engine/processes/accelerator";
import { within } from "../engine/timers";
import { invalid, show } from "../errors";
import { type Fields, optional, readBoolean, readFields, readPeriod, readText } from "../input/fields";
import { loadPeer } from "../optional-peer";
import { refuseExtra } from "../rules/arguments";
import type { Duration } from "../rules/duration";
import { completeStore } from "../stores/complete";
import { overlay } from "../stores/overlay";
import type { Store } from "../stores/store";
import { announcingWrites } from "./announcing-store";
import { keysFor } from "./keys";
import { type Create, type Driver, Health, Link } from "./link";
import { Outbox } from "./outbox";
import { subscribe } from "./subscription";
import { TickGate } from "./tick-gate";

/** Give `url` or `client`. */
export interface RedisAcceleratorOptions {
  /** A `redis://` or `rediss://` URL. */
  url?: string | undefined;
  /** The app's ioredis client. Dueline opens its own connections with its settings, and never closes it. */
  client?: { duplicate(): unknown } | undefined;
  /** Begins every key and channel. All of one app's processes need the same. Default `dueline`. */
  prefix?: string | undefined;
  /** The longest that ticks go without asking the database. Default 10 minutes. */
  maxStaleness?: Duration | undefined;
  /** How long after a write with `tx` ticks keep asking the database, for its commit. Default 1 minute. */
  commitWindow?: Duration | undefined;
  /** A tick skips while another with the same types is at work. Default true. */
  tickLock?: boolean | undefined;
  /** How long to wait for Redis before going on without it. Default 1 second. */
  timeout?: Duration | undefined;
}

interface Settings {
  driver: Driver;
  prefix: string | undefined;
  maxStaleness: number;
  commitWindow: number;
  tickLock: boolean;
  timeout: number;
}

const OPTIONS = ["url", "client", "prefix", "maxStaleness", "commitWindow", "tickLock", "timeout"];

/**
 * For `createScheduler({ redis })`: idle ticks make no query, overlapping ticks skip, and workers wake
 * without LISTEN. The database stays the only truth. It connects on first use, and needs `ioredis`.
 */
export function redisAccelerator(options: RedisAcceleratorOptions): Accelerator {
  refuseExtra("redisAccelerator", arguments, 1);
  const fields = readFields(options, OPTIONS);
  const timeout = readPeriod(fields.timeout ?? "1s", "timeout");
  const settings: Settings = {
    driver: readDriver(fields, timeout),
    prefix: optional(fields.prefix, (prefix) => readText(prefix, "prefix", { length: 100 }).trim()),
    maxStaleness: Math.ceil(readPeriod(fields.maxStaleness ?? "10m", "maxStaleness")),
    commitWindow: Math.ceil(readPeriod(fields.commitWindow ?? "1m", "commitWindow")),
    tickLock: readBoolean(fields.tickLock ?? true, "tickLock"),
    timeout,
  };
  return { [ATTACH]: (store, logger) => attach(settings, store, logger) };
}

function attach(settings: Settings, store: Store, logger: Logger): Acceleration {
  const { driver, timeout } = settings;
  const linking = { driver, timeout, health: new Health(logger) };
  const link = new Link(linking);
  const keys = keysFor(store, settings.prefix);
  const outbox = new Outbox(link, keys, settings.commitWindow);
  const gate = new TickGate({ ...settings, store: completeStore(store), link, outbox, keys });
  return {
    check: async () => void (await driver()),
    admit: (tick) => gate.admit(tick),
    store: overlay(store, {
      ...announcingWrites(store, link, outbox),
      fleet: (caller) => gate.fleet(caller),
      listen(hear) {
        const direct = store.listen(hear);
        const unsubscribe = subscribe(linking, { channel: keys.channel, only: !direct }, hear);
        return () => {
          direct?.();
          unsubscribe();
        };
      },
      async close() {
        await within(timeout, outbox.flush());
        outbox.close();
        link.close();
        await store.close();
      },
    }),
  };
}

function readDriver(fields: Fields, timeout: number): Driver {
  const { url, client } = fields;
  if (client !== undefined) {
    if (url !== undefined) throw invalid("client", "cannot be combined with url");
    const { duplicate, defineCommand, isCluster } = Object(client);
    if (typeof duplicate !== "function" || typeof defineCommand !== "function") {
      throw invalid("client", `must be an ioredis client, not ${show(client)}`);
    }
    if (isCluster) throw invalid("client", "is a Cluster, which is not supported. Give one Redis");
    const create = duplicator(client as Redis, timeout);
    return async () => create;
  }
  // An app is often built where its variables are not set, so a blank `url` is no error until Redis is used.
  if (!("url" in fields) || String(url ?? "").trim() !== "") readUrl(url);
  let loading: Promise<typeof import("ioredis")> | undefined;
  return async () => {
    const address = readUrl(url);
    loading ??= loadPeer("ioredis", () => import("ioredis"));
    // The class has no name of its own among the exports of older releases.
    const { default: Redis } = await loading;
    return (options) => new Redis(address, options);
  };
}

/**
 * Copies the app's client. ioredis asks its Sentinels in order and waits for a silent one for ever, so each
 * is given half of the time. Each connection also begins with the next, in case several are silent.
 */
function duplicator(client: Redis, timeout: number): Create {
  const sentinels = client.options?.sentinels;
  if (!sentinels?.length) return (options) => client.duplicate(options);
  const patience = Math.ceil(timeout / 2);
  let made = 0;
  return (options) => {
    const first = made++ % sentinels.length;
    return client.duplicate({
      ...options,
      sentinels: [...sentinels.slice(first), ...sentinels.slice(0, first)],
      sentinelCommandTimeout: patience,
      connectTimeout: patience,
      sentinelRetryStrategy: () => null,
    });
  };
}

function readUrl(input: unknown): string {
  if (typeof input !== "string" || input.trim() === "") {
    throw invalid("url", "is missing. Give a redis:// URL (is REDIS_URL set?), or give client");
  }
  // ioredis turns TLS on only for a scheme in lower case.
  const url = input.trim().replace(/^rediss?:/i, (scheme) => scheme.toLowerCase());
  // It is not shown, because it holds a password.
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) {
    throw invalid("url", "must be a URL that starts with redis:// or rediss://");
  }
  return url;
}
