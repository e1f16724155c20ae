/** What is remembered of an upload in parts. It holds no URL and no name. Later releases must still read it. */
export interface Saved {
  storageKey: string;
  uploadId: string;
  savedAt: number;
  /** Of every part that was ever begun, by its number. */
  digests: Record<number, string>;
  /** Set by a call that may have taken up this upload while another was still at work on it. */
  shared?: true;
  stage?: "confirming" | "confirmed";
}

export const PREFIX = "dueline.upload.";
const KEPT_MS = 7 * 86_400_000;

/** Stands in where there is no localStorage, so that a second call can still resume. */
const inMemory: Record<string, string> = {};

function shelf(): Record<string, string> {
  try {
    return typeof localStorage.getItem === "function" ? localStorage : inMemory;
  } catch {
    return inMemory;
  }
}

export function load(id: string): Saved | undefined {
  try {
    const saved: Saved = JSON.parse(shelf()[id] ?? "");
    return saved.digests && Date.now() - saved.savedAt < KEPT_MS ? saved : undefined;
  } catch {
    return undefined;
  }
}

export function save(id: string, saved: Omit<Saved, "savedAt">): void {
  try {
    shelf()[id] = JSON.stringify({ ...saved, savedAt: Date.now() });
  } catch {
    // A full localStorage costs only the resuming, since a stored part with no digest proves nothing.
  }
}

export function remove(id: string): void {
  delete shelf()[id];
}

export function removeExpired(): void {
  for (const id of Object.keys(shelf())) {
    if (id.startsWith(PREFIX) && !load(id)) remove(id);
  }
}
