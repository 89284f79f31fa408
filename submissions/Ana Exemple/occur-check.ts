export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  for (let j = 0; j < pattern.length; j++) {
    if (text[position + j] !== pattern[j]) return false;
  }
  return true;
}
