import { memoryStore } from "@dueline/core";
import { expect, test } from "vitest";

test("a parent whose deletion is undone keeps its children in order", async () => {
  const store = memoryStore();
  const join = { taskId: "parent", journal: 1, name: "all" };
  const children = ["a", "b", "c"].map((id) => ({ id, type: "child" }));
  await store.transact((session) => session.journal!.addChildren(join, children));
  const undone = store.transact(async (session) => {
    await session.delete("parent");
    throw new Error("undone");
  });
  await expect(undone).rejects.toThrow("undone");
  const found = await store.journal!.children(join, { offset: 0, limit: 9 });
  expect(found.map(({ taskId }) => taskId)).toEqual(["a", "b", "c"]);
});
