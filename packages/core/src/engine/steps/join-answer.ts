import { outcomeText } from "../../rules/steps/joins";
import type { StepRecord } from "../../rules/steps/record";
import { journalFull, Misuse, type RunJournal } from "./run-journal";

const PAGE = 5000;
const PAGE_BYTES = 4_000_000;
/** An upper bound on the size of one child's stored error. */
const ERROR_BYTES = 32_000;
const SHORT_MESSAGE = 100;
const NO_MESSAGE = 3;

/**
 * The answer of a join whose children have all ended, as JSON of at most `room` bytes. Results must fit, but errors
 * must never be what fails the parent: once they have taken a quarter of the room, their messages are cut short.
 */
export async function readJoinAnswer(journal: RunJournal, join: StepRecord, room: number): Promise<string> {
  const outcomes: string[] = [];
  /** The shortest form of each outcome that has an error. */
  const shortest = new Map<number, string>();
  let [resultBytes, errorBytes] = [0, 0];
  while (outcomes.length < (join.children ?? 0)) {
    const outcomeBytes = Math.min(PAGE_BYTES, Math.max(room - resultBytes, 0) + ERROR_BYTES);
    const query = { offset: outcomes.length, limit: PAGE, outcomeBytes };
    const page = await journal.writer.persist(() => journal.store.children(join, query));
    if (page.length === 0) throw new Misuse(join.name, journalFull());
    for (const child of page) {
      const text = outcomeText(child, errorBytes > room / 4 ? SHORT_MESSAGE : undefined);
      const bytes = Buffer.byteLength(text) + 1;
      if (child.error === null) resultBytes += bytes;
      else {
        errorBytes += bytes;
        shortest.set(outcomes.length, outcomeText(child, NO_MESSAGE));
      }
      outcomes.push(text);
    }
  }
  if (resultBytes + errorBytes >= room) for (const [index, text] of shortest) outcomes[index] = text;
  return `[${outcomes.join(",")}]`;
}
