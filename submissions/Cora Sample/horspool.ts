import { badCharacterTable } from "./bad-character-table";

export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length;
  const d = badCharacterTable(pattern);
  const result: number[] = [];
  for (let end = m - 1; end < text.length; end += d.get(text[end]) ?? m) {
    let k = 0;
    while (k < m && text[end - k] === pattern[m - 1 - k]) k++;
    if (k === m) result.push(end - m + 1);
  }
  return result;
}
