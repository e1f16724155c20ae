import type { StandardSchemaV1 } from "@standard-schema/spec";
import { check } from "../../input/checks";
import type { Draft } from "../../rules/edits";
import { groupBy } from "../../rules/lists";
import type { EventRecord, StepRecord, StepStatus } from "../../rules/steps/record";
import { awaitsRetry } from "../../rules/steps/retries";
import { decodeValue, encodeValue } from "../../rules/steps/value";
import { type Awaited, eventsOf, isFor, ranOutAt } from "../../rules/steps/waits";
import { bytesOf } from "../../rules/text";
import { readJoinAnswer } from "./join-answer";
import type { Entry } from "./journal-writer";
import { Misuse, type RunJournal } from "./run-journal";
import type { StepHost } from "./step-host";

/** A sleep, `waitFor`, join or delay before a retry that the handler has come to in this run, and that is not over. */
export interface Wait {
  step: StepRecord;
  isStored: boolean;
  /** The last turn that had answered when the handler came to it. */
  reachedAt: number;
  schema?: StandardSchemaV1 | undefined;
  /** For a join that is not stored yet. */
  children?: Draft[];
  /** Whether the handler has awaited its promise. */
  isAwaited(): boolean;
  answer(step: StepRecord): void;
}

interface End {
  wait: Wait;
  status: StepStatus;
  value: string | null;
  at: number;
}

/** The waits that one run has open, and the finding of those that are over. */
export class OpenWaits {
  /** The last review left an event unread, since the handler may be about to reach a newer wait for it. */
  hasPutOff = false;
  readonly #host: StepHost;
  readonly #journal: RunJournal;
  readonly #waits = new Set<Wait>();
  /** For each event, by number: the waits whose schemas have refused it. */
  readonly #refusals = new Map<number, Set<string>>();
  /** The data of the unread events that this run has fetched, by number. */
  #data = new Map<number, string | null>();

  constructor(host: StepHost, journal: RunJournal) {
    this.#host = host;
    this.#journal = journal;
  }

  get size(): number {
    return this.#waits.size;
  }

