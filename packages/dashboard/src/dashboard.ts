import type { TaskDefinition } from "@dueline/core";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { checkOptions, type DashboardOptions, invalid } from "./options";
import { asset, json, page, refusal } from "./responses";
import { allowed, readSession } from "./session";

const PAGES = /^(|\/(recurring|failures|runs|types|workers)|\/tasks(\/[^/]+(\/edit)?)?)\/?$/;

/**
 * The dashboard's pages, assets and data, for every method and path below `basePath`. Whoever `authorize`
 * lets `list` can open it. Throws a `DuelineError` if an option is wrong.
 */
export function createDashboard<D extends TaskDefinition>(
  options: DashboardOptions<D>,
): (request: Request) => Promise<Response>;
export function createDashboard(options: DashboardOptions): (request: Request) => Promise<Response> {
  if (typeof arguments[1] === "object")
    throw invalid(
      "createDashboard",
      "takes all its options in one object, and would ignore the argument after it",
    );
  const { title = "Dueline", backLink, basePath, ...rules } = { ...options };
  checkOptions({ basePath, title, backLink });
  const base = new URL(basePath ?? "/admin/tasks", "http://localhost").pathname.replace(/\/+$/, "");
  const { trustedOrigins = [], onError = logError } = rules;
  const authorize =
    typeof rules.authorize === "function" ? catchingResponses(rules.authorize) : rules.authorize;
  // All data passes through the admin API, so the access rules are the router's own.
  const api = createAdminHandler({
    ...rules,
    authorize,
    allow: rules.allow ?? allowed(rules),
    onError,
    basePath: `${base}/api`,
  });

  async function handle(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    if (!`${pathname}/`.startsWith(`${base}/`)) {
      return refusal(404, `This dashboard's basePath is ${base}. Mount it there, or change basePath.`);
    }
    const path = pathname.slice(base.length);
    const isData = `${path}/`.startsWith("/api/");
    // A link from an alert must open a page, and a page holds no data.
    if (isData && isFromElsewhere(request, trustedOrigins)) {
      return refusal(
        403,
        "A page on another origin cannot use this dashboard, unless it is in trustedOrigins.",
      );
    }
    const isSession = path === "/api/session";
    if (isData && !isSession) return api(request);
    const methods = ["GET", "HEAD", ...(isSession ? ["POST"] : [])];
    if (!methods.includes(request.method))
      return refusal(405, "Use GET here.", { Allow: methods.join(", ") });

    const verdict = await authorize(request, "list");
    if (isResponse(verdict)) return verdict;
    if (verdict !== true)
      return refusal(403, "You are not allowed to see this dashboard. Are you signed in?");
    if (isSession) return json(await readSession(options, request));
    if (path.startsWith("/assets/")) return asset(request, path.slice("/assets/".length));
    if (!PAGES.test(path))
      return refusal(404, `There is no such page. The dashboard begins at ${base || "/"}`);
    const root =
      path === "" ? `./${base.split("/").at(-1)}/` : `./${"../".repeat(path.split("/").length - 2)}`;
    return page(request, { root, title });
  }

  return async (request) => {
    const response = await handle(request).catch((error: unknown) => {
      onError(error, request);
      return refusal(500, "Something went wrong on the server.");
    });
    return request.method === "HEAD" ? new Response(null, response) : response;
  };
}

/** By shape, since a host can have two Response classes. */
function isResponse(value: unknown): value is Response {
  return typeof Object(value).headers?.get === "function" && typeof Object(value).status === "number";
}

/** A Remix app's own check throws its redirect. */
function catchingResponses(authorize: DashboardOptions["authorize"]): DashboardOptions["authorize"] {
  return async (request, action) => {
    try {
      return await authorize(request, action);
    } catch (thrown) {
      if (isResponse(thrown)) return thrown;
      throw thrown;
    }
  };
}

/** The admin API refuses other sites' changes. Here their reads are refused too. */
function isFromElsewhere({ headers }: Request, trustedOrigins: readonly string[]): boolean {
  if (trustedOrigins.includes(headers.get("origin") ?? "")) return false;
  return ["cross-site", "same-site"].includes(headers.get("sec-fetch-site") ?? "");
}

function logError(error: unknown): void {
  console.error("Dueline's dashboard could not answer a request:", error);
}
