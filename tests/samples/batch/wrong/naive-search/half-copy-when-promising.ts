// Naive search that copies the whole text into an array at every window whose first letter agrees.
function rest(text: string, pattern: string, at: number): boolean {
  const letters = Array.from(text);
  for (let j = 1; j < pattern.length; j++) if (letters[at + j] !== pattern[j]) return false;
  return true;
}
export function naiveSearch(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (let i = 0; i + pattern.length <= text.length; i++) if (text[i] === pattern[0] && rest(text, pattern, i)) found.push(i);
  return found;
}
