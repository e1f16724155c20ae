import { invalid } from "../errors/trpc-error";
import { type Access, demand, demandTask, extended } from "./access";
import { presentStep } from "./present";
import type { StepSignatures } from "./step-signatures";

type Action<Signature extends [unknown, unknown]> = (
  access: Access,
  input: Signature[0],
) => Promise<Signature[1]>;

export const STEP_ACTIONS: { [Name in keyof StepSignatures]: Action<StepSignatures[Name]> } = {
  async steps(access, { id }) {
    const taskId = await demandHistory(access, "steps", id);
    return (await extended(access, "steps").steps(taskId)).map((step) => presentStep(access.mount, step));
  },

  async children(access, { id, step, ...page }) {
    const taskId = await demandHistory(access, "children", id);
    const children = await extended(access, "children").children(taskId, step, page);
    return children.filter(({ type }) => access.mount.allowed?.includes(type) ?? true);
  },

  async send(access, { id, type, event, data, eventId }) {
    const task = await demandTask(access, "send", { id, input: { event, data } });
    if (type !== undefined && type !== task.type)
      throw invalid("type", `is not the task's, which is "${task.type}"`);
    return extended(access, "send").send(task.id, event, data, { id: eventId });
  },
};

/** Steps hold results and errors as runs do, so refusing `runs` hides them too. */
async function demandHistory(access: Access, action: "steps" | "children", id: string): Promise<string> {
  const task = await demandTask(access, action, { id });
  await demand(access, "runs", { type: task.type, task });
  return task.id;
}
