import type { TaskType } from "../../input/registry";

/**
 * A type as it is run through a queue. Consumers count a rate limit's starts from the recorded runs, so its
 * `retention` is raised to the limit's period.
 */
export function keepingStarts(type: TaskType): TaskType {
  const period = type.limits?.rateLimit?.per;
  if (!period || !type.retention) return type;
  const ages = Object.entries(type.retention).map(([outcome, age]) => [outcome, Math.max(age, period)]);
  return { ...type, retention: Object.fromEntries(ages) };
}
