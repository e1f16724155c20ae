// PostgreSQL cannot store NUL, nor half of a surrogate pair, which cutting a string can leave.
// biome-ignore lint/suspicious/noControlCharactersInRegex: NUL is what this looks for
const UNSTORABLE = /[\u0000\p{Surrogate}]/u;
const EVERY_UNSTORABLE = new RegExp(UNSTORABLE, "gu");

export function isStorable(text: string): boolean {
  return !UNSTORABLE.test(text);
}

/** Text that can be stored, cut to `length` characters. Store it with `storedJson`. */
export function storable(text: string, length: number = Infinity): string {
  const cut = text.length > length ? `${text.slice(0, length - 3)}...` : text;
  return cut.replace(EVERY_UNSTORABLE, "\uFFFD");
}

/**
 * JSON text to store. What Dueline itself adds must be ASCII, which a database in any encoding takes, so
 * the character that `storable` puts in is written as an escape. Not for a run's error, which reports
 * decode in SQL: `portableRun` sees to that one.
 */
export function storedJson(value: string | object): string {
  return JSON.stringify(value).replaceAll("\uFFFD", "\\ufffd");
}

/** The size of some text in UTF-8. A string's `length` can be as little as a third of that. */
export function bytesOf(text: string | null | undefined): number {
  return text ? Buffer.byteLength(text) : 0;
}

/** Whether text is longer than `bytes` in UTF-8. Short text is not measured. */
export function exceeds(text: string, bytes: number): boolean {
  return text.length * 3 > bytes && (text.length > bytes || Buffer.byteLength(text) > bytes);
}
