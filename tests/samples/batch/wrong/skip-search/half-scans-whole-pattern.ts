// Right windows, but every mismatch compares c with the whole pattern, including the part to the right of j.
export function skipSearch(text: string, pattern: string): number[] {
  const m = pattern.length, found: number[] = [];
  for (let i = 0; i + m <= text.length; ) {
    let j = 0;
    while (j < m && text[i + j] === pattern[j]) j++;
    if (j === m) {
      found.push(i++);
      continue;
    }
    const c = text[i + j];
    let nearest = -1;
    for (let k = 0; k < m; k++) if (pattern[k] === c && k < j) nearest = k;
    i += j - nearest;
  }
  return found;
}
