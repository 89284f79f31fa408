export function horspool(text: string, pattern: string): number[] {
  const positions: number[] = [];
  const m = pattern.length;
  const d = new Map<string, number>();
  for (let k = 0; k < m - 1; k++) d.set(pattern[k], m - 1 - k);

  let pos = 0;
  while (pos + m <= text.length) {
    let j = m - 1;
    while (j >= 0 && text[pos + j] === pattern[j]) j--;
    if (j < 0) positions.push(pos);
    pos += d.get(text[pos + m - 1]) ?? m;
  }
  return positions;
}
