/** A claim to be working on something, which other calls in this page and in other tabs can see. */
export interface Presence {
  /** Whether any other call has the same claim. Undefined if none in this page has, and tabs cannot be asked. */
  hasCompany(): Promise<boolean | undefined>;
  /** Can be repeated. */
  leave(): Promise<void>;
}

const inThisPage = new Set<{ name: string }>();

/** Tabs see each other through a shared Web Lock, which the browser releases however a tab ends. */
export async function enter(name: string): Promise<Presence> {
  const claim = { name };
  inThisPage.add(claim);
  const release = await holdLock(name);
  return {
    async hasCompany() {
      if ([...inThisPage].some((other) => other !== claim && other.name === name)) return true;
      const locks = release && (await navigator.locks.query().catch(() => undefined));
      const own = inThisPage.has(claim) ? 1 : 0;
      return locks?.held && locks.held.filter((lock) => lock.name === name).length > own;
    },
    async leave() {
      inThisPage.delete(claim);
      await release?.();
    },
  };
}

/** Gives the function that releases the lock, or undefined where there are no Web Locks or they are denied. */
function holdLock(name: string): Promise<(() => Promise<unknown>) | undefined> {
  return new Promise((granted) => {
    if (!globalThis.navigator?.locks) return granted(undefined);
    const hold = (): Promise<void> =>
      new Promise((release) =>
        granted(() => {
          release();
          return released;
        }),
      );
    const released: Promise<unknown> = navigator.locks
      .request(name, { mode: "shared" }, hold)
      .catch(() => granted(undefined));
  });
}
