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
  /** By type. It is empty until `load` has resolved. */
  readonly drafts: Map<string, Draft> = new Map();
  /** By type: whether what is stored agreed with the code when they were last compared. */
  readonly agreed: Map<string, boolean> = new Map();
  readonly #registry: Registry;
  #isLoaded = false;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  /** Rejects if a declared payload does not fit its schema. */
  async load(): Promise<void> {
    if (this.#isLoaded) return;
    const drafts = await Promise.all(
      this.#registry
        .all()
        .filter(({ recurring }) => recurring)
        .map(draftDeclared),
    );
    for (const draft of drafts) this.drafts.set(draft.type, draft);
    this.#isLoaded = true;
  }

  agreesOn(types: readonly { type: string }[]): boolean {
    return types.every(({ type }) => this.agreed.get(type));
  }

  /** What a process that runs these types declares. It has no say in the schedule of a type that it leaves out. */
  digestsOf(types: readonly { type: string }[]): Record<string, string> | undefined {
    const own = types.flatMap(({ type }) => (this.drafts.has(type) ? [[type, this.digestOf(type)]] : []));
    return this.#isLoaded ? Object.fromEntries(own) : undefined;
  }

  digestOf(type: string): string | undefined {
    return this.drafts.get(type)?.policy?.declared;
  }

  /** Whether another version of the code declared a task. */
  isForeign({ type, policy }: TaskSpec): boolean {
    return this.#isLoaded && policy?.declared !== undefined && policy.declared !== this.digestOf(type);
  }
}

async function draftDeclared(type: TaskType): Promise<Draft> {
  const { payload, ...fields } = type.recurring ?? {};
  try {
    const draft = await draftTask(type, { payload, fields: { ...fields, key: DECLARED_KEY }, tenant: null });
    // Drop the trace context, or the schedule would be linked to whichever request started this process.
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
