import { createScheduler, defineTask, memoryStore } from "@dueline/core";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";

const scheduler = createScheduler({
  store: memoryStore(),
  tasks: [defineTask("job", { payload: z.unknown(), handler() {} })],
});
const handle = createAdminHandler({ scheduler, authorize: () => true, allow: ["send"] });

async function send(body: string, line = "POST ") {
  const [method, path] = line.split(" ");
  const headers = { "content-type": "application/json" };
  return (
    await handle(new Request(`http://app.test/admin/scheduler${path}`, { method, headers, body }))
  ).json();
}

const create = (payload: string) => send(`{"type":"job","payload":${payload}}`);

test.each([
  ["1234567890123456789", "would be stored as 1234567890123456800"],
  ["-9007199254740993", "would be stored as -9007199254740992"],
  ["9223372036854775808", "would be stored as 9223372036854776000"],
  ["1.234567890123456789E18", "would be stored as 1234567890123456800"],
  ["12345678901234567.89", "would be stored as 12345678901234568"],
  ["1e-400", "would be stored as 0"],
  ["1e400", "is too large"],
])("%s is refused, with its field", async (number, fate) => {
  const { error } = await create(
    `{"a":{"b":[]},"text":"[{\\",1e400","ro\\u0077s":["x",{},{"id":${number}}]}`,
  );
  expect(error).toMatchObject({
    code: "BAD_REQUEST",
    issues: [{ path: ["payload", "rows", 2, "id"], message: expect.stringContaining(`${number} ${fate}`) }],
  });
});

test("so it is in an edit and in an event", async () => {
  const { id } = await create("1");
  expect((await send('{"payload":9007199254740993}', `PUT /${id}`)).error.issues[0].path).toEqual([
    "payload",
  ]);
  const { error } = await send('{"event":"go","data":[9007199254740993]}', `POST /${id}/actions/send`);
  expect(error.issues[0].path).toEqual(["data", 0]);
});

test("a whole number is stored exactly or refused", async () => {
  const property = fc.asyncProperty(
    fc.bigInt(-(2n ** 64n), 2n ** 64n),
    fc.bigInt(0n, 20n),
    async (big, shift) => {
      const text = String(big >> shift);
      const { payload, error } = await create(text);
      expect(error ? error.code : String(payload)).toBe(String(Number(text)) === text ? text : "BAD_REQUEST");
    },
  );
  await fc.assert(property, { seed: 1 });
});

test("any double is taken, however its language prints it", async () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => number !== 0);
  const property = fc.asyncProperty(doubles, async (number) => {
    const texts = [String(number), number.toExponential(16), number.toExponential(25).toUpperCase()];
    expect((await create(`[${texts},1.5000000000000000000,0e9]`)).payload).toEqual([
      number,
      number,
      number,
      1.5,
      0,
    ]);
  });
  await fc.assert(property, { seed: 1 });
});
