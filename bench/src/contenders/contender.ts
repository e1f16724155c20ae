/** Where a trial's servers are. The database is its own. */
export interface Servers {
  databaseUrl: string;
  redisUrl: string;
}

export interface Payload {
  n: number;
}

/** Makes the tasks like an app's: of many types and tenants, with keys, two priorities, 400 bytes and a result. */
export interface App {
  types: number;
  /** Only Dueline has this. */
  fair?: boolean;
  /** Only Dueline has this: every definition's `retention`. */
  retention?: { succeeded: 0 };
}

const TENANTS = 500;
const NOTE = "Please find the invoice for your last order attached. ".repeat(6);

export function typesOf({ types }: App): string[] {
  return Array.from({ length: types }, (_, index) => `app.task-${index}`);
}

/** An app's task number `n`. Its type, tenant and priority do not depend on each other. */
export function appTask({ n }: Payload, { types }: App) {
  const tenant = `tenant-${n % TENANTS}`;
  return {
    type: `app.task-${(Math.floor(n / TENANTS) + n) % types}`,
    tenant,
    key: `order-${n}`,
    urgent: n % 7 === 0,
    payload: { n, to: `user-${n}@example.com`, tenant, note: NOTE },
  };
}

export const resultOf = ({ n }: Payload): object => ({ sent: true, messageId: `message-${n}` });

/** One scheduler, behind the few operations that the loads need. */
export interface Contender {
  add(payload: Payload, at?: Date): Promise<unknown>;
  /** `ahead` makes them due `later`, at a higher priority than the rest. */
  addMany(payloads: Payload[], options?: { ahead: boolean }): Promise<unknown>;
  /** Starts one worker, with a concurrency of 100. */
  work(handler: (payload: Payload) => unknown): Promise<void>;
  /** Once every handler has run: whether their results are committed. It must be a cheap question. */
  committed(): Promise<boolean>;
  close(): Promise<void>;
}

export const CONCURRENCY = 100;

/** A different instant for each task, from a day ahead. */
export function later({ n }: Payload): Date {
  return new Date(Date.now() + 86_400_000 + n * 100);
}
