import { DuelineError, type TaskDefinition } from "@dueline/core";
import type { AdminHandlerOptions } from "@dueline/trpc-adapter/rest";

/** What `createDashboard` takes: the options of `createAdminHandler`, and how the pages are headed. */
export interface DashboardOptions<D extends TaskDefinition = TaskDefinition> extends AdminHandlerOptions<D> {
  /** Where it is mounted. Default `/admin/tasks`. */
  basePath?: string | undefined;
  /** Which of the actions that other mounts have off are on. Default: all, but with a `tenant` not `send`. */
  allow?: AdminHandlerOptions["allow"];
  /** Heads the sidebar, and ends each page's title. Default "Dueline". */
  title?: string | undefined;
  /** A link back to your app, to a path or an http(s) URL. Default none. */
  backLink?: { href: string; label: string } | undefined;
}

export function invalid(option: string, message: string): DuelineError {
  return new DuelineError("INVALID_INPUT", `${option}: ${message}`, {
    issues: [{ path: option.split("."), message }],
  });
}

const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

/** Checks the options that are the dashboard's own. `createAdminHandler` checks the rest. */
export function checkOptions({
  basePath,
  title,
  backLink,
}: Pick<DashboardOptions, "basePath" | "title" | "backLink">): void {
  if (basePath !== undefined && !(isText(basePath) && /^\/(?!\/)[^?#\s\\]*$/.test(basePath))) {
    throw invalid("basePath", "must be a path, such as /admin/tasks");
  }
  if (title !== undefined && !isText(title)) throw invalid("title", 'must be some text, such as "Acme jobs"');
  if (backLink === undefined) return;
  if (!isText(backLink?.label))
    throw invalid("backLink", 'must be like { href: "/admin", label: "Back to Acme" }');
  if (!isText(backLink.href) || !/^(\/|https?:\/\/)/i.test(backLink.href)) {
    throw invalid("backLink.href", "must be a path that starts with a slash, or an http(s) URL");
  }
}
