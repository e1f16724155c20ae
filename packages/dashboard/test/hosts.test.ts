import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { createDashboard } from "@dueline/dashboard";
import { fastifyPlugin, nodeHandler } from "@dueline/dashboard/node";
import { until } from "@dueline/test-servers";
import express from "express";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";

type Handle = ReturnType<typeof createDashboard>;
const PATH = "/ops/jobs";

const HOSTS: Record<string, (handle: Handle) => Server | Promise<Server>> = {
  "node:http": (handle) => createServer(nodeHandler(handle)),
  Express: (handle) => createServer(express().use(PATH, nodeHandler(handle)).use(express.json())),
  "Express, in a router behind a body parser": (handle) =>
    createServer(
      express()
        .use(express.json())
        .use("/ops", express.Router().use("/jobs", nodeHandler(handle))),
    ),
  async Fastify(handle) {
    const app = Fastify();
    await app.register(fastifyPlugin(handle), { prefix: PATH }).ready();
    return app.server;
  },
};

test.each(Object.keys(HOSTS))("%s serves the pages, takes changes and streams", async (host) => {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [defineTask("mail", { handler() {} })] });
  let watching = 0;
  const watch: typeof scheduler.watch = (...given) => {
    const stop = scheduler.watch(...given);
    watching++;
    return () => {
      stop();
      watching--;
    };
  };
  const signIn = new Headers([
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ]);
  const handle = createDashboard({
    scheduler: { ...scheduler, watch },
    basePath: PATH,
    maxBodyBytes: 1000,
    authorize: ({ headers }) =>
      !headers.has("x-stranger") || new Response(null, { status: 401, headers: signIn }),
  });
  const server = await HOSTS[host]!(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;

  for (const url of [base, `${base}/`, `${base}/tasks/new`]) {
    const [, script] = /src="([^"]+)"/.exec(await (await fetch(url)).text())!;
    expect(await (await fetch(new URL(script!, url))).text()).toContain("The due line");
  }
  expect((await fetch(base, { headers: { "x-stranger": "1" } })).headers.getSetCookie()).toEqual([
    "a=1",
    "b=2",
  ]);
  expect((await fetch(`${base}/api/session`, { method: "POST" })).status).toBe(200);

  const events = (await fetch(`${base}/api/changes`)).body!.pipeThrough(new TextDecoderStream()).getReader();
  expect((await events.read()).value).toContain("data:");
  const create = (name: string) =>
    fetch(`${base}/api`, {
      method: "POST",
      headers: { "content-type": "application/json", origin: new URL(base).origin },
      body: JSON.stringify({ type: "mail", name }),
    });
  expect(await (await create("Größe")).json()).toMatchObject({ name: "Größe" });
  expect((await events.read()).value).toContain("data:");
  expect((await create("x".repeat(2000))).status).toBe(413);
  for (const id of ["1234567890123456789", "1e400"]) {
    const body = `{"type":"mail","payload":{"id":${id}}}`;
    const answer = await fetch(`${base}/api`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    expect(answer.status).toBe(400);
    expect(await answer.json()).toMatchObject({ error: { issues: [{ path: ["payload", "id"] }] } });
  }
  expect(watching).toBe(1);
  await events.cancel();
  await until(() => watching === 0);
});

test.each(Object.keys(HOSTS))("%s can close while a page is open", async (host) => {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [] });
  onTestFinished(() => scheduler.close());
  const server = await HOSTS[host]!(createDashboard({ scheduler, basePath: PATH, authorize: () => true }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.closeAllConnections());
  const stream = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}/api/changes`);
  const cut = stream.text().catch(() => "cut");
  let closed = false;
  server.close(() => {
    closed = true;
  });
  await until(() => closed, { what: "the server to close" });
  expect(await cut).toBe("cut");
});

test.each([createDashboard, nodeHandler, fastifyPlugin])("$name refuses a second argument", (make) => {
  expect(() => Reflect.apply(make, null, [{}, { prefix: PATH }])).toThrow(
    new RegExp(`^${make.name}:? takes`),
  );
});

test("dashboards and their listeners can be made with map", () => {
  const scheduler = createScheduler({ store: memoryStore(), tasks: [] });
  const dashboards = [{ scheduler, authorize: () => true }].map(createDashboard);
  expect([...dashboards.map(nodeHandler), ...dashboards.map(fastifyPlugin)]).toHaveLength(2);
});

test("behind a body parser, a large quantity is not taken for a rounded id", async () => {
  const anything = { version: 1, vendor: "test", validate: (value: unknown) => ({ value }) } as const;
  const weigh = defineTask("weigh", { payload: { "~standard": anything }, handler() {} });
  const scheduler = createScheduler({ store: memoryStore(), tasks: [weigh] });
  const dashboard = nodeHandler(createDashboard({ scheduler, authorize: () => true }));
  const server = createServer(express().use(express.json(), dashboard)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const post = (kg: string) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/admin/tasks/api`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: `{"type":"weigh","payload":{"kg":${kg}}}`,
    });
  expect(await (await post("5.9722e24")).json()).toMatchObject({ payload: { kg: 5.9722e24 } });
  for (const id of ["10000000000000000001", "340282366920938463463374607431768211455"]) {
    expect((await post(id)).status).toBe(400);
  }
});
