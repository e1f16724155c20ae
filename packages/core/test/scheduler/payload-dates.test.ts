import { defineTask } from "@dueline/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { FUTURE, failure, virtual } from "./fixtures";

/** The few shapes that every library has. Each library's own types are too exact to share. */
type Schema = never;
interface Library {
  date(): unknown;
  /** Other ways to ask for a Date, whose issues may not name one. */
  oddDates(): unknown[];
  string(): unknown;
  number(): unknown;
  literal(value: string | null): unknown;
  object(fields: Record<string, Schema>): unknown;
  array(item: Schema): unknown;
  tuple(items: Schema[]): unknown;
  union(members: Schema[]): unknown;
}

const isDate = (value: unknown) => value instanceof Date;
const zod = (z: typeof z3): Library => ({
  ...z,
  oddDates: () => [z.instanceof(Date), z.custom(isDate), z.date().nullish(), z.date({ message: "When?" })],
  tuple: (items) => z.tuple(items as never),
  union: (members) => z.union(members as never),
});

const LIBRARIES: Record<string, Library> = {
  "Zod 4": zod(z as never),
  "Zod 3": zod(z3),
  Valibot: {
    ...v,
    oddDates: () => [v.instance(Date), v.custom(isDate), v.nullish(v.date()), v.date("When?")],
    literal: (value) => (value === null ? v.null() : v.literal(value)),
  },
  ArkType: {
    date: () => type("Date"),
    oddDates: () => [type("Date | null"), type("Date | 'now'"), type("Date").describe("a delivery time")],
    string: () => type("string"),
    number: () => type("number"),
    literal: (value) => type.unit(value),
    object: (fields) => type(fields),
    array: (item) => type([item, "[]"] as never),
    tuple: (items) => type(items as never),
    union: (members) => type.or(...members),
  },
};

const ISO = FUTURE.toISOString();

/** What a handler gets for a payload, when it is scheduled as it is and when it comes as JSON. */
async function received(schema: unknown, payload: unknown) {
  const seen: unknown[] = [];
  const task = defineTask("job", { payload: schema as StandardSchemaV1, handler: (got) => seen.push(got) });
  const { scheduler } = virtual([task]);
  for (const sent of [payload, JSON.parse(JSON.stringify(payload))]) await scheduler.schedule(task, sent);
  await scheduler.tick();
  return seen;
}

describe.each(Object.entries(LIBRARIES))("with %s", (_, library) => {
  const s = library as unknown as { [Name in keyof Library]: (...given: unknown[]) => Schema };
  const [date, string, number] = [s.date(), s.string(), s.number()];

  test("a Date arrives as a Date, however its field asks for one", async () => {
    for (const at of library.oddDates()) {
      const payload = { at: FUTURE, text: ISO };
      expect(await received(s.object({ at, text: string }), payload)).toEqual([payload, payload]);
    }
  });

  test("the members of a union can disagree about a field", async () => {
    const schema = s.union([
      s.object({ start: date, end: date, n: number }),
      s.object({ start: number, end: date }),
      s.object({ start: string, end: date, note: string }),
    ]);
    const payload = { start: ISO, end: FUTURE, note: "" };
    expect(await received(schema, payload)).toEqual([payload, payload]);
  });

  test("a long array inside a union has all its Dates", async () => {
    const schema = s.union([
      s.object({ n: number }),
      s.object({ list: s.array(s.object({ at: date, text: string })) }),
    ]);
    const payload = { list: Array.from({ length: 500 }, () => ({ at: FUTURE, text: ISO })) };
    expect(await received(schema, payload)).toEqual([payload, payload]);
  });

  test("any nesting keeps Dates and timestamps apart", async () => {
    type Case = [schema: Schema, value: unknown];
    const { shape } = fc.letrec<{ shape: Case }>((tie) => {
      const inner = tie("shape");
      return {
        shape: fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom<Case[]>([date, FUTURE], [string, ISO]),
          fc
            .tuple(inner, inner)
            .map(([a, b]): Case => [s.object({ a: a[0], b: b[0] }), { a: a[1], b: b[1] }]),
          fc.tuple(inner, inner).map(([a, b]): Case => [s.tuple([a[0], b[0]]), [a[1], b[1]]]),
          inner.map(([item, value]): Case => [s.array(item), [value, value, value]]),
          inner.map(([member, value]): Case => [s.union([s.literal(null), number, member]), value]),
          fc.tuple(inner, inner).map(([a, b]): Case => {
            const members = [b, a].map(([of], at) => s.object({ kind: s.literal(`k${at}`), of }));
            return [s.union(members), { kind: "k1", of: a[1] }];
          }),
        ),
      };
    });
    await fc.assert(
      fc.asyncProperty(shape, async ([schema, value]) => {
        expect(await received(schema, value)).toEqual([value, value]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test("a timestamp is not made a Date for an object, and another field's mistake is the only one named", async () => {
    const payload = s.object({ at: library.oddDates()[0], options: s.object({}) });
    const { scheduler } = virtual([
      defineTask("job", { payload: payload as StandardSchemaV1, handler() {} }),
    ]);
    const { issues } = await failure(() => scheduler.schedule("job", { at: ISO, options: ISO }));
    expect(issues.map(({ path }) => path.join("."))).toEqual(["payload.options"]);
  });
});

test("advice on a Date that would arrive as a string is in the library's own words", async () => {
  await expect(received(type({ at: "Date | string" }), { at: FUTURE })).rejects.toThrow('such as "Date"');
  await expect(received(v.object({ at: v.any() }), { at: FUTURE })).rejects.toThrow("such as v.date()");
});

test("an event that came as JSON has its Dates too", async () => {
  const schema = type({ at: "Date | null" });
  const task = defineTask("job", {
    handler: async (_, run) => (await run.waitFor("go", { schema }))?.data.at?.getTime(),
  });
  const { scheduler } = virtual([task]);
  await scheduler.send((await scheduler.schedule(task)).id, "go", { at: ISO });
  await scheduler.tick();
  expect((await scheduler.runs()).runs).toMatchObject([{ result: FUTURE.getTime() }]);
});
