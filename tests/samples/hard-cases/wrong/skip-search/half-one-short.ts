// When no c lies left of j, it shifts the window onto the c instead of past it.
export function skipSearch(text: string, pattern: string): number[] {
  const result: number[] = [];
  let pos = 0;
  while (pos <= text.length - pattern.length) {
    let j = 0;
    while (j < pattern.length && pattern[j] === text[pos + j]) j++;
    let shift = 1;
    if (j === pattern.length) result.push(pos);
    else while (shift < j && pattern[j - shift] !== text[pos + j]) shift++;
    pos += shift;
  }
  return result;
}
