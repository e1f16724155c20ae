import { randomUUID } from "node:crypto";
import { defineTask, type TaskConfig } from "@dueline/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { FUTURE, failure, virtual } from "./fixtures";

/** A type whose every occurrence fails once. `seen` has each attempt's payload. */
function twice<Input, Output>(
  payload: TaskConfig<Input, Output>["payload"],
  key?: (payload: Output) => string,
) {
  const seen: Output[] = [];
  const task = defineTask("job", {
    payload,
    key,
    handler(payload, run) {
      seen.push(payload);
      if (run.attempt === 1) throw new Error("once more");
    },
  });
  return { seen, ...virtual([task]) };
}

const ISO = FUTURE.toISOString();

describe.each([
  ["Zod", z],
  ["Zod 3", z3 as unknown as typeof z],
])("with %s", (_, z) => {
  test("a date field gives the handler its Date, and a string that looks like one stays a string", async () => {
    const { scheduler, seen } = twice(
      z.object({
        at: z.date(),
        text: z.string(),
        maybe: z.date().nullable(),
        list: z.array(z.object({ at: z.union([z.number(), z.date()]) })),
      }),
    );
    const dates = fc.sample(fc.date({ noInvalidDate: true }), { seed: 1, numRuns: 50 });
    const payloads = dates.map((at) => ({
      at,
      text: at.toISOString(),
      maybe: at,
      list: [{ at: 1 }, { at }],
    }));
    for (const payload of payloads) {
      await scheduler.schedule("job", payload);
      await scheduler.tick();
    }
    expect(seen).toEqual(payloads);
  });

  test("a date can come as JSON, and is then held to the schema's rules", async () => {
    const { scheduler, seen } = twice(z.object({ at: z.date().min(FUTURE, "too soon") }));
    const send = (at: string) => scheduler.schedule("job", { at } as never);
    await send("2099-01-01T01:00:00+01:00");
    await scheduler.tick();
    expect(seen).toEqual([{ at: FUTURE }]);
    expect((await failure(() => send("2000-01-01T00:00:00.000Z"))).message).toBe("payload.at: too soon");
    for (const wrong of ["2099-02-30T00:00:00.000Z", "2099-01-01", "soon"]) await failure(() => send(wrong));
  });

  test("a timestamp in a field that wants no date gets that field's own message", async () => {
    const { scheduler } = twice(z.object({ code: z.string().max(3, "too long") }));
    expect((await failure(() => scheduler.schedule("job", { code: ISO }))).message).toBe(
      "payload.code: too long",
    );
  });

  test("only a field that wants a date gets one, in a union too", async () => {
    await failure(() => twice(z.object({ n: z.coerce.number() })).scheduler.schedule("job", { n: ISO }));
    const members = [z.object({ at: z.date(), text: z.string() }), z.object({ n: z.number() })] as const;
    const { scheduler, seen } = twice(z.object({ one: z.union(members) }));
    await scheduler.schedule("job", { one: { at: FUTURE, text: ISO } });
    await scheduler.tick();
    expect(seen).toEqual([{ one: { at: FUTURE, text: ISO } }]);
  });

  test("a Date that would arrive as a string is refused, with advice that works", async () => {
    const { scheduler } = twice(z.object({ at: z.union([z.string(), z.date()]) }));
    const { message } = await failure(() => scheduler.schedule("job", { at: FUTURE }));
    expect(message).toMatch(/^payload\.at: .*z\.date\(\), or pass a string/);
    await scheduler.schedule("job", { at: ISO });
  });

  test("a computed default is the same in the key and in every attempt, and a constant is not stored", async () => {
    const { scheduler, pass, seen } = twice(
      z.object({
        id: z.string().default(() => randomUUID()),
        at: z.date().default(() => new Date()),
        ends: z.number().default(() => Date.now() + 60_000),
        lines: z.array(
          z.object({ id: z.string().default(() => randomUUID()), count: z.number().default(1) }),
        ),
        due: z.date(),
      }),
      ({ id }) => id,
    );
    const task = await scheduler.schedule("job", { lines: [{}], due: FUTURE });
    await pass("1m");
    expect(seen).toEqual([seen[0], seen[0]]);
    const { id, at, ends, lines } = seen[0]!;
    expect(task.key).toBe(id);
    expect(task.payload).toEqual({ id, at: at.toISOString(), ends, lines: [{ id: lines[0]!.id }], due: ISO });
  });

  test("so is a default for the whole payload, one behind an asynchronous check, and one after an update", async () => {
    const id = z.string().refine(async () => true);
    const { scheduler, pass, seen } = twice(
      z.object({ id: id.default(() => randomUUID()) }).default(() => ({ id: randomUUID() })),
    );
    const task = await scheduler.schedule("job");
    await pass("1m");
    const updated = await scheduler.update(task.id, { payload: {}, in: 0 });
    await pass("1m");
    expect(updated.payload).not.toEqual(task.payload);
    expect(seen).toEqual([task.payload, task.payload, updated.payload, updated.payload]);
  });

  test("a recurring task computes its defaults for each run", async () => {
    const { scheduler, pass, seen } = twice(
      z.object({ id: z.string().default(() => randomUUID()), due: z.date() }),
    );
    const task = await scheduler.schedule("job", { due: FUTURE }, { every: "1h" });
    await pass("150m");
    expect(task.payload).toEqual({ due: ISO });
    expect(seen[2]!.id).not.toBe(seen[0]!.id);
  });

  test("what a transform adds is not stored", async () => {
    const start = z.object({ start: z.date() });
    for (const schema of [start, start.strict()]) {
      const { scheduler } = twice(schema.transform(({ start }) => ({ start, end: new Date(+start + 1) })));
      expect((await scheduler.schedule("job", { start: FUTURE })).payload).toEqual({ start: ISO });
    }
  });

  test("a transform may give the handler a value that refers to itself", async () => {
    const { scheduler, seen } = twice(
      z.object({ name: z.string() }).transform(({ name }) => {
        const root = { children: [] as object[] };
        root.children.push({ name, parent: root });
        return { root };
      }),
    );
    expect((await scheduler.schedule("job", { name: "a" })).payload).toEqual({ name: "a" });
    await scheduler.tick();
    expect(seen[0]?.root.children).toEqual([{ name: "a", parent: seen[0]?.root }]);
  });
});
