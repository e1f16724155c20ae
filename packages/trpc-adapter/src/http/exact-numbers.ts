// The dashboard's pages use this too, so it imports nothing that runs.
import type { FieldIssue } from "@dueline/core";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[{}[\],]/g;
/** Any number of up to 15 digits survives, unless it has an exponent. */
const MAY_CHANGE = /\d[\d.]{15}|\d[eE]/;
const DECIMAL = /^[-+]?(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;

/** The first number in some valid JSON that `JSON.parse` turns into another, such as a 64-bit id. */
export function changedNumber(json: string): FieldIssue | undefined {
  if (!MAY_CHANGE.test(json)) return undefined;
  // An index for each open array, and for each open object its key in quotes, or "" until that has been read.
  const path: (string | number)[] = [];
  for (const [token] of json.matchAll(TOKEN)) {
    const [last, step] = [path.length - 1, path.at(-1)];
    if (token === "{" || token === "[") path.push(token === "{" ? "" : 0);
    else if (token === "}" || token === "]") path.pop();
    else if (token === ",") path[last] = typeof step === "number" ? step + 1 : "";
    else if (token.startsWith('"')) {
      if (step === "") path[last] = token;
    } else {
      const message = whyChanged(token);
      if (message) return { path: path.slice(0, 100).map(readStep), message };
    }
  }
  return undefined;
}

function readStep(step: string | number): string | number {
  return typeof step === "number" ? step : JSON.parse(step).slice(0, 255);
}

/** A message if this decimal number is not the one that JavaScript would store. */
export function whyChanged(text: string): string | undefined {
  if (!MAY_CHANGE.test(text)) return undefined;
  const number = Number(text);
  if (Number.isFinite(number)) {
    const { digits, value } = read(text);
    if (value === read(String(number)).value) return undefined;
    // Some languages write the double 0.1 as 0.10000000000000001, which loses nothing. A whole number must be exact.
    if (/[.e]/i.test(text) && digits <= 100 && value === read(number.toPrecision(digits)).value)
      return undefined;
  }
  const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  const fate = Number.isFinite(number) ? `would be stored as ${number}` : "is too large for a number";
  return `${shown} ${fate}. To keep every digit, use a string`;
}

/** How many significant digits a number has, and one spelling for all the ways to write its size. */
function read(text: string): { digits: number; value: string } {
  const [, whole = "", fraction = "", exponent = 0] = DECIMAL.exec(text) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { digits: 1, value: "0" };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return {
    digits: end - first,
    value: `0.${all.slice(first, end)}e${whole.length - first + Number(exponent)}`,
  };
}
