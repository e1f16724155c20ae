import type { Engine } from "../../engine/engine";
import { after } from "../../engine/timers";
import { optional, readFields, readFunction } from "../../input/fields";
import type { Scope } from "../../stores/reader";
import { ANYTHING, type Signal } from "../../stores/signal";

/** Watchers are told at most this often. */
const COALESCE = 200;
/** Where the store cannot listen, anything may have changed after this long. */
const DEAF_PERIOD = 3000;

interface Watcher {
  scope: Scope;
  listener(): unknown;
  onClose: (() => unknown) | undefined;
}

/** Tells watchers that tasks have changed, through one subscription that lasts while there are any. */
export class Watchers {
  readonly #engine: Engine;
  readonly #all = new Set<Watcher>();
  readonly #stale = new Set<Watcher>();
  #unsubscribe: (() => void) | undefined;
  #cancelPause: (() => void) | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(scope: Scope, listener: unknown, options: unknown): () => void {
    const onClose = optional(readFields(options, ["onClose"]).onClose, (input) =>
      readFunction(input, "onClose"),
    );
    const watcher = { scope, listener: readFunction(listener, "listener"), onClose };
    this.#all.add(watcher);
    this.#unsubscribe ??= this.#subscribe();
    return () => {
      this.#stale.delete(watcher);
      if (this.#all.delete(watcher) && this.#all.size === 0) this.close();
    };
  }

  close(): void {
    const open = [...this.#all];
    this.#all.clear();
    this.#stale.clear();
    this.#unsubscribe?.();
    this.#cancelPause?.();
    this.#unsubscribe = this.#cancelPause = undefined;
    for (const { onClose } of open) if (onClose) this.#call(onClose);
  }

  #subscribe(): () => void {
    const hear = (signal: Signal): void => this.#hear(signal);
    const local = this.#engine.signals.subscribe(hear);
    const remote = this.#engine.store.listen(hear);
    const timer = remote ? undefined : setInterval(hear, DEAF_PERIOD, ANYTHING);
    return () => {
      local();
      remote?.();
      clearInterval(timer);
    };
  }

  #hear({ tenants, types }: Signal): void {
    for (const watcher of this.#all) {
      const { scope } = watcher;
      if (scope.tenant !== undefined && tenants?.includes(scope.tenant) === false) continue;
      if (scope.types?.some((type) => types?.includes(type) ?? true) === false) continue;
      this.#stale.add(watcher);
    }
    if (!this.#cancelPause) this.#tell();
  }

  #tell(): void {
    const stale = [...this.#stale];
    this.#stale.clear();
    this.#cancelPause = stale.length > 0 ? after(COALESCE, () => this.#tell()) : undefined;
    for (const { listener } of stale) this.#call(listener);
  }

  #call(listener: () => unknown): void {
    (async () => listener())().catch((err) => this.#engine.logger.error({ err }, "A watcher threw"));
  }
}
