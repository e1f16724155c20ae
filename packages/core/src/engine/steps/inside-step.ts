import { AsyncLocalStorage } from "node:async_hooks";

/** A step whose work is under way. */
export interface Inside {
  name: string;
  /** Whether it has looked at its signal, or a step around it has, whose signal it may be using. */
  isWatching(): boolean;
  /** Stops waiting for the work, which is itself waiting for something that will never answer. */
  abandon(error: unknown): void;
}

const storage = new AsyncLocalStorage<Inside & { owner: object | undefined }>();
let users = 0;

/** Calls a step's work, such that whatever it calls can tell that it is inside it. */
export function inside(
  owner: object,
  { name, isWatching }: Omit<Inside, "abandon">,
  work: () => unknown,
): Promise<unknown> {
  return new Promise((resolve, abandon) => {
    const step = { owner: owner as object | undefined, name, isWatching, abandon };
    const ending = (settle: (value: unknown) => void) => (value: unknown) => {
      step.owner = undefined;
      settle(value);
    };
    try {
      storage.run(step, () => Promise.resolve(work())).then(ending(resolve), ending(abandon));
    } catch (error) {
      ending(abandon)(error);
    }
  });
}

/** The step of `owner`'s whose work is calling. */
export function callingStep(owner: object): Inside | undefined {
  const step = storage.getStore();
  return step?.owner === owner ? step : undefined;
}

/** Before Node 24 a storage slows every promise in the process, so it is on only while some run has steps. */
export function trackSteps(): () => void {
  users++;
  return () => {
    if (--users === 0) storage.disable();
  };
}
