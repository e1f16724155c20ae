// This file and reply.ts import each other.
import { defineTask, type ResultOf } from "@dueline/core";
import { z } from "zod";
import { exactly } from "./exactly";
import { reply } from "./reply";

export const ask = defineTask("ask", {
  payload: z.object({ question: z.string() }),
  result: z.object({ words: z.number() }),
  async handler({ question }, run) {
    const [replied] = await run.join("reply", [{ type: reply, payload: { to: question } }]);
    exactly<{ text: string } | null>()(replied.result);
    return { words: replied.result?.text.length ?? 0 };
  },
  onFailure: ({ payload }, run) => run.followUp(reply, { to: payload.question }),
});

declare const result: ResultOf<typeof ask>;
exactly<{ words: number }>()(result);
