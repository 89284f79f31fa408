// Uses c's last place in the whole pattern, so it shifts by just 1 whenever c also occurs to the right of j.
export function skipSearch(text: string, pattern: string): number[] {
  const last = new Map([...pattern].map((c, j) => [c, j] as [string, number]));
  const found: number[] = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i++);
    else i += Math.max(1, j - (last.get(text[i + j]) ?? -1));
  }
  return found;
}
