import { createRequire } from "node:module";
import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { type AdminHandlerOptions, createAdminHandler } from "@dueline/trpc-adapter/rest";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { mail, newScheduler } from "./support/app";

// Required, since the run on the lowest versions swaps in a Zod that lacks this for any import.
const { fromJSONSchema }: typeof import("zod") = createRequire(import.meta.url)("zod");

const BASE = "http://app.test/admin/scheduler";
const JSON_TYPE = { "content-type": "application/json" };

function admin(options: Partial<AdminHandlerOptions> = {}) {
  const scheduler = newScheduler();
  const handler = createAdminHandler({ scheduler, authorize: () => true, ...options });
  async function send(line: string, body?: unknown, headers: Record<string, string> = body ? JSON_TYPE : {}) {
    const [method, path] = line.split(" ");
    const text = typeof body === "string" ? body : JSON.stringify(body);
    const response = await handler(new Request(`${BASE}${path}`, { method, headers, body: text }));
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  return { scheduler, handler, send };
}

test("stats tells of a database under strain, but not to a tenant or where workers are hidden", async () => {
  const found = { holder: "transaction", pid: 4242, name: "pg_dump", since: 0, deadRows: 70_000 } as const;
  const scheduler = createScheduler({
    store: { ...memoryStore(), findStrain: async () => found },
    tasks: [],
  });
  const strainFor = async (options: Partial<AdminHandlerOptions>) =>
    (await admin({ scheduler, ...options }).send("GET /stats")).body;
  expect((await strainFor({})).strain).toEqual({
    cause: "snapshot",
    pid: 4242,
    since: "1970-01-01T00:00:00.000Z",
    deadRows: 70_000,
    message: expect.stringMatching(/process 4242 \("pg_dump"\).*70,000 dead rows/),
  });
  for (const options of [{ show: { workers: false } }, { tenant: () => "acme", show: { workers: true } }]) {
    const stats = await strainFor(options);
    expect([stats.totalTasks, stats.strain]).toEqual([0, undefined]);
  }
});

test("every route works, and answers as the OpenAPI document says", async () => {
  const bulk = ["run", "pause", "resume", "cancel", "delete"] as const;
  const { send, scheduler } = admin({
    allow: [...bulk.map((verb) => `${verb}Many` as const), "pauseType", "resumeType", "send"],
  });
  const { body: document } = await send("GET /openapi.json");
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { paths } = new Validator().resolveRefs({ specification: document }) as typeof document;
  const unused = new Set(
    Object.keys(paths).flatMap((path) => Object.keys(paths[path]).map((method) => `${method} ${path}`)),
  );
  let id = "";
  async function call(method: string, path: string, body?: object, query = "") {
    const answer = await send(`${method.toUpperCase()} ${path.replace("{id}", id)}${query}`, body);
    const { responses, requestBody } = paths[path][method];
    const check = (part: typeof document, value: unknown) =>
      fromJSONSchema(part.content["application/json"].schema).parse(value);
    if (body) check(requestBody, body);
    check(responses[answer.status], answer.body);
    unused.delete(`${method} ${path}`);
    return answer.body;
  }
  ({ id } = await call("post", "/", { ...mail, cron: "0 9 * * *" }));
  expect((await call("put", "/{id}", { name: "Daily", timeout: null })).name).toBe("Daily");
  expect((await call("post", "/{id}/actions/pause")).status).toBe("paused");
  expect((await call("get", "/{id}/explain")).reason).toBe("paused");
  expect((await call("post", "/{id}/actions/send", { event: "go", data: 1 })).duplicate).toBe(false);
  expect([
    await call("get", "/{id}/steps"),
    await call("get", "/{id}/children", undefined, "?step=a"),
  ]).toEqual([[], []]);
  expect((await call("post", "/{id}/actions/resume")).status).toBe("scheduled");
  await call("post", "/{id}/actions/run");
  await call("post", "/", { type: "broken" });
  await scheduler.tick();
  expect((await call("get", "/{id}/executions")).runs).toMatchObject([{ status: "succeeded" }]);
  expect((await call("get", "/{id}")).runs).toHaveLength(1);
  expect((await call("post", "/{id}/actions/reset-retries")).retryCount).toBe(0);
  expect((await call("post", "/replay", { dryRun: true })).count).toBe(1);
  expect((await call("get", "/stats")).totalTasks).toBe(2);
  expect((await call("get", "/preview")).next).toHaveLength(1);
  expect(await call("get", "/types")).toHaveLength(4);
  expect((await call("post", "/{id}/actions/cancel")).status).toBe("cancelled");
  await call("delete", "/{id}");
  expect((await call("get", "/")).total).toBe(1);
  expect((await call("get", "/runs")).total).toBe(1);
  const { groups } = await call("get", "/failures");
  expect(await call("get", "/outcomes", undefined, `?taskIds=${groups[0].taskId}`)).toMatchObject([
    { runs: [{ status: "failed" }] },
  ]);
  expect((await call("get", "/usage", undefined, "?type=broken")).durations.runs).toBe(1);
  for (const verb of ["pause", "resume"]) await call("post", `/types/${verb}`, { type: "email" });
  await call("post", "/", { ...mail, in: "1h" });
  for (const verb of bulk) expect((await call("post", `/${verb}-many`, { type: "email" })).count).toBe(1);
  await scheduler.start();
  expect(await call("get", "/workers")).toHaveLength(1);
  // Its answer is a stream, which has a test of its own.
  expect([...unused]).toEqual(["get /changes"]);
});

test("a recursive payload's references still resolve in the document", async () => {
  const tree: z.ZodType = z.object({ children: z.array(z.lazy(() => tree)) });
  const tasks = [defineTask("a/b c", { payload: z.object({ tree }), handler() {} })];
  const { body } = await admin({ scheduler: createScheduler({ store: memoryStore(), tasks }) }).send(
    "GET /openapi.json",
  );
  expect(await new Validator().validate(body)).toEqual({ valid: true });
});

test("the OpenAPI document says which fields a route cannot do without", async () => {
  const { paths } = (await admin({ allow: ["send", "pauseType"] }).send("GET /openapi.json")).body;
  const inUrl = (path: string) =>
    paths[path].get.parameters.flatMap(({ name, required }: typeof paths) => (required ? name : []));
  const inBody = (path: string) => paths[path].post.requestBody.content["application/json"].schema.required;
  expect(["/", "/usage", "/outcomes", "/{id}/children", "/{id}/executions"].map(inUrl)).toEqual([
    [],
    ["type"],
    ["taskIds"],
    ["id", "step"],
    ["id"],
  ]);
  expect(["/", "/types/pause", "/{id}/actions/send", "/replay"].map(inBody)).toEqual([
    ["type"],
    ["type"],
    ["event"],
    undefined,
  ]);
});

test("the query string filters and pages", async () => {
  const { send } = admin();
  const created = await send("POST ", { ...mail, name: "123", paused: true });
  expect([created.status, created.headers.get("location")]).toEqual([
    201,
    `/admin/scheduler/${created.body.id}`,
  ]);
  await send("POST /", { type: "broken" });
  const totals = {
    "enabled=FALSE": 1,
    "status=paused,scheduled": 2,
    "type=email&type=broken": 2,
    "type=email": 1,
    "type=email,broken": 2,
    "type=email,%20broken": 2,
    "dueAfter=2020-01-01T00:00:00+02:00": 1,
    "dueBefore=2020-01-01T00:00+02:00": 0,
    "text=123": 1,
    "tenant=a": 0,
  };
  for (const [query, total] of Object.entries(totals))
    expect((await send(`GET ?${query}`)).body.total, query).toBe(total);
  const { body, headers } = await send("GET /?limit=1");
  expect([headers.get("cache-control"), headers.get("content-type")]).toEqual([
    "no-store",
    "application/json",
  ]);
  expect((await send(`GET ?cursor=${body.nextCursor}`)).body.tasks).toEqual(
    (await send("GET ?offset=1")).body.tasks,
  );
  expect((await send(`GET /${created.body.id}?includeRuns=false`)).status).toBe(200);
});

test("a type whose name has a comma is one type", async () => {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [defineTask("a,b", { handler() {} })] });
  await scheduler.schedule("a,b");
  expect((await admin({ scheduler }).send("GET ?type=a,b")).body.total).toBe(1);
});