  get isAwaited(): boolean {
    for (const wait of this.#waits) if (wait.isAwaited()) return true;
    return false;
  }

  get steps(): StepRecord[] {
    return [...this.#waits].map(({ step }) => step);
  }

  get awaited(): Awaited | undefined {
    const { steps } = this;
    const [joins, events] = [steps.filter(({ kind }) => kind === "join"), eventsOf(steps)];
    return joins.length + events.length > 0 ? { joins, events, seen: [...this.#data.keys()] } : undefined;
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
  }

  /**
   * Puts new waits on record, and answers those that are over, in the order in which they came to be.
   *
   * A wait that was begun before the latest answer may have lost a race, and in a loop the handler is on its way
   * to the next wait for the same event. So the newest wait has first pick, and no wait reached before `since`
   * takes an event, nor any wait an event that came after some other end.
   */
  async review(since: number): Promise<void> {
    const journal = this.#journal;
    const waits = [...this.#waits];
    const { now, mail } = await this.#readMail(eventsOf(this.steps));
    await this.#rereadJoins(waits, now);
    const entry: Required<Entry> = { steps: [], taken: [], refused: [], joins: [], scheduled: [] };
    const unread = groupBy(mail, ({ name }): string | null => name);
    const fits = ({ step }: Wait, event: EventRecord): boolean =>
      isFor(step, event) && !this.#refusals.get(event.number)?.has(step.name);
    const hasOffer = (wait: Wait): boolean =>
      unread.get(wait.step.event)?.some((event) => fits(wait, event)) ?? false;
    const ends: End[] = [];
    const choosing: Wait[] = [];
    let room = journal.bytesLeft;
    for (const wait of waits) {
      const end = hasOffer(wait)
        ? void choosing.push(wait)
        : ((await this.#join(wait, room)) ?? this.#runOut(wait, now));
      room -= bytesOf(end?.value);
      if (end) ends.push(end);
    }
    const firstEnd = ends.reduce((first, { at }) => Math.min(first, at), Infinity);
    this.hasPutOff = false;
    for (const wait of choosing.sort((a, b) => b.reachedAt - a.reachedAt)) {
      const isInTime = (event: EventRecord): boolean => event.sentAt <= firstEnd && fits(wait, event);
      const mailbox = wait.reachedAt < since ? [] : (unread.get(wait.step.event) ?? []);
      const taken = await this.#take(wait, mailbox, isInTime, entry);
      const isPutOff = !taken && hasOffer(wait);
      const end = isPutOff ? undefined : (taken ?? this.#runOut(wait, now));
      this.hasPutOff ||= isPutOff;
      if (end) ends.push(end);
    }
    const ended = new Set(ends.map(({ wait }) => wait));
    for (const wait of waits) {
      const { step, children, isStored } = wait;
      if (!isStored && !ended.has(wait))
        children ? entry.joins.push({ step, children }) : entry.steps.push(step);
      wait.isStored = true;
    }
    ends.sort((a, b) => a.at - b.at);
    for (const { wait, ...end } of ends) {
      // The end of a retry's delay is not recorded: the step is simply tried again.
      if (awaitsRetry(wait.step)) continue;
      wait.step = this.#finish(wait.step, end);
      entry.steps.push(wait.step);
    }
    if (entry.steps.length + entry.joins.length + entry.refused.length > 0) await journal.writer.write(entry);
    for (const { wait } of ends) {
      this.#waits.delete(wait);
      wait.answer(wait.step);
    }
  }

  /** Children end without telling a run in progress, so a join is read again before a timer can beat it. */
  async #rereadJoins(waits: Wait[], now: number): Promise<void> {
    const joins = waits.filter(({ step, isStored }) => isStored && step.kind === "join" && step.pending);
    if (joins.length === 0 || !waits.some((wait) => this.#runOut(wait, now))) return;
    const stored = await this.#journal.writer.locked(({ journal }) =>
      journal.find(joins.map(({ step }) => step)),
    );
    const byName = new Map(stored.map((step) => [step.name, step]));
    for (const wait of joins) wait.step = byName.get(wait.step.name) ?? wait.step;
  }

  #runOut(wait: Wait, now: number): End | undefined {
    const at = ranOutAt(wait.step, this.#host.task, now);
    return at === null
      ? undefined
      : { wait, status: wait.step.kind === "sleep" ? "succeeded" : "timed_out", value: null, at };
  }

  #finish(step: StepRecord, end: Omit<End, "wait">): StepRecord {
    try {
      return this.#journal.finish(step, end);
    } catch (error) {
      throw new Misuse(step.name, error);
    }
  }

  /** It reads under the task's lock, so that no event that was sent in time can still be uncommitted. */
  async #readMail(events: string[]): Promise<{ now: number; mail: EventRecord[] }> {
    const { engine, task } = this.#host;
    if (events.length === 0) return { now: engine.time.now(), mail: [] };
    // A run that goes on with a stored wait has most likely been woken by an event.
    const isResumed = [...this.#waits].some(({ step, isStored }) => isStored && step.event !== null);
    const emptyAt = isResumed || this.#data.size > 0 ? undefined : await engine.mailboxEmptyAt(task.id);
    if (emptyAt !== undefined) return { now: emptyAt, mail: [] };
    const names = new Set(events);
    return this.#journal.writer.locked(async ({ session, journal, task: { lease } }) => {
      // Events sent after this task was replaced are left for its replacement.
      const last = lease?.edits?.lastEvent ?? Infinity;
      const read = async (withData: string[]): Promise<EventRecord[]> =>
        (await journal.unread([task.id], withData)).filter(
          ({ name, number }) => names.has(name) && number <= last,
        );
      // A loop over a full mailbox must not fetch all its data for each event.
      let mail = await read(this.#data.size > 0 ? [] : events);
      if (mail.some(({ number, data }) => data === null && !this.#data.has(number)))
        mail = await read(events);
      mail = mail.map((event) => ({ ...event, data: event.data ?? this.#data.get(event.number) ?? null }));
      this.#data = new Map(mail.map(({ number, data }) => [number, data]));
      return { now: session.now, mail };
    });
  }

  /** Takes out of `mail` the first event that is offered to a wait and that its schema accepts. */
  async #take(
    wait: Wait,
    mail: EventRecord[],
    isOffered: (event: EventRecord) => boolean,
    entry: Required<Entry>,
  ): Promise<End | undefined> {
    const { step, schema } = wait;
    for (const [index, event] of mail.entries()) {
      if (!isOffered(event)) continue;
      const value = decodeValue(event.data);
      const checked = schema ? await check(schema, value, ["data"]) : { value };
      if (checked.issues) {
        const refusers = this.#refusals.get(event.number) ?? new Set();
        this.#refusals.set(event.number, refusers.add(step.name));
        if (event.refused || refusers.size > 1) continue;
        entry.refused.push(event.number);
        const [{ path, message } = { path: ["data"], message: "" }] = checked.issues;
        const field = path.join(".");
        this.#host.log(
          `Step "${step.name}" goes on waiting, since its schema refused an event: ${field}: ${message}`,
        );
        continue;
      }
      try {
        const value = encodeValue(checked.value, "data");
        entry.taken.push(event.number);
        mail.splice(index, 1);
        return { wait, status: "succeeded", value, at: event.sentAt };
      } catch (error) {
        throw new Misuse(step.name, error);
      }
    }
    return undefined;
  }

  /** `room` is what the journal has left after the other joins that end with this one. */
  async #join(wait: Wait, room: number): Promise<End | undefined> {
    const { step } = wait;
    if (step.kind !== "join" || step.pending !== 0) return undefined;
    const value = await readJoinAnswer(this.#journal, step, room);
    return { wait, status: "succeeded", value, at: step.finishedAt ?? step.startedAt };
  }
}
