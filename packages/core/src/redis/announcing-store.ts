import { type KeyedWrites, keyedWritesOf, withKeyedWrites } from "../stores/keyed-writes";
import { overlay } from "../stores/overlay";
import { type Signal, signalForNew } from "../stores/signal";
import type { Store, StoreSession } from "../stores/store";
import type { Link } from "./link";
import type { Outbox } from "./outbox";

/** The store's writes, each followed by word to Redis. A write that fails may still have happened, so it is too. */
export function announcingWrites(
  store: Store,
  link: Link,
  outbox: Outbox,
): Pick<Store, "insert" | "transact" | "setTypePaused" | "publish"> {
  const keyed = keyedWritesOf(store);
  const transact: Store["transact"] = async (work, options) => {
    link.warm();
    const signals: Signal[] = [];
    const noting = (session: StoreSession): StoreSession =>
      overlay(session, {
        signal(signal) {
          signals.push(signal);
          return session.signal(signal);
        },
      });
    try {
      return await store.transact((session) => work(noting(session)), options);
    } finally {
      for (const signal of signals) outbox.add(signal, options?.tx !== undefined);
    }
  };

  return {
    async insert(tasks, tx) {
      link.warm();
      let now = 0;
      try {
        now = await store.insert(tasks, tx);
        return now;
      } finally {
        outbox.add(signalForNew(tasks, now), tx !== undefined);
      }
    },

    transact: withKeyedWrites(transact, keyed && announcingKeyed(keyed, link, outbox)),

    setTypePaused: (type, paused) =>
      store
        .setTypePaused(type, paused)
        .finally(() => outbox.add({ types: [type], tenants: null, dueAt: paused ? null : 0, abort: false })),

    publish(signal) {
      outbox.add(signal);
      return store.publish(signal);
    },
  };
}

function announcingKeyed(keyed: KeyedWrites, link: Link, outbox: Outbox): KeyedWrites {
  return {
    async offer(tasks) {
      link.warm();
      let now = 0;
      try {
        const offered = await keyed.offer(tasks);
        now = offered.now;
        return offered;
      } finally {
        outbox.add(signalForNew(tasks, now));
      }
    },
    rewrite: (tasks, signal) => keyed.rewrite(tasks, signal).finally(() => outbox.add(signal)),
  };
}
