import { expect, it } from "vitest";
import { title } from "../../../apps/remix-demo/app/server/community/fields";

it.each(["a\tb", "a\nb", "a\u0085b", "a\ud83cb"])(
  "refuses the title %j, which cannot name a task",
  (value) => {
    expect(title.safeParse(value).error?.issues).toMatchObject([
      { message: expect.stringContaining("tabs") },
    ]);
  },
);

it("takes a title with an emoji, and trims a tab from its end", () => {
  expect(title.parse("Fête 🎉\t")).toBe("Fête 🎉");
});
