import type { MeterProvider, Tracer } from "@opentelemetry/api";
import type { Registry } from "../../input/registry";
import { providers } from "../../input/trace";
import type { CompleteStore } from "../../stores/complete";
import type { Clock } from "../../stores/store";
import { type Backlog, Meters } from "./meters";

const SCOPE = "dueline";

interface Sources {
  store: CompleteStore;
  registry: Registry;
  time: Clock;
}

/** One scheduler's hold on OpenTelemetry. With no provider registered, `tracer` and `meters` stay unset. */
export class Telemetry {
  tracer: Tracer | undefined;
  meters: Meters | undefined;
  readonly #sources: Sources;
  #meterProvider: MeterProvider | undefined;
  #claimers = 0;
  #claimedLately = false;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** Called once for each batch of tasks, since the app can register its providers at any time. */
  refresh(): void {
    const { trace, metrics } = providers() ?? {};
    this.tracer = trace?.getTracer(SCOPE);
    if (metrics === this.#meterProvider) return;
    this.meters?.close();
    this.#meterProvider = metrics;
    this.meters = metrics && new Meters(metrics.getMeter(SCOPE), () => this.#readBacklog());
  }

  /**
   * The backlog is read only while a worker or tick is at work, and once after, so that measuring it never
   * keeps a database awake. Returns a function to call when this one ends.
   */
  watchBacklog(): () => void {
    this.#claimers++;
    return () => {
      this.#claimers--;
      this.#claimedLately = true;
    };
  }

  close(): void {
    this.meters?.close();
  }

  async #readBacklog(): Promise<Backlog | null> {
    if (this.#claimers === 0 && !this.#claimedLately) return null;
    this.#claimedLately = false;
    const { store, registry, time } = this.#sources;
    const [types, now] = [registry.all().map(({ type }) => type), time.now()];
    const { due } = await store.tally({ types, now, since: now, bucket: 1000 });
    const each = types.map((type) => {
      const { count = 0, oldest = now } = due.find((group) => group.type === type) ?? {};
      return { type, count, age: now - oldest };
    });
    return { at: now, types: each };
  }
}