test.each([
  ["GET ?limit=ten", undefined, 400, "limit"],
  ["GET ?limit=1&limit=2", undefined, 400, "limit"],
  ["GET ?enabled=yes", undefined, 400, "enabled"],
  ["GET ?tenant=", undefined, 400, "tenant"],
  ["GET ?constructor=1", undefined, 400, "constructor"],
  ["POST /", { type: "email", payload: {} }, 400, "payload.to"],
  ["POST /", "{", 400, ""],
  ["POST /", "[]", 400, ""],
  ["POST /replay?dryRun=true", undefined, 400, "dryRun"],
  ["PUT /one", { id: "other" }, 400, "id"],
  ["GET /%zz", undefined, 404, ""],
  ["GET /x/executions", undefined, 404, ""],
  ["POST /x/actions/explode", undefined, 404, ""],
  ["GET s", undefined, 404, ""],
  ["GET /x/actions/run", undefined, 405, ""],
])("%s with %j is a JSON %i", async (line, body, status, field) => {
  const answer = await admin().send(line, body);
  expect(answer).toMatchObject({
    status,
    body: { error: { code: expect.any(String), message: expect.any(String) } },
  });
  expect(answer.body.error.issues[0]?.path.join(".") ?? "").toBe(field);
});

test("it needs an authoriser, which is asked before anything is revealed", async () => {
  expect(() => admin({ authorize: undefined })).toThrow(/^authorize: must be a function/);
  const { send } = admin({
    authorize: ({ headers }, action) => headers.get("authorization") === "Bearer ok" && action === "list",
  });
  for (const line of ["GET /", "GET /missing", "GET /openapi.json", "POST /"])
    expect((await send(line)).status).toBe(401);
  expect((await send("GET /", undefined, { authorization: "Bearer ok" })).status).toBe(200);
  expect((await send("DELETE /x", undefined, { authorization: "Bearer ok" })).status).toBe(403);
  expect((await admin({ authorize: () => Response.json({}, { status: 418 }) }).send("GET /")).status).toBe(
    418,
  );
  expect((await admin({ authorize: () => "yes" as never }).send("GET /")).status).toBe(401);
});

