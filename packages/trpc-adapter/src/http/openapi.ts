import { z } from "zod/v4";
import { describeType } from "../tasks/describe";
import { inputSchema } from "../tasks/inputs";
import type { Mount } from "../tasks/mount";
import type { TypeDescription } from "../tasks/procedures";
import { ANSWERS, ref } from "./answers";
import { ROUTES, type Route } from "./routes";
import { components, createdPayloads, sentEvents } from "./type-schemas";

type Json = Record<string, unknown>;

const json = (schema: unknown): Json => ({ content: { "application/json": { schema } } });
const EVENTS = { content: { "text/event-stream": { schema: { type: "string" } } } };

/** OpenAPI 3.1 for one mount, from the procedures' input schemas and the schemas of its types. */
export function openApiDocument(mount: Mount, basePath: string): Json {
  const types = mount.definitions.map(describeType);
  const paths: Record<string, Json> = {};
  for (const route of ROUTES.filter(({ action }) => !mount.off.includes(action))) {
    paths[route.path] = {
      ...paths[route.path],
      [route.method.toLowerCase()]: operation(mount, route, types),
    };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Dueline admin API", version: "1" },
    servers: [{ url: basePath || "/" }],
    paths,
    components: { schemas: components(types) },
  };
}

function operation(mount: Mount, route: Route, types: readonly TypeDescription[]): Json {
  const { action, method, idField = "id" } = route;
  const input = z.toJSONSchema(inputSchema(mount, action), { io: "input" });
  const fields = Object.entries(input.properties ?? {}).filter(
    ([name]) => name !== idField && name !== "direction",
  );
  const required = input.required?.filter((name) => name !== idField) ?? [];
  const body = {
    type: "object",
    properties: Object.fromEntries(fields),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
    ...(action === "create" && createdPayloads(types)),
    ...(action === "send" && sentEvents(types)),
  };
  const hasBody = method !== "GET" && fields.length > 0;
  return {
    operationId: route.name ?? action,
    summary: route.summary,
    parameters: [
      ...(route.path.includes("{id}")
        ? [{ name: "id", in: "path", required: true, schema: { type: "string" } }]
        : []),
      ...(method === "GET"
        ? fields.map(([name, schema]) => ({ name, in: "query", required: required.includes(name), schema }))
        : []),
    ],
    ...(hasBody && {
      requestBody: { required: true, ...json(body) },
    }),
    responses: {
      [route.status ?? 200]: {
        description: "Done",
        ...(action === "onChange" ? EVENTS : json(ANSWERS[action] ?? ref("Task"))),
      },
      default: { description: "Refused or failed", ...json(ref("Error")) },
    },
  };
}
