import type { FieldIssue } from "@dueline/core";
import type { Action, Input, Output } from "./types";

/** The path that the dashboard is mounted at, with no slash at its end. */
export const ROOT: string = new URL(
  document.documentElement.dataset.root ?? "/",
  location.href,
).pathname.slice(0, -1);

/** Each procedure's route in the admin API. */
const ROUTES: Record<Action, string> = {
  list: "GET /",
  byId: "GET /{id}",
  explain: "GET /{id}/explain",
  steps: "GET /{id}/steps",
  children: "GET /{id}/children",
  send: "POST /{id}/actions/send",
  runs: "GET /runs",
  stats: "GET /stats",
  types: "GET /types",
  previewSchedule: "GET /preview",
  failures: "GET /failures",
  outcomes: "GET /outcomes",
  usage: "GET /usage",
  workers: "GET /workers",
  onChange: "GET /changes",
  create: "POST /",
  update: "PUT /{id}",
  delete: "DELETE /{id}",
  runNow: "POST /{id}/actions/run",
  disable: "POST /{id}/actions/pause",
  enable: "POST /{id}/actions/resume",
  cancel: "POST /{id}/actions/cancel",
  resetRetries: "POST /{id}/actions/reset-retries",
  replay: "POST /replay",
  cancelMany: "POST /cancel-many",
  deleteMany: "POST /delete-many",
  pauseMany: "POST /pause-many",
  resumeMany: "POST /resume-many",
  runMany: "POST /run-many",
  pauseType: "POST /types/pause",
  resumeType: "POST /types/resume",
};

class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly issues: readonly FieldIssue[] = [],
  ) {
    super(message);
  }
}

/** Sends a request below `/api`, and rejects with an `ApiError` unless it succeeds. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`${ROOT}/api${path}`, { ...init, redirect: "manual" }).catch(
    (error: unknown) => {
      throw init?.signal?.aborted ? error : new ApiError("OFFLINE", "The server cannot be reached.");
    },
  );
  if (response.ok) return response;
  // A host sends a reader whose session has ended to its sign-in page.
  if (response.type === "opaqueredirect" || response.status === 401) {
    throw new ApiError("UNAUTHORIZED", "You have been signed out. Load the page again to sign in.");
  }
  const { error } = Object(await response.json().catch(() => null));
  throw new ApiError(
    error?.code ?? "UNKNOWN",
    error?.message ?? `The server answered ${response.status}.`,
    error?.issues,
  );
}

export async function call<Name extends Action>(
  action: Name,
  input: Input<Name>,
  signal?: AbortSignal,
): Promise<Output<Name>> {
  const [method, route = ""] = ROUTES[action].split(" ");
  const fields = { ...Object(input) };
  // Some hosts redirect a path that ends in a slash.
  const path = route.replace("{id}", () => encodeURIComponent(fields.id)).replace(/\/$/, "");
  if (route.includes("{id}")) delete fields.id;
  const response =
    method === "GET"
      ? await request(`${path}?${toQuery(fields)}`, { signal })
      : await request(path, {
          method,
          headers: { "Content-Type": "application/json" },
          body: JSON.stringify(fields),
        });
  return withDates(await response.json(), "") as Output<Name>;
}

function toQuery(fields: Record<string, unknown>): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values ?? []].flat())
      query.append(name, value instanceof Date ? value.toISOString() : String(value));
  }
  return query;
}

const TIMES = /^(at|now|since|until|anchor|next|scheduledFor|\w+At)$/;
/** What users' code wrote stays as it is, whatever its fields are called. */
const USERS_OWN = /^(payload|\w+Schema|result|progress|data)$/;

function withDates(value: unknown, name: string): unknown {
  if (USERS_OWN.test(name)) return value;
  if (typeof value === "string") return TIMES.test(name) ? new Date(value) : value;
  if (Array.isArray(value)) return value.map((item) => withDates(item, name));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, withDates(inner, field)]));
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof ApiError ? error.code : undefined;
}

/** Finds the message for a field, such as "cron" or "payload.to", or for anything inside it. */
export type ErrorAt = (field: string) => string | undefined;

export function errorsOf(error: unknown, more: readonly FieldIssue[] = []): ErrorAt {
  const issues = [...more, ...(error instanceof ApiError ? error.issues : [])];
  return (field) => issues.find(({ path }) => `${path.join(".")}.`.startsWith(`${field}.`))?.message;
}
