import { z } from "zod/v4";
import { describeType } from "../tasks/describe";
import { inputSchema } from "../tasks/inputs";
import type { Mount } from "../tasks/mount";
import { ANSWERS, COMPONENTS, ref } from "./answers";
import { ROUTES, type Route } from "./routes";

type Json = Record<string, unknown>;

const json = (schema: unknown): Json => ({ content: { "application/json": { schema } } });
const EVENTS = { content: { "text/event-stream": { schema: { type: "string" } } } };

/** OpenAPI 3.1 for one mount, from the procedures' input schemas and the payload schemas of its types. */
export function openApiDocument(mount: Mount, basePath: string): Json {
  const paths: Record<string, Json> = {};
  for (const route of ROUTES.filter(({ action }) => !mount.off.includes(action))) {
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operation(mount, route) };
  }
  const payloads = mount.definitions.map(describeType).map(({ type, hasPayload, payloadSchema }) => {
    const name = payloadName(type);
    return [name, hasPayload ? relocate(payloadSchema ?? {}, name) : { type: "null" }];
  });
  return {
    openapi: "3.1.0",
    info: { title: "Dueline admin API", version: "1" },
    servers: [{ url: basePath || "/" }],
    paths,
    components: { schemas: { ...COMPONENTS, ...Object.fromEntries(payloads) } },
  };
}

function operation(mount: Mount, route: Route): Json {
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
      requestBody: { required: true, ...json(action === "create" ? forEachType(mount, body) : body) },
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

/** The body of `create`, in which the type decides the payload. */
function forEachType({ definitions }: Mount, body: Json): Json {
  const oneOf = definitions.map(({ type }) => ({
    type: "object",
    properties: { type: { const: type }, payload: ref(payloadName(type)) },
  }));
  return { ...body, ...(oneOf.length > 0 && { oneOf }) };
}

/** A component's name can hold only letters, digits, dots, dashes and underscores. */
function payloadName(type: string): string {
  return `Payload.${type.replace(/[^A-Za-z\d.-]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

/** A schema's references start at its own root, which is now inside the document. */
function relocate({ $schema: _dialect, ...schema }: Json, name: string): unknown {
  return JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "$ref" && typeof value === "string" && value.startsWith("#")
      ? `${ref(name).$ref}${value.slice(1)}`
      : value,
  );
}
