import type { IncomingMessage, ServerResponse } from "node:http";
import { type FetchHandler, nodeHandler, refuseOptions } from "./node-handler";

/** The little of Fastify that is used, so that it need not be installed. */
interface FastifyScope {
  removeAllContentTypeParsers(): void;
  addContentTypeParser(
    type: string,
    parser: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void;
  all(
    path: string,
    handler: (request: { raw: IncomingMessage }, reply: { raw: ServerResponse; hijack(): void }) => void,
  ): void;
}

/** A dashboard as a plugin, for `app.register(..., { prefix: basePath })`. Your hooks run before it. */
export function fastifyPlugin(handle: FetchHandler): (scope: unknown) => Promise<void> {
  refuseOptions("fastifyPlugin", arguments[1]);
  const listener = nodeHandler(handle);
  return async (instance) => {
    const scope = instance as FastifyScope;
    // The dashboard reads its own bodies. Routes outside this plugin keep their parsers.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (_request, _body, done) => done(null));
    for (const path of ["/", "/*"]) {
      scope.all(path, (request, reply) => {
        reply.hijack();
        listener(request.raw, reply.raw);
      });
    }
  };
}
