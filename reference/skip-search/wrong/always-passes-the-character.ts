// status: wrong-answer
// en: You always move past the character that failed, even when the pattern has it further left. An occurrence may cover it.
// fr: Vous dépassez toujours le caractère en échec, même quand le motif le contient plus à gauche. Une occurrence peut pourtant le recouvrir.
function shiftFor(pattern: string, offset: number, character: string): number {
  return offset + 1;
}

export function skipSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += shiftFor(pattern, j, text[start + j]);
    }
  }
  return positions;
}
