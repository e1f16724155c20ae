import { previewCron } from "@dueline/core";
import { z } from "zod";

/** PostgreSQL's text cannot hold a NUL. */
export const text = z
  .string()
  .trim()
  .refine((value) => !value.includes("\0"), "Remove the NUL character");

/** A title goes into a task's name, which cannot hold a control character or half of a surrogate pair. */
export const title = text
  .min(1, "Write a title")
  .max(200, "Use at most 200 characters")
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Remove tabs and other hidden characters");

export const instant = z
  .date("Choose a date and a time")
  .min(new Date("2000-01-01"), "Choose a time after the year 2000")
  .max(new Date("2100-01-01"), "Choose a time before the year 2100");

/** The scheduler has the last word: `Intl` also takes names such as CET, which it refuses as ambiguous. */
export function isZone(timezone: string): boolean {
  try {
    return Boolean(previewCron("@daily", { timezone, count: 1 }));
  } catch {
    return false;
  }
}

export const timezone = z.string().refine(isZone, "Use a time zone such as Europe/Berlin");
