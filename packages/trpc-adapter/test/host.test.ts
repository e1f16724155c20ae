import { DuelineError } from "@dueline/core";
import { StorageError } from "@dueline/storage";
import { createScheduledTasksRouter, toTRPCError } from "@dueline/trpc-adapter";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import superjson from "superjson";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { ann, type Context, mail, newScheduler, refusal, signedIn, t } from "./support/app";

const team = z.object({ teamId: z.string() });
const logged = signedIn.use(async ({ getRawInput, next }) => {
  JSON.stringify(structuredClone(await getRawInput()));
  return next();
});

/** Ways in which apps take the team from the input. All are typed as the first. */
const declared = (parser: typeof team) =>
  logged.input(parser).use(({ input, next }) => next({ ctx: { team: input.teamId } }));
const fromRaw = (read: (raw: unknown) => string) =>
  logged.use(async ({ getRawInput, next }) => next({ ctx: { team: read(await getRawInput()) } })) as never;

const HOSTS: Record<string, ReturnType<typeof declared>> = {
  "an input": declared(team),
  "an input that lets other fields pass": declared(z3.object({ teamId: z3.string() }).passthrough() as never),
  "an input that is transformed": declared(team.transform((input) => ({ ...input, more: 1 })) as never),
  "a parser that is a function": declared(((raw: { teamId: string }) => ({ teamId: raw.teamId })) as never),
  "getRawInput and a schema": fromRaw((raw) => team.parse(raw).teamId),
  "an input that is refined": declared(
    z3.object({ teamId: z3.string() }).passthrough().refine(Boolean) as never,
  ),
  "getRawInput and a schema that lets other fields pass": fromRaw(
    (raw) => z3.object({ teamId: z3.string() }).passthrough().parse(raw).teamId,
  ),
  "getRawInput, logged and then read": fromRaw((raw) => JSON.stringify(raw) && Object(raw).teamId),
  "getRawInput alone": fromRaw((raw) => Object(raw).teamId),
};

describe.each(Object.entries(HOSTS))("on a procedure with %s", (_, procedure) => {
  const open = () =>
    createScheduledTasksRouter({
      scheduler: newScheduler(),
      procedure,
      tenant: (ctx) => ctx.team,
    }).createCaller(ann);

  test("each team has its own tasks", async () => {
    const tasks = open();
    const { id, tenant } = await tasks.create({ teamId: "red", ...mail });
    expect(tenant).toBe("red");
    expect((await tasks.update({ teamId: "red", id, name: "Mine" })).name).toBe("Mine");
    expect((await tasks.list({ teamId: "red" })).tasks).toHaveLength(1);
    expect(await tasks.types({ teamId: "red" })).toHaveLength(4);
    expect(await refusal(tasks.byId({ teamId: "blue", id }))).toBe("NOT_FOUND");
  });

  test("a field that is nobody's is still refused", async () => {
    const tasks = open();
    expect(await refusal(tasks.create({ teamId: "red", ...mail, corn: "@daily" } as never))).toBe(
      "BAD_REQUEST corn",
    );
    expect(await refusal(tasks.list({ teamId: "red", tenant: "blue" } as never))).toBe("BAD_REQUEST tenant");
  });
});

describe("as a router", () => {
  const open = () =>
    createScheduledTasksRouter({ scheduler: newScheduler(), procedure: signedIn, tenant: "all" });
  const own = { hello: t.procedure.query(() => "hello") };

  test("it can be called, with the app's middleware", async () => {
    const createCaller = t.createCallerFactory(open());
    expect((await createCaller(ann).create(mail)).type).toBe("email");
    expect(await refusal(createCaller({ user: null }).list())).toBe("UNAUTHORIZED");
  });

  test("it can be merged, and the app's transformer and error formatter apply", async () => {
    const rich = initTRPC.context<Context>().create({
      transformer: superjson,
      errorFormatter: ({ shape }) => ({ ...shape, data: { ...shape.data, ours: true } }),
    });
    const tasks = createScheduledTasksRouter({
      scheduler: newScheduler(),
      procedure: rich.procedure,
      tenant: "all",
    });
    const router = rich.mergeRouters(rich.router(own), tasks);
    const fetch = (url: unknown, init?: object) =>
      fetchRequestHandler({
        endpoint: "",
        router,
        req: new Request(String(url), init),
        createContext: () => ann,
      });
    const client = createTRPCClient<typeof router>({
      links: [httpLink({ url: "http://127.0.0.1", transformer: superjson, fetch })],
    });
    expect(await client.hello.query()).toBe("hello");
    expect((await client.create.mutate(mail)).createdAt).toBeInstanceOf(Date);
    await expect(client.byId.query({ id: "none" })).rejects.toMatchObject({ data: { ours: true } });
  });

  test("it is still a record of procedures, to spread or to wrap", async () => {
    const { delete: _, ...fewer } = open();
    const { tasks } = t.router({ tasks: { ...fewer, ...own } }).createCaller(ann);
    expect([await tasks.hello(), (await tasks.list()).tasks]).toEqual(["hello", []]);
    expect(await refusal(Object(tasks).delete({ id: "a" }))).toBe("NOT_FOUND");
    expect((await t.router(open()).createCaller(ann).list()).tasks).toEqual([]);
  });

  test("a procedure that the app removes, replaces or adds in place stays so once it is mounted", async () => {
    const edited = Object.assign(open(), own, { types: own.hello });
    Reflect.deleteProperty(edited, "delete");
    const { tasks } = t.router({ tasks: edited }).createCaller(ann);
    expect(await refusal(tasks.delete({ id: (await tasks.create(mail)).id }))).toBe("NOT_FOUND");
    expect([await Object(tasks).hello(), await tasks.types()]).toEqual(["hello", "hello"]);
  });
});

test("toTRPCError gives the app's own procedures the routers' answers", async () => {
  const scheduler = newScheduler();
  const procedure = t.procedure.use(async ({ next }) => {
    const result = await next();
    if (!result.ok && result.error.cause instanceof DuelineError) throw toTRPCError(result.error.cause);
    return result;
  });
  const invite = procedure.mutation(() => scheduler.schedule("email", { to: "nobody" }));
  expect(await refusal(t.router({ invite }).createCaller(ann).invite())).toBe("BAD_REQUEST payload.to");

  const own = new TRPCError({ code: "FORBIDDEN" });
  expect(toTRPCError(own)).toBe(own);
  expect(toTRPCError(new StorageError("NOT_FOUND", "No such file"))).toMatchObject({ code: "NOT_FOUND" });
  for (const [cause, code] of [
    [new DuelineError("UNAVAILABLE", "db.internal is down"), "SERVICE_UNAVAILABLE"],
    [new Error("db.internal is down"), "INTERNAL_SERVER_ERROR"],
  ] as const) {
    expect(toTRPCError(cause)).toMatchObject({
      code,
      cause,
      message: expect.not.stringContaining("db.internal"),
    });
  }
});