test("the router's rules apply", async () => {
  const { send, scheduler } = admin({
    tenant: () => "a",
    minPeriod: "1h",
    authorize: (_, action) => action !== "update",
  });
  const { id } = await scheduler.forTenant("b").schedule("internal");
  expect((await send(`GET /${id}`)).status).toBe(404);
  expect((await send("POST /", { ...mail, every: "1m" })).status).toBe(400);
  expect((await send("POST /", { ...mail, key: "k" })).body.tenant).toBe("a");
  expect((await send("POST /", { ...mail, key: "k" })).status).toBe(403);
});

test("a page on another site cannot act", async () => {
  const { send, scheduler } = admin({ trustedOrigins: ["https://ops.test"] });
  const { id } = await scheduler.schedule("internal");
  const cancel = async (headers: Record<string, string>) =>
    (await send(`POST /${id}/actions/cancel`, undefined, headers)).status;
  expect(await cancel({ "sec-fetch-site": "cross-site" })).toBe(403);
  expect(await cancel({ "sec-fetch-site": "same-site", origin: "http://blog.app.test" })).toBe(403);
  expect(await cancel({ origin: "http://other.test" })).toBe(403);
  expect(await cancel({ origin: "null" })).toBe(403);
  for (const type of [
    "application/x-www-form-urlencoded",
    "multipart/form-data",
    "text/plain; application/json",
  ]) {
    expect(await cancel({ "content-type": type })).toBe(415);
  }
  expect((await scheduler.get(id))?.status).toBe("scheduled");
  expect(await cancel({ "sec-fetch-site": "same-origin", origin: "https://public.test" })).toBe(200);
  expect(await cancel({ origin: "https://app.test" })).toBe(200);
  expect(await cancel({ "sec-fetch-site": "cross-site", origin: "https://ops.test" })).toBe(200);
});

test("a body past the limit is refused, even one that never ends", async () => {
  const { handler, send } = admin({ maxBodyBytes: 100 });
  expect((await send("POST /", { ...mail, name: "x".repeat(100) })).status).toBe(413);
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(64)) });
  const init = { method: "POST", headers: JSON_TYPE, body, duplex: "half" };
  expect((await handler(new Request(BASE, init))).status).toBe(413);
});

test("a failure's cause goes to onError, not to the caller", async () => {
  const [onError, error] = [vi.fn(), new Error("select * from sessions")];
  const { status, body } = await admin({ onError, authorize: () => Promise.reject(error) }).send("GET /");
  expect([status, body.error.message]).toEqual([500, "Something went wrong on the server."]);
  expect(onError).toHaveBeenCalledWith(error, expect.any(Request));
});

test("it can be mounted elsewhere, and answers HEAD", async () => {
  const { handler } = admin({ basePath: "/ops/" });
  const response = await handler(new Request("http://app.test/ops", { method: "HEAD" }));
  expect([response.status, await response.text()]).toEqual([200, ""]);
  expect((await handler(new Request(BASE))).status).toBe(404);
});
