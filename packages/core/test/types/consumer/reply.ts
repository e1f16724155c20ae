// This file and ask.ts import each other.
import { defineTask } from "@dueline/core";
import { z } from "zod";
import { ask } from "./ask";
import { exactly } from "./exactly";

export const reply = defineTask("reply", {
  payload: z.object({ to: z.string() }),
  result: z.object({ text: z.string() }),
  // Each result is made from the other's, so one handler must say what it returns.
  async handler({ to }, run): Promise<{ text: string }> {
    const [asked] = await run.join("ask back", [{ type: ask, payload: { question: to } }]);
    exactly<{ words: number } | null>()(asked.result);
    // @ts-expect-error the payload is the other file's
    run.followUp(ask, { to });
    return { text: String(asked.result?.words) };
  },
});
