import type { TaskStatus } from "../status";

// Steps, events and children as the rules see them and a store keeps them.

/** `step` is work, and the others are waits: `run.sleep`, `run.waitFor` and `run.join`. */
export type StepKind = "step" | "sleep" | "event" | "join";

/** Only a wait can be `waiting`, and only a `waitFor` can be `timed_out`. */
export type StepStatus = "waiting" | "succeeded" | "failed" | "timed_out";

export interface StepKey {
  taskId: string;
  journal: number;
  name: string;
}

/** One entry of a journal. */
export interface StepRecord extends StepKey {
  kind: StepKind;
  status: StepStatus;
  /** Its place among the journal's steps, by when they began. */
  position: number;
  /** Its place by when they answered the handler. Later passes answer in that order, so a race has one winner. */
  turn: number | null;
  /** The run that began it. */
  runNumber: number;
  startedAt: number;
  finishedAt: number | null;
  /** When a sleep ends, a `waitFor` times out, or a retry is due. */
  wakeAt: number | null;
  event: string | null;
  /** Its encoded result, or its error as JSON. */
  value: string | null;
  /** For a join: how many children it has. */
  children: number | null;
  /** For a join: how many children have not ended. For work that waits for a retry: how often it has failed. */
  pending: number | null;
  /** It gives no answer and is taken again: its error failed the task, or it is work that waits for a retry. */
  fatal: boolean;
}

/** An event in a task's mailbox that no wait has taken. */
export interface EventRecord {
  taskId: string;
  /** Rises with each event that a task is sent. */
  number: number;
  name: string;
  /** Encoded as a step's result is. `null` if it was not asked for. */
  data: string | null;
  bytes: number;
  sentAt: number;
  /** A wait's schema has refused it, so it is the first to go when the mailbox is full. */
  refused: boolean;
}

/** How a child ended. The join keeps this, since the child itself may be pruned or deleted first. */
export interface ChildEnd {
  taskId: string;
  status: TaskStatus;
  /** These two are JSON text. */
  result: string | null;
  error: string | null;
}

/** A child of a join. `status` is `null` until it ends. */
export interface ChildRecord extends Omit<ChildEnd, "status"> {
  type: string;
  status: TaskStatus | null;
}
