import type { Lease } from "./record";

/**
 * With an outside queue, a dispatcher claims tasks and runs none, and a consumer runs tasks and claims
 * none. The role begins the worker's id, where a host's name could not put a slash.
 */
export type Role = "dispatcher" | "consumer";

export function idPrefix(role: Role): string {
  return `${role}/`;
}

export function hasRole(workerId: string, role: Role): boolean {
  return workerId.startsWith(idPrefix(role));
}

/** Whether a lease is a dispatcher's: its task is waiting in the queue, and no run has begun. */
export function isQueued(lease: Lease | null): boolean {
  return lease !== null && hasRole(lease.worker, "dispatcher");
}
