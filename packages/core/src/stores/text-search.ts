/**
 * A regular expression, the same in JavaScript and PostgreSQL, that finds `text` in any case. The
 * cases are spelt out because what `lower()` and `ilike` do depends on the database's locale.
 */
export function searchPattern(text: string): string {
  return [...text].map(eitherCase).join("");
}

function eitherCase(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 128 && !/[a-z0-9]/i.test(character)) return escaped(character);
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
  const forms = [...cases]
    .filter((form) => [...form].length === 1)
    // A LATIN1 database has µ and ÿ, but refuses a statement that holds their capitals.
    .map((form) => (code < 256 && form.charCodeAt(0) >= 256 ? escaped(form) : form));
  // In a SQL_ASCII database, brackets match one byte of a character.
  return code < 128 ? `[${forms.join("")}]` : `(?:${forms.join("|")})`;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
