import type { TaskDefinition } from "@dueline/core";
import { TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { z } from "zod/v4";
import { fieldIssues } from "../errors/field-issues";
import { callback, parse, refuseExtra } from "../errors/parse";
import { invalid, toTRPCError } from "../errors/trpc-error";
import type { Resolver } from "../host";
import { forbidden, openAccess } from "../tasks/access";
import { perform } from "../tasks/actions";
import { inputSchema } from "../tasks/inputs";
import { createMount, type Mount, type MountOptions, mountOptions } from "../tasks/mount";
import type { TaskAction } from "../tasks/procedures";
import { eventStream } from "./event-stream";
import { openApiDocument } from "./openapi";
import { readBody, readQuery, refuseCrossSite } from "./request";
import { OPENAPI, type Route, routesAt } from "./routes";

/** What `createAdminHandler` takes. The router's rules apply here too, with the request as the context. */
export interface AdminHandlerOptions<D extends TaskDefinition = TaskDefinition>
  extends MountOptions<Request, D, NoInfer<D>["type"]> {
  /** Asked before the body or the database is read. Only `true` lets the request in; a `Response` is sent as it is. */
  authorize(request: Request, action: TaskAction): boolean | Response | Promise<boolean | Response>;
  /** Confines each request to a tenant. Default `"all"`. */
  tenant?: "all" | Resolver<Request> | undefined;
  /** Where it is mounted. Default `/admin/scheduler`. */
  basePath?: string | undefined;
  /** Default 2 MiB. */
  maxBodyBytes?: number | undefined;
  /** Other origins whose pages may make changes, such as `https://ops.example.com`. Default none. */
  trustedOrigins?: readonly string[] | undefined;
  /** Gets the cause of every 5xx answer, which the answer itself leaves out. Default: `console.error`. */
  onError?: ((error: unknown, request: Request) => void) | undefined;
}

const isOrigin = (text: string): boolean => URL.canParse(text) && new URL(text).origin === text;

const handlerOptions = mountOptions.extend({
  authorize: callback("a function that says whether a request is allowed: this API can change every task"),
  tenant: mountOptions.shape.tenant.optional(),
  basePath: z
    .string()
    .regex(/^\/[^?#\s]*$/, "must be a path, such as /admin/scheduler")
    .optional(),
  maxBodyBytes: z.int().min(1).optional(),
  trustedOrigins: z
    .array(z.string().refine(isOrigin, "must be an origin, such as https://ops.example.com"))
    .optional(),
  onError: callback("a function").optional(),
});

/**
 * The router's procedures as a JSON API, for callers that are not TypeScript. Mount it for every method and
 * path below `basePath`, ahead of any body parser. Throws a `DuelineError` if an option is wrong.
 */
export function createAdminHandler<D extends TaskDefinition>(
  options: AdminHandlerOptions<D>,
): (request: Request) => Promise<Response>;
export function createAdminHandler(options: AdminHandlerOptions): (request: Request) => Promise<Response> {
  refuseExtra("createAdminHandler", arguments, 1);
  parse(handlerOptions, options);
  const { authorize, maxBodyBytes = 2 * 1024 * 1024, trustedOrigins = [], onError = logError } = options;
  const basePath = (options.basePath ?? "/admin/scheduler").replace(/\/+$/, "");
  const rules = createMount({ ...options, tenant: options.tenant ?? "all" });
  const types = rules.definitions.map(({ type }) => type);

  async function handle(request: Request): Promise<Response> {
    const url = new URL(request.url);
    const { routes, id } = routesAt(url.pathname, basePath);
    const route = routes.find(
      ({ method }) => method === (request.method === "HEAD" ? "GET" : request.method),
    );
    if (!route) return wrongMethod(routes);
    if (route.method !== "GET") refuseCrossSite(request, trustedOrigins);
    const verdict = await authorize(request, route.action);
    // By shape, since a host can have two Response classes.
    if (typeof Object(verdict).headers?.get === "function") return verdict as Response;
    if (verdict !== true) return refuse(request, route.action);

    // A procedure can need a second permission, as `create` does for a key that exists.
    const mount: Mount<Request> = {
      ...rules,
      asksPerTask: false,
      authorize: (_, action) => action === route.action || authorize(request, action),
    };
    if (route === OPENAPI) {
      await openAccess(mount, request);
      return answer(openApiDocument(mount, basePath), 200);
    }
    const fields =
      route.method === "GET"
        ? readQuery(url.searchParams, inputSchema(mount, route.action), types)
        : await readChange(request, url, maxBodyBytes);
    const result = await perform(mount, {
      action: route.action,
      ctx: request,
      input: withId(fields, route, id),
      signal: request.signal,
    });
    if (route.action === "onChange") return eventStream(result as AsyncIterable<unknown>);
    const created = route.action === "create" && { Location: `${basePath}/${Object(result).id}` };
    return answer(result, route.status ?? 200, created || {});
  }

  return async (request) => {
    const response = await handle(request).catch((thrown: unknown) => {
      const error = toTRPCError(thrown);
      if (getHTTPStatusCodeFromError(error) >= 500) onError(error.cause ?? error, request);
      return failure(error);
    });
    if (request.method !== "HEAD") return response;
    await response.body?.cancel?.();
    return new Response(null, response);
  };
}

/** An ignored `?dryRun=true` would replay in earnest, so a change takes no query at all. */
async function readChange(request: Request, url: URL, maxBytes: number): Promise<Record<string, unknown>> {
  const [stray] = url.searchParams.keys();
  if (stray !== undefined) throw invalid(stray.slice(0, 60), "belongs in the JSON body, not in the URL");
  return readBody(request, maxBytes);
}

function withId(fields: Record<string, unknown>, { idField = "id" }: Route, id: string | undefined): object {
  if (id === undefined) return fields;
  if ((fields[idField] ?? id) !== id) throw invalid(idField, "differs from the id in the URL. Leave it out");
  return { ...fields, [idField]: id };
}

function refuse({ headers }: Request, action: TaskAction): Response {
  if (headers.has("authorization") || headers.has("cookie")) return failure(forbidden(action));
  const error = new TRPCError({ code: "UNAUTHORIZED", message: "This API needs credentials." });
  return failure(error, { "WWW-Authenticate": "Bearer" });
}

function wrongMethod(routes: readonly Route[]): Response {
  const allowed = routes.map(({ method }) => method).join(", ");
  return failure(new TRPCError({ code: "METHOD_NOT_SUPPORTED", message: `Use ${allowed} here.` }), {
    Allow: allowed,
  });
}

function failure(error: TRPCError, headers?: Record<string, string>): Response {
  const { code, message } = error;
  return answer(
    { error: { code, message, issues: fieldIssues(error) } },
    getHTTPStatusCodeFromError(error),
    headers,
  );
}

function answer(body: unknown, status: number, headers?: Record<string, string>): Response {
  // Not `Response.json`, which the polyfill that remix-serve installs does not have.
  return new Response(JSON.stringify(body), {
    status,
    headers: {
      "Content-Type": "application/json",
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
      ...headers,
    },
  });
}

function logError(error: unknown): void {
  console.error("Dueline's admin API could not answer a request:", error);
}
