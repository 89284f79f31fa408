import { occurCheck } from "./occur-check";

export function naiveSearch(text: string, pattern: string): number[] {
  const result: number[] = [];
  for (let i = 0; i <= text.length - pattern.length; i++) {
    if (occurCheck(text, pattern, i)) result.push(i);
  }
  return result;
}
