import { createHash } from "node:crypto";
import { DuelineError } from "../errors";
import { draftTask } from "../input/draft";
import type { Registry, TaskType } from "../input/registry";
import { withoutTrace } from "../input/trace";
import { DECLARED_KEY } from "../rules/declared";
import type { Draft } from "../rules/edits";
import type { TaskSpec } from "../rules/record";

/** The schedules that one scheduler's code declares. */
export class Declarations {
  /** By type. These two are empty until `load` has resolved. */
  readonly drafts: Map<string, Draft> = new Map();
  digests: Readonly<Record<string, string>> | undefined;
  /** Whether what is stored agreed with the code when they were last compared. Unset before the first time. */
  agreed: boolean | undefined;
  readonly #registry: Registry;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  /** Rejects if a declared payload does not fit its schema. */
  async load(): Promise<void> {
    if (this.digests) return;
    const drafts = await Promise.all(
      this.#registry
        .all()
        .filter(({ recurring }) => recurring)
        .map(draftDeclared),
    );
    for (const draft of drafts) this.drafts.set(draft.type, draft);
    this.digests = Object.fromEntries(drafts.map(({ type, policy }) => [type, policy?.declared ?? ""]));
  }

  digestOf(type: string): string | undefined {
    return this.drafts.get(type)?.policy?.declared;
  }

  /** Whether another version of the code declared a task. */
  isForeign({ type, policy }: TaskSpec): boolean {
    return (
      this.digests !== undefined && policy?.declared !== undefined && policy.declared !== this.digestOf(type)
    );
  }
}

async function draftDeclared(type: TaskType): Promise<Draft> {
  const { payload, ...fields } = type.recurring ?? {};
  try {
    const draft = await draftTask(type, { payload, fields: { ...fields, key: DECLARED_KEY }, tenant: null });
    // The code declared it, not whichever request happened to start this process.
    draft.policy = withoutTrace(draft.policy);
    const declaration = [
      draft.timing,
      draft.payload,
      draft.priority,
      draft.policy,
      draft.name,
      draft.description,
    ];
    const declared = createHash("sha256").update(JSON.stringify(declaration)).digest("hex").slice(0, 16);
    return { ...draft, policy: { ...draft.policy, declared } };
  } catch (error) {
    if (!(error instanceof DuelineError)) throw error;
    throw new DuelineError(error.code, `The recurring schedule of "${type.type}": ${error.message}`, error);
  }
}
