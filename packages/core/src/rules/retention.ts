/** The ages, in milliseconds, at which history is pruned. */
export interface Retention {
  /** For succeeded runs and completed tasks. */
  succeeded: number;
  /** For other runs and other finished tasks. */
  other: number;
}

/** An age of over 3,000 years, which nothing reaches and which PostgreSQL can still subtract from the present. */
const FOR_EVER = 1e14;

export const KEEP_EVERYTHING: Retention = { succeeded: FOR_EVER, other: FOR_EVER };

/** What a type's definition asks of every process, including those that do not have it. */
export interface TypeRecord {
  type: string;
  /** The ages that it sets in place of the scheduler's, or `null` if it sets none. */
  retention: Partial<Retention> | null;
  /** Whether it has an `onFailure`. */
  hasHook: boolean;
}
