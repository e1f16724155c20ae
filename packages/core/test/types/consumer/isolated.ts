import { defineTask } from "@dueline/core";
import { type IsolatedContext, isolated } from "@dueline/core/isolated";
import { z } from "zod";

declare const url: URL;
declare function draw(input: { page: number }, context: IsolatedContext<string>): Promise<{ bytes: number }>;

const payload = z.object({ page: z.number() });
const render = isolated<typeof draw>(url);
const count = isolated<{ page: number }, number>(url, { maxMemory: "1GB" });

defineTask("untyped", { payload, handler: isolated(url) });
defineTask("no payload", { handler: isolated(url) });
const typed = defineTask("typed", { payload, handler: render });
// @ts-expect-error The module wants a page.
defineTask("other payload", { payload: z.object({ name: z.string() }), handler: render });

defineTask("stepped", {
  payload,
  async handler(input, run) {
    (await run.step("render", (step) => render(input, step))).bytes satisfies number;
    (await count(input, run)) satisfies number;
    const [child] = await run.join("child", [{ type: typed, payload: input }]);
    child.result?.bytes satisfies number | undefined;
    // @ts-expect-error A page is a number.
    await render({ page: "1" }, run);
    // @ts-expect-error It needs the run or the step.
    await render(input);
  },
});
