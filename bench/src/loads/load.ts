import { CONTENDERS, type ContenderName, NAMES, using } from "../contenders";
import type { App, Contender, Servers } from "../contenders/contender";
import type { Tenancy } from "../contenders/dueline-app";

export type Figures = Record<string, number>;

/** One row of a load's table. Each step runs in a process of its own. */
export interface Trial {
  /** Runs once. A trial that has this keeps its database from round to round. */
  seed?(servers: Servers): Promise<unknown>;
  /** Runs before each round. */
  fill?(servers: Servers): Promise<unknown>;
  measure(servers: Servers): Promise<Figures>;
}

/** A figure, or the ratio of two, and the bound that it should meet. */
export interface Target {
  what: string;
  value(median: (trial: string, figure: string) => number): number;
  atLeast?: number;
  atMost?: number;
}

export interface Load {
  title: string;
  /** For a load that is too long to repeat. */
  once?: true;
  trials: Record<string, Trial>;
  targets: Target[];
}

/** A load's size, times the share that `--size` asks for. */
export const scaled = (size: number): number => Math.round(size * Number(process.env.BENCH_SIZE ?? 1));

export const RATE = "per second";

export function ratio(trial: string, other: string, figure: string): Pick<Target, "what" | "value"> {
  return {
    what: `${figure}: ${trial} ÷ ${other}`,
    value: (median) => median(trial, figure) / median(other, figure),
  };
}

export interface Steps {
  seed?(contender: Contender): Promise<unknown>;
  fill?(contender: Contender): Promise<unknown>;
  measure(contender: Contender, servers: Servers): Promise<Figures>;
}

export function trialOf(name: ContenderName, { seed, fill, measure }: Steps, app?: App & Tenancy): Trial {
  const open = (servers: Servers): Promise<Contender> => CONTENDERS[name](servers, app);
  return {
    ...(seed && { seed: (servers) => using(open(servers), seed) }),
    fill: (servers) => using(open(servers), fill ?? (async () => {})),
    measure: (servers) => using(open(servers), (contender) => measure(contender, servers)),
  };
}

/** The same steps for all four. */
export function forEveryone(steps: Steps): Record<string, Trial> {
  return Object.fromEntries(NAMES.map((name) => [name, trialOf(name, steps)]));
}
