import type { Redis } from "ioredis";
import { Wakeup } from "../engine/timers";
import { ANYTHING, parseSignal, type Signal } from "../stores/signal";
import { Link, type LinkSettings, RETRY_AFTER } from "./link";

const PING_EVERY = 3000;

/** Makes watchers look again, and wakes no worker. */
const MAYBE_CHANGED: Signal = { types: null, tenants: null, dueAt: null, abort: false };

/**
 * Hears a channel until the returned function is called, on a connection that replaces itself. When Redis
 * is the `only` source of signals, writes made without it go unheard, so watchers are still prompted.
 */
export function subscribe(
  settings: LinkSettings,
  { channel, only }: { channel: string; only: boolean },
  hear: (signal: Signal) => void,
): () => void {
  const link = new Link(settings);
  const wakeup = new Wakeup();
  const prompting = only ? setInterval(hear, PING_EVERY, MAYBE_CHANGED) : undefined;
  let stopped = false;
  let current: Redis | undefined;

  // Subscribing again is the ping: it is harmless, and proves the one thing that matters.
  async function listen(client: Redis): Promise<true> {
    await client.subscribe(channel);
    if (client === current || stopped) return true;
    current = client;
    client.on("message", (_channel, text) => hear(parseSignal(text)));
    client.on("end", () => wakeup.wake());
    // Whatever was sent while nobody listened is gone.
    hear(ANYTHING);
    return true;
  }

  void (async () => {
    while (!stopped) {
      const listening = await link.ask(listen);
      if (!stopped) await wakeup.wait(listening ? PING_EVERY : RETRY_AFTER);
    }
  })();

  return () => {
    stopped = true;
    clearInterval(prompting);
    link.close();
    wakeup.wake();
  };
}
