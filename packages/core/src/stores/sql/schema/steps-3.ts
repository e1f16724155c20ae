/** What version 3 adds for steps. */
export function stepsOfVersion3(_s: string): string {
  return "";
}
