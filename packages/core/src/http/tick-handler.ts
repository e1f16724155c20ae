import { type Logger, readLogger } from "../engine/observe/logger";
import type { TaskDefinition } from "../input/definition";
import { readBoolean, readFields } from "../input/fields";
import { refuseExtra } from "../rules/arguments";
import { processesOf, type TickOptions } from "../scheduler/processes";
import type { Scheduler } from "../scheduler/scheduler";
import { bearerCheck } from "./bearer";
import { failure, json, methodNotAllowed, unauthorized } from "./responses";

/** What `createTickHandler` takes. The options of `tick` are passed on to it. */
export interface TickHandlerOptions<Type extends string = string> extends TickOptions<Type> {
  /** What callers send as `Authorization: Bearer <secret>`. If it is `undefined` or blank, no handler is made. */
  secret: string | undefined;
  /** GET ticks too, for Vercel's cron, and health moves to `GET ?health`. Default false. */
  tickOnGet?: boolean | undefined;
  /** Gets the cause of each 500 and 503. Default: JSON lines on stderr. */
  logger?: Logger | undefined;
}

/** The JSON that GET answers with. Instants are ISO strings, and the fields are those of `stats`. */
export interface TickHealth {
  now: string;
  lastTickAt: string | null;
  dueTasksCount: number;
  /** Milliseconds since the oldest due task fell due, or `null` if none is due. */
  lateness: { oldestDue: number | null };
  unhandledTypes: string[];
}

const OPTIONS = [
  "secret",
  "tickOnGet",
  "logger",
  "budget",
  "lookahead",
  "concurrency",
  "types",
  "dispatcher",
];

/**
 * An endpoint for an outside clock to call. With the secret, POST runs a tick and answers with its summary,
 * and GET reports health. It answers 401 without the secret, and 503 while the database is down.
 */
export function createTickHandler<D extends TaskDefinition>(
  scheduler: Scheduler<D>,
  options: TickHandlerOptions<NoInfer<D["type"]>>,
): (request: Request) => Promise<Response> {
  refuseExtra("createTickHandler", arguments, 2);
  const processes = processesOf(scheduler);
  const fields = readFields(options, OPTIONS);
  const isAuthorized = bearerCheck(fields.secret);
  const tickOnGet = readBoolean(fields.tickOnGet, "tickOnGet");
  const logger = readLogger(fields.logger);
  const { budget, lookahead, concurrency, types, dispatcher } = options;
  const tickOptions = { budget, lookahead, concurrency, types, dispatcher };
  processes.readTick(tickOptions);

  async function health(): Promise<TickHealth> {
    // Health shows no history, so it asks for the least.
    const stats = await scheduler.stats({ type: types, period: "1s" });
    return {
      now: stats.now.toISOString(),
      lastTickAt: stats.lastTickAt?.toISOString() ?? null,
      dueTasksCount: stats.dueTasksCount,
      lateness: { oldestDue: stats.lateness.oldestDue },
      unhandledTypes: stats.unhandledTypes,
    };
  }

  async function answer({ method, url, headers }: Request): Promise<Response> {
    if (!isAuthorized(headers.get("authorization"))) return unauthorized();
    if (!["GET", "HEAD", "POST"].includes(method)) return methodNotAllowed();
    const ticks =
      method === "POST" || (method === "GET" && tickOnGet && !new URL(url).searchParams.has("health"));
    try {
      // The request's signal is not passed on: a trigger that hangs up must not abort runs.
      return json(200, await (ticks ? scheduler.tick(tickOptions) : health()));
    } catch (error) {
      logger.error({ err: error }, ticks ? "a tick failed" : "a health check failed");
      return failure(error);
    }
  }

  return async (request) => {
    const response = await answer(request);
    return request.method === "HEAD" ? new Response(null, response) : response;
  };
}
