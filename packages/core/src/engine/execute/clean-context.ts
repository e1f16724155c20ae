import { AsyncResource } from "node:async_hooks";

const NAME = "dueline.run";

// An AsyncResource inherits its maker's AsyncLocalStorage values, and this module may load during a request.
// Node has no call that clears them all, so this clears the hidden fields where its versions keep them.
const root = new AsyncResource(NAME);
for (const key of Object.getOwnPropertySymbols(root)) {
  if (key.description === "kResourceStore" || key.description === "context_frame")
    Reflect.set(root, key, undefined);
}

/** Calls `work` with nothing in any AsyncLocalStorage. What it enters does not outlive it. */
export function inCleanContext<T>(work: () => T): T {
  return root.runInAsyncScope(() => new AsyncResource(NAME).runInAsyncScope(work));
}
